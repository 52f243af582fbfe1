"""Advice against closed forms, and applied to the vessel."""

import json
import math

import pytest
from flooded_boxes import barge
from hull_shapes import box
from own_packs import write_pack
from vessel_changes import example

import compliance
from compliance.engine.advice.search import Edge, Standing, last_passing
from compliance.functions.estimates import estimating
from compliance.functions.hull_model import HullModel
from compliance.naval.hull.shape import Hull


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


class Margins:
    """A vessel that passes where none of some functions is negative."""

    def __init__(self, *margins):
        self.margins, self.checked = margins, set()

    def passes(self, value):
        self.checked.add(value)
        return not self.witnesses(value, None)

    def overshoots(self, _value):
        return False

    def witnesses(self, failing, _passing):
        return [margin for margin in self.margins if margin(failing) < 0]

    def standing(self, value, witness):
        return Standing(witness(value) >= 0, witness(value))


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
    assert last_passing(Margins(lambda x: passes(x) - 0.5), current, *ends, 0.01) == edge


def test_a_margin_leads_to_the_edge_in_few_whole_checks():
    judge = Margins(lambda x: 100 - x**3, lambda x: 9 - x)
    assert last_passing(judge, 1, 0, 10, 0.0001) == Edge(4.6415, 4.6416)
    assert len(judge.checked) <= 6


def test_a_remedy_is_found_in_a_band_that_the_strides_step_over():
    judge = Margins(lambda x: 3.335 - x, lambda x: x - 3.305)
    assert last_passing(judge, 10, 0, 10, 0.01) == Edge(3.33, 3.34)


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


def test_no_remedy_is_offered_that_raises_a_doubt(tmp_path):
    pack = """
    checks:
      long_enough: {title: Long enough, require: hull.length >= 10, evidence: mathematics}
      odd_length: {kind: doubt, title: Length, require: "not DOUBTED", about: hull.length}
    limits:
      length: {title: L, vary: hull.length, direction: at_least, range: [1, 20], resolution: 0.1}
    """

    def remedies(doubted):
        folder = write_pack(tmp_path, pack.replace("DOUBTED", doubted))
        vessel = {"assess": {"mine": {}}, "hull": {"length": 8}}
        return [each["limit"] for each in limits(vessel, rules_dir=folder)[0].values()]

    assert remedies("8.5 < hull.length < 9.5") == [10]
    assert remedies("9 < hull.length < 11.25") == [11.3]
    assert remedies("hull.length > 9") == []


def test_a_bulkhead_must_move_to_within_floodable_length():
    # By the closed form, 6.04 m can flood at an end before the freeboard is down to 0.076 m.
    spaces = [{"name": str(number)} for number in range(8)]
    vessel = barge(spaces, [6.6, 11, 15, 20, 25, 30, 35])
    found = compliance.check(vessel, advice=True)["advice"]["limits"]
    (remedy,) = [each for each in found if each["id"].startswith("bulkhead")]
    assert (remedy["subject"], remedy["direction"]) == ("6.6", "at_most")
    assert remedy["limit"] == pytest.approx(6.04, abs=0.011)
    assert "must change by 0.5" in remedy["message"]
    assert compliance.check(applied(vessel, remedy["changes"]))["verdict"] == "pass"


def test_an_estimate_is_close_and_is_never_kept():
    model = HullModel(Hull(box()), "")
    model.afloat(15000, 5, 0, 0.7, 1000).floating.side(1)
    with estimating():
        estimate = model.afloat(15000, 5, 0, 0.9, 1000).floating
    exact = model.afloat(15000, 5, 0, 0.9, 1000).floating
    assert (estimate.like is not None, exact.like) == (True, None)
    assert estimate.at(41).levers == pytest.approx(exact.at(41).levers, abs=3e-4)
