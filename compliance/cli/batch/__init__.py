"""Checking any number of vessels: finding them, assessing them in order, and showing progress."""
