"""A pack's definitions as a later edition or a body's amendment changes them."""
