"""Resistance and propulsion. The ranges within which each method holds are in the rules."""
