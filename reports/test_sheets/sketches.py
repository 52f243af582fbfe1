"""Where the test weights go, on the boat seen from above. The outline is only a sketch."""

import math

from compliance.reports.figures import svg
from compliance.reports.test_sheets import Sheet, in_words, procedures

_LEFT, _LENGTH, _MIDDLE, _HALF_BEAM = 110, 460, 84, 52
_WEIGHT, _MOST_DRAWN = "#12395b", 10
_TEXT_SIZE = 13


def _half_breadth(along: float) -> float:
    """`along` runs from 0 at the stern to 1 at the bow."""
    return _HALF_BEAM * (1 - math.pow(max(0.0, (along - 0.55) / 0.45), 2.6))


def _place(along: float, side: int, inset: float = 0) -> svg.Position:
    return _LEFT + along * _LENGTH, _MIDDLE + side * (_half_breadth(along) - inset)


def _label(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return svg.text(x, y, words, anchor, font_size=_TEXT_SIZE)


def _boat() -> list[str]:
    stations = [index / 40 for index in range(41)]
    edge = [_place(at, -1) for at in stations] + [_place(at, 1) for at in reversed(stations)]
    ends = [(_LEFT, _MIDDLE), (_LEFT + _LENGTH, _MIDDLE)]
    return [
        svg.polygon(edge, "#f3f5f8", stroke=svg.INK),
        svg.line(ends, svg.MUTED, stroke_dasharray="8 4"),
        _label(_LEFT - 8, _MIDDLE + 4, "Stern", "end"),
        _label(_LEFT + _LENGTH + 8, _MIDDLE + 4, "Bow", "start"),
    ]


def _weight(at: svg.Position, fill: str = _WEIGHT) -> str:
    return svg.element("circle", cx=at[0], cy=at[1], r=8, fill=fill, stroke=_WEIGHT)


def _crew(sheet: Sheet) -> str:
    count = min(math.ceil(sheet.figures.given("/crew_limit") or 3), _MOST_DRAWN)
    each = in_words(sheet.figures.value("m_test_person"))
    parts = [
        *_boat(),
        *(_weight(_place(0.74 - 0.06 * n, -1, 14)) for n in range(count)),
        *(_weight(_place(0.1 + 0.06 * n, 1, 14), "#fff") for n in range(count)),
        _label(_LEFT + 0.6 * _LENGTH, 20, f"Grouped forward, to port: {each} at each place"),
        _label(_LEFT, 158, "Grouped aft, to starboard. Then swap the sides.", "start"),
    ]
    return svg.figure("Where the weights go", parts, 166)


def _gunwale(sheet: Sheet) -> str:
    if not any(part.runs for part in sheet.parts):
        return ""
    third = in_words(sheet.figures.value("third_of_length"))
    parts = [
        *_boat(),
        *(_weight(_place(at, side, -9)) for at in (1 / 3, 2 / 3) for side in (-1, 1)),
    ]
    for start in (_LEFT, _LEFT + 2 * _LENGTH / 3):
        end = start + _LENGTH / 3
        parts.append(svg.line([(start, 154), (start, 162), (end, 162), (end, 154)], svg.INK))
        parts.append(_label((start + end) / 2, 177, third))
    return svg.figure("The four places for the weight over the side", parts, 182)


def sketch_of(sheet: Sheet) -> str:
    name = procedures()[sheet.id].get("sketch")
    return {"crew": _crew, "gunwale": _gunwale}[name](sheet) if name else ""
