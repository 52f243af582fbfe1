"""Certificates, their revocations and the keys that signed them."""

import json
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, select

from compliance.api.refusals import NotAPassError, NotFoundError
from compliance.api.register import audit, blobs
from compliance.api.register.blobs import Blob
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
    awaiting,
    certificates,
    numbers,
    revocations,
    signers,
    submissions,
)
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
)
_CERTIFICATES = select(
    *(certificates.c[name] for name in _COLUMNS),
    certificates.c.acknowledged,
    submissions.c.name,
    submissions.c.category,
    revocations.c.revoked_at,
    revocations.c.reason,
).select_from(
    certificates.join(submissions, submissions.c.id == certificates.c.submission).outerjoin(
        revocations, revocations.c.number == certificates.c.number
    )
)


def require_pass(verdict: str) -> None:
    if verdict != "pass":
        raise NotAPassError(f"the stored verdict is {verdict}", verdict=verdict)


class Certificates:
    def __init__(self, database: Database) -> None:
        self._database = database

    def number_for(self, submission: Submission, prefix: str) -> str:
        """The number that this submission's certificate bears, however often it is asked for."""
        query = select(numbers.c.number).where(numbers.c.submission == submission.id)
        with self._database.writing() as connection:
            number: str | None = connection.scalar(query)
            if number is None:
                sequence = next_in(connection, numbers.c.sequence)
                number = f"{prefix}-{now()[:4]}-{sequence:06}"
                row = {"sequence": sequence, "number": number, "submission": submission.id}
                connection.execute(numbers.insert(), row)
        return number

    def add(
        self, by: Token, statement: Statement, code: str, pdf: bytes
    ) -> tuple[Certificate, bool]:
        """The certificate, and whether it is this one: whoever loses a race gets the winner's."""
        by.require_certifier()
        number, submission_id, blob = statement["number"], statement["submission"], Blob(pdf)
        is_this = certificates.c.submission == submission_id
        with self._database.writing() as connection:
            if winner := _find(connection, is_this):
                return winner, False
            query = select(submissions).where(submissions.c.id == submission_id)
            submission = connection.execute(query).one()
            require_pass(submission.verdict)
            row = {
                "sequence": next_in(connection, certificates.c.sequence),
                "number": number,
                "submission": submission_id,
                "organisation": submission.organisation,
                "code": code,
                "verify_url": statement["verify_url"],
                "issuer": statement["issuer"],
                "issued_at": statement["issued_at"],
                "token": by.id,
                "acknowledged": json.dumps(statement["acknowledged"]),
                "signer": statement["signer_chain"][0],
                "digest": blob.store(connection),
            }
            connection.execute(certificates.insert(), row)
            connection.execute(awaiting.delete().where(awaiting.c.sequence == submission.sequence))
            details = {"submission": submission_id, "digest": blob.digest}
            acknowledged = len(statement["acknowledged"])
            audit.record(
                connection, "certificate.issued", number, by, **details, acknowledged=acknowledged
            )
            return _certificate(connection.execute(_CERTIFICATES.where(is_this)).one()), True

    def revoke(self, by: Token, number: str, reason: str = "") -> Certificate:
        """Revoking again changes nothing."""
        by.require_certifier()
        self.get(by, number)
        earlier = select(revocations.c.number).where(revocations.c.number == number)
        with self._database.writing() as connection:
            if connection.scalar(earlier) is None:
                reason = storable(reason)
                row = {"number": number, "revoked_at": now(), "token": by.id, "reason": reason}
                connection.execute(revocations.insert(), row)
                audit.record(connection, "certificate.revoked", number, by, reason=reason)
        return self.get(by, number)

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
            return _find(connection, column == value)

    def page(self, viewer: Token, wanted: CertificateFilter) -> Page[Certificate]:
        query = _CERTIFICATES.order_by(certificates.c.sequence.desc()).limit(wanted.limit + 1)
        if wanted.status == "revoked":
            query = query.where(certificates.c.number.in_(select(revocations.c.number)))
        elif wanted.status == "valid":
            query = query.where(revocations.c.number.is_(None))
        with self._database.reading() as connection:
            key = certificates.c.number
            query = query.where(*page_conditions(connection, viewer, wanted, certificates, key))
            found = list(map(_certificate, connection.execute(query)))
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


def _find(connection: Connection, condition: ColumnElement[bool]) -> Certificate | None:
    row = connection.execute(_CERTIFICATES.where(condition)).first()
    return _certificate(row) if row else None


def _certificate(row: Row[*tuple[Any, ...]]) -> Certificate:
    return Certificate(
        **{name: getattr(row, name) for name in _COLUMNS},
        status="revoked" if row.revoked_at else "valid",
        vessel_name=row.name,
        category=row.category,
        acknowledged=json.loads(row.acknowledged),
        revoked_at=row.revoked_at,
        revocation_reason=row.reason,
    )
