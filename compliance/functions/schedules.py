"""Schedules of parts: series of standard sizes, and the words in a part's name."""

import re
from typing import Any

from compliance.language.formulas.functions import Functions

FUNCTIONS = Functions()


@FUNCTIONS.add("text", returns="object")
def series(sizes: str) -> list[dict[str, Any]]:
    """Entries for a subject, each with its `size`, from numbers with spaces between them."""
    return [{"name": size, "size": float(size)} for size in dict.fromkeys(sizes.split())]


@FUNCTIONS.add("text", "text", returns="flag")
def mentions(text: str, phrases: str) -> bool:
    """Whether the text has one of the phrases at the start of a word. Commas separate them."""
    words = f" {_words(text)}"
    return any(f" {phrase}" in words for phrase in map(_words, phrases.split(",")) if phrase)


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.casefold()))
