from concurrent.futures import ThreadPoolExecutor

import pytest
from service_kit import boat, write_pack

from compliance.errors import KeelcheckError
from compliance.examples import example_text


@pytest.fixture
def desk(any_desk):
    return any_desk


def test_a_clean_pass_needs_no_body_and_a_retry_gives_the_same_bytes(desk):
    submission = desk.submitted()
    first = desk.issue(submission)
    pdf, retry = desk.pdf(first.json), desk.issue(submission)
    assert (first.status_code, retry.status_code) == (201, 200)
    assert first.json == retry.json == desk.get(first.location, desk.builder).json
    assert desk.pdf(retry.json) == pdf
    assert desk.get(f"/v1/submissions/{submission}").json["certificate"] == first.json["number"]


@pytest.mark.parametrize("length", [13, None])
def test_only_a_stored_pass_is_certified_whatever_the_client_says(desk, length):
    response = desk.issue(desk.submitted(boat(length)), acknowledge=True, verdict="pass")
    assert (response.status_code, response.json["code"]) == (409, "not_a_pass")
    assert desk.get("/v1/certificates").json["items"] == []


def test_only_a_certifier_issues_and_revokes_and_a_rival_sees_nothing(desk):
    assert desk.issue(desk.submitted(), desk.builder).status_code == 403
    certificate = desk.certified()
    assert desk.revoke(certificate, desk.builder).status_code == 403
    for suffix in ("", ".pdf"):
        path = f"/v1/certificates/{certificate['number']}{suffix}"
        assert desk.get(path, desk.builder).status_code == 200
        assert desk.get(path, desk.rival).status_code == 404
        assert desk.client.get(path).status_code == 401
    assert desk.get("/v1/certificates", desk.rival).json["items"] == []


@pytest.mark.parametrize(
    ("pack", "kind"),
    [({"evidence": "unconfirmed"}, "unconfirmed"), ({"withdrawn": True}, "withdrawn")],
)
def test_a_doubtful_pass_must_be_acknowledged(desk, open_desk, database, tmp_path, pack, kind):
    desk = open_desk(database=database, rules_dir=write_pack(tmp_path / "rules", **pack))
    made = desk.submit().json
    assert [each["kind"] for each in made["to_acknowledge"]] == [kind]
    for refused in (desk.issue(made["id"]), desk.issue(made["id"], acknowledge=False)):
        assert (refused.status_code, refused.json["code"]) == (409, "acknowledgement_needed")
        assert refused.json["to_acknowledge"] == made["to_acknowledge"]
    assert desk.issue(made["id"], acknowledge="false").status_code == 422
    assert desk.issue(made["id"], acknowledge=True).json["acknowledged"] == made["to_acknowledge"]


def test_warnings_must_be_acknowledged(desk):
    body = example_text("motor-cruiser")
    made = desk.client.post("/v1/submissions", data=body, headers=desk.builder).json
    asked = desk.issue(made["id"]).json["to_acknowledge"]
    warnings = [each["message"] for each in made["result"]["warnings"]]
    assert warnings == [each["message"] for each in asked if each["kind"] == "warning"] != []


def test_an_edition_withdrawn_since_the_submission_counts(desk, open_desk, database, tmp_path):
    submission = desk.submitted()
    later = open_desk(database=database, rules_dir=write_pack(tmp_path / "r", withdrawn=True))
    assert later.issue(submission).json["to_acknowledge"][0]["kind"] == "withdrawn"


def test_it_is_assessed_again_if_the_rules_have_changed(desk, open_desk, database, tmp_path):
    submission = desk.submitted()
    for rules in (write_pack(tmp_path / "r", longest=9), None):
        later = open_desk(database=database, rules_dir=rules)
        refused = later.issue(submission, acknowledge=True)
        assert (refused.status_code, refused.json["code"]) == (409, "not_a_pass")
        assert "harbour" in refused.json["causes"][0]
        assert later.get(f"/v1/submissions/{submission}").json["obstacle"]["code"] == "not_a_pass"
    rules = write_pack(tmp_path / "r", longest=11, evidence="unconfirmed")
    later = open_desk(database=database, rules_dir=rules)
    newly, changed = later.issue(submission).json["to_acknowledge"]
    assert (newly["kind"], "still passes" in changed["message"]) == ("unconfirmed", True)
    assert later.issue(submission, acknowledge=True).status_code == 201


def test_a_later_revision_is_shown_and_one_that_fails_is_a_point(desk):
    first = desk.submitted()
    second = desk.submitted(boat(11), revises=first)
    shown = desk.get(f"/v1/submissions/{first}").json
    assert (shown["revised_by"], shown["to_acknowledge"]) == (second, [])
    assert second in shown["cautions"][0]["message"]
    third = desk.submitted(boat(13), revises=second)
    (asked,) = desk.issue(first).json["to_acknowledge"]
    assert f"{third}, does not pass" in asked["message"]


def test_an_unnamed_body_and_no_public_url_are_warned_of_first(desk, open_desk, database):
    path = f"/v1/submissions/{desk.submitted()}"
    assert [each["code"] for each in desk.get(path).json["cautions"]] == [
        "unnamed_body",
        "no_public_url",
    ]
    named = open_desk(database=database, issuer_name="Body", public_url="https://example.org")
    assert named.get(path).json["cautions"] == []


def test_the_category_is_the_one_assessed_and_not_the_best(desk):
    made = desk.submit(category="D").json
    assert made["result"]["assessments"][0]["best_category"] == "C"
    assert desk.issue(made["id"]).json["category"] == "D"


def test_races_give_one_certificate_each_with_its_own_number(desk):
    submissions = [desk.submitted() for _ in range(3)]

    def issue(submission):
        path = f"/v1/submissions/{submission}/certificate"
        return desk.app.test_client().post(path, headers=desk.certifier)

    with ThreadPoolExecutor(12) as pool:
        answers = list(pool.map(issue, submissions * 4))
    assert sorted(each.status_code for each in answers) == [200] * 9 + [201] * 3
    assert len({each.text for each in answers}) == 3
    assert {each.json["number"][-6:] for each in answers} == {"000001", "000002", "000003"}


def test_a_failed_render_leaves_no_certificate_and_wastes_no_number(desk):
    def fail(*_):
        raise KeelcheckError("no Pango")

    submission = desk.submitted()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("compliance.api.background.tasks.certificate", fail)
        assert desk.issue(submission).status_code == 503
    assert desk.listed(awaiting_certificate=True) == [submission]
    assert desk.issue(submission).json["number"].endswith("-000001")


def test_revocation_is_for_good_and_the_first_reason_stands(desk):
    certificate, other = desk.certified(), desk.certified()
    pdf, revoked = desk.pdf(certificate), desk.revoke(certificate, reason="Wrong hull").json
    assert (revoked["status"], revoked["revocation_reason"]) == ("revoked", "Wrong hull")
    assert desk.revoke(certificate).json == revoked
    assert desk.pdf(certificate) == pdf
    assert desk.issue(certificate["submission"]).json["code"] == "certificate_revoked"
    assert desk.get("/v1/certificates", status="revoked").json["items"] == [revoked]
    assert desk.get("/v1/certificates", status="valid").json["items"] == [other]
    assert desk.revoke({"number": "KC-1"}).status_code == 404


def test_the_public_page_shows_standing_and_no_design_data(desk):
    certificate = desk.certified(boat(9.876, name="<script>alert(1)</script>"))
    path = certificate["verify_url"].removeprefix("http://localhost")
    page = desk.client.get(path).text
    assert "Valid certificate" in page and "revoked" not in page.lower()
    assert "&lt;script&gt;" in page and "<script>" not in page
    assert "9.876" not in page and certificate["submission"] not in page
    desk.revoke(certificate, reason="Confidential")
    page = desk.client.get(path).text
    assert "Revoked certificate" in page and "valid" not in page.lower()
    as_json = desk.client.get(path, headers={"Accept": "application/json"})
    assert as_json.json["status"] == "revoked"
    assert "Confidential" not in page + as_json.text
    assert len(certificate["code"]) == 32
    assert desk.client.get(f"/verify/{certificate['number']}").status_code == 404
