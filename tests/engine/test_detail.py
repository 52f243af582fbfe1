"""A summary takes shortcuts, and must still say what the full result says."""

import copy
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from slips import changed, figures_of, scaled

import compliance
from compliance.engine.library import bundled_library
from compliance.engine.packs.cases import cases_of
from compliance.engine.request.plan import evaluations_for
from compliance.engine.rows.summary import summarise
from compliance.examples import example_names, example_text
from compliance.reports.junit import render_junit
from compliance.vessel.reading import read_document

LIBRARY = bundled_library()
EXAMPLES = [json.loads(example_text(name)) for name in example_names()]
QUICK = [vessel for vessel in EXAMPLES if "geometry" not in vessel.get("hull", {})]


def outcome(vessel, detail):
    try:
        return compliance.check(copy.deepcopy(vessel), detail=detail)
    except compliance.InputError as error:
        return error.faults


def junit(result):
    return "".join(render_junit([("", result)]))


def assert_all_agree(vessel):
    full, summary = outcome(vessel, "full"), outcome(vessel, "summary")
    if isinstance(full, dict):
        assert junit(outcome(vessel, "checks")) == junit(full)
        assert_no_doubt_is_skipped(vessel)
        summarise(full)
    assert summary == full


def assert_no_doubt_is_skipped(vessel):
    """Against trying every doubt on every subject, whatever inputs are absent."""
    plain = read_document(copy.deepcopy(vessel)).vessel.model_dump(exclude_none=True)
    for each in evaluations_for(plain, LIBRARY):
        raised = {(doubt.found.rule, doubt.found.frame) for doubt in each.shown.doubts}
        outright = [d.rule for d in each.pack.doubts.values() if not (d.suppose or d.declared)]
        for fact in each.shown.scenario.facts(outright):
            assert fact.value.status != "fail" or (fact.rule, fact.frame) in raised, fact.rule.id


@settings(max_examples=80)
@given(st.data())
def test_on_mistyped_vessels(data):
    vessel = data.draw(st.sampled_from(QUICK))
    for path, figure in data.draw(st.lists(st.sampled_from(list(figures_of(vessel))), max_size=3)):
        factor = data.draw(st.sampled_from([None, 0.01, 0.5, 0.9, 1.3, 3.28, 100]))
        vessel = changed(vessel, path, factor and scaled(figure, factor))
    assert_all_agree(vessel)


@pytest.mark.slow
@pytest.mark.parametrize("source", LIBRARY.sources(), ids=lambda source: source.name)
def test_on_every_case(source):
    for case in cases_of(source):
        assert_all_agree(case.vessel)


def test_another_detail_is_refused():
    assert "full or summary" in str(outcome(QUICK[0], "brief"))
