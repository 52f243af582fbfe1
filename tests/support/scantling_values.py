"""Runs a vessel through a scantling pack and gives every value, even those that no check needed."""

import json
from functools import cache
from pathlib import Path

import pytest

from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary, bundled_library
from compliance.engine.result import row_key
from compliance.examples import example_text
from compliance.vessel.quantities.units import convert
from compliance.vessel.reading import read_document

DATA = Path(__file__).parents[1] / "rules" / "scantlings" / "data"


def example(name):
    return json.loads(example_text(name))


@cache
def _reporting_everything(pack):
    library = bundled_library()
    result = {"assessments": [{"pack": pack, "edition": library.source(pack).edition}]}
    own = (f"{pack}@", "structural-members@", "loading-conditions@/weights")
    return PackLibrary.from_snapshot(
        {
            path: text.replace("when_used", "always") if path.startswith(own) else text
            for path, text in library.snapshot({}, result).items()
        }
    )


class Values:
    """`values["P@member"]` is a number in the pack's unit; `values.get(key, unit)` converts it."""

    def __init__(self, vessel):
        (pack,) = vessel["assess"]
        result = assess(read_document(vessel), _reporting_everything(pack))
        self.assessment = result["assessments"][0]
        self.rows = {row_key(row): row for row in self.assessment["values"]}

    def __getitem__(self, key):
        return self.rows[key]["value"]

    def find(self, name, *subjects):
        keys = [name, *(f"{name}@{subject}" for subject in subjects)]
        return next(key for key in keys if key in self.rows)

    def get(self, key, unit):
        own = self.rows[key]["unit"]
        return convert(self[key], own, unit) if own and unit != "g" else self[key]


def published_cases(name):
    return json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))["cases"]


def each_published_case(name):
    cases = published_cases(name)
    return pytest.mark.parametrize("case", cases, ids=[f"{c['id']}, {c['kind']}" for c in cases])


class Inputs(dict):
    """A published case's inputs. An attribute is the bare number; `text` adds its unit."""

    def __getattr__(self, name):
        return self[name][0]

    def text(self, name):
        value, unit = self[name]
        return f"{value:.8f} {unit.replace('_', ' ')}"

    def to(self, name, unit):
        return convert(*self[name], unit)


def assert_reproduced(case, found):
    """`found(name, unit)` gives the pack's figure for each one that the case expects."""
    for name, (value, unit, tolerance) in case["expected"].items():
        assert found(name, unit) == pytest.approx(value, abs=tolerance), name
