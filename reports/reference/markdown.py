"""The little Markdown that the reference pages need. A pack's text never becomes markup."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from compliance.reports.wording.printable import printable

Description = Mapping[str, Any]

# An underscore inside a word, and a `<` that opens no tag, are plain text as they stand.
_MARKUP = re.compile(r"[\\`*\[\]|]|<(?=[\w/!?])|&(?=#?\w+;)|(?<!\w)_|_(?!\w)")


def plain(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", printable(text.strip()))


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    if body := [f"| {' | '.join(row)} |" for row in rows]:
        yield "\n".join([f"| {' | '.join(headings)} |", "|---" * len(headings) + "|", *body])


def code(text: str) -> str:
    text = " ".join(printable(text).split())
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"


def bullets(items: Iterable[str]) -> Iterator[str]:
    if lines := [f"- {item}" for item in items]:
        yield "\n".join(lines)
