"""Lets a search take quick estimates, which it then confirms without them."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# While it is set, a hull is not heeled again for a weight that has only moved up or down.
ESTIMATING = ContextVar("estimating", default=False)


@contextmanager
def estimating() -> Iterator[None]:
    token = ESTIMATING.set(True)
    try:
        yield
    finally:
        ESTIMATING.reset(token)
