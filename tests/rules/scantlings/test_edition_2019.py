"""ISO 12215-5:2019 gives no verdict as bundled, and gives one once a body confirms what is used."""

import json

import pytest
from vessel_changes import example

import compliance
from compliance.engine.library import bundled_library
from compliance.language.revising.definitions import fingerprint

PACK = "iso-12215-5"


def cruiser(**settings):
    vessel = example("grp-motor-cruiser")
    vessel["assess"] = {PACK: vessel["assess"][PACK] | settings}
    return vessel


def assessed(vessel, **options):
    (assessment,) = compliance.check(vessel, **options)["assessments"]
    return assessment


def carried_over(assessment):
    """The rules and tables, by name, that keep its checks from a verdict."""
    rules = (rule for row in assessment["checks"] for rule in row.get("carried_over", ()))
    return {rule.partition("(")[0] for rule in rules}


def confirm(names, folder):
    library = bundled_library()
    definitions = library.definitions(library.source(PACK, "2019"))
    amendment = {"amends": PACK, "edition": "2019", "by": "Example Register"}
    amendment |= {"date": "2026-12-01", "against": "EN ISO 12215-5:2019"}
    for section in ("tables", "values", "checks"):
        rules = {name: rule for name, rule in definitions.each(section) if name in names}
        amendment[section] = {name: {"reviewed": fingerprint(rule)} for name, rule in rules.items()}
    (folder / "amendment.yaml").write_text(json.dumps(amendment), encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def used():
    return carried_over(assessed(cruiser(edition="2019")))


def test_a_vessel_that_names_no_edition_keeps_2008():
    assessment = assessed(cruiser())
    assert (assessment["edition"], assessment["verdict"]) == ("2008", "pass")


def test_as_bundled_it_says_why_there_is_no_verdict_and_what_a_body_must_do():
    assessment = assessed(cruiser(edition="2019"))
    assert (assessment["verdict"], assessment["withdrawn"]) == ("incomplete", False)
    assert "never passes" in assessment["notices"][0]
    assert "keelcheck rules review" in assessment["notices"][0]
    requirements = [row for row in assessment["checks"] if row["kind"] == "requirement"]
    assert {row["status"] for row in requirements} <= {"missing", "not_applicable"}


def test_confirming_what_the_boat_uses_gives_a_verdict(used, tmp_path):
    rules_dir, stout = confirm(used, tmp_path), cruiser(edition="2019")
    for laminate in stout["structure"]["laminates"]:
        for ply in laminate["plies"]:
            ply["fibre_mass"] *= 1.3
    assert assessed(stout, rules_dir=rules_dir)["verdict"] == "pass"
    stout["structure"]["panels"][1]["width"] = 800
    assert assessed(stout, rules_dir=rules_dir)["verdict"] == "fail"


def test_one_rule_left_unconfirmed_keeps_it_incomplete(used, tmp_path):
    assessment = assessed(cruiser(edition="2019"), rules_dir=confirm(used - {"longest"}, tmp_path))
    assert (assessment["verdict"], carried_over(assessment)) == ("incomplete", {"longest"})
