"""Keeps users' text from acting on a terminal, or from breaking an XML document."""

import re

_BREAKS = re.compile(r"[\t\n\r\u2028\u2029]+")
# Controls, the marks that reorder a line, and the code points that UTF-8 or XML cannot carry.
_UNPRINTABLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """One line, with each control character written out as its escape."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], _BREAKS.sub(" ", text))


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
