"""The printed form of a name: `phi_OR` is φ with OR below, `needs_freeboard` is two words."""

import re
from functools import lru_cache

from compliance.reports.formulas.boxes import Box, Set

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
    " sigma tau upsilon phi chi psi omega"
)
_GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_GREEK |= {"nabla": "∇"}
_SHORT_WORDS = frozenset(
    ("an", "as", "at", "by", "do", "gm", "gz", "if", "in", "is", "kg", "kn", "no", "of", "on", "or")
) | {"to", "up"}
# A letter or capitals, and then what is written below them: kDC, F1, tc, Fd, Eco, SMi.
_RUN_TOGETHER = re.compile(r"([a-z])([A-Z\d]+|[a-z])|([A-Z]+)(\d+|[a-z]{1,2})")
_INITIALS = ("gm", "gz", "vcg", "lcg", "tcg", "km", "kb", "bm", "kn", "lcb", "lcf", "mct")
# Groups of the vessel's fields whose name says nothing that the field's does not.
_SILENT_GROUPS = ("masses", "load", "declarations", "tests")


@lru_cache(maxsize=4096)
def symbol(name: str) -> Set:
    head, *tail = [part for part in name.split("_") if part] or [name]
    if head in _SHORT_WORDS:
        return (in_words(name),)
    if found := _RUN_TOGETHER.fullmatch(head) if head not in _GREEK else None:
        head, below = found[1] or found[3], found[2] or found[4]
        tail = [below + ",", *tail] if tail else [below]
    elif not (head in _GREEK or len(head) == 1 or head.isupper()):
        return (in_words(name),)
    letter = _GREEK.get(head, head)
    below = " ".join(_GREEK.get(part, part) for part in tail).replace(", ", ",")
    return (letter, Box("sub", (below,))) if below else (letter,)


def in_words(name: str) -> str:
    """Also for a dotted path, such as `masses.load.fuel`."""
    parts = name.split(".")
    while len(parts) > 1 and parts[0] in _SILENT_GROUPS:
        del parts[0]
    words = " ".join(parts).replace("_", " ").split()
    return " ".join(x.upper() if x in _INITIALS else x for x in words)
