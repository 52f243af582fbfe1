"""Removing inputs never turns a failed or an unsettled requirement into a pass.

A doubt is another matter: it goes with the figure in doubt, if no requirement needs that figure.
"""

import random

import pytest
from contradictions import apart_from_contradiction
from vessel_changes import example, places, without

import compliance
from compliance.engine.library import bundled_library
from compliance.engine.packs.cases import cases_of
from compliance.engine.request.plan import evaluations_for
from compliance.vessel.reading import read_document

PACKS = ("iso-12217-3", "rcd", "imo-is-code", "rina-yachts", "inland-stability")

# Each says that the vessel has something which the rules then judge, or denies what is not asked.
ONLY_IF_STATED = {
    "imo-is-code": {"declarations", "lightweight", "ice_mass", "timber_on_deck", "crew_limit"},
    "rina-yachts": {"declarations"},
    "inland-stability": {"declarations", "lightweight", "propulsion", "turning_moment", "decking"},
    "rcd": {"product"},
}


def verdict(vessel):
    try:
        return compliance.check(vessel, detail="summary")["verdict"]
    except compliance.InputError:
        return "refused"


def removable(vessel):
    """Every input but those whose absence means that there is no such thing.

    A declared curve stands as it is when the vessel says nothing of weights, tanks or a list.
    """
    has_curve = any("gz" in condition for condition in vessel.get("conditions", {}).values())
    for path, _ in places(vessel):
        is_entry = isinstance(path[-1], int) or (path[0] == "conditions" and len(path) == 2)
        is_load = path[:2] in (("masses", "load"), ("masses",))
        is_kind = path in (("sails",), ("hull", "inflatable"))
        is_stray_fill = has_curve and "tanks" not in vessel and path[-1] == "fills"
        is_only_crowd = "crew_limit" not in vessel and path[-1] == "crowding_moment"
        is_correction = has_curve and path[-1] in ("weights", "tanks", "tcg")
        is_optional = is_stray_fill or is_only_crowd or is_correction
        if not (is_entry or is_load or is_kind or is_optional or path[0] in ("assess", "format")):
            yield path


def is_held_by_a_requirement(vessel):
    try:
        assessments = compliance.check(vessel, detail="summary")["assessments"]
    except compliance.InputError:
        return False
    rows = (row for each in assessments for row in each["checks"] if row["kind"] != "doubt")
    return any(row["status"] in ("fail", "missing") for row in rows)


def is_meant_not_to_pass(case):
    expect = case.source["expect"]
    outcomes = {expect.get("verdict"), *expect.get("checks", {}).values()}
    return not outcomes.isdisjoint(("fail", "incomplete", "missing"))


def not_passing(pack, sample=None):
    kept = ONLY_IF_STATED.get(pack, set())
    cases = list(filter(is_meant_not_to_pass, cases_of(bundled_library().source(pack))))
    for case in random.Random(1).sample(cases, sample) if sample else cases:
        if is_held_by_a_requirement(case.vessel):
            paths = filter(kept.isdisjoint, removable(case.vessel))
            yield case.vessel, apart_from_contradiction(case, paths)


@pytest.mark.parametrize("pack", PACKS)
def test_removing_several_inputs(pack):
    draw = random.Random(1)
    for vessel, inputs in not_passing(pack, sample=15):
        paths = draw.choices(inputs, k=draw.randint(1, 4))
        assert verdict(without(vessel, paths)) != "pass", paths


def evaluations(vessel):
    return evaluations_for(
        read_document(vessel).vessel.model_dump(exclude_none=True), bundled_library()
    )


def trials(evaluation):
    """Those of which one must pass for the pack to pass."""
    if evaluation.pack.options and evaluation.category and evaluation.settings.option is None:
        return evaluation.trials(evaluation.category)
    return [evaluation.shown]


def blockers(vessel):
    """For the pack named first, one check that blocks each option; None if some option has none."""
    found = {
        trial.scenario.option: next((fact.rule for fact in trial.failed + trial.missing), None)
        for trial in trials(evaluations(vessel)[0])
    }
    return None if None in found.values() else found


def is_still_blocked(vessel, blocking):
    """Makes only those checks again. If each still blocks its option, the vessel cannot pass."""
    try:
        evaluation = evaluations(vessel)[0]
    except compliance.InputError:
        return True
    for option, rule in blocking.items():
        if evaluation.pack.checks.get(rule.id) is not rule:  # another part applies now
            return False
        scenario = evaluation.scenario(evaluation.category, option)
        statuses = {scenario.value(rule, frame).status for frame in scenario.frames(rule.subject)}
        if not statuses & {"fail", "missing"}:
            return False
    return True


def removals_that_pass(vessel, paths):
    blocking = blockers(vessel)
    for path in paths:
        lesser = without(vessel, [path])
        if not (blocking and is_still_blocked(lesser, blocking)) and verdict(lesser) == "pass":
            yield path


def test_the_search_finds_a_removal_that_passes():
    vessel = example("open-dinghy", assess={"iso-12217-3": {}})
    vessel["openings"][1]["height"] = 0.1
    paths = [("openings", 0), ("openings", 1), ("openings", 1, "height")]
    assert list(removals_that_pass(vessel, paths)) == [("openings", 1)]


@pytest.mark.slow
@pytest.mark.parametrize("pack", PACKS)
def test_removing_each_input(pack):
    found = [path for each in not_passing(pack) for path in removals_that_pass(*each)]
    assert found == []
