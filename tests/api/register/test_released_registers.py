"""Registers and backups as each release left them, made by scripts/make_register_fixture.py."""

import json
import tarfile
from pathlib import Path

import pytest
from service_kit import boat

from compliance.api.register.migrations import REVISIONS

AFRESH = {"changes", "to_acknowledge", "cautions", "obstacle"}  # worked out at each reading


@pytest.fixture(params=REVISIONS)
def released(request, tmp_path):
    folder = tmp_path / "released"
    folder.mkdir()
    with tarfile.open(Path(__file__).parent / "registers" / f"{request.param}.tar.xz") as archive:
        for entry in archive:
            (folder / entry.name).write_bytes(archive.extractfile(entry).read())
    return folder


def assert_nothing_is_lost(desk, released, command):
    expected = json.loads((released / "expected.json").read_text())
    builder, certifier, revoked = expected["tokens"].values()
    assert desk.get("/v1/submissions", revoked).status_code == 401
    assert desk.listed(certifier) == [each["id"] for each in expected["submissions"]]
    assert desk.listed(awaiting_certificate=True) == [expected["submissions"][0]["id"]]
    assert desk.listed(waiting_for="certifier") == [expected["submissions"][0]["id"]]
    for then in expected["submissions"]:
        now = desk.get(f"/v1/submissions/{then['id']}", certifier).json
        kept = then.keys() - AFRESH
        assert {key: now[key] for key in kept} == {key: then[key] for key in kept}
    for then in expected["certificates"]:
        now = desk.get(f"/v1/certificates/{then['number']}", builder).json
        assert {key: now[key] for key in then} == then
        (released / "c.pdf").write_bytes(desk.pdf(then))
        out = command("verify", released / "c.pdf", "--replay", *desk.flags)[1]
        assert (f"was {now['standing']}" if then["revoked_at"] else "valid in the register") in out
        assert (now["scope"]["headline"], now["scope"]["category"]) == ("Harbour rule", None)
    assert list(desk.register.audit.entries())[: len(expected["audit"])] == expected["audit"]
    assert command("register", "replay", *desk.flags)[0] == 0
    retried = desk.submitted(boat(13, name="Großer Bär"), builder, key="first")
    assert retried == expected["submissions"][-1]["id"]
    assert desk.submit(who=builder).status_code == 201


def test_its_database_opens(released, open_desk, command):
    assert_nothing_is_lost(open_desk(data=released), released, command)


def test_its_backup_restores(released, open_desk, database, command, tmp_path):
    target = ["--data", tmp_path / "data", *(["--database", database] if database else [])]
    assert command("register", "restore", released / "backup.zip", *target)[0] == 0
    assert_nothing_is_lost(open_desk(database=database), released, command)
