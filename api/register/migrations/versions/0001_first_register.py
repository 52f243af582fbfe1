"""The first register."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

APPEND_ONLY = (
    "blobs",
    "submissions",
    "submission_files",
    "numbers",
    "signers",
    "certificates",
    "revocations",
    "audit",
)
INDEXES = {
    "submissions_by_organisation": ("submissions", "organisation"),
    "submissions_by_verdict": ("submissions", "verdict"),
    "submissions_by_organisation_and_verdict": ("submissions", "organisation", "verdict"),
    "submissions_by_time": ("submissions", "created_at"),
    "submissions_by_revised": ("submissions", "revises"),
    "awaiting_by_organisation": ("awaiting", "organisation"),
    "certificates_by_organisation": ("certificates", "organisation"),
}


def upgrade() -> None:
    _create_tables()
    for name, (table, *columns) in INDEXES.items():
        op.create_index(name, table, [*columns, "sequence"])
    key = ["organisation", "idempotency_key"]
    op.create_index("submissions_by_idempotency_key", "submissions", key, unique=True)
    _forbid_changes()


def _numbered() -> sa.Column[int]:
    wide = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
    return sa.Column("sequence", wide, primary_key=True, autoincrement=False)


def _column(name: str, *targets: str, **options: bool) -> sa.Column[str]:
    options.setdefault("nullable", False)
    return sa.Column(name, sa.Text, *map(sa.ForeignKey, targets), **options)  # type: ignore[arg-type]


def _create_tables() -> None:
    op.create_table("secrets", _column("name", primary_key=True), _column("value"))
    op.create_table(
        "blobs",
        _column("digest", primary_key=True),
        sa.Column("size", sa.BigInteger, nullable=False),
        sa.Column("deflated", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "tokens",
        _column("id", primary_key=True),
        _column("digest", unique=True),
        *map(_column, ("organisation", "role", "label", "created_at")),
        _column("revoked_at", nullable=True),
    )
    op.create_table(
        "sign_ins",
        _column("digest", primary_key=True),
        _column("token", "tokens.id"),
        _column("expires_at"),
    )
    op.create_table(
        "submissions",
        _numbered(),
        _column("id", unique=True),
        _column("organisation"),
        _column("token", "tokens.id"),
        _column("created_at"),
        _column("name", nullable=True),
        _column("folded_name"),
        _column("verdict"),
        _column("category", nullable=True),
        _column("revises", "submissions.id", nullable=True),
        *(_column(name, "blobs.digest") for name in ("vessel", "result", "packs")),
        _column("software"),
        _column("idempotency_key", nullable=True),
        _column("request_digest", nullable=True),
    )
    op.create_table(
        "submission_files",
        _column("submission", "submissions.id", primary_key=True),
        _column("name", primary_key=True),
        _column("digest", "blobs.digest"),
    )
    op.create_table("awaiting", _numbered(), _column("organisation"))
    op.create_table(
        "numbers",
        _numbered(),
        _column("number", unique=True),
        _column("submission", "submissions.id", unique=True),
    )
    op.create_table(
        "signers", _column("fingerprint", primary_key=True), _column("pem"), _column("created_at")
    )
    op.create_table(
        "certificates",
        _numbered(),
        _column("number", "numbers.number", unique=True),
        _column("submission", "submissions.id", unique=True),
        _column("organisation"),
        _column("code", unique=True),
        *map(_column, ("verify_url", "issuer", "issued_at")),
        _column("token", "tokens.id"),
        _column("acknowledged"),
        _column("signer", "signers.fingerprint"),
        _column("digest", "blobs.digest"),
    )
    op.create_table(
        "revocations",
        _column("number", "certificates.number", primary_key=True),
        _column("revoked_at"),
        _column("token", "tokens.id"),
        _column("reason"),
    )
    op.create_table(
        "audit", _numbered(), *map(_column, ("time", "action", "subject", "actor", "details"))
    )


def _forbid_changes() -> None:
    if op.get_bind().dialect.name == "sqlite":
        for table in APPEND_ONLY:
            for change in ("update", "delete"):
                op.execute(
                    f"CREATE TRIGGER {table}_refuses_{change} BEFORE {change} ON {table}"
                    f" BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
                )
        return
    op.execute(
        "CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN"
        " RAISE EXCEPTION USING MESSAGE = TG_TABLE_NAME || ' is append-only'; END $$"
    )
    for table in APPEND_ONLY:
        op.execute(
            f"CREATE TRIGGER {table}_refuses_change BEFORE UPDATE OR DELETE OR TRUNCATE ON {table}"
            " FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
        )
