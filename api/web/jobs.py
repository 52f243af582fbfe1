"""The pre-check's work, which the service does under its time limit."""

from typing import Any

from pydantic_core import to_json

from compliance.api.background.effort import require_quick
from compliance.api.http.vessel_upload import Upload, UploadedFiles
from compliance.api.refusals import Refusal
from compliance.api.web.presentation import present
from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary
from compliance.engine.request.pack_faults import with_pack_faults
from compliance.engine.result import Result
from compliance.errors import KeelcheckError
from compliance.reports.test_sheets import Sheet, sheets_for
from compliance.vessel.reading import read_bytes


def _assessed(library: PackLibrary, upload: Upload, quick: bool) -> tuple[Result, list[Sheet]]:
    with with_pack_faults(library):
        loaded = read_bytes(upload.vessel, UploadedFiles(upload))
    if quick:
        require_quick(loaded)
    result = assess(loaded, library)
    return result, sheets_for(loaded, result, library)


def check(library: PackLibrary, upload: Upload, is_narrow: bool, quick: bool = False) -> bytes:
    """The result as the page shows it, with the physical tests that apply."""
    result, sheets = _assessed(library, upload, quick)
    return to_json(present(result, library, is_narrow) | {"tests": list(map(_shown, sheets))})


def _shown(sheet: Sheet) -> dict[str, Any]:
    return {"id": sheet.id, "title": sheet.title, "purpose": sheet.purpose, "parts": sheet.parts}


def print_sheets(library: PackLibrary, upload: Upload, tests: list[str]) -> bytes:
    from compliance.reports.test_sheets.printing import chosen, sheets_pdf

    _, sheets = _assessed(library, upload, quick=False)
    try:
        sheets = chosen(sheets, tests)
    except KeelcheckError as error:
        raise Refusal(str(error)) from None
    return sheets_pdf(sheets)
