"""What the routes take and give: queries, bodies and answers."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field
from typing_extensions import TypedDict

from compliance.api.register.cases.attachments import Attachment
from compliance.api.register.cases.reviews import ReviewEntry
from compliance.api.register.records import Identifier, Standing, Status
from compliance.api.register.submissions import StoredFile
from compliance.api.service.cautions import Caution
from compliance.api.service.changes import Changes
from compliance.api.service.requests import Strict
from compliance.engine.result import Result
from compliance.reports.certificate.scope import Scope
from compliance.reports.certificate.statement import Acknowledgement
from compliance.vessel.model import Category


class AssessmentQuery(Strict):
    category: Annotated[Category, BeforeValidator(str.upper)] | None = Field(
        default=None, description="Replaces the vessel's design category"
    )
    advice: bool = Field(default=False, description="Also say what would make the vessel pass")


class CheckQuery(AssessmentQuery):
    detail: Literal["full", "summary"] = Field(
        default="full", description="A summary has only the checks that fail or are missing"
    )


class ReportQuery(AssessmentQuery):
    annex: bool = Field(default=False, description="Add the annex that has the full working")


class SubmissionQuery(AssessmentQuery):
    revises: Identifier | None = Field(
        default=None, description="The id of the submission that this one revises"
    )


class CaseFile(TypedDict):
    items: list[Attachment]


class Review(TypedDict):
    """Oldest first."""

    items: list[ReviewEntry]


class SubmissionContents(TypedDict):
    """`vessel` has its tables and hull written in, and names no file.

    `obstacle` is why its certificate could not be issued now, whatever was acknowledged.
    """

    vessel: dict[str, Any]
    result: Result
    files: list[StoredFile]
    to_acknowledge: list[Acknowledgement]
    changes: Changes | None
    attachments: list[Attachment]
    review: list[ReviewEntry]
    cautions: list[Caution]
    obstacle: Caution | None
    may_supersede: list[str]


class PackSummary(TypedDict):
    pack: str
    edition: str
    title: str
    summary: str
    digest: str
    withdrawn: bool


class Verification(TypedDict):
    """What anyone who holds a certificate's code may know. `digest` is the PDF's SHA-256.

    For every `standing` but valid, `status` is revoked and `revoked_at` says since when.
    """

    status: Status
    standing: Standing
    number: str
    vessel_name: str | None
    issuer: str
    issued_at: str
    revoked_at: str | None
    digest: str
    scope: Scope
    signatory: str | None
    expires_at: str | None
    superseded_by: str | None


class Health(TypedDict):
    status: Literal["ok"]
    version: str
