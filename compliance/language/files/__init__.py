"""Reading rule files and their test files, and validating their form."""
