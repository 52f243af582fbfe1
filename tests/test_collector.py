"""A check leaves the garbage collector as it found it."""

import contextlib
import gc

import pytest
from vessel_changes import example

import compliance


@pytest.mark.parametrize("is_enabled", [True, False])
@pytest.mark.parametrize("changes", [{}, {"crew_limit": "many"}, {"assess": {"unknown": {}}}])
def test_the_collector_is_left_as_it_was(is_enabled, changes):
    (gc.enable if is_enabled else gc.disable)()
    try:
        with contextlib.suppress(compliance.InputError):
            compliance.check(example("motor-cruiser") | changes)
        assert gc.isenabled() == is_enabled
    finally:
        gc.enable()
