"""Plots as SVG: of levers against heel, unless a plot names other axes."""

import math
from collections.abc import Iterator, Sequence
from itertools import cycle, pairwise

from compliance.engine.result import Plot, PlotLine
from compliance.reports.figures import svg
from compliance.reports.figures.drawings import drawing_svg
from compliance.reports.figures.svg import GRID, INK, MUTED, Key, Position, Scale
from compliance.reports.wording.digits import number, with_unit
from compliance.reports.wording.printable import shortened

__all__ = ["drawing_svg", "plot_svg"]

_LEFT, _RIGHT_MARGIN, _TOP, _BOTTOM = 50, 12, 30, 206
# Dashes as well as colours tell the lines apart, for a report that is printed in grey.
_GZ_STYLE = ("#12395b", "none")
_ARM_STYLES = (("#b4451a", "7 4"), ("#6a3d9a", "10 3 2 3"), ("#1c7a54", "2 3"), (MUTED, "14 4"))
_AREA_FILLS = ("#e8a33d", "#3f8fd0", "#4fae7b", "#a57fd0")

Box = tuple[float, float, float, float]  # left, top, right, bottom


def plot_svg(plot: Plot, width: int = svg.WIDTH) -> str:
    """Text keeps its size at a smaller `width`, and there are fewer ticks."""
    x, y, axes = _axes(plot, width - _RIGHT_MARGIN)

    def placed(line: PlotLine) -> list[Position]:
        return [(x(angle), y(lever)) for angle, lever in line["points"]]

    shading, lines, labels, curve_keys, area_keys = [], [], [], [], []
    taken: list[Box] = []
    marks_at = [x(mark["angle"]) for mark in plot["angles"]]
    for area, fill in zip(plot["areas"], cycle(_AREA_FILLS)):
        shading.append(svg.polygon(placed(area), fill, fill_opacity=0.32))
        swatch = svg.polygon([(0, -5), (22, -5), (22, 5), (0, 5)], fill, fill_opacity=0.32)
        area_keys.append(Key(swatch, area["label"]))
        if spot := _room_inside(placed(area), svg.text_width(area["label"]), taken, marks_at):
            labels.append(svg.text(spot[0], spot[1] + 4, area["label"], font_weight="bold"))
    for index, curve in enumerate(plot["curves"]):
        stroke, dashes = _ARM_STYLES[(index - 1) % len(_ARM_STYLES)] if index else _GZ_STYLE
        style: dict[str, str | float] = {
            "stroke_width": 1.5 if index else 2,
            "stroke_dasharray": dashes,
        }
        lines.append(svg.line(placed(curve), stroke, stroke_linejoin="round", **style))
        curve_keys.append(Key(svg.line([(0, 0), (22, 0)], stroke, **style), curve["label"]))
    marks, mark_keys = _angle_marks(plot, x, y)
    title = plot["title"] + (f" ({plot['subject']})" if plot["subject"] else "")
    parts = [*axes, *shading, *lines, *marks, *labels]
    return svg.figure(title, parts, _BOTTOM + 36, [*curve_keys, *area_keys, *mark_keys], width)


def _said(plot: Plot, key: str) -> str:
    return str(plot.get(key) or "")


def _abscissa_unit(plot: Plot) -> str:
    return _said(plot, "x_unit") or ("" if _said(plot, "x_title") else "deg")


def _is_of_heel(plot: Plot) -> bool:
    return _abscissa_unit(plot) == "deg"


def _axes(plot: Plot, right: int) -> tuple[Scale, Scale, list[str]]:
    points = [point for line in (*plot["curves"], *plot["areas"]) for point in line["points"]]
    angles = [0.0, 1.0, *(p[0] for p in points), *(mark["angle"] for mark in plot["angles"])]
    levers = [0.0, 1e-3, *(point[1] for point in points)]
    span = max(angles) - min(angles)
    angle_step = svg.round_step(span, most := max(2, right // 60))
    if _is_of_heel(plot) and angle_step == 50 and span <= 30 * most:
        angle_step = 30
    lever_step = svg.round_step(max(levers) - min(levers), 7)
    x = Scale(min(angles), max(angles), _LEFT, right)
    # A curve that only just dips under zero gets a sliver of room, not a whole step.
    low = max(lever_step * math.floor(min(levers) / lever_step), min(levers) - lever_step / 4)
    y = Scale(low, lever_step * math.ceil(max(levers) / lever_step + 0.05), _BOTTOM, _TOP)
    across, up = svg.ticks(x.low, x.high, angle_step), svg.ticks(y.low, y.high, lever_step)
    rules: list[tuple[float, tuple[Position, Position]]]
    rules = [(each, ((x(each), _TOP), (x(each), _BOTTOM))) for each in across]
    rules += [(each, ((_LEFT, y(each)), (right, y(each)))) for each in up]
    parts = [
        svg.lines((ends for at, ends in rules if at), GRID),
        svg.lines((ends for at, ends in rules if not at), MUTED),
        *(svg.text(x(each), _BOTTOM + 14, number(each), fill=MUTED) for each in across),
        *(svg.text(_LEFT - 6, y(each) + 4, number(each), "end", fill=MUTED) for each in up),
    ]
    frame = [(_LEFT, _TOP), (right, _TOP), (right, _BOTTOM), (_LEFT, _BOTTOM)]
    upright = f"translate(11 {(_TOP + _BOTTOM) / 2:g}) rotate(-90)"
    ordinate = _said(plot, "y_title") or ("Lever" if plot["unit"] in ("m", "") else "Ordinate")
    unit = "degrees" if _is_of_heel(plot) else _abscissa_unit(plot)
    abscissa = (_said(plot, "x_title") or "Heel") + (f" ({unit})" if unit else "")
    ordinate += f" ({plot['unit']})" if plot["unit"] else ""
    parts += [
        svg.polygon(frame, "none", stroke=MUTED, stroke_width=0.6),
        svg.text((_LEFT + right) / 2, _BOTTOM + 29, abscissa, fill=MUTED),
        svg.element("g", svg.text(0, 0, ordinate, fill=MUTED), transform=upright),
    ]
    return x, y, parts


def _angle_marks(plot: Plot, x: Scale, y: Scale) -> tuple[list[str], list[Key]]:
    """Labels stand in one row above the plot; if they cannot fit, numbers there refer to a key."""
    marks = sorted(plot["angles"], key=lambda mark: mark["angle"])
    places = (with_unit(f"{round(x['angle'], 1) + 0:g}", _abscissa_unit(plot)) for x in marks)
    labels = [f"{shortened(x['label'], 32)} = {at}" for x, at in zip(marks, places, strict=True)]
    keys, across = [], x.end + _RIGHT_MARGIN
    if sum(svg.text_width(label) + 10 for label in labels) > across:
        keys = [Key(svg.text(22, 4, f"{n}:", "end"), each) for n, each in enumerate(labels, 1)]
        labels = [str(n) for n in range(1, len(marks) + 1)]
    widths = [svg.text_width(label) + 10 for label in labels]
    centres = svg.spread([x(mark["angle"]) for mark in marks], widths, 0, across)
    gz = [(angle, lever) for curve in plot["curves"][:1] for angle, lever in curve["points"]]
    parts = []
    for mark, label, centre in zip(marks, labels, centres, strict=True):
        at = x(mark["angle"])
        parts += [
            svg.line([(at, _BOTTOM), (at, _TOP)], INK, stroke_width=0.7, stroke_dasharray="3 2"),
            svg.line([(at, _TOP), (centre, _TOP - 12)], INK, stroke_width=0.7),
            svg.text(centre, _TOP - 16, label),
        ]
        for lever in list(_crossings(gz, mark["angle"]))[:1]:
            parts.append(svg.element("circle", cx=at, cy=y(lever), r=2.8, fill="#fff", stroke=INK))
    return parts, keys


def _crossings(points: Sequence[Position], x: float) -> Iterator[float]:
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 != x1 and min(x0, x1) <= x <= max(x0, x1):
            yield y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def _room_inside(
    outline: list[Position], width: float, taken: list[Box], marks_at: list[float]
) -> Position | None:
    """The roomiest place for an area's label that is clear of other labels. Adds it to `taken`."""
    if not outline:
        return None
    closed, best = [*outline, outline[0]], None
    left, right = min(x for x, _ in outline), max(x for x, _ in outline)
    for step in range(1, 20):
        x = left + (right - left) * step / 20
        cuts = [list(_crossings(closed, edge)) for edge in (x - width / 2, x, x + width / 2)]
        if not all(cuts) or any(abs(x - at) < width / 2 + 2 for at in marks_at):
            continue
        top, bottom = max(map(min, cuts)), min(map(max, cuts))
        middle = (top + bottom) / 2
        box = (x - width / 2, middle - 7, x + width / 2, middle + 7)
        room = min(bottom - top, 2 * min(x - left, right - x))
        is_clear = bottom - top >= svg.FONT_SIZE and not any(_overlap(box, b) for b in taken)
        if is_clear and (best is None or room > best[0]):
            best = (room, (x, middle), box)
    if best is None:
        return None
    taken.append(best[2])
    return best[1]


def _overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]
