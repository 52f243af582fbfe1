"""Cases, alternatives, subjects, tables, inputs and evidence, in a user's own pack."""

import pytest
from own_packs import assess_with

import compliance

OPENINGS = [{"name": "door", "height": 0.5}, {"name": "vent", "height": 2}]


def test_the_trace_gives_formula_inputs_unit_clause_and_evidence(tmp_path):
    body = """
    values:
      L_H: {title: Length, declared: hull.length, unit: m}
      phi_OR:
        title: Largest heel
        clause: 6.10
        formula: 11.5 + (24 - L_H) ** 3 / 520
        unit: deg
        evidence: corroborated
    checks:
      heel: {title: Heel, clause: "6.2", require: tests.offset_load.heel < phi_OR}
    """
    found = assess_with(tmp_path, body, hull={"length": 14}, tests={"offset_load": {"heel": 10}})
    value, check = found["values"]["phi_OR"], found["checks"]["heel"]
    assert value["value"] == pytest.approx(11.5 + 1000 / 520)
    assert (value["clause"], value["formula"]) == ("6.10", "11.5 + (24 - L_H) ** 3 / 520")
    assert [(each["name"], each["value"], each["unit"]) for each in value["inputs"]] == [
        ("L_H", 14, "m")
    ]
    assert (check["actual"], check["unit"], check["evidence"]) == (10, "deg", "corroborated")
    assert check["margin"] == pytest.approx(1.5 + 1000 / 520)
    assert check["inputs"][0]["pointer"] == "/tests/offset_load/heel"


@pytest.mark.parametrize(
    ("length", "evidence"), [(5, "reproduced"), (1, "single-source"), (15, "unconfirmed")]
)
def test_a_check_takes_the_weakest_evidence_on_the_path_used(tmp_path, length, evidence):
    body = """
    values:
      floor_: {title: Floor, formula: 2, unit: m, evidence: single-source}
      h:
        title: H
        unit: m
        cases:
          - {when: hull.length < 10, formula: "clamp(hull.length, floor_, 9)", evidence: reproduced}
          - {formula: hull.length}
    checks:
      k: {title: K, require: h > 0, evidence: reproduced}
    """
    found = assess_with(tmp_path, body, hull={"length": length})
    assert found["checks"]["k"]["evidence"] == evidence
    assert found["unconfirmed"] == (["k"] if evidence == "unconfirmed" else [])


def test_two_cases_that_both_apply_are_never_first_wins(tmp_path):
    body = """
    values:
      x:
        title: X
        cases: [{when: hull.length > 1, formula: 1}, {when: hull.length > 2, formula: 9}]
    checks:
      k: {title: K, require: x < 5}
    """
    row = assess_with(tmp_path, body, hull={"length": 3})["checks"]["k"]
    assert row["status"] == "missing"
    assert "two cases apply" in row["notes"][0]


@pytest.mark.parametrize(
    ("hull", "status", "method"),
    [
        ({"length": 9}, "pass", "Length"),
        ({"length": 3}, "fail", "Length"),
        ({"length": 3, "beam": 2}, "missing", "Size"),
        ({"length": 3, "beam": 2, "depth": 4}, "pass", "Size"),
        ({}, "missing", "Length"),
    ],
)
def test_alternatives_count_only_if_they_have_data(tmp_path, hull, status, method):
    body = """
    checks:
      k:
        title: K
        alternatives:
          - {title: Length, attempted: given(hull.length), require: hull.length > 5}
          - {title: Size, attempted: given(hull.beam), require: hull.beam + hull.depth > 5}
    """
    row = assess_with(tmp_path, body, hull=hull)["checks"]["k"]
    assert (row["status"], row["method"]) == (status, method)
    if status == "fail":
        assert row["notes"] == ["another method, for which no data is given: Size"]


FOR_EACH = """
subjects:
  opening: {from: openings}
  low: {of: opening, where: opening.height < 1}
values:
  higher:
    title: Openings above this one
    for_each: opening
    formula: count(other.height > opening.height for other in each(opening))
checks:
  tall: {title: Tall, for_each: opening, require: opening.height >= 1}
  topped: {title: Topped, for_each: low, require: higher >= 1}
"""


def test_rules_repeat_over_subjects_and_subsets(tmp_path):
    checks = assess_with(tmp_path, FOR_EACH, openings=OPENINGS)["checks"]
    statuses = {key: row["status"] for key, row in checks.items()}
    assert statuses == {"tall@door": "fail", "tall@vent": "pass", "topped@door": "pass"}


def test_an_absent_list_is_unknown(tmp_path):
    found = assess_with(tmp_path, FOR_EACH)
    assert found["verdict"] == "incomplete"
    assert found["checks"]["tall"]["missing"] == ["/openings"]


def test_a_pack_in_which_no_check_applied_is_not_a_pass(tmp_path):
    found = assess_with(tmp_path, FOR_EACH, openings=[])
    assert found["checks"]["tall"]["status"] == "not_applicable"
    assert found["verdict"] == "incomplete"


def test_a_check_that_may_apply_is_missing(tmp_path):
    body = "checks:\n  k: {title: K, when: hull.beam > 1, require: hull.length > 1}\n"
    row = assess_with(tmp_path, body, hull={"length": 3})["checks"]["k"]
    assert (row["status"], row["missing"]) == ("missing", ["/hull/beam"])


@pytest.mark.parametrize(
    ("options", "length", "expected"),
    [
        ("outside: hold", 7, 15),
        ("outside: hold", 30, 40),
        ("outside: missing", 10, 40),
        ("outside: missing", 10.1, None),
        ("outside: hold, steps: true", 6.1, 20),
        ("outside: hold, steps: true", 6, 10),
    ],
)
def test_an_interpolated_table(tmp_path, options, length, expected):
    body = f"""
    tables:
      t: {{title: T, argument_unit: m, points: [[6, 10], [8, 20], [10, 40]], {options}}}
    values:
      x: {{title: X, formula: t(hull.length)}}
    """
    values = assess_with(tmp_path, body, hull={"length": length})["values"]
    assert values.get("x", {}).get("value") == expected


def test_a_name_that_a_table_lacks_can_be_an_error(tmp_path):
    body = """
    subjects: {opening: {from: openings}}
    tables:
      t: {title: Kinds, by: [name], unknown_key: error, rows: [{name: doors, value: 1}]}
    checks:
      k: {title: K, for_each: opening, require: t(opening.name) > 0}
    """
    with pytest.raises(compliance.InputError, match=r"/openings/0/name: .*did you mean 'doors'"):
        assess_with(tmp_path, body, openings=OPENINGS)


WAVES = """
inputs:
  wave: {description: Wave height, unit: m, range: [0, 3]}
checks:
  k: {title: K, require: hull.length > 10 * wave}
"""


def test_a_pack_takes_its_own_inputs_with_units(tmp_path):
    row = assess_with(tmp_path, WAVES, {"wave": "2 ft"}, hull={"length": 7})["checks"]["k"]
    assert (row["status"], row["required"]) == ("pass", pytest.approx(6.096))
    row = assess_with(tmp_path, WAVES, hull={"length": 7})["checks"]["k"]
    assert row["missing"] == ["/assess/mine/wave"]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"wav": 1}, "/assess/mine/wav: unknown field; did you mean 'wave'"),
        ({"wave": 9}, "outside the plausible range"),
        ({"option": 1}, "no options"),
        ({"edition": "2"}, "choose an `edition` of mine: 1"),
    ],
)
def test_bad_settings(tmp_path, settings, cause):
    with pytest.raises(compliance.InputError, match=cause):
        assess_with(tmp_path, WAVES, settings)


@pytest.mark.parametrize(
    ("hull", "value", "origin", "codes"),
    [
        ({"length": 9}, 3, "derived", []),
        ({"length": 9, "beam": 3.02}, 3.02, "declared", []),
        ({"length": 9, "beam": 4}, 4, "declared", ["declared_disagrees"]),
    ],
)
def test_a_declared_input_replaces_a_derived_one(tmp_path, hull, value, origin, codes):
    body = """
    values:
      B: {title: B, declared: hull.beam, formula: hull.length / 3, unit: m, agree: {relative: 0.01}}
    """
    found = assess_with(tmp_path, body, hull=hull)
    assert (found["values"]["B"]["value"], found["values"]["B"]["origin"]) == (value, origin)
    assert [warning["code"] for warning in found["warnings"]] == codes


def test_braces_in_a_users_name_stay_text_in_a_message(tmp_path):
    body = """
    subjects: {opening: {from: openings}}
    warnings:
      w: {for_each: opening, when: true, message: "{opening.name} is at {opening.height}"}
    """
    found = assess_with(tmp_path, body, openings=[{"name": "{hull.length}", "height": 1}])
    assert found["warnings"][0]["message"] == "{hull.length} is at 1 m"
