"""All that is done for one vessel. It may run in another process, so it returns plain data."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Literal

from compliance.cli.batch.inputs import Job
from compliance.cli.output import complaint, whole_file
from compliance.cli.progress_line import progress_shown
from compliance.collector import collector_paused, make_all_old
from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary, open_library
from compliance.engine.request.pack_faults import with_pack_faults
from compliance.engine.result import RESULT_FORMAT, Result, Verdict
from compliance.engine.rows.summary import summarise
from compliance.errors import Fault, InputError, KeelcheckError
from compliance.reports.spreadsheet.sheets import Sheets, sheets_of
from compliance.reports.text.one_line import in_one_line
from compliance.reports.text.terminal import Line, render_lines
from compliance.vessel.reading import LoadedVessel
from compliance.vessel.reading.limits import NotAVessel

Standing = Verdict | Literal["unusable"]


@dataclass(frozen=True)
class Request:
    format: str = "text"
    category: str | None = None
    rules_dir: Path | None = None
    advice: bool = False
    verbose: bool = False
    colour: bool = False
    pdf: Path | None = None  # a folder, for several vessels
    annex: bool = False
    detail: str = "full"  # of standard output; the PDF and the export are always whole
    export: str | None = None  # the suffix of its file
    is_batch: bool = False

    @property
    def is_one_line(self) -> bool:
        return self.format == "text" and self.is_batch and not (self.verbose or self.advice)

    @property
    def detail_needed(self) -> str:
        """The least that gives the same output."""
        if self.pdf or self.export:
            return "full"
        if self.format == "junit" and self.detail == "full":
            return "checks"
        return "summary" if self.is_one_line else self.detail


@dataclass
class Outcome:
    label: str
    standing: Standing
    stdout: str = ""
    stderr: str = ""
    pdf_failed: bool = False
    sheets: Sheets = field(default_factory=dict)
    for_junit: Result | KeelcheckError | None = None


@cache
def library_for(request: Request) -> PackLibrary:
    """Opened once, so that every vessel of a run meets the same rules."""
    return open_library(request.rules_dir)


def process(request: Request, numbered: tuple[int, Job]) -> Outcome | None:
    """None for a workbook, found in a folder, that is no vessel."""
    number, job = numbered
    result: Result | KeelcheckError
    try:
        library = library_for(request)
        with with_pack_faults(library):
            loaded = job.read()
        with nullcontext() if request.is_batch else progress_shown():
            result = assess(
                loaded,
                library,
                category=request.category,
                advice=request.advice,
                detail=request.detail_needed,
            )
        notes = "".join(complaint(job.label, f"note: {note}") for note in loaded.notes)
        outcome = Outcome(job.label, result["verdict"], stderr=notes)
    except Exception as error:
        if job.was_found and isinstance(error.__cause__, NotAVessel):
            return None
        if not isinstance(error, KeelcheckError) and not request.is_batch:
            raise
        # Even a fault of Keelcheck's own must not cost the other vessels their results.
        own_fault = KeelcheckError(f"Keelcheck itself failed on this vessel: {error!r:.200}")
        result = error if isinstance(error, KeelcheckError) else own_fault
        outcome = Outcome(job.label, "unusable", stderr=complaint(job.label, result))
    if request.export:
        outcome.sheets = sheets_of(job.label, result, only_checks=request.export == ".csv")
    if not isinstance(result, KeelcheckError):
        if request.pdf:
            stem = re.sub(r"[^\w-]+", "-", job.path.stem)[:50].strip("-") or "vessel"
            path = request.pdf / f"{number:04}-{stem}.pdf" if request.is_batch else request.pdf
            with nullcontext() if request.is_batch else _garbage_left():
                _write_pdf(result, loaded, path, request.annex, outcome)
        if request.detail == "summary" and "detail" not in result:
            summarise(result)
    if request.format == "junit":
        outcome.for_junit = result
    else:
        outcome.stdout = (_json if request.format == "json" else _text)(request, job.label, result)
    return outcome


@contextmanager
def _garbage_left() -> Iterator[None]:
    """The command is about to end, so freeing the laid-out pages one by one would be wasted."""
    with collector_paused():
        yield
        make_all_old()


def _write_pdf(
    result: Result, vessel: LoadedVessel, path: Path, annex: bool, outcome: Outcome
) -> None:
    from compliance.reports.pdf import render_report

    try:
        with whole_file(path) as file:
            file.write(render_report(result, vessel=vessel, annex=annex))
    except KeelcheckError as error:
        outcome.pdf_failed = True
        outcome.stderr += complaint(outcome.label, f"no PDF was written: {error}")


def _json(request: Request, label: str, result: Result | KeelcheckError) -> str:
    document: Any = result
    if isinstance(result, KeelcheckError):
        faults = result.faults if isinstance(result, InputError) else [Fault("", str(result))]
        errors = [{"pointer": fault.pointer, "message": fault.message} for fault in faults]
        document = {"format": RESULT_FORMAT, "verdict": "unusable", "errors": errors}
    if not request.is_batch:
        return json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False) + "\n"
    # In ASCII, as some readers of JSON Lines also break lines at U+2028 and U+0085.
    line = json.dumps(
        {"file": label, **document}, separators=(",", ":"), allow_nan=False, check_circular=False
    )
    return line + "\n"


def _text(request: Request, label: str, result: Result | KeelcheckError) -> str:
    if isinstance(result, KeelcheckError):
        line = Line(f"{'UNUSABLE':10}  {label}", "fail")
        return render_lines([line], colour=request.colour, wraps=False) if request.is_batch else ""
    if request.is_one_line:
        return render_lines([in_one_line(label, result)], colour=request.colour, wraps=False)
    from compliance.reports.text import render_text

    text = render_text(result, colour=request.colour, verbose=request.verbose)
    heading = render_lines([Line(f"==> {label} <==", "heading")], colour=request.colour)
    return f"{heading}{text}\n" if request.is_batch else text
