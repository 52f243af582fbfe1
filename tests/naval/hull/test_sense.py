"""A hull that lies wrongly is noticed, and the axes that are offered put it right."""

import itertools
import re

import numpy as np
import pytest
from hull_shapes import box, prism, wigley, without, yacht

from compliance.functions.hull_model import HullModel, build_hull
from compliance.naval.hull.shape import Hull
from compliance.vessel.reading.meshes import HullFile

YACHT = yacht(1200)
VEE = prism([(0, 0), (1.1, 0.35), (1.4, 1.6), (-1.4, 1.6), (-1.1, 0.35)])
RIGGED = np.concatenate(
    [YACHT, box(1.5, 0.15, 1.6, 4, z=-1.5), box(3, 1.6, 0.9, 3.5, z=1.3), box(0.8, 0.05, 1.5, -0.7)]
)
UPRIGHT = {
    "box": box(),
    "square pontoon": box(10, 11, 1.5),
    "barge with a house": np.concatenate([box(), box(3, 2, 2.5, 1, z=1.9)]),
    "open box": without(box(), 2, 2),
    "double-ender": wigley(21, 7),
    "yacht": YACHT,
    "with keel, cabin and rudder": RIGGED,
    "catamaran": np.concatenate([YACHT * [1, 0.4, 1] + [0, y, 0] for y in (-2.5, 2.5)]),
    "proa": np.concatenate([YACHT * [1, 0.4, 1], YACHT * [0.6, 0.2, 0.5] + [2, 3, 0]]),
}


def misplacement(triangles):
    return HullModel(Hull(triangles), "").misplacement


@pytest.mark.parametrize("name", UPRIGHT)
def test_an_upright_hull_is_let_be(name):
    assert misplacement(UPRIGHT[name]) == ""


@pytest.mark.parametrize("name", ["yacht", "with keel, cabin and rudder"])
@pytest.mark.parametrize("order", list(itertools.permutations(range(3))), ids=str)
@pytest.mark.parametrize("signs", [(1, 1, -1), (-1, 1, 1)], ids=str)
def test_the_offered_axes_put_it_right(name, order, signs):
    drawn = (UPRIGHT[name] * signs)[:, :, order]
    axes = re.search(r"axes: (.*?)`", misplacement(drawn))[1]
    hull, right = build_hull(HullFile(drawn, ""), axes=axes), UPRIGHT[name].reshape(-1, 3)
    assert [*hull.low, *hull.high] == pytest.approx([*right.min(axis=0), *right.max(axis=0)])


@pytest.mark.parametrize(
    ("triangles", "fault"),
    [
        (VEE * [1, 1, -1], "is upside down"),
        (without(box(), 2, 0), "is upside down"),
        (VEE[:, :, [0, 2, 1]], "lies on its side"),
        (without(box(), 2, 2)[:, :, [0, 2, 1]], "lies on its side"),
        (UPRIGHT["catamaran"] * [-1, 1, 1], "has its pointed end aft"),
    ],
)
def test_the_fault_is_named(triangles, fault):
    assert misplacement(triangles).startswith(fault)
