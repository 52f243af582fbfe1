"""Every output says what a verdict covers and rests on."""

import io
import re
from html import unescape

import made_up_results as made
import openpyxl
import pytest

from compliance.reports.diff import diff_results
from compliance.reports.diff.text import render_diff
from compliance.reports.html import render_html
from compliance.reports.junit import render_junit
from compliance.reports.spreadsheet.export import open_export
from compliance.reports.spreadsheet.sheets import sheets_of
from compliance.reports.text import render_text
from compliance.reports.wording import findings, reasons

OF_THE_FIRST_RELEASE = made.result(made.assessment([made.check()]))


def exported(result, suffix):
    file = io.BytesIO()
    export = open_export(file, suffix)
    export.add(sheets_of("boat.json", result, only_checks=False))
    export.close()
    if suffix == ".csv":
        return file.getvalue().decode().replace('""', '"')
    return " ".join(str(x) for row in openpyxl.load_workbook(file).active.values for x in row)


OUTPUTS = {
    "text": render_text,
    "junit": lambda result: unescape("".join(render_junit([("boat.json", result)]))),
    "html": lambda result: unescape(re.sub("<[^>]*>", " ", render_html(result))),
    "csv": lambda result: exported(result, ".csv"),
    "workbook": lambda result: exported(result, ".xlsx"),
    "diff from an old result": lambda result: render_diff(
        diff_results(OF_THE_FIRST_RELEASE, result)
    ),
    "diff with itself": lambda result: render_diff(diff_results(result, result)),
}


@pytest.mark.parametrize("output", OUTPUTS)
def test_an_output_shows_all_that_qualifies_the_verdict(output):
    text = " ".join(OUTPUTS[output](made.qualified()).split())
    for expected in (
        "Covers stability. Does not cover markings. Members by zone: side 3.",
        "22 m on a boat 5.2 m long; 22 cm?",
        '{"check": "too_high", "subject": "vent", "reason": "…"}',
        "from drawing 12",
        "the least mass to 1 kg",
        "Example Register confirmed 1 rule (Title of height) of harbour on 2026-12-01",
        "no longer confirmed: 1 rule (old rule)",
        "The results of Speed are estimates",
        "column 'Drawing'",
    ):
        assert expected in text


@pytest.mark.parametrize("output", OUTPUTS)
def test_a_result_of_the_first_release_claims_no_scope(output):
    assert "Covers" not in OUTPUTS[output](OF_THE_FIRST_RELEASE)


def test_a_doubt_is_shown_once_and_is_no_missing_input():
    assert render_text(made.qualified()).count("22 cm?") == 1
    assert findings.needs(made.qualified()) == []


def test_a_pass_of_estimates_alone_says_so_in_its_banner():
    result = made.result(made.assessment([made.check()], estimate=True))
    assert "An estimate only." in render_html(result)


def test_the_other_reading_that_governs_is_named():
    check = made.check("lever", "fail", 0.4, subject="arrival", governed_by="to the other side")
    assert "(arrival, to the other side)" in render_text(made.result(made.assessment([check])))


def test_the_least_margin_is_of_a_requirement_of_a_standard():
    checks = [
        made.check("ample", actual=2.0),
        made.check("narrow", actual=0.55),
        made.check("exact", actual=0.5),
        made.check("relation", actual=0.5, evidence="mathematics"),
        made.check("in_scope", actual=0.5, kind="scope"),
    ]
    assert findings.least_margin(made.result(made.assessment(checks))) == (
        "Least margin: 0.05 m. Title of narrow, 0.55 m, needs at least 0.5 m."
        " Met with no margin: Title of exact."
    )


def test_against_a_limit_of_nought_the_smaller_margin_is_the_worse():
    checks = [made.check(actual=height, required=0.0) for height in (0.64, 0.27)]
    assert min(checks, key=findings.severity)["actual"] == 0.27


@pytest.mark.parametrize(
    ("formula", "read", "reason"),
    [
        (
            "applies when option in (3, 4) and wide",
            {"option": 1.0},
            "The assessment is for option 1",
        ),
        (
            "applies when option == 1 and not wide",
            {"option": 1.0, "wide": True},
            "Title of wide: yes",
        ),
        (
            "applies when hull.type == 'monohull'",
            {"hull.type": "trimaran"},
            "Hull type is trimaran",
        ),
        ("applies when claimed(heel > 10)", {"heel": 2.0}, "Heel is not over 10"),
        ("applies when given(sails)", {"sails": None}, "The data do not give sails"),
        ("hull.depth > 0", {"hull.depth": None}, "The optional data"),
        ("h >= h_least", {}, "The vessel lists nothing of the kind"),
    ],
)
def test_why_a_check_does_not_apply(formula, read, reason):
    inputs = [{"name": name, "value": value, "unit": ""} for name, value in read.items()]
    check = made.check("x", "not_applicable", None, None, None, formula=formula, inputs=inputs)
    assessment = made.assessment([check], values=[made.value("wide", True)])
    assert reasons.why_not_applicable(check, assessment).startswith(reason)
