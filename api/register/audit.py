"""The audit log. An entry is written in the same transaction as the change that it records."""

import getpass
import json
from collections.abc import Iterator
from typing import Any

from sqlalchemy import Connection, select

from compliance.api.register.database import Database, next_in
from compliance.api.register.records import Token, now, storable
from compliance.api.register.tables import audit

_BATCH = 1000


def record(
    connection: Connection, action: str, subject: str, by: Token | None, **details: Any
) -> None:
    """`by` is None for a command, which is put down to the account that ran it."""
    if by and by.person:
        details["person"] = by.person
    entry = {
        "sequence": next_in(connection, audit.c.sequence),
        "time": now(),
        "action": action,
        "subject": subject,
        "actor": f"token:{by.id}" if by else f"user:{_account()}",
        "details": json.dumps(details),
    }
    connection.execute(audit.insert(), entry)


def _account() -> str:
    try:
        return storable(getpass.getuser())
    except (KeyError, OSError):  # a container's user may have no name
        return "unknown"


class AuditLog:
    def __init__(self, database: Database) -> None:
        self._database = database

    def entries(self, after: int = 0) -> Iterator[dict[str, Any]]:
        """Oldest first, from the entry that follows number `after`."""
        while True:
            query = select(audit).where(audit.c.sequence > after).order_by(audit.c.sequence)
            with self._database.reading() as connection:
                rows = connection.execute(query.limit(_BATCH)).all()
            if not rows:
                return
            yield from (row._asdict() | {"details": json.loads(row.details)} for row in rows)
            after = rows[-1].sequence
