"""What must hold of every vessel."""

import json
import os
import re
import subprocess
import sys

import pytest
from contradictions import apart_from_contradiction
from hypothesis import given, settings
from hypothesis import strategies as st
from vessel_changes import changed, example, places, value_at, without

import compliance
from compliance.engine.library import bundled_library
from compliance.engine.packs.cases import cases_of
from compliance.examples import example_names

LIBRARY = bundled_library()
# Vessels with a hull's shape have property tests of their own; they take too long here.
EXAMPLES = [v for v in map(example, example_names()) if "geometry" not in v.get("hull", {})]
# The other files' cases stand on either side of a bound, or turn on an input that may be left out.
CLAUSE_FILES = re.compile(r"/(\d[^/]*|options|published|floats-upright)\.yaml$")
ISO_CASES = [
    case
    for pack in ("iso-12217-1", "iso-12217-2")
    for case in cases_of(LIBRARY.source(pack))
    if "error" not in case.source["expect"] and CLAUSE_FILES.search(case.source.place.file)
]
VESSELS = EXAMPLES + [case.vessel for case in ISO_CASES]


def removable(vessel):
    """Every input but those whose absence has a meaning, and whole entries of lists."""
    for path, _ in places(vessel):
        is_load = path[:2] in (("masses", "load"), ("masses",)) or path == ("sails",)
        if not (is_load or path[0] in ("assess", "format") or isinstance(path[-1], int)):
            yield path


NOT_PASSING = [
    (case.vessel, apart_from_contradiction(case, removable(case.vessel)))
    for case in ISO_CASES
    if case.source["expect"].get("verdict") != "pass"
]


def iso_12217_verdict(vessel):
    """ISO 8666's relations are left out: they apply only where their quantities are given."""
    try:
        return compliance.check(vessel, detail="summary")["assessments"][0]["verdict"]
    except compliance.InputError:
        return "refused"


def falls_short(vessel):
    """Of a requirement. A doubt is left out, since it goes with the figure that raised it."""
    checks = compliance.check(vessel, detail="summary")["assessments"][0]["checks"]
    return any(check["kind"] != "doubt" for check in checks)


@settings(max_examples=200)
@given(st.data())
def test_removing_inputs_never_gives_a_pass(data):
    vessel, inputs = data.draw(st.sampled_from(NOT_PASSING))
    paths = data.draw(st.lists(st.sampled_from(inputs), min_size=1, max_size=3))
    if falls_short(vessel):
        assert iso_12217_verdict(without(vessel, paths)) != "pass"


@pytest.mark.slow
@pytest.mark.parametrize(("vessel", "inputs"), NOT_PASSING, ids=range(len(NOT_PASSING)))
def test_removing_any_one_input_never_gives_a_pass(vessel, inputs):
    paths = inputs if falls_short(vessel) else []
    assert [p for p in paths if iso_12217_verdict(without(vessel, [p])) == "pass"] == []


# Exact by definition, and independent of the product's own table.
OTHER_UNITS = {
    "m": [("ft", 0.3048), ("in", 0.0254), ("mm", 0.001)],
    "mm": [("in", 25.4), ("cm", 10)],
    "kg": [("lb", 0.45359237), ("t", 1000)],
    "m²": [("ft²", 0.3048**2), ("cm2", 1e-4)],
    "m³": [("l", 0.001), ("ft^3", 0.3048**3)],
    "deg": [("rad", 57.29577951308232), ("°", 1)],
    "kn": [("m/s", 3600 / 1852)],
    "N·m": [("kN·m", 1000)],
}


@settings(max_examples=120)
@given(st.sampled_from(VESSELS), st.integers(0, 5))
def test_a_change_of_units_never_changes_a_check(vessel, choice):
    def retyped(number, unit):
        name, size = OTHER_UNITS[unit][choice % len(OTHER_UNITS[unit])]
        return f"{number / size!r} {name}"

    values = {}
    for path, shape in places(vessel):
        value = value_at(vessel, path)
        if shape.kind == "curve" and shape.unit in OTHER_UNITS:
            values[path] = [[retyped(a, "deg"), retyped(y, shape.unit)] for a, y in value]
        elif shape.unit in OTHER_UNITS and type(value) in (int, float):
            values[path] = retyped(value, shape.unit)

    def statuses(document):
        assessments = compliance.check(document)["assessments"]
        return [
            (a["verdict"], a["best_category"], [c["status"] for c in a["checks"]])
            for a in assessments
        ]

    assert statuses(changed(vessel, values)) == statuses(vessel)


def hostile(shape, value):
    if shape.kind == "flag":
        return st.booleans()
    if shape.choices:
        return st.sampled_from(shape.choices)
    if shape.kind == "curve":
        ordinates = st.sampled_from([0, 0, 1e-300, -0.1, 0.2, 50, -50]) | st.floats(-2, 2)
        angles = st.sampled_from([0, 30, 90, 180, -180]) | st.floats(-180, 180)
        return st.dictionaries(angles, ordinates, min_size=2, max_size=6).map(
            lambda points: [list(point) for point in points.items()]
        )
    scale = value if type(value) in (int, float) else 1
    return st.sampled_from([0, 1e-300, 0.01, 1, 90, 180]) | st.floats(0, 20).map(
        lambda k: k * scale
    )


@settings(max_examples=200)
@given(st.data())
def test_no_accepted_vessel_makes_the_engine_raise(data):
    vessel = data.draw(st.sampled_from(EXAMPLES) | st.sampled_from(VESSELS))
    fields = [
        (p, s) for p, s in places(vessel) if s.kind in ("number", "flag", "curve") or s.choices
    ]
    chosen = data.draw(st.lists(st.sampled_from(fields), min_size=1, max_size=4))
    values = {path: data.draw(hostile(shape, value_at(vessel, path))) for path, shape in chosen}
    try:
        result = compliance.check(changed(vessel, values))
    except compliance.InputError as error:
        assert error.faults
        return
    assert json.loads(json.dumps(result, allow_nan=False)) == result
    statuses = {check["status"] for each in result["assessments"] for check in each["checks"]}
    assert (result["verdict"] == "fail") == ("fail" in statuses)
    assert (result["verdict"] == "pass") == statuses.isdisjoint({"fail", "missing"})


def test_the_same_input_gives_the_same_bytes_in_any_process():
    script = (
        "import compliance, json, sys\n"
        "for vessel in json.load(sys.stdin): print(json.dumps(compliance.check(vessel)))"
    )
    vessels = json.dumps(
        EXAMPLES + [without(v, [("hull",)]) for v in EXAMPLES if "conditions" in v]
    )
    first, second = (
        subprocess.run(
            [sys.executable, "-c", script],
            input=vessels,
            env=os.environ | {"PYTHONHASHSEED": seed},
            capture_output=True,
            text=True,
            check=True,
        ).stdout
        for seed in "12"
    )
    assert first == second
