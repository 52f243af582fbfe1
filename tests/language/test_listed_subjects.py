"""Subjects that a formula lists, and the table of them."""

from own_packs import assess_with, faults_of

PACK = """
subjects:
  opening: {from: openings}
  low: {formula: listed(o for o in each(opening) if o.height < 1), fields: {height: m}}
checks:
  high_enough: {title: High enough, for_each: low, require: low.height >= 0.3}
case_tables:
  low: {title: Low openings, columns: {Twice: 2 * low.height}}
plots:
  levers: {title: Levers, for_each: low, curves: {GZ: "wall_sided(low.height, 1)"}}
"""


def openings(**heights):
    return [{"name": name, "height": height} for name, height in heights.items()]


def test_each_listed_entry_is_checked_and_tabled_worst_first(tmp_path):
    found = assess_with(tmp_path, PACK, openings=openings(door=0.6, hatch=2, vent=0.2))
    statuses = {key: row["status"] for key, row in found["checks"].items()}
    assert statuses == {"high_enough@door": "pass", "high_enough@vent": "fail"}
    assert "pointer" not in found["checks"]["high_enough@vent"]["inputs"][0]
    (table,) = found["case_tables"]
    rows = [(row["name"], row["status"], row["governs"], row["figures"]) for row in table["rows"]]
    assert rows == [("vent", "fail", True, [0.4]), ("door", "pass", False, [1.2])]
    assert [plot["subject"] for plot in found["plots"]] == ["vent"]


def test_a_list_that_cannot_be_made_says_what_it_lacks(tmp_path):
    found = assess_with(tmp_path, PACK, openings=openings(door=0.6, vent=None))
    assert found["verdict"] == "incomplete"
    assert found["checks"]["high_enough"]["missing"] == ["/openings/1/height"]


def test_an_empty_list_is_no_pass(tmp_path):
    assert assess_with(tmp_path, PACK, openings=openings(hatch=2))["verdict"] == "incomplete"


def test_a_list_cannot_rest_on_its_own_entries(tmp_path):
    body = "subjects:\n  one: {formula: listed(o for o in each(one))}"
    assert "cycle" in faults_of(tmp_path, body)[0].message
