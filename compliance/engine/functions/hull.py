"""Hydrostatics of a hull's shape, for formulas."""

from compliance.language.functions import Functions

FUNCTIONS = Functions()
