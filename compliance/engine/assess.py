"""Assesses a vessel against the packs that it names."""

from collections.abc import Iterable, Mapping
from typing import Any

from compliance.collector import collector_paused, spare_if_many
from compliance.engine.evaluation import Evaluation
from compliance.engine.library import PackLibrary
from compliance.engine.request.plan import evaluations_for
from compliance.engine.result import (
    RESULT_FORMAT,
    Assessment,
    Drawing,
    Result,
    ResultWarning,
    Verdict,
)
from compliance.engine.rows.alerts import refuse_if_unusable, warnings_of
from compliance.engine.rows.assessment import assessment_of
from compliance.engine.rows.coverage import coverage_of
from compliance.engine.rows.doubts import confirmation_warnings
from compliance.errors import InputError
from compliance.vessel.reading import LoadedVessel

CATEGORIES = ("A", "B", "C", "D")
_PARTICULARS = ("name", "builder", "description", "design_category", "crew_limit")
_PARTICULAR_GROUPS = ("hull", "propulsion", "sails")


def assess(
    loaded: LoadedVessel,
    library: PackLibrary,
    *,
    category: str | None = None,
    advice: bool = False,
    detail: str = "full",
) -> Result:
    """`category` replaces the vessel's own. Raises InputError if the vessel cannot be assessed.

    A `detail` of `checks` is a summary that lists every check, with the working of those not met.
    """
    vessel = loaded.vessel.model_dump(exclude_none=True)
    if detail not in ("full", "summary", "checks"):
        raise InputError.at("", f"the detail must be full or summary, not {detail[:20]!r}")
    if category is not None:
        if category.strip().upper() not in CATEGORIES:
            raise InputError.at("/design_category", f"expected A, B, C or D, not {category[:20]!r}")
        vessel["design_category"] = category.strip().upper()
    with collector_paused():
        evaluations = evaluations_for(vessel, library)
        result = _result(vessel, evaluations, library, loaded, detail)
        if not advice:
            _release(evaluations)
            spare_if_many()
            return result
    from compliance.engine.advice import advise

    result["advice"] = advise(vessel, library, evaluations, result["verdict"])
    _release(evaluations)
    return result


def _release(evaluations: list[Evaluation]) -> None:
    """Freed at once, they are nothing for the collector to go over."""
    while evaluations:
        evaluations.pop().run.release()


def _result(
    vessel: Mapping[str, Any],
    evaluations: list[Evaluation],
    library: PackLibrary,
    loaded: LoadedVessel,
    detail: str,
) -> Result:
    for evaluation in evaluations:
        refuse_if_unusable(evaluation)
        if detail == "full":
            evaluation.expect_working()
    assessments = [assessment_of(each, detail) for each in evaluations]
    _keep_each_drawing_once(assessments)
    confirmations = list(confirmation_warnings(evaluations, vessel.get("confirmed", ())))
    of_reading: list[ResultWarning] = [
        {"code": code, "message": message, "pack": None, "subject": None}
        for code, message in loaded.warnings
    ]
    result: Result = {
        "format": RESULT_FORMAT,
        "verdict": overall(assessment["verdict"] for assessment in assessments),
        "vessel": _particulars(vessel),
        "coverage": coverage_of(evaluations, assessments),
        "assessments": assessments,
        "warnings": _warnings(evaluations, library) + confirmations + of_reading,
        "sources": loaded.sources,
    }
    if detail != "full":
        result["detail"] = "checks" if detail == "checks" else "summary"
    return result


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    found = set(verdicts)
    return "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"


def _particulars(vessel: Mapping[str, Any]) -> dict[str, Any]:
    particulars = {name: vessel.get(name) for name in _PARTICULARS}
    for group in _PARTICULAR_GROUPS:
        fields = vessel.get(group, {}).items()
        particulars[group] = {name: v for name, v in fields if not isinstance(v, dict | list)}
    return particulars


def _keep_each_drawing_once(assessments: list[Assessment]) -> None:
    """Packs that share a library draw the same hull."""
    drawn: list[Drawing] = []
    for assessment in assessments:
        assessment["drawings"] = [each for each in assessment["drawings"] if each not in drawn]
        drawn += assessment["drawings"]


def _warnings(evaluations: list[Evaluation], library: PackLibrary) -> list[ResultWarning]:
    """Packs that share definitions raise the same warnings; each is kept once."""
    distinct: dict[tuple[str, str], ResultWarning] = {}
    for evaluation in evaluations:
        for warning in warnings_of(evaluation):
            distinct.setdefault((warning["code"], warning["message"]), warning)
        for part in library.replaced_parts(evaluation.pack):
            code, message = "pack_replaced", f"A changed copy of {part} replaces the bundled one."
            distinct.setdefault(
                (code, message),
                {"code": code, "message": message, "pack": evaluation.pack.id, "subject": None},
            )
    return list(distinct.values())
