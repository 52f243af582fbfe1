"""What a body records from its own copy of a standard."""

import json
import textwrap

import pytest
from own_packs import write_pack

import compliance
from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary, open_library
from compliance.engine.result import row_key
from compliance.examples import example_text
from compliance.language.revising.definitions import fingerprint
from compliance.vessel.reading import read_document

PACK = """
    categories: [C, D]
    inputs:
      least_mass: {description: Least mass, unit: kg, range: [1, 500], limit: true}
    tables:
      heights:
        title: Heights
        by: [category]
        columns: {divisor: "", least: m}
        rows: [{category: [C, D], divisor: 20}]
    values:
      B_least: {title: Least beam, formula: hull.length / 4, unit: m}
    checks:
      wide: {title: Wide, require: hull.beam >= B_least}
      deep: {title: Deep, require: hull.depth >= hull.length / heights(category).divisor}
      heavy: {title: Heavy, when: given(least_mass), require: masses.empty_craft >= least_mass}
    """
HEAD = 'amends: mine\nedition: "1"\nby: Example Register\ndate: 2026-12-01\nagainst: The text\n'
REVIEWED = fingerprint({"formula": "hull.length / 4", "unit": "m"})


def amend(folder, body, name="ours.yaml", head=HEAD):
    (folder / name).write_text(head + textwrap.dedent(body).lstrip("\n"), encoding="utf-8")
    return folder


def assessed(folder, **settings):
    hull = {"length": 8, "beam": 2.2, "depth": 0.45}
    vessel = {"design_category": "C", "hull": hull, "masses": {"empty_craft": 100}}
    result = compliance.check(vessel | {"assess": {"mine": settings}}, rules_dir=folder)
    (found,) = result["assessments"]
    codes = [warning["code"] for warning in result["warnings"]]
    return dict(found, checks={row_key(row): row for row in found["checks"]}, warnings=codes)


@pytest.fixture
def folder(tmp_path):
    return write_pack(tmp_path, PACK)


def test_a_corrected_formula_decides_the_verdict_and_names_its_author(folder):
    before = assessed(folder)
    after = assessed(amend(folder, "values:\n  B_least: {formula: hull.length / 3.2}"))
    row = after["checks"]["wide"]
    assert (before["verdict"], after["verdict"], row["required"]) == ("pass", "fail", 2.5)
    assert (row["evidence"], row["confirmed_by"]) == ("confirmed", "Example Register")
    assert set(before["unconfirmed"]) - set(after["unconfirmed"]) == {"wide"}
    assert after["digest"] != before["digest"]
    assert after["amendments"][0]["changed"] == ["B_least"]


def test_one_cell_changes_though_its_row_serves_two_categories(folder):
    found = assessed(amend(folder, "tables:\n  heights: {rows: [{category: C, divisor: 16}]}"))
    assert (found["checks"]["deep"]["required"], found["best_category"]) == (0.5, "D")
    assert found["checks"]["deep"]["evidence"] == "confirmed"
    assert found["amendments"][0]["rules"] == ["heights(C).divisor"]


def test_a_check_can_be_added(folder):
    found = assessed(amend(folder, "checks:\n  short: {title: Short, require: hull.length < 7}"))
    assert (found["verdict"], found["checks"]["short"]["evidence"]) == ("fail", "confirmed")


def test_a_fixed_input_overrules_the_applicant(folder):
    assert assessed(folder, least_mass=1)["warnings"] == ["applicant_limit"]
    amend(folder, "inputs:\n  least_mass: {value: 120}")
    for settings, warnings in (({}, []), ({"least_mass": 1}, ["input_fixed"])):
        found = assessed(folder, **settings)
        assert (found["verdict"], found["checks"]["heavy"]["required"]) == ("fail", 120)
        assert found["warnings"] == warnings


def test_a_confirmation_outlives_rewording_and_lapses_with_a_change(folder):
    amend(folder, f"values:\n  B_least: {{reviewed: {REVIEWED}}}")
    write_pack(folder, PACK.replace("Least beam", "Narrowest beam"))
    assert assessed(folder)["checks"]["wide"]["evidence"] == "confirmed"
    write_pack(folder, PACK.replace("length / 4", "length / 5"))
    found = assessed(folder)
    assert (found["checks"]["wide"]["evidence"], found["warnings"]) == (
        "unconfirmed",
        ["amendment_lapsed"],
    )
    assert found["amendments"][0]["lapsed"] == ["B_least"]
    found = assessed(amend(folder, "values:\n  B_least: {formula: hull.length / 5}", "later.yaml"))
    assert (found["checks"]["wide"]["evidence"], found["warnings"]) == ("confirmed", [])


def test_a_lapsed_correction_still_applies(folder):
    amend(folder, f"values:\n  B_least: {{formula: hull.length / 3.2, reviewed: {REVIEWED}}}")
    row = assessed(write_pack(folder, PACK.replace("length / 4", "length / 5")))["checks"]["wide"]
    assert (row["status"], row["evidence"]) == ("fail", "unconfirmed")


@pytest.mark.parametrize(
    ("body", "line", "cause"),
    [
        ("values:\n  B_lest: {formula: 1}", 7, "did you mean 'B_least'?"),
        ("values:\n  wide: {formula: 1}", 7, "it stands under `checks`"),
        ("values:\n  B_least:\n    formula: 200\n    unit: cm", 9, "is in m, not in cm"),
        ("values:\n  B_least:\n    note: n\n    formula: masses.empty_craft", 9, "in kg"),
        ("values:\n  B_least: {formula: hull.lenght}", 7, "did you mean 'length'?"),
        ("values:\n  B_least: {formla: 1}", 7, "did you mean 'formula'?"),
        ("values:\n  B_least: {formula: true}", 1, "once amended"),
        ("values:\n  B_least: {}", 7, f"reviewed: {REVIEWED}"),
        ("values:\n  B_least: {evidence: reproduced}", 7, "no `evidence`"),
        ("inputs:\n  least_mass: {value: 120 kg}", 7, "a bare number from 1 to 500 kg"),
        ("inputs:\n  least_mass: {}", 7, "formula"),
        ("tables:\n  heights: {rows: [{category: c, divisor: 1}]}", 7, "key as ['C']"),
        ("tables:\n  heights: {rows: [{category: C, divsor: 1}]}", 7, "did you mean 'divisor'?"),
        ("tables:\n  heights: {rows: [{category: C, divisor: '1,5'}]}", 1, "mixes"),
        ("tables:\n  heights: {points: [[1, 2], [2, 3]]}", 7, "give `rows`"),
        ("warnings: {}", 6, "unknown key 'warnings'"),
    ],
)
def test_a_fault_names_the_amendment_s_line_and_the_cause(folder, body, line, cause):
    with pytest.raises(compliance.PackError) as caught:
        open_library(amend(folder, body))
    fault = caught.value.faults[0]
    assert cause in fault.message
    assert (fault.file, fault.line) == (str(folder / "ours.yaml"), line)


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("mine", "mien", ":1: unknown pack"),
        ('"1"', "2", ":2: choose"),
        ("2026-12-01", "1.12.", ":4:"),
    ],
)
def test_a_bad_heading(folder, old, new, place):
    with pytest.raises(compliance.PackError, match=place):
        open_library(amend(folder, "", head=HEAD.replace(old, new)))


def test_two_amendments_of_one_rule_are_refused(folder):
    amend(folder, "values:\n  B_least: {formula: 1}")
    amend(folder, "values:\n  B_least: {formula: 2}", "theirs.yaml")
    with pytest.raises(
        compliance.PackError, match=r"yaml:7: B_least is already amended at .*yaml:7"
    ):
        open_library(folder)


def test_a_pack_cannot_call_itself_confirmed(tmp_path):
    with pytest.raises(compliance.PackError, match="evidence"):
        open_library(
            write_pack(tmp_path, PACK.replace("divisor: 20", "divisor: 20, evidence: confirmed"))
        )


def test_an_amended_bundled_pack_replays_after_the_file_is_gone(tmp_path):
    head = HEAD.replace("mine", "iso-12217-1").replace('"1"', '"2017"')
    (tmp_path / "amendments").mkdir()
    amend(tmp_path / "amendments", "values:\n  phi_OR: {formula: 12}", head=head)
    vessel = json.loads(example_text("motor-cruiser"))
    result = compliance.check(vessel, rules_dir=tmp_path)
    snapshot = open_library(tmp_path).snapshot(vessel["assess"], result)
    (tmp_path / "amendments" / "ours.yaml").unlink()
    assert assess(read_document(vessel), PackLibrary.from_snapshot(snapshot)) == result
    assert [v["value"] for v in result["assessments"][0]["values"] if v["id"] == "phi_OR"] == [12]
