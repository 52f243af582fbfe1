"""How wide text is in DejaVu Sans, the widest of the fonts that reports are set in."""

import unicodedata
from functools import lru_cache

# In hundredths of the font's size, from the space to the tilde.
_ASCII = (
    "32 41 46 84 64 96 78 28 40 40 50 84 32 37 32 34 64 64 64 64 64 64 64 64 64 64 34 34 84 "
    "84 84 54 100 69 69 70 78 64 58 78 76 30 30 66 56 87 75 79 61 79 70 64 62 74 69 99 69 62 "
    "69 40 34 40 84 50 50 62 64 55 64 62 36 64 64 28 28 58 28 98 64 62 64 64 42 53 40 64 60 "
    "82 60 60 53 64 34 64 84 "
)
_ADVANCES = {chr(32 + index): int(width) for index, width in enumerate(_ASCII.split())}
_ADVANCES |= {"°": 50, "²": 41, "³": 41, "⁴": 41, "·": 32, "≥": 84, "≤": 84, "–": 50}
_BOLD = 1.16


@lru_cache(maxsize=4096)
def ems(text: str, *, bold: bool = False) -> float:
    return (
        sum(_ADVANCES.get(char) or _advance(char) for char in text) / 100 * (_BOLD if bold else 1)
    )


def _advance(char: str) -> int:
    if unicodedata.combining(char):
        return 0
    return 100 if unicodedata.east_asian_width(char) in "WF" else 85 if char.isupper() else 70
