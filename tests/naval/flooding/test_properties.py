"""What must hold for any hull and any box."""

import numpy as np
import pytest
from hull_shapes import afloat, yacht
from hypothesis import given, settings
from hypothesis import strategies as st
from manifold3d import Manifold, Mesh64

from compliance.naval.flooding.buoyancy import OpenToSea, PartlyFilled, room_for_water
from compliance.naval.flooding.cutting import ANYWHERE, separated
from compliance.naval.flooding.floodable import floodable_length, floodable_length_heeled
from compliance.naval.flooding.subdivision import cut
from compliance.naval.hull.equilibrium import Solver
from compliance.naval.hull.immersion import Solid

FLOATING = afloat(yacht(600), 7, (4.4, 0.02, 0.6)).floating
HULL, HEELS = FLOATING.hull, np.array([-50.0, -10, 0, 20, 70, 140])
quick = settings(max_examples=12, derandomize=True, deadline=None)
boxes = st.builds(
    lambda x, y, z: ((x, x + 1.5), (y, y + 2), (z, z + 1.5)),
    st.floats(2, 5),
    st.floats(-1.5, 0),
    st.floats(-1, 0.4),
)


def levers(body):
    return Solver(body, FLOATING.volume, FLOATING.gravity).solve(HEELS).levers


def room(*flooded):
    return room_for_water(HULL.solid, [(cut(HULL, box), share) for box, share in flooded])


@quick
@given(boxes)
def test_a_permeability_of_0_gives_the_intact_hull(box):
    assert room((box, 0)) is None
    nearly_dry = levers(OpenToSea(HULL.solid, room((box, 1e-9))))
    assert nearly_dry == pytest.approx(levers(HULL.solid), abs=1e-6)


@quick
@given(boxes)
def test_a_permeability_of_1_gives_the_hull_with_that_part_cut_away(box):
    whole = Manifold(Mesh64(HULL.surface.vertices, HULL.surface.faces.astype(np.uint64)))
    low, high = np.transpose(box)
    left = (whole - Manifold.cube(high - low).translate(low)).to_mesh64()
    cut_away = Solid(np.array(left.vert_properties)[np.array(left.tri_verts)])
    holed = OpenToSea(HULL.solid, room((box, 1)))
    assert levers(holed) == pytest.approx(levers(cut_away), abs=1e-6)


@quick
@given(boxes, st.integers(0, 2), st.floats(0.1, 0.9))
def test_splitting_a_space_in_two_changes_nothing(box, axis, share):
    low, high = box[axis]
    at = low + share * (high - low)
    halves = [((*box[:axis], part, *box[axis + 1 :]), 0.85) for part in ((low, at), (at, high))]
    one, two = room((box, 0.85)), room(*halves)
    for body in (OpenToSea, lambda hull, each: PartlyFilled(hull, each, 0.3 * one.volume)):
        assert levers(body(HULL.solid, two)) == pytest.approx(
            levers(body(HULL.solid, one)), abs=1e-5
        )


@quick
@given(boxes, boxes)
def test_boxes_that_overlap_are_counted_once(one, other):
    both = np.maximum(one, other)[:, 0], np.minimum(one, other)[:, 1]
    expected = 2 * 1.5 * 2 * 1.5 - np.prod((both[1] - both[0]).clip(0))
    volumes = [np.prod(np.diff(box)) for _, box in separated([one, other])]
    assert sum(volumes) == pytest.approx(expected)


@pytest.mark.parametrize("x", [0, 3, 5, 8])
def test_both_methods_give_one_floodable_length_on_a_curved_hull(x):
    upright = afloat(yacht(600), 12, (4.4, 0, 0.2)).floating
    arguments = [upright], [ANYWHERE], upright.hull.deck_edge.points - [0, 0, 0.076], x, 0.95
    by_trial = floodable_length_heeled(*arguments)
    assert floodable_length(*arguments) == pytest.approx(by_trial, abs=0.02)
