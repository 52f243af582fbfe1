"""The naval mathematics that formulas can call, one module to a topic.

These modules load with every check, so they import numpy only inside the calls that need it.
"""

from compliance.functions import curve_shape, curves, hull, loading, sections, tanks, text
from compliance.language.formulas.functions import ELEMENTARY, Functions

FUNCTIONS = Functions(
    ELEMENTARY
    | curves.FUNCTIONS
    | curve_shape.FUNCTIONS
    | hull.FUNCTIONS
    | loading.FUNCTIONS
    | sections.FUNCTIONS
    | tanks.FUNCTIONS
    | text.FUNCTIONS
)
