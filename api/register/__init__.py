"""The register: tokens, submissions, certificates and the audit log, in SQLite or PostgreSQL."""

import secrets
from pathlib import Path
from typing import Self

from sqlalchemy import select

from compliance.api.register import tables
from compliance.api.register.audit import AuditLog
from compliance.api.register.cases.attachments import Attachments
from compliance.api.register.cases.reviews import Reviews
from compliance.api.register.certificates import Certificates
from compliance.api.register.database import Database
from compliance.api.register.migrations import bring_up_to_date
from compliance.api.register.sign_ins import SignIns
from compliance.api.register.submissions import Submissions
from compliance.api.register.tokens import Tokens


class Register:
    def __init__(self, data: Path, url: str | None = None, *, create: bool = True) -> None:
        """Opens the register at `url`, or else the one in the folder `data`."""
        self.database = Database(data, url, create=create)
        try:
            bring_up_to_date(self.database, create=create)
        except BaseException:
            self.close()
            raise
        self.tokens = Tokens(self.database)
        self.sign_ins = SignIns(self.database)
        self.submissions = Submissions(self.database)
        self.attachments = Attachments(self.database)
        self.reviews = Reviews(self.database)
        self.certificates = Certificates(self.database)
        self.audit = AuditLog(self.database)

    def shared_secret(self, name: str) -> str:
        """A random text that is the same for every worker and replica."""
        kept = tables.secrets
        with self.database.writing() as connection:
            value: str | None = connection.scalar(select(kept.c.value).where(kept.c.name == name))
            if value is None:
                value = secrets.token_hex(32)
                connection.execute(kept.insert().values(name=name, value=value))
        return value

    def ping(self) -> None:
        with self.database.reading() as connection:
            connection.execute(select(tables.tokens.c.id).limit(1)).all()

    def close(self) -> None:
        """Closes its connections. They open again on the next use, so this precedes a fork."""
        self.database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
