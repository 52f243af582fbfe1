"""From checked rules to the functions that evaluate them."""
