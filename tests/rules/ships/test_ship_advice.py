"""The limits that advice finds for yachts, ships and inland vessels, against closed forms."""

from math import atan, cos, degrees, radians, sin

import pytest
from hull_shapes import binary_stl, box, geometry
from loading_results import Assessed
from pytest import approx

import compliance

CRANE = {"criteria": "floating_equipment", "wind_shape": "solid", "bottom_edge_height": 0}


def limits(vessel):
    found = compliance.check(vessel, advice=True)["advice"]["limits"]
    return {(limit["id"], limit["subject"]): limit for limit in found}


def barge(assess, x=20, **condition):
    """A box of 40 by 8 by 6 m that floats at 3 m, with a GM of 0.778 m."""
    return {
        "assess": assess,
        "hull": {"geometry": geometry(binary_stl(box(40, 8, 6))), "decking": "fully_enclosed"},
        "water_density": 1000,
        "bilges": {"shape": "sharp"},
        "weights": [{"name": "all", "kind": "empty_craft", "mass": 96e4, "x": x, "y": 0, "z": 2.5}],
        "tanks": [],
        "windage": [],
        "openings": [{"name": "vent", "x": 20, "y": -4, "z": 4}],
        "conditions": {"laden": condition},
    }


def heel_with_area_from_30(area):
    """Where the wall-sided curve has gathered this area beyond 30°."""

    def up_to(heel):
        bm, cosine = 8**2 / (12 * 3), cos(radians(heel))
        return (1.5 + bm - 2.5) * (1 - cosine) + bm / 2 * (1 / cosine + cosine - 2)

    return next(step / 100 for step in range(3000, 3680) if up_to(step / 100) - up_to(30) >= area)


def test_an_opening_is_raised_until_the_area_past_30_degrees_is_enough():
    limit = limits(barge({"imo-is-code": {}}))["opening_position", "vent"]
    assert limit["kind"] == "remedy"
    assert degrees(atan((limit["limit"] - 3) / 4)) == approx(heel_with_area_from_30(0.03), abs=0.05)


def test_a_declared_downflooding_angle_is_varied_and_not_the_opening():
    vessel = barge({"imo-is-code": {}}, downflooding_angle=45)
    vessel["openings"][0]["z"] = 7
    found = limits(vessel)
    assert found["downflooding_angle", "laden"]["limit"] == approx(
        heel_with_area_from_30(0.03), abs=0.11
    )
    assert ("opening_position", "vent") not in found


def test_an_inland_opening_keeps_its_clearance():
    vessel = barge({"inland-stability": CRANE}, persons=0, working_moment=300)
    heel = radians(Assessed(vessel)["phi_all@laden"])
    least = 3 + (0.4 + 4 * sin(heel)) / cos(heel)
    assert limits(vessel)["opening_position", "vent"]["limit"] == approx(least, abs=0.002)


def test_a_trimmed_box_sinks_one_end_by_half_its_trim():
    found = Assessed(barge({"inland-stability": CRANE}, x=19.5, persons=0, working_moment=0))
    assert found["T_trim@laden"] == approx(found["trim@laden"] / 2, rel=0.001)


@pytest.mark.parametrize(("plan", "wind"), [("full", 27), ("bare_poles", 36)])
def test_a_multihulls_sail_area_is_limited_by_the_advised_wind(plan, wind):
    arrival = {
        "mass": 45000,
        "gz": [[0, 0], [15, 3], [30, 0]],
        "pitch_gz": [[0, 0], [12, 12]],
        "foredeck_immersion_angle": 9,
    }
    sails = {"centre_height": 15}
    vessel = {
        "assess": {"rina-yachts": {}},
        "hull": {"type": "catamaran"},
        "lightweight": {"basis": "inclining_test"},
        "conditions": {"arrival": arrival},
        "deck_plan": {"area": 200, "lever": 4.5},
        "sail_plans": {"full": sails | {"area": 200}, "bare_poles": sails | {"area": 20}},
    }
    most = (45000 * 9.81 * 3 * (1.5 / wind) ** 2 - 200 * 4.5) / (15 * cos(radians(15)))
    assert limits(vessel)["sail_area", plan]["limit"] == approx(most, abs=0.011)
