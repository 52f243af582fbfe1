import csv
import json
from xml.etree import ElementTree

import openpyxl
import pytest
from command_line import Terminal, keelcheck
from pypdf import PdfReader
from saved_files import cruiser, workbook

import compliance
from compliance.cli.batch import parallel, work
from compliance.reports import pdf

VESSELS = {
    "pass": cruiser(),
    "fail": cruiser(openings=[{"name": "vent", "height": 0.2}]),
    "incomplete": cruiser(openings=None),
    "unusable": cruiser(hull__length="long"),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, vessel in VESSELS.items():
        (tmp_path / f"{name}.json").write_text(json.dumps(vessel, indent=1))
    return tmp_path


def lines_of(ran):
    return [json.loads(line) for line in ran.out.splitlines()]


@pytest.mark.parametrize(
    ("names", "code"),
    [
        ("pass", 0),
        ("fail", 1),
        ("unusable", 2),
        ("incomplete", 3),
        ("absent", 2),
        ("pass incomplete", 3),
        ("incomplete fail pass", 1),
        ("unusable fail incomplete", 2),
    ],
)
def test_the_exit_code_is_the_worst(names, code):
    assert keelcheck("check", *(f"{name}.json" for name in names.split())).code == code


@pytest.mark.parametrize("indent", [None, 0, 2])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_one_piped_vessel_gives_the_librarys_result(indent, encoding):
    piped = (json.dumps(cruiser(), indent=indent) + "\n\n").encode(encoding)
    ran = keelcheck("check", "-", "--format", "json", "--category", "c", stdin=piped)
    assert json.loads(ran.out) == compliance.check(cruiser(), category="C")
    assert ran.err == ""


def test_text_starts_with_the_verdict_and_a_fault_goes_to_standard_error():
    assert keelcheck("check", "fail.json").out.startswith("FAIL")
    assert "Advice" in keelcheck("check", "fail.json", "--advice").out
    message = "keelcheck: unusable.json: /hull/length: 'long' is not a number\n"
    assert keelcheck("check", "unusable.json") == (2, "", message)


def test_a_bad_file_among_several_has_its_own_json_line():
    ran = keelcheck(
        "check", "pass.json", "unusable.json", "x.json", "fail.json", "--format", "json"
    )
    lines = lines_of(ran)
    assert [line["verdict"] for line in lines] == ["pass", "unusable", "unusable", "fail"]
    assert lines[0] == {"file": "pass.json", **compliance.check(cruiser())}
    assert lines[1]["errors"][0]["pointer"] == "/hull/length"
    assert ran.err.endswith("4 vessels: 1 pass, 1 fail, 0 incomplete, 2 unusable\n")


@pytest.mark.parametrize("name", ["-", "fleet.JSONL"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_json_lines(name, encoding, folder):
    lines = [json.dumps(VESSELS["pass"]), "", '{"cut', json.dumps(VESSELS["fail"])]
    data = "\r\n".join(lines).encode(encoding)
    (folder / "fleet.JSONL").write_bytes(data)
    found = lines_of(keelcheck("check", name, "--format", "json", stdin=data))
    expected = [(f"{name}:1", "pass"), (f"{name}:3", "unusable"), (f"{name}:4", "fail")]
    assert [(line["file"], line["verdict"]) for line in found] == expected


def test_a_folder_is_searched_in_order_and_its_tables_are_passed_over(folder):
    (folder / "more").mkdir()
    (folder / "more" / "vents.xlsx").write_bytes(workbook(A=[["name", "height"], ["a", 1.5]]))
    (folder / "more" / "a.YML").write_text(json.dumps(cruiser(openings={"file": "vents.xlsx"})))
    (folder / ".hidden.json").write_text("{")
    assert [line.split()[:2] for line in keelcheck("check", ".").out.splitlines()] == [
        ["FAIL", "fail.json"],
        ["INCOMPLETE", "incomplete.json"],
        ["PASS", "more/a.YML"],
        ["PASS", "pass.json"],
        ["UNUSABLE", "unusable.json"],
        ["5", "vessels:"],
    ]


def test_nothing_to_check_is_no_pass(folder):
    (folder / "empty").mkdir()
    (folder / "empty.jsonl").write_text("\n")
    (folder / "tables").mkdir()
    (folder / "tables" / "gz.xlsx").write_bytes(workbook(A=[["heel", "gz"]]))
    for name in ("empty", "empty.jsonl", "tables", "-"):
        assert keelcheck("check", name).code == 2


def test_several_processes_give_the_same_output(folder, monkeypatch):
    vessels = [each | {"name": str(n)} for n in range(6) for each in VESSELS.values()]
    (folder / "fleet.jsonl").write_text("\n".join(map(json.dumps, vessels)))
    monkeypatch.setattr(parallel, "_SECONDS_ALONE", 0)
    for form in ("json", "junit"):
        one, two = (keelcheck("check", "fleet.jsonl", "--format", form, "--jobs", n) for n in "12")
        assert one == two


def test_a_crash_on_one_vessel_does_not_stop_the_others(monkeypatch):
    def assess(loaded, *arguments, **options):
        return real(loaded, *arguments, **options) if loaded.vessel.openings else 1 / 0

    real = work.assess
    monkeypatch.setattr(work, "assess", assess)
    ran = keelcheck("check", "incomplete.json", "pass.json", "--format", "json")
    assert (ran.code, [line["verdict"] for line in lines_of(ran)]) == (2, ["unusable", "pass"])


def test_progress_is_shown_only_on_a_terminal():
    assert keelcheck("check", "pass.json", "fail.json").err == ""
    assert "1 vessel: 1 pass" in keelcheck("check", "pass.json", "fail.json", stderr=Terminal).err


def test_junit_names_each_check():
    ran = keelcheck("check", "fail.json", "unusable.json", "--format", "junit")
    failing, unusable = ElementTree.fromstring(ran.out)
    assert any("downflooding_height" in c.get("name") for c in failing.findall("testcase[failure]"))
    assert unusable.get("errors") == "1"


def test_a_files_text_cannot_act_on_the_terminal(folder):
    (folder / "pass.json").write_text(json.dumps(cruiser(name="\x1b[2J")))
    (folder / "fail.json").write_text(json.dumps(cruiser(**{"\x1b[2J": 1})))
    ran = keelcheck("check", "pass.json", "fail.json")
    assert "\x1b" not in ran.out + ran.err


FORMULAS = ["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "a;=1", "#REF!"]


def exported(folder, name):
    openings = [{"name": text, "height": 0.2} for text in FORMULAS]
    (folder / "fail.json").write_text(json.dumps(cruiser(name="=A1\x07", openings=openings)))
    assert keelcheck("check", "fail.json", "unusable.json", "--export", name).code == 2
    return folder / name


def test_csv_export(folder):
    rows = list(csv.DictReader(exported(folder, "out.csv").read_text("utf-8-sig").splitlines()))
    heights = [row for row in rows if row["id"] == "downflooding_height"]
    subjects = ["'=1+1", "'+1", "'-1+1", "'@SUM(A1)", "' =1", "a;'=1", "#REF!"]
    assert [row["subject"] for row in heights] == subjects
    assert float(heights[0]["margin"]) == pytest.approx(0.2 - 10.5 / 17)
    assert (rows[-1]["verdict"], rows[-1]["file"]) == ("unusable", "unusable.json")


def test_workbook_export(folder):
    header, *rows = openpyxl.load_workbook(exported(folder, "out.xlsx"))["Checks"].rows
    assert not [cell for row in rows for cell in row if cell.data_type in "fe"]
    named = [{h.value: cell.value for h, cell in zip(header, row, strict=True)} for row in rows]
    first = next(row for row in named if row["id"] == "downflooding_height")
    assert (first["subject"], first["actual"]) == ("=1+1", 0.2)


@pytest.mark.pdf
def test_pdfs_for_one_vessel_and_for_several(folder):
    assert keelcheck("check", "fail.json", "--pdf", "out.pdf").code == 1
    assert (folder / "out.pdf").read_bytes().startswith(b"%PDF")
    keelcheck("check", "unusable.json", "incomplete.json", "--pdf", "reports")
    assert [path.name for path in (folder / "reports").iterdir()] == ["0002-incomplete.pdf"]


def test_a_summary_is_only_of_standard_output(folder):
    options = ("check", "fail.json", "--format", "json", "--detail", "summary")
    alone, beside = keelcheck(*options), keelcheck(*options, "--export", "out.csv")
    assert alone.out == beside.out
    checks = [x for each in json.loads(alone.out)["assessments"] for x in each["checks"]]
    assert {check["status"] for check in checks} == {"fail"}
    assert ",pass," in (folder / "out.csv").read_text("utf-8-sig")


def test_a_batchs_lines_are_the_same_from_summaries_as_from_whole_results(folder):
    files = ("check", "pass.json", "fail.json", "incomplete.json")
    lines = keelcheck(*files).out
    assert lines == keelcheck(*files, "--export", "out.csv").out
    assert max(map(len, lines.splitlines())) <= 100


@pytest.mark.pdf
def test_the_pdf_embeds_the_vessel_as_assessed_and_has_the_annex_on_request(folder):
    ran = keelcheck(
        "check", "pass.json", "--category", "D", "--format", "json", "--pdf", "out.pdf", "--annex"
    )
    reader = PdfReader(folder / "out.pdf")
    (embedded,) = reader.attachments["vessel.json"]
    (folder / "again.json").write_bytes(embedded)
    assert keelcheck("check", "again.json", "--format", "json").out == ran.out
    assert "Annex: the working" in [x["/Title"] for x in reader.outline if isinstance(x, dict)]


def test_a_failing_pdf_keeps_the_result_and_the_earlier_file(folder, monkeypatch):
    def render_report(_result, **_options):
        raise pdf.PangoMissingError("PDF output needs the Pango library")

    monkeypatch.setattr(pdf, "render_report", render_report)
    (folder / "out.pdf").write_text("earlier")
    before = sorted(folder.iterdir())
    ran = keelcheck("check", "pass.json", "--format", "json", "--pdf", "out.pdf")
    assert (ran.code, json.loads(ran.out)["verdict"]) == (2, "pass")
    assert "no PDF was written: PDF output needs the Pango" in ran.err
    assert (sorted(folder.iterdir()), (folder / "out.pdf").read_text()) == (before, "earlier")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--pdf", "no/out.pdf"], "its folder does not exist"),
        (["--pdf", "."], "cannot be written"),
        (["--pdf", "pass.json"], "would be overwritten"),
        (["--pdf", "fail.json"], "would be overwritten"),
        (["fail.json", "--pdf", "out.pdf"], "names a folder"),
        (["--export", "no/out.csv"], "its folder does not exist"),
        (["--annex"], "add --pdf"),
        (["--decimal-comma"], "add --export"),
        (["--export", "out.txt"], ".csv or .xlsx"),
        (["--category", "E"], "invalid choice"),
        (["--rules-dir", "no"], "no such folder"),
    ],
)
def test_a_bad_option_is_told_its_cause(options, cause):
    ran = keelcheck("check", "pass.json", *options)
    assert ran.code == 2
    assert cause in ran.err


@pytest.mark.parametrize(
    ("assess", "pointers"),
    [
        ({"iso-12218": {}}, ["/assess/iso-12218"]),
        ({"iso-12217": {"optoin": 1}}, ["/assess/iso-12217/optoin"]),
        ({"iso-12217": {}}, []),
    ],
)
def test_faults_in_the_packs_named_come_with_the_others(assess, pointers):
    vessel = json.dumps(cruiser(assess=assess, hull__length="long")).encode()
    errors = json.loads(keelcheck("check", "-", "--format", "json", stdin=vessel).out)["errors"]
    assert [error["pointer"] for error in errors] == ["/hull/length", *pointers]


def test_a_pdf_is_not_written_to_a_file_named_as_a_dash(folder):
    assert keelcheck("check", "pass.json", "--pdf", "-").code == 2
    assert not (folder / "-").exists()


def test_a_wrong_total_in_a_pasted_weight_list_reaches_the_result():
    result = compliance.check(cruiser(weights="name,mass\na,100\nb,200\nTotal,450"))
    assert "total_disagrees" in [warning["code"] for warning in result["warnings"]]
