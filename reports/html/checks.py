"""An assessment's tables: its checks, declarations and members, and what did not apply."""

import re
from collections.abc import Iterator, Mapping, Sequence

from markupsafe import Markup

from compliance.engine.packs.describe import clause_order
from compliance.engine.result import Assessment, Check, Member, Value
from compliance.reports import formulas, wording
from compliance.reports.html import abridging
from compliance.reports.html.tables import (
    Cell,
    Row,
    Table,
    aside,
    clause,
    evidence,
    figure,
    formula,
    inline_formula,
    right,
    status,
)
from compliance.reports.html.working import equation
from compliance.reports.wording import digits, reasons
from compliance.reports.wording.findings import DATA_ONLY

_ANSWERS = {"fail": "Denied", "missing": "Not stated", "pass": "Declared"}
_HERE = ";\u2003here "
_SIGNS = {">=": "≥", "<=": "≤"}
_HEADINGS = (
    *("Clause", "Check", right("Required"), right("Actual"), right("Margin")),
    *("Status", "Evidence"),
)
_CALCULATES = re.compile(r"[+×/√∛^|²³]| − |min\(|max\(")
_COMPARES = re.compile("[<>≤≥]")
_ARITHMETIC = re.compile(r" [-+*/] | \*\* ")


def measure_cells(check: Check, *, margin_unit: bool = False) -> list[Cell]:
    found = wording.measures(check)
    comparator = check["comparator"] or ""
    required = digits.with_unit(found.required, check["unit"])
    return [
        figure(f"{_SIGNS.get(comparator, comparator)} {required}" if required else "unknown"),
        figure(wording.actual_in_words(check) or "unknown"),
        figure(
            wording.margin_in_words(check) if margin_unit else found.margin,
            "strong" if check["status"] == "fail" else "",
        ),
    ]


def checks_table(assessment: Assessment, rules: Sequence[abridging.Abridged[Check]]) -> Table:
    # Where inputs are only held to one another, no limit is a standard's formula.
    values = [] if assessment.get("covers") == [DATA_ONLY] else assessment["values"]
    general = {row["id"]: row for row in values if row["subject"] is None}
    rows = [row for shown, rest in rules for row in _rule_rows(shown, rest, general)]
    return Table(_HEADINGS, rows, [1])


def _rule_rows(
    shown: Sequence[Check], rest: Sequence[Check], general: Mapping[str, Value]
) -> Iterator[Row]:
    first = shown[0]
    workings = [formulas.working(check) for check in shown]
    limits = Markup().join(map(equation, _limits(first, general)))
    if first["subject"] is None:
        more = formula(workings[0].symbols, _figures(first, workings[0]), between=_HERE)
        more += limits + aside(_method(first) + _notes(first))
        yield _outcome(first, first["clause"], Cell(wording.titled(first)), "opens" if more else "")
        if more:
            yield Row(["", Cell(more=more, span=6)], f"further {first['status']}")
        return
    more = inline_formula(workings[0].symbols) + limits + aside(_method(first))
    yield Row([clause(first["clause"]), Cell(first["title"], more=more, span=6)], "opens")
    for check, working in zip(shown, workings, strict=True):
        own = working.symbols if working.symbols != workings[0].symbols else ()
        more = inline_formula(own, _figures(check, working), between=_HERE)
        more += aside((_method(check) if _method(check) != _method(first) else []) + _notes(check))
        yield _outcome(check, "", Cell(wording.whose(check), "subject", more), "further")
    if rest:
        text = f"And {len(rest)} more, none worse ({wording.tally(rest)})."
        yield Row(["", Cell(text, "subject aside", span=6)], "further")


def _figures(check: Check, working: formulas.Working) -> formulas.Set:
    """Left out where they add nothing to the columns, or to the plain word that it passed."""
    if check["comparator"]:
        text = formulas.as_text(working.figures)
        is_telling = bool(_CALCULATES.search(text)) and " each " not in text
    else:
        is_measured = bool(_COMPARES.search(formulas.as_text(working.figures)))
        is_telling = is_measured or check["status"] != "pass"
    return working.figures if is_telling else ()


def _method(check: Check) -> list[str]:
    return [f"Method: {check['method']}"] if "method" in check else []


def _notes(check: Check) -> list[str]:
    """The findings have the notes of a check that did not pass."""
    by = [f"Confirmed by {check['confirmed_by']}"] if "confirmed_by" in check else []
    return by + (check.get("notes", [])[:2] if check["status"] == "pass" else [])


def _limits(check: Check, general: Mapping[str, Value]) -> list[Value]:
    """The limit that the check compares with, if the standard gives it as a formula."""
    is_of_a_standard = check["comparator"] and check["evidence"] != "mathematics"
    limit = general.get(check["formula"].rpartition(" ")[2]) if is_of_a_standard else None
    return [limit] if limit and _ARITHMETIC.search(limit["formula"]) else []


def _outcome(check: Check, place: str, name: Cell, style: str) -> Row:
    middle = [name, *measure_cells(check)] if check["comparator"] else [name._replace(span=4)]
    level = evidence(check["evidence"] if check["formula"] else "")
    return Row(
        [clause(place), *middle, status(check["status"]), level], f"{style} {check['status']}"
    )


def declarations(rules: Sequence[abridging.Abridged[Check]]) -> list[tuple[str, str, str]]:
    """For each answer: its status, its heading and the statements. The worst answer is first."""
    groups = []
    for key, heading in _ANSWERS.items():
        named = [
            f"{wording.titled(x)} ({', '.join(filter(None, (x['clause'], x['evidence'])))})"
            for shown, _ in rules
            for x in shown
            if x["status"] == key
        ]
        if more := sum(x["status"] == key for _, rest in rules for x in rest):
            named.append(f"and {more} more")
        if named:
            groups.append((key, heading, "; ".join(named)))
    return groups


def inapplicable(assessment: Assessment) -> list[tuple[str, str]]:
    """Each reason, with the checks that it sets aside."""
    groups = []
    for reason, checks in reasons.inapplicable(assessment).items():
        ordered = sorted(checks, key=lambda check: clause_order(check["clause"]))
        named = dict.fromkeys(f"{x['title']} ({x['clause']})".removesuffix(" ()") for x in ordered)
        groups.append((reason, "; ".join(named)))
    return groups


def members_table(members: Sequence[Member]) -> Table:
    headings = (
        *("Member", right("Pressure (kN/m²)"), "Governed by", right("Required"), right("Fitted")),
        *(right("Utilisation"), "Status"),
    )
    return Table(headings, [row for member in members for row in _member_rows(member)], [2])


def _member_rows(member: Member) -> Iterator[Row]:
    found, unit, utilisation = wording.measures(member), member["unit"], member["utilisation"]
    least = wording.least_in_words(member)
    cells = [
        Cell(member["name"], "strong"),
        figure(wording.in_words(member["pressure"]) or "–"),
        Cell(member["title"]),
        figure(digits.with_unit(found.required, unit) or "unknown"),
        figure(digits.with_unit(found.actual, unit) or "unknown"),
        figure("" if utilisation is None else digits.percentage(utilisation)),
        status(member["status"]),
    ]
    yield Row(cells, f"opens {member['status']}")
    kind = ", ".join(filter(None, (member["kind"], member.get("zone"))))
    kind = kind.replace("_", " ").capitalize()
    below = Cell(f"{kind}. {least}." if least else f"{kind}.", "aside", span=7)
    yield Row([below], f"further {member['status']}")
