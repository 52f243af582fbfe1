"""HTML to PDF. The only part of Keelcheck that needs Pango."""

import contextlib
import functools
import io
import json
import sys
import threading
from typing import TYPE_CHECKING, Any

from compliance.collector import collector_paused
from compliance.engine.result import Result
from compliance.errors import KeelcheckError

if TYPE_CHECKING:
    from weasyprint import Document

    from compliance.reports.html import GivenVessel

_INSTALL_COMMANDS = {
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-x86_64-pango (in MSYS2, from https://www.msys2.org)",
}
_LINUX_COMMANDS = (
    "apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core"
    " (Debian, Ubuntu), or dnf install pango dejavu-sans-fonts (Fedora)"
)
_importing = threading.Lock()


class PangoMissingError(KeelcheckError):
    """WeasyPrint cannot load the system library that it sets text with."""


def render_report(result: Result, *, vessel: "GivenVessel" = None, annex: bool = False) -> bytes:
    """The assessment report. `vessel` is what was assessed: it is tabled, and embedded."""
    # Layout makes many objects and frees few, so collecting meanwhile only costs time.
    with collector_paused():
        document = report_pages(result, vessel=vessel, annex=annex)
        attachments = [] if vessel is None else [_attachment(result, vessel)]
        pdf: bytes = document.write_pdf(attachments=attachments, finisher=_without_dates)
    return pdf


def report_pages(result: Result, *, vessel: "GivenVessel", annex: bool) -> "Document":
    from compliance.reports.html import render_html
    from compliance.reports.html.line_breaks import with_words_whole

    return html_to_document(with_words_whole(render_html(result, vessel=vessel, annex=annex)))


def _attachment(result: Result, vessel: Any) -> Any:
    """With the category that was assessed, so that checking the file gives this report again."""
    document = dict(getattr(vessel, "document", vessel))
    if category := result["vessel"].get("design_category"):
        document["design_category"] = category
    text = json.dumps(document, ensure_ascii=False, indent=1) + "\n"
    return _weasyprint().Attachment(
        file_obj=io.BytesIO(text.encode(errors="backslashreplace")),
        name="vessel.json",
        description="The vessel that was assessed",
        relationship="Source",
    )


def _without_dates(_document: object, pdf: Any) -> None:
    """So that one result always gives the same file."""
    for each in pdf.objects:
        if getattr(each, "extra", {}).get("Type") == "/EmbeddedFile":
            for key in ("CreationDate", "ModDate"):
                each.extra["Params"].pop(key, None)


def html_to_document(html: str) -> "Document":
    """Lays out the pages. No URL is fetched, not even `file:` or `data:`; put SVG inline."""
    with _importing:
        weasyprint = _weasyprint()
    fetcher = weasyprint.URLFetcher(allowed_protocols=())
    return weasyprint.HTML(string=html, url_fetcher=fetcher).render()


@functools.cache
def _weasyprint() -> Any:
    try:
        # Without Pango, WeasyPrint prints advice of its own where the result may be going.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        command = _INSTALL_COMMANDS.get(sys.platform, _LINUX_COMMANDS)
        raise PangoMissingError(
            f"PDF output needs the Pango library, which could not be loaded. Install it: {command}"
        ) from error
    return weasyprint
