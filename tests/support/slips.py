"""Makes a passing example fail through one figure, and then mistypes that figure."""

import json
import random
from typing import NamedTuple

from compliance.engine.assess import overall
from compliance.engine.library import bundled_library
from compliance.engine.request.plan import evaluations_for
from compliance.engine.rows.alerts import refuse_if_unusable
from compliance.errors import InputError
from compliance.examples import example_text
from compliance.vessel.reading import read_document

SLIPS = {
    "by 100 or 1,000": (100, 1000, 0.01, 0.001),
    "tenfold": (10, 0.1),
    "feet and pounds": (1 / 0.3048, 1 / 0.45359237),
}
_WORSENINGS = (0.8, 1.25, 0.5, 2, 0.2, 5)
_CURVES = ("gz", "righting_moment")
_NOT_FIGURES = ("format", "option", "geometry")


class Slip(NamedTuple):
    kind: str
    path: tuple
    failing: object  # the figure with which the vessel fails
    factor: float
    passes: bool

    def __str__(self):
        path = ".".join(map(str, self.path))
        if isinstance(self.failing, list):
            return f"{path}: a failing curve times {self.factor:.4g}"
        return f"{path}: fails at {self.failing:.4g}, typed as {self.failing * self.factor:.4g}"


def verdict_of(vessel):
    try:
        plain = read_document(vessel).vessel.model_dump(exclude_none=True)
        evaluations = evaluations_for(plain, bundled_library())
        for evaluation in evaluations:
            refuse_if_unusable(evaluation)
        return overall(each.shown.verdict for each in evaluations)
    except InputError:
        return "refused"


def figures_of(node, path=()):
    """A curve counts as one figure, since all its levers are typed in one unit."""
    if type(node) in (int, float) or (path and path[-1] in _CURVES and isinstance(node, list)):
        if node:
            yield path, node
    elif isinstance(node, dict | list):
        for key, part in node.items() if isinstance(node, dict) else enumerate(node):
            if key not in _NOT_FIGURES:
                yield from figures_of(part, (*path, key))


def scaled(figure, factor):
    return [[a, y * factor] for a, y in figure] if isinstance(figure, list) else figure * factor


def changed(node, path, figure):
    if not path:
        return figure
    copy = node.copy()
    copy[path[0]] = changed(node[path[0]], path[1:], figure)
    return copy


def slips_of(example, most, seed=1):
    """For up to `most` figures, taken at random, through which the example can be made to fail."""
    vessel = json.loads(example_text(example))
    if verdict_of(vessel) != "pass":
        return
    figures = list(figures_of(vessel))
    random.Random(seed).shuffle(figures)
    for path, figure in figures:
        candidates = (scaled(figure, factor) for factor in _WORSENINGS)
        failing = next(
            (c for c in candidates if verdict_of(changed(vessel, path, c)) == "fail"), None
        )
        if failing is None:
            continue
        for kind, factors in SLIPS.items():
            for factor in factors:
                passes = verdict_of(changed(vessel, path, scaled(failing, factor))) == "pass"
                yield Slip(kind, path, failing, factor, passes)
        if (most := most - 1) == 0:
            return
