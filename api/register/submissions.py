"""Submissions: a vessel, its files, its result and the packs that gave it, never changed."""

import json
import secrets
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, get_args

from pydantic_core import from_json, to_json
from sqlalchemy import Connection, func, select
from typing_extensions import TypedDict

from compliance import __version__
from compliance.api.refusals import NotFoundError, invalid_parameter
from compliance.api.register import blobs, tables
from compliance.api.register.blobs import Blob
from compliance.api.register.cases import attachments, stages
from compliance.api.register.cases.summaries import (
    SUMMARIES,
    filter_conditions,
    find_summary,
    summary_of,
)
from compliance.api.register.database import Database
from compliance.api.register.paging import page_conditions
from compliance.api.register.records import (
    Page,
    Side,
    Stage,
    Submission,
    SubmissionFilter,
    Token,
    now,
    storable,
)
from compliance.api.register.tables import awaiting, cases, submissions
from compliance.engine.library import Snapshot
from compliance.engine.result import Result
from compliance.reports.certificate.scope import conforming
from compliance.reports.certificate.statement import assessed_category

Document = Literal["vessel", "result", "packs"]

_BATCH = 500


@dataclass(frozen=True)
class Dossier:
    """Everything needed to give a result again."""

    vessel: dict[str, Any]
    result: Result
    packs: Snapshot
    files: dict[str, bytes]
    attachments: Sequence[tuple[str, bytes]] = ()


@dataclass(frozen=True)
class Idempotency:
    key: str
    request_digest: str


class StoredFile(TypedDict):
    name: str
    digest: str
    size: int


class Submissions:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(
        self,
        by: Token,
        dossier: Dossier,
        revises: str | None = None,
        idempotency: Idempotency | None = None,
    ) -> tuple[Submission, bool]:
        """The submission, and whether it is new: a key that was used before gives the old one."""
        result, name = dossier.result, dossier.result["vessel"].get("name")
        documents = {
            "vessel": Blob(to_json(dossier.vessel)),
            "result": Blob(to_json(result)),
            "packs": Blob(to_json(dict(sorted(dossier.packs.items())))),
        }
        files = {storable(file): Blob(content) for file, content in dossier.files.items()}
        for blob in (documents["vessel"], documents["result"], *files.values()):
            _ = blob.deflated  # before taking the lock that other writers wait for
        attached = attachments.prepared(dossier.attachments)
        row: dict[str, Any] = {
            "id": secrets.token_hex(12),
            "organisation": by.organisation,
            "token": by.id,
            "name": name and storable(name),
            "folded_name": storable(name or "").casefold(),
            "verdict": result["verdict"],
            "category": assessed_category(result),
            "revises": revises,
            "software": __version__,
            "idempotency_key": idempotency and idempotency.key,
            "request_digest": idempotency and idempotency.request_digest,
        }
        with self._database.writing() as connection:
            if idempotency and (earlier := _repeated(connection, by, idempotency)):
                return earlier, False
            if revises is not None:
                _require_revisable(connection, by, revises)
                stages.move(connection, revises, "revised")
            row |= _next_place(connection)
            row |= {column: blob.store(connection) for column, blob in documents.items()}
            connection.execute(submissions.insert(), row)
            for file, blob in files.items():
                link = {"submission": row["id"], "name": file, "digest": blob.store(connection)}
                connection.execute(tables.submission_files.insert(), link)
            attachments.attach(connection, by, row["id"], attached)
            is_certifiable = result["verdict"] == "pass" and conforming(result)
            stage: Stage = "submitted" if is_certifiable else "not_certifiable"
            stages.open_case(connection, row["sequence"], by.organisation, stage)
            made = connection.execute(SUMMARIES.where(submissions.c.id == row["id"])).one()
        return summary_of(made), True

    def repeated(self, by: Token, idempotency: Idempotency) -> Submission | None:
        with self._database.reading() as connection:
            return _repeated(connection, by, idempotency)

    def get(self, viewer: Token | None, submission_id: str) -> Submission:
        """Another organisation's submission is as absent as one that never was.

        The viewer is None for a command: whoever runs one can read the database anyway.
        """
        with self._database.reading() as connection:
            found = find_summary(connection, submission_id)
        if found is None or (viewer and not viewer.may_see(found.organisation)):
            raise NotFoundError("there is no such submission")
        return found

    def page(self, viewer: Token, wanted: SubmissionFilter) -> Page[Submission]:
        listed, query = submissions, SUMMARIES
        if wanted.awaiting_certificate:
            listed = awaiting
            query = query.join(awaiting, awaiting.c.sequence == submissions.c.sequence)
        if wanted.waiting_for:
            listed, query = cases, query.where(cases.c.waits_for == wanted.waiting_for)
        with self._database.reading() as connection:
            query = query.where(
                *page_conditions(connection, viewer, wanted, listed, submissions.c.id),
                *filter_conditions(wanted, listed.c.sequence),
            )
            query = query.order_by(listed.c.sequence.desc()).limit(wanted.limit + 1)
            found = list(map(summary_of, connection.execute(query)))
        return Page.of(found, wanted.limit, lambda submission: submission.id)

    def latest_revision(self, submission: Submission) -> Submission | None:
        """The newest that follows from it, however many revisions lie between."""
        if submission.revised_by is None:
            return None
        later = select(stages.lineage(submission.id, later=True).c.id)
        query = SUMMARIES.where(submissions.c.id.in_(later)).order_by(submissions.c.sequence.desc())
        with self._database.reading() as connection:
            return summary_of(connection.execute(query.limit(1)).one())

    def waiting(self) -> dict[Side, int]:
        count = select(func.count()).select_from(cases)
        with self._database.reading() as connection:
            return {
                side: connection.scalar(count.where(cases.c.waits_for == side)) or 0
                for side in get_args(Side)
            }

    def count(self) -> int:
        with self._database.reading() as connection:
            return connection.scalar(select(func.count()).select_from(submissions)) or 0

    def all(self) -> Iterator[Submission]:
        """Oldest first, a batch at a time, so that no transaction stays open."""
        after = 0
        while True:
            query = SUMMARIES.where(submissions.c.sequence > after).limit(_BATCH)
            with self._database.reading() as connection:
                rows = connection.execute(query.order_by(submissions.c.sequence)).all()
            if not rows:
                return
            yield from map(summary_of, rows)
            after = rows[-1].sequence

    def document(self, submission: Submission, which: Document) -> bytes:
        """The JSON exactly as it was stored."""
        with self._database.reading() as connection:
            return blobs.load(connection, _column_of(connection, submission, which))

    def documents(self, submission: Submission) -> dict[str, bytes]:
        return {which: self.document(submission, which) for which in get_args(Document)}

    def software(self, submission: Submission) -> str:
        """The release of Keelcheck that assessed it."""
        with self._database.reading() as connection:
            return _column_of(connection, submission, "software")

    def vessel(self, submission: Submission) -> dict[str, Any]:
        vessel: dict[str, Any] = json.loads(self.document(submission, "vessel"))
        return vessel

    def result(self, submission: Submission) -> Result:
        result: Result = from_json(self.document(submission, "result"))
        return result

    def files(self, submission: Submission) -> list[StoredFile]:
        links = tables.submission_files
        query = select(links.c.name, links.c.digest, tables.blobs.c.size).join(tables.blobs)
        with self._database.reading() as connection:
            rows = connection.execute(query.where(links.c.submission == submission.id)).all()
        return [{"name": name, "digest": digest, "size": n} for name, digest, n in sorted(rows)]

    def file(self, submission: Submission, name: str) -> bytes:
        for file in self.files(submission):
            if file["name"] == name:
                with self._database.reading() as connection:
                    return blobs.load(connection, file["digest"])
        raise NotFoundError("the submission has no file of that name")


def _column_of(connection: Connection, submission: Submission, name: str) -> str:
    query = select(submissions.c[name]).where(submissions.c.id == submission.id)
    return str(connection.execute(query).scalar_one())


def _repeated(connection: Connection, by: Token, idempotency: Idempotency) -> Submission | None:
    query = SUMMARIES.where(
        submissions.c.organisation == by.organisation,
        submissions.c.idempotency_key == idempotency.key,
    )
    row = connection.execute(query).first()
    if row and row.request_digest != idempotency.request_digest:
        raise invalid_parameter("Idempotency-Key", "this key was used for a different request")
    return summary_of(row) if row else None


def _require_revisable(connection: Connection, by: Token, submission_id: str) -> None:
    earlier = find_summary(connection, submission_id)
    if earlier is None or earlier.organisation != by.organisation:
        raise invalid_parameter("revises", "your organisation has no such submission")


def _next_place(connection: Connection) -> dict[str, Any]:
    """Times never run backwards, even between replicas, so a span of days is a span of rows."""
    newest_first = submissions.c.sequence.desc()
    query = select(submissions.c.sequence, submissions.c.created_at).order_by(newest_first)
    sequence, created_at = connection.execute(query.limit(1)).first() or (0, "")
    return {"sequence": sequence + 1, "created_at": max(now(), created_at)}
