"""A submission in brief, as lists show it: with its stage, and its certificate's standing."""

from collections.abc import Iterator
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, select

from compliance.api.register.certificates.standing import STANDING, WITH_HISTORY
from compliance.api.register.records import (
    Submission,
    SubmissionFilter,
    is_identifier,
)
from compliance.api.register.tables import cases, certificates, submissions, tokens

_COLUMNS = ("id", "organisation", "name", "verdict", "category", "created_at", "revises")
_revision = submissions.alias()
SUMMARIES = select(
    *(submissions.c[name] for name in _COLUMNS),
    certificates.c.number,
    select(STANDING)
    .select_from(WITH_HISTORY)
    .where(certificates.c.submission == submissions.c.id)
    .correlate(submissions)
    .scalar_subquery()
    .label("standing"),
    cases.c.stage,
    cases.c.waits_for,
    select(_revision.c.id)
    .where(_revision.c.revises == submissions.c.id)
    .order_by(_revision.c.sequence.desc())
    .limit(1)
    .scalar_subquery()
    .label("revised_by"),
    tokens.c.person,
    submissions.c.sequence,
    submissions.c.request_digest,
).select_from(
    submissions.join(cases, cases.c.sequence == submissions.c.sequence)
    .outerjoin(tokens, tokens.c.id == submissions.c.token)
    .outerjoin(certificates, certificates.c.submission == submissions.c.id)
)


def summary_of(row: Row[*tuple[Any, ...]]) -> Submission:
    columns = {name: getattr(row, name) for name in _COLUMNS}
    return Submission(
        **columns,
        certificate=row.number,
        revoked=row.standing not in (None, "valid"),
        standing=row.standing,
        stage=row.stage,
        waiting_for=row.waits_for,
        revised_by=row.revised_by,
        submitted_by=row.person,
    )


def find_summary(connection: Connection, submission_id: str) -> Submission | None:
    if not is_identifier(submission_id):
        return None
    row = connection.execute(SUMMARIES.where(submissions.c.id == submission_id)).first()
    return summary_of(row) if row else None


def filter_conditions(
    wanted: SubmissionFilter, sequence: ColumnElement[int]
) -> Iterator[ColumnElement[bool]]:
    if wanted.verdict:
        yield submissions.c.verdict == wanted.verdict
    if wanted.revises:
        yield submissions.c.revises == wanted.revises
    if wanted.name:
        yield submissions.c.folded_name.contains(wanted.name.casefold(), autoescape=True)
    other = submissions.alias()
    time, place = other.c.created_at, other.c.sequence
    if wanted.since:
        first = select(place).where(time >= f"{wanted.since}T00:00:00Z").order_by(time, place)
        yield sequence >= first.limit(1).scalar_subquery()
    if wanted.until:
        last = select(place).where(time <= f"{wanted.until}T23:59:59Z")
        yield sequence <= last.order_by(time.desc(), place.desc()).limit(1).scalar_subquery()
