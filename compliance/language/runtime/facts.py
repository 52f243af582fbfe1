"""What a rule gave, and the trace of how it came to."""

from typing import TYPE_CHECKING, Any

from compliance.language.evidence import NO_RULE, Mark
from compliance.language.pack import Case, Rule

if TYPE_CHECKING:
    from compliance.language.runtime.frames import Frame
    from compliance.language.runtime.scenario import Scenario

_NO_MARKS: frozenset[Mark] = frozenset()


class Found:
    """What one rule gives for one subject."""

    __slots__ = ("frame", "rule", "scenario", "value")

    def __init__(self, rule: Rule, frame: "Frame", scenario: "Scenario", value: Any) -> None:
        self.rule = rule
        self.frame = frame
        self.scenario = scenario
        self.value = value

    def traced(self) -> "Fact":
        return self.scenario.fact(self.rule, self.frame)


class Fact(Found):
    """The same, with all that the rule read on the way. Only what a result shows needs one."""

    __slots__ = ("case", "marks", "operand", "rank", "reads")

    def __init__(self, rule: Rule, frame: "Frame", scenario: "Scenario", value: Any = None) -> None:
        self.rule = rule
        self.frame = frame
        self.scenario = scenario
        self.value = value
        self.reads: list[Any] = []  # Facts and Leaves
        self.case: Case | None = None
        self.rank = NO_RULE  # the weakest evidence of a value's own case, and of all that was read
        self.operand: Any = None  # this and `marks` are found only when a row asks
        self.marks: frozenset[Mark] | None = None

    def traced(self) -> "Fact":
        return self


class Leaf:
    """An input, a table's cell or a variable, as a formula read it."""

    __slots__ = ("frame", "key", "marks", "name", "operand", "pointer", "rank", "unit", "value")

    def __init__(
        self,
        name: str,
        value: Any,
        unit: str = "",
        pointer: str | None = None,
        frame: "Frame | None" = None,
        key: str = "",
    ) -> None:
        self.name = name
        self.value = value
        self.unit = unit
        self.pointer = pointer
        self.frame = frame
        self.key = key  # among that frame's inputs
        self.rank = NO_RULE
        self.operand: Any = None
        self.marks = _NO_MARKS
