"""What a reader must act on, gathered from all of a result's assessments."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.engine.result import Assessment, Check, Result, ResultWarning, row_key
from compliance.reports.wording import listed
from compliance.vessel.shape import Shape, vessel_shape


class Failure(NamedTuple):
    pack: str
    check: Check


@dataclass
class Need:
    """One input to supply. The same field of several list entries is one need."""

    description: str
    pointers: dict[str, None] = field(default_factory=dict)  # an ordered set
    checks: list[Check] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def severity(check: Check) -> tuple[int, float]:
    """Sorts the worst first. A failure that has no measure comes before those that do."""
    rank = ("fail", "missing", "pass", "not_applicable").index(check["status"])
    if check["utilisation"] is not None:
        return rank, -check["utilisation"]
    return rank, -math.inf if check["status"] == "fail" else 0.0


def failures(result: Result) -> list[Failure]:
    found = [
        Failure(assessment["pack"], check)
        for assessment in result["assessments"]
        for check in assessment["checks"]
        if check["status"] == "fail"
    ]
    return sorted(found, key=lambda failure: severity(failure.check))


def needs(result: Result) -> list[Need]:
    """Missing checks by the input that they lack, the most wanted first."""
    by_field: dict[str, Need] = {}
    unexplained = Need("No single input is named for these checks")
    for assessment in result["assessments"]:
        for check in assessment["checks"]:
            if check["status"] != "missing":
                continue
            if not check["missing"]:
                unexplained.checks.append(check)
            for pointer in check["missing"]:
                key = "/".join("*" if part.isdecimal() else part for part in pointer.split("/"))
                if key not in by_field:
                    by_field[key] = Need(describe_input(pointer, assessment))
                need = by_field[key]
                need.pointers[pointer] = None
                if not need.checks or need.checks[-1] is not check:
                    need.checks.append(check)
    ordered = sorted(by_field.values(), key=lambda need: -len(need.checks))
    ordered += [unexplained] if unexplained.checks else []
    _add_notes(ordered)
    return ordered


def _add_notes(ordered: list[Need]) -> None:
    """A check that lacks several inputs gives its notes under the first of them only."""
    noted: set[int] = set()
    for need in ordered:
        fresh = [check for check in need.checks if id(check) not in noted]
        need.notes = list(dict.fromkeys(note for x in fresh for note in x.get("notes", ())))
        noted.update(map(id, fresh))


def describe_input(pointer: str, assessment: Assessment | None = None) -> str:
    """The field's description, with its unit or its choices. A pack describes its own inputs."""
    if assessment and pointer in assessment["own_inputs"]:
        return assessment["own_inputs"][pointer]
    parts = pointer.split("/")[1:]
    shape, description = vessel_shape(), ""
    for part in parts:
        inner = shape.item or shape.fields.get(part)
        if inner is None:
            return description
        shape, description = inner, inner.description or description
    return f"{description} ({form})" if (form := _form(shape)) else description


def _form(shape: Shape) -> str:
    if shape.choices:
        return ", ".join(map(str, shape.choices))
    if shape.kind == "curve":
        return f"deg, {shape.unit}"
    return "yes or no" if shape.kind == "flag" else shape.unit


def unconfirmed(assessment: Assessment) -> list[Check]:
    keys = set(assessment["unconfirmed"])
    return [check for check in assessment["checks"] if row_key(check) in keys]


def by_rule(checks: list[Check]) -> list[list[Check]]:
    """The rows of each rule together, in the order first met."""
    groups: dict[tuple[str, str], list[Check]] = {}
    for check in checks:
        groups.setdefault((check["id"], check["title"]), []).append(check)
    return list(groups.values())


def rule_in_words(rows: list[Check], most: int | None) -> str:
    """A rule's title, with the subjects of these rows."""
    subjects = [row["subject"] for row in rows if row["subject"] is not None]
    return rows[0]["title"] + (f" ({listed(subjects, most, '; ')})" if subjects else "")


def rule_titles(assessments: Iterable[Assessment], keys: Iterable[str]) -> list[str]:
    """The title of each rule among `keys`, which are `id` or `id@subject`."""
    titles = {check["id"]: check["title"] for each in assessments for check in each["checks"]}
    rules = dict.fromkeys(key.partition("@")[0] for key in keys)
    return [titles.get(rule, rule.replace("_", " ")) for rule in rules]


def none_applies(rows: list[Check]) -> bool:
    return all(row["status"] == "not_applicable" for row in rows)


def warnings(result: Result, most: int | None) -> tuple[list[ResultWarning], Counter[str]]:
    """Up to `most` of each code, so that a flood of one hides no other; and a count of the rest."""
    shown, seen, rest = [], Counter[str](), Counter[str]()
    for warning in result["warnings"]:
        seen[warning["code"]] += 1
        if most is None or seen[warning["code"]] <= most:
            shown.append(warning)
        else:
            rest[warning["code"]] += 1
    return shown, rest
