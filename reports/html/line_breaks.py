"""Keeps a line from ending inside a word with a hyphen, a unit with a slash, or a percentage."""

import re

# Figures and tags are passed over whole. All other text is escaped, so it holds no bracket.
_TEXT = re.compile(r"<svg.*?</svg>|<[^>]*>|([^<]+)", re.DOTALL)
_WORD = re.compile(r"\S+(?: %\S*)?")
_WOULD_BREAK = re.compile(r"[-/][^\W\d]| %")
_LONGEST = 26  # anything longer may need to break to stay on the page


def with_words_whole(html: str) -> str:
    head, start, body = html.partition("<body>")
    return head + start + _TEXT.sub(_in_text, body)


def _in_text(found: re.Match[str]) -> str:
    text = found[1]
    # A word on its own has a column that was measured for it.
    if not text or not _WOULD_BREAK.search(text) or _WORD.fullmatch(text):
        return found[0]
    return _WORD.sub(_kept_whole, text)


def _kept_whole(word: re.Match[str]) -> str:
    is_at_risk = len(word[0]) <= _LONGEST and _WOULD_BREAK.search(word[0])
    return f'<span class="unbroken">{word[0]}</span>' if is_at_risk else word[0]
