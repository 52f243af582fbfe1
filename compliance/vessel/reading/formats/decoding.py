"""Bytes to text, whatever saved them."""

import codecs
import re
from typing import NamedTuple

from compliance.vessel.reading.limits import Unreadable

ZIP_SIGNATURE = b"PK\x03\x04"
_OFFICE_97 = b"\xd0\xcf\x11\xe0"

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_OTHER_FORMATS = {
    _OFFICE_97: "an Office file, not text",
    b"%PDF-": "a PDF: export the figures as text or .xlsx",
    b"\x1f\x8b": "compressed: unpack it first",
    b"{\\rtf": "rich text: save it as plain text",
}
# Nothing in a file says which code page it is in. Digits are the same in all of them, so a wrong
# guess can garble a name but not a figure.
_WESTERN, _CENTRAL_EUROPEAN = "Windows-1252", "Windows-1250"
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "gbk", "cp949", "cp950"]
_GREEK_SIGN = re.compile(rb"[\xe0-\xfe][\xdc-\xdf]|[\xef\xe7\xfc]\xf2(?!\S)")  # ά to ί, or -ος
_WORD_OF_ANOTHER_SCRIPT = re.compile(rb"[\x81-\xff]{4}")
_SIGN_WITHIN_A_WORD = re.compile(rb"[a-z][\xb3\xb9\xbf\xbe][a-z]|[\x8d\x8f\x9d]")  # ł, ą, ż
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_STRAYS_AS_WESTERN = dict(enumerate(bytes(range(128, 256)).decode(_WESTERN, "replace"), 0xDC80))
_SAMPLE = 20_000
_FENCE = re.compile(r"```\w*[ \t]*(?=\n)")


class Decoded(NamedTuple):
    text: str  # lines end in \n
    encoding: str
    is_assumed: bool = False


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP_SIGNATURE, _OFFICE_97))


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
    try:
        return Decoded(tidy_text(data.decode(marked or "UTF-8")), marked or "UTF-8")
    except UnicodeDecodeError as error:
        if marked not in (None, "UTF-8"):
            raise Unreadable(f"the file starts as {marked} but is damaged or cut short") from None
        start = max(0, error.start - _SAMPLE // 2)
    sample = data[start : start + _SAMPLE]
    if marked or _is_mostly_utf8(sample):
        text = data.decode(errors="surrogateescape").translate(_STRAYS_AS_WESTERN)
        return Decoded(tidy_text(text), "UTF-8", is_assumed=True)
    encoding = _code_page(sample)
    return Decoded(tidy_text(data.decode(encoding, "replace")), encoding, is_assumed=True)


def _is_mostly_utf8(sample: bytes) -> bool:
    text = sample.decode(errors="surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    return sum(not character.isascii() for character in text) > 3 * strays


def _code_page(sample: bytes) -> str:
    if _WORD_OF_ANOTHER_SCRIPT.search(sample):
        from charset_normalizer import from_bytes

        words = b" ".join(word for word in re.split(rb'[\s,;"]+', sample) if not word.isascii())
        # A name or two is too little for statistics, but capitals stand only where they should.
        alphabet = "cp1253" if _GREEK_SIGN.search(words) else "cp1251"
        if _is_well_cased(words.decode(alphabet, "replace")):
            return alphabet
        if best := from_bytes(words, cp_isolation=_OTHER_SCRIPTS).best():
            return best.encoding
    return _CENTRAL_EUROPEAN if _SIGN_WITHIN_A_WORD.search(sample) else _WESTERN


def _is_well_cased(text: str) -> bool:
    spelled = re.findall(r"[^\W\d]{2,}", text)
    is_mixed = any(not word.isascii() and re.search("[a-zA-Z]", word) for word in spelled)
    has_capital = any(word[0].isupper() for word in spelled)  # Hebrew has none
    are_cased = all(word[1:].islower() or word.isupper() for word in spelled)
    return (
        has_capital
        and are_cased
        and not is_mixed
        and not re.search(r"\w[^\w\0-\x7f]\w|\ufffd", text)
    )


def tidy_text(text: str) -> str:
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if (null := text.find("\0")) >= 0:
        line = text.count("\n", 0, null) + 1
        raise Unreadable(f"line {line} holds a null character: the file is damaged, or not text")
    text = text.lstrip("\ufeff").rstrip("\x1a")  # DOS ended a file with Ctrl-Z
    if fence := _FENCE.match(text):  # pasted from a message
        return text[fence.end() :].rstrip().removesuffix("```")
    return text
