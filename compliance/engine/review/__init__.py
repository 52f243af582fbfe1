"""Comparing a pack with the standard: what to look at, and the amendment that results."""
