"""Case files, review, named tokens, and a certificate's life after its issue."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

APPEND_ONLY = ("attachments", "reviews", "suspensions", "supersessions")
NEW_COLUMNS = {
    "tokens": ("person", "expires_at"),
    "certificates": ("signatory", "reviewer", "expires_at", "scope"),
}
FIRST_STAGES = """
INSERT INTO cases (sequence, organisation, stage, waits_for)
SELECT sequence, organisation, stage, CASE WHEN stage = 'submitted' THEN 'certifier' END FROM (
    SELECT s.sequence, s.organisation, CASE
        WHEN EXISTS (SELECT 1 FROM certificates c WHERE c.submission = s.id) THEN 'certified'
        WHEN EXISTS (SELECT 1 FROM submissions r WHERE r.revises = s.id) THEN 'revised'
        WHEN s.verdict = 'pass' THEN 'submitted'
        ELSE 'not_certifiable' END AS stage
    FROM submissions s
) AS staged
"""


def upgrade() -> None:
    for table, names in NEW_COLUMNS.items():
        for name in names:
            op.add_column(table, sa.Column(name, sa.Text))
    _create_tables()
    op.create_index("cases_by_side", "cases", ["waits_for", "sequence"])
    op.create_index("cases_by_organisation", "cases", ["organisation", "waits_for", "sequence"])
    op.create_index("attachments_by_name", "attachments", ["submission", "name"], unique=True)
    op.create_index("reviews_by_submission", "reviews", ["submission", "sequence"])
    op.create_index("suspensions_by_number", "suspensions", ["number", "sequence"])
    op.execute(FIRST_STAGES)
    for table in APPEND_ONLY:
        _forbid_changes(table)


def _numbered() -> sa.Column[int]:
    wide = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
    return sa.Column("sequence", wide, primary_key=True, autoincrement=False)


def _column(name: str, refers_to: str | None = None, primary_key: bool = False) -> sa.Column[str]:
    references = [sa.ForeignKey(refers_to)] if refers_to else []
    return sa.Column(name, sa.Text, *references, nullable=False, primary_key=primary_key)


def _when_and_who() -> tuple[sa.Column[str], ...]:
    return _column("created_at"), _column("token", "tokens.id")


def _create_tables() -> None:
    op.create_table(
        "cases",
        _numbered(),
        *map(_column, ("organisation", "stage")),
        sa.Column("waits_for", sa.Text),
    )
    op.create_table(
        "attachments",
        _numbered(),
        _column("submission", "submissions.id"),
        _column("name"),
        _column("digest", "blobs.digest"),
        *_when_and_who(),
    )
    op.create_table(
        "reviews",
        _numbered(),
        _column("submission", "submissions.id"),
        *map(_column, ("kind", "text", "details")),
        *_when_and_who(),
    )
    op.create_table(
        "suspensions",
        _numbered(),
        _column("number", "certificates.number"),
        *map(_column, ("kind", "reason")),
        *_when_and_who(),
    )
    op.create_table(
        "supersessions",
        _column("number", "certificates.number", primary_key=True),
        _column("successor", "certificates.number"),
        *_when_and_who(),
    )


def _forbid_changes(table: str) -> None:
    if op.get_bind().dialect.name == "sqlite":
        for change in ("update", "delete"):
            op.execute(
                f"CREATE TRIGGER {table}_refuses_{change} BEFORE {change} ON {table}"
                f" BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
            )
    else:
        op.execute(
            f"CREATE TRIGGER {table}_refuses_change BEFORE UPDATE OR DELETE OR TRUNCATE ON {table}"
            " FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
        )
