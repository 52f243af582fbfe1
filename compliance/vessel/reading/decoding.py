"""Bytes to text, whatever saved them."""

import codecs
from typing import NamedTuple

from compliance.vessel.reading.limits import Unreadable

ZIP_SIGNATURE = b"PK\x03\x04"

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file: save it as plain .xlsx",
    b"%PDF-": "a PDF: export the figures as text or .xlsx",
    b"\x1f\x8b": "compressed: unpack it first",
    b"{\\rtf": "rich text: save it as plain text",
}
# Nothing in a file says which code page it is in. Digits are the same in all of them.
_CODE_PAGES = ("Windows-1252", "Windows-1250", "Latin-1")


class Decoded(NamedTuple):
    text: str  # lines end in \n
    encoding: str

    @property
    def is_assumed(self) -> bool:
        return self.encoding in _CODE_PAGES


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes show, by a byte-order mark or by their zeros."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    sample = start[:200]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) <= len(sample) / 20:
        return "UTF-16-BE" if even > odd else "UTF-16-LE"
    return None


def decode(data: bytes) -> Decoded:
    for signature, what in _OTHER_FORMATS.items():
        if data.startswith(signature):
            raise Unreadable(f"the file is {what}")
    marked = marked_encoding(data)
    for encoding in (marked,) if marked else ("UTF-8", *_CODE_PAGES):
        try:
            return Decoded(tidy_text(data.decode(encoding)), encoding)
        except UnicodeDecodeError:
            continue
    raise Unreadable(f"the file starts as {marked} but is damaged or cut short")


def tidy_text(text: str) -> str:
    if "\0" in text:
        raise Unreadable("the file is not text")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.lstrip("\ufeff").rstrip("\x1a")  # DOS ended a file with Ctrl-Z
