"""From the review workbook to an amendment, as a surveyor goes about it."""

import json
import shutil
import subprocess

import openpyxl
import pytest
from own_packs import write_pack

import compliance
from compliance.cli import main
from compliance.engine.result import row_key
from compliance.examples import example_text

PACK = """
    inputs:
      least_mass: {description: Least mass, unit: kg, range: [1, 500], limit: true}
    tables:
      heights:
        title: Heights
        clause: "6.10"
        by: [k]
        columns: {divisor: "", least: m}
        rows: [{k: [a, b], divisor: 20, least: 0.3}]
      factor: {title: Factor, clause: "6.9", outside: hold, points: [[1, 1], [20, 2]]}
    values:
      phi_OR:
        {title: "=Heel", clause: "6.2", formula: 11.5 + (24 - hull.length) ** 3 / 520, unit: deg}
      B_least:
        title: Least beam
        clause: "5"
        unit: m
        cases:
          - {when: hull.length < 10, formula: hull.length / 4, evidence: single-source}
          - {formula: 2.5}
    checks:
      wide: {title: Wide, clause: "5", require: hull.beam >= B_least}
      deep: {title: Deep, clause: "6.10", require: "hull.depth >= heights('a').least"}
      heavy: {title: Heavy, clause: "7", require: masses.empty_craft >= least_mass}
      long: {title: Long, clause: "8", require: hull.length >= 2.5}
    """
BOAT = {
    "assess": {"mine": {}},
    "hull": {"length": 8, "beam": 2.2, "depth": 0.45},
    "masses": {"empty_craft": 100},
}


class Desk:
    def __init__(self, folder, capsys):
        self.folder, self.capsys, self.count = folder, capsys, 0
        self.rules = folder / "rules"
        self.rules.mkdir()
        write_pack(self.rules, PACK)

    def run(self, *arguments):
        code = main(["rules", *map(str, arguments), "--rules-dir", str(self.rules)])
        printed = self.capsys.readouterr()
        return code, printed.out + printed.err

    def review(self, pack="mine", *flags):
        """The rows by id, each as its cells by heading."""
        self.count += 1
        self.path = self.folder / f"review{self.count}.xlsx"
        assert self.run("review", pack, "-o", self.path, *flags)[0] == 0
        self.book = openpyxl.load_workbook(self.path)
        self.book["Start here"]["B4"], self.book["Start here"]["B6"] = (
            "Example: Register",
            "The text",
        )
        head, *rows = self.book["Rules"].rows
        rows = [dict(zip([cell.value for cell in head], row, strict=True)) for row in rows]
        self.rows = {row["Id"].value: row for row in rows}
        return self.rows

    def answer(self, answers):
        for name, said in answers.items():
            column = "Agrees" if said in ("agrees", "no") else "Right figure or formula"
            self.rows[name][column].value = said
        self.book.save(self.path)

    def amend(self):
        return self.run("amend", self.path, "-o", self.rules / f"amendment{self.count}.yaml")

    def assessed(self, vessel=BOAT):
        found = compliance.check(vessel, rules_dir=self.rules)["assessments"][0]
        return found, {row_key(row): row for row in found["checks"] + found["values"]}


@pytest.fixture
def desk(tmp_path, capsys):
    return Desk(tmp_path, capsys)


def test_the_workbook_has_every_rule_and_cell_in_clause_order_as_text(desk):
    (desk.folder / "boat.json").write_text(json.dumps(BOAT), encoding="utf-8")
    rows = desk.review("mine", "--vessel", desk.folder / "boat.json")
    clauses = list(dict.fromkeys(row["Clause"].value for row in rows.values()))
    assert (len(rows), clauses) == (14, ["5", "6.2", "6.9", "6.10", "7", "8"])
    heel = rows["values/phi_OR"]
    assert (heel["Rule"].value, heel["Rule"].data_type) == ("=Heel", "s")
    assert heel["The pack has"].value.startswith("φ")
    assert heel["Figures"].value == "11.5; 24; 3; 520"
    marked = [name for name, row in rows.items() if row["Start here"].value == "boat.json"]
    assert "tables/heights(a).least" in marked
    assert not {"tables/heights(b).least", "values/phi_OR"} & set(marked)


@pytest.mark.parametrize(
    ("answers", "key", "field", "expected"),
    [
        ({"values/phi_OR": "520 -> 512"}, "phi_OR", "value", 19.5),
        ({"values/phi_OR": "10 + (24 − hull.length)³ / 1024"}, "phi_OR", "value", 14),
        ({"values/B_least": "3,2", "values/B_least#2": "agrees"}, "wide", "required", 2.5),
        ({"tables/heights(a).least": "50 cm"}, "deep", "required", 0.5),
        ({"tables/heights(a).least": 0.4}, "deep", "required", 0.4),
        ({"inputs/least_mass": "120"}, "heavy", "required", 120),
        ({"inputs/least_mass": "15 * hull.length + 1"}, "heavy", "required", 121),
        ({"checks/long": "10 ft"}, "long", "required", 3.048),
        ({"checks/long": "agrees"}, "long", "required", 2.5),
    ],
)
def test_an_answer_becomes_a_confirmed_rule(desk, answers, key, field, expected):
    desk.review()
    desk.answer(answers)
    assert desk.amend()[0] == 0
    row = desk.assessed()[1][key]
    assert row[field] == pytest.approx(expected)
    assert (row["evidence"], row["confirmed_by"]) == ("confirmed", "Example: Register")
    assert len((desk.rules / "amendment1.yaml").read_text(encoding="utf-8").splitlines()) < 10


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        ({"values/phi_OR": "500"}, "as in `520 → 500`"),
        ({"values/phi_OR": "530 -> 500"}, "530 stands in the formula nowhere"),
        ({"values/phi_OR": "11,5 + hull.length"}, "decimals with a point"),
        ({"values/phi_OR": "12 + LH"}, "row 5: phi_OR: unknown name 'LH'"),
        ({"values/phi_OR": "no"}, "choose agrees, or write what is right"),
        ({"values/B_least": "5"}, "values/B_least#2 is not"),
        ({"tables/heights(a).least": "3 kg"}, "kg"),
        ({"inputs/least_mass": "agrees"}, "no figure to agree with"),
        ({}, "no row confirms or corrects a rule"),
    ],
)
def test_an_unclear_answer_is_refused_and_nothing_is_written(desk, answers, cause):
    desk.review()
    desk.answer(answers)
    code, printed = desk.amend()
    assert (code, list(desk.rules.glob("*.yaml"))) == (2, [])
    assert cause in printed


def test_after_an_upgrade_the_workbook_shows_just_what_lapsed(desk):
    answers = dict.fromkeys(desk.review(), "agrees") | {
        "inputs/least_mass": "90",
        "checks/long": "3",
    }
    desk.answer(answers | {"tables/factor#2": "2.5"})
    assert desk.amend()[0] == 0
    assert (desk.review(), desk.assessed()[0]["unconfirmed"]) == ({}, [])
    write_pack(desk.rules, PACK.replace("/ 520", "/ 500").replace(">= 2.5", ">= 2.4"))
    assert list(desk.review()) == ["values/phi_OR", "checks/long"]
    desk.answer(dict.fromkeys(desk.rows, "agrees"))
    assert desk.amend()[0] == 0
    found, rows = desk.assessed()
    assert (found["unconfirmed"], rows["long"]["required"]) == ([], 3)
    assert [each["lapsed"] for each in found["amendments"]] == [[], []]


def test_a_workbook_of_an_earlier_release_confirms_nothing_that_has_changed(desk):
    desk.review()
    desk.answer({"values/phi_OR": "agrees"})
    write_pack(desk.rules, PACK.replace("/ 520", "/ 500"))
    assert "write a new workbook" in desk.amend()[1]


def test_a_filled_workbook_is_not_written_over(desk):
    desk.review()
    assert "there already" in desk.run("review", "mine", "-o", desk.path)[1]


@pytest.mark.slow
def test_a_bundled_pack_goes_through_libreoffice_to_nothing_unconfirmed(desk):
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice")
    rows = desk.review("iso-12217-1")
    known = [name for name, row in rows.items() if row["Evidence"].value != "no figure known"]
    desk.answer(dict.fromkeys(known, "agrees") | {"values/phi_OR": "11.5 → 10.5"})
    profile = f"-env:UserInstallation={(desk.folder / 'profile').as_uri()}"
    for kind in ("ods", "xlsx"):
        convert = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", kind]
        subprocess.run([*convert, desk.path], cwd=desk.folder, check=True, capture_output=True)
        desk.path = desk.folder / kind / f"{desk.path.stem}.{kind}"
    code, printed = desk.amend()
    assert (code, "motor-cruiser: " in printed, "phi_OR" in printed) == (0, True, True)
    found, rows = desk.assessed(json.loads(example_text("motor-cruiser")))
    length = rows["L_H"]["value"]
    assert rows["phi_OR"]["value"] == pytest.approx(10.5 + (24 - length) ** 3 / 520)
    assert found["unconfirmed"] == []
    assert {row["evidence"] for row in found["checks"]} <= {"confirmed", "mathematics"}
