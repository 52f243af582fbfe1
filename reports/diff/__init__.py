"""What moved between the results of two revisions of a vessel."""

import math
from collections.abc import Iterator
from typing import Literal

from typing_extensions import TypedDict

from compliance.engine.result import Assessment, Check, Result, Status, Verdict
from compliance.reports.wording import scope

Change = Literal["worse", "better", "changed", "added", "removed"]

_BADNESS = {"not_applicable": 0, "pass": 0, "missing": 1, "fail": 2}
_ORDER = ("worse", "added", "removed", "better", "changed")


class Verdicts(TypedDict):
    before: Verdict
    after: Verdict


class PackState(TypedDict):
    edition: str
    digest: str
    verdict: Verdict
    category: str | None
    option: int | None
    best_category: str | None


class PackChange(TypedDict):
    pack: str
    before: PackState | None  # null if that revision was not assessed against the pack
    after: PackState | None


class CheckState(TypedDict):
    status: Status
    actual: float | bool | str | None
    required: float | bool | str | None
    unit: str
    margin: float | None


class CheckChange(TypedDict):
    pack: str
    id: str
    subject: str | None
    title: str
    clause: str
    change: Change
    before: CheckState | None
    after: CheckState | None
    margin_change: float | None  # negative is a loss


class RemarkChange(TypedDict):
    """What a verdict covers or rests on: its scope, an amendment, a doubt or a warning."""

    heading: str
    text: str
    change: Literal["added", "removed", "kept"]


class Diff(TypedDict):
    verdict: Verdicts
    assessments: list[PackChange]
    checks: list[CheckChange]  # changes of status first, and the worst first
    unchanged: int
    remarks: list[RemarkChange]


def diff_results(before: Result, after: Result) -> Diff:
    """Packs and checks that did not move are left out."""
    old, new = ({each["pack"]: each for each in r["assessments"]} for r in (before, after))
    packs: list[PackChange] = []
    checks: list[CheckChange | None] = []
    for pack in new | old:
        states = _pack_state(old.get(pack)), _pack_state(new.get(pack))
        if states[0] != states[1]:
            packs.append({"pack": pack, "before": states[0], "after": states[1]})
        checks += _check_changes(pack, old.get(pack), new.get(pack))
    moved = sorted(filter(None, checks), key=_importance)
    return {
        "verdict": {"before": before["verdict"], "after": after["verdict"]},
        "assessments": packs,
        "checks": moved,
        "unchanged": len(checks) - len(moved),
        "remarks": list(_remark_changes(before, after)),
    }


def _remark_changes(before: Result, after: Result) -> Iterator[RemarkChange]:
    old, new = (dict.fromkeys(scope.points(result)) for result in (before, after))
    for each in new | old:
        is_in_both = each in old and each in new
        yield {
            "heading": each.heading,
            "text": each.text,
            "change": "kept" if is_in_both else "added" if each in new else "removed",
        }


def _pack_state(assessment: Assessment | None) -> PackState | None:
    if assessment is None:
        return None
    return {
        "edition": assessment["edition"],
        "digest": assessment["digest"],
        "verdict": assessment["verdict"],
        "category": assessment["category"],
        "option": assessment["option"],
        "best_category": assessment["best_category"],
    }


def _check_changes(
    pack: str, before: Assessment | None, after: Assessment | None
) -> Iterator[CheckChange | None]:
    """None for each check that applies to both revisions and did not move."""
    old, new = (
        {(check["id"], check["subject"]): check for check in (each["checks"] if each else ())}
        for each in (before, after)
    )
    for key, either in (old | new).items():
        was, now = _check_state(old.get(key)), _check_state(new.get(key))
        if all(state is None or state["status"] == "not_applicable" for state in (was, now)):
            continue
        if was and now and _are_alike(was, now):
            yield None
            continue
        gain = _margin_change(was, now)
        yield {
            "pack": pack,
            "id": either["id"],
            "subject": either["subject"],
            "title": either["title"],
            "clause": either["clause"],
            "change": _change(was, now, gain),
            "before": was,
            "after": now,
            "margin_change": gain,
        }


def _check_state(check: Check | None) -> CheckState | None:
    if check is None:
        return None
    return {
        "status": check["status"],
        "actual": check["actual"],
        "required": check["required"],
        "unit": check["unit"],
        "margin": check["margin"],
    }


def _is_same(a: object, b: object) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12)
    return a == b


def _are_alike(was: CheckState, now: CheckState) -> bool:
    return all(map(_is_same, was.values(), now.values()))


def _margin_change(was: CheckState | None, now: CheckState | None) -> float | None:
    if not was or not now or was["unit"] != now["unit"]:  # another method may have been used
        return None
    if was["margin"] is None or now["margin"] is None:
        return None
    return 0.0 if _is_same(was["margin"], now["margin"]) else now["margin"] - was["margin"]


def _change(was: CheckState | None, now: CheckState | None, gain: float | None) -> Change:
    if was is None or now is None:
        return "added" if was is None else "removed"
    # A failure whose input was taken away has not been put right.
    if (was["status"], now["status"]) == ("fail", "missing"):
        return "changed"
    improvement = _BADNESS[was["status"]] - _BADNESS[now["status"]] or gain or 0
    return "changed" if improvement == 0 else "better" if improvement > 0 else "worse"


def _importance(row: CheckChange) -> tuple[bool, int, int]:
    was, now = (state["status"] if state else None for state in (row["before"], row["after"]))
    return was == now, -_BADNESS[now or "pass"], _ORDER.index(row["change"])
