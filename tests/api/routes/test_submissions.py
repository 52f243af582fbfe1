import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from service_kit import bearer, boat
from sqlalchemy import func, select

from compliance.api.register import tables


@pytest.fixture
def desk(any_desk):
    return any_desk


def test_a_submission_reads_back_as_it_was_acknowledged(desk):
    response = desk.submit(boat(13))
    made = response.json
    assert response.status_code == 201
    assert made["result"] == desk.client.post("/v1/checks", json=boat(13)).json
    assert (made["verdict"], made["organisation"], made["vessel"]) == ("fail", "Yard", boat(13))
    assert desk.get(response.location, desk.builder).json == made


def test_an_unusable_vessel_is_not_stored(desk):
    assert desk.submit(boat(verdict="pass")).status_code == 422
    assert desk.listed() == []


def test_the_stored_vessel_has_the_category_that_was_assessed(desk):
    vessel = {"Design Category": "c", "assess": {"harbour": {}}, "hull": {"length": 9}}
    made = desk.submit(vessel, category="D").json
    assert made["category"] == "D"
    assert desk.client.post("/v1/checks", json=made["vessel"]).json == made["result"]


@pytest.mark.parametrize("header", [None, "Bearer", "Bearer kc_0_0", "Basic a2M=", "Bearer é"])
def test_a_token_is_needed(desk, header):
    headers = {"Authorization": header} if header else {}
    assert desk.client.get("/v1/submissions", headers=headers).status_code == 401
    assert desk.client.post("/v1/submissions", json=boat(), headers=headers).status_code == 401


def test_a_builder_sees_only_their_own_organisation(desk):
    ours, theirs = desk.submitted(), desk.submitted(who=desk.rival)
    colleague = bearer(desk.register.tokens.create(" Yard ", "builder")[1])
    assert desk.listed(colleague) == desk.listed(colleague, awaiting_certificate=True) == [ours]
    assert desk.listed(colleague, organisation="Rival") == []
    assert desk.listed() == [theirs, ours]
    hidden, absent = (desk.get(f"/v1/submissions/{each}", colleague) for each in (theirs, "0a"))
    assert (hidden.status_code, hidden.json["detail"]) == (404, absent.json["detail"])
    assert desk.get("/v1/submissions", colleague, cursor=theirs).status_code == 422
    assert desk.submit(revises=theirs).status_code == 422


def test_pages_skip_and_repeat_nothing_while_submissions_arrive(desk):
    made = [desk.submitted() for _ in range(6)]
    seen, query = [], {}
    for _ in range(3):
        page = desk.get("/v1/submissions", limit=2, **query).json
        seen += [each["id"] for each in page["items"]]
        query = {"cursor": page["next_cursor"]}
        desk.submitted()
    assert (seen, page["next_cursor"]) == (made[::-1], None)


def test_filters(desk, monkeypatch):
    def on(day, *arguments, **options):
        monkeypatch.setattr("compliance.api.register.submissions.now", lambda: f"{day}T12:00:00Z")
        return desk.submitted(*arguments, **options)

    first = on("2030-01-01", boat(name="Großer Bär"))
    second = on("2030-01-02", boat(13, name="100% '; --"), revises=first)
    third = on("2030-01-03", who=desk.rival)
    assert desk.listed(verdict="fail") == desk.listed(revises=first) == [second]
    assert desk.listed(organisation="Yard", verdict="pass") == [first]
    assert desk.listed(name="GROSSER BÄR") == [first]
    assert desk.listed(name="%") == desk.listed(name="'; --") == [second]
    assert desk.listed(since="2030-01-02") == [third, second]
    assert desk.listed(until="2030-01-02") == [second, first]
    assert desk.listed(since="2030-01-04") == desk.listed(until="2029-12-31") == []
    assert desk.listed(awaiting_certificate=True) == [third, first]
    desk.issue(third)
    assert desk.listed(awaiting_certificate=True) == [first]


@pytest.mark.parametrize("query", [{"limit": 201}, {"name": "\0"}, {"since": "86400"}])
def test_a_bad_filter_is_422(desk, query):
    assert desk.get("/v1/submissions", **query).status_code == 422


def test_text_that_a_database_cannot_hold_is_no_error(desk):
    assert desk.submit(boat(name="a\0b")).status_code in (201, 422)
    assert desk.get("/v1/submissions/a%00b").status_code == 404
    assert desk.get("/verify/a%00b").status_code == 404


def test_a_retry_with_its_key_gives_the_same_submission(desk):
    first, retry = desk.submit(key="k"), desk.submit(key="k")
    assert (retry.status_code, retry.json) == (201, first.json)
    assert retry.headers["Idempotent-Replayed"] == "true"
    assert desk.submit(boat(11), key="k").status_code == 422
    assert desk.submit(key="k", category="D").status_code == 422
    assert desk.submit(key="k" * 201).status_code == 422
    assert desk.submitted(who=desk.rival, key="k") != first.json["id"]
    assert len(desk.listed()) == 2


def test_a_race_with_one_key_stores_one(desk):
    def submit(_):
        headers = desk.builder | {"Idempotency-Key": "k"}
        return desk.app.test_client().post("/v1/submissions", json=boat(), headers=headers).json

    with ThreadPoolExecutor(8) as pool:
        ids = {each["id"] for each in pool.map(submit, range(8))}
    assert list(ids) == desk.listed()


def test_a_revision_shows_what_changed(desk):
    first = desk.submit(boat(13)).json
    second = desk.submit(boat(11, crew_limit=4), revises=first["id"]).json
    assert (first["changes"], second["revises"]) == (None, first["id"])
    assert second["changes"]["inputs"] == [
        {"pointer": "/hull/length", "before": 13, "after": 11},
        {"pointer": "/crew_limit", "before": None, "after": 4},
    ]
    moved = json.dumps(second["changes"]["result"])
    assert all(word in moved for word in ('"length"', '"fail"', '"pass"'))


def test_packs_are_stored_once(desk):
    desk.submitted(boat(9))
    desk.submitted(boat(10))
    with desk.register.database.reading() as connection:
        assert connection.scalar(select(func.count()).select_from(tables.blobs)) == 2 + 2 + 1
