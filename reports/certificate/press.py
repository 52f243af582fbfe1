"""Turns a certificate's HTML into PDF/A-3.

Fonts and the style sheet are kept from one certificate to the next, which halves the layout.
"""

import functools
import io
import threading
import warnings
import zlib
from collections.abc import Iterable, Mapping
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from compliance.reports.certificate.attachments import ATTACHMENTS
from compliance.reports.pdf import html_to_document

TEMPLATES = Path(__file__).parent / "templates"
MOST_PAGES = 2

_in_use = threading.Lock()  # Pango's fonts are for one thread at a time


class Printed(NamedTuple):
    pdf: bytes
    without_font: list[int]  # the code points that came out as boxes


def print_first_that_fits(
    drafts: Iterable[str], contents: Mapping[str, bytes], issued: datetime
) -> Printed:
    """Or the last draft, if none fits. `contents` has the bytes of each of the attachments."""
    with _in_use:
        weasyprint, options = _prepared()
        fetcher = weasyprint.URLFetcher(allowed_protocols=("data",))
        for html in drafts:
            document = weasyprint.HTML(string=html, url_fetcher=fetcher).render(**options)
            if len(document.pages) <= MOST_PAGES:
                break
        attachments = [
            weasyprint.Attachment(
                file_obj=io.BytesIO(contents[key]),
                name=attached.filename,
                description=attached.description,
                relationship=attached.relationship,
                created=issued,
                modified=issued,
            )
            for key, attached in ATTACHMENTS.items()
        ]
        with warnings.catch_warnings():  # WeasyPrint leaves its colour profile for Python to close
            warnings.filterwarnings("ignore", r"unclosed file .*\.icc", ResourceWarning)
            pdf: bytes = document.write_pdf(
                pdf_variant="pdf/a-3b", attachments=attachments, finisher=_finish
            )
    missing = {point for font in document.fonts.values() for point in font.missing}
    return Printed(pdf, sorted(missing))


@functools.cache
def _prepared() -> tuple[Any, dict[str, Any]]:
    html_to_document("")  # which says how to install Pango, if it is absent
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    style = weasyprint.CSS(string=(TEMPLATES / "certificate.css").read_text(encoding="utf-8"))
    return weasyprint, {"font_config": FontConfiguration(), "stylesheets": [style]}


def _finish(_document: object, pdf: Any) -> None:
    # PDF/A wants this to match the XMP. pyHanko will add its name here, but replace it there.
    del pdf.info["Producer"]
    # WeasyPrint would squeeze the attachments hardest, which takes long and gains little.
    for each in pdf.objects:
        if getattr(each, "extra", {}).get("Type") == "/EmbeddedFile":
            each.stream, each.compress = [zlib.compress(each.stream[0], 2)], False
            each.extra["Filter"] = "/FlateDecode"
