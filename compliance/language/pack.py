"""A loaded pack: its rules, parsed, checked and compiled."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from compliance.language.evidence import NO_RULE, Mark
from compliance.language.files.sections import Place
from compliance.language.formulas.types import BARE_NUMBER, Type
from compliance.language.revising.definitions import AppliedAmendment, Key
from compliance.language.tables import Table
from compliance.vessel.shape import Shape

if TYPE_CHECKING:
    from compliance.language.compiling.program import Program

CheckKind = Literal["requirement", "declaration", "scope", "eligibility", "doubt"]

# Bits of `Rule.varies`. Each value that can be supposed takes one of the bits above these.
BY_CATEGORY, BY_OPTION = 1, 2


@dataclass(slots=True)
class Node:
    """One step of a parsed formula, with its names resolved. `syntax.py` lists the operations."""

    op: str
    data: Any = None
    args: tuple["Node", ...] = ()

    def walk(self) -> Iterator["Node"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(node.args)


@dataclass(eq=False)
class Formula:
    text: str
    place: Place
    type: Type = BARE_NUMBER  # of a requirement that compares: the type of what it compares
    parse: Callable[[str], Node] = field(init=False, repr=False)

    @cached_property
    def node(self) -> Node:
        return self.parse(self.text)

    def __getstate__(self) -> dict[str, Any]:
        """A kept pack seldom needs its trees again, and they would be most of its size."""
        return {name: each for name, each in vars(self).items() if name != "node"}


@dataclass(eq=False)
class Subject:
    """Something that rules repeat over: a list of the vessel or of a formula, or a subset."""

    name: str
    shape: Shape
    paths: tuple[tuple[str, ...], ...] = ()  # within the parent, or the vessel
    parent: "Subject | None" = None  # whose entries hold this list
    keyed: bool = False  # a mapping, whose entries can be named even if they are absent
    superset: "Subject | None" = None
    names: tuple[str, ...] = ()
    membership: "Rule | None" = None
    listing: "Rule | None" = None  # gives the entries, where the vessel does not
    base: "Subject" = field(
        init=False, repr=False
    )  # the list itself, of which this may be a subset

    def __post_init__(self) -> None:
        self.base = self.superset.base if self.superset else self


@dataclass(eq=False)
class Case:
    """One formula of a rule. `when` is a case's condition, or an alternative's `attempted`."""

    formula: Formula
    when: Formula | None = None
    rank: int = NO_RULE
    title: str = ""
    clause: str = ""
    is_mathematics: bool = False  # said to be so, which a check with no figure need not be
    message: "Message" = field(default_factory=list)  # of a check: what to do when it is not met


class Tolerance(NamedTuple):
    """How far a declared figure may lie from the derived one."""

    absolute: float = 0.0
    relative: float = 0.0


class Needed(NamedTuple):
    """The keys of some inputs, all of which must be given."""

    of_vessel: frozenset[str] = frozenset()
    of_subject: frozenset[str] = frozenset()


_NOTHING = Needed()


@dataclass(eq=False)
class Rule:
    """A value, a check, or a formula that some other part of the pack needs."""

    id: str
    role: str  # value, check or helper
    place: Place
    subject: Subject | None
    cases: list[Case]
    title: str = ""
    note: str = ""
    unit: str | None = None  # as the rule states it
    clause: str = ""
    kind: CheckKind = "requirement"
    has_alternatives: bool = False  # its cases are methods, of which one must pass
    only_if_given: bool = False
    empirical: bool = False
    agree: Tolerance | None = None
    when: Formula | None = None
    declared: Formula | None = None
    report: str = "never"
    expects: str | None = None  # the kind that a helper must give
    type: Type = BARE_NUMBER
    index: int = 0
    mark: Mark | None = None
    varies: int = 0
    variation: int = 0  # where `varies` stands in the pack's list of them
    bit: int = 0  # its own bit of `varies`, if it can be supposed
    # The indices of those, among itself and all it needs, that have an unconfirmed case or cell.
    may_rest_on: frozenset[int] = frozenset()
    lacks_evidence: bool = False  # some case is unconfirmed, or has no evidence of its own
    reads_others: bool = False  # of subjects other than its own and the one that holds it
    needed: Needed = _NOTHING  # for a doubt to be raised, or for a value to be declared

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.when, self.declared))
        for case in self.cases:
            yield from filter(None, (case.when, case.formula))

    def nodes(self) -> list[Node]:
        found = [formula.node for formula in self.formulas()]
        for node in found:  # it grows as it is gone through
            found += node.args
        return found

    def needs(self) -> set["Rule"]:
        nodes = self.nodes()
        subjects = [self.subject, *(node.data[1] for node in nodes if node.op == "each")]
        needed = {node.data for node in nodes if node.op == "value"}
        return needed | {r for s in subjects if s for r in (s.membership, s.base.listing) if r}


# The distinct things that variations feel of a scenario, and what deals one to each variation.
Sharing = tuple[list[tuple[int, tuple[int, ...]]], Callable[[Sequence[Any]], tuple[Any, ...]]]
Message = list[str | Rule]  # literal text, and the formulas between its braces


@dataclass(eq=False)
class Doubt:
    """A figure that is unlikely for this vessel, or two that disagree."""

    rule: Rule  # fails where there is cause for doubt
    about: list[Rule]
    message: Message
    suppose: dict[Rule, Rule]  # the other reading; if there is one, it must reverse a pass
    declared: Rule | None = None  # in place of all those: a value at odds with its derivation


class Reading(NamedTuple):
    """Another way to take the vessel, in which every check must hold too."""

    title: str
    when: Rule
    suppose: dict[Rule, Rule]


class Option(NamedTuple):
    number: int
    title: str
    categories: tuple[str, ...]
    attempted: Rule | None


class Selection(NamedTuple):
    pack: str
    when: Rule
    because: Message


class Alert(NamedTuple):
    """A warning, or an error in the vessel."""

    code: str
    when: Rule
    text: str
    message: Message
    suppose: dict[Rule, Any]
    only_if: str | None


class PlotRule(NamedTuple):
    id: str
    title: str
    when: Rule
    curves: dict[str, Rule]
    areas: dict[str, tuple[Rule, Rule, Rule, Rule]]  # curve, arm, from, to
    angles: dict[str, Rule]
    axes: dict[str, str]  # their titles, where they are not heel and lever


class DrawingRule(NamedTuple):
    id: str
    title: str
    when: Rule
    lines: Rule


class MemberRule(NamedTuple):
    subject: Subject
    pressure: Rule | None
    least: list[Rule]


class CaseTableRule(NamedTuple):
    subject: Subject
    title: str
    columns: dict[str, Rule]


class LimitRule(NamedTuple):
    """An input that advice may vary."""

    id: str
    title: str
    direction: Literal["at_most", "at_least"]
    resolution: float
    together: bool
    each_category: bool
    when: Rule
    vary: list[Rule]
    shown: Rule
    lowest: Rule
    highest: Rule
    remedy_only: bool = False  # no reserve is sought for a vessel that passes


class PackInput(NamedTuple):
    """A figure, a choice or (with neither range nor choices) a flag, given under `assess`."""

    description: str
    unit: str = ""
    range: Sequence[float] = ()
    choices: Sequence[str] = ()
    default: str | None = None
    limit: bool = False  # it stands for a figure of the standard


@dataclass(eq=False)
class Pack:
    id: str
    edition: str
    title: str
    digest: str
    place: Place
    summary: str = ""
    withdrawn: bool = False
    estimate: bool = False
    carries_over: bool = False  # some rules are an earlier edition's, unconfirmed for this one
    categories: Sequence[str] = ()  # best first
    notices: Sequence[str] = ()
    not_assessed: Sequence[str] = ()
    brings: Sequence[str] = ()
    sources: list[str] = field(default_factory=list)
    inputs: dict[str, PackInput] = field(default_factory=dict)
    subjects: dict[str, Subject] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    values: dict[str, Rule] = field(default_factory=dict)
    checks: dict[str, Rule] = field(default_factory=dict)
    doubts: dict[str, Doubt] = field(default_factory=dict)
    # Those that every trial shares or none does, under the `variation` of one of them.
    doubt_groups: dict[int, list[Doubt]] = field(default_factory=dict)
    extends: str | None = None
    marks: dict[Key, Mark] = field(default_factory=dict)
    amendments: list[AppliedAmendment] = field(default_factory=list)
    fixed_inputs: dict[str, PackInput] = field(default_factory=dict)  # now values, by amendment
    readings: list[Reading] = field(default_factory=list)
    covers: dict[str, Rule] = field(default_factory=dict)
    rules: list[Rule] = field(default_factory=list)  # values, checks and helpers
    reported: dict[int, Rule] = field(default_factory=dict)  # the values that have rows, by index
    always_reported: list[Rule] = field(default_factory=list)
    agreeing: list[Rule] = field(default_factory=list)  # the values that have `agree`
    supposed: list[Rule] = field(default_factory=list)
    variations: list[int] = field(default_factory=list)  # each `Rule.varies` that occurs
    sharings: dict[tuple[int, ...], Sharing] = field(default_factory=dict)
    # By category and option: the eligibility checks and the others that may apply. Filled on use.
    agendas: dict[tuple[str | None, int | None], tuple[list[Rule], list[Rule]]] = field(
        default_factory=dict
    )
    options: dict[int, Option] = field(default_factory=dict)
    selections: list[Selection] = field(default_factory=list)
    warnings: list[Alert] = field(default_factory=list)
    errors: list[Alert] = field(default_factory=list)
    plots: list[PlotRule] = field(default_factory=list)
    drawings: list[DrawingRule] = field(default_factory=list)
    members: list[MemberRule] = field(default_factory=list)
    case_tables: list[CaseTableRule] = field(default_factory=list)
    limits: list[LimitRule] = field(default_factory=list)
    program: "Program" = field(init=False)
