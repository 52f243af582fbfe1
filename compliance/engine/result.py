"""The result of an assessment: plain JSON, and the source of every report."""

from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict

from compliance.language.pack import CheckKind as CheckKind
from compliance.vessel.reading import SourceFile

RESULT_FORMAT = 1

Verdict = Literal["pass", "fail", "incomplete"]
Status = Literal["pass", "fail", "missing", "not_applicable"]
Evidence = Literal[
    "confirmed", "reproduced", "corroborated", "single-source", "unconfirmed", "mathematics"
]
Point = list[float]


class Operand(TypedDict):
    """What was put into a formula: a vessel's input, another value, or a table's cell."""

    name: str  # as the formula writes it
    value: Any  # null if unknown, or if it is a curve or another compound
    unit: str
    pointer: NotRequired[str]  # an input: its place in the vessel
    id: NotRequired[str]  # a value: its id and subject in `values`
    subject: NotRequired[str | None]


class Value(TypedDict):
    id: str
    subject: str | None
    title: str
    value: Any  # a number, text, a flag, a curve's points or a record; null if only bounded
    unit: str
    clause: str
    formula: str
    inputs: list[Operand]
    evidence: Evidence | None  # null for a declared input, which rests on no rule
    origin: NotRequired[Literal["declared", "derived"]]
    at_least: NotRequired[float]
    at_most: NotRequired[float]
    confirmed_by: NotRequired[str]  # whose amendments confirm the rules behind it


class Check(TypedDict):
    id: str
    subject: str | None
    title: str
    clause: str
    kind: CheckKind
    status: Status
    actual: float | bool | str | None
    comparator: str | None  # <, <=, > or >=, between actual and required
    required: float | bool | str | None
    unit: str
    margin: float | None  # in `unit`; negative is a shortfall
    utilisation: float | None  # demand over capacity; over 1 is a shortfall
    evidence: Evidence
    missing: list[str]  # JSON Pointers of the inputs to supply
    formula: str
    inputs: list[Operand]
    actual_is: NotRequired[Literal["at_least", "at_most"]]  # the curve gave only a bound
    method: NotRequired[str]  # which of several alternatives was used
    notes: NotRequired[list[str]]  # why it is missing; other methods that could be tried
    carried_over: NotRequired[list[str]]  # rules of an earlier edition that a body must confirm
    governed_by: NotRequired[str]  # the other reading of the vessel that came out worse
    confirmed_by: NotRequired[str]


class Attempt(TypedDict):
    """One category under one option. The lists hold `id` or `id@subject`, 20 at most."""

    category: str
    option: int | None
    eligible: bool
    verdict: Verdict
    failed: list[str]
    missing: list[str]


class Member(TypedDict):
    """A structural member and the check that governs it."""

    name: str
    kind: str
    zone: NotRequired[str]
    status: Status
    pressure: float | None  # kN/m²
    check: str
    title: str
    actual: float | bool | str | None
    required: float | bool | str | None
    unit: str
    margin: float | None
    utilisation: float | None
    least: list[Operand]  # the least scantlings that would pass; `name` is a title


class CaseColumn(TypedDict):
    label: str
    unit: str


class CaseRow(TypedDict):
    """One case, such as a damage in a loading condition, and the check that it meets worst."""

    name: str
    status: Status
    governs: bool  # no case does worse on some check; only such cases are plotted and drawn
    check: str
    title: str
    utilisation: float | None
    figures: list[float | None]  # one for each column


class CaseTable(TypedDict):
    id: str
    title: str
    columns: list[CaseColumn]
    rows: list[CaseRow]  # worst first


class PlotLine(TypedDict):
    label: str
    points: list[Point]


class PlotAngle(TypedDict):
    label: str
    angle: float


class Plot(TypedDict):
    """Levers against heel in degrees. The first curve is GZ; an area is a closed polygon."""

    id: str
    subject: str | None
    title: str
    unit: str
    curves: list[PlotLine]
    areas: list[PlotLine]
    angles: list[PlotAngle]
    x_title: NotRequired[str]  # these three where it is not a plot of levers against heel
    x_unit: NotRequired[str]
    y_title: NotRequired[str]


class DrawingLine(TypedDict):
    # An opening is a single point, and a flooded space a closed outline.
    role: Literal["hull", "section", "waterline", "opening", "flooded", "limit", "compartment"]
    label: str
    points: list[Point]


class Drawing(TypedDict):
    """A view of the hull, in metres at one scale both ways; the second coordinate is up."""

    id: str
    title: str
    lines: list[DrawingLine]
    subject: NotRequired[str]  # the title names it too


class Amendment(TypedDict):
    """What a body recorded from its own copy of the standard."""

    by: str
    date: str
    against: str
    rules: list[str]  # the rules and table cells that it confirms, changed or not
    changed: list[str]  # those that it replaces or adds
    lapsed: list[str]  # those that the pack has changed since they were reviewed


class Assessment(TypedDict):
    pack: str
    title: str
    edition: str
    digest: str
    withdrawn: bool
    covers: NotRequired[list[str]]  # these three are absent from results of the first release
    estimate: NotRequired[bool]
    amendments: NotRequired[list[Amendment]]
    verdict: Verdict
    category: str | None
    option: int | None
    best_category: str | None
    explanation: list[str]  # why this part, this option and this best category
    notices: list[str]  # what every report of this pack must say
    not_assessed: list[str]
    unconfirmed: list[str]  # `id` or `id@subject` of the checks that rest on unconfirmed rules
    own_inputs: dict[str, str]  # by JSON Pointer: what each input that the pack declares is
    attempts: list[Attempt]
    values: list[Value]
    checks: list[Check]
    members: list[Member]  # worst first
    case_tables: NotRequired[list[CaseTable]]
    plots: list[Plot]
    drawings: list[Drawing]


class ResultWarning(TypedDict):
    code: str
    message: str
    pack: str | None
    subject: str | None
    check: NotRequired[str]  # of a confirmed doubt: its id, and the reason given
    reason: NotRequired[str]


class Coverage(TypedDict):
    """What the verdict speaks of. Estimates count for nothing here."""

    assessed: list[str]
    not_assessed: list[str]  # among stability, structure and markings
    members: dict[str, int]  # the structural members assessed, by zone


class Limit(TypedDict):
    """How far one input can go, all else unchanged, with the vessel still passing."""

    id: str
    subject: str | None
    title: str
    kind: Literal["remedy", "reserve"]
    direction: Literal["at_most", "at_least"]
    current: float
    limit: float
    unit: str
    category: str | None
    changes: dict[str, float]  # by JSON Pointer: the inputs that put the vessel at this limit
    governed_by: list[str]  # the checks that fail just past the limit
    message: str


class Advice(TypedDict):
    summary: str
    limits: list[Limit]


class Result(TypedDict):
    format: int
    verdict: Verdict
    vessel: dict[str, Any]  # particulars: name, builder, description, crew_limit, hull and so on
    coverage: NotRequired[Coverage]  # absent from results of the first release
    assessments: list[Assessment]
    warnings: list[ResultWarning]
    sources: list[SourceFile]
    advice: NotRequired[Advice]
    detail: NotRequired[Literal["summary", "checks"]]


def row_key(row: Check | Value) -> str:
    """`id`, or `id@subject`: how one check or value is named in lists and in test cases."""
    return row["id"] if row["subject"] is None else f"{row['id']}@{row['subject']}"
