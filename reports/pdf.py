"""HTML to PDF. The only part of Keelcheck that needs Pango."""

import contextlib
import functools
import io
import sys
import threading
from typing import TYPE_CHECKING, Any

from compliance.engine.result import Result
from compliance.errors import KeelcheckError

if TYPE_CHECKING:
    from weasyprint import Document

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


def render_report(result: Result) -> bytes:
    """The assessment report."""
    from compliance.reports.html import render_html

    pdf: bytes = html_to_document(render_html(result)).write_pdf()
    return pdf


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
