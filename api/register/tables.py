"""The register's tables as they are now. A change here needs a new migration.

Times are ISO 8601 text in UTC, which sorts and reads the same in every database and backup.
"""

from sqlalchemy import (
    BigInteger,
    Column,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
)

metadata = MetaData()


def _sequence() -> Column[int]:
    # Only INTEGER makes the key SQLite's own row number.
    kind = BigInteger().with_variant(Integer(), "sqlite")
    return Column("sequence", kind, primary_key=True, autoincrement=False)


def _text(name: str, refers_to: str | None = None, *, unique: bool = False) -> Column[str]:
    references = [ForeignKey(refers_to)] if refers_to else []
    return Column(name, Text, *references, nullable=False, unique=unique)


def _when_and_who() -> tuple[Column[str], ...]:
    return _text("created_at"), _text("token", "tokens.id")


secrets = Table("secrets", metadata, Column("name", Text, primary_key=True), _text("value"))

blobs = Table(
    "blobs",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("size", BigInteger, nullable=False),
    Column("deflated", LargeBinary, nullable=False),
)

tokens = Table(
    "tokens",
    metadata,
    Column("id", Text, primary_key=True),
    _text("digest", unique=True),
    _text("organisation"),
    _text("role"),
    _text("label"),
    _text("created_at"),
    Column("revoked_at", Text),
    Column("person", Text),
    Column("expires_at", Text),
)

sign_ins = Table(
    "sign_ins",
    metadata,
    Column("digest", Text, primary_key=True),
    _text("token", "tokens.id"),
    _text("expires_at"),
)

submissions = Table(
    "submissions",
    metadata,
    _sequence(),
    _text("id", unique=True),
    _text("organisation"),
    _text("token", "tokens.id"),
    _text("created_at"),
    Column("name", Text),
    _text("folded_name"),
    _text("verdict"),
    Column("category", Text),
    Column("revises", Text, ForeignKey("submissions.id")),
    _text("vessel", "blobs.digest"),
    _text("result", "blobs.digest"),
    _text("packs", "blobs.digest"),
    _text("software"),
    Column("idempotency_key", Text),
    Column("request_digest", Text),
    Index("submissions_by_organisation", "organisation", "sequence"),
    Index("submissions_by_verdict", "verdict", "sequence"),
    Index("submissions_by_organisation_and_verdict", "organisation", "verdict", "sequence"),
    Index("submissions_by_time", "created_at", "sequence"),
    Index("submissions_by_revised", "revises", "sequence"),
    Index("submissions_by_idempotency_key", "organisation", "idempotency_key", unique=True),
)

submission_files = Table(
    "submission_files",
    metadata,
    Column("submission", Text, ForeignKey("submissions.id"), primary_key=True),
    Column("name", Text, primary_key=True),
    _text("digest", "blobs.digest"),
)

# Passes with no certificate yet. Finding them by a join would slow down as the register grows.
awaiting = Table(
    "awaiting",
    metadata,
    _sequence(),
    _text("organisation"),
    Index("awaiting_by_organisation", "organisation", "sequence"),
)

# A row has its submission's sequence, and changes as the case moves on.
cases = Table(
    "cases",
    metadata,
    _sequence(),
    _text("organisation"),
    _text("stage"),
    Column("waits_for", Text),
    Index("cases_by_side", "waits_for", "sequence"),
    Index("cases_by_organisation", "organisation", "waits_for", "sequence"),
)

attachments = Table(
    "attachments",
    metadata,
    _sequence(),
    _text("submission", "submissions.id"),
    _text("name"),
    _text("digest", "blobs.digest"),
    *_when_and_who(),
    Index("attachments_by_name", "submission", "name", unique=True),
)

reviews = Table(
    "reviews",
    metadata,
    _sequence(),
    _text("submission", "submissions.id"),
    *map(_text, ("kind", "text", "details")),
    *_when_and_who(),
    Index("reviews_by_submission", "submission", "sequence"),
)

# A number is set aside before the PDF that bears it is made, and is the same at every retry.
numbers = Table(
    "numbers",
    metadata,
    _sequence(),
    _text("number", unique=True),
    _text("submission", "submissions.id", unique=True),
)

signers = Table(
    "signers",
    metadata,
    Column("fingerprint", Text, primary_key=True),
    _text("pem"),
    _text("created_at"),
)

certificates = Table(
    "certificates",
    metadata,
    _sequence(),
    _text("number", "numbers.number", unique=True),
    _text("submission", "submissions.id", unique=True),
    _text("organisation"),
    _text("code", unique=True),
    _text("verify_url"),
    _text("issuer"),
    _text("issued_at"),
    _text("token", "tokens.id"),
    _text("acknowledged"),
    _text("signer", "signers.fingerprint"),
    _text("digest", "blobs.digest"),
    *(Column(name, Text) for name in ("signatory", "reviewer", "expires_at", "scope")),
    Index("certificates_by_organisation", "organisation", "sequence"),
)

revocations = Table(
    "revocations",
    metadata,
    Column("number", Text, ForeignKey("certificates.number"), primary_key=True),
    _text("revoked_at"),
    _text("token", "tokens.id"),
    _text("reason"),
)

# `kind` is suspended or reinstated, and a certificate's last row counts.
suspensions = Table(
    "suspensions",
    metadata,
    _sequence(),
    _text("number", "certificates.number"),
    *map(_text, ("kind", "reason")),
    *_when_and_who(),
    Index("suspensions_by_number", "number", "sequence"),
)

supersessions = Table(
    "supersessions",
    metadata,
    Column("number", Text, ForeignKey("certificates.number"), primary_key=True),
    _text("successor", "certificates.number"),
    *_when_and_who(),
)

audit = Table(
    "audit",
    metadata,
    _sequence(),
    _text("time"),
    _text("action"),
    _text("subject"),
    _text("actor"),
    _text("details"),
)
