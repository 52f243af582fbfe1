"""Shows on a terminal how far a long check has got."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from compliance import progress

QUIET_SECONDS = 0.5  # a check that is over by then shows nothing
_SECONDS_BETWEEN_UPDATES = 0.1
_ERASE_LINE = "\r\x1b[K"


@contextmanager
def progress_shown() -> Iterator[None]:
    due, is_shown = time.monotonic() + QUIET_SECONDS, False

    def show(work: str, step: int, steps: int) -> None:
        nonlocal due, is_shown
        if (now := time.monotonic()) >= due and sys.stderr.isatty():
            print(f"{_ERASE_LINE}{work} {step} of {steps} …", end="", file=sys.stderr, flush=True)
            due, is_shown = now + _SECONDS_BETWEEN_UPDATES, True

    try:
        with progress.watched(show):
            yield
    finally:
        if is_shown:
            print(_ERASE_LINE, end="", file=sys.stderr, flush=True)
