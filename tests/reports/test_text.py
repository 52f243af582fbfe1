import re
import subprocess
import sys

import made_up_results as made
import pytest

from compliance.reports.text import render_text
from compliance.reports.text.terminal import aligned


def text_of(*checks, **options):
    return render_text(made.result(made.assessment(list(checks))), **options)


@pytest.mark.parametrize(
    ("check", "first_line"),
    [
        (made.check(), "PASS: Tern"),
        (made.check(status="fail", actual=0.4), "FAIL: Tern"),
        (made.missing("height", "/hull/beam"), "INCOMPLETE: Tern"),
    ],
)
def test_the_verdict_comes_first(check, first_line):
    assert text_of(check).splitlines()[0] == first_line


def test_sections_come_in_order_of_urgency():
    lines = render_text(made.with_text_everywhere("word")).splitlines()[1:]
    assert [line.partition(",")[0] for line in lines if line and line[0] != " "] == [
        "Failed",
        "In doubt",
        "Missing",
        "Members",
        "Category",
        "Warnings",
        "Notices",
        "Not assessed",
        "Checks that rest on unconfirmed rules",
        "Files read",
        "Advice",
    ]


@pytest.mark.parametrize(
    ("actual", "comparator", "changes", "words"),
    [
        (0.4, ">=", {}, "0.4 m, needs at least 0.5 m: short by 0.1 m"),
        (0.49999, ">=", {}, "0.49999 m, needs at least 0.5 m: short by 0.00001 m"),
        (0.75, "<=", {"unit": "deg"}, "0.75°, needs at most 0.5°: over by 0.25°"),
        (0.5, "<", {}, "0.5 m, needs under 0.5 m: equal is not enough"),
        (0.4, ">=", {"actual_is": "at_most"}, "0.4 m or less, needs at least 0.5 m: short by at"),
    ],
)
def test_a_failure_says_by_how_much(actual, comparator, changes, words):
    assert words in text_of(made.check("height", "fail", actual, 0.5, comparator, **changes))


def test_a_failure_without_a_margin_does_not_round_its_cause_away():
    length = {"name": "L", "value": 24.000002, "unit": "m"}
    check = made.check("scope", "fail", False, True, None, formula="6 <= L <= 24", inputs=[length])
    assert "not met: 6 ≤ L ≤ 24; here 6 ≤ 24.000002 ≤ 24" in text_of(check)


def test_the_worst_failure_is_first():
    text = text_of(made.check("slight", "fail", 0.49), made.check("gross", "fail", 0.1))
    assert text.index("Title of gross") < text.index("Title of slight")


def test_what_is_missing_is_grouped_by_input_and_described():
    text = text_of(made.missing("one", "/hull/beam"), made.missing("two", "/hull/beam"))
    assert text.count("/hull/beam") == 1
    assert re.search(r"Hull beam.*\(m\)\n +for: Title of one; Title of two", text)


def test_a_packs_own_input_is_described_too():
    assert "Wave height in the harbour (m)" in text_of(made.missing("h", "/assess/harbour/wave"))


def test_one_field_of_many_entries_is_one_need():
    checks = [made.missing("h", f"/openings/{n}/height", subject=f"vent {n}") for n in range(9)]
    assert "/openings/3/height and 5 more" in text_of(*checks)
    assert "/openings/8/height" in text_of(*checks, verbose=True)


def test_a_missing_check_that_names_no_input_is_still_shown():
    text = text_of(made.missing("odd", notes=["no figure is known"]))
    assert "Title of odd" in text
    assert "no figure is known" in text


def test_a_curve_that_stops_short_shows_its_bound():
    short = made.missing("range", "/conditions/a/gz", actual=70.0, required=90.0, unit="deg")
    assert "70° or more, needs at least 90°" in text_of(short | {"actual_is": "at_least"})


def test_verbose_adds_every_check_and_value():
    values = [made.value("mass", 42.0), made.value("phi_V", None, "deg", at_least=70.0)]
    result = made.result(made.assessment([made.check()], values=values))
    assert "Title of height" not in render_text(result)
    text = render_text(result, verbose=True)
    assert "0.6 m, needs at least 0.5 m, margin +0.1 m" in text
    assert "2 × half; here 2 × 21" in text
    assert "phi_V ≥ 70°" in text


def test_a_withdrawn_edition_is_named_even_without_a_notice():
    result = made.result(made.assessment([made.check()], withdrawn=True))
    assert "The 2026 edition is withdrawn." in render_text(result)


def test_the_member_table_gives_a_least_scantling_that_would_pass():
    text = render_text(made.result(made.structure(2, 1)))
    assert re.search(r"FAIL +panel-00000 +█{10}> +100.1 % +42.5 +5.00001 mm +5 mm +Title of", text)
    assert "Least thickness ≥ 5.001 mm" in text
    assert re.search(r"pass +panel-00001 +█{6}·{4}\| +58 %", text)


def test_what_is_abridged_is_counted():
    result = made.result(made.structure(500, 100))
    text = render_text(result)
    assert "and 60 more, which --verbose lists" in text
    assert "and 460 more (60 failed, 400 passed)" in text
    assert "panel-00499" in render_text(result, verbose=True)


def test_a_flood_of_one_warning_hides_no_other():
    flood = [made.warning("common", f"number {n}") for n in range(100)]
    warnings = [*flood, made.warning("rare", "Look here.")]
    text = render_text(made.result(made.assessment([made.check()]), warnings=warnings))
    assert "Look here." in text
    assert "and 60 more of [common]" in text


@pytest.mark.parametrize("verbose", [False, True])
def test_users_text_cannot_act_on_the_terminal_or_start_a_line(verbose):
    text = render_text(made.with_text_everywhere(made.AWKWARD), verbose=verbose)
    assert all(line.isprintable() for line in text.split("\n"))
    assert "\nPASS" not in text
    assert r"\x1b[2J" in text


def test_colour_adds_nothing_but_colour():
    result = made.with_text_everywhere(made.AWKWARD)
    coloured = render_text(result, colour=True)
    assert coloured.startswith("\x1b[")
    assert re.sub(r"\x1b\[[\d;]+m", "", coloured) == render_text(result)


def test_long_lines_wrap_at_spaces_and_ids_give_way_to_titles():
    said = "The best category is C. Category B fails on stix, righting_lever."
    checks = [made.check("stix"), made.check("righting_lever", "fail", 0.4, subject="full_load")]
    made_up = made.assessment(checks, explanation=[said], notices=["word-12.345 " * 40])
    text = render_text(made.result(made_up))
    assert max(map(len, text.splitlines())) <= 100
    assert text.count("word-12.345") == 40
    assert "fails on “Title of stix”, “Title of righting_lever”." in text
    assert "(full load)" in text


def test_the_name_of_a_field_stays_as_it_must_be_typed():
    declared = made.assessment([made.check("water_removal")])
    result = made.result(declared, warnings=[made.warning("x", "State water_removal.")])
    assert "State water_removal." in render_text(result)


def test_columns_allow_for_wide_characters():
    assert aligned([["海鷗", "a"], ["Tern!", "b"]]) == ["海鷗   a", "Tern!  b"]


def test_text_and_junit_import_nothing_heavy():
    code = (
        "import sys, compliance.reports.text, compliance.reports.junit, compliance.reports.pdf;"
        "print(*{'numpy', 'jinja2', 'weasyprint', 'jsonschema', 'flask'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == ""
