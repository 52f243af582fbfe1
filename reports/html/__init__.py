"""The assessment report as one self-contained HTML page, laid out for A4."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from compliance import __version__
from compliance.engine.result import Result
from compliance.errors import InputError
from compliance.reports import formulas, wording
from compliance.reports.figures.plots import drawing_svg, plot_svg
from compliance.reports.html import abridging, checks, summary
from compliance.reports.html.cases import cases_table
from compliance.reports.html.grid import grid
from compliance.reports.html.inputs import Part, input_parts
from compliance.reports.html.loading import loading_parts
from compliance.reports.html.particulars import plate
from compliance.reports.html.working import working_table
from compliance.reports.wording import cases, findings, scope
from compliance.reports.wording.printable import printable, shortened
from compliance.vessel.reading import LoadedVessel, read_document

_TEMPLATES = Path(__file__).parent / "templates"

GivenVessel = LoadedVessel | Mapping[str, Any] | None


def render_html(result: Result, *, vessel: GivenVessel = None, annex: bool = False) -> str:
    """`vessel` is what was assessed, for the tables of inputs. `annex` adds the full working."""
    stated = _stated(vessel)
    sheets = (formulas.STYLE_SHEET, _TEMPLATES / "report.css")
    return (
        _environment()
        .get_template("report.html")
        .render(
            result=result,
            name=result["vessel"].get("name") or "Unnamed vessel",
            style=Markup("".join(sheet.read_text(encoding="utf-8") for sheet in sheets)),
            inputs=_inputs(result, stated),
            stated_masses=stated.get("masses", {}),
            has_vessel=vessel is not None,
            annex=annex,
            plate=plate(result),
            failures=findings.failures(result),
            doubts=findings.doubts(result),
            needs=findings.needs(result),
        )
    )


def _stated(vessel: GivenVessel) -> dict[str, Any]:
    try:
        loaded = read_document(vessel) if isinstance(vessel, Mapping) else vessel
    except InputError:  # a stored vessel keeps its report, whatever a later reader makes of it
        loaded = None
    return loaded.vessel.model_dump(exclude_unset=True, exclude_none=True) if loaded else {}


def _inputs(result: Result, stated: Mapping[str, Any]) -> list[Part]:
    own = {key: text for x in result["assessments"] for key, text in x["own_inputs"].items()}
    aboard, rest = input_parts(stated, own)
    return [*aboard, *loading_parts(result, stated.get("conditions", {})), *rest]


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_as_text,
        optimized=False,  # folding constants costs a cold run more than it saves
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["shortened"] = shortened
    environment.globals.update(
        version=__version__,
        abridging=abridging,
        cases=cases,
        cases_table=cases_table,
        checks=checks,
        findings=findings,
        scope=scope,
        summary=summary,
        wording=wording,
        grid=grid,
        working_table=working_table,
        plot_svg=lambda plot: Markup(plot_svg(plot)),
        drawing_svg=lambda drawing: Markup(drawing_svg(drawing)),
    )
    return environment


def _as_text(value: Any) -> Any:
    if value is None:
        return ""
    return printable(value) if type(value) is str else value
