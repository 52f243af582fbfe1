"""Tables whose columns are measured here, so that no word or number has to break.

A table with a fixed layout is much quicker to lay out than one that the renderer must measure.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup, escape

from compliance.reports import formulas
from compliance.reports.wording.printable import printable
from compliance.reports.wording.widths import ems

PAGE_WIDTH = 180.0  # mm, as in report.css
_EM = 8 * 25.4 / 72
_PADDING = 2.4 + 0.4  # a cell's own, and some to spare
_INDENT = 2.8
_LONGEST_WORD = 52.0  # a longer one is no word, and may break
_UNBROKEN = ("figure", "status", "unbroken")
_BOLD = ("status", "caution", "strong", "heading")


class Cell(NamedTuple):
    text: str = ""
    style: str = ""
    more: Markup = Markup()  # set after the text, and not measured
    span: int = 1


class Row(NamedTuple):
    cells: Sequence[Cell | str]
    style: str = ""


class Table(NamedTuple):
    headings: Sequence[Cell | str]
    rows: Sequence[Row]
    stretches: Sequence[int] = (0,)  # the columns that share what room is left
    style: str = ""

    def __html__(self) -> str:
        columns = "".join(f'<col style="width:{width:.1f}mm">' for width in self._widths())
        head = _row(Row(self.headings), "th")
        head = f"<thead>{head}</thead>" if any(self.headings) else ""
        body = "\n".join(_row(row, "td") for row in self.rows)
        return f"<table{_styled(self.style)}>{columns}{head}\n{body}</table>"

    def _widths(self) -> list[float]:
        least, most = self.measured()
        spare = PAGE_WIDTH - sum(least)
        if spare <= 0:
            return [width * PAGE_WIDTH / sum(least) for width in least]
        wishes = [
            min(b, PAGE_WIDTH / 2) - a if b > a else 0 for a, b in zip(least, most, strict=True)
        ]
        share = min(1, spare / (sum(wishes) or 1))
        widths = [width + share * wish for width, wish in zip(least, wishes, strict=True)]
        left = (PAGE_WIDTH - sum(widths)) / len(self.stretches)
        for column in self.stretches:
            widths[column] += left
        return widths

    def measured(self) -> tuple[list[float], list[float]]:
        """Each column's width with every line broken that may be, and with none."""
        least = [width_of(_cell(x)._replace(style="heading"))[0] for x in self.headings]
        most = least[:]
        for row in self.rows:
            column = 0
            for cell in map(_cell, row.cells):
                if cell.span == 1:
                    narrow, wide = width_of(cell)
                    least[column], most[column] = (
                        max(least[column], narrow),
                        max(most[column], wide),
                    )
                column += cell.span
        return least, most


def width_of(cell: Cell) -> tuple[float, float]:
    styles, text = cell.style.split(), printable(cell.text)
    bold = any(style in _BOLD for style in styles)
    padding = _PADDING + _INDENT * any(style in ("label", "subject") for style in styles)
    whole = _EM * ems(text[:200], bold=bold) + padding
    if any(style in _UNBROKEN for style in styles):
        return whole, whole
    word = max((ems(each[:60], bold=bold) for each in text.split(" ")), default=0)
    return min(_EM * word + padding, _LONGEST_WORD), whole


def figure(text: str, style: str = "") -> Cell:
    """Flush right. Only users' text is long enough to need more than one line."""
    return Cell(text, f"{'figure' if len(text) <= 22 else 'right'} {style}".strip())


def clause(text: str) -> Cell:
    return Cell(text, "unbroken" if len(text) <= 14 else "")


def right(text: str) -> Cell:
    return Cell(text, "right")


def status(key: str) -> Cell:
    """Always a word, so that nothing rests on colour."""
    return Cell(key.capitalize(), f"status {key}")


def evidence(level: str | None) -> Cell:
    return Cell(level or "", "caution" if level == "unconfirmed" else "aside")


def aside(texts: Iterable[str]) -> Markup:
    return Markup("".join(f'<div class="aside">{_text(each)}</div>' for each in texts if each))


def formula(*sets: formulas.Set, between: str = " = ") -> Markup:
    """The sets that are not empty, in a block of their own."""
    html = between.join(formulas.as_html(each) for each in sets if each)
    return Markup(f'<div class="formula">{html}</div>' if html else "")


def inline_formula(*sets: formulas.Set, between: str = "") -> Markup:
    html = between.join(formulas.as_html(each) for each in sets if each)
    return Markup(f'\u2003<span class="formula">{html}</span>' if html else "")


def side_by_side(pairs: Sequence[tuple[str, str]], across: int = 2) -> Table:
    """Labels and their values, read down each column in turn."""
    depth = -(-len(pairs) // across)
    rows = [
        Row(
            [
                x
                for label, value in pairs[line::depth]
                for x in (Cell(label, "label"), figure(value))
            ]
        )
        for line in range(depth)
    ]
    return Table(
        [""] * (2 * across), rows, range(0, 2 * across, 2), "pairs" + " whole" * (depth <= 8)
    )


def _cell(cell: Cell | str) -> Cell:
    return Cell(cell) if isinstance(cell, str) else cell


def _text(text: str) -> str:
    return str(escape(printable(text)))


def _styled(style: str) -> str:
    return f' class="{style}"' if style else ""


def _row(row: Row, tag: str) -> str:
    cells = (
        f"<{tag}{_styled(x.style)}{f' colspan={x.span}' * (x.span > 1)}>"
        f"{_text(x.text)}{x.more}</{tag}>"
        for x in map(_cell, row.cells)
    )
    return f"<tr{_styled(row.style)}>{''.join(cells)}</tr>"
