"""Tokens. Each is 256 random bits, so a plain SHA-256 of it is safe to store."""

import hashlib
import secrets
import unicodedata
from dataclasses import asdict, fields, replace
from typing import Any

from sqlalchemy import Select, select

from compliance.api.refusals import NotFoundError
from compliance.api.register import audit
from compliance.api.register.database import Database
from compliance.api.register.records import Role, Token, now, storable
from compliance.api.register.tables import tokens
from compliance.errors import KeelcheckError

_LONGEST_NAME = 120
_TOKENS = select(*(tokens.c[field.name] for field in fields(Token)))


def active_tokens() -> Select[*tuple[Any, ...]]:
    is_in_date = tokens.c.expires_at.is_(None) | (tokens.c.expires_at >= now())
    return _TOKENS.where(tokens.c.revoked_at.is_(None), is_in_date)


class Tokens:
    def __init__(self, database: Database) -> None:
        self._database = database

    def create(
        self,
        organisation: str,
        role: Role,
        label: str = "",
        person: str | None = None,
        expires_at: str | None = None,
    ) -> tuple[Token, str]:
        """The new token and its text, which cannot be had again."""
        organisation, label = _tidy(organisation, "--org"), _tidy(label, "--label")
        if not organisation:
            raise KeelcheckError("--org: expected the name of an organisation")
        if person is not None and not any(map(str.isalpha, person := _tidy(person, "--person"))):
            raise KeelcheckError("--person: expected a person's name")
        key = secrets.token_hex(6)
        token = Token(key, organisation, role, label, now(), None, person, expires_at)
        text = f"kc_{token.id}_{secrets.token_hex(32)}"
        with self._database.writing() as connection:
            connection.execute(tokens.insert(), asdict(token) | {"digest": digest_of(text)})
            details = {"organisation": organisation, "role": role, "label": label}
            named = {"person": person, "expires_at": expires_at}
            details |= {name: value for name, value in named.items() if value}
            audit.record(connection, "token.created", token.id, None, **details)
        return token, text

    def authenticate(self, text: str) -> Token | None:
        query = active_tokens().where(tokens.c.digest == digest_of(text))
        with self._database.reading() as connection:
            row = connection.execute(query).first()
        return Token(*row) if row else None

    def all(self) -> list[Token]:
        with self._database.reading() as connection:
            rows = connection.execute(_TOKENS.order_by(tokens.c.created_at, tokens.c.id))
            return [Token(*row) for row in rows]

    def revoke(self, id_or_text: str) -> Token:
        given = storable(id_or_text)
        matches = (tokens.c.id == given) | (tokens.c.digest == digest_of(given))
        with self._database.writing() as connection:
            row = connection.execute(_TOKENS.where(matches)).first()
            if row is None:
                raise NotFoundError("there is no such token; `keelcheck token list` shows the ids")
            token = Token(*row)
            if token.revoked_at is None:
                token = replace(token, revoked_at=now())
                change = tokens.update().where(matches).values(revoked_at=token.revoked_at)
                connection.execute(change)
                details = {"organisation": token.organisation, "role": token.role}
                audit.record(connection, "token.revoked", token.id, None, **details)
        return token


def digest_of(text: str) -> str:
    return hashlib.sha256(text.strip().encode(errors="replace")).hexdigest()


def _tidy(name: str, flag: str) -> str:
    name = unicodedata.normalize("NFC", " ".join(name.split()))
    if len(name) > _LONGEST_NAME or not name.isprintable():
        raise KeelcheckError(f"{flag}: expected at most {_LONGEST_NAME} printable characters")
    return name
