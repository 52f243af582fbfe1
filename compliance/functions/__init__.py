"""The naval mathematics that formulas can call: the `FUNCTIONS` of each module here.

These modules load with most checks, so they import numpy only inside the calls that need it.
"""

import importlib
import pkgutil
from functools import cache

from compliance.language.formulas.functions import ELEMENTARY, Functions

# Modules so named build on numpy, and are imported only by the calls that need them.
_SUPPORT_SUFFIX = "_model"


@cache
def all_functions() -> Functions:
    functions = Functions(ELEMENTARY)
    for found in pkgutil.iter_modules(__path__):
        if not found.name.endswith(_SUPPORT_SUFFIX):
            own = getattr(importlib.import_module(f"{__name__}.{found.name}"), "FUNCTIONS", {})
            if clashes := [name for name in own if functions.get(name, own[name]) is not own[name]]:
                raise AssertionError(f"{found.name} defines {clashes} again")
            functions |= own
    return functions
