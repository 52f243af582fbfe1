"""The annex: each value's formula, then the same with figures put in, then the value."""

from collections.abc import Mapping, Sequence

from markupsafe import Markup

from compliance.engine.result import Value
from compliance.reports import formulas, wording
from compliance.reports.html.tables import Cell, Row, Table, evidence, formula
from compliance.reports.wording.printable import shortened


def equation(row: Value) -> Markup:
    """A step that would only repeat the next is left out."""
    symbols, figures = formulas.working(row)
    found = shortened(wording.value_in_words(row), 1000)
    found = found.replace("_", " ") if isinstance(row["value"], dict) else wording.spaced(found)
    name = formulas.symbol(row["id"])
    steps = [name]
    for step in (symbols, figures):
        text = formulas.as_text(step).replace("−", "-").removesuffix("°")
        if step != name and text not in (wording.in_words(row["value"]), found):
            steps.append(step)
    if isinstance(row["value"], bool):
        return formula(*steps[1:], (found,), between=": ")
    if row["value"] is None or isinstance(row["value"], dict | list):
        return formula(*steps[:-1], (*steps[-1], f";\u2002{found}"))
    return formula(*steps, (found,))


def working_table(by_subject: Mapping[str | None, Sequence[Value]]) -> Table:
    rows = []
    for subject, values in by_subject.items():
        if subject is not None:
            rows.append(Row([Cell(wording.spaced(subject), "strong", span=3)], "opens group"))
        for row in values:
            title = row["title"] + (f" ({row['origin']})" if "origin" in row else "")
            named = Cell(title, more=equation(row))
            rows.append(Row([named, Cell(row["clause"], "aside"), evidence(row["evidence"])]))
    return Table(("Quantity, formula and figures", "Clause", "Evidence"), rows)
