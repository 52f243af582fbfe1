import re
from pathlib import Path
from xml.etree import ElementTree

import made_up_results as made
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

import compliance
from compliance.engine.library import open_library
from compliance.engine.packs.describe import describe_pack
from compliance.reports.formulas import as_html, as_text, formula_text, typeset, working

EXAMPLES = Path(__file__).parents[2] / "examples"
CODE = re.compile(r"\b(\w*given|claimed|known|each|clamp|sqrt)\(|\*\*|[=!<>]=")


def worked(formula, **read):
    """A name with two underscores is an input's path; any other is a value."""
    inputs = [
        {"name": name.replace("__", "."), "value": value, "unit": ""}
        | ({"pointer": "/" + name.replace("__", "/")} if "__" in name else {"id": name})
        for name, value in read.items()
    ]
    return tuple(map(as_text, working(made.value("x", 1.0, formula=formula, inputs=inputs))))


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("11.5 + (24 - L_H) ** 3 / 520", "11.5 + (24 − L_H)³ / 520"),
        ("phi_O <= phi_OR", "φ_O ≤ φ_OR"),
        ("b * sqrt(P * k2 / (1000 * sigma_d))", "b × √(P × k₂ / (1000 × σ_d))"),
        ("(a / b) ** (1 / 3) * mLDC ** (2 / 3)", "∛(a / b) × m_LDC^(2/3)"),
        ("a - (b - c) + -d", "a − (b − c) + (−d)"),
        ("abs(x) * 1e-11", "|x| × 10⁻¹¹"),
        ("category not in ('A', 'B') and is_wide", "category is not A or B and is wide"),
        ("first_given(hull.beam_overall, B_H)", "hull beam overall if stated, otherwise B_H"),
        ("not given(sails)", "sails is not stated"),
        ("sum(p.area for p in each(part))", "Σ part area over each part"),
        ("lever_at(GZ, 30) >= 0.2", "GZ at 30° ≥ 0.2"),
        ("not a formula (", "not a formula ("),
    ],
)
def test_a_formula_in_plain_unicode(formula, printed):
    assert formula_text(formula) == printed


def test_fractions_and_indices_are_markup_and_text_stays_text():
    html = as_html(typeset("phi_D / (a + b) ** 2 if name == '<b>' else 0"))
    assert '<span class="numerator">φ<sub>D</sub></span>' in html
    assert '<span class="denominator">(a + b)<sup>2</sup></span>' in html
    assert "&lt;b&gt;" in html


@pytest.mark.parametrize(
    ("formula", "read", "symbols", "figures"),
    [
        ("2 * first_given(hull.beam, B)", {"hull__beam": 3.0}, "2 × hull beam", "2 × 3"),
        ("2 * first_given(hull.beam, B)", {"hull__beam": None, "B": -4.0}, "2 × B", "2 × (−4)"),
        ("least_given(hull.beam, a, 9)", {"hull__beam": None, "a": 5.0}, "min(a, 9)", "min(5, 9)"),
        ("0 if claimed(a <= 0) else a / b", {"a": 3.0, "b": 2.0}, "a / b", "3 / 2"),
        ("a + 1 if given(weights) else b + 1", {"weights": None, "b": 2.0}, "b + 1", "2 + 1"),
        ("a + 1 if given(weights) else b + 1", {"weights": None, "a": 2.0}, "a + 1", "2 + 1"),
        ("2 if panel.zone == 'deck' else 3", {"member__zone": "side"}, "3", ""),
        ("L >= 6 or is_decked", {"L": 9.0}, "L ≥ 6", "9 ≥ 6"),
        ("not claimed(a < 1)", {"a": None}, "it is not shown that a < 1", ""),
        ("6 <= L <= 24", {"L": 24.000002}, "6 ≤ L ≤ 24", "6 ≤ 24.000002 ≤ 24"),
    ],
)
def test_a_row_shows_the_case_that_applied_and_its_figures(formula, read, symbols, figures):
    assert worked(formula, **read) == (symbols, figures)


def test_no_case_is_guessed_where_the_row_cannot_tell():
    assert worked("1 if known(GZ) else 2", GZ=None)[0] == "1 if GZ is known, otherwise 2"


def calculated(text):
    """The printed figures, read as a person would; None unless they are plain arithmetic."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", r"**(\g<0>)", text)
    text = text.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−×", "0123456789--*", "°")).replace("^", "**")
    text = re.sub(r"√([\d.]+)", r"√(\1)", text).replace("√", "root")
    if not text or re.search(r"[^\d\s.,()*/+-]", re.sub("min|max|root", "", text)):
        return None
    return eval(text, {"root": lambda x: x**0.5})


@pytest.mark.parametrize("name", ["grp-motor-cruiser", "aluminium-catamaran", "open-dinghy"])
def test_the_printed_figures_give_the_printed_value(name):
    result, count = compliance.check(EXAMPLES / f"{name}.json"), 0
    for row in (row for each in result["assessments"] for row in each["values"]):
        symbols, figures = map(as_text, working(row))
        assert not CODE.search(symbols + figures)
        if (
            isinstance(row["value"], float)
            and (found := calculated(figures or symbols)) is not None
        ):
            assert found == pytest.approx(row["value"], rel=0.01, abs=1e-3), row["id"]
            count += 1
    assert count > 30


def test_no_bundled_rule_is_printed_as_code():
    for pack in map(describe_pack, open_library(None).packs()):
        for case in (case for rule in pack["checks"] + pack["values"] for case in rule["cases"]):
            for formula in filter(None, (case["formula"], case["when"])):
                assert not CODE.search(formula_text(formula)), formula
                ElementTree.fromstring(f"<p>{as_html(typeset(formula))}</p>")


def _combined(inner):
    pairs = st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda x: f"({' '.join(x)})")
    return pairs | inner.map("(-{})".format) | inner.map("({} ** 2)".format)


@seed(1)
@settings(max_examples=150, deadline=None, database=None)
@given(st.recursive(st.sampled_from(["a", "b", "7"]), _combined, max_leaves=8))
def test_no_bracket_that_matters_is_dropped(formula):
    try:
        expected = eval(formula, {"a": 2.5, "b": -3.0})
    except ZeroDivisionError:
        return
    symbols, figures = worked(formula, a=2.5, b=-3.0)
    assert calculated(figures or symbols) == pytest.approx(expected, abs=1e-9)
