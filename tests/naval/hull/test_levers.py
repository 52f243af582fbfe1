"""Righting levers against exact solutions."""

import math

import numpy as np
import pytest
import trimesh
from exact_prisms import exact_lever
from hull_shapes import afloat, box, prism, rectangle, without, yacht
from manifold3d import Manifold, Mesh64

from compliance.functions import hull as f
from compliance.language.unknown import Unknown
from compliance.naval.hull import equilibrium

FIN = [(-0.1, -1.2), (0.1, -1.2), (0.1, 0), (1.5, 0.4), (1.6, 1.5), (0.8, 1.5), (0.7, 2.1)]
FIN += [(-0.7, 2.1), (-0.8, 1.5), (-1.6, 1.5), (-1.5, 0.4), (-0.1, 0)]
# Sections, wet area, and the centre of gravity's y and z.
PRISMS = {
    "box": ([rectangle()], 1.5, 0, 0.7),
    "box half under": ([rectangle()], 3.0, 0, 1.0),
    "box nearly under": ([rectangle()], 5.7, 0, 0.9),
    "box barely wet": ([rectangle()], 0.03, 0, 0.5),
    "box with a list": ([rectangle()], 1.5, 0.2, 0.7),
    "raft": ([rectangle(8, 0.4)], 1.2, 0, 0.6),
    "vee": ([[(0, 0), (1.5, 2), (-1.5, 2)]], 1.0, 0, 0.9),
    "fin and coachroof": ([FIN], 1.1, 0, 0.3),
    "catamaran": ([rectangle(1, 1.5, -2), rectangle(1, 1.5, 2)], 1.0, 0, 1.2),
    "proa": ([rectangle(1.2, 1.5), rectangle(0.4, 0.5, 2.5, 0.2)], 0.6, 0.3, 0.8),
}


def _prism_afloat(name):
    sections, area, y, z = PRISMS[name]
    return afloat(np.concatenate([prism(each, 20) for each in sections]), 20 * area, (10, y, z))


def test_box_at_10_and_170_degrees():
    curve = f.righting_curve(afloat(box(), 15, (5, 0, 0.7)))
    assert curve.at(10) == pytest.approx(0.1864, abs=5e-5)
    assert curve.at(170) == pytest.approx(-0.0822, abs=5e-5)
    assert (curve.start, curve.end) == (0, 180)


@pytest.mark.parametrize("name", PRISMS)
def test_prism_at_every_degree(name):
    sections, area, y, z = PRISMS[name]
    found = _prism_afloat(name).floating.sweep(np.arange(181.0)).positions
    exact = [exact_lever(sections, area, heel, y, z) for heel in range(181)]
    assert found.levers == pytest.approx(exact, abs=1e-6)


@pytest.mark.parametrize("name", PRISMS)
def test_straight_lines_between_the_curves_points_stay_within_half_a_millimetre(name):
    sections, area, y, z = PRISMS[name]
    curve = f.righting_curve(_prism_afloat(name))
    assert curve.start == (-180 if y else 0)
    heels = np.arange(curve.start + 0.13, 180, 1.37)
    exact = [exact_lever(sections, area, heel, y, z) for heel in heels]
    assert [curve.at(heel) for heel in heels] == pytest.approx(exact, abs=5e-4)


def test_cylinder_turns_about_its_axis():
    turns = np.linspace(0, 2 * math.pi, 720, endpoint=False)
    section = np.column_stack([np.cos(turns), 1 + np.sin(turns)])
    state = afloat(prism(section), 9, (5, 0, 0.6))
    for curve, arm in ((f.righting_curve(state), 0.4), (f.kn_curve(state), 1.0)):
        assert curve.levers == pytest.approx(arm * np.sin(np.radians(curve.angles)), abs=1e-5)


def test_free_trim_balances_in_an_independent_clipping():
    mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(yacht(1500)))
    solid = Manifold(Mesh64(np.array(mesh.vertices), np.array(mesh.faces, np.uint64)))
    centre = np.array([4.1, 0.05, 0.6])
    floating = afloat(mesh.triangles, 6, centre).floating
    found = floating.sweep(np.arange(0.0, 181, 15)).positions
    assert np.ptp(np.degrees(found.trims)) > 2
    for axes, level, lever in zip(found.axes, found.levels, found.levers, strict=True):
        cut = solid.trim_by_plane(-axes[2], -level - axes[2] @ floating.hull.solid.centre)
        wet = trimesh.Trimesh(cut.to_mesh64().vert_properties, cut.to_mesh64().tri_verts)
        assert wet.volume == pytest.approx(6, rel=1e-6)
        assert axes[:2] @ (wet.center_mass - centre) == pytest.approx([0, lever], abs=1e-6)


def test_open_hull_stops_where_its_edge_goes_under():
    # The wet section is then a triangle 2 m high with an area of 1.5 m², so 1.5 m wide.
    edge = math.degrees(math.atan(2 / 1.5))
    state = afloat(without(box(), 2, 2), 15, (5, 0, 0.7))
    curve = f.righting_curve(state)
    assert curve.end == f.open_edge_angle(state) == pytest.approx(edge, abs=1e-4)
    assert curve.levers[-1] == pytest.approx(
        exact_lever([rectangle()], 1.5, edge, 0, 0.7), abs=1e-6
    )
    assert "open edge goes under at 53.1°" in curve.source
    assert type(f.height_above_water(state, 5, 0, 1, 60)) is Unknown
    assert f.immersion_angle(state, 5, 0, 2.5).bounds == pytest.approx((edge, 180), abs=1e-4)
    assert f.immersion_angle(state, 5, 1.5, 2) == pytest.approx(edge, abs=1e-4)
    assert f.open_edge_curve(state).at(0) == pytest.approx(1.5)


def test_an_edge_that_is_low_to_port_alone_stops_both_sides():
    lopsided = prism([(-1.5, 0), (1.5, 0), (1.5, 2), (-1.5, 0.8)])
    is_top = (lopsided[:, :, 2] > 0).all(axis=1)
    curve = f.righting_curve(afloat(lopsided[~is_top], 15, (5, 0, 0.7)))
    edge = math.degrees(math.atan(0.3 / 1.5))
    assert (curve.start, curve.end) == pytest.approx((-edge, edge), abs=1e-4)


@pytest.mark.parametrize(
    ("triangles", "volume", "centre", "cause"),
    [
        (box(), 61, (5, 0, 1), "cannot float 61,000 kg"),
        (box(), 15, (40, 0, 1), "did not converge at 0°"),
        (without(box(), 0, 0), 15, (5, 0, 1), "open edge is under water when upright, at x = 0"),
        (box(), 0, (5, 0, 1), "must be over zero"),
    ],
)
def test_no_floating_position_is_unknown_with_its_cause(triangles, volume, centre, cause):
    assert cause in " ".join(afloat(triangles, volume, centre).gaps)


def test_curve_stops_before_an_angle_with_no_stable_trim():
    # Nearly under and with G low, the hull is steady upright but stands on end when inverted.
    curve = f.righting_curve(afloat(yacht(600), 30, (4.4, 0, 0.3)))
    assert 20 < curve.end < 180
    assert "did not converge" in curve.source


@pytest.mark.parametrize(
    ("limit", "cause"), [("MAX_ITERATIONS", "converge"), ("MAX_WORK", "limit")]
)
def test_a_solver_that_is_cut_off_gives_no_number(monkeypatch, limit, cause):
    state = afloat(yacht(600), 6, (4.4, 0, 0.6))
    monkeypatch.setattr(equilibrium, limit, 1)
    assert cause in " ".join(f.righting_curve(state).gaps)
