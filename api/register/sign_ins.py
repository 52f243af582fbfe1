"""Sign-ins to the web page. A browser holds a random reference to one, and never the token."""

import secrets
from datetime import UTC, datetime, timedelta

from compliance.api.register.database import Database
from compliance.api.register.records import Token, as_text
from compliance.api.register.tables import sign_ins, tokens
from compliance.api.register.tokens import active_tokens, digest_of

LIFETIME = timedelta(hours=12)


class SignIns:
    def __init__(self, database: Database) -> None:
        self._database = database

    def begin(self, token: Token) -> str:
        reference = secrets.token_hex(32)
        row = {"digest": digest_of(reference), "token": token.id, "expires_at": _after(LIFETIME)}
        with self._database.writing() as connection:
            connection.execute(sign_ins.delete().where(sign_ins.c.expires_at <= _after()))
            connection.execute(sign_ins.insert(), row)
        return reference

    def token_of(self, reference: str) -> Token | None:
        """None once the sign-in has ended or expired, or its token no longer works."""
        query = (
            active_tokens()
            .join(sign_ins, sign_ins.c.token == tokens.c.id)
            .where(sign_ins.c.digest == digest_of(reference), sign_ins.c.expires_at > _after())
        )
        with self._database.reading() as connection:
            row = connection.execute(query).first()
        return Token(*row) if row else None

    def end(self, reference: str) -> None:
        with self._database.writing() as connection:
            connection.execute(sign_ins.delete().where(sign_ins.c.digest == digest_of(reference)))


def _after(span: timedelta = timedelta()) -> str:
    return as_text(datetime.now(UTC) + span)
