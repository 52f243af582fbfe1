"""What is measured on a floating hull, against closed forms."""

import math

import numpy as np
import pytest
from hull_shapes import afloat, binary_stl, box, geometry, prism, rectangle, wigley, without, yacht

from compliance.functions import hull as f
from compliance.language.unknown import Unknown


def assert_holds(record, tolerance=1e-6, **expected):
    assert {name: record[name] for name in expected} == pytest.approx(expected, abs=tolerance)


def test_wigley_hull():
    length, beam, draught = 10, 2, 0.625
    volume, inertia = 4 / 9 * length * beam * draught, 4 / 105 * length * beam**3
    state = afloat(wigley(161, 61), volume, (5, 0, 0.5))
    found = f.hydrostatics(state)
    assert_holds(found, 5e-4, draught_midships=draught, vcb=5 / 8 * draught, lcb=5, lcf=5)
    assert_holds(found, 5e-4, gm=5 / 8 * draught + inertia / volume - 0.5)
    assert_holds(found, 5e-4, length_waterline=length, beam_waterline=beam)
    assert_holds(found, 1e-3, waterplane_area=2 / 3 * length * beam, waterplane_inertia=inertia)
    longitudinal = 5 / 8 * draught + length**3 * beam / 30 / volume - 0.5
    assert found["gm_longitudinal"] == pytest.approx(longitudinal, rel=2e-4)
    assert f.canoe_draught_midships(state) == pytest.approx(draught, abs=5e-4)


def test_box():
    state = afloat(box(), 15, (5, 0, 0.7))
    assert_holds(f.hydrostatics(state), draught_max=0.5, trim=0, km=1.75, gm=1.05)
    assert_holds(f.freeboards(state), aft=1.5, midships=1.5, forward=1.5, least=1.5)
    assert_holds(f.windage(state), area=15, centre_height=0.75, underwater_area=5, lever=1)
    assert f.resting_heel(state) == 0
    assert f.open_edge_angle(state) == 180


def _wall_sided_shift(angle, gm, bm):
    """How far G must move for a wall-sided hull to come to rest at an angle."""
    slope = math.tan(math.radians(angle))
    return slope * (gm + bm * slope**2 / 2)


def test_weight_forward_trims_by_the_bow():
    bm = 10**2 / (12 * 0.5)
    state = afloat(box(), 15, (5 + _wall_sided_shift(3, bm - 0.45, bm), 0, 0.7))
    rise, run = 5 * math.sin(math.radians(3)), math.cos(math.radians(3))
    assert_holds(f.hydrostatics(state), trim=-3, length_waterline=10 / run)
    assert_holds(f.hydrostatics(state), draught_aft=run / 2 - rise, draught_forward=run / 2 + rise)
    assert_holds(f.freeboards(state), 1e-5, aft=1.5 * run + rise, least=1.5 * run - rise)
    assert_holds(f.windage(state), area=15, underwater_area=5)


@pytest.mark.parametrize("heel", [12, -7])
def test_weight_off_centre_lists_towards_it(heel):
    state = afloat(box(), 15, (5, _wall_sided_shift(heel, 1.05, 1.5), 0.7))
    assert f.resting_heel(state) == pytest.approx(heel, abs=1e-4)


def test_angle_of_loll():
    loll = math.degrees(math.atan(math.sqrt(2 * 0.02 / 1.5)))
    assert f.resting_heel(afloat(box(), 15, (5, 0, 1.77))) == pytest.approx(loll, abs=1e-3)


def test_open_hull_that_capsizes_has_no_resting_heel():
    state = afloat(without(box(), 2, 2), 15, (5, 1.2, 1.5))
    assert "does not come to rest" in " ".join(f.resting_heel(state).gaps)


@pytest.mark.parametrize("y", [1.5, -1.5])
def test_opening_on_either_side(y):
    # Half under, a box turns about its centre at every angle.
    state, down = afloat(box(), 30, (5, 0, 0.7)), math.copysign(20, y)
    sin, cos = math.sin(math.radians(20)), math.cos(math.radians(20))
    assert f.height_above_water(state, 2, y, 1.6, down) == pytest.approx(0.6 * cos - 1.5 * sin)
    assert f.height_curve(state, 2, y, 1.6).at(-down) == pytest.approx(0.6 * cos + 1.5 * sin)
    assert f.immersion_angle(state, 2, y, 1.6) == pytest.approx(math.degrees(math.atan(0.4)))
    assert f.deck_edge_freeboard(state, down) == pytest.approx(cos - 1.5 * sin)
    assert f.deck_edge_curve(state).at(down) == pytest.approx(cos - 1.5 * sin)
    assert f.deck_edge_angle(state) == pytest.approx(math.degrees(math.atan(1 / 1.5)))


def test_openings_that_are_always_or_never_under():
    state = afloat(box(), 15, (5, 0, 0.7))
    assert f.immersion_angle(state, 5, 0, 0.2) == 0
    assert f.immersion_angle(state, 5, 0, 1.0) == 180


def test_catamaran_sums_its_beams_and_shows_one_profile():
    hulls = np.concatenate([box(10, 1, 1.5, y=-2), box(10, 1, 1.5, y=2)])
    state = afloat(hulls, 10, (5, 0, 1))
    inertia = 2 * (10 / 12 + 10 * 2**2)
    assert_holds(f.hydrostatics(state), beam_waterline=2, beam_waterline_max=5)
    assert_holds(f.hydrostatics(state), waterplane_inertia=inertia, gm=0.25 + inertia / 10 - 1)
    assert_holds(f.windage(state), area=10, lever=0.75)


def test_deckhouse_keel_and_bulb_are_not_taken_for_the_hull():
    house, keel = box(4, 2.6, 3.5, x=3, z=1.5), box(2, 0.2, 1.5, x=4, z=-1)
    bulbs = [box(1.5, 0.2, 0.2, x=x, z=0.1) for x in (-1, 9.5)]
    state = afloat(np.concatenate([box(), house, keel, *bulbs]), 15.48, (5, 0, 0.7))
    assert_holds(f.hydrostatics(state), draught_max=1.5, length_waterline=10)
    assert_holds(f.freeboards(state), aft=1.5, midships=1.5, least=1.5)
    assert f.canoe_draught(state) == pytest.approx(0.5, abs=0.005)
    assert_holds(f.windage(state), area=27, centre_height=(15 * 0.75 + 12 * 3) / 27)


def test_canoe_body_is_carried_through_the_keel_to_the_centreline():
    side = [(0.1, -1), (0.1, 0.04), (1.5, 0.6), (1.5, 2)]
    section = side + [(-y, z) for y, z in side[::-1]]
    area = 3 * 0.2 + (3 + 0.2) / 2 * 0.56 + 0.2 * 1.04
    state = afloat(prism(section), 10 * area, (5, 0, 0.5))
    assert f.canoe_draught_midships(state) == pytest.approx(0.8, abs=1e-3)


def test_keel_that_blends_into_the_body_leaves_the_draught_bounded():
    side = [(0.15, -1), (0.35, 0), (1.5, 0.5), (1.5, 2)]
    state = afloat(prism(side + [(-y, z) for y, z in side[::-1]]), 20, (5, 0, 0.5))
    draught = f.canoe_draught(state)
    assert type(draught) is Unknown
    assert draught.bounds[1] == pytest.approx(f.hydrostatics(state)["draught_max"])
    assert draught.bounds[0] < draught.bounds[1] - 1


def test_open_hull_gains_no_windage_from_being_closed():
    sheer = prism([(0, 0), (10, 0), (10, 2), (5, 1), (0, 2)], 3, -1.5)[:, :, [1, 0, 2]]
    state = afloat(
        sheer[~((sheer[:, :, 2] > 0).all(1) & (np.ptp(sheer[:, :, 1], axis=1) > 0))],
        15,
        (5, 0, 0.5),
    )
    assert_holds(f.windage(state), area=10)
    assert_holds(f.freeboards(state), 1e-4, aft=1.5, midships=0.5)


def test_drawings_show_the_hull_its_waterline_and_its_openings():
    state = afloat(prism(rectangle()), 15, (5, 0, 0.7))
    openings = [{"name": "vent", "x": 2.0, "y": 1.0, "z": 1.8}, {"name": "not placed"}]
    side = {
        line["role"]: line for line in f.mark_openings(f.profile_lines(state), openings, "profile")
    }
    assert {tuple(point) for point in side["hull"]["points"]} == {(0, 0), (10, 0), (10, 2), (0, 2)}
    assert [z for _, z in side["waterline"]["points"]] == [0.5, 0.5]
    assert side["opening"] == {"role": "opening", "label": "vent", "points": [[2, 1.8]]}
    plan = f.mark_openings(f.body_plan_lines(state), openings, "body_plan")
    assert plan[-1]["points"] == [[1, 1.8]]
    for label, across in (("x = 2.00 m", {-1.5, 0}), ("x = 8.00 m", {0, 1.5})):
        assert {y for line in plan if line["label"] == label for y, _ in line["points"]} == across


def test_drawings_of_a_fine_mesh_stay_small():
    state = afloat(yacht(20_000), 6, (4.4, 0, 0.6))
    lines = f.profile_lines(state) + f.body_plan_lines(state)
    assert sum(len(line["points"]) for line in lines) < 1000


def test_an_open_boats_deck_edge_is_its_gunwale():
    closed = yacht(1500)
    normals = np.cross(closed[:, 1] - closed[:, 0], closed[:, 2] - closed[:, 0])
    state = afloat(closed[normals[:, 2] < 0.9 * np.linalg.norm(normals, axis=1)], 6, (4.4, 0, 0.6))
    assert f.deck_edge_angle(state) == f.open_edge_angle(state)
    decked = afloat(closed, 6, (4.4, 0, 0.6))
    assert f.deck_edge_angle(decked) == pytest.approx(f.open_edge_angle(state), abs=0.01)


def test_a_notch_between_stations_sets_the_least_freeboard():
    side = [(0, 0), (10, 0), (10, 2), (5.08, 2), (5.08, 1), (5.02, 1), (5.02, 2), (0, 2)]
    state = afloat(prism(side, 3, -1.5)[:, :, [1, 0, 2]], 15, (5, 0, 0.5))
    assert_holds(f.freeboards(state), aft=1.5, least=0.5)


def test_a_hull_with_no_weight_is_drawn_without_a_waterline():
    model = f.hull_model(geometry(binary_stl(box())))
    for lines in (f.profile_lines(model), f.body_plan_lines(model)):
        assert {line["role"] for line in lines} == {"hull", "section"}
