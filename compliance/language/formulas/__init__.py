"""Parsing formulas, and checking their kinds and units."""
