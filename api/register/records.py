"""What the register hands back, and how its lists are narrowed."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from typing import Annotated, Generic, Literal, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from compliance.api.refusals import ForbiddenError
from compliance.engine.result import Verdict
from compliance.reports.certificate.scope import Scope
from compliance.reports.certificate.statement import Acknowledgement

Role = Literal["builder", "certifier"]
Side = Role
Status = Literal["valid", "revoked"]
Standing = Literal["valid", "suspended", "superseded", "expired", "revoked"]
Stage = Literal[
    "submitted",
    "not_certifiable",
    "changes_requested",
    "answered",
    "approved",
    "revised",
    "refused",
    "certified",
]
Item = TypeVar("Item")

_IDENTIFIER = r"^[A-Za-z0-9_-]{1,64}$"
Identifier = Annotated[str, Field(pattern=_IDENTIFIER)]
Words = Annotated[str, Field(max_length=200, pattern=r"^[^\x00]*$")]


def _written_as_date(value: object) -> object:
    """pydantic would also take a count of seconds, and 20260101 is not meant as one."""
    if isinstance(value, str) and not re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        raise ValueError("expected a date such as 2026-12-31")
    return value


Day = Annotated[date, BeforeValidator(_written_as_date)]


def is_identifier(text: str) -> bool:
    return re.fullmatch(_IDENTIFIER, text) is not None


def as_text(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"


def now() -> str:
    return as_text(datetime.now(UTC))


def is_same_person(first: str | None, second: str | None) -> bool:
    """Names that differ only in case, accents, punctuation or order are taken for one."""

    def words(name: str | None) -> list[str]:
        letters = unicodedata.normalize("NFKD", (name or "").casefold())
        return sorted(
            re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c)))
        )

    return words(first) == words(second)


def storable(text: str) -> str:
    """PostgreSQL's text holds no NUL, and UTF-8 no lone surrogate."""
    return re.sub("[\0\ud800-\udfff]", "\N{REPLACEMENT CHARACTER}", text)


@dataclass(frozen=True)
class Token:
    id: str
    organisation: str
    role: Role
    label: str
    created_at: str
    revoked_at: str | None
    person: str | None = None
    expires_at: str | None = None

    @property
    def is_certifier(self) -> bool:
        return self.role == "certifier"

    def require_certifier(self) -> None:
        if not self.is_certifier:
            raise ForbiddenError("only a certifier may do that")

    def may_see(self, organisation: str) -> bool:
        return self.is_certifier or organisation == self.organisation


@dataclass(frozen=True)
class Submission:
    """`certificate` is the number of its certificate, and `standing` that certificate's.

    `revoked` is true for every standing but valid. `revised_by` is its newest revision.
    """

    id: str
    organisation: str
    name: str | None
    verdict: Verdict
    category: str | None
    created_at: str
    revises: str | None
    certificate: str | None
    revoked: bool
    standing: Standing | None
    stage: Stage
    waiting_for: Side | None
    revised_by: str | None
    submitted_by: str | None


@dataclass(frozen=True)
class Certificate:
    """`digest` is the SHA-256 of the PDF. `scope` says what it covers; `category` is only the
    one that the rules were applied for. For every `standing` but valid, `status` is revoked and
    `revoked_at` says since when.
    """

    number: str
    status: Status
    standing: Standing
    submission: str
    organisation: str
    vessel_name: str | None
    category: str | None
    issuer: str
    issued_at: str
    code: str
    verify_url: str
    digest: str
    acknowledged: list[Acknowledgement]
    revoked_at: str | None
    revocation_reason: str | None
    scope: Scope
    signatory: str | None
    reviewer: str | None
    expires_at: str | None
    superseded_by: str | None


@dataclass(frozen=True)
class Page(Generic[Item]):
    """Newest first. `next_cursor` is null on the last page."""

    items: list[Item]
    next_cursor: str | None

    @classmethod
    def of(cls, found: Sequence[Item], limit: int, cursor_of: Callable[[Item], str]) -> Self:
        """`found` has one item more than `limit` if there is a further page."""
        return cls(list(found[:limit]), cursor_of(found[limit - 1]) if found[limit:] else None)


class ListFilter(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    limit: int = Field(default=50, ge=1, le=200, description="The most items on a page")
    cursor: Identifier | None = Field(default=None, description="`next_cursor` of the page before")
    organisation: Words | None = Field(default=None, description="Only this organisation's")


class SubmissionFilter(ListFilter):
    verdict: Verdict | None = Field(default=None, description="Only those with this verdict")
    awaiting_certificate: bool = Field(default=False, description="Only uncertified passes")
    waiting_for: Side | None = Field(default=None, description="Only those that wait for this side")
    name: Words | None = Field(default=None, description="Part of the vessel's name, in any case")
    revises: Identifier | None = Field(default=None, description="Only revisions of this one")
    since: Day | None = Field(default=None, description="Made on or after this day, in UTC")
    until: Day | None = Field(default=None, description="Made on or before this day, in UTC")


class CertificateFilter(ListFilter):
    status: Status | None = Field(default=None, description="Only valid, or only all the others")
    standing: Standing | None = Field(default=None, description="Only those of this standing")
