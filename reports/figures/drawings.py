"""Views of the hull as SVG, at one scale both ways."""

from compliance.engine.result import Drawing, DrawingLine
from compliance.reports.figures import svg
from compliance.reports.figures.svg import GRID, INK, MUTED, Key, Scale
from compliance.reports.wording.digits import number

_LEFT, _RIGHT_MARGIN, _TOP, _TALLEST = 50, 12, 30, 270
_MOST_NUMBERED = 24
_OPENING, _FLOODED = "#b4451a", "#a9d3f0"
_STYLES: dict[str, tuple[str, str, dict[str, str | float]]] = {
    "section": ("Sections", "#5f7f9c", {"stroke_width": 0.8}),
    "hull": ("Hull", "#12395b", {"stroke_width": 1.6, "stroke_linejoin": "round"}),
    "waterline": ("Waterline", "#1f83c9", {"stroke_width": 1.2, "stroke_dasharray": "8 3"}),
    "compartment": ("Compartments", MUTED, {"stroke_width": 1, "stroke_linejoin": "round"}),
    "limit": ("Limit", _OPENING, {"stroke_width": 1.8, "stroke_linejoin": "round"}),
}


def drawing_svg(drawing: Drawing, width: int = svg.WIDTH) -> str:
    lines = [line for line in drawing["lines"] if line["points"]]
    x, y = _scales(lines, width - _RIGHT_MARGIN)
    parts, keys = _grid(x, y), []
    if flooded := [line for line in lines if line["role"] == "flooded"]:
        shapes = ([(x(a), y(b)) for a, b in line["points"]] for line in flooded)
        parts += [svg.polygon(shape, _FLOODED, stroke=MUTED, stroke_width=0.8) for shape in shapes]
        swatch = svg.polygon([(0, -5), (22, -5), (22, 5), (0, 5)], _FLOODED)
        keys.append(Key(swatch, flooded[0]["label"]))
    for role, (name, stroke, style) in _STYLES.items():
        chosen = [line for line in lines if line["role"] == role]
        for line in chosen:
            parts.append(svg.line([(x(a), y(b)) for a, b in line["points"]], stroke, **style))
        if chosen:
            is_one_label = len({line["label"] for line in chosen}) == 1
            label = chosen[0]["label"] if role != "hull" and is_one_label else name
            keys.append(Key(svg.line([(0, 0), (22, 0)], stroke, **style), label or name))
    marks, opening_keys = _openings([line for line in lines if line["role"] == "opening"], x, y)
    return svg.figure(
        drawing["title"], parts + marks, y.start + 22, keys + opening_keys, across=width
    )


def _scales(lines: list[DrawingLine], end: float) -> tuple[Scale, Scale]:
    points = [point for line in lines for point in line["points"]] or [[0.0, 0.0]]
    across, up = [point[0] for point in points], [point[1] for point in points]
    border = 0.03 * max(max(across) - min(across), max(up) - min(up), 0.1)
    left, right = min(across) - border, max(across) + border
    low, high = min(up) - border, max(up) + border
    per_metre = min((end - _LEFT) / (right - left), _TALLEST / (high - low))
    spare = ((end - _LEFT) / per_metre - (right - left)) / 2
    return (
        Scale(left - spare, right + spare, _LEFT, end),
        Scale(low, high, _TOP + (high - low) * per_metre, _TOP),
    )


def _grid(x: Scale, y: Scale) -> list[str]:
    step, parts = svg.round_step(x.high - x.low, round((x.end - x.start) / 34)), []
    for value in svg.ticks(x.low, x.high, step):
        parts.append(svg.line([(x(value), y.end), (x(value), y.start)], GRID))
        parts.append(svg.text(x(value), y.start + 14, number(value), fill=MUTED))
    for value in svg.ticks(y.low, y.high, step):
        parts.append(svg.line([(_LEFT, y(value)), (x.end, y(value))], GRID))
        parts.append(svg.text(_LEFT - 6, y(value) + 4, number(value), "end", fill=MUTED))
    frame = [(_LEFT, y.end), (x.end, y.end), (x.end, y.start), (_LEFT, y.start)]
    parts.append(svg.polygon(frame, "none", stroke=MUTED, stroke_width=0.6))
    return [*parts, svg.text(0, y.start + 14, "metres", "start", fill=MUTED)]


def _openings(openings: list[DrawingLine], x: Scale, y: Scale) -> tuple[list[str], list[Key]]:
    """Every opening is marked. The first are numbered, in a row above the drawing, and keyed."""
    spots = [(x(line["points"][0][0]), y(line["points"][0][1])) for line in openings]
    numbered = sorted((spot, n) for n, spot in enumerate(spots[:_MOST_NUMBERED], 1))
    centres = svg.spread([spot[0] for spot, _ in numbered], [20] * len(numbered), _LEFT, x.end)
    parts = []
    for (spot, n), centre in zip(numbered, centres, strict=True):
        leader = [spot, (spot[0], _TOP), (centre, _TOP - 12)]
        parts += [svg.line(leader, _OPENING, stroke_width=0.6), svg.text(centre, _TOP - 16, str(n))]
    parts += [_dot(*spot) for spot in spots]
    keys = [
        Key(_dot(4, 0) + svg.text(24, 4, str(n), "end", font_weight="bold"), line["label"])
        for n, line in enumerate(openings[:_MOST_NUMBERED], 1)
    ]
    if rest := len(openings) - len(keys):
        keys.append(Key(_dot(4, 0), f"{rest} more openings, not numbered"))
    return parts, keys


def _dot(x: float, y: float) -> str:
    return svg.element("circle", cx=x, cy=y, r=3, fill=_OPENING, stroke=INK, stroke_width=0.5)
