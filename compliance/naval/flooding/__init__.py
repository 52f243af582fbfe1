"""A hull with spaces open to the sea: which spaces flood, and how it floats then."""
