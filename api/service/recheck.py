"""What today's packs would make of a stored submission. Nothing is changed."""

from typing_extensions import TypedDict

from compliance.api.register import Register
from compliance.api.register.records import Submission
from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary
from compliance.engine.result import Result, row_key
from compliance.errors import InputError
from compliance.vessel.reading import read_document


class Rechecked(TypedDict):
    submission: str
    organisation: str
    name: str | None
    certificate: str | None
    revoked: bool
    before: str
    after: str  # a verdict, or "unusable" if the packs no longer accept the vessel
    causes: list[str]


def recheck(register: Register, library: PackLibrary, submission: Submission) -> Rechecked | None:
    """None if its verdict would stay as it is."""
    vessel = register.submissions.vessel(submission)
    try:
        # In the stored category: a vessel that named none must not pass by sliding to a lower one.
        result = assess(read_document(vessel), library, category=submission.category)
    except InputError as error:
        after, causes = "unusable", list(map(str, error.faults))
    else:
        if result["verdict"] == submission.verdict:
            return None
        old, new = _statuses(register.submissions.result(submission)), _statuses(result)
        after = result["verdict"]
        causes = [
            f"{name}: {old.get(name, 'absent')} -> {new.get(name, 'absent')}"
            for name in old | new
            if old.get(name) != new.get(name)
        ]
    return {
        "submission": submission.id,
        "organisation": submission.organisation,
        "name": submission.name,
        "certificate": submission.certificate,
        "revoked": submission.revoked,
        "before": submission.verdict,
        "after": after,
        "causes": causes,
    }


def _statuses(result: Result) -> dict[str, str]:
    return {
        f"{assessment['pack']} {row_key(check)}": check["status"]
        for assessment in result["assessments"]
        for check in assessment["checks"]
    }
