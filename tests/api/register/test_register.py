import contextlib
import json
import shutil
import socket
import ssl
import zipfile
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from service_keys import Root
from service_kit import bearer, boat, write_pack
from service_process import administer
from sqlalchemy import event, make_url

from compliance.api.register import Register, tables
from compliance.api.register.database import SQLITE_FILE, RegisterUnavailableError
from compliance.errors import KeelcheckError

MAY_CHANGE = {"secrets", "tokens", "sign_ins", "awaiting", "cases", "submission_files"}


def test_the_migrations_give_the_tables_that_the_code_expects(database, tmp_path):
    with Register(tmp_path, database) as register, register.database.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), tables.metadata) == []


def test_several_may_open_a_new_register_at_once_and_share_its_secret(database, tmp_path):
    def secret(_):
        with Register(tmp_path / "new", database) as register:
            return register.shared_secret("session")

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(secret, range(4)))) == 1


def test_a_register_from_a_later_release_is_left_alone(database, tmp_path):
    with Register(tmp_path, database) as register, register.database.writing() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(KeelcheckError, match="later release"):
        Register(tmp_path, database)


def test_the_database_itself_refuses_to_alter_records(any_desk):
    any_desk.with_every_kind_of_record()
    for name in tables.metadata.tables.keys() - MAY_CHANGE:
        table = tables.metadata.tables[name]
        column = table.columns[1]
        for change in (table.delete(), table.update().values({column: column})):
            with (
                pytest.raises(RegisterUnavailableError, match="append-only"),
                any_desk.register.database.writing() as connection,
            ):
                connection.execute(change)


def test_tokens_are_created_listed_and_revoked_while_the_service_runs(any_desk, command):
    code, out, _ = command("token", "create", "--org", "New", "--role", "builder", *any_desk.flags)
    text = out.removesuffix("\n")
    assert (code, any_desk.submit(who=bearer(text)).json["organisation"]) == (0, "New")
    listing = command("token", "list", "--format", "json", *any_desk.flags)[1]
    (token,) = (each for each in json.loads(listing) if each["organisation"] == "New")
    assert command("token", "revoke", token["id"], *any_desk.flags)[0] == 0
    assert any_desk.submit(who=bearer(text)).status_code == 401
    assert "revoked  New" in command("token", "list", *any_desk.flags)[1]
    assert command("token", "revoke", "nothing", *any_desk.flags)[0] == 2


def test_a_token_names_its_person_and_expires_with_its_sign_ins(any_desk, command, monkeypatch):
    whose = ("--org", "Yard", "--role", "builder", "--person", "Ann  Berg")
    text = command("token", "create", *whose, "--expires", "2999-06-30", *any_desk.flags)[1].strip()
    assert "Yard (Ann Berg, until 2999-06-30)" in command("token", "list", *any_desk.flags)[1]
    register = any_desk.register
    reference = register.sign_ins.begin(register.tokens.authenticate(text))
    monkeypatch.setattr("compliance.api.register.tokens.now", lambda: "2999-06-30T23:59:59Z")
    assert any_desk.submit(who=bearer(text)).json["submitted_by"] == "Ann Berg"
    monkeypatch.setattr("compliance.api.register.tokens.now", lambda: "2999-07-01T00:00:00Z")
    assert any_desk.submit(who=bearer(text)).status_code == 401
    assert register.sign_ins.token_of(reference) is None


def test_a_token_is_stored_hashed_in_a_private_folder(command, tmp_path):
    data = tmp_path / "a" / "fresh #1?"
    text = command("token", "create", "--org", "Y", "--role", "certifier", "--data", data)[1]
    for file in data.iterdir():
        assert text.strip()[-64:].encode() not in file.read_bytes()
        assert file.stat().st_mode & 0o077 == 0


def test_the_audit_log_has_each_change_once(any_desk, command):
    certificate = any_desk.certified()
    any_desk.issue(certificate["submission"])
    for _ in range(2):
        any_desk.revoke(certificate, reason="\x1b[2J")
        any_desk.register.tokens.revoke(any_desk.rival["Authorization"].split()[1])
    out = command("register", "audit", "--format", "json", "--after", 1, *any_desk.flags)[1]
    entries = list(map(json.loads, out.splitlines()))
    changes = ["certificate.issued", "certificate.revoked", "token.revoked"]
    assert [each["action"] for each in entries] == ["token.created"] * 3 + changes
    assert entries[3]["actor"] == f"token:{entries[2]['subject']}"
    assert entries[3]["subject"] == certificate["number"]
    assert "\x1b" not in command("register", "audit", *any_desk.flags)[1]


def test_recheck_lists_the_verdicts_that_change_and_replay_is_unmoved(any_desk, command, tmp_path):
    any_desk.submitted(boat(8))
    certificate = any_desk.certified(boat(11))
    recheck = ("register", "recheck", *any_desk.flags, "--rules-dir")
    assert command(*recheck, any_desk.settings.rules_dir)[:2] == (0, "")
    stricter = write_pack(tmp_path / "stricter", longest=10)
    code, out, progress = command(*recheck, stricter, "--format", "json")
    found = json.loads(out)
    assert (code, found["before"], found["after"]) == (1, "pass", "fail")
    assert found["causes"] == ["harbour length: pass -> fail"]
    assert "0 of 2" in progress and "Re-checked 2" in progress
    assert f"VALID certificate {certificate['number']}" in command(*recheck, stricter)[1]
    assert command(*recheck[:-1])[1].count("pass -> unusable") == 2  # the pack is gone
    assert command("register", "replay", *any_desk.flags)[:2] == (0, "")
    assert len(any_desk.listed(verdict="pass")) == 2


def everything(desk, who):
    submissions = [desk.get(f"/v1/submissions/{each}", who).json for each in desk.listed(who)]
    certificates = desk.get("/v1/certificates", who).json["items"]
    waiting = desk.listed(who, awaiting_certificate=True)
    files = [
        desk.get(f"/v1/submissions/{each['id']}/attachments/1", who).data
        for each in submissions
        if each["attachments"]
    ]
    return files, submissions, certificates, list(map(desk.pdf, certificates)), waiting


def filled_and_backed_up(desk, command, backup):
    for length in range(3, 9):  # more documents than one batch holds
        desk.submitted(boat(length), key=str(length))
    desk.with_every_kind_of_record()
    assert command("register", "backup", backup, *desk.flags)[0] == 0


def test_a_backup_restores_everything(any_desk, open_desk, command, tmp_path):
    backup, data = tmp_path / "backup.zip", tmp_path / "restored"
    filled_and_backed_up(any_desk, command, backup)
    assert command("register", "restore", backup, "--data", data)[0] == 0
    restored = open_desk(data=data)
    assert everything(restored, any_desk.builder) == everything(any_desk, any_desk.builder)
    assert restored.service.issuer.key == any_desk.service.issuer.key
    assert restored.certified()["number"].endswith("-000004")
    assert "never replaces" in command("register", "backup", backup, *any_desk.flags)[2]
    assert "already" in command("register", "restore", backup, *any_desk.flags)[2]


@pytest.mark.postgres
@pytest.mark.pdf
def test_a_backup_moves_a_register_to_postgres(postgres, desk, open_desk, command, tmp_path):
    backup, data = tmp_path / "backup.zip", tmp_path / "moved"
    filled_and_backed_up(desk, command, backup)
    assert command("register", "restore", backup, "--data", data, "--database", postgres)[0] == 0
    moved = open_desk(data=data, database=postgres)
    assert everything(moved, desk.builder) == everything(desk, desk.builder)


@pytest.mark.parametrize("member", ["blobs", "audit", "tokens"])
def test_a_damaged_backup_restores_nothing(desk, command, tmp_path, member):
    desk.submitted()
    whole, damaged, target = tmp_path / "a.zip", tmp_path / "b.zip", ("--data", tmp_path / "new")
    command("register", "backup", whole, *desk.flags)
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(damaged, "w") as copy:
        for name in source.namelist():
            content = source.read(name)
            copy.writestr(name, content[: -9 if name == member else None])
    code, _, errors = command("register", "restore", damaged, *target)
    assert (code, "damaged" in errors) == (2, True)
    assert command("token", "list", *target)[0] == 2
    assert command("register", "restore", whole, *target)[0] == 0


def assert_unavailable(desk):
    for response in (desk.submit(), desk.get("/v1/submissions"), desk.get("/healthz")):
        assert (response.status_code, response.json["code"]) == (503, "register_unavailable")
        assert response.headers["Retry-After"]
        assert desk.register.database.name not in response.text
    assert desk.client.post("/v1/checks", json=boat()).status_code == 200


def test_a_lost_file_gives_503_and_not_an_empty_register(desk, tmp_path):
    before = desk.submitted()
    file = desk.settings.data / SQLITE_FILE
    shutil.move(file, tmp_path / "elsewhere")
    assert_unavailable(desk)
    shutil.move(tmp_path / "elsewhere", file)
    assert desk.listed() == [before]


@pytest.mark.postgres
def test_a_lost_server_gives_503_until_it_is_back(postgres, open_desk):
    desk, name = open_desk(database=postgres), make_url(postgres).database
    before = desk.submitted()
    administer(
        f"ALTER DATABASE {name} ALLOW_CONNECTIONS false",
        f"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{name}'",
    )
    assert_unavailable(desk)
    administer(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
    assert desk.listed() == [before]


def test_a_database_whose_certificate_has_expired_is_unavailable(tmp_path):
    root, context = Root(tmp_path), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(root.key_file("localhost", -1))

    def offer_tls():
        with listener.accept()[0] as client, contextlib.suppress(OSError):
            client.recv(8)
            client.sendall(b"S")
            context.wrap_socket(client, server_side=True).close()

    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor(1) as pool:
        listener.settimeout(60)
        pool.submit(offer_tls)
        place = f"127.0.0.1:{listener.getsockname()[1]}"
        url = f"postgresql://u@{place}/x?sslmode=verify-ca&sslrootcert={root.file}"
        with pytest.raises(RegisterUnavailableError, match="certificate has expired"):
            Register(tmp_path, url)


def test_a_full_disk_gives_503_and_loses_nothing(desk):
    """With no room for another page, SQLite raises just what it does on a full disk."""
    with desk.register.database.reading() as connection:
        engine = connection.engine

    def no_more_pages(connection, *_):
        connection.execute("PRAGMA max_page_count = 1")

    event.listen(engine, "checkout", no_more_pages)
    answers = [desk.submit(boat(name=f"Tern {n}")) for n in range(20)]
    assert {each.status_code for each in answers} == {201, 503}
    event.remove(engine, "checkout", no_more_pages)
    desk.register.close()
    kept = [each.json["id"] for each in answers if each.status_code == 201]
    assert desk.listed() == kept[::-1]
    assert desk.submit().status_code == 201


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["token", "list"], "there is no register here"),
        (["token", "create", "--org", " ", "--role", "builder"], "--org"),
        (["token", "create", "--org", "a\x1bb", "--role", "builder"], "printable"),
        (["token", "list", "--database", "mysql://u@localhost/x"], "expected postgresql://"),
        (["token", "list", "--database", "postgresql://u@localhost/x?sslmode=y"], "sslmode"),
        (["register", "restore", __file__], "not a backup"),
        (
            [
                "token",
                "list",
                "--database",
                "postgresql://u@localhost/x?sslmode=require&sslrootcert=no",
            ],
            "PEM",
        ),
        (["token", "create", "--org", "Y", "--role", "builder", "--person", " "], "--person"),
        (["token", "create", "--org", "Y", "--role", "builder", "--expires", "soon"], "90d"),
        (
            ["token", "create", "--org", "Y", "--role", "builder", "--expires", "2020-01-01"],
            "future",
        ),
        (["serve", "--timestamp-url", "file:///x"], "--timestamp-url"),
        (["serve", "--term-days", "0"], "--term-days"),
        (["serve", "--workers", "0"], "--workers: expected 1 or more"),
        (["serve", "--public-url", "example.org"], "--public-url"),
        (["serve", "--number-prefix", "A/B"], "--number-prefix"),
        (["serve", "--issuer-logo", __file__], "PNG, JPEG or SVG"),
        (["serve", "--signing-key", __file__], "expected a private key"),
    ],
)
def test_commands_name_the_cause(command, tmp_path, arguments, cause):
    code, out, errors = command(*arguments, "--data", tmp_path)
    assert (code, out) == (2, "")
    assert cause in errors


def test_a_flag_overrides_its_environment_variable(command, tmp_path, monkeypatch):
    monkeypatch.setenv("KEELCHECK_DATA", str(tmp_path / "variable"))
    command("token", "create", "--org", "Y", "--role", "builder")
    command("token", "--data", tmp_path / "flag", "create", "--org", "Y", "--role", "builder")
    assert {each.name for each in tmp_path.iterdir()} == {"variable", "flag"}
    monkeypatch.setenv("KEELCHECK_PORT", "eighty")
    assert "KEELCHECK_PORT: expected a whole number" in command("serve")[2]


def test_a_sign_in_lasts_until_it_is_ended_or_expires(any_desk, monkeypatch):
    register = any_desk.register
    token, _ = register.tokens.create("Yard", "builder")
    ended, kept = register.sign_ins.begin(token), register.sign_ins.begin(token)
    register.sign_ins.end(ended)
    monkeypatch.setattr("compliance.api.register.sign_ins.LIFETIME", timedelta(seconds=-1))
    expired = register.sign_ins.begin(token)
    assert list(map(register.sign_ins.token_of, (ended, kept, expired))) == [None, token, None]


def test_a_restore_revives_no_sign_in(desk, command, tmp_path):
    reference = desk.register.sign_ins.begin(desk.register.tokens.all()[0])
    command("register", "backup", tmp_path / "backup.zip", *desk.flags)
    command("register", "restore", tmp_path / "backup.zip", "--data", tmp_path / "new")
    with Register(tmp_path / "new", create=False) as restored:
        assert restored.tokens.all() == desk.register.tokens.all()
        assert restored.sign_ins.token_of(reference) is None


@pytest.mark.parametrize("folder", ["file", "file/below"])
def test_an_unusable_data_folder_is_explained(command, tmp_path, folder):
    (tmp_path / "file").touch()
    flags = ["--org", "Yard", "--role", "builder", "--data", tmp_path / folder]
    code, out, errors = command("token", "create", *flags)
    assert (code, out) == (2, "")
    assert f"{tmp_path / folder}: the register cannot be kept here" in errors
