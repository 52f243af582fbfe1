"""Lists are paged by key and not by offset, so a late page costs no more than the first."""

from typing import Any

from sqlalchemy import Column, ColumnElement, Connection, FromClause, select

from compliance.api.refusals import invalid_parameter
from compliance.api.register.records import ListFilter, Token


def page_conditions(
    connection: Connection, viewer: Token, wanted: ListFilter, listed: FromClause, key: Column[Any]
) -> list[ColumnElement[bool]]:
    """The rows of `listed` that the viewer may see, from the one whose `key` is the cursor."""
    conditions = []
    if not viewer.is_certifier:
        conditions.append(listed.c.organisation == viewer.organisation)
    if wanted.organisation is not None:
        conditions.append(listed.c.organisation == wanted.organisation)
    if wanted.cursor is not None:
        query = select(key.table.c.sequence, key.table.c.organisation).where(key == wanted.cursor)
        last = connection.execute(query).first()
        if last is None or not viewer.may_see(last.organisation):
            raise invalid_parameter("cursor", "expected the `next_cursor` of an earlier page")
        conditions.append(listed.c.sequence < last.sequence)
    return conditions
