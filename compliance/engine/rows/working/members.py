"""The member table: for each structural member, the check that governs it."""

import math

from compliance.engine.result import Check, Member, Operand
from compliance.language.pack import MemberRule, Rule
from compliance.language.runtime import Frame, Scenario
from compliance.vessel.quantities.units import convert

_SEVERITY = {"fail": 2, "missing": 1, "pass": 0}


def members_of(scenario: Scenario, checks: dict[Frame, list[Check]]) -> list[Member]:
    """`checks` holds the rows of each frame. The worst member comes first."""
    members = []
    for rule in scenario.run.pack.members:
        for frame in scenario.frames(rule.subject):
            applied = [row for row in checks.get(frame, ()) if row["status"] in _SEVERITY]
            if applied and not frame.stand_in:
                members.append(_member(rule, scenario, frame, max(applied, key=_badness)))
    return sorted(members, key=_badness, reverse=True)


def _badness(row: Check | Member) -> tuple[int, float]:
    utilisation = row["utilisation"]
    if utilisation is None:
        utilisation = math.inf if row["status"] == "fail" else 0.0
    return _SEVERITY[row["status"]], utilisation


def _is_for(rule: Rule, frame: Frame, scenario: Scenario) -> bool:
    membership = rule.subject.membership if rule.subject else None
    return membership is None or scenario.value(membership, frame) is True


def _member(rule: MemberRule, scenario: Scenario, frame: Frame, governing: Check) -> Member:
    pressure = None
    if rule.pressure and type(found := scenario.value(rule.pressure, frame)) is float:
        unit = rule.pressure.type.label
        pressure = found if unit == "kN/m²" else convert(found, unit, "kN/m²")
    least: list[Operand] = [
        {"name": each.title, "value": value, "unit": each.type.label, "id": each.id}
        for each in rule.least
        if _is_for(each, frame, scenario) and type(value := scenario.value(each, frame)) is float
    ]
    member: Member = {
        "name": frame.name or "",
        "kind": rule.subject.name,
        "status": governing["status"],
        "pressure": pressure,
        "check": governing["id"],
        "title": governing["title"],
        "actual": governing["actual"],
        "required": governing["required"],
        "unit": governing["unit"],
        "margin": governing["margin"],
        "utilisation": governing["utilisation"],
        "least": least,
    }
    if zone := frame.data.get("zone"):
        member["zone"] = zone
    return member
