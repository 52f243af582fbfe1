"""Formulas as a standard would print them: Greek letters, subscripts, fractions and roots.

A row of a result holds its formula and all that the formula read, so nothing here needs the pack,
and a stored result is set in the same way as a new one.
"""

from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from compliance.engine.result import Check, Value
from compliance.reports.formulas.applied import applied
from compliance.reports.formulas.boxes import Box, Set, as_html, as_text
from compliance.reports.formulas.readings import Readings, parsed
from compliance.reports.formulas.setting import Setter
from compliance.reports.formulas.symbols import symbol

__all__ = [
    "STYLE_SHEET",
    "Box",
    "Set",
    "Working",
    "as_html",
    "as_text",
    "formula_text",
    "symbol",
    "typeset",
    "working",
]

STYLE_SHEET = Path(__file__).with_name("formulas.css")
APPLIES_WHEN = "applies when "  # how the row of a check that does not apply starts its formula


class Working(NamedTuple):
    symbols: Set
    figures: Set  # the same with the figures put in; empty if that would add nothing


@lru_cache(maxsize=4096)
def typeset(formula: str) -> Set:
    """A rule's formula with all of its cases. Text that is no formula stays as it is."""
    tree = parsed(formula)
    return (formula,) if tree is None else Setter().whole(tree)


def formula_text(formula: str) -> str:
    """The same on one line of plain Unicode."""
    return as_text(typeset(formula))


def working(row: Check | Value) -> Working:
    """The case of the row's formula that applied to this vessel."""
    formula = row["formula"].removeprefix(APPLIES_WHEN)
    lead = (APPLIES_WHEN,) if formula != row["formula"] else ()
    tree = parsed(formula)
    if tree is None:
        return Working((row["formula"],) if formula else (), ())
    readings = Readings(row["inputs"], tree)
    tree = applied(tree, readings)
    symbols, figures = Setter().whole(tree), Setter(readings).whole(tree)
    return Working((*lead, *symbols), () if figures == symbols else figures)
