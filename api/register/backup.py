"""A backup: one zip file of rows and documents, which restores into either kind of database."""

import json
import os
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, MetaData, Table, select, tuple_

from compliance.api.register import blobs, migrations
from compliance.api.register.database import Database, RegisterUnavailableError
from compliance.api.register.records import now
from compliance.errors import KeelcheckError

BACKUP_FORMAT = 1
_MANIFEST = "manifest.json"
_LEFT_OUT = ("alembic_version", "secrets", "sign_ins")  # a restored service signs everyone out
_DAMAGE = (zipfile.BadZipFile, zlib.error, KeyError, ValueError, EOFError)


def write_backup(database: Database, target: Path, files: Mapping[str, bytes]) -> dict[str, int]:
    """The register at one moment, while it is in use, and `files`. Gives each table's rows."""
    if target.exists():
        raise KeelcheckError(f"{target}: the file exists; a backup never replaces one")
    if not target.parent.is_dir():
        raise KeelcheckError(f"{target.parent}: there is no such folder")
    draft = target.with_name(f".{target.name}.{os.getpid()}")
    draft.touch(mode=0o600)
    try:
        with draft.open("wb") as file:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
                counts = _write_archive(database, archive, files)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
    return counts


def _write_archive(
    database: Database, archive: zipfile.ZipFile, files: Mapping[str, bytes]
) -> dict[str, int]:
    counts = {}
    with database.reading() as connection:
        revision = migrations.revision_of(connection)
        for table in _tables(connection):
            counts[table.name] = 0
            with archive.open(table.name, "w", force_zip64=True) as member:
                for row in _rows(connection, table):
                    member.write(_encoded(row))
                    counts[table.name] += 1
    manifest = {"format": BACKUP_FORMAT, "made_at": now(), "revision": revision, "rows": counts}
    archive.writestr(_MANIFEST, json.dumps(manifest, indent=2))
    for name, content in files.items():
        archive.writestr(f"files/{name}", content)
    return counts


def _tables(connection: Connection) -> list[Table]:
    """As the database has them, which for an old backup is not as the code does.

    The register has its database, or in PostgreSQL its schema, to itself.
    """
    found = MetaData()
    found.reflect(connection)
    return [table for table in found.sorted_tables if table.name not in _LEFT_OUT]


def _batch_size(table: Table) -> int:
    return 8 if table.name == "blobs" else 500  # a document may be a whole hull


def _rows(connection: Connection, table: Table) -> Iterator[dict[str, Any]]:
    """In batches by key, since pg8000 would fetch a whole table into memory."""
    key = list(table.primary_key)
    first = query = select(table).order_by(*key).limit(_batch_size(table))
    while rows := connection.execute(query).mappings().all():
        yield from map(dict, rows)
        query = first.where(tuple_(*key) > tuple(rows[-1][column.name] for column in key))


def _encoded(row: dict[str, Any]) -> bytes:
    """A line of JSON. A document's deflated bytes follow its line, which gives their length."""
    deflated = row.get("deflated", b"")
    if deflated:
        blobs.inflate(row["digest"], deflated)  # damage is better found now than at the restore
        row["deflated"] = len(deflated)
    return json.dumps(row).encode() + b"\n" + bytes(deflated)


def _decoded(archive: zipfile.ZipFile, name: str) -> Iterator[dict[str, Any]]:
    with archive.open(name) as member:
        while line := member.readline():
            row = json.loads(line)
            if "deflated" in row:
                row["deflated"] = member.read(row["deflated"])
                try:
                    blobs.inflate(row["digest"], row["deflated"])
                except RegisterUnavailableError as error:
                    raise ValueError(str(error)) from None
            yield row


class Backup:
    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            with zipfile.ZipFile(path) as archive:
                self._manifest = json.loads(archive.read(_MANIFEST))
                names = [name for name in archive.namelist() if name.startswith("files/")]
                self.files = {name.removeprefix("files/"): archive.read(name) for name in names}
            migrations.require_known(self._manifest["revision"], path)
        except _DAMAGE:
            raise KeelcheckError(f"{path}: this is not a backup, or is damaged") from None

    def restore(self, database: Database) -> dict[str, int]:
        """Whole or not at all, and only where there is no register."""
        counts = {}
        try:
            with zipfile.ZipFile(self._path) as archive, database.writing() as connection:
                if migrations.revision_of(connection) is not None:
                    raise KeelcheckError(
                        f"{database.name}: there is a register here already;"
                        " restore into a new folder or an empty database"
                    )
                migrations.upgrade(connection, self._manifest["revision"])
                for table in _tables(connection):
                    counts[table.name] = _fill(connection, table, _decoded(archive, table.name))
                if counts != self._manifest["rows"]:
                    raise ValueError("rows are missing")
                migrations.upgrade(connection)
        except _DAMAGE as error:
            raise KeelcheckError(f"{self._path}: the backup is damaged: {error}") from None
        return counts


def _fill(connection: Connection, table: Table, rows: Iterator[dict[str, Any]]) -> int:
    count = 0
    while batch := list(islice(rows, _batch_size(table))):
        connection.execute(table.insert(), batch)
        count += len(batch)
    return count
