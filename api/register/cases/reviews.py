"""The review of a submission: what each side has said, never changed."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from sqlalchemy import Connection, select

from compliance.api.refusals import ConflictError
from compliance.api.register import audit
from compliance.api.register.cases import attachments, stages
from compliance.api.register.database import Database, next_in
from compliance.api.register.records import Role, Stage, Submission, Token, now, storable
from compliance.api.register.tables import reviews, submissions, tokens

ReviewKind = Literal["comment", "answer", "changes_requested", "approval", "refusal"]

MOST_ENTRIES = 500
_DECISIONS: dict[ReviewKind, Stage] = {
    "changes_requested": "changes_requested",
    "approval": "approved",
    "refusal": "refused",
}


@dataclass(frozen=True)
class ReviewEntry:
    """`check` is null for a word on the whole. An approval covers `attachments` files."""

    id: int
    kind: ReviewKind
    text: str
    created_at: str
    organisation: str
    role: Role
    person: str | None
    pack: str | None = None
    check: str | None = None
    subject: str | None = None
    justifications: dict[str, str] | None = None
    attachments: int | None = None


class Reviews:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(
        self, by: Token, submission: Submission, kind: ReviewKind, text: str, **details: Any
    ) -> tuple[ReviewEntry, bool]:
        """The entry, and whether it is new: the last one, sent again, is a retry."""
        with self._database.writing() as connection:
            if kind == "approval":
                details["attachments"] = len(attachments.listed(connection, submission.id))
            details = {name: value for name, value in details.items() if value is not None}
            row = {"submission": submission.id, "kind": kind, "text": storable(text)}
            row |= {"details": json.dumps(details, sort_keys=True), "token": by.id}
            own = select(reviews).where(reviews.c.submission == submission.id)
            last = connection.execute(own.order_by(reviews.c.sequence.desc()).limit(1)).first()
            is_new = last is None or not row.items() <= last._asdict().items()
            if is_new:
                _advance(connection, submission.id, kind)
                place = {"sequence": next_in(connection, reviews.c.sequence), "created_at": now()}
                connection.execute(reviews.insert(), row | place)
                said = {"text": row["text"], **details}
                audit.record(connection, f"review.{kind}", submission.id, by, **said)
            entries = listed(connection, submission.id)
            if len(entries) > MOST_ENTRIES and kind not in ("approval", "refusal"):
                detail = f"a review may have {MOST_ENTRIES} entries; send a revision to go on"
                raise ConflictError(detail, "review_full", limit=MOST_ENTRIES)
            return entries[-1], is_new

    def of(self, submission: Submission) -> list[ReviewEntry]:
        with self._database.reading() as connection:
            return listed(connection, submission.id)


def _advance(connection: Connection, submission_id: str, kind: ReviewKind) -> None:
    stage = stages.stage_of(connection, submission_id)
    if kind in _DECISIONS:
        stages.require_open(stage)
        stages.move(connection, submission_id, _DECISIONS[kind])
    elif kind == "answer" and stage in ("changes_requested", "not_certifiable"):
        stages.move(connection, submission_id, "answered")
    elif kind == "comment" and stage == "answered":
        # With no certificate to come, a reply is all that the builder was waiting for.
        query = select(submissions.c.verdict).where(submissions.c.id == submission_id)
        if connection.scalar(query) != "pass":
            stages.move(connection, submission_id, "not_certifiable")


def listed(connection: Connection, submission_id: str) -> list[ReviewEntry]:
    entry, author = reviews.c, (tokens.c.organisation, tokens.c.role, tokens.c.person)
    query = select(entry.details, entry.kind, entry.text, entry.created_at, *author).join(tokens)
    rows = connection.execute(
        query.where(entry.submission == submission_id).order_by(entry.sequence)
    )
    return [ReviewEntry(n, *row[1:], **json.loads(row.details)) for n, row in enumerate(rows, 1)]


def has_open_request(entries: Sequence[ReviewEntry]) -> bool:
    """Whether changes were asked for, and there has been neither an answer nor an approval."""
    return [each.kind for each in entries if each.kind != "comment"][-1:] == ["changes_requested"]


def approval_in_force(entries: Sequence[ReviewEntry], attached: int) -> ReviewEntry | None:
    """An approval lapses with a later request for changes, or a later attachment."""
    decisions = [each for each in entries if each.kind in _DECISIONS]
    return decisions[-1] if decisions and decisions[-1].attachments == attached else None
