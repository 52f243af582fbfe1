"""The few SVG elements that figures need. Presentation attributes only: no style, script or id."""

import math
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from compliance.reports.wording.printable import printable, shortened
from compliance.reports.wording.widths import ems

WIDTH = 680
FONT_SIZE = 11
INK, MUTED, GRID = "#1b2733", "#5b6876", "#dfe4ea"
_FONTS = "'DejaVu Sans', 'Liberation Sans', Arial, sans-serif"
_LEGEND_ROW = 17
_SWATCH = 28

Position = tuple[float, float]


class Scale(NamedTuple):
    """Maps `low`..`high` of the data to `start`..`end` of the figure."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)


class Key(NamedTuple):
    """A legend's entry. `swatch` is drawn about y = 0, from x = 0 to 22."""

    swatch: str
    label: str


def element(name: str, content: str = "", /, **attributes: str | float) -> str:
    written = "".join(
        f' {key.replace("_", "-")}="{_attribute(value)}"' for key, value in attributes.items()
    )
    return f"<{name}{written}>{content}</{name}>" if content else f"<{name}{written}/>"


def _attribute(value: str | float) -> str:
    return escape(printable(value)) if isinstance(value, str) else f"{round(value, 2):g}"


def text(
    x: float, y: float, words: str, anchor: str = "middle", /, **attributes: str | float
) -> str:
    attributes = {"fill": INK} | attributes
    return element("text", escape(printable(words)), x=x, y=y, text_anchor=anchor, **attributes)


def line(points: Iterable[Position], stroke: str, **attributes: str | float) -> str:
    return element("polyline", points=_points(points), fill="none", stroke=stroke, **attributes)


def lines(segments: Iterable[tuple[Position, Position]], stroke: str) -> str:
    """Many straight lines as one element, since a PDF's cost goes by the element."""
    path = "".join(f"M{_points([start])}L{_points([end])}" for start, end in segments)
    return element("path", d=path, fill="none", stroke=stroke) if path else ""


def polygon(points: Iterable[Position], fill: str, **attributes: str | float) -> str:
    return element("polygon", points=_points(points), fill=fill, **attributes)


def _points(points: Iterable[Position]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def text_width(words: str) -> float:
    return FONT_SIZE * ems(printable(words))


def figure(
    title: str, parts: Sequence[str], height: float, keys: Sequence[Key] = (), across: int = WIDTH
) -> str:
    """The whole image, with the legend in rows beneath `height`."""
    x, y, legend = 0.0, height + _LEGEND_ROW / 2, []
    for swatch, label in keys:
        label = shortened(label, min(48, across // 10))
        width = _SWATCH + text_width(label) + 14
        if x and x + width > across - 50:
            x, y = 0.0, y + _LEGEND_ROW
        entry = swatch + text(_SWATCH, 4, label, "start")
        legend.append(element("g", entry, transform=f"translate({50 + x:.1f} {y:.1f})"))
        x += width
    return element(
        "svg",
        "".join((element("title", escape(printable(title))), *parts, *legend)),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {across} {y + _LEGEND_ROW / 2 if keys else height:.0f}",
        role="img",
        aria_label=title,
        font_family=_FONTS,
        font_size=FONT_SIZE,
    )


def round_step(span: float, most: int) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that cuts `span` into at most `most` parts."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(factor * power for factor in (1, 2, 5, 10, 20) if factor * power * most >= span)


def ticks(low: float, high: float, step: float) -> list[float]:
    first, last = math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6)
    return [index * step for index in range(first, last + 1)]


def spread(
    centres: Sequence[float], widths: Sequence[float], left: float, right: float
) -> list[float]:
    """Moves labels, given in ascending order, as little as it takes for none to overlap."""
    runs: list[tuple[float, float, list[float]]] = []  # start, width, the starts that labels want
    for centre, width in zip(centres, widths, strict=True):
        wanted = [centre - width / 2]
        while True:
            start = max(left, min(sum(wanted) / len(wanted), right - width))
            if not runs or runs[-1][0] + runs[-1][1] <= start:
                break
            _, before, earlier = runs.pop()
            wanted, width = earlier + [each - before for each in wanted], before + width
        runs.append((start, width, wanted))
    placed: list[float] = []
    for start, _, wanted in runs:
        for width in widths[len(placed) : len(placed) + len(wanted)]:
            placed.append(start + width / 2)
            start += width
    return placed
