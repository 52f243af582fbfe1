"""Pauses Python's garbage collector while many long-lived objects are made."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MANY = 100_000


@contextmanager
def collector_paused() -> Iterator[None]:
    """A vessel and its facts live until the result is made, so collecting only goes over them.

    That makes the time grow faster than the number of members. Only the caller that paused the
    collector resumes it, so busy threads cannot keep it paused between them.
    """
    was_enabled = gc.isenabled()
    if was_enabled:
        gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def spare_if_many() -> None:
    """Where many objects are new and none is garbage, the collector need not go over them."""
    if gc.get_count()[0] > _MANY and not gc.get_freeze_count():
        make_all_old()


def make_all_old() -> None:
    """Only a full collection will then go over the objects that there are now."""
    gc.freeze()
    gc.unfreeze()
