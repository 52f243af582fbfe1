"""From bytes to plain data, one module to a file format."""
