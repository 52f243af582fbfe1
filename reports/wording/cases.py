"""A table of cases, such as damages, as the words that every output shows."""

from typing import NamedTuple

from compliance.engine.result import CaseRow, CaseTable, Status
from compliance.reports.wording.digits import percentage

KEY = (
    "Each case is ranked by the check that it comes nearest to failing. "
    "A governing case, marked *, is the worst on some check; any plots are of these."
)
_DECIMALS = {"deg": 1, "m·rad": 4, "mm²": 2, "A": 1, "%": 2, "kW": 2}
_SYMBOLS = {"deg": "°"}


class CaseInWords(NamedTuple):
    status: Status
    name: str
    figures: list[str]
    check: str
    utilisation: str


def headings(table: CaseTable) -> list[str]:
    """Of the columns of figures."""
    return [
        f"{each['label']} ({_SYMBOLS.get(each['unit'], each['unit'])})".removesuffix(" ()")
        for each in table["columns"]
    ]


def cases(table: CaseTable) -> list[CaseInWords]:
    decimals = [_DECIMALS.get(each["unit"], 3) for each in table["columns"]]
    return [_case(row, decimals) for row in table["rows"]]


def title(table: CaseTable) -> str:
    return f"{table['title']}, worst first: {tally(cases(table))}"


def tally(rows: list[CaseInWords]) -> str:
    statuses = [row.status for row in rows]
    return ", ".join(f"{statuses.count(each)} {each}" for each in dict.fromkeys(statuses))


def _case(row: CaseRow, decimals: list[int]) -> CaseInWords:
    figures = [
        "–" if figure is None else f"{round(figure, places) + 0:.{places}f}".replace("-", "−")
        for figure, places in zip(row["figures"], decimals, strict=True)
    ]
    used = "" if row["utilisation"] is None else percentage(row["utilisation"]).replace(" ", "\xa0")
    return CaseInWords(
        row["status"], row["name"] + " *" * row["governs"], figures, row["title"], used
    )
