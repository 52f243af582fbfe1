"""Which offsets make up each station, and in which order. Where that is in doubt, it is refused."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from manifold3d import CrossSection

from compliance.naval.hull.errors import ShapeError
from compliance.naval.hull.topology import Floats

# Shares of a station's height, or of its area.
_SLIGHT_FALL, _MOST_OF_IT, _SLIGHT_CROSSING = 0.1, 0.75, 0.005
_SCATTER = 0.005  # of the hull's length: how far apart in x the points of one station may lie
_IN_ORDER = "list the points station by station, each in order from keel to sheer"


def stations_by_x(points: Floats) -> list[Floats]:
    """Each x is a station, and its points are in the order given."""
    points = points[np.argsort(points[:, 0], kind="stable")]
    return [_from_keel(station) for station in _chunks(points)]


def stations_as_labelled(points: Floats, labels: Sequence[int]) -> list[Floats]:
    stations = np.split(points, np.flatnonzero(np.diff(labels)) + 1)
    return _along_the_hull([_from_keel(station) for station in stations])


def stations_of(points: Floats, lines: Sequence[str] = ()) -> list[Floats]:
    """From aft to forward. An end may be raked. `lines` names the line that each point is on."""
    stations = _across_lines(points, lines) if lines else None
    if stations is None:
        chunks, by_x = _chunks(points), stations_by_x(points)
        is_line_by_line = len(by_x) < len(chunks) > _MOST_OF_IT * len(points)
        stations = by_x if is_line_by_line else _with_raked_ends(chunks)
    stations = _along_the_hull(stations)
    for station in stations:
        _require_in_order(station)
    for end, beside in ((0, 1), (-1, -2)) if len(stations) > 1 else ():
        if (
            _is_a_point(stations[end])
            and stations[end][0, 1] > 0
            and not _is_a_point(stations[beside])
        ):
            raise _alone(stations[end])
    for station in stations[1:-1]:
        if len(station) == 1:
            raise _alone(station)
    return stations


def in_order_round(section: Floats) -> Floats:
    """The points of named lines, from keel to sheer as the middle of the deck sees them."""
    y, z = section[:, 1], section[:, 2]
    top = z[y > 0].max(initial=z.min())
    ordered: Floats = section[np.lexsort((z, -y * (z >= top), np.arctan2(y, top - z).round(9)))]
    heights = ordered[:, 2]
    if (np.maximum.accumulate(heights) - heights).max() > _SLIGHT_FALL * np.ptp(z):
        raise ShapeError(
            f"the order of the lines round the station at x = {section[0, 0]:g} m cannot be told "
            f"from their heights; {_IN_ORDER}"
        )
    return ordered


def _alone(station: Floats) -> ShapeError:
    return ShapeError(
        f"the point at x = {station[0, 0]:g} m would be a station on its own; {_IN_ORDER}. Only "
        "those of the first and last may differ in x"
    )


def _chunks(points: Floats) -> list[Floats]:
    return np.split(points, np.flatnonzero(np.diff(points[:, 0])) + 1)


def _from_keel(section: Floats) -> Floats:
    return section[::-1] if section[0, 2] > section[-1, 2] else section


def _is_a_point(section: Floats) -> bool:
    return bool((section == section[0]).all())


def _across_lines(points: Floats, lines: Sequence[str]) -> list[Floats] | None:
    """The nth point of each line is on the nth station, or else each x is a station."""
    members: dict[str, list[int]] = {}
    for index, name in enumerate(lines):
        members.setdefault(name, []).append(index)
    if len(members) < 2:
        return None
    if len({len(each) for each in members.values()}) == 1:
        along = (points[each] for each in members.values())
        stations = list(np.stack([line[np.argsort(line[:, 0])] for line in along], axis=1))
    elif min(map(len, stations := stations_by_x(points))) == 1:
        return None
    # The order of the file stands wherever it makes sense.
    return [in_order_round(s) if _disorder(_from_keel(s)) else _from_keel(s) for s in stations]


def _with_raked_ends(chunks: list[Floats]) -> list[Floats]:
    """A station goes on, whatever its x, for as long as its points rise."""
    rise = sum(chunk[-1, 2] - chunk[0, 2] for chunk in chunks)
    if rise < 0 or (rise == 0 and chunks[0][0, 2] > chunks[min(1, len(chunks) - 1)][0, 2]):
        chunks = [chunk[::-1] for chunk in chunks[::-1]]
    for index in range(len(chunks) - 1):  # a stem may rise from the foot of the last station
        chunk, after = chunks[index : index + 2]
        if len(chunk) > 3 and len(after) == 1 and (chunk[0] == chunk[-1]).all():
            chunks[index : index + 2] = chunk[:-1], np.vstack([chunk[-1:], after])
    runs = [[chunks[0]]]
    for before, chunk in pairwise(chunks):
        goes_on = before[0, 2] <= before[-1, 2] <= chunk[0, 2] <= chunk[-1, 2]
        runs += [] if goes_on else [[]]
        runs[-1].append(chunk)
    runs = _with_tips_apart(runs)
    length = np.ptp([chunk[0, 0] for chunk in chunks])
    stations = sorted((np.vstack(run) for run in runs), key=lambda station: station[:, 0].mean())
    for index, station in enumerate(stations):
        if (spread := np.ptp(station[:, 0])) and len(stations) > 1:
            beside = stations[1 if index == 0 else index - 1]
            is_end = index in (0, len(stations) - 1)
            if spread > _SCATTER * length and not (is_end and _reaches_as_high(station, beside)):
                raise _alone(min(_chunks(station), key=len))
    merged = [[stations[0]]]
    for before, station in pairwise(stations):  # the points of one x may come in several lots
        is_same = not np.ptp(np.concatenate([before[:, 0], station[:, 0]]))
        merged += [] if is_same else [[]]
        merged[-1].append(station)
    return [_from_keel(np.vstack(lots)) for lots in merged]


def _with_tips_apart(runs: list[list[Floats]]) -> list[list[Floats]]:
    """A pointed end is one point on the centreline, next to a station that is whole without it."""
    for end, inward in ((-1, -1), (0, 1)):
        run = runs[end][::inward]
        if len(run) != 2 or not _is_a_point(run[0]) or run[0][0, 1] or not run[1][:, 1].any():
            continue
        beside = np.vstack(runs[end + inward]) if len(runs) > 1 else run[1]
        starts_alike = not run[1][0, 1] or beside[0, 1]
        if len(run[1]) > 1 and starts_alike and _reaches_as_high(run[1], beside):
            runs = [*runs[:-1], run[1:], run[:1]] if end else [run[:1], run[1:], *runs[1:]]
    return runs


def _reaches_as_high(section: Floats, other: Floats) -> bool:
    return bool(section[:, 2].max() >= other[:, 2].min() + _MOST_OF_IT * np.ptp(other[:, 2]))


def _along_the_hull(stations: list[Floats]) -> list[Floats]:
    stations = sorted(stations, key=lambda station: station[:, 0].mean())
    for aft, forward in pairwise(stations):
        # Raked stations are joined point for point, so those of a pair must not change places.
        gaps = (
            forward[:, 0] - aft[:, 0]
            if len(aft) == len(forward)
            else forward[:, 0].min() - aft[:, 0]
        )
        if gaps.min() < 0 or not (forward[:, 0].max() > aft[:, 0].min()):
            raise ShapeError(
                f"two stations meet or cross near x = {forward[0, 0]:g} m; {_IN_ORDER}"
            )
    return stations


def _require_in_order(section: Floats) -> None:
    if fault := _disorder(section):
        raise ShapeError(
            f"the order of the points at x = {section[0, 0]:g} m is in doubt, as their outline "
            f"{fault}; {_IN_ORDER}"
        )


def _disorder(section: Floats) -> str | None:
    """A section may fall as well as rise, under a tunnel or into a cockpit."""
    y, z = section[:, 1], section[:, 2]
    outline = np.vstack([[0, z[0]], section[:, 1:], [0, z[-1]]])
    across, up = np.diff(outline, axis=0)[np.diff(outline, axis=0).any(axis=1)].T
    is_retraced = (up[1:] == 0) & (up[:-1] == 0) & (across[1:] * across[:-1] < 0)
    if (
        np.ptp(z)
        and (np.minimum(abs(across[1:]), abs(across[:-1])) > y.max() / 4)[is_retraced].any()
    ):
        return "doubles back"
    if (up >= 0).all() or not y.any():
        return None
    area = (
        outline[:, 0] * np.roll(outline[:, 1], -1) - np.roll(outline[:, 0], -1) * outline[:, 1]
    ).sum() / 2
    covered = sum(CrossSection([each.copy()]).area() for each in (outline, outline[::-1]))
    if covered - abs(area) > _SLIGHT_CROSSING * covered:
        return "crosses itself"
    broad = np.flatnonzero(y)
    steps = np.arange(broad[0], broad[-1])
    falls = steps[z[steps] - z[steps + 1] > _SLIGHT_FALL * np.ptp(z)]
    if (y[falls + 1] == 0).any():
        return "goes back to the keel"
    risen, farthest = z - np.minimum.accumulate(z), np.maximum.accumulate(y[::-1])[::-1]
    if ((risen[falls] > 0) & (y[falls + 1] < y[falls]) & (farthest[falls + 1] > y[falls])).any():
        return "doubles back"
    return None
