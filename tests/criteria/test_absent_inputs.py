"""Removing inputs never turns a fail or an incomplete into a pass."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from vessel_changes import places, without

import compliance
from compliance.engine.cases import cases_of
from compliance.engine.library import bundled_library

PACKS = ("iso-12217-3", "rcd", "imo-is-code", "rina-yachts")


def verdict(vessel):
    try:
        return compliance.check(vessel)["verdict"]
    except compliance.InputError:
        return "refused"


def removable(vessel):
    """Every input but those whose absence means that there is no such thing."""
    for path, _ in places(vessel):
        is_entry = isinstance(path[-1], int) or (path[0] == "conditions" and len(path) == 2)
        is_load = path[:2] in (("masses", "load"), ("masses",))
        is_kind = path in (("sails",), ("hull", "inflatable"))
        if not (is_entry or is_load or is_kind or path[0] in ("assess", "format")):
            yield path


@pytest.fixture(scope="module", params=PACKS)
def not_passing(request):
    vessels = [case.vessel for case in cases_of(bundled_library().source(request.param))]
    return [vessel for vessel in vessels if verdict(vessel) in ("fail", "incomplete")]


@settings(max_examples=120)
@given(data=st.data())
def test_removing_several_inputs(not_passing, data):
    vessel = data.draw(st.sampled_from(not_passing))
    paths = data.draw(st.lists(st.sampled_from(list(removable(vessel))), min_size=1, max_size=4))
    assert verdict(without(vessel, paths)) != "pass"


@pytest.mark.slow
def test_removing_each_input(not_passing):
    removals = [(vessel, path) for vessel in not_passing for path in removable(vessel)]
    assert [path for vessel, path in removals if verdict(without(vessel, [path])) == "pass"] == []
