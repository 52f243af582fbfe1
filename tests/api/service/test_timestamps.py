"""Who signed a certificate, and when."""

import logging
import re
from datetime import UTC, datetime, timedelta

import pytest
from service_keys import Root, TimestampAuthority
from sqlalchemy import select

from compliance.api.register import tables
from compliance.reports.certificate.issuer import SigningKey
from compliance.reports.certificate.rendering import render_certificate
from compliance.reports.certificate.signing import sign
from compliance.reports.certificate.timestamps import ask_the_time
from compliance.reports.certificate.verifying import NotAuthenticError, verify_certificate

pytestmark = pytest.mark.pdf


@pytest.fixture
def root(tmp_path):
    return Root(tmp_path)


@pytest.fixture
def authority(tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with TimestampAuthority(tmp_path) as server:
        yield server


@pytest.fixture
def body(open_desk, root):
    def body(*terms, **settings):
        key = root.key_file("Harbour Register", *terms)
        return open_desk(**{"issuer_name": "Harbour register.", "signing_key": key} | settings)

    return body


def issued_file(desk):
    file = desk.settings.data / "issued.pdf"
    file.write_bytes(desk.pdf(desk.certified()))
    return file


def test_the_time_is_the_authority_s(body, root, authority, command):
    then = authority.stamper.fixed_dt = datetime.now(UTC).replace(microsecond=0) - timedelta(3)
    desk = body(-1, timestamp_url=authority.url)  # in date then, though not by our own clock
    file, moment = issued_file(desk), f"{then:%Y-%m-%dT%H:%M:%SZ}"
    assert desk.get("/v1/certificates").json["items"][0]["issued_at"] == moment
    verify = ("verify", file, "--trust", root.file)
    for flag in ("--trust-time", "--trust"):
        code, out, _ = command(*verify, flag, authority.root.file)
        assert (code, f"{moment}, proven by the timestamp of Common Name: Clock" in out) == (
            0,
            True,
        )
    code, out, _ = command(*verify)
    assert (code, "unproven" in out, "since expired" in out) == (0, True, True)
    assert command(*verify, "--trust-time", root.file)[0] == 1
    assert command("verify", file, *desk.flags, "--replay")[0] == 0


def test_setting_the_clock_back_does_not_revive_a_key(body, root, authority, command, monkeypatch):
    class Earlier(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) - timedelta(3)

    monkeypatch.setattr("compliance.api.service.issuing.datetime", Earlier)
    monkeypatch.setattr("pyhanko.sign.signers.pdf_signer.datetime", Earlier)
    desk = body(-1, timestamp_url=authority.url)
    assert "valid only from" in desk.issue(desk.submitted()).json["detail"]

    desk = body(-1)
    file, key = issued_file(desk), desk.service.issuer.key
    trust = ("--trust", root.file, "--trust-time", authority.root.file)
    assert "has no timestamp" in command("verify", file, *trust)[1]
    verified, time = verify_certificate(file.read_bytes(), key.chain), ask_the_time(authority.url)
    stamped = sign(
        render_certificate(verified.statement, verified.documents), key, verified.statement, time
    )
    with pytest.raises(NotAuthenticError, match="not in date"):
        verify_certificate(stamped, key.chain)


@pytest.mark.parametrize("fault", ["down", "error", "nonsense", "forged", "later"])
def test_without_a_sound_timestamp_nothing_is_issued(body, authority, fault):
    desk, stamp, asked = body(timestamp_url=authority.url), authority.stamp, []
    submission, entries = desk.submitted(), list(desk.register.audit.entries())
    authority.answer = {
        "nonsense": lambda _: b"<html>",
        "forged": lambda query: stamp(query)[:-8] + bytes(8),
        "later": lambda query: b"" if asked else asked.append(1) or stamp(query),
    }.get(fault, lambda _: b"")
    if fault == "down":
        authority.server_close()
    refused = desk.issue(submission)
    assert (refused.status_code, "timestamp" in refused.json["detail"]) == (503, True)
    assert desk.listed(waiting_for="certifier") == [submission]
    assert list(desk.register.audit.entries()) == entries
    if fault == "down":
        with desk.register.database.reading() as connection:
            assert connection.execute(select(tables.numbers)).all() == []
    else:
        authority.answer = stamp
        assert desk.issue(submission).json["number"].endswith("-000001")


@pytest.mark.parametrize("step", [601, pytest.param(7, marks=pytest.mark.slow)])
def test_a_change_within_the_timestamp_is_caught(body, authority, step):
    desk = body(timestamp_url=authority.url)
    pdf = desk.pdf(desk.certified())
    start, end = map(int, re.search(rb"/ByteRange \[0 (\d+) (\d+)", pdf).groups())
    for place in range(start, start + len(pdf[start : end - 1].rstrip(b"0")), step):
        changed = pdf[:place] + (b"1" if pdf[place] == ord("0") else b"0") + pdf[place + 1 :]
        with pytest.raises(NotAuthenticError):
            verify_certificate(changed, desk.service.issuer.key.chain)


def test_another_firm_s_key_from_the_same_authority_is_not_the_issuer_s(body, root, command):
    file = issued_file(body(signing_key=root.key_file("Other Firm")))
    verify = ("verify", file, "--trust", root.file)
    code, out, _ = command(*verify)
    assert (code, "but was signed by Common Name: Other Firm" in out) == (1, True)
    own = SigningKey.read(root.folder / "Other Firm.key").fingerprints[0]
    for signer, code in (("other firm", 0), (own, 0), ("Harbour Register", 1), ("", 1)):
        assert command(*verify, "--signer", signer)[0] == code


def test_an_elliptic_curve_signature_leaves_the_pdf_at_1_7(body):
    pdf = issued_file(body()).read_bytes()
    assert pdf.startswith(b"%PDF-1.7") and b"/2.0" not in pdf


def test_faults_of_the_key_and_the_logo_are_reported_at_start(body, caplog, tmp_path):
    def said_at_start(*terms, **settings):
        caplog.clear()
        desk = body(*terms, public_url="https://example.org", **settings)
        return desk, [each.fields["code"] for each in caplog.records]

    caplog.set_level(logging.WARNING, "keelcheck")
    assert said_at_start()[1] == []
    assert said_at_start(-1)[1] == ["signing_certificate_expired"]
    desk, codes = said_at_start(80)
    assert codes == ["signing_certificate_expires"]
    assert "in 79 days" in desk.submit(who=desk.certifier).json["cautions"][0]["message"]
    desk, codes = said_at_start(-1, 365)
    assert codes == ["certificate_skipped"] and desk.certified()
    (tmp_path / "logo.svg").write_text("<svg><g></svg>")
    assert said_at_start(issuer_logo=tmp_path / "logo.svg")[1] == ["unusable_logo"]
    assert said_at_start(issuer_name="Else")[1] == ["signer_is_not_issuer"]
