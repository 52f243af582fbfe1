import csv
import io
import shutil
import subprocess

import made_up_results as made
import openpyxl
import pytest

from compliance.reports.spreadsheet.export import open_export
from compliance.reports.spreadsheet.sheets import sheets_of

RESULT = made.result(
    made.assessment(
        [made.check("lever", "pass", 0.208, 0.2, clause="6.3.3", subject="1.2", title="Hebel; φ")],
        values=[
            made.value("m", 4795.0, subject="arrival", origin="derived"),
            made.value("GZ", [[0.0, 0.0], [30.0, 0.208]], "m", subject="arrival"),
        ],
    )
)


def exported(suffix, **options):
    file = io.BytesIO()
    export = open_export(file, suffix, **options)
    export.add(sheets_of("tern.json", RESULT, only_checks=False))
    export.close()
    return file.getvalue()


def test_the_workbook_opens_with_a_summary_and_has_conditions_levers_and_filters():
    workbook = openpyxl.load_workbook(io.BytesIO(exported(".xlsx")))
    assert workbook.sheetnames == ["Summary", "Checks", "Conditions", "GZ"]
    rows = {sheet.title: list(sheet.values)[1:] for sheet in workbook}
    assert (workbook.active.title, rows["Summary"][0][2:4]) == ("Summary", ("Verdict", "pass"))
    assert rows["Conditions"] == [("tern.json", "arrival", "Title of m", 4795, "kg", "derived")]
    assert rows["GZ"][-1] == ("tern.json", "arrival", 30, 0.208)
    assert [sheet.auto_filter.ref for sheet in workbook] == [x.dimensions for x in workbook]


def test_the_form_with_decimal_commas():
    lines = exported(".csv", decimal_comma=True).decode("utf-8-sig").splitlines()
    (row,) = csv.DictReader(lines, delimiter=";")
    found = [row[name] for name in ("actual", "clause", "subject", "title", "edition")]
    assert found == ["0,208", "§ 6.3.3", "'1.2", "Hebel; φ", "2026"]


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_german_spreadsheet_reads_that_form_rightly(tmp_path):
    (tmp_path / "out.csv").write_bytes(exported(".csv", decimal_comma=True))
    # Semicolons, quotes, UTF-8, from line 1, German, with dates and the like detected.
    german = "--infilter=CSV:59,34,76,1,,1031,false,true"
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", german, "--convert-to", "xlsx", "out.csv"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    row = dict(zip(*openpyxl.load_workbook(tmp_path / "out.xlsx").active.values, strict=True))
    assert (row["actual"], row["required"], row["clause"]) == (0.208, 0.2, "§ 6.3.3")
    assert row["title"] == "Hebel; φ"
