"""Which differences of spelling do not matter."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_SPACING = re.compile(r"[\s_\-\u2010-\u2015\u200b\ufeff]+")
_YES = "true yes y on ja wahr oui vrai si sí sì vero waar da tak sim ano igen kyllä sant да ναι"
_NO = "false no n off nein falsch non faux falso nee onwaar ne nie não nej nei nem нет не όχι"
YES_OR_NO = dict.fromkeys(_YES.split(), True) | dict.fromkeys(_NO.split(), False)


@lru_cache(maxsize=4096)
def _folded(text: str) -> str:
    return _SPACING.sub("", unicodedata.normalize("NFKC", text).casefold()).rstrip(".")


def fold(text: str) -> str:
    """The same for `Fully enclosed`, `fully-enclosed` and `fullyEnclosed`."""
    return _folded(text[:250])


def by_spelling(names: Iterable[str]) -> dict[str, str]:
    """Each name under its folded spelling. Names that fold alike must be spelled exactly."""
    groups: dict[str, list[str]] = {}
    for name in names:
        groups.setdefault(fold(name), []).append(name)
    return {spelling: group[0] for spelling, group in groups.items() if len(group) == 1}


def quoted(text: str) -> str:
    """Users' text, cut to a length that a message can hold."""
    return repr(text if len(text) <= 60 else text[:57] + "...")
