"""What a certificate states. It is embedded in the PDF as certificate.json."""

import hashlib
from collections.abc import Iterator
from datetime import date
from typing import Literal, NotRequired

from typing_extensions import TypedDict

from compliance.engine.result import Result
from compliance.reports.certificate.scope import Scope, conforming
from compliance.reports.wording.findings import by_rule, rule_in_words, unconfirmed

STATEMENT_FORMAT = 1
_MOST_SUBJECTS = 3

PointKind = Literal["withdrawn", "unconfirmed", "warning"]


class Acknowledgement(TypedDict):
    """A point: something that a pass rests on, which the certifier must accept knowingly."""

    kind: PointKind
    message: str
    id: NotRequired[str]
    code: NotRequired[str]  # of a warning
    justification: NotRequired[str]
    justified_by: NotRequired[str]


class CaseDocument(TypedDict):
    name: str
    digest: str
    size: int


class Statement(TypedDict):
    """The first certificates have none of the fields that are not required."""

    format: int
    number: str
    submission: str
    organisation: str
    issuer: str
    issuer_address: str
    issued_at: str
    verify_url: str
    category: str | None  # that the rules were applied for; `scope` says whether it was awarded
    acknowledged: list[Acknowledgement]
    self_signed: bool
    signer_chain: list[str]  # fingerprints, the signer's own first
    software: str  # the release that assessed the vessel
    scope: NotRequired[Scope]
    signatory: NotRequired[str | None]
    reviewer: NotRequired[str | None]
    expires_at: NotRequired[str | None]
    supersedes: NotRequired[str | None]
    attachments: NotRequired[list[CaseDocument]]
    timestamp_chain: NotRequired[list[str]]  # if timestamped: those who vouch for the authority


def assessed_category(result: Result) -> str | None:
    """The category that was assessed, if the packs agree on one. Never the best that would pass."""
    categories = {each["category"] for each in result["assessments"]} - {None}
    return categories.pop() if len(categories) == 1 else None


def point(kind: PointKind, message: str, code: str | None = None) -> Acknowledgement:
    """Its id follows from its words, so a justification never moves to another point."""
    key = hashlib.sha256(ascii((kind, message)).encode()).hexdigest()[:12]
    made: Acknowledgement = {"id": key, "kind": kind, "message": message}
    if code:
        made["code"] = code
    return made


def points_of(result: Result) -> Iterator[Acknowledgement]:
    for each in conforming(result):
        if each["withdrawn"]:
            yield point(
                "withdrawn", f"{each['title']}: the {each['edition']} edition is withdrawn."
            )
    for warning in result["warnings"]:
        yield point("warning", warning["message"], warning["code"])
    for each in conforming(result):
        for rows in by_rule(unconfirmed(each)):
            place = ", ".join(filter(None, (each["pack"], rows[0]["clause"])))
            yield point("unconfirmed", f"{rule_in_words(rows, _MOST_SUBJECTS)} [{place}]")


def long_date(time: str) -> str:
    """20 December 2026, from an ISO time."""
    day = date.fromisoformat(time[:10])
    return f"{day.day} {day:%B %Y}"
