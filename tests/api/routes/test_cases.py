"""A submission's case file, its review, and four eyes."""

import hashlib
import io
import json

import pytest
from service_kit import boat, write_pack

from compliance.api.register.cases import attachments, reviews

DRAWING = b"%PDF-1.4 <script>alert(1)</script>\0\xff"


@pytest.fixture
def desk(any_desk):
    return any_desk


def code_of(response):
    return response.status_code, response.json.get("code")


def waiting(desk):
    return desk.listed(waiting_for="certifier"), desk.listed(desk.builder, waiting_for="builder")


def test_a_part_that_the_vessel_does_not_name_is_kept_and_only_downloaded(desk):
    def form():
        return {
            "vessel": json.dumps(boat()),
            "a": (io.BytesIO(DRAWING), "Spant Ø.html", "text/html"),
        }

    made = desk.client.post("/v1/submissions", data=form(), headers=desk.builder).json
    (listed,) = made["attachments"]
    assert listed["digest"] == f"sha256:{hashlib.sha256(DRAWING).hexdigest()}"
    file = desk.get(f"/v1/submissions/{made['id']}/attachments/{listed['id']}")
    assert (file.data, file.mimetype) == (DRAWING, "application/octet-stream")
    assert file.headers["Content-Disposition"].startswith("attachment;")
    assert file.headers["Content-Disposition"].endswith("Spant%20%C3%98.html")
    assert listed["digest"].encode() in desk.pdf(desk.issue(made["id"]).json)
    (warning,) = desk.client.post("/v1/checks", data=form()).json["warnings"]
    assert (warning["code"], "Spant Ø.html" in warning["message"]) == ("file_not_used", True)


def test_a_retry_adds_nothing_and_a_namesake_replaces_nothing(desk):
    submission = desk.submitted()
    sent = [("../a/plan.pdf", b"1"), ("plan.pdf", b"1"), ("plan.pdf", b"2"), ("plan.pdf", b"2")]
    answers = [desk.attach(submission, *each) for each in [*sent, ("x\u202egpj.exe", b"")]]
    assert [each.status_code for each in answers] == [201, 200, 201, 200, 201]
    names = [each["name"] for each in answers[-1].json["items"]]
    assert names == ["plan.pdf", "plan (2).pdf", "x_gpj.exe"]
    desk.issue(submission)
    assert code_of(desk.attach(submission)) == (409, "already_certified")


@pytest.mark.parametrize(("limit", "size"), [("MOST_ATTACHMENTS", 1), ("MOST_BYTES", 3)])
def test_the_case_file_has_limits(desk, monkeypatch, limit, size):
    monkeypatch.setattr(attachments, limit, size)
    submission = desk.submitted()
    assert [desk.attach(submission, name, b"12").status_code for name in "ab"] == [201, 413]
    path = f"/v1/submissions/{submission}/attachments"
    assert len(desk.get(path).json["items"]) == 1
    assert desk.client.post(path, data=b"raw", headers=desk.builder).status_code == 422


def test_a_request_for_changes_waits_for_an_answer(desk):
    submission = desk.submitted()
    desk.say(submission, text="Noted")
    assert waiting(desk) == ([submission], [])
    asked = desk.say(submission, kind="changes_requested", text="Measured?", check="length")
    assert (asked.status_code, asked.json["pack"]) == (201, "harbour")
    assert (
        desk.say(submission, kind="changes_requested", text="Measured?", check="length").status_code
        == 200
    )
    assert waiting(desk) == ([], [submission])
    assert code_of(desk.issue(submission)) == (409, "changes_requested")
    assert desk.say(submission, desk.builder, text="Yes\0").json["kind"] == "answer"
    assert waiting(desk) == ([submission], [])
    assert desk.issue(submission).status_code == 201
    assert waiting(desk) == ([], [])
    actions = [each["action"] for each in desk.register.audit.entries()][-4:-1]
    assert actions == ["review.comment", "review.changes_requested", "review.answer"]


def test_a_revision_takes_the_place_of_an_answer(desk):
    first = desk.submitted()
    desk.say(first, kind="changes_requested", text="Shorter")
    second = desk.submitted(boat(9), revises=first)
    assert waiting(desk) == ([second], [])
    assert code_of(desk.issue(first)) == (409, "changes_requested")


def test_a_question_about_a_fail_waits_for_a_reply(desk):
    failed = desk.submitted(boat(13))
    desk.say(failed, desk.builder, text="Why?")
    assert waiting(desk) == ([failed], [])
    assert code_of(desk.say(failed, kind="approval")) == (409, "not_a_pass")
    desk.say(failed, text="It is too long")
    assert waiting(desk) == ([], [])


def test_a_refusal_needs_reasons_and_is_for_good(desk):
    submission = desk.submitted()
    assert desk.say(submission, kind="refusal", text=" ").status_code == 422
    assert desk.say(submission, desk.builder, kind="refusal", text="No").status_code == 403
    desk.say(submission, kind="refusal", text="No drawings")
    desk.say(submission, desk.builder, text="But")
    for attempt in (desk.issue(submission), desk.say(submission, kind="approval")):
        assert code_of(attempt) == (409, "submission_refused")
    assert desk.listed(awaiting_certificate=True) == [] and waiting(desk) == ([], [])
    assert desk.certified(revises=submission)


@pytest.mark.parametrize(
    "about", [{"check": "lenght"}, {"subject": "bow"}, {"check": "length", "pack": "rcd"}]
)
def test_a_comment_is_on_a_check_of_the_result(desk, about):
    assert desk.say(desk.submitted(), text="?", **about).json["errors"][0]["pointer"] == "/check"


def test_a_full_review_can_still_be_decided(desk, monkeypatch):
    monkeypatch.setattr(reviews, "MOST_ENTRIES", 1)
    submission = desk.submitted()
    assert [desk.say(submission, text=text).status_code for text in "ab"] == [201, 409]
    assert desk.say(submission, kind="approval").json["id"] == 2


@pytest.mark.parametrize("meanwhile", ["file", "objection", "revision"])
def test_what_comes_while_the_pdf_is_made_stops_the_issue(desk, monkeypatch, meanwhile):
    submission = desk.submitted()
    steps = {
        "file": lambda: desk.attach(submission),
        "objection": lambda: desk.say(submission, kind="changes_requested", text="Stop"),
        "revision": lambda: desk.submit(boat(13), revises=submission),
    }
    monkeypatch.setattr(
        "compliance.api.background.tasks.certificate", lambda *_: steps[meanwhile]() and b"%PDF"
    )
    assert code_of(desk.issue(submission)) == (409, "case_changed")


@pytest.fixture
def doubtful(desk, open_desk, database, tmp_path):
    rules = write_pack(tmp_path / "rules", evidence="unconfirmed", withdrawn=True)
    return lambda **settings: open_desk(database=database, rules_dir=rules, **settings)


def test_justifying_every_point_acknowledges_them(doubtful):
    desk = doubtful()
    made = desk.submit().json
    first, second = (each["id"] for each in made["to_acknowledge"])
    assert desk.issue(made["id"], justifications={"other": "x"}).status_code == 422
    assert desk.issue(made["id"], justifications={first: "A", second: " "}).status_code == 409
    issued = desk.issue(made["id"], justifications={first: "A", second: "B"}, signatory="Cy").json
    assert [each["justification"] for each in issued["acknowledged"]] == ["A", "B"]
    assert issued["signatory"] == "Cy"


def test_four_eyes_takes_three_people_and_every_justification(doubtful):
    desk = doubtful(four_eyes=True)
    ann, ben, cy = desk.person("Ann Åberg", "builder"), desk.person("Ben"), desk.person("Cy")
    ann_again, ben_again = desk.person("aberg, ann"), desk.person("BEN")
    made = desk.submit(who=ann).json
    submission, (first, second) = made["id"], (each["id"] for each in made["to_acknowledge"])
    assert code_of(desk.issue(submission, cy, acknowledge=True)) == (409, "approval_needed")
    for reviewer in (ann_again, desk.certifier):
        assert code_of(desk.say(submission, reviewer, kind="approval")) == (409, "four_eyes")
    desk.say(submission, ben, kind="approval", justifications={first: "A"})
    both = {"acknowledge": True, "justifications": {second: "B"}}
    for signer in (ann_again, ben_again, desk.certifier):
        assert code_of(desk.issue(submission, signer, **both, signatory="Di")) == (409, "four_eyes")
    assert desk.issue(submission, cy, **both, signatory="Di").status_code == 422
    bare = desk.issue(submission, cy, acknowledge=True).json
    assert (bare["code"], len(bare["to_acknowledge"])) == ("justification_needed", 1)

    desk.attach(submission)  # which the reviewer has not seen
    assert code_of(desk.issue(submission, cy, **both)) == (409, "approval_needed")
    desk.say(submission, ben, kind="approval", justifications={first: "A"})
    issued = desk.issue(submission, cy, **both).json
    assert (issued["reviewer"], issued["signatory"]) == ("Ben", "Cy")
    assert [each["justified_by"] for each in issued["acknowledged"]] == ["Ben", "Cy"]
    assert "submitter's token names no person" in desk.submit().json["obstacle"]["message"]
