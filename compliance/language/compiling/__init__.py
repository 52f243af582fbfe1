"""From checked formulas to closures that evaluate them."""
