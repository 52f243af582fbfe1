"""What a certificate states. It is embedded in the PDF as certificate.json."""

from collections.abc import Iterator
from datetime import date
from typing import Literal

from typing_extensions import TypedDict

from compliance.engine.library import PackLibrary, UnknownPackError
from compliance.engine.result import Result
from compliance.reports.wording.findings import by_rule, rule_in_words, unconfirmed

STATEMENT_FORMAT = 1
_MOST_SUBJECTS = 3


class Acknowledgement(TypedDict):
    """Something that a pass rests on, which the certifier must accept knowingly."""

    kind: Literal["withdrawn", "unconfirmed", "warning"]
    message: str


class Statement(TypedDict):
    format: int
    number: str
    submission: str
    organisation: str
    issuer: str
    issuer_address: str
    issued_at: str
    verify_url: str
    category: str | None
    acknowledged: list[Acknowledgement]
    self_signed: bool
    signer_chain: list[str]  # fingerprints, the signer's own first
    software: str  # the release that assessed the vessel


def assessed_category(result: Result) -> str | None:
    """The category that was assessed, if the packs agree on one. Never the best that would pass."""
    categories = {each["category"] for each in result["assessments"]} - {None}
    return categories.pop() if len(categories) == 1 else None


def to_acknowledge(result: Result, library: PackLibrary) -> list[Acknowledgement]:
    """`library` has the packs as they are now, which may be long after the result."""
    return list(_acknowledgements(result, library))


def _acknowledgements(result: Result, library: PackLibrary) -> Iterator[Acknowledgement]:
    for each in result["assessments"]:
        try:
            present = library.pack(each["pack"], each["edition"])
        except UnknownPackError:
            present = None
        if each["withdrawn"] or (present and present.withdrawn):
            message = f"{each['title']}: the {each['edition']} edition is withdrawn."
            yield {"kind": "withdrawn", "message": message}
        if present is None or present.digest != each["digest"]:
            message = f"{each['title']}: the issuer's rules have changed since this assessment."
            yield {"kind": "warning", "message": message}
    for warning in result["warnings"]:
        yield {"kind": "warning", "message": warning["message"]}
    for each in result["assessments"]:
        for rows in by_rule(unconfirmed(each)):
            place = ", ".join(filter(None, (each["pack"], rows[0]["clause"])))
            message = f"{rule_in_words(rows, _MOST_SUBJECTS)} [{place}]"
            yield {"kind": "unconfirmed", "message": message}


def long_date(time: str) -> str:
    """20 December 2026, from an ISO time."""
    day = date.fromisoformat(time[:10])
    return f"{day.day} {day:%B %Y}"
