"""Certificates, what became of them, and the keys that signed them."""

import json
from functools import lru_cache
from typing import Any, Literal

from pydantic_core import from_json
from sqlalchemy import ColumnElement, Connection, Row, select

from compliance.api.refusals import ConflictError, NotAPassError, NotFoundError, invalid_field
from compliance.api.register import audit, blobs
from compliance.api.register.blobs import Blob
from compliance.api.register.cases import attachments, reviews, stages
from compliance.api.register.certificates.standing import (
    SINCE,
    STANDING,
    WITH_HISTORY,
    has_standing,
)
from compliance.api.register.database import Database, next_in
from compliance.api.register.paging import page_conditions
from compliance.api.register.records import (
    Certificate,
    CertificateFilter,
    Page,
    Submission,
    Token,
    is_identifier,
    now,
    storable,
)
from compliance.api.register.tables import (
    certificates,
    numbers,
    revocations,
    signers,
    submissions,
    supersessions,
    suspensions,
)
from compliance.reports.certificate.scope import Scope, scope_of
from compliance.reports.certificate.statement import Statement

_COLUMNS = (
    "number",
    "submission",
    "organisation",
    "issuer",
    "issued_at",
    "code",
    "verify_url",
    "digest",
    "signatory",
    "reviewer",
    "expires_at",
)
_CERTIFICATES = select(
    *(certificates.c[name] for name in _COLUMNS),
    certificates.c.acknowledged,
    submissions.c.name,
    submissions.c.category,
    submissions.c.result,
    certificates.c.scope,
    STANDING.label("standing"),
    SINCE.label("since"),
    revocations.c.reason,
    suspensions.c.reason.label("suspension_reason"),
    supersessions.c.successor,
).select_from(WITH_HISTORY.join(submissions, submissions.c.id == certificates.c.submission))
_CAN_END = ("valid", "suspended", "expired")


def require_pass(verdict: str) -> None:
    if verdict != "pass":
        raise NotAPassError(f"the stored verdict is {verdict}", verdict=verdict)


class Certificates:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._first_scopes = lru_cache(maxsize=4096)(self._scope_from_result)

    def number_for(self, submission: Submission, prefix: str) -> str:
        """The number that this submission's certificate bears, however often it is asked for."""
        query = select(numbers.c.number).where(numbers.c.submission == submission.id)
        with self._database.writing() as connection:
            number: str | None = connection.scalar(query)
            if number is None:
                sequence = next_in(connection, numbers.c.sequence)
                number = f"{prefix}-{sequence:06}"
                row = {"sequence": sequence, "number": number, "submission": submission.id}
                connection.execute(numbers.insert(), row)
        return number

    def add(
        self,
        by: Token,
        statement: Statement,
        code: str,
        pdf: bytes,
        said: int,
        revised_by: str | None,
    ) -> tuple[Certificate, bool]:
        """The certificate, and whether it is this one: whoever loses a race gets the winner's.

        When the statement was made, the review had `said` entries and that newest revision.
        """
        by.require_certifier()
        number, submission_id = statement["number"], statement["submission"]
        issued = select(certificates.c.number).where(certificates.c.submission == submission_id)
        with self._database.writing() as connection:
            if is_new := connection.scalar(issued) is None:
                _require_unchanged(connection, statement, said, revised_by)
                _insert(connection, by, statement, code, Blob(pdf))
                if earlier := statement["supersedes"]:
                    _supersede(connection, by, earlier, number)
        return self.get(by, number), is_new

    def revoke(self, by: Token, number: str, reason: str = "") -> Certificate:
        """Revoking again changes nothing."""
        by.require_certifier()
        self.get(by, number)
        with self._database.writing() as connection:
            if _standing(connection, number) != "revoked":
                reason = storable(reason)
                row = {"number": number, "revoked_at": now(), "token": by.id, "reason": reason}
                connection.execute(revocations.insert(), row)
                audit.record(connection, "certificate.revoked", number, by, reason=reason)
        return self.get(by, number)

    def set_suspension(
        self, by: Token, number: str, kind: Literal["suspended", "reinstated"], reason: str = ""
    ) -> Certificate:
        """Doing either again changes nothing."""
        by.require_certifier()
        self.get(by, number)
        with self._database.writing() as connection:
            standing = _require_standing(connection, number, ("valid", "suspended"), kind)
            if (standing == "suspended") != (kind == "suspended"):
                reason, sequence = storable(reason), next_in(connection, suspensions.c.sequence)
                row = {"number": number, "kind": kind, "reason": reason, "token": by.id}
                connection.execute(
                    suspensions.insert(), {**row, "sequence": sequence, "created_at": now()}
                )
                audit.record(connection, f"certificate.{kind}", number, by, reason=reason)
        return self.get(by, number)

    def supersede(self, by: Token, number: str, successor: str) -> Certificate:
        by.require_certifier()
        earlier, later = self.get(by, number), self._look_up(certificates.c.number, successor)
        if earlier.superseded_by == successor:
            return earlier
        revisions = select(stages.lineage(earlier.submission, later=True).c.id)
        with self._database.writing() as connection:
            if later is None or later.submission not in connection.scalars(revisions).all():
                raise invalid_field("/by", "expected the number of a later revision's certificate")
            _require_standing(connection, successor, ("valid",), "the successor of another")
            _supersede(connection, by, number, successor)
        return self.get(by, number)

    def supersedable(self, submission: Submission) -> list[str]:
        """The certificates of what it revises that its own could replace, newest first."""
        if submission.revises is None:
            return []
        earlier = select(stages.lineage(submission.id, later=False).c.id)
        query = select(certificates.c.number).select_from(WITH_HISTORY)
        query = query.where(certificates.c.submission.in_(earlier), STANDING.in_(_CAN_END))
        with self._database.reading() as connection:
            return list(connection.scalars(query.order_by(certificates.c.sequence.desc())))

    def get(self, viewer: Token | None, number: str) -> Certificate:
        found = self._look_up(certificates.c.number, number)
        if found is None or (viewer and not viewer.may_see(found.organisation)):
            raise NotFoundError("there is no such certificate")
        return found

    def with_code(self, code: str) -> Certificate | None:
        return self._look_up(certificates.c.code, code)

    def _look_up(self, column: ColumnElement[str], value: str) -> Certificate | None:
        if not is_identifier(value):
            return None
        with self._database.reading() as connection:
            row = connection.execute(_CERTIFICATES.where(column == value)).first()
        return self._certificate(row) if row else None

    def page(self, viewer: Token, wanted: CertificateFilter) -> Page[Certificate]:
        query = _CERTIFICATES.order_by(certificates.c.sequence.desc()).limit(wanted.limit + 1)
        if wanted.status:
            query = query.where(SINCE.is_(None) if wanted.status == "valid" else SINCE.is_not(None))
        if wanted.standing:
            query = query.where(*has_standing(wanted.standing))
        with self._database.reading() as connection:
            key = certificates.c.number
            query = query.where(*page_conditions(connection, viewer, wanted, certificates, key))
            rows = connection.execute(query).all()
        found = list(map(self._certificate, rows))
        return Page.of(found, wanted.limit, lambda certificate: certificate.number)

    def pdf(self, certificate: Certificate) -> bytes:
        with self._database.reading() as connection:
            return blobs.load(connection, certificate.digest)

    def add_signer(self, fingerprint: str, pem: str) -> None:
        """Kept so that what a key signed still verifies after a change of key."""
        known = select(signers.c.fingerprint).where(signers.c.fingerprint == fingerprint)
        with self._database.writing() as connection:
            if connection.scalar(known) is None:
                row = {"fingerprint": fingerprint, "pem": pem, "created_at": now()}
                connection.execute(signers.insert(), row)
                audit.record(connection, "signer.added", fingerprint, None)

    def signers_pem(self) -> str:
        query = select(signers.c.pem).order_by(signers.c.created_at.desc())
        with self._database.reading() as connection:
            return "".join(connection.scalars(query))

    def _certificate(self, row: Row[*tuple[Any, ...]]) -> Certificate:
        reasons = {"revoked": row.reason, "suspended": row.suspension_reason}
        return Certificate(
            **{name: getattr(row, name) for name in _COLUMNS},
            status="valid" if row.standing == "valid" else "revoked",
            standing=row.standing,
            vessel_name=row.name,
            category=row.category,
            scope=json.loads(row.scope) if row.scope else self._first_scopes(row.result),
            acknowledged=json.loads(row.acknowledged),
            revoked_at=row.since,
            revocation_reason=reasons.get(row.standing),
            superseded_by=row.successor,
        )

    def _scope_from_result(self, digest: str) -> Scope:
        """The first certificates did not state one."""
        with self._database.reading() as connection:
            return scope_of(from_json(blobs.load(connection, digest)))


def _require_unchanged(
    connection: Connection, statement: Statement, said: int, revised_by: str | None
) -> None:
    """Making the PDF takes a moment, in which a file, an objection or a revision may come."""
    submission_id = statement["submission"]
    stages.require_open(stages.stage_of(connection, submission_id))
    revisions = select(submissions.c.id).where(submissions.c.revises == submission_id)
    if (
        any(
            each.kind not in ("comment", "answer")
            for each in reviews.listed(connection, submission_id)[said:]
        )
        or len(attachments.listed(connection, submission_id)) != len(statement["attachments"])
        or connection.scalar(revisions.order_by(submissions.c.sequence.desc())) != revised_by
    ):
        detail = "the case changed while its certificate was being made; look at it again"
        raise ConflictError(detail, "case_changed")


def _insert(connection: Connection, by: Token, statement: Statement, code: str, pdf: Blob) -> None:
    stated: dict[str, Any] = {**statement}
    row = {name: stated[name] for name in _COLUMNS if name in stated}
    row |= {name: json.dumps(stated[name]) for name in ("acknowledged", "scope")}
    row |= {"sequence": next_in(connection, certificates.c.sequence), "code": code, "token": by.id}
    row |= {"signer": statement["signer_chain"][0], "digest": pdf.store(connection)}
    verdict = select(submissions.c.verdict).where(submissions.c.id == row["submission"])
    require_pass(connection.execute(verdict).scalar_one())
    connection.execute(certificates.insert(), row)
    stages.move(connection, row["submission"], "certified")
    named = ("submission", "digest", "signatory", "reviewer", "expires_at")
    details = {name: row[name] for name in named if row[name]}
    details["acknowledged"] = len(statement["acknowledged"])
    audit.record(connection, "certificate.issued", row["number"], by, **details)


def _supersede(connection: Connection, by: Token, number: str, successor: str) -> None:
    _require_standing(connection, number, _CAN_END, "superseded")
    row = {"number": number, "successor": successor, "created_at": now(), "token": by.id}
    connection.execute(supersessions.insert(), row)
    audit.record(connection, "certificate.superseded", number, by, successor=successor)


def _standing(connection: Connection, number: str) -> str:
    query = select(STANDING).select_from(WITH_HISTORY).where(certificates.c.number == number)
    return str(connection.execute(query).scalar_one())


def _require_standing(
    connection: Connection, number: str, allowed: tuple[str, ...], wanted: str
) -> str:
    if (standing := _standing(connection, number)) not in allowed:
        detail = f"{number} is {standing}, so it cannot be {wanted}"
        raise ConflictError(detail, "wrong_standing", number=number, standing=standing)
    return standing
