"""A case file: the drawings, test reports and photographs that go with a submission."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import count
from pathlib import PurePosixPath

from sqlalchemy import Connection, select

from compliance.api.refusals import NotFoundError, TooLargeError
from compliance.api.register import audit, blobs, tables
from compliance.api.register.blobs import Blob
from compliance.api.register.cases import stages
from compliance.api.register.database import Database, next_in
from compliance.api.register.records import Submission, Token, now
from compliance.api.register.tables import attachments, tokens

MOST_ATTACHMENTS = 200
MOST_BYTES = 500_000_000
_LONGEST_NAME = 150


@dataclass(frozen=True)
class Attachment:
    """A file of the case, as it was sent. `id` counts from 1 within its submission."""

    id: int
    name: str
    digest: str
    size: int
    created_at: str
    organisation: str
    person: str | None


class Attachments:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(
        self, by: Token, submission: Submission, files: Iterable[tuple[str, bytes]]
    ) -> tuple[list[Attachment], bool]:
        """The whole case file, and whether it grew. An approval does not cover a later file."""
        ready = prepared(files)
        with self._database.writing() as connection:
            stages.require_open(stage := stages.stage_of(connection, submission.id))
            has_grown = attach(connection, by, submission.id, ready)
            if has_grown and stage == "approved":
                stages.move(connection, submission.id, "submitted")
            return listed(connection, submission.id), has_grown

    def of(self, submission: Submission) -> list[Attachment]:
        with self._database.reading() as connection:
            return listed(connection, submission.id)

    def content(self, submission: Submission, attachment_id: str) -> tuple[str, bytes]:
        """Its name and its bytes."""
        with self._database.reading() as connection:
            for each in listed(connection, submission.id):
                if str(each.id) == attachment_id:
                    return each.name, blobs.load(connection, each.digest)
        raise NotFoundError("the submission has no such attachment")


def prepared(files: Iterable[tuple[str, bytes]]) -> list[tuple[str, Blob]]:
    """Deflated before taking the lock that other writers wait for."""
    ready = [(_plain_name(name), Blob(content)) for name, content in files]
    for _, blob in ready:
        _ = blob.digest, blob.deflated
    return ready


def attach(
    connection: Connection, by: Token, submission_id: str, files: list[tuple[str, Blob]]
) -> bool:
    """A file sent again changes nothing. Another of the same name becomes `name (2)`."""
    held = listed(connection, submission_id) if files else []
    digests, size = {each.name: each.digest for each in held}, sum(each.size for each in held)
    for wanted, blob in files:
        stem, suffix = (
            wanted.removesuffix(PurePosixPath(wanted).suffix),
            PurePosixPath(wanted).suffix,
        )
        names = (f"{stem} ({n}){suffix}" if n > 1 else wanted for n in count(1))
        name = next(each for each in names if digests.get(each, blob.digest) == blob.digest)
        if name in digests:
            continue
        digests[name], size = blob.digest, size + len(blob.content)
        if len(digests) > MOST_ATTACHMENTS or size > MOST_BYTES:
            raise TooLargeError(
                f"a submission may have {MOST_ATTACHMENTS} attachments, of {MOST_BYTES:,} bytes in"
                " all; none of these was kept"
            )
        row = {"submission": submission_id, "name": name, "digest": blob.store(connection)}
        row |= {"created_at": now(), "token": by.id}
        sequence = next_in(connection, attachments.c.sequence)
        connection.execute(attachments.insert(), {"sequence": sequence, **row})
        audit.record(
            connection, "attachment.added", submission_id, by, name=name, digest=blob.digest
        )
    return len(digests) > len(held)


def listed(connection: Connection, submission_id: str) -> list[Attachment]:
    file, sender = attachments.c, (tokens.c.organisation, tokens.c.person)
    query = (
        select(file.name, file.digest, tables.blobs.c.size, file.created_at, *sender)
        .select_from(attachments.join(tables.blobs).join(tokens))
        .where(file.submission == submission_id)
        .order_by(file.sequence)
    )
    return [Attachment(n, *row) for n, row in enumerate(connection.execute(query), 1)]


def _plain_name(name: str) -> str:
    """With no folder, and no character that could disguise its ending."""
    last = unicodedata.normalize("NFC", name.replace("\\", "/").rpartition("/")[2])
    shown = "".join(each if each.isprintable() else "_" for each in last)
    return shown[-_LONGEST_NAME:].strip(" .") or "attachment"
