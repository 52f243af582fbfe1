"""What a reader must act on, gathered from all of a result's assessments."""

import json
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from compliance.engine.result import Assessment, Check, Result, ResultWarning, row_key
from compliance.reports.wording import (
    is_doubt,
    listed,
    margin_in_words,
    measures,
    outcome,
    spaced,
    titled,
)
from compliance.reports.wording.printable import shortened
from compliance.vessel.shape import Shape, vessel_shape

DATA_ONLY = "principal data"  # what a pack covers that only holds the inputs to one another
HOW_TO_CONFIRM = (
    "Correct the figure. If it is right as it stands, add the entry shown to the vessel's list"
    ' "confirmed", with your reason.'
)
_LIST_OF_CHECKS = re.compile(r"Category \w (fails on|lacks data for) ")
_ITS_FIGURES = re.compile(r"( in [^(;]{1,60})? \([^()]{1,30} against ")
_A_NAME = re.compile(r"(?<![\w/.`'\"])[a-z]\w*(?![\w/'\"]|\.\w)")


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


def severity(check: Check) -> tuple[int, float, float]:
    """Sorts the worst first. A failure that has no measure comes before those that do."""
    rank = ("fail", "missing", "pass", "not_applicable").index(check["status"])
    margin = check["margin"] or 0.0  # against a limit of 0, every utilisation is the same
    if check["utilisation"] is not None:
        return rank, -check["utilisation"], margin
    return rank, -math.inf if check["status"] == "fail" else 0.0, margin


def failures(result: Result) -> list[Failure]:
    found = [
        Failure(assessment["pack"], check)
        for assessment in result["assessments"]
        for check in assessment["checks"]
        if check["status"] == "fail"
    ]
    return sorted(found, key=lambda failure: severity(failure.check))


def doubts(result: Result) -> list[Failure]:
    """Those that stand. Packs that share definitions raise the same doubt; each is kept once."""
    distinct: dict[str, Failure] = {}
    for assessment in result["assessments"]:
        for check in filter(is_doubt, assessment["checks"]):
            distinct.setdefault(row_key(check), Failure(assessment["pack"], check))
    notes = [note for _, check in distinct.values() for note in check.get("notes", ())]
    worded = dict(zip(notes, _with_titles(notes, result["assessments"]), strict=True))
    return [
        Failure(pack, {**check, "notes": [worded[note] for note in check.get("notes", ())]})
        for pack, check in distinct.values()
    ]


def confirmation(doubt: Check) -> str:
    """The entry of `confirmed` that settles it, in a form that JSON and YAML both read."""
    subject = {} if doubt["subject"] is None else {"subject": doubt["subject"]}
    return json.dumps({"check": doubt["id"], **subject, "reason": "…"}, ensure_ascii=False)


def least_margin(result: Result) -> str:
    """The requirement that is met most narrowly. Relations between the inputs do not count."""
    assessments = result["assessments"]
    judging = [each for each in assessments if each["attempts"] or _judges(each)]
    met = [
        check
        for each in judging or assessments
        for check in each["checks"]
        if (check["status"], check["kind"]) == ("pass", "requirement")
        and check["utilisation"] is not None
        and check["evidence"] != "mathematics"
    ]
    # A load or a count is often set to its limit, which would hide the real least margin.
    exact = by_rule([check for check in met if measures(check).margin == "0" and check["unit"]])
    least = min((x for x in met if measures(x).margin != "0"), key=severity, default=None)
    sentences = []
    if least:
        margin, title = margin_in_words(least).lstrip("+"), shortened(titled(least), 160)
        sentences.append(f"Least margin: {margin}. {title}, {outcome(least)}.")
    if exact:
        titles = [shortened(rows[0]["title"], 100) for rows in exact]
        sentences.append(f"Met with no margin: {listed(titles, 2, '; ')}.")
    return " ".join(sentences)


def _judges(assessment: Assessment) -> bool:
    return any(topic not in (DATA_ONLY, "markings") for topic in assessment.get("covers", ()))


def explanation(assessment: Assessment) -> list[str]:
    return _with_titles(assessment["explanation"], [assessment])


def messages(warnings: Iterable[ResultWarning], result: Result) -> list[str]:
    return _with_titles([each["message"] for each in warnings], result["assessments"])


def _with_titles(texts: list[str], assessments: Iterable[Assessment]) -> list[str]:
    """Sentences of the engine's, with the title of each check that they name by id."""
    checks = [check for each in assessments for check in each["checks"]] if texts else []
    words = {x["subject"]: spaced(x["subject"]) for x in checks if x["subject"]}
    words |= (titles := {check["id"]: f"“{check['title']}”" for check in checks})

    def in_words(name: re.Match[str]) -> str:
        if name[0] not in words:
            return name[0]
        # An id of one word cannot be told from prose, except in a list of checks.
        is_listed = _LIST_OF_CHECKS.search(name.string, 0, name.start())
        if is_listed or _ITS_FIGURES.match(name.string, name.end()):
            return words[name[0]]
        is_field = name[0] in titles and name[0] in _field_names()
        return words[name[0]] if "_" in name[0] and not is_field else name[0]

    return [_A_NAME.sub(in_words, text) for text in texts]


@cache
def _field_names() -> frozenset[str]:
    """A check may have the id of the field that it reads, which the user must type as it is."""

    def within(shape: Shape) -> Iterator[str]:
        yield from shape.fields
        for inner in filter(None, (shape.item, *shape.fields.values())):
            yield from within(inner)

    return frozenset(within(vessel_shape()))


def needs(result: Result) -> list[Need]:
    """Missing checks by the input that they lack, the most wanted first."""
    by_field: dict[str, Need] = {}
    unexplained = Need("No single input is named for these checks")
    carried = Need(
        "Rules carried over from an earlier edition, which a certification body must confirm"
    )
    for assessment in result["assessments"]:
        for check in assessment["checks"]:
            if check["status"] != "missing" or is_doubt(check):
                continue
            if check.get("carried_over"):
                carried.checks.append(check)
            elif not check["missing"]:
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
    ordered += [need for need in (carried, unexplained) if need.checks]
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


def unconfirmed_in_words(assessment: Assessment, most: int | None) -> list[str]:
    return [
        rule_in_words(rows, most) + (": taken not to apply" if none_applies(rows) else "")
        for rows in by_rule(unconfirmed(assessment))
    ]


def by_rule(checks: list[Check]) -> list[list[Check]]:
    """The rows of each rule together, in the order first met."""
    groups: dict[tuple[str, str], list[Check]] = {}
    for check in checks:
        groups.setdefault((check["id"], check["title"]), []).append(check)
    return list(groups.values())


def rule_in_words(rows: list[Check], most: int | None) -> str:
    """A rule's title, with the subjects of these rows."""
    subjects = [spaced(row["subject"]) for row in rows if row["subject"] is not None]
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
