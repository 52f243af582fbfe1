"""Three-valued logic, bounds and float noise."""

import json
import operator

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from own_packs import assess_with

from compliance.language.unknown import Unknown, bounds_of, extreme, less

SHORT_CURVE = {"a": {"gz": [[0, 0], [70, 0.4]]}}
VANISHING = "vanishing_angle(c['a'].gz)"


def outcome(tmp_path, requirement, **vessel):
    body = "subjects:\n  c: {from: conditions}\n  o: {from: openings}\n"
    body += f"checks:\n  k: {{title: K, require: {json.dumps(requirement)}}}\n"
    return assess_with(tmp_path, body, hull={"length": 10}, **vessel)["checks"]["k"]


@pytest.mark.parametrize(
    ("requirement", "status"),
    [
        ("hull.beam > 1", "missing"),
        ("not hull.beam > 1", "missing"),
        ("hull.beam > 1 or hull.length > 1", "pass"),
        ("hull.beam > 1 and hull.length > 1", "missing"),
        ("hull.beam > 1 and hull.length < 1", "fail"),
        ("0 * hull.beam < 1", "missing"),
        ("clamp(hull.beam, 1, 2) < 3", "missing"),
        ("(1 if hull.beam > 1 else 1) < 3", "missing"),
        ("hull.decking != 'open'", "missing"),
        ("hull.decking not in ('open',)", "missing"),
        ("claimed(hull.beam > 1)", "fail"),
        ("given(hull.beam, hull.length)", "pass"),
        ("first_given(hull.beam, hull.length, 1) == 10", "pass"),
        ("first_given(hull.beam, 2 * hull.depth) > 1", "missing"),
        ("least_given(hull.beam, hull.length, 180) == 10", "pass"),
        ("greatest_given(hull.beam, hull.length, 12) == 12", "pass"),
        ("least_given(hull.beam, hull.depth) < 1", "missing"),
        ("least_given(hull.length, 2 * hull.beam) > 1", "missing"),
        ("1 / (hull.length - 10) < 1", "missing"),
        ("min(1, 1 / (hull.length - 10)) < 2", "missing"),
        ("sqrt(1 - hull.length) < 1", "missing"),
        ("(1 - hull.length) ** 0.3 < 1", "missing"),
        ("exp(hull.length ** 3) > 1", "missing"),
        ("1e99 * 1e99 * 1e99 * 1e99 * hull.length >= 1", "missing"),
        ("0.1 + 0.2 <= 0.3", "pass"),
        ("0.1 + 0.2 > 0.3", "fail"),
        ("0.30000001 <= 0.3", "fail"),
        ("all(x.height > 1 for x in each(o))", "missing"),
        ("sum(x.height for x in each(o)) < 1", "missing"),
        (f"{VANISHING} > 60", "pass"),
        (f"{VANISHING} < 60", "fail"),
        (f"abs(0 - {VANISHING}) < 60", "fail"),
        (f"abs({VANISHING} - 100) > 1", "missing"),
        (f"{VANISHING} > 90", "missing"),
        (f"100 - {VANISHING} <= 30", "pass"),
        (f"(2 if {VANISHING} > 90 else 3) >= 2", "pass"),
        (f"(2 if {VANISHING} > 90 else 3) >= 3", "missing"),
        (f"clamp(1 / ({VANISHING} - 90), 0, 1) <= 1", "missing"),
    ],
)
def test_status(tmp_path, requirement, status):
    assert outcome(tmp_path, requirement, conditions=SHORT_CURVE)["status"] == status


def test_an_unknown_names_everything_that_it_lacks(tmp_path):
    row = outcome(tmp_path, "hull.beam + hull.depth > hull.length")
    assert row["missing"] == ["/hull/beam", "/hull/depth"]


def test_a_division_by_zero_names_its_cause_and_its_inputs(tmp_path):
    row = outcome(tmp_path, "1 / (hull.length - 10) < 1")
    assert row["notes"] == ["k cannot be computed: a division by zero"]
    assert row["missing"] == ["/hull/length"]


def test_a_bound_is_shown_as_one(tmp_path):
    row = outcome(tmp_path, f"{VANISHING} > 60", conditions=SHORT_CURVE)
    assert (row["actual"], row["actual_is"], row["margin"]) == (70, "at_least", 10)


numbers = st.floats(-1e3, 1e3).map(lambda x: round(x, 3))
ranges = st.lists(numbers, min_size=3, max_size=3).map(sorted)


@given(
    ranges, ranges, st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv])
)
def test_bounds_hold_the_true_result(a, b, apply):
    assume(apply is not operator.truediv or b[0] * b[2] > 0)
    first, second = Unknown(["/a"], (a[0], a[2])), Unknown(["/b"], (b[0], b[2]))
    low, high = bounds_of(apply(first, second))
    assert low - 1e-6 <= apply(a[1], b[1]) <= high + 1e-6
    low, high = bounds_of(extreme(min, [first, second]))
    assert low <= min(a[1], b[1]) <= high


@given(ranges, ranges)
def test_a_comparison_settled_by_bounds_is_true_of_every_value_within(a, b):
    settled = less(Unknown(["/a"], (a[0], a[2])), Unknown(["/b"], (b[0], b[2])))
    assert isinstance(settled, Unknown) or all(settled == less(x, y) for x in a for y in b)
