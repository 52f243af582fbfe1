"""Chooses the rows of a report that stays short and quick however large the vessel.

Whatever is left out is counted, and the templates say so.
"""

from collections.abc import Iterator, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from compliance.engine.describe import clause_order
from compliance.engine.result import Assessment, Check, Result, Value
from compliance.reports import findings

MOST_FAILURES = 30
MOST_FAILURES_NAMED = 3000
MOST_MEMBERS = 120
MOST_PLOTS = 24
MOST_NEEDS = 80
MOST_WARNINGS_OF_A_CODE = 12
MOST_SUBJECTS_OF_A_CHECK = 12
MOST_MEMBERS_OF_A_CHECK = 3
MOST_SUBJECTS_DERIVED = 16
MOST_MEMBERS_DERIVED = 4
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
    """Each rule's rows, in clause order. A rule of many subjects keeps its worst."""
    members = {member["name"] for member in assessment["members"]}
    groups: dict[tuple[str, str], list[Check]] = {}
    for check in assessment["checks"]:
        if check["status"] != "not_applicable" and (check["kind"] == "declaration") == declarations:
            groups.setdefault((check["clause"], check["id"]), []).append(check)
    rules = []
    for rows in sorted(groups.values(), key=_place):
        of_members = rows[0]["subject"] in members and len(members) > MOST_SUBJECTS_OF_A_CHECK
        most = MOST_MEMBERS_OF_A_CHECK if of_members else MOST_SUBJECTS_OF_A_CHECK
        if len(rows) > most + 1:
            rules.append(first(sorted(rows, key=findings.severity), most))
        else:
            rules.append(Abridged(rows, []))
    return rules


def _place(rows: list[Check]) -> tuple[bool, Any]:
    return rows[0]["kind"] not in ("scope", "eligibility"), clause_order(rows[0]["clause"])


def inapplicable_titles(assessment: Assessment) -> dict[str, list[str]]:
    """The rules that applied to nothing, by clause."""
    titles: dict[str, list[str]] = {}
    rules = filter(findings.none_applies, findings.by_rule(assessment["checks"]))
    for rows in sorted(rules, key=_place):
        titles.setdefault(rows[0]["clause"], []).append(rows[0]["title"])
    return titles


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
        chosen = _subjects_to_derive(assessment, [name for name in by_subject if name is not None])
        kept = {name: by_subject[name] for name in (None, *chosen) if by_subject[name]}
        earlier |= {(row["id"], row["subject"]): row for rows in kept.values() for row in rows}
        if kept:
            yield Derivations(assessment, kept, len(by_subject) - 1 - len(chosen), repeated)


def _subjects_to_derive(assessment: Assessment, subjects: list[str]) -> list[str]:
    """Conditions, openings, materials and the like, failing ones first; then the worst members."""
    members = dict.fromkeys(member["name"] for member in assessment["members"])
    troubled = {x["subject"] for x in assessment["checks"] if x["status"] in ("fail", "missing")}
    others = sorted((x for x in subjects if x not in members), key=lambda x: x not in troubled)
    with_values = set(subjects)
    worst = [name for name in members if name in with_values]
    return others[:MOST_SUBJECTS_DERIVED] + worst[:MOST_MEMBERS_DERIVED]
