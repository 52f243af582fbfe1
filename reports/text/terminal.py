"""Lines and tables for a terminal. All text passes through `render_lines`, which makes it safe."""

import re
import unicodedata
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from compliance.reports.wording.printable import printable

COLUMNS = 100

_WORD = re.compile(" *[^ ]+")
_STYLES = {
    "pass": "32",
    "fail": "1;31",
    "missing": "33",
    "incomplete": "1;33",
    "heading": "1",
    "not_applicable": "2",
    "aside": "2",
}


class Line(NamedTuple):
    text: str
    style: str = ""


def render_lines(lines: Iterable[Line], *, colour: bool, wraps: bool = True) -> str:
    rendered = []
    for text, style in lines:
        safe = printable(text).rstrip()
        for piece in _wrapped(safe) if wraps else [safe]:
            rendered.append(f"\x1b[{_STYLES[style]}m{piece}\x1b[0m" if colour and style else piece)
    return "\n".join(rendered) + "\n"


def _wrapped(text: str) -> Iterator[str]:
    """Broken only at spaces. What runs over is indented, so it cannot pass for a line of ours."""
    if display_width(text) <= COLUMNS:
        yield text
        return
    line, *words = _WORD.findall(text)
    indent = " " * (min(len(text) - len(text.lstrip(" ")), 20) + 2)
    for word in words:
        if display_width(line) + display_width(word) > COLUMNS:
            yield line
            line, word = indent, word.lstrip(" ")
        line += word
    yield line


def aligned(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """Pads the cells into columns; those numbered in `right` are set flush right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(display_width, column)) for column in zip(*cells, strict=True)]

    def padded(index: int, cell: str) -> str:
        gap = " " * (widths[index] - display_width(cell))
        return gap + cell if index in right else cell + gap

    return ["  ".join(padded(*each) for each in enumerate(row)) for row in cells]


def display_width(text: str) -> int:
    """Columns taken: two for an East Asian character, none for a combining mark."""
    if text.isascii():
        return len(text)
    marks = sum(unicodedata.category(char) in ("Mn", "Me", "Cf") for char in text)
    return len(text) - marks + sum(unicodedata.east_asian_width(char) in "WF" for char in text)
