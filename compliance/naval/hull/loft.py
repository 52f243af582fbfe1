"""Triangles from a table of offsets, with straight lines between the points."""

from itertools import pairwise

import numpy as np

from compliance.naval.hull.errors import ShapeError
from compliance.naval.hull.topology import Floats


def loft(sections: list[Floats], *, decked: bool) -> Floats:
    """The starboard half, from stations of x, half-breadth and z, each in order from its keel."""
    if len(sections) < 2:
        raise ShapeError("offsets need at least two stations")
    strips = [_strip(*_matched(aft, forward), decked) for aft, forward in pairwise(sections)]
    return np.concatenate([_end(sections[0]), *strips, _end(sections[-1])[:, ::-1]])


def loft_outlines(sections: list[Floats]) -> Floats:
    """A closed body, from stations that each go all the way round it."""
    # A station of one point, as at a stem, is an outline that starts and ends there.
    closed = [
        s if len(s) > 1 and (s[0] == s[-1]).all() else np.vstack([s, s[:1]]) for s in sections
    ]
    panels = [_panels(*_matched(aft, forward)) for aft, forward in pairwise(closed)]
    return np.concatenate([_cap(closed[0]), *panels, _cap(closed[-1])[:, ::-1]])


def _cap(outline: Floats) -> Floats:
    """A fan, whose overlaps cancel where the outline is not convex."""
    centre = np.broadcast_to(outline[:-1].mean(axis=0), outline[1:].shape)
    return np.stack([centre, outline[1:], outline[:-1]], axis=1)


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
    aft, forward = (
        np.vstack([_on_centreline(each[:1]), each, _on_centreline(each[-1:][: int(decked)])])
        for each in (aft, forward)
    )
    return _panels(aft, forward)


def _panels(aft: Floats, forward: Floats) -> Floats:
    """Four triangles round the middle of each: a diagonal would favour one twist."""
    corners = np.stack([aft[:-1], aft[1:], forward[1:], forward[:-1]], axis=1)
    middles = np.broadcast_to(corners.mean(axis=1, keepdims=True), corners.shape)
    fans = np.stack([corners, np.roll(corners, -1, axis=1), middles], axis=2)
    # A panel that has shrunk to a line would leave slivers that join nothing.
    is_line = (corners[:, 0] == corners[:, 1]).all(1) & (corners[:, 2] == corners[:, 3]).all(1)
    return np.compress(~is_line, fans, axis=0).reshape(-1, 3, 3)


def _end(section: Floats) -> Floats:
    """The end of the hull, as level strips from the centreline out; it faces aft."""
    inner = _on_centreline(section)
    lower = np.stack([inner[:-1], section[1:], section[:-1]], axis=1)
    upper = np.stack([inner[:-1], inner[1:], section[1:]], axis=1)
    return np.concatenate([lower, upper])
