"""Connections and transactions, alike on SQLite and PostgreSQL."""

import sqlite3
import ssl
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Column, Connection, Engine, create_engine, exc, func, make_url, select
from sqlalchemy.pool import QueuePool

from compliance.api.refusals import UnavailableError
from compliance.errors import KeelcheckError

SQLITE_FILE = "register.sqlite3"
_PATIENCE = 20  # seconds to wait for a lock, a connection or an answer
_POOL: dict[str, Any] = {"pool_size": 4, "max_overflow": 8, "pool_timeout": _PATIENCE}
_WRITE_LOCK = 0x6B65656C  # any number that other applications are unlikely to choose

_OUTAGES = (exc.DBAPIError, exc.TimeoutError, ConnectionError, TimeoutError, ssl.SSLError)


class RegisterUnavailableError(UnavailableError):
    """Its text is for the operator. Clients are told only that the register is unavailable."""

    code, title = "register_unavailable", "The register is unavailable"


class NoRegisterError(KeelcheckError):
    pass


class Database:
    """Writers take turns, across replicas too. A write takes milliseconds, and in return
    "look, then insert" needs no retries, and rows are numbered in the order of their commits.
    """

    def __init__(self, data: Path, url: str | None, *, create: bool) -> None:
        self._file: Path | None = None
        if url is None:
            self.name = str(data / SQLITE_FILE)
            self._file = (data / SQLITE_FILE).absolute()
            if create:
                _make_file(data)
            elif not self._file.is_file():
                raise NoRegisterError(f"{data}: there is no register here; name one with --data")
            self._inode = self._file.stat().st_ino
            self._engine = _sqlite_engine(self._file)
        else:
            self._engine = _postgres_engine(url)
            self.name = self._engine.url.set(drivername="postgresql").render_as_string()

    def reading(self) -> AbstractContextManager[Connection]:
        """A transaction that sees the register as it was at one moment."""
        if self._file:
            return self._transaction("BEGIN")
        return self._transaction("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")

    def writing(self) -> AbstractContextManager[Connection]:
        """A transaction that is on disk by the time the block ends."""
        if self._file:
            return self._transaction("BEGIN IMMEDIATE")
        # The time-out frees the lock if a replica vanishes while it holds it.
        return self._transaction(
            f"SELECT set_config('idle_in_transaction_session_timeout', '{_PATIENCE}s', true),"
            f" pg_advisory_xact_lock({_WRITE_LOCK})"
        )

    @contextmanager
    def _transaction(self, opening: str) -> Iterator[Connection]:
        try:
            self._require_same_file()
            with self._engine.begin() as connection:
                connection.exec_driver_sql(opening)
                yield connection
            self._require_same_file()
        except _OUTAGES as error:
            if not self._file:
                self._engine.dispose()  # pg8000 does not always notice that its socket is dead
            raise RegisterUnavailableError(f"{self.name}: {_cause(error)}") from error

    def _require_same_file(self) -> None:
        """SQLite would carry on writing to a deleted file, and acknowledge what is already lost."""
        if self._file and not (self._file.is_file() and self._file.stat().st_ino == self._inode):
            raise RegisterUnavailableError(f"{self.name}: the file was removed or replaced")

    def close(self) -> None:
        self._engine.dispose()


def _make_file(data: Path) -> None:
    try:
        data.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not (data / SQLITE_FILE).exists():  # closing it would drop this process's locks on it
            (data / SQLITE_FILE).touch(mode=0o600)
    except OSError as error:
        cause = "it is not a folder" if isinstance(error, FileExistsError) else error.strerror
        raise KeelcheckError(
            f"{data}: the register cannot be kept here: {cause}; name another folder with --data"
        ) from None


def next_in(connection: Connection, column: Column[int]) -> int:
    """The next number of a column, with no gaps. Only for use within `Database.writing`."""
    return (connection.scalar(select(func.max(column))) or 0) + 1


def _cause(error: Exception) -> str:
    original = getattr(error, "orig", None) or error
    first = original.args[0] if original.args else None
    return str(first.get("M", first) if isinstance(first, dict) else original)


def _sqlite_engine(file: Path) -> Engine:
    def connect() -> sqlite3.Connection:
        connection = sqlite3.connect(
            f"{file.as_uri()}?mode=rw",
            uri=True,
            timeout=_PATIENCE,
            isolation_level=None,
            check_same_thread=False,
        )
        try:
            _use_write_ahead_log(connection)
            connection.execute("PRAGMA synchronous = FULL")
            connection.execute("PRAGMA foreign_keys = ON")
        except sqlite3.Error:
            connection.close()
            raise
        return connection

    return create_engine(
        "sqlite://", creator=connect, poolclass=QueuePool, hide_parameters=True, **_POOL
    )


def _use_write_ahead_log(connection: sqlite3.Connection) -> None:
    """SQLite does not wait for this lock, which two first users of a new file both want."""
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
        except sqlite3.OperationalError as error:
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
            time.sleep(0.02)
        else:
            return


def _postgres_engine(text: str) -> Engine:
    try:
        url = make_url(text)
    except (exc.ArgumentError, ValueError):
        url = None
    if url is None or url.get_backend_name() not in ("postgresql", "postgres") or not url.username:
        raise KeelcheckError("--database: expected postgresql://USER:PASSWORD@HOST:PORT/NAME")
    if unknown := url.query.keys() - {"sslmode", "sslrootcert", "unix_sock"}:
        raise KeelcheckError(
            f"--database: unknown parameter {min(unknown)!r};"
            " it takes sslmode, sslrootcert and unix_sock"
        )
    plain = url.difference_update_query(["sslmode", "sslrootcert"])
    return create_engine(
        plain.set(drivername="postgresql+pg8000"),
        connect_args={"timeout": _PATIENCE, "ssl_context": _tls(url)},
        isolation_level="READ COMMITTED",  # a writer must see what was committed while it waited
        pool_pre_ping=True,
        hide_parameters=True,
        **_POOL,
    )


def _tls(url: URL) -> ssl.SSLContext | bool | None:
    """pg8000's equivalent of libpq's `sslmode`."""
    roots = url.query.get("sslrootcert")
    mode = url.query.get("sslmode", "verify-full" if roots == "system" else "prefer")
    unverified = {"disable": False, "prefer": None, "require": True}
    if mode in ("verify-ca", "verify-full") or (mode == "require" and roots):
        try:
            file = None if roots in (None, "system") else str(roots)
            context = ssl.create_default_context(cafile=file)
        except OSError:
            raise KeelcheckError(
                f"--database: sslrootcert: {roots} is not a file of certificates in PEM;"
                " for the system's own, write sslrootcert=system"
            ) from None
        context.check_hostname = mode == "verify-full" or roots == "system"
        return context
    if mode not in unverified:
        modes = ", ".join([*unverified, "verify-ca", "verify-full"])
        raise KeelcheckError(f"--database: sslmode is one of {modes}")
    return unverified[str(mode)]
