"""The 60 m river pontoon of the design report Omnimont 2017, annex 3.

Figures marked as printed are the report's. The others are an independent calculation from its
tables. The report counts heel away from the list; here it is counted towards the list.
"""

import math

import pytest
from loading_results import Assessed, probe
from pytest import approx
from vessel_changes import example

from compliance import InputError
from compliance.naval.booklet import wall_sided_height
from compliance.naval.curves import Curve

CROWDING = "passengers_crowding"
HEELS = range(-30, 81, 10)


def pontoon(**fields):
    return example("river-pontoon-stability", **fields)


@pytest.fixture(scope="module")
def published():
    return Assessed(pontoon())


def test_the_empty_pontoon_as_printed(published):
    row = published["table_row@empty"]
    assert (published["m@empty"], published["KG@empty"]) == approx((208_500, 1.9))
    assert (row["draught"], row["kb"]) == approx((0.682, 0.383), abs=0.002)
    assert (row["bm"], row["km"]) == approx((8.45, 8.833), abs=0.005)
    assert published["GM@empty"] == approx(6.933, abs=0.005)
    assert 208.5 * published["GM@empty"] * math.sin(math.radians(1)) == approx(25.229, abs=0.076)
    assert published["F_0@empty"] == approx(3.071, abs=0.003)
    assert published["phi_wind@empty"] == approx(0.3, abs=0.1)
    gm = published.checks["pontoon_gm@empty"]
    assert 100 * gm["margin"] / gm["required"] == approx(362.2, abs=0.5)


@pytest.mark.parametrize(
    ("condition", "levers", "areas"),
    [
        (
            "empty",
            [-1.705, -1.567, -1.029, 0, 1.03, 1.568, 1.706, 1.659, 1.529, 1.376, 1.108, 0.734],
            [0.0944, 0.3287, 0.6184, 0.9139, 1.1927, 1.4471, 1.6657, 1.8276],
        ),
        (
            CROWDING,
            [-1.05, -0.808, -0.353, 0.492, 1.322, 1.733, 1.903, 1.876, 1.746, 1.469, 1.082, 0.626],
            [0.1626, 0.4346, 0.7548, 1.0867, 1.4044, 1.6869, 1.9107, 2.0605],
        ),
    ],
)
def test_levers_and_areas_as_printed(published, condition, levers, areas):
    away_from_list = Curve.through(published[f"GZ@{condition}"]).two_sided().flipped()
    assert [away_from_list.at(heel) for heel in HEELS] == approx(levers, abs=0.003)
    found = [math.radians(away_from_list.area(0, heel)) for heel in range(10, 81, 10)]
    assert found == approx(areas, abs=0.005)


def test_passengers_at_the_side_as_printed(published):
    load = published["load@passengers_at_side"]
    assert load["mass"] == 335_500
    assert (load["x"], load["y"], load["z"]) == approx((29.384, 0.694, 2.024), abs=0.001)
    assert published["phi_0@passengers_at_side"] == approx(7.63, abs=0.3)
    assert published["T_M@passengers_at_side"] == approx(0.96313, abs=0.002)
    assert published[f"TCG@{CROWDING}"] == approx(0.492, abs=0.001)


def test_the_printed_freeboard_follows_from_the_printed_heel_and_draught(published):
    assert wall_sided_height(3.753 - 0.963, 8 / 2, 7.63) == approx(2.233, abs=0.005)
    # The tables give only the upright draught, which is deeper than the heeled one.
    assert 2.1 < published["F_0@passengers_at_side"] < 2.233


def test_gm_is_taken_upright_and_not_at_a_heel_as_printed(published):
    for condition in ("passengers_at_side", CROWDING):
        assert published[f"GM@{condition}"] == approx(6.1435, abs=0.005)


def test_the_printed_trim_follows_from_the_printed_mct():
    vessel = pontoon()
    del vessel["conditions"]["passengers_at_side"]["trim"]
    for row in vessel["hydrostatics"]:
        row["mct"] = "19.882 t·m/cm"
    assert Assessed(vessel)["trim@passengers_at_side"] == approx(0.054, abs=0.002)


@pytest.mark.parametrize(
    ("method", "heels"),
    [
        ("cubic_spline", [5.4058, 7.868, 6.5838, 9.2004]),
        ("straight_lines", [5.8182, 8.1915, 6.9873, 9.3532]),
    ],
)
def test_moments_act_towards_the_list_and_the_method_is_stated(method, heels):
    found = Assessed(pontoon(kn_interpolation=method))
    names = ("phi_0", "phi_crowding", "phi_wind", "phi_crowding_wind")
    assert [found[f"{name}@{CROWDING}"] for name in names] == approx(heels, abs=0.01)
    assert found["by_spline"] is (method == "cubic_spline")


def test_the_printed_heels_are_those_of_moments_against_the_list(tmp_path):
    crowd, wind = "arm(-17 * 4 / 335.5, 1)", "-0.25 * 468 * 2.78 / 9.81 / 335.5"
    arms = {"crowd": crowd, "wind": wind, "both": f"add_arms({crowd}, {wind})"}
    formulas = {name: (f"equilibrium(GZ_heeled, {arm})", "deg") for name, arm in arms.items()}
    found = probe(tmp_path, "ship-loading", pontoon(), **formulas)
    assert [-found[f"{name}@{CROWDING}"] for name in arms] == approx([-3.1, -4.3, -2.0], abs=0.15)


def test_river_water():
    found = Assessed(pontoon(water_density=1000))
    assert found["T_M@empty"] == approx(0.69397, abs=0.002)
    assert found["GM@empty"] == approx(6.978, abs=0.005)
    assert found["F_0@empty"] == approx(3.059, abs=0.003)


def test_the_curve_of_the_empty_pontoon(tmp_path):
    found = probe(
        tmp_path,
        "ship-loading",
        pontoon(),
        greatest=("peak(GZ_heeled, 0, 80)", "m"),
        angle=("peak_angle(GZ_heeled, 50)", "deg"),
        between=("area(GZ_heeled, 30, 40) * pi / 180", "m·rad"),
    )
    assert found["greatest@empty"] == approx(1.7062, abs=0.005)
    assert found["angle@empty"] == approx(31.3, abs=1.5)
    assert found["between@empty"] == approx(0.29524, abs=0.003)


def test_the_empty_pontoon_under_the_is_code():
    vessel = pontoon(assess={"imo-is-code": {"passengers": 0}}, bilges={"shape": "sharp"})
    stated = {"length_waterline": 56.643, "block_coefficient": 0.74, "downflooding_angle": 180}
    vessel["conditions"]["empty"] |= stated
    found = Assessed(vessel)
    factors = {"l_w1": 0.080933, "l_w2": 0.1214, "T_roll": 3.7588, "X_1": 0.8, "X_2": 1.0}
    factors |= {"r": 1.8023, "s": 0.1, "phi_1": 25.913}
    assert {name: found[f"{name}@empty"] for name in factors} == approx(factors, rel=0.001)
    areas = {"A_30": 0.61818, "A_40": 0.91343, "area_a": 0.53087, "area_b": 1.0871}
    assert {name: found[f"{name}@empty"] for name in areas} == approx(areas, abs=0.005)
    assert found["phi_0@empty"] == approx(0.7132, abs=0.02)
    statuses = {row["status"] for row in found.checks.values() if row["subject"] == "empty"}
    assert statuses == {"pass", "not_applicable"}
    assert "In empty the roll angle" in found.warnings("roll_formula_out_of_range")[0]


def rated(persons_mass, settings, **fields):
    """The main text's lightship with its 1200 persons, on the whole deck."""
    weights = [
        {"name": "lightship", "kind": "empty_craft", "mass": "140 t", "x": 30.087, "z": 2.286},
        {"name": "persons", "kind": "crew", "mass": persons_mass, "x": 30, "z": 4.753},
    ]
    return Assessed(
        pontoon(
            assess={"inland-stability": {"criteria": "passenger_vessel", **settings}},
            weights=[item | {"y": 0, "conditions": "all"} for item in weights],
            conditions={"rated": {"persons": 1200, "windage_area": 1, "windage_centre_height": 1}},
            **fields,
        )
    )


def test_the_rated_1200_persons_spread_along_one_side():
    deck = {"name": "deck", "length": 60, "breadth": 8, "y": 0, "fixed_seats": False}
    found = rated("90 t", {}, deck_areas=[deck])
    assert found["KG@rated"] == approx(3.2513, abs=0.001)
    assert found["y_P@rated"] == approx(1.333, abs=0.001)
    # 6.2836° under an arm that falls as the cosine; GZ is nearly straight there.
    assert found["phi_crowding@rated"] == approx(6.2836 / 0.994, abs=0.02)


def test_the_rated_1200_persons_find_no_equilibrium_by_the_short_method():
    found = rated("99 t", {"short_method": "day_trip"})
    assert found["M_p@rated"] / 9.81 / 239 == approx(1.6569, abs=0.001)
    assert max(lever for _, lever in found["GZ@rated"]) == approx(1.0265, abs=0.02)
    assert found.checks["passenger_crowding_wind@rated"]["status"] == "fail"


def test_a_displacement_outside_a_table_says_so():
    vessel = pontoon()
    del vessel["cross_curves"][-1]
    check = Assessed(vessel).checks[f"pontoon_heel@{CROWDING}"]
    assert check["status"] == "missing"
    assert "335500 kg is outside the table, which runs from 92180 to 330000 kg" in check["notes"]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([{"draught": 0, "displacement": 0, "kb": 0.8}], r"/hydrostatics/0.*above the waterline"),
        (
            [
                {"draught": 0.842, "displacement": "280.5 t"},
                {"draught": 0.844, "displacement": "278.5 t"},
            ],
            "280500 kg at 0.842 m and 278500 kg at 0.844 m",
        ),
    ],
)
def test_the_faulty_rows_of_the_printed_table_are_refused(rows, cause):
    with pytest.raises(InputError, match=cause):
        Assessed(pontoon(hydrostatics=rows))
