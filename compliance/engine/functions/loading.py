"""Weights, tanks and hydrostatic tables, for formulas."""

from compliance.language.functions import Functions

FUNCTIONS = Functions()
