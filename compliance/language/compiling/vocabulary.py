"""All that a compiled rule can name, beside the objects handed to it."""

from typing import Any

from compliance.language import unknown
from compliance.language.runtime import Fact, choices, facts, marks, operations, outcomes

_BY_THEIR_OWN_NAMES: tuple[Any, ...] = (
    *(type, float, len, OverflowError, ValueError, Fact, outcomes.Outcome, unknown.Unknown),
    *(unknown.gaps_of, unknown.greatest, unknown.least, unknown.one_of, unknown.opened),
    *(unknown.equal, unknown.less, unknown.power, unknown.undecided),
    *(operations.as_list, operations.clamp, operations.looped, operations.those_given),
    *(operations.traced_clamp, operations.unwrap_limits, marks.withheld_if_carried_over),
    *(outcomes.compared, outcomes.if_given, outcomes.qualified, outcomes.stated),
    *(choices.best_alternative, choices.broken, choices.casualty, choices.choose),
    *(choices.outcome_in_doubt, choices.undeclared, choices.value_in_doubt),
)
VOCABULARY: dict[str, Any] = {
    **{each.__name__: each for each in _BY_THEIR_OWN_NAMES},
    "SCALARS": facts.SCALARS,
    "AGGREGATES": operations.AGGREGATES,
    "CASUALTIES": choices.CASUALTIES,
    "NOT_APPLICABLE": outcomes.NOT_APPLICABLE,
}
