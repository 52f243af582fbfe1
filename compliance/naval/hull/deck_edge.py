"""The deck edge of a mesh: at each station, the outermost point that faces upwards."""

import numpy as np

from compliance.naval.hull.slices import Slicer
from compliance.naval.hull.surface import Surface
from compliance.naval.hull.topology import Flags, Floats, area_vectors

_STATIONS = 101
_EDGE_WIDTH = 0.02  # of the half-beam
# The top of a bulb, a rudder or a keel's wing is no deck. It lies within this share of the
# half-beam, and this share of the hull's depth under the lowest of the deck further out.
_APPENDAGE_REACH, _APPENDAGE_DROP = 0.5, 0.2


def stations_along(aft: float, forward: float, count: int) -> Floats:
    """Evenly spaced, with the ends just far enough in to cut the hull."""
    inset = 1e-6 * (forward - aft)
    return np.linspace(aft + inset, forward - inset, count)


class DeckEdge:
    """`stations` is indexed by station (aft first), side (port first) and axis, and may be empty.

    `points` adds the mesh's own corners along the edge, so that no dip between stations is lost.
    """

    def __init__(self, surface: Surface, slicer: Slicer, low: Floats, high: Floats) -> None:
        normals = area_vectors(surface.triangles)
        is_level = normals[:, 2] > 0.999 * np.hypot(normals[:, 0], normals[:, 1])
        self._is_deck, self._slicer = surface.is_lid | is_level, slicer
        self._along = stations_along(low[0], high[0], _STATIONS)
        self._middle, self._half_beam = (low[1] + high[1]) / 2, (high[1] - low[1]) / 2
        self._floor = -np.inf
        self.stations = self._at_stations()
        if len(wide := self.stations[~self._is_narrow(self.stations)]):
            lowest = wide[:, 2].min()
            self._floor = lowest - _APPENDAGE_DROP * (lowest - low[2])
            if (self.stations[:, :, 2] < self._floor).any():
                self.stations = self._at_stations()
        self.points = self.stations.reshape(-1, 3)
        if len(self.stations):
            self.points = np.concatenate([self.points, self._corners(surface)])

    def _is_narrow(self, points: Floats) -> Flags:
        narrow: Flags = np.abs(points[..., 1] - self._middle) < _APPENDAGE_REACH * self._half_beam
        return narrow

    def _without_appendages(self, points: Floats) -> Floats:
        return np.compress(~self._is_narrow(points) | (points[:, 2] >= self._floor), points, axis=0)

    def _at_stations(self) -> Floats:
        edge = []
        for x in self._along:
            section = self._slicer.at(x)
            points = section.points[self._is_deck[section.faces]].reshape(-1, 3)
            if len(points := self._without_appendages(points)):
                # Of two points equally far out, the lower is taken.
                outward = points[:, 1:2] * [-1, 1] - 1e-6 * points[:, 2:]
                edge.append(points[outward.argmax(axis=0)])
        return np.array(edge).reshape(-1, 2, 3)

    def _corners(self, surface: Surface) -> Floats:
        """The vertices where deck meets side, as far out as the stations on either hand."""
        border = np.intersect1d(surface.faces[self._is_deck], surface.faces[~self._is_deck])
        points = self._without_appendages(surface.vertices[border])
        along, sides = self.stations[:, 0, 0], self.stations[:, :, 1].T
        port, starboard = (np.interp(points[:, 0], along, side) for side in sides)
        inboard = np.minimum(points[:, 1] - port, starboard - points[:, 1])
        return np.compress(inboard <= _EDGE_WIDTH * self._half_beam, points, axis=0)
