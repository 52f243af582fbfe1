"""Doubts, other readings and what a result covers, in a user's own pack."""

import pytest
from own_packs import assess_with, faults_of, write_pack

import compliance

HEIGHTS = """
    categories: [C, D]
    subjects:
      opening: {from: openings}
    values:
      h: {title: Height, for_each: opening, formula: opening.height, unit: m}
    checks:
      high_enough: {title: Height, for_each: opening, require: h >= 0.3}
      too_high:
        kind: doubt
        title: Height of the opening
        for_each: opening
        require: h <= hull.length
        about: opening.height
        message: "{h} on a {hull.length} boat"
    """


def skiff(tmp_path, height, **more):
    openings = [{"name": "vent", "height": height}, {"name": "door", "height": 0.5}]
    vessel = {"design_category": "C", "hull": {"length": 5.2}, "openings": openings} | more
    return assess_with(tmp_path, HEIGHTS, **vessel)


def codes(assessment):
    return [warning["code"] for warning in assessment["warnings"]]


def test_a_doubt_holds_back_every_category_and_names_the_slip(tmp_path):
    found = skiff(tmp_path, 22)
    row = found["checks"]["too_high@vent"]
    assert (found["verdict"], found["best_category"]) == ("incomplete", None)
    assert (row["kind"], row["status"], row["missing"]) == (
        "doubt",
        "missing",
        ["/openings/0/height"],
    )
    assert row["notes"] == ["22 m on a 5.2 m boat; 22 cm?"]
    assert "too_high@door" not in found["checks"]
    assert found["values"]["h@vent"]["value"] == 22  # the guesses leave no trace


def test_a_doubt_that_lacks_a_figure_is_not_raised(tmp_path):
    assert skiff(tmp_path, 22, hull={})["verdict"] == "pass"


def test_a_confirmed_doubt_becomes_a_warning_with_its_reason(tmp_path):
    confirmed = [{"check": "too_high", "subject": "vent", "reason": "It is up the mast"}]
    found = skiff(tmp_path, 22, confirmed=confirmed)
    assert (found["verdict"], codes(found)) == ("pass", ["doubt_confirmed"])
    assert "too_high@vent" not in found["checks"]
    assert "22 m on a 5.2 m boat. Reason: It is up the mast" in found["warnings"][0]["message"]


@pytest.mark.parametrize(
    ("height", "check", "subject", "verdict", "cause"),
    [
        (22, "too_high", "door", "incomplete", "for which the doubt is raised: 'vent'"),
        (22, "too_high", None, "incomplete", "for which the doubt is raised: 'vent'"),
        (22, "to_high", "vent", "incomplete", "did you mean 'too_high'?"),
        (0.2, "high_enough", "vent", "fail", "only a doubt can be confirmed"),
        (0.5, "too_high", "vent", "pass", "is not raised"),
    ],
)
def test_a_confirmation_that_fits_no_doubt_says_why(
    tmp_path, height, check, subject, verdict, cause
):
    found = skiff(tmp_path, height, confirmed=[{"check": check, "subject": subject, "reason": "r"}])
    assert (found["verdict"], codes(found)) == (verdict, ["confirmation_unused"])
    assert cause in found["warnings"][0]["message"]


def test_a_confirmation_needs_a_reason(tmp_path):
    with pytest.raises(compliance.InputError, match="/confirmed/0/reason"):
        skiff(tmp_path, 22, confirmed=[{"check": "too_high", "subject": "vent", "reason": " - "}])


def test_a_doubt_is_no_requirement(tmp_path):
    body = "checks:\n  d: {kind: doubt, title: D, require: hull.length > 1}\n"
    assert assess_with(tmp_path, body, hull={"length": 5})["verdict"] == "incomplete"


def test_a_curve_in_centimetres_is_named(tmp_path):
    body = """
        subjects:
          c: {from: conditions}
        checks:
          d: {kind: doubt, title: Too stiff, for_each: c, require: "lever_at(c.gz, 30) < hull.beam"}
        """
    curve = {"a": {"gz": [[0, 0], [30, 15]]}}
    row = assess_with(tmp_path, body, hull={"beam": 2}, conditions=curve)["checks"]["d@a"]
    assert row["missing"] == ["/conditions/a/gz"]
    assert row["notes"] == ["Too stiff; is the curve in cm?"]


STIFFNESS = """
    subjects:
      c: {from: conditions}
    values:
      GM:
        title: GM
        for_each: c
        declared: c.gm
        formula: 2 - c.vcg
        unit: m
        agree: {absolute: 0.01, doubt: gm_contradicted}
    checks:
      stiff: {title: Stiff, for_each: c, require: GM >= 0.5}
    """


def test_a_disagreement_is_a_doubt_only_where_it_would_reverse_a_pass(tmp_path):
    conditions = {"a": {"gm": 1, "vcg": 1.6}, "b": {"gm": 1, "vcg": 1.4}}
    found = assess_with(tmp_path, STIFFNESS, conditions=conditions)
    assert found["verdict"] == "incomplete"
    assert [key for key in found["checks"] if key.startswith("gm_")] == ["gm_contradicted@a"]
    row = found["checks"]["gm_contradicted@a"]
    assert row["missing"] == ["/conditions/a/gm"]
    assert "stiff in a (0.4 m against 0.5 m)" in row["notes"][0]
    assert codes(found) == ["declared_disagrees"] * 2
    del conditions["a"]
    assert assess_with(tmp_path, STIFFNESS, conditions=conditions)["verdict"] == "pass"


TWO_READINGS = """
    values:
      L: {title: L, formula: hull.length, unit: m}
      B: {title: B, formula: hull.beam, unit: m}
    checks:
      big: {title: Big, require: L + B >= hull.depth}
      short: {kind: doubt, title: S, require: false, suppose: {L: L - 1}}
      slim: {kind: doubt, title: N, require: false, suppose: {B: B - 1}}
    """


@pytest.mark.parametrize(("depth", "raised"), [(5, []), (6, ["short", "slim"])])
def test_readings_that_reverse_a_pass_only_together_are_all_doubted(tmp_path, depth, raised):
    found = assess_with(tmp_path, TWO_READINGS, hull={"length": 5, "beam": 2, "depth": depth})
    assert [key for key in found["checks"] if key != "big"] == raised
    assert found["values"]["L"]["value"] == 5


SIDES = """
    categories: [B, C]
    subjects:
      c: {from: conditions}
    values:
      side: {title: Side, formula: 1}
      lever: {title: Lever, for_each: c, formula: c.gm - side * c.tcg, unit: m}
    checks:
      rights: {title: Rights, for_each: c, require: "lever >= (0.9 if category == 'B' else 0.5)"}
    worst_of:
      other_side: {title: heeled to the other side, suppose: {side: -1}}
    """


def test_the_worse_reading_governs_each_check_and_values_stay_as_given(tmp_path):
    conditions = {"a": {"gm": 1, "tcg": -0.25}, "b": {"gm": 2, "tcg": 0.5}}
    found = assess_with(tmp_path, SIDES, design_category="B", conditions=conditions)
    a, b = found["checks"]["rights@a"], found["checks"]["rights@b"]
    assert (found["verdict"], found["best_category"]) == ("fail", "C")
    assert (a["status"], a["actual"], a["governed_by"]) == (
        "fail",
        0.75,
        "heeled to the other side",
    )
    assert (b["status"], b["actual"], b.get("governed_by")) == ("pass", 1.5, None)
    assert found["values"]["lever@a"]["value"] == 1.25


def test_a_supposed_formula_must_have_the_value_s_unit(tmp_path):
    body = TWO_READINGS.replace("{L: L - 1}", "{L: masses.empty_craft}")
    (fault,) = faults_of(tmp_path, body)
    assert "L as supposed" in fault.message


OWN_LIMIT = """
    covers: {structure: given(structure), stability: true}
    inputs:
      least: {description: Least length, unit: m, range: [0, 9], limit: true}
    checks:
      long: {title: Long, require: hull.length >= least, message: "make it {least} long"}
      sums: {title: Sums, require: hull.length > 0, evidence: mathematics}
    """


def test_a_result_says_what_it_covers_and_whose_limit_it_used(tmp_path):
    vessel = {"assess": {"mine": {"least": 6}}, "hull": {"length": 5}}
    result = compliance.check(vessel, rules_dir=write_pack(tmp_path, OWN_LIMIT))
    (assessment,), (warning,) = result["assessments"], result["warnings"]
    assert result["coverage"]["assessed"] == ["stability"]
    assert result["coverage"]["not_assessed"] == ["structure", "markings"]
    assert (warning["code"], "to 6 m" in warning["message"]) == ("applicant_limit", True)
    assert assessment["checks"][0]["notes"] == ["make it 6 m long"]
    assert assessment["checks"][1]["evidence"] == "mathematics"
    assert assessment["unconfirmed"] == ["long"]


def test_a_doubt_that_runs_out_of_loop_steps_gives_no_pass(tmp_path, monkeypatch):
    body = """
        subjects:
          o: {from: openings}
        checks:
          long: {title: Long, require: hull.length > 1}
          d: {kind: doubt, title: Too high, require: "all(x.height < 5 for x in each(o))"}
        """
    monkeypatch.setattr("compliance.language.runtime.run.MAX_LOOP_STEPS", 1)
    openings = [{"name": "vent", "height": 22}, {"name": "door", "height": 1}]
    with pytest.raises(compliance.InputError, match="too many entries"):
        assess_with(tmp_path, body, hull={"length": 5}, openings=openings)


@pytest.mark.parametrize("suppose", ["", "suppose: {L: L + 1}, "])
def test_a_doubt_whose_formula_breaks_holds_the_pass_back(tmp_path, suppose):
    body = f"""
        values:
          L: {{title: Length, formula: hull.length, unit: m}}
        checks:
          long: {{title: Long, require: L > 1}}
          d: {{kind: doubt, title: Slender, {suppose}require: L / (hull.beam - hull.depth) < 9}}
        """
    assert assess_with(tmp_path, body, hull={"length": 5, "beam": 2})["verdict"] == "pass"
    hull = {"length": 5, "beam": 2, "depth": 2}
    broken = assess_with(tmp_path, body, hull=hull)
    assert broken["verdict"] == "incomplete"
    assert "a division by zero" in broken["checks"]["d"]["notes"][0]
    confirmed = [{"check": "d", "reason": "The section is square"}]
    assert assess_with(tmp_path, body, hull=hull, confirmed=confirmed)["verdict"] == "pass"
