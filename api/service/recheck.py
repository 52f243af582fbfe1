"""What today's packs would make of a stored submission. Nothing is changed."""

from typing import Any, NamedTuple

from typing_extensions import TypedDict

from compliance import __version__
from compliance.api.register import Register
from compliance.api.register.records import Submission
from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary, Snapshot, UnknownPackError
from compliance.engine.result import Result, Verdict, row_key
from compliance.errors import InputError
from compliance.reports.certificate.statement import Acknowledgement, assessed_category, points_of
from compliance.vessel.reading import read_document


class Rechecked(TypedDict):
    submission: str
    organisation: str
    name: str | None
    certificate: str | None
    revoked: bool
    standing: str | None
    before: str
    after: str  # a verdict, or "unusable" if the packs no longer accept the vessel
    causes: list[str]


class Reassessed(NamedTuple):
    verdict: Verdict | None  # None if the packs no longer accept the vessel
    causes: list[str]
    points: list[Acknowledgement]


def is_current(
    library: PackLibrary, vessel: dict[str, Any], result: Result, packs: Snapshot, software: str
) -> bool:
    """Whether it was assessed by this release, with the very files that would be used now."""
    try:
        return software == __version__ and library.snapshot(vessel["assess"], result) == packs
    except UnknownPackError:
        return False


def reassess(library: PackLibrary, vessel: dict[str, Any], stored: Result) -> Reassessed:
    try:
        # In the stored category: a vessel that named none must not pass by sliding to a lower one.
        result = assess(read_document(vessel), library, category=assessed_category(stored))
    except InputError as error:
        return Reassessed(None, list(map(str, error.faults)), [])
    old, new = _statuses(stored), _statuses(result)
    moved = [name for name in old | new if old.get(name) != new.get(name)]
    moved.sort(key=lambda name: new.get(name) not in ("fail", "missing"))
    causes = [f"{name}: {old.get(name, 'absent')} -> {new.get(name, 'absent')}" for name in moved]
    return Reassessed(result["verdict"], causes, list(points_of(result)))


def recheck(register: Register, library: PackLibrary, submission: Submission) -> Rechecked | None:
    """None if its verdict would stay as it is."""
    stored = register.submissions
    after, causes, _ = reassess(library, stored.vessel(submission), stored.result(submission))
    if after == submission.verdict:
        return None
    return {
        "submission": submission.id,
        "organisation": submission.organisation,
        "name": submission.name,
        "certificate": submission.certificate,
        "revoked": submission.revoked,
        "standing": submission.standing,
        "before": submission.verdict,
        "after": after or "unusable",
        "causes": causes,
    }


def _statuses(result: Result) -> dict[str, str]:
    return {
        f"{assessment['pack']} {row_key(check)}": check["status"]
        for assessment in result["assessments"]
        for check in assessment["checks"]
    }
