"""Triangles from a table of offsets, with straight lines between the points."""

from itertools import pairwise

import numpy as np

from compliance.naval.hull.errors import ShapeError
from compliance.naval.hull.topology import Floats


def loft(points: Floats, *, decked: bool) -> Floats:
    """The starboard half, from rows of x, half-breadth and z in order round each station."""
    points = points[np.argsort(points[:, 0], kind="stable")]
    stations = np.split(points, np.flatnonzero(np.diff(points[:, 0])) + 1)
    if len(stations) < 2:
        raise ShapeError("offsets need at least two stations")
    sections = [_from_keel(station) for station in stations]
    strips = [_strip(*_matched(aft, forward), decked) for aft, forward in pairwise(sections)]
    return np.concatenate([_end(sections[0]), *strips, _end(sections[-1])[:, ::-1]])


def _from_keel(section: Floats) -> Floats:
    return section[::-1] if section[0, 2] > section[-1, 2] else section


def _on_centreline(points: Floats) -> Floats:
    return points * [1.0, 0.0, 1.0]


def _matched(aft: Floats, forward: Floats) -> tuple[Floats, Floats]:
    """Sections with as many points are joined point for point; others by their share of girth."""
    if len(aft) == len(forward):
        return aft, forward
    girths = [_girth_shares(aft), _girth_shares(forward)]
    shares = np.union1d(*girths)
    first, second = (
        np.column_stack([np.interp(shares, girth, along) for along in section.T])
        for section, girth in zip((aft, forward), girths, strict=True)
    )
    return first, second


def _girth_shares(section: Floats) -> Floats:
    girth = np.append(0, np.linalg.norm(np.diff(section, axis=0), axis=1).cumsum())
    if not girth[-1]:
        return np.linspace(0, 1, len(section))
    shares: Floats = girth / girth[-1]
    return shares


def _strip(aft: Floats, forward: Floats, decked: bool) -> Floats:
    """Four triangles round the middle of each panel: a diagonal would favour one twist."""
    aft, forward = (
        np.vstack([_on_centreline(each[:1]), each, _on_centreline(each[-1:][: int(decked)])])
        for each in (aft, forward)
    )
    corners = np.stack([aft[:-1], aft[1:], forward[1:], forward[:-1]], axis=1)
    middles = np.broadcast_to(corners.mean(axis=1, keepdims=True), corners.shape)
    fans = np.stack([corners, np.roll(corners, -1, axis=1), middles], axis=2)
    # A panel that has shrunk to a line would leave slivers that join nothing.
    is_line = (corners[:, 0] == corners[:, 1]).all(1) & (corners[:, 2] == corners[:, 3]).all(1)
    return np.compress(~is_line, fans, axis=0).reshape(-1, 3, 3)


def _end(section: Floats) -> Floats:
    """The flat end of the hull, as level strips from the centreline out; it faces aft."""
    inner = _on_centreline(section)
    lower = np.stack([inner[:-1], section[1:], section[:-1]], axis=1)
    upper = np.stack([inner[:-1], inner[1:], section[1:]], axis=1)
    return np.concatenate([lower, upper])
