"""How far one input can go with the vessel still passing, found by checking it again."""

import math
from collections.abc import Mapping
from functools import partial
from typing import Any

from compliance import progress
from compliance.collector import collector_paused
from compliance.engine.advice.levers import Lever, levers_of
from compliance.engine.advice.rechecks import Rechecker
from compliance.engine.advice.search import Edge, last_passing
from compliance.engine.evaluation import Evaluation
from compliance.engine.library import PackLibrary
from compliance.engine.result import Advice, Limit, Verdict
from compliance.functions.estimates import estimating

_RISE = "/vcg_rise"
_CAVEAT = "Each limit holds on its own, with test results and other declared figures unchanged."


def advise(
    vessel: Mapping[str, Any], library: PackLibrary, evaluations: list[Evaluation], verdict: Verdict
) -> Advice:
    if verdict == "incomplete":
        return {"summary": "There is no advice until the missing inputs are given.", "limits": []}
    levers, limits = levers_of(evaluations, has_passed=verdict == "pass"), []
    for number, lever in enumerate(levers, 1):
        progress.report("Advice", number, len(levers))
        categories = lever.evaluation.pack.categories if lever.rule.each_category else []
        others = [category for category in categories if category != lever.evaluation.category]
        for category in [None, *others]:
            start = partial(Rechecker, vessel, library, evaluations, lever, category)
            # The steps of a re-check are no measure of the whole.
            with progress.watched(lambda *_: None), collector_paused():
                expected = None
                if lever.pointer == _RISE and "geometry" in vessel.get("hull", {}):
                    with estimating():
                        expected = _edge(lever, start())
                if limit := _limit(lever, start(), expected):
                    limits.append(limit)
    return {"summary": _summary(evaluations, verdict, levers, limits), "limits": limits}


def _edge(lever: Lever, rechecker: Rechecker, expected: Edge | None = None) -> Edge | None:
    ends = lever.safe_end, lever.far_end
    return last_passing(rechecker, lever.current, *ends, lever.step, expected)


def _limit(lever: Lever, rechecker: Rechecker, expected: Edge | None) -> Limit | None:
    edge = _edge(lever, rechecker, expected)
    if edge is None or (edge.failing is None and not lever.rule.each_category):
        return None
    if not rechecker.confirms(edge.passing):
        # The limit raises a doubt, so the nearest figure that raises none is sought.
        rechecker.heeds_doubts = True
        edge = _edge(lever, rechecker)
        if edge is None or not rechecker.confirms(edge.passing):
            return None
    is_reserve = rechecker.passes(lever.current)
    current, limit = rechecker.shown(lever.current), rechecker.shown(edge.passing)
    if current is None or limit is None:
        return None
    found: Limit = {
        "id": lever.rule.id,
        "subject": lever.subject,
        "title": lever.rule.title,
        "kind": "reserve" if is_reserve else "remedy",
        "direction": lever.rule.direction,
        "current": current,
        "limit": limit,
        "unit": lever.rule.shown.type.label,
        "category": rechecker.category,
        "changes": lever.changes(edge.passing),
        "governed_by": [] if edge.failing is None else rechecker.blockers(edge.failing),
        "message": "",
    }
    found["message"] = _message(found, lever)
    return found


def _message(found: Limit, lever: Lever) -> str:
    decimals = max(0, -math.floor(math.log10(lever.step)))

    def figure(value: float) -> str:
        unit = "" if found["unit"] in ("", "persons") else f" {found['unit']}"
        return f"{round(value, decimals) + 0:.{decimals}f}{unit}"

    side = 1 if lever.rule.direction == "at_most" else -1
    safe = side * math.floor(side * found["limit"] * 10**decimals + 1e-6) / 10**decimals
    whose = f" ({lever.subject})" if lever.subject else ""
    where = f" for category {found['category']}" if lever.rule.each_category else ""
    lead, now = f"{lever.rule.title}{whose}{where}:", f"It is now {figure(found['current'])}"
    if not found["governed_by"]:
        return f"{lead} these rules set no limit up to {figure(safe)}, the most tried. {now}."
    change = figure(abs(safe - found["current"]))
    gap = (
        f"with {change} in reserve"
        if found["kind"] == "reserve"
        else f"and must change by {change}"
    )
    others = " The others go in proportion." if lever.rule.together else ""
    return f"{lead} {lever.rule.direction.replace('_', ' ')} {figure(safe)}. {now}, {gap}.{others}"


def _summary(
    evaluations: list[Evaluation], verdict: Verdict, levers: list[Lever], limits: list[Limit]
) -> str:
    if verdict == "pass":
        found = (
            f"These are the reserves. {_CAVEAT}" if limits else "No reserve was found to report."
        )
        return f"The vessel passes. {found}"
    sought = evaluations[0].category
    if any(limit["category"] == sought for limit in limits):
        return f"Any one of these changes would make the vessel pass. {_CAVEAT}"
    tried = ", ".join(
        dict.fromkeys(lever.rule.title[0].lower() + lever.rule.title[1:] for lever in levers)
    )
    summary = "No single change is enough." + (f" Tried: {tried}." if tried else "")
    if any(evaluation.shown.missing for evaluation in evaluations):
        summary += " Inputs are missing too, and a pass needs them."
    if any(evaluation.shown.standing_doubts for evaluation in evaluations):
        summary += " Figures are in doubt too, and must be corrected or confirmed."
    return summary
