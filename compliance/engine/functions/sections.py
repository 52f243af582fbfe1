"""Section properties of structural members, for formulas."""

from compliance.language.functions import Functions

FUNCTIONS = Functions()
