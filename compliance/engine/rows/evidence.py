"""How well the rules behind a row are evidenced, and who confirmed them."""

from typing import cast

from compliance.engine.result import Check, Evidence, Value
from compliance.language.evidence import LEVELS, NO_RULE, UNCONFIRMED
from compliance.language.runtime import NOT_APPLICABLE, Fact
from compliance.language.runtime.marks import marks_behind

EVIDENCE = cast("tuple[Evidence, ...]", (*LEVELS, "mathematics"))  # by rank; NO_RULE is -1


def rank_of_check(fact: Fact) -> int:
    """The weakest evidence among the check's own and all that it actually read."""
    case, cases = fact.value.case, fact.rule.cases
    rank = case.rank if case else min([each.rank for each in cases]) if cases[1:] else cases[0].rank
    if fact.rank > rank:
        return fact.rank
    return UNCONFIRMED if rank == NO_RULE and not (case or cases[0]).is_mathematics else rank


def rests_on_unconfirmed(fact: Fact) -> bool:
    """A check that does not apply counts too, if an unconfirmed rule is what excuses it."""
    if fact.value is NOT_APPLICABLE:
        return fact.rank == UNCONFIRMED and not fact.rule.only_if_given
    return rank_of_check(fact) == UNCONFIRMED


def add_confirmers(row: Check | Value, fact: Fact) -> None:
    if row["evidence"] == "confirmed":
        marks = [*marks_behind(fact), *filter(None, [fact.rule.mark])]
        row["confirmed_by"] = "; ".join(sorted({mark.confirmed_by for mark in marks} - {""}))
