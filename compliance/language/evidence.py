"""How well a rule is evidenced. A higher rank is weaker, so a path takes its greatest rank."""

from typing import NamedTuple

LEVELS = ("confirmed", "reproduced", "corroborated", "single-source", "unconfirmed")
UNCONFIRMED = LEVELS.index("unconfirmed")
NO_RULE = -1  # an input, or mathematics that no standard owns


class Mark(NamedTuple):
    """A rule or a cell that an edition carried over from another, or that a body confirmed."""

    id: str
    carried_from: str = ""
    confirmed_by: str = ""


def rank_of(level: str | None) -> int:
    """A rule that states no evidence is unconfirmed."""
    if level == "mathematics":
        return NO_RULE
    return UNCONFIRMED if level is None else LEVELS.index(level)
