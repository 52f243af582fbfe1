"""Brings a register's tables up to this release, with Alembic."""

from pathlib import Path

from sqlalchemy import Connection, inspect

from compliance.api.register.database import Database, NoRegisterError
from compliance.errors import KeelcheckError

# Known here so that Alembic is imported only when there is something to do.
REVISIONS = ("0001", "0002")
LATEST = REVISIONS[-1]


def revision_of(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()


def require_known(revision: str, place: object) -> None:
    if revision not in REVISIONS:
        raise KeelcheckError(f"{place}: this was made by a later release; upgrade Keelcheck")


def upgrade(connection: Connection, revision: str = LATEST) -> None:
    """Runs within the caller's transaction, so a migration happens whole or not at all."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(__file__).parent).replace("%", "%%"))
    command.upgrade(config, revision)


def bring_up_to_date(database: Database, *, create: bool) -> None:
    with database.reading() as connection:
        revision = revision_of(connection)
    if revision is not None:
        require_known(revision, database.name)
    elif not create:
        raise NoRegisterError(f"{database.name}: there is no register here")
    if revision != LATEST:
        with database.writing() as connection:
            upgrade(connection)
