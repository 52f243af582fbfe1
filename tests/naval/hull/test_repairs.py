"""Meshes as CAD leaves them."""

import numpy as np
import pytest
import trimesh
from hull_shapes import afloat, box, prism, subdivided, without, yacht

from compliance.functions import hull as f
from compliance.naval.hull.errors import ShapeError
from compliance.naval.hull.shape import Hull

STARBOARD_HALF = box(beam=1.5, y=0.75)


def _reversed(triangles, which):
    triangles = triangles.copy()
    triangles[which] = triangles[which, ::-1]
    return triangles


def _nudged(triangles):
    return triangles + np.random.default_rng(0).uniform(-2e-4, 2e-4, triangles.shape)


@pytest.mark.parametrize(
    ("triangles", "note"),
    [
        (box(), ""),
        (_reversed(box(), [1, 4, 9]), "turned 3 reversed faces"),
        (box()[:, ::-1], "turned 12 reversed faces"),
        (np.concatenate([box(), box()[:5]]), "left out 5 repeated triangles"),
        (np.concatenate([box(), box()[:, ::-1]]), "left out 12 repeated triangles"),
        (np.concatenate([subdivided(subdivided(box()[:3])), box()[3:]]), "closed cracks"),
        (_nudged(box()), "closed cracks"),
        (without(STARBOARD_HALF, 1, 0), "mirrored"),
        (without(STARBOARD_HALF, 1, 0)[:, ::-1] * [1, -1, 1], "mirrored"),
        (np.concatenate([box(), [[[4, 0, 0], [6, 0, 0], [5, 0, -1]]]]), "flat sheets"),
        (np.concatenate([box(4), box(6, x=4)]), "flat sheets"),
        (np.concatenate([box(7), box(7, x=3)]), "24 m³ is not counted twice"),
        (np.concatenate([box(), box(1, 1, 1, x=2, z=0.2)[:, ::-1]]), "1 m³ is not counted twice"),
    ],
)
def test_each_is_the_same_closed_box(triangles, note):
    state = afloat(triangles, 15, (5, 0, 0.7))
    hull, curve = state.floating.hull, f.righting_curve(state)
    assert (curve.at(10), curve.at(170)) == pytest.approx((0.1864, -0.0822), abs=3e-4)
    assert (hull.is_open, hull.bodies) == (False, 1)
    assert note in " ".join(hull.repairs) if note else not hull.repairs


def test_one_of_two_hulls_inside_out():
    hull = Hull(np.concatenate([box(y=-3), box(y=3)[:, ::-1]]))
    assert (hull.solid.volume, hull.bodies) == (pytest.approx(120), 2)


@pytest.mark.parametrize("triangles", [STARBOARD_HALF, without(STARBOARD_HALF, 2, 2)])
def test_whole_hull_beside_the_centreplane_is_mirrored_only_if_told(triangles):
    assert Hull(triangles).solid.volume == pytest.approx(30)
    assert Hull(triangles, half=True).solid.volume == pytest.approx(60)


def test_open_half_hull():
    hull = Hull(without(without(STARBOARD_HALF, 1, 0), 2, 2))
    assert hull.solid.volume == pytest.approx(60)
    assert hull.open_edge[:, 2] == pytest.approx(2)


@pytest.mark.parametrize("depth", [1.0, 1.4])
@pytest.mark.parametrize("has_top", [True, False])
def test_keel_that_touches_or_enters_the_hull(depth, has_top):
    keel = box(2, 0.2, depth, x=4, z=-1)
    hull = Hull(np.concatenate([box(), keel if has_top else without(keel, 2, depth - 1)]))
    assert (hull.solid.volume, hull.is_open) == (pytest.approx(60.4), False)


def test_open_hull_stays_open_when_joined_to_its_keel():
    hull = Hull(np.concatenate([without(box(), 2, 2), box(2, 0.2, 1.4, x=4, z=-1)]))
    assert hull.solid.volume == pytest.approx(60.4)
    assert hull.is_open
    assert hull.open_edge[:, 2] == pytest.approx(2)


def test_open_hull_with_a_bulkhead():
    hull = Hull(without(np.concatenate([box(4), box(6, x=4)]), 2, 2))
    assert hull.solid.volume == pytest.approx(60)
    assert hull.open_edge[:, 2] == pytest.approx(2)


def test_hatch_is_an_open_edge_and_the_deck_round_it_is_buoyant():
    fine = subdivided(subdivided(box()))
    is_hatch = (np.abs(fine - [5, 0, 2]) <= [2.5, 0.75, 0]).all(axis=(1, 2))
    state = afloat(fine[~is_hatch], 30, (5, 0, 0.7))
    assert f.open_edge_angle(state) == pytest.approx(np.degrees(np.arctan(1 / 0.75)))
    assert f.deck_edge_angle(state) == pytest.approx(np.degrees(np.arctan(1 / 1.5)))


def test_volume_agrees_with_trimesh():
    mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(yacht()))
    hull = Hull(mesh.triangles)
    assert (hull.solid.volume, hull.repairs) == (pytest.approx(mesh.volume), [])


def _wound_twice():
    """One body whose section goes round twice."""
    turns = np.linspace(0, 4 * np.pi, 21)[:-1]
    radius = 1.5 + 0.3 * np.cos(turns / 2 + 0.1)
    return prism(np.column_stack([radius * np.cos(turns), radius * np.sin(turns)]))


@pytest.mark.parametrize(
    ("triangles", "half", "cause"),
    [
        (box()[:0], None, "no triangles"),
        (box()[:2], None, "enclose no volume"),
        (box() * 1000, None, "would measure 10000 m.*state its units"),
        (box() * np.nan, None, "not a finite number"),
        (np.random.default_rng(0).uniform(0, 10, (5000, 3, 3)), None, "20 times the area"),
        (box(), True, "on both sides of the centreplane"),
        (_wound_twice(), None, "passes through itself"),
        (np.concatenate([box(0.5, x=x) for x in range(201)]), None, "201 separate pieces"),
    ],
)
def test_refused(triangles, half, cause):
    with pytest.raises(ShapeError, match=cause):
        Hull(triangles, half)


@pytest.mark.parametrize(("gap", "is_open"), [(1e-7, False), (1.5e-3, False), (3e-3, True)])
def test_a_keel_short_of_the_hull_by_less_than_a_crack_is_joined(gap, is_open):
    keel = without(box(2, 0.2, 1, x=4, z=-1 - gap), 2, -gap)
    hull = Hull(np.concatenate([box(), keel]))
    assert (hull.solid.volume, hull.is_open) == (pytest.approx(60.4, abs=1e-3), is_open)


def test_a_rail_on_the_gunwale_does_not_close_the_boat():
    rails = [box(10.2, 0.2, 0.1, -0.1, y, 2.0001) for y in (-1.5, 1.5)]
    rails += [box(0.2, 3.1, 0.1, x, 0, 2.0001) for x in (-0.1, 9.9)]
    assert Hull(np.concatenate([without(box(), 2, 2), *rails])).is_open


@pytest.mark.parametrize("seed", range(5))
def test_stray_specks_are_left_out(seed):
    specks = np.random.default_rng(seed).uniform(-1.5e-3, 1.5e-3, (6, 3, 3)) + np.array([6, 1, 2])
    hull = Hull(np.concatenate([box(), specks]))
    assert (hull.solid.volume, hull.is_open) == (pytest.approx(60), False)
