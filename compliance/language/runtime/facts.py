"""What a rule gave, and the trace of how it came to."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from compliance.language.evidence import NO_RULE, Mark
from compliance.language.pack import Case, Rule

if TYPE_CHECKING:
    from compliance.language.runtime.frames import Frame
    from compliance.language.runtime.scenario import Scenario

SCALARS = frozenset((float, bool, str))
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
    operand: Any  # of a value: as the rows of the formulas that read it list it, all sharing one

    def __init__(self, rule: Rule, frame: "Frame", scenario: "Scenario", value: Any = None) -> None:
        self.rule = rule
        self.frame = frame
        self.scenario = scenario
        self.value = value
        self.reads: list[Any] = []  # Facts, Leaves and Constants
        self.case: Case | None = None
        self.rank = NO_RULE  # the weakest evidence of a value's own case, and of all that was read
        self.marks: frozenset[Mark] | None = None  # found only when they are asked for

    def traced(self) -> "Fact":
        return self


class Leaf:
    """An input, as a formula read it. `key` is its place among its frame's inputs."""

    __slots__ = ("frame", "key", "name", "operand", "pointer", "unit", "value")
    rank, marks = NO_RULE, _NO_MARKS

    def __init__(
        self, name: str, value: Any, unit: str, pointer: str, frame: "Frame | None", key: str
    ) -> None:
        self.name = name
        self.value = value
        self.unit = unit
        self.pointer = pointer
        self.frame = frame
        self.key = key
        shown = value if type(value) in SCALARS else None
        self.operand = {"name": name, "value": shown, "unit": unit, "pointer": pointer}
        if not pointer:
            del self.operand["pointer"]


@dataclass(eq=False, slots=True)
class Constant:
    """A table's cell, the category or the option, as a formula read it."""

    name: str
    value: Any
    unit: str = ""
    rank: int = NO_RULE
    marks: frozenset[Mark] = _NO_MARKS
    frame: None = None

    @property
    def operand(self) -> dict[str, Any]:
        """A new one each time, since this outlives the result."""
        shown = self.value if type(self.value) in SCALARS else None
        return {"name": self.name, "value": shown, "unit": self.unit}
