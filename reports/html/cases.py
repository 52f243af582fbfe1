"""A table of cases, such as damages, for the report."""

from compliance.engine.result import CaseTable
from compliance.reports.html.tables import Cell, Row, Table, figure, right, status
from compliance.reports.wording import cases

_MOST_CASES = 40


def cases_table(table: CaseTable) -> Table:
    listed, rows = cases.cases(table), []
    headings: list[Cell | str] = [
        "Case",
        *map(right, cases.headings(table)),
        "Nearest to failing",
        "Status",
    ]
    for case in listed[:_MOST_CASES]:
        check = case.check + f": {case.utilisation}" * bool(case.utilisation)
        cells = [Cell(case.name), *map(figure, case.figures), Cell(check, "aside")]
        rows.append(Row([*cells, status(case.status)], case.status))
    if rest := listed[_MOST_CASES:]:
        text = (
            f"And {len(rest)} more, none worse ({cases.tally(rest)}). The JSON result has them all."
        )
        rows.append(Row([Cell(text, "aside", span=len(headings))], "further"))
    return Table(headings, rows, [0])
