"""The assessment report as one self-contained HTML page, laid out for A4."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from compliance import __version__
from compliance.engine.result import Result
from compliance.reports import wording
from compliance.reports.figures.plots import drawing_svg, plot_svg
from compliance.reports.html import abridging
from compliance.reports.html.grid import grid
from compliance.reports.html.particulars import particulars, plate
from compliance.reports.wording import digits, findings
from compliance.reports.wording.printable import printable, shortened


def render_html(result: Result) -> str:
    return (
        _environment()
        .get_template("report.html")
        .render(
            result=result,
            name=result["vessel"].get("name") or "Unnamed vessel",
            particulars=particulars(result),
            plate=plate(result),
            failures=findings.failures(result),
            needs=findings.needs(result),
        )
    )


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_as_text,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["shortened"] = shortened
    environment.globals.update(
        version=__version__,
        abridging=abridging,
        digits=digits,
        findings=findings,
        wording=wording,
        grid=grid,
        plot_svg=lambda plot: Markup(plot_svg(plot)),
        drawing_svg=lambda drawing: Markup(drawing_svg(drawing)),
    )
    return environment


def _as_text(value: Any) -> Any:
    if value is None:
        return ""
    return printable(value) if type(value) is str else value
