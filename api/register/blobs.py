"""Documents, deflated and kept once under their digest: packs are shared by many submissions."""

import hashlib
import zlib
from dataclasses import dataclass
from functools import cached_property

from sqlalchemy import Connection, select

from compliance.api.register.database import RegisterUnavailableError
from compliance.api.register.tables import blobs

_PACKED = (b"%PDF", b"\xff\xd8\xff", b"\x89PNG", b"PK")  # deflating them takes long, for little


@dataclass(frozen=True)
class Blob:
    content: bytes

    @cached_property
    def digest(self) -> str:
        return f"sha256:{hashlib.sha256(self.content).hexdigest()}"

    @cached_property
    def deflated(self) -> bytes:
        is_packed = self.content.startswith(_PACKED)
        return zlib.compress(self.content, 0 if is_packed else -1)

    def is_stored(self, connection: Connection) -> bool:
        query = select(blobs.c.size).where(blobs.c.digest == self.digest)
        return connection.scalar(query) is not None

    def store(self, connection: Connection) -> str:
        if not self.is_stored(connection):
            row = {"digest": self.digest, "size": len(self.content), "deflated": self.deflated}
            connection.execute(blobs.insert(), row)
        return self.digest


def inflate(digest: str, deflated: bytes) -> bytes:
    try:
        content = zlib.decompress(deflated)
    except zlib.error:
        content = None
    if content is None or Blob(content).digest != digest:
        raise RegisterUnavailableError(f"the stored document {digest} is damaged")
    return content


def load(connection: Connection, digest: str) -> bytes:
    query = select(blobs.c.deflated).where(blobs.c.digest == digest)
    return inflate(digest, connection.scalar(query) or b"")
