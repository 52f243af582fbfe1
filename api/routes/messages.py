"""What the routes take and give: queries, bodies and answers."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field
from typing_extensions import TypedDict

from compliance.api.register.records import Identifier
from compliance.api.register.submissions import StoredFile
from compliance.api.service.changes import Changes
from compliance.engine.result import Result
from compliance.reports.certificate.statement import Acknowledgement
from compliance.vessel.model import Category


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class CheckQuery(_Strict):
    category: Annotated[Category, BeforeValidator(str.upper)] | None = Field(
        default=None, description="Replaces the vessel's design category"
    )
    advice: bool = Field(default=False, description="Also say what would make the vessel pass")


class SubmissionQuery(CheckQuery):
    revises: Identifier | None = Field(
        default=None, description="The id of the submission that this one revises"
    )


class IssueRequest(_Strict):
    acknowledge: bool = Field(
        default=False, description="The certifier accepts all of the submission's `to_acknowledge`"
    )


class RevocationRequest(_Strict):
    reason: str = Field(
        default="", max_length=1000, description="For the holder and the audit log; not public"
    )


class SubmissionContents(TypedDict):
    """`vessel` has its tables and hull written in, and names no file."""

    vessel: dict[str, Any]
    result: Result
    files: list[StoredFile]
    to_acknowledge: list[Acknowledgement]
    changes: Changes | None


class PackSummary(TypedDict):
    pack: str
    edition: str
    title: str
    summary: str
    digest: str
    withdrawn: bool


class Verification(TypedDict):
    """What anyone who holds a certificate's code may know. `digest` is the PDF's SHA-256."""

    status: Literal["valid", "revoked"]
    number: str
    vessel_name: str | None
    issuer: str
    issued_at: str
    revoked_at: str | None
    digest: str


class Health(TypedDict):
    status: Literal["ok"]
    version: str
