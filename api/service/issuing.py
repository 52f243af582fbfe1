"""Issues a certificate."""

import secrets
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import TYPE_CHECKING

from flask import has_request_context, request

from compliance.api.background import tasks
from compliance.api.http.logs import log
from compliance.api.refusals import (
    AlreadyRevokedError,
    ConflictError,
    UnacknowledgedError,
    invalid_field,
)
from compliance.api.register.records import Certificate, Token, as_text, is_same_person, storable
from compliance.api.service.case import Case
from compliance.api.service.requests import IssueRequest
from compliance.api.settings import Settings
from compliance.reports.certificate.issuer import fingerprint
from compliance.reports.certificate.scope import scope_of
from compliance.reports.certificate.statement import (
    STATEMENT_FORMAT,
    Acknowledgement,
    Statement,
    assessed_category,
)

if TYPE_CHECKING:
    from compliance.api.service import Service


def issue(
    service: "Service", by: Token, submission_id: str, asked: IssueRequest
) -> tuple[Certificate, bool]:
    """The submission's one certificate, and whether this call issued it."""
    by.require_certifier()
    settings, issuer = service.settings, service.issuer
    submissions, certificates = service.register.submissions, service.register.certificates
    case = service.case(by, submission_id)
    submission = case.submission
    if submission.certificate is not None:
        return _if_valid(certificates.get(by, submission.certificate)), False
    case.require_issuable()
    signatory = _signatory(by, asked.signatory)
    acknowledged = _acknowledged(case, asked, signatory, settings.four_eyes)
    if asked.supersedes not in (None, *certificates.supersedable(submission)):
        detail = "expected one of the submission's `may_supersede`: an earlier revision's number"
        raise invalid_field("/supersedes", detail)
    if settings.timestamp_url:  # before anything is stored, in case the authority is down
        issuer = replace(
            issuer, time=service.issuing.run(tasks.authority_time, settings.timestamp_url)
        )
    moment = issuer.time.moment if issuer.time else datetime.now(UTC)
    issuer.key.require_in_date(moment)
    code = secrets.token_hex(16)
    statement: Statement = {
        "format": STATEMENT_FORMAT,
        "number": certificates.number_for(submission, f"{settings.number_prefix}-{moment.year}"),
        "submission": submission.id,
        "organisation": submission.organisation,
        "issuer": settings.issuer_name,
        "issuer_address": settings.issuer_address,
        "issued_at": as_text(moment),
        "expires_at": _end_of_term(moment, settings.term_days),
        "verify_url": f"{_public_url(settings)}/verify/{code}",
        "category": assessed_category(case.result),
        "scope": scope_of(case.result),
        "signatory": signatory,
        "reviewer": case.approval.person if case.approval else None,
        "supersedes": asked.supersedes,
        "acknowledged": acknowledged,
        "attachments": [
            {"name": each.name, "digest": each.digest, "size": each.size}
            for each in case.attachments
        ],
        "self_signed": issuer.key.is_self_signed,
        "signer_chain": issuer.key.fingerprints,
        "software": submissions.software(submission),
    }
    if issuer.time:
        statement["timestamp_chain"] = list(map(fingerprint, issuer.time.chain))
    for caution in case.cautions:
        log.warning(caution["message"], extra={"fields": {"code": caution["code"]}})
    pdf = service.issuing.run(
        tasks.certificate, issuer, statement, submissions.documents(submission)
    )
    return certificates.add(by, statement, code, pdf, len(case.review), submission.revised_by)


def _if_valid(certificate: Certificate) -> Certificate:
    number, standing = certificate.number, certificate.standing
    if standing != "valid":
        remedy = "reinstate it" if standing == "suspended" else "a new one needs a new submission"
        detail = f"its certificate {number} is {standing}; {remedy}"
        raise AlreadyRevokedError(detail, number=number, standing=standing)
    return certificate


def _signatory(by: Token, named: str | None) -> str | None:
    named = " ".join(storable(named or "").split())
    if named and by.person and not is_same_person(named, by.person):
        raise invalid_field("/signatory", f"this token is {by.person}'s, who alone signs with it")
    return by.person or named or None


def _acknowledged(
    case: Case, asked: IssueRequest, signatory: str | None, needs_reasons: bool
) -> list[Acknowledgement]:
    """The points, each with the signatory's justification or else the reviewer's."""
    own, approval = case.known_justifications(asked.justifications), case.approval
    reviewed = (approval.justifications or {}) if approval else {}
    points = [each.copy() for each in case.points]
    for each in points:
        for texts, author in ((reviewed, approval and approval.person), (own, signatory)):
            if text := texts.get(each["id"]):
                if author and text != each.get("justification"):
                    each["justified_by"] = author
                each["justification"] = text
    if not asked.acknowledge and any(each["id"] not in own for each in points):
        raise UnacknowledgedError(
            "the pass rests on unconfirmed rules, a withdrawn edition or warnings;"
            ' read `to_acknowledge`, then send {"acknowledge": true}',
            to_acknowledge=case.points,
            cautions=case.cautions,
        )
    if needs_reasons and (bare := [each for each in points if "justification" not in each]):
        detail = f"each point needs its justification; {len(bare)} of {len(points)} have none"
        raise ConflictError(detail, "justification_needed", to_acknowledge=bare)
    return points


def _end_of_term(issued: datetime, days: int | None) -> str | None:
    return f"{issued.astimezone(UTC) + timedelta(days):%Y-%m-%d}T23:59:59Z" if days else None


def _public_url(settings: Settings) -> str:
    """Without the setting, the address at which the certifier reached the service."""
    own = f"http://{settings.host}:{settings.port}"
    seen = request.url_root if has_request_context() else own
    return (settings.public_url or (seen if len(seen) < 300 else own)).rstrip("/")
