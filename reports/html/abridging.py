"""Chooses the rows of a report that stays short and quick however large the vessel.

Whatever is left out is counted, and the templates say so.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, count
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from compliance.engine.packs.describe import clause_order
from compliance.engine.result import Assessment, Check, Result, Value
from compliance.reports.wording import findings, is_doubt

MOST_FAILURES = 30
MOST_FAILURES_NAMED = 3000
MOST_MEMBERS = 120
MOST_PLOTS = 24
MOST_NEEDS = 80
MOST_NOT_READ = 60
MOST_AMENDED_RULES = 40
MOST_WARNINGS_OF_A_CODE = 12
_CHECK_ROWS = 200  # of one pack; this and the next are shared out among its subjects
_VALUE_ROWS = 900
_ROWS_CHARGED = 6  # for a subject of fewer values, which still takes a heading
_FEWEST_SUBJECTS_OF_A_CHECK = 3
_NAMES_IN_A_PARAGRAPH = 100  # the time to lay out a paragraph grows with its length squared

Row = TypeVar("Row")


class Abridged(NamedTuple, Generic[Row]):
    shown: Sequence[Row]
    rest: Sequence[Row]


class FurtherFailures(NamedTuple):
    """The failures of one rule that did not fit the table."""

    pack: str
    checks: list[Check]
    paragraphs: list[list[str]]  # of subjects
    unnamed: int


class Derivations(NamedTuple):
    assessment: Assessment
    by_subject: dict[str | None, list[Value]]
    subjects_left_out: int
    repeated: int  # values already shown for an earlier pack


def first(rows: Sequence[Row], most: int) -> Abridged[Row]:
    return Abridged(rows[:most], rows[most:])


def unseen(
    assessment: Assessment, earlier: Sequence[Assessment], kind: Literal["plots", "drawings"]
) -> list[Any]:
    """Packs that share definitions share figures too; each is drawn once."""
    return [row for row in assessment[kind] if not any(row in each[kind] for each in earlier)]


def further_failures(failures: Sequence[findings.Failure]) -> Iterator[FurtherFailures]:
    groups: dict[tuple[str, str], list[Check]] = {}
    for pack, check in failures:
        groups.setdefault((pack, check["id"]), []).append(check)
    share = MOST_FAILURES_NAMED // max(len(groups), 1)
    most = share if len(failures) > MOST_FAILURES_NAMED else MOST_FAILURES_NAMED
    for (pack, _), checks in groups.items():
        named, rest = first([x["subject"] for x in checks if x["subject"] is not None], most)
        starts = range(0, len(named), _NAMES_IN_A_PARAGRAPH)
        paragraphs = [list(named[start : start + _NAMES_IN_A_PARAGRAPH]) for start in starts]
        yield FurtherFailures(pack, checks, paragraphs, len(rest))


def applied_checks(assessment: Assessment, *, declarations: bool) -> list[Abridged[Check]]:
    """Each rule's rows, in clause order. If they are too many, each rule keeps its worst."""
    groups: dict[tuple[str, str], list[Check]] = {}
    for check in assessment["checks"]:
        is_applied = check["status"] != "not_applicable" and not is_doubt(check)
        if is_applied and (check["kind"] == "declaration") == declarations:
            groups.setdefault((check["clause"], check["id"]), []).append(check)
    most = _CHECK_ROWS
    while most > _FEWEST_SUBJECTS_OF_A_CHECK and (
        sum(min(len(rows), most) for rows in groups.values()) > _CHECK_ROWS
    ):
        most -= 1
    return [
        first(sorted(rows, key=findings.severity) if rows[most:] else rows, most)
        for rows in sorted(groups.values(), key=_place)
    ]


def _place(rows: list[Check]) -> tuple[bool, Any]:
    return rows[0]["kind"] not in ("scope", "eligibility"), clause_order(rows[0]["clause"])


def of_members(rules: Sequence[Abridged[Check]], assessment: Assessment) -> list[Abridged[Check]]:
    members = _tabled(assessment)
    return [rule for rule in rules if rule.shown[0]["subject"] in members]


def _tabled(assessment: Assessment) -> set[str]:
    cases = {row["name"] for table in assessment.get("case_tables", ()) for row in table["rows"]}
    return cases | {member["name"] for member in assessment["members"]}


def worst_members(
    rules: Sequence[Abridged[Check]], assessment: Assessment
) -> Iterator[Abridged[Check]]:
    """A rule of members or cases keeps its worst. The findings and the annex have the others."""
    members = _tabled(assessment)
    for rule in rules:
        is_of_members = rule.shown[0]["subject"] in members
        rows = [*rule.shown, *rule.rest]
        yield first(sorted(rows, key=findings.severity), 1) if is_of_members else rule


def derivations(result: Result) -> Iterator[Derivations]:
    earlier: dict[tuple[str, str | None], Value] = {}
    for assessment in result["assessments"]:
        by_subject: dict[str | None, list[Value]] = {None: []}
        repeated = 0
        for row in assessment["values"]:
            if earlier.get((row["id"], row["subject"])) == row:
                repeated += 1
            else:
                by_subject.setdefault(row["subject"], []).append(row)
        chosen = _subjects_to_derive(assessment, by_subject)
        kept = {name: by_subject[name] for name in (None, *chosen) if by_subject[name]}
        earlier |= {(row["id"], row["subject"]): row for rows in kept.values() for row in rows}
        if kept:
            yield Derivations(assessment, kept, len(by_subject) - 1 - len(chosen), repeated)


def _subjects_to_derive(assessment: Assessment, rows: dict[str | None, list[Value]]) -> list[str]:
    """Conditions, openings and the like; then members: the worst of each kind first."""
    members = {member["name"]: member["kind"] for member in assessment["members"]}
    troubled = {x["subject"] for x in assessment["checks"] if x["status"] in ("fail", "missing")}
    # A value does not say what its subject is, but subjects of a kind start with the same value.
    others = {name: rows[name][0]["id"] for name in rows if name and name not in members}
    turns = _turns({name: others[name] for name in sorted(others, key=lambda x: x not in troubled)})
    chosen = _within_budget(sorted(turns, key=turns.__getitem__), rows)
    turns = _turns({name: kind for name, kind in members.items() if name in rows})
    chosen |= _within_budget(sorted(turns, key=lambda name: turns[name] > 0), rows)
    return [name for name in (*others, *members) if name in chosen]


def _turns(kinds: dict[str, str]) -> dict[str, int]:
    """For each name, how many of its kind come before it."""
    counters = defaultdict[str, Iterator[int]](count)
    return {name: next(counters[kind]) for name, kind in kinds.items()}


def _within_budget(names: list[str], rows: dict[str | None, list[Value]]) -> set[str]:
    costs = (max(len(rows[name]), _ROWS_CHARGED) for name in names)
    spent_before = accumulate(costs, initial=0)
    return {name for name, spent in zip(names, spent_before, strict=False) if spent < _VALUE_ROWS}
