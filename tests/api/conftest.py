import contextlib
import os

import pytest
from service_kit import Desk, write_pack
from service_process import scratch_database

from compliance.api.settings import Settings
from compliance.cli import main


@pytest.fixture(autouse=True)
def _no_settings_from_the_environment(monkeypatch):
    for name in list(os.environ):
        if name.startswith("KEELCHECK_") and not name.startswith("KEELCHECK_TEST_"):
            monkeypatch.delenv(name)


@pytest.fixture(scope="session")
def rules(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("rules"))


@pytest.fixture
def postgres():
    if "KEELCHECK_TEST_POSTGRES" not in os.environ:
        pytest.fail("set KEELCHECK_TEST_POSTGRES to the URL of a PostgreSQL server")
    with scratch_database() as url:
        yield url


@pytest.fixture(params=["sqlite", pytest.param("postgres", marks=pytest.mark.postgres)])
def database(request):
    """The --database setting for each kind of register."""
    return request.getfixturevalue("postgres") if request.param == "postgres" else None


@pytest.fixture
def open_desk(tmp_path, rules):
    with contextlib.ExitStack() as stack:

        def open_desk(**settings):
            defaults = {"data": tmp_path / "data", "rules_dir": rules, "helpers": 0}
            desk = Desk(Settings(**defaults | settings))
            stack.callback(desk.service.close)
            return desk

        yield open_desk


@pytest.fixture
def desk(open_desk):
    return open_desk()


@pytest.fixture
def any_desk(database, open_desk, monkeypatch):
    """On each kind of register. It needs no Pango, since its PDFs hold only their statement."""
    monkeypatch.setattr(
        "compliance.api.background.tasks.certificate",
        lambda _library, _issuer, statement, _documents: f"%PDF {statement}".encode(),
    )
    return open_desk(database=database)


@pytest.fixture
def command(capsys):
    """Runs `keelcheck`, and gives its exit code, output and errors."""

    def command(*arguments):
        code = main(list(map(str, arguments)))
        return code, *capsys.readouterr()

    return command
