"""Reading text, such as an identification number, for formulas."""

from compliance.language.functions import Functions

FUNCTIONS = Functions()
