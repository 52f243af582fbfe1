import json

import pytest
from command_line import keelcheck
from saved_files import cruiser

import compliance
from compliance.reports.diff import diff_results


def with_openings(**heights):
    return cruiser(openings=[{"name": name, "height": h} for name, h in heights.items()])


BEFORE = with_openings(same=1, sunk=1, raised=1, gone=1, hidden=0.2)
AFTER = with_openings(same=1, sunk=0.5, raised=1.25, new=1, hidden=None)


def test_each_kind_of_change_with_the_new_failure_first():
    diff = diff_results(compliance.check(BEFORE), compliance.check(AFTER))
    rows = [row for row in diff["checks"] if row["id"] == "downflooding_height"]
    assert [(row["subject"], row["change"], row["margin_change"]) for row in rows] == [
        ("sunk", "worse", pytest.approx(-0.5)),
        ("hidden", "changed", None),
        ("new", "added", None),
        ("gone", "removed", None),
        ("raised", "better", pytest.approx(0.25)),
    ]


def test_a_change_of_units_moves_nothing():
    diff = diff_results(*map(compliance.check, (cruiser(), cruiser(hull__length="1050 cm"))))
    assert (diff["checks"], diff["assessments"]) == ([], [])
    assert diff["unchanged"] > 15


def test_a_saved_summary_is_refused_as_it_lacks_the_checks_that_pass(tmp_path):
    saved = tmp_path / "summary.json"
    saved.write_text(json.dumps(compliance.check(cruiser(), detail="summary")))
    ran = keelcheck("diff", str(saved), str(saved))
    assert (ran.code, "it is a summary" in ran.err) == (2, True)


def test_a_pack_that_is_no_longer_applied():
    diff = diff_results(*map(compliance.check, (cruiser(), cruiser(assess={"iso-8666": {}}))))
    assert [(each["pack"], each["after"]) for each in diff["assessments"]] == [
        ("iso-12217-1", None)
    ]


def test_the_command_takes_vessels_and_saved_results(tmp_path):
    old, result, new = (tmp_path / name for name in ("old.json", "result.json", "new.json"))
    old.write_text(json.dumps(with_openings(vent=1)))
    new.write_text(json.dumps(with_openings(vent=0.5)))
    result.write_text(keelcheck("check", old, "--format", "json").out, "utf-16")
    ran = keelcheck("diff", old, new)
    assert ran == keelcheck("diff", result, "-", stdin=new.read_bytes())
    assert ran.out.startswith("Verdict: pass → fail")
    assert "pass → fail; actual 1 m → 0.5 m" in ran.out
    as_json = json.loads(keelcheck("diff", result, new, "--format", "json").out)
    assert as_json == diff_results(compliance.check(old), compliance.check(new))


def test_both_bad_inputs_are_reported(tmp_path):
    (tmp_path / "cut.json").write_text('{"verdict": "pass", "assessments": [{}]}')
    ran = keelcheck("diff", tmp_path / "cut.json", tmp_path / "absent.json")
    assert ran.code == 2
    assert "not a whole result" in ran.err
    assert "absent.json: the file cannot be opened" in ran.err
