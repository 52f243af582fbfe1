"""Taking an input away from a vessel that fails never makes it pass."""

import contextlib

import pytest
from loading_results import Assessed
from vessel_changes import changed, example, places, without

from compliance import InputError

DERIVED_FROM = {"weights", "tanks", "openings", "windage", "conditions", "crew_area", "sails"}


@pytest.mark.parametrize(
    ("name", "spoiled"),
    [
        ("river-pontoon-stability", {("weights", 1, "y"): 2.5}),
        ("keelboat-from-hull", {("weights", 4, "mass"): 400}),
    ],
)
def test_no_field_can_be_removed_to_pass(name, spoiled):
    vessel = changed(example(name), spoiled)
    assert Assessed(vessel).verdict == "fail"
    # A whole entry of a list is a thing that is not aboard; no sails make another kind of boat.
    fields = [
        path
        for path, _ in places(vessel)
        if isinstance(path[-1], str)
        and path != ("sails",)
        and (len(path) == 1 or (path[0] in DERIVED_FROM and path[1] not in range(5, 99)))
    ]
    for path in fields:
        with contextlib.suppress(InputError):
            assert Assessed(without(vessel, [path])).verdict != "pass", path
