"""Advice against closed forms, and applied to the vessel."""

import json
import math

import pytest
from vessel_changes import example

import compliance
from compliance.engine.advice.search import Edge, last_passing


def limits(vessel, **options):
    advice = compliance.check(vessel, advice=True, **options)["advice"]
    return {limit["id"]: limit for limit in advice["limits"]}, advice["summary"]


def applied(vessel, changes):
    vessel = json.loads(json.dumps(vessel))
    for pointer, value in changes.items():
        holder, (*steps, last) = vessel, pointer.split("/")[1:]
        for step in steps:
            holder = holder[int(step)] if isinstance(holder, list) else holder.setdefault(step, {})
        holder[last] = value
    return vessel


@pytest.mark.parametrize(
    ("current", "ends", "passes", "edge"),
    [
        (1.234, (0, 10), lambda x: x <= math.pi, Edge(3.14, 3.15)),
        (9.999, (0, 10), lambda x: x <= math.pi, Edge(3.14, 3.15)),
        (3.141, (0, 10), lambda x: x <= math.pi, Edge(3.141, 3.15)),
        (1.0, (10, 0), lambda x: x >= math.pi, Edge(3.15, 3.14)),
        (0.0, (-2, 2), lambda x: x <= -0.505, Edge(-0.51, -0.5)),
        (5.0, (0, 10), lambda x: True, Edge(10, None)),
        (5.0, (0, 10), lambda x: False, None),
    ],
)
def test_the_search_stops_on_the_safe_side(current, ends, passes, edge):
    assert last_passing(passes, current, *ends, 0.01) == edge


def test_the_least_opening_height_is_a_seventeenth_of_the_length():
    vessel = example("motor-cruiser", openings=[{"name": "gunwale", "height": 0.5}])
    found, summary = limits(vessel)
    assert list(found) == ["opening_height"]
    remedy = found["opening_height"]
    assert (remedy["kind"], remedy["current"], remedy["limit"]) == ("remedy", 0.5, 0.618)
    assert remedy["governed_by"] == ["downflooding_height@gunwale"]
    assert "would make the vessel pass" in summary
    assert compliance.check(applied(vessel, remedy["changes"]))["verdict"] == "pass"


def test_the_keelboat_would_pass_category_c_with_less_sail():
    # At 45°, righting moment and hiking must just exceed the wind's moment.
    cosine = math.cos(math.pi / 4)
    righting = 1045 * 9.806 * 0.259 + 294 * 2.04 * cosine
    area = righting / (0.75 * 13**2 * 4.0 * cosine**1.3)
    vessel = example("open-keelboat", design_category="C")
    remedy = limits(vessel)[0]["sail_area"]
    assert area - 0.01 < remedy["limit"] < area
    assert compliance.check(applied(vessel, remedy["changes"]))["verdict"] == "pass"


def test_a_passing_vessel_gets_reserves_that_hold():
    vessel = example("motor-cruiser")
    found, _ = limits(vessel)
    assert {"opening_height", "windage_area"} <= set(found)
    for limit in found.values():
        assert limit["kind"] == "reserve"
        assert compliance.check(applied(vessel, limit["changes"]))["verdict"] == "pass"
        nudge = 0.02 if limit["direction"] == "at_most" else -0.02
        beyond = {pointer: value + nudge for pointer, value in limit["changes"].items()}
        assert compliance.check(applied(vessel, beyond))["verdict"] != "pass"


def test_it_says_when_no_single_change_is_enough():
    low = [{"name": "door", "height": 0.3}, {"name": "vent", "height": 0.3}]
    found, summary = limits(example("motor-cruiser", openings=low))
    assert not found
    assert summary.startswith("No single change is enough.")


def test_an_incomplete_vessel_gets_no_limits():
    found, summary = limits(example("motor-cruiser", declarations={}))
    assert not found
    assert "missing inputs" in summary


def test_advice_is_only_given_on_request():
    assert "advice" not in compliance.check(example("motor-cruiser"))


def test_the_highest_centre_of_gravity_leaves_the_least_lever_at_30_degrees():
    # 0.206 − rise · sin 30° = 0.2 m in minimum operating condition, once the other is upright.
    vessel = example("motor-cruiser", design_category="B")
    vessel["conditions"]["loaded_arrival"]["gz"] = [[0, 0], [30, 0.3], [60, 0.45], [100, 0.1]]
    reserve = limits(vessel)[0]["centre_of_gravity_rise"]
    assert reserve["limit"] == 0.012
    assert reserve["governed_by"] == ["righting_lever@minimum_operating"]


@pytest.mark.slow
def test_crew_and_load_are_found_for_each_category_from_a_hull():
    vessel = example("keelboat-from-hull")
    found = compliance.check(vessel, advice=True)["advice"]["limits"]
    crews = {limit["category"]: limit for limit in found if limit["id"] == "crew"}
    assert crews.keys() >= set("BCD")
    assert {limit["category"] for limit in found if limit["id"] == "load"} >= set("BCD")
    for category, crew in crews.items():
        at_limit, beyond = (vessel | {"crew_limit": crew["limit"] + extra} for extra in (0, 1))
        assert compliance.check(at_limit, category=category)["verdict"] == "pass"
        if crew["governed_by"]:
            assert compliance.check(beyond, category=category)["verdict"] != "pass"
