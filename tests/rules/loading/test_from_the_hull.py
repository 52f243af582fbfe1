"""Verdicts from a hull's shape: a box of 10 by 3 by 2 m against closed forms, and the example."""

from math import atan, cos, degrees, radians, sin, tan

import pytest
from hull_shapes import binary_stl, box, geometry
from hull_shapes import without as without_faces
from loading_results import Assessed, probe
from pytest import approx
from vessel_changes import changed, example, without

from compliance.naval.curves import Curve

DECLARED = example("motor-cruiser")["declarations"]
PLAN_AREA = 10 * 3


def shaped(triangles):
    return geometry(binary_stl(triangles), units="m")


# At maximum load it weighs 30 750 kg, floats level at 1 m, and has G 0.9 m up.
BOX = {
    "design_category": "C",
    "assess": {"iso-12217": {"option": 2}},
    "hull": {"type": "monohull", "decking": "fully_enclosed", "geometry": shaped(box())},
    "crew_limit": 10,
    "crew_area": {"breadth": 3, "narrow_side_decks": False, "aft_end": 2, "length": 4}
    | {"seat_height": 2.3},
    "weights": [
        {"name": "hull", "kind": "empty_craft", "mass": 30_000, "x": 5, "y": 0, "z": 0.8625},
        {"name": "crew", "kind": "crew", "mass": 750, "x": 5, "y": 0, "z": 2.4},
    ],
    "tanks": [],
    "windage": [{"name": "cabin", "area": 6, "z": 3}],
    "openings": [{"name": "vent", "x": 5, "y": -1.5, "z": 1.8}],
    "recesses": [],
    "declarations": {name: True for name in DECLARED if name != "vanishing_angle_over_90"},
}


def wall_sided_lever(mass, kg, heel):
    draught = mass / 1025 / PLAN_AREA
    bm = 3**2 / 12 / draught
    return (draught / 2 + bm - kg + bm / 2 * tan(radians(heel)) ** 2) * sin(radians(heel))


@pytest.fixture(scope="module")
def derived():
    return Assessed(BOX)


def test_a_hull_weights_and_openings_are_enough_for_a_verdict(derived):
    assert (derived.assessment["pack"], derived.verdict) == ("iso-12217-1", "pass")
    assert derived.result["warnings"] == []
    for key in ("L_H", "B_H", "h_D@vent", "GZ@loaded_arrival", "A_LV@loaded_arrival"):
        assert derived.values[key]["origin"] == "derived"


def test_the_inputs_are_those_of_a_box(derived):
    assert (derived["L_H"], derived["B_H"], derived["h_D@vent"]) == approx((10, 3, 0.8), abs=1e-6)
    arrival = {key.partition("@")[0]: key for key in derived.values if "@loaded_arrival" in key}
    assert derived[arrival["A_LV"]] == approx(16, abs=0.01)
    assert derived[arrival["h_W"]] == approx((10 * 0.5 + 6 * 2) / 16 + 0.5, abs=0.002)
    assert derived[arrival["phi_D"]] == approx(degrees(atan(0.8 / 1.5)), abs=0.01)
    curve = Curve.through(derived[arrival["GZ"]])
    assert curve.at(20) == approx(wall_sided_lever(30_750, 0.9, 20), abs=1e-5)
    assert curve.end == 180


def test_the_offset_load_heel_and_its_freeboard_margin(derived):
    mass = 30_850
    kg = (30_000 * 0.8625 + 850 * 2.4) / mass
    heel = derived["phi_O_calculated@offset_load_lc1"]
    crew_arm = 961 * 10 * 1.3 / (mass * 9.806) * cos(radians(heel))
    assert wall_sided_lever(mass, kg, heel) == approx(crew_arm, abs=5e-4)
    margin = (1.8 - mass / 1025 / PLAN_AREA) * cos(radians(heel)) - 1.5 * sin(radians(heel))
    assert derived["h_F_calculated@offset_load_lc1"] == approx(margin, abs=0.001)
    assert derived["LCG@offset_load_lc2"] == approx(5 - 2 * 850 / mass)


def test_the_drawings_show_the_loaded_waterline_and_the_openings(derived):
    profile, body_plan = derived.assessment["drawings"]
    lines = {line["role"]: line["points"] for line in profile["lines"]}
    assert {z for _, z in lines["waterline"]} == {1}
    assert lines["opening"] == [[5, 1.8]]
    assert body_plan["lines"][-1]["points"] == [[-1.5, 1.8]]


@pytest.mark.parametrize("side", [-1, 1])
def test_levers_are_taken_towards_the_list(side):
    found = Assessed(changed(BOX, {("weights", 0, "y"): side * 0.041}))
    curve = Curve.through(found["GZ@loaded_arrival"])
    expected = wall_sided_lever(30_750, 0.9, 20) - 0.04 * cos(radians(20))
    assert (curve.at(0), curve.at(20)) == approx((-0.04, expected), abs=1e-5)


@pytest.mark.parametrize(
    ("path", "check", "pointer"),
    [
        (("openings", 0, "z"), "downflooding_height@vent", "/openings/0/z"),
        (("windage",), "wind_heel@loaded_arrival", "/windage"),
        (("weights", 0, "x"), "offset_load_heel", "/weights/0/x"),
        (("tanks",), "part", "/tanks"),
    ],
)
def test_what_is_absent_is_unknown_and_is_named(path, check, pointer):
    found = Assessed(without(BOX | {"sails": {"area": 1}}, [path]))
    assert found.verdict == "incomplete"
    assert pointer in found.checks[check]["missing"]


@pytest.mark.parametrize(
    ("path", "value", "code", "words"),
    [
        (("hull", "length"), 10.3, "declared_disagrees", "10.3 m, but the other inputs give 10 m"),
        (("hull", "beam"), 2.9, "declared_disagrees", "2.9 m, but the other inputs give 3 m"),
        (("openings", 0, "height"), 0.9, "declared_disagrees", "the other inputs give 0.8 m"),
        (("conditions",), {"loaded_arrival": {"windage_area": 9}}, "declared_disagrees", "16 m²"),
        (("hull", "draught_max"), 0.9, "mesh_disagrees_with_mass", "draws 1 m"),
        (("weights", 0, "mass"), 70_000, "mesh_disagrees_with_mass", "holds 60 m³"),
        (("hull", "geometry"), shaped(box(x=-1)), "mesh_origin", "x = -1 m"),
        (("hull", "geometry"), shaped(box()[:, ::-1]), "mesh_repaired", "was repaired"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_disagreements_are_warned_of(path, value, code, words):
    assert words in " ".join(Assessed(changed(BOX, {path: value})).warnings(code))


def test_a_hull_that_cannot_float_does_not_pass():
    assert Assessed(changed(BOX, {("weights", 0, "mass"): 70_000})).verdict == "incomplete"


@pytest.mark.parametrize("triangles", [box(), without_faces(box(), 2, 2)], ids=["lid", "no lid"])
def test_an_open_boat_floods_at_its_edge_whatever_it_lists(triangles):
    hull = {"type": "monohull", "decking": "open", "geometry": shaped(triangles)}
    boat = BOX | {"hull": hull, "assess": {"iso-12217": {"option": 6}}}
    too_high = Assessed(boat | {"openings": [{"name": "rail", "x": 5, "y": 0, "z": 2.5}]})
    assert too_high["phi_D@loaded_arrival"] == approx(degrees(atan(1 / 1.5)), abs=0.01)
    assert too_high.checks["downflooding_height@rail"]["status"] == "missing"
    assert "within 1 m of the water" in too_high.warnings("edge_unlisted")[0]
    listed = Assessed(boat | {"openings": [{"name": "rail", "x": 5, "y": 1.5, "z": 2}]})
    assert listed["h_D@rail"] == approx(1, abs=1e-6)
    assert listed.verdict == "pass"


def test_a_ships_conditions_from_the_hull(tmp_path):
    ship = BOX | {"water_density": 1025, "conditions": {"laden": {}}}
    ship = changed(ship, {("weights", 1, "conditions"): "all"})
    door = {"name": "door", "x": 5, "y": 1.5, "z": 1.2, "weathertight": True}
    found = probe(
        tmp_path,
        "ship-loading",
        ship | {"openings": [*BOX["openings"], door]},
        upright_figures=("GM + T_M + trim + L_WL + B_WL + F_M", "m"),
        block=("C_B", ""),
        edge=("phi_deck", "deg"),
        flooding=("phi_D", "deg"),
        left=("lever_at(F_deck, 10)", "m"),
        sill=("h_D['door']", "m"),
    )
    names = ("GM", "T_M", "trim", "L_WL", "B_WL", "block", "sill")
    assert [found[f"{n}@laden"] for n in names] == approx([0.35, 1, 0, 10, 3, 1, 0.2], abs=1e-3)
    assert found["edge@laden"] == approx(degrees(atan(1 / 1.5)), abs=0.01)
    assert found["flooding@laden"] == approx(degrees(atan(0.8 / 1.5)), abs=0.01)
    assert found["left@laden"] == approx(cos(radians(10)) - 1.5 * sin(radians(10)), abs=1e-3)


def test_an_inland_vessel_from_the_hull():
    settings = {"criteria": "floating_equipment", "wind_shape": "solid", "bottom_edge_height": 0}
    vessel = changed(BOX, {("weights", 1, "conditions"): "all"}) | {
        "assess": {"inland-stability": settings},
        "water_density": 1025,
        "conditions": {"work": {"persons": 0, "working_moment": 2}},
        "crew_limit": 2,
    }
    found = Assessed(vessel)
    heel = found["phi_all@work"]
    moment = 1.6 * 0.25 * 16 * ((10 * 0.5 + 6 * 2) / 16 + 0.5) + 2
    assert wall_sided_lever(30_750, 0.9, heel) == approx(moment / 9.81 / 30.75, abs=5e-4)
    clearance = 0.8 * cos(radians(heel)) - 1.5 * sin(radians(heel))
    assert found["h_residual@vent"] == approx(clearance, abs=1e-4)
    assert found.verdict == "pass"


def test_the_example_passes_and_fails_once_its_keel_is_gone():
    keelboat = example("keelboat-from-hull")
    found = Assessed(keelboat)
    assert (found.verdict, found.assessment["best_category"]) == ("pass", "B")
    assert found.result["warnings"] == []
    assert "Invented" in keelboat["description"]
    assert Assessed(without(keelboat, [("weights", 1)])).verdict == "fail"
