import re
from html import unescape

import made_up_results as made
import pytest

from compliance.reports.html import render_html
from compliance.reports.html.particulars import plate

LOAD = made.value("m_MBP", 530.99)


def read(result, **options):
    body = render_html(result, **options).partition("<body>")[2]
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", body)).split())


def stability(check=None, **changes):
    stated = {"category": "B", "best_category": "B", "option": 1, "values": [LOAD]}
    return made.assessment([check or made.check()], **stated | changes)


def test_a_check_shows_required_actual_margin_and_status_in_words():
    checks = [made.check("late", clause="4.10"), made.check("early", "fail", 0.49999, clause="4.9")]
    text = read(made.result(made.assessment(checks))).partition("Checks by clause")[2]
    assert "4.9 Title of early ≥ 0.5 m 0.49999 m -0.00001 Fail single-source" in text
    assert text.index("Title of early") < text.index("Title of late")


def test_the_annex_shows_how_a_value_was_derived_and_only_on_request():
    values = [made.value("mass", 42.0, origin="derived")]
    result = made.result(made.assessment([made.check()], values=values))
    working = "Title of mass (derived) mass = 2 × half = 2 × 21 = 42 kg 3 corroborated"
    assert working in read(result, annex=True)
    assert "Title of mass" not in read(result)


def test_a_record_shows_its_fields():
    values = [made.value("mesh", {"length": 9.0, "open": False}, "")]
    text = read(made.result(made.assessment([made.check()], values=values)), annex=True)
    assert "length = 9; open = no" in text


def test_every_section_of_the_result_is_in_the_report():
    text = read(made.with_text_everywhere("word"))
    for expected in (
        "confers no CE marking",
        "10.525 m",
        "Missing: inputs to supply",
        "Warnings 1. word",
        "Notice, harbour. word",
        "Declarations",
        "Not assessed: word",
        "rest on unconfirmed rules: word",
        "sha256:c0",
        "sha256:" + "ab" * 32,
        "One change is enough.",
        "Least thickness ≥ 5.001 mm",
        "Wind arm",
        "Loaded waterline",
    ):
        assert expected in text


def test_the_grid_marks_what_was_assessed_and_what_stands_in_the_way():
    def attempt(category, option, verdict, failed=(), eligible=True):
        outcome = {"verdict": verdict, "failed": list(failed), "missing": []}
        return {"category": category, "option": option, "eligible": eligible} | outcome

    attempts = [
        attempt("A", 1, "fail", ["height@door"]),
        attempt("B", 1, "pass"),
        attempt("B", 2, "fail", eligible=False),
    ]
    text = read(made.result(stability(attempts=attempts)))
    assert "Category A Category B 1 Fail Title of height Pass assessed here" in text
    assert "Not eligible for option 2." in text


def test_the_plate_of_a_pass_has_its_category_and_a_load_rounded_down():
    values = [LOAD, made.value("m_MBP_with_outboard", 570.0)]
    text = read(made.result(stability(values=values, best_category="A")))
    assert "Design category B Maximum persons 6 Maximum load 530.9 kg" in text
    assert "outboard engines 570 kg" in text


@pytest.mark.parametrize(
    "assessments",
    [
        [stability(made.check(status="fail", actual=0.4), best_category="C")],
        [stability(made.missing("height", "/hull/beam"))],
        [stability(), made.structure(2, 1)],
        [made.structure(2, 0) | {"category": "A", "values": [LOAD]}],
    ],
    ids=["fails", "incomplete", "another pack fails", "only the structure has a category"],
)
def test_the_plate_shows_no_category_that_was_not_passed(assessments):
    assert plate(made.result(*assessments)).category is None
    assert "Not for use on a plate" in read(made.result(*assessments))


def test_declarations_are_grouped_by_the_answer():
    answers = {"sound": "pass", "dry": "fail", "signed": "missing"}
    checks = [made.check(x, answers[x], None, True, None, kind="declaration") for x in answers]
    assert (
        "Denied: Title of dry (4.1, single-source). Not stated: Title of signed (4.1,"
        " single-source). Declared: Title of sound"
    ) in read(made.result(made.assessment(checks)))


def test_no_load_means_no_plate():
    assert "Builder's plate" not in read(made.result(made.structure(2, 0)))


def test_markup_in_names_stays_text():
    html = render_html(made.with_text_everywhere(made.AWKWARD), annex=True)
    assert "<img" not in html
    assert "&lt;img src=x" in html
    assert "{{ 7*7 }}" in html
    assert all(re.sub("[\u2002\u2003\xa0]", "", line).isprintable() for line in html.split("\n"))


def test_a_large_structure_is_abridged_but_every_failure_is_named():
    result = made.result(made.structure(3000, 400))
    text = read(result)
    assert all(f"panel-{n:05}" in text for n in range(400))
    assert "Of the other 2880: 280 failed, 2600 passed" in text
    smaller = made.result(made.structure(1000, 400))
    assert render_html(result).count("<tr") == render_html(smaller).count("<tr")


def test_a_rule_of_members_shows_its_worst_and_the_annex_shows_them_all():
    report, _, annex = read(made.result(made.structure(20, 2)), annex=True).partition("Annex:")
    checks = report.partition("Checks by clause")[2]
    assert re.findall(r"panel-\d+", checks) == ["panel-00000"]
    assert "And 19 more, none worse (1 failed, 18 passed)" in checks
    assert re.findall(r"panel-\d+", annex) == [f"panel-{n:05}" for n in range(20)] * 2


def test_many_openings_do_not_crowd_a_condition_out_of_the_annex():
    values = [made.value("h", 1.0, subject=f"vent {n}") for n in range(500)]
    values.append(made.value("mass", 42.0, subject="arrival"))
    text = read(made.result(made.assessment([made.check()], values=values)), annex=True)
    assert "arrival Title of mass" in text
    assert "the values of 351 more" in text


def test_a_figure_that_two_packs_share_is_drawn_once():
    packs = [made.assessment([made.check()], drawings=[made.drawing()]) for _ in range(2)]
    assert render_html(made.result(*packs)).count("<svg") == 1


def test_failures_too_many_to_name_are_counted():
    assert "And 70 more that fail this check" in read(made.result(made.structure(3100, 3100)))
