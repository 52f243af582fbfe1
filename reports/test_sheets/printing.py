"""Test sheets as a PDF, each test on pages of its own."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from compliance.errors import KeelcheckError
from compliance.reports.pdf import html_to_document
from compliance.reports.test_sheets import Sheet, procedures
from compliance.reports.test_sheets.sketches import sketch_of
from compliance.reports.test_sheets.tables import table_of
from compliance.reports.wording.printable import printable, shortened
from compliance.vessel.guidance import guidance_at, terms_in


def chosen(sheets: Sequence[Sheet], tests: Sequence[str]) -> list[Sheet]:
    """Those named, or else all. Raises KeelcheckError if that leaves none to print."""
    needed = [sheet.id for sheet in sheets]
    if not needed:
        raise KeelcheckError(
            "no physical test applies to this vessel as it stands. The tests are those of "
            "ISO 12217, and follow from the hull's length, decking, masses, category and option"
        )
    if unneeded := [test for test in tests if test not in needed]:
        raise KeelcheckError(
            f"this vessel needs no test {unneeded[0][:40]!r}; it needs {', '.join(needed)}. "
            "Another `option` under `assess` may ask for other tests"
        )
    return [sheet for sheet in sheets if sheet.id in tests or not tests]


def wanting(sheet: Sheet) -> str:
    """What the vessel must give for the blanks among the figures to be filled, if there are any."""
    lacking = sorted(each for each in sheet.figures.lacking if not each.startswith("/tests/"))
    labels = dict.fromkeys(guidance_at(each.split("/")[1:]).label or each for each in lacking)
    return f"To have every figure worked out, give: {'; '.join(labels)}." if labels else ""


def _page(sheet: Sheet) -> dict[str, Any]:
    procedure = procedures()[sheet.id]
    text = " ".join([procedure["equipment"], *(s for part in sheet.parts for s in part.steps)])
    return {
        "sheet": sheet,
        "equipment": procedure["equipment"],
        "table": table_of(sheet),
        "wanting": wanting(sheet),
        "sketch": Markup(sketch_of(sheet)),
        "terms": terms_in(text),
    }


def sheets_html(sheets: Sequence[Sheet]) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
    )
    return environment.get_template("sheets.html").render(
        pages=list(map(_page, sheets)),
        name=shortened(printable(sheets[0].figures.given("/name") or "Unnamed boat"), 80),
    )


def sheets_pdf(sheets: Sequence[Sheet]) -> bytes:
    pdf: bytes = html_to_document(sheets_html(sheets)).write_pdf()
    return pdf
