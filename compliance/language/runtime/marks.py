"""Which carried-over and confirmed rules lie behind a fact."""

from dataclasses import replace

from compliance.language.evidence import Mark
from compliance.language.runtime.facts import Fact
from compliance.language.runtime.outcomes import NOT_APPLICABLE, Outcome

_NONE: frozenset[Mark] = frozenset()


def marks_behind(fact: Fact) -> frozenset[Mark]:
    """A limit that did not bind counts: in another edition it might."""
    if fact.marks is None:
        is_used = fact.case or (type(fact.value) is Outcome and fact.value is not NOT_APPLICABLE)
        marks = frozenset([fact.rule.mark]) if fact.rule.mark and is_used else _NONE
        for read in fact.reads:
            found = marks_behind(read) if read.marks is None else read.marks
            if not found <= marks:
                marks = marks | found if marks else found
        fact.marks = marks
    return fact.marks


def withheld_if_carried_over(outcome: Outcome, fact: Fact) -> Outcome:
    """Such a check shows its figures, but neither passes nor fails."""
    if outcome is NOT_APPLICABLE and fact.rule.only_if_given:
        return outcome
    fact.value = outcome
    carried = sorted(mark for mark in marks_behind(fact) if mark.carried_from)
    return replace(outcome, status="missing", carried=tuple(carried)) if carried else outcome
