"""A table of cases, for a terminal."""

from collections.abc import Iterator

from compliance.engine.result import CaseTable
from compliance.reports.text.terminal import Line, aligned
from compliance.reports.wording import cases

_MOST_CASES = 12


def case_lines(table: CaseTable, *, verbose: bool) -> Iterator[Line]:
    """A case's name is long, so its figures go on a line of their own."""
    rows = cases.cases(table)
    shown = rows if verbose else rows[:_MOST_CASES]
    cells = [cases.headings(table), *(row.figures for row in shown)]
    heading, *figures = aligned(cells, right=range(len(table["columns"])))
    yield Line(f"{'':11}{heading}", "aside")
    for row, text in zip(shown, figures, strict=True):
        is_pass = row.status == "pass"
        word = row.status if is_pass else row.status.upper()
        yield Line(f"  {word:7}  {row.name}", "" if is_pass else row.status)
        yield Line(f"{'':11}{text}")
        yield Line(f"{'':11}{row.check}" + f": {row.utilisation}" * bool(row.utilisation), "aside")
    if rest := rows[len(shown) :]:
        yield Line(f"  and {len(rest)} more ({cases.tally(rest)}); --verbose lists them all")
    yield Line(f"  {cases.KEY}", "aside")
