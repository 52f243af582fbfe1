"""The vessel: its models, its units, and reading it from files."""
