"""A certificate says what it covers, and no more, on its page, its QR page and in `verify`."""

import io
import json
from datetime import UTC, datetime, timedelta

import pytest
from pypdf import PdfReader
from service_kit import boat, write_pack

import compliance
from compliance.examples import example_text
from compliance.reports.certificate.scope import scope_of

pytestmark = pytest.mark.pdf

RULES = """\
pack: {name}
edition: "1"
title: {name} rule
categories: [C, D]
{more}
checks:
  long: {{title: Length, clause: "1", require: hull.length <= 12, evidence: unconfirmed}}
"""
DOUBTFUL = """\
covers: [stability]
inputs:
  least: {description: Least length, unit: m, range: [1, 50], limit: true}
"""
MORE_CHECKS = """\
  enough: {title: Enough, clause: "2", require: hull.length >= least, evidence: reproduced}
  sums: {title: Sums, clause: "3", require: hull.length > 0, evidence: mathematics}
  odd: {kind: doubt, title: Odd, require: hull.length < 9, message: Rather long}
"""
AMENDMENT = """\
amends: upright
edition: "1"
by: Example Register
date: 2026-12-01
against: The printed rule
checks:
  long: {require: hull.length <= 11}
"""


@pytest.fixture
def rules(tmp_path):
    folder = write_pack(tmp_path / "rules")
    (folder / "guess.yaml").write_text(
        RULES.format(name="guess", more="estimate: true\ncovers: [stability]")
    )
    (folder / "upright.yaml").write_text(RULES.format(name="upright", more=DOUBTFUL) + MORE_CHECKS)
    (folder / "ours.yaml").write_text(AMENDMENT)
    return folder


def views(desk, certificate, command):
    """The PDF's text, the QR page and the output of `verify`."""
    file = desk.settings.data / "issued.pdf"
    file.write_bytes(desk.pdf(certificate))
    code, out, _ = command("verify", file, "--replay", *desk.flags)
    assert code == 0, out
    text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(file.read_bytes())).pages)
    page = desk.client.get(f"/verify/{certificate['code']}").text
    return [" ".join(each.replace("ﬁ", "fi").split()) for each in (text, page, out)]


def test_structure_alone_is_not_a_design_category(desk, command):
    vessel = json.loads(example_text("grp-motor-cruiser"))
    vessel["assess"] = {"iso-12215-5": vessel["assess"]["iso-12215-5"]}
    whole = scope_of(compliance.check(vessel))
    assert whole["headline"] == f"Hull structure, {whole['members']} members"
    kinds = ("panels", "stiffeners", "bulkheads")
    assert whole["members"] == sum(len(vessel["structure"][kind]) for kind in kinds)
    for view in views(desk, desk.certified(vessel), command):
        assert whole["headline"] in view and "stability and markings" in view
        assert "Design category" not in view and "Crew limit" not in view


@pytest.mark.parametrize(
    ("example", "headline", "assessed"),
    [
        ("open-keelboat", "Design category D", ["stability"]),
        ("river-pontoon-structure", "Hull structure, ", ["structure"]),
    ],
)
def test_a_result_from_before_coverage_is_not_overstated(example, headline, assessed):
    vessel = json.loads(example_text(example))
    result = compliance.check(vessel | {"design_category": "D"})
    del result["coverage"]
    for each in result["assessments"]:
        del each["covers"], each["estimate"], each["amendments"]
    assert scope_of(result)["headline"].startswith(headline)
    assert scope_of(result)["assessed"] == assessed
    for each in result["assessments"]:
        each["pack"] = "someone-s-own"
    assert (scope_of(result)["assessed"], scope_of(result)["category"]) == ([], None)


def test_an_estimate_is_never_conformity(desk, command):
    alone = desk.submit(boat(assess={"guess": {}})).json
    assert (alone["verdict"], desk.listed(waiting_for="certifier")) == ("pass", [])
    assert desk.issue(alone["id"], acknowledge=True).json["code"] == "only_estimates"
    certificate = desk.certified(boat(assess={"guess": {}, "harbour": {}}))
    assert certificate["scope"]["standards"] == ["Harbour rule, edition 1"]
    text, *_ = found = views(desk, certificate, command)
    assert text.index("guess rule") > text.index("which are not certified")
    for view in found:
        assert "stability, structure and markings" in view and "Design category" not in view


def test_doubts_limits_amendments_files_and_people_are_named(open_desk, rules, command):
    desk = open_desk(term_days=365)
    confirmed = [{"check": "odd", "reason": "Taped twice"}]
    made = desk.submit(boat(assess={"upright": {"least": 3}}, confirmed=confirmed)).json
    points = {each["code"]: each["id"] for each in made["to_acknowledge"]}
    assert sorted(points) == ["applicant_limit", "doubt_confirmed"]
    digest = desk.attach(made["id"], "lines.pdf").json["items"][0]["digest"]
    reasons = dict.fromkeys(points.values(), "Seen on board")
    certificate = desk.issue(made["id"], desk.person("Cy Lund"), justifications=reasons).json
    (rules / "ours.yaml").unlink()  # it replays all the same
    text, page, out = views(desk, certificate, command)
    for view in (text, page, out):
        assert "Design category C" in view and "Cy Lund" in view
        assert "1 doubt that the holder confirmed and 1 limit" in view
        assert "Example Register on 2026-12-01" in view
    for view in (text, out):
        assert "Taped twice" in view and "lines.pdf" in view and digest in view
    assert "Justified by Cy Lund: Seen on board" in text
    assert "Taped twice" not in page and "lines.pdf" not in page


def test_helpers_apply_the_installation_s_amendments(open_desk):
    vessel = boat(11.5, assess={"upright": {"least": 3}})
    answer = open_desk(helpers=1).client.post("/v1/checks?advice=true", json=vessel).json
    assert answer["verdict"] == "fail"


def test_verify_says_why_it_no_longer_stands(open_desk, command, monkeypatch):
    desk = open_desk(term_days=1)
    first, file = desk.certified(), desk.settings.data / "issued.pdf"

    def refusal(*trust):
        code, out, _ = command("verify", file, *(trust or desk.flags))
        assert code == 1
        return out

    file.write_bytes(desk.pdf(first))
    desk.change(first, "suspension")
    assert "was suspended at" in refusal()
    later = desk.issue(desk.submitted(revises=first["submission"]), supersedes=first["number"]).json
    assert f"was superseded by {later['number']}" in refusal()
    file.write_bytes(desk.pdf(later))
    moment = f"{datetime.now(UTC) + timedelta(3):%Y-%m-%dT%H:%M:%SZ}"
    monkeypatch.setattr("compliance.api.register.records.now", lambda: moment)
    assert "but expired at" in refusal()
    assert "but expired at" in refusal("--trust", desk.settings.data / "signing-certificate.pem")
