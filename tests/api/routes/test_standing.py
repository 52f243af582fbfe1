"""A certificate's life after its issue."""

from datetime import UTC, datetime, timedelta

import pytest
from service_kit import boat

from compliance.api.register.records import as_text


@pytest.fixture
def desk(any_desk):
    return any_desk


def assert_stands_as(desk, certificate, standing):
    """Also to a client that knows only valid and revoked."""
    number, is_valid = certificate["number"], standing == "valid"
    public = desk.get(f"/verify/{certificate['code']}", {"Accept": "application/json"}).json
    for record in (public, desk.get(f"/v1/certificates/{number}").json):
        assert record["standing"] == standing
        assert record["status"] == ("valid" if is_valid else "revoked")
        assert (record["revoked_at"] is None) == is_valid
    submission = desk.get(f"/v1/submissions/{certificate['submission']}").json
    assert (submission["standing"], submission["revoked"]) == (standing, not is_valid)
    for query, expected in (({"status": "valid"}, is_valid), ({"standing": standing}, True)):
        listed = desk.get("/v1/certificates", **query).json["items"]
        assert (number in [each["number"] for each in listed]) == expected
    page = desk.client.get(f"/verify/{certificate['code']}").text
    assert f"<h1>{standing.capitalize()} certificate" in page
    assert ("valid" in page.lower()) == is_valid and "Confidential" not in page
    assert desk.issue(certificate["submission"]).status_code == (200 if is_valid else 409)


def test_it_is_suspended_and_reinstated_until_it_is_revoked(desk):
    certificate, other = desk.certified(), desk.certified()
    for _ in range(2):
        for _retry in range(2):
            desk.change(certificate, "suspension", reason="Confidential")
        assert_stands_as(desk, certificate, "suspended")
        assert_stands_as(desk, other, "valid")
        assert desk.change(certificate, "reinstatement").json == certificate
        assert_stands_as(desk, certificate, "valid")
    desk.change(certificate, "suspension")
    desk.revoke(certificate)
    assert desk.change(certificate, "reinstatement").json["code"] == "wrong_standing"
    assert_stands_as(desk, certificate, "revoked")
    actions = [each["action"].partition(".")[2] for each in desk.register.audit.entries()]
    assert actions[-6:] == ["suspended", "reinstated"] * 2 + ["suspended", "revoked"]


def test_it_is_superseded_only_if_the_certifier_says_so(desk):
    first, unrelated = desk.certified(), desk.certified()
    second = desk.certified(boat(9), revises=desk.submitted(boat(13), revises=first["submission"]))
    assert_stands_as(desk, first, "valid")
    third = desk.submit(boat(8), revises=second["submission"]).json
    assert third["may_supersede"] == [second["number"], first["number"]]
    assert desk.issue(third["id"], supersedes=unrelated["number"]).status_code == 422
    latest = desk.issue(third["id"], supersedes=second["number"]).json
    assert_stands_as(desk, second, "superseded")

    for wrong, status in ((unrelated, 422), (first, 422), (second, 409)):
        assert desk.change(first, "supersession", by=wrong["number"]).status_code == status
    for _retry in range(2):
        changed = desk.change(first, "supersession", by=latest["number"]).json
        assert changed["superseded_by"] == latest["number"]
    assert desk.change(first, "reinstatement").status_code == 409
    assert_stands_as(desk, latest, "valid")


def test_it_expires_after_the_last_day_of_its_term(desk, open_desk, database, monkeypatch):
    lasting, desk = desk.certified(), open_desk(database=database, term_days=30)
    certificate = desk.certified()
    last_day = datetime.fromisoformat(certificate["issued_at"]).date() + timedelta(30)
    assert certificate["expires_at"] == f"{last_day}T23:59:59Z"
    midnight = datetime(last_day.year, last_day.month, last_day.day, tzinfo=UTC) + timedelta(1)
    for moment, standing in ((certificate["expires_at"], "valid"), (as_text(midnight), "expired")):
        monkeypatch.setattr("compliance.api.register.records.now", lambda moment=moment: moment)
        assert_stands_as(desk, certificate, standing)
    assert desk.change(certificate, "reinstatement").status_code == 409
    assert_stands_as(desk, lasting, "valid")
