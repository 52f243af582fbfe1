"""The deck edge of a mesh: at each station, the outermost point that faces upwards."""

import numpy as np

from compliance.naval.hull.slices import Slicer
from compliance.naval.hull.surface import Surface
from compliance.naval.hull.topology import Flags, Floats, area_vectors

_STATIONS = 101
# The top of a bulb, a rudder or a keel's wing is no deck. It lies within this share of the
# half-beam, and this share of the hull's depth under the lowest of the deck further out.
_APPENDAGE_REACH, _APPENDAGE_DROP = 0.5, 0.2


def stations_along(aft: float, forward: float, count: int) -> Floats:
    """Evenly spaced, with the ends just far enough in to cut the hull."""
    inset = 1e-6 * (forward - aft)
    return np.linspace(aft + inset, forward - inset, count)


def find_deck_edge(surface: Surface, slicer: Slicer, low: Floats, high: Floats) -> Floats:
    """Points indexed by station (aft first), side (port first) and axis. There may be none."""
    normals = area_vectors(surface.triangles)
    is_deck = surface.is_lid | (normals[:, 2] > 0.999 * np.hypot(normals[:, 0], normals[:, 1]))
    middle, half_beam = (low[1] + high[1]) / 2, (high[1] - low[1]) / 2

    def is_narrow(points: Floats) -> Flags:
        narrow: Flags = np.abs(points[..., 1] - middle) < _APPENDAGE_REACH * half_beam
        return narrow

    def edge_above(floor: float) -> Floats:
        edge = []
        for x in stations_along(low[0], high[0], _STATIONS):
            section = slicer.at(x)
            points = section.points[is_deck[section.faces]].reshape(-1, 3)
            points = points[~is_narrow(points) | (points[:, 2] >= floor)]
            if len(points):
                # Of two points equally far out, the lower is taken.
                outward = points[:, 1:2] * [-1, 1] - 1e-6 * points[:, 2:]
                edge.append(points[outward.argmax(axis=0)])
        return np.array(edge).reshape(-1, 2, 3)

    edge = edge_above(-np.inf)
    if is_narrow(edge).all():
        return edge
    lowest = edge[~is_narrow(edge)][:, 2].min()
    floor = lowest - _APPENDAGE_DROP * (lowest - low[2])
    return edge_above(floor) if (edge[:, :, 2] < floor).any() else edge
