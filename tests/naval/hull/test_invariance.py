"""The result depends on the shape alone, and not on how a file happens to hold it."""

import numpy as np
import pytest
from hull_shapes import box, geometry, subdivided, text_stl, without, yacht
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.functions import hull as f

HULLS = {
    "yacht": yacht(150),
    "with a keel": np.concatenate([yacht(150), box(1.5, 0.2, 1.7, x=4, z=-1.4)]),
    "open": without(box(), 2, 2),
}
hulls = st.sampled_from(sorted(HULLS)).map(HULLS.get)
seeds = st.integers(0, 2**32).map(np.random.default_rng)
centres = st.tuples(st.floats(4.2, 4.9), st.floats(-0.1, 0.1), st.floats(0.2, 0.9)).map(np.array)
few = settings(max_examples=8)


def measured(triangles, centre, **options):
    model = f.hull_model(geometry(text_stl(triangles), **options))
    state = f.afloat(model, 7000.0, *centre, 1025.0)
    levers = state.floating.sweep(np.arange(0.0, 181, 10)).positions.levers
    upright = [f.hydrostatics(state)[key] for key in ("gm", "trim", "length_waterline")]
    others = [*f.windage(state).values(), *f.freeboards(state).values(), f.canoe_draught(state)]
    return [*levers, *upright, *others]


def same_as(triangles, centre):
    return pytest.approx(measured(triangles, centre), abs=1e-5)


@few
@given(hulls, centres, seeds)
def test_order_and_winding_of_faces(hull, centre, random):
    shuffled = random.permuted(np.tile(range(3), (len(hull), 1)), axis=1)
    mixed = np.take_along_axis(random.permutation(hull), shuffled[:, :, None], axis=1)
    assert measured(mixed, centre) == same_as(hull, centre)


@few
@given(hulls, centres, seeds, st.sampled_from([0.3, 1.0]))
def test_subdivision_of_some_faces_or_of_all(hull, centre, random, share):
    chosen = random.random(len(hull)) < share
    finer = np.concatenate([subdivided(hull[chosen]), hull[~chosen]])
    assert measured(finer, centre) == same_as(hull, centre)


@few
@given(
    hulls, centres, st.sampled_from([("mm", 1e-3), ("cm", 0.01), ("ft", 0.3048), ("in", 0.0254)])
)
def test_units(hull, centre, unit):
    assert measured(hull / unit[1], centre, units=unit[0]) == same_as(hull, centre)


@few
@given(hulls, centres, st.tuples(*[st.floats(-300, 300)] * 3).map(np.array))
def test_translation(hull, centre, shift):
    expected = same_as(hull, centre)
    assert measured(hull + shift, centre + shift) == expected
    assert measured(hull + shift, centre, shift=dict(zip("xyz", -shift, strict=True))) == expected


@few
@given(hulls, centres, st.permutations(range(3)), st.tuples(*[st.booleans()] * 3))
def test_axes(hull, centre, order, backwards):
    words = [("forward", "aft"), ("starboard", "port"), ("up", "down")]
    axes = ",".join(words[axis][back] for axis, back in zip(order, backwards, strict=True))
    turned = hull[:, :, order] * np.where(backwards, -1, 1)
    assert measured(turned, centre, axes=axes) == same_as(hull, centre)
