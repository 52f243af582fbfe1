"""Work with a token and work without one wait in separate lanes, and share nothing."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from compliance.api.background.process_pool import HelperPool
from compliance.api.refusals import too_busy
from compliance.api.settings import Settings
from compliance.engine.library import PackLibrary

_UPLOADS_IN_MEMORY = 2  # of the largest size, for each helper
_UPLOADS_ON_DISK = 32


class Allowance:
    """A quantity that requests borrow from, such as bytes of memory."""

    def __init__(self, size: int, patience: float) -> None:
        self._free, self._patience, self._returned = size, patience, threading.Condition()

    def take(self, amount: int) -> None:
        with self._returned:
            if not self._returned.wait_for(lambda: self._free >= amount, self._patience):
                raise too_busy()
            self._free -= amount

    def give_back(self, amount: int) -> None:
        with self._returned:
            self._free += amount
            self._returned.notify_all()


class Turn:
    """Work in the worker itself takes less time and memory one by one than interleaved."""

    def __init__(self, patience: float) -> None:
        self._lock, self._patience = threading.Lock(), patience

    @contextmanager
    def taken(self) -> Iterator[None]:
        if not self._lock.acquire(timeout=self._patience):
            raise too_busy()
        try:
            yield
        finally:
            self._lock.release()


class Lane:
    def __init__(self, name: str, library: PackLibrary, settings: Settings, niceness: int) -> None:
        size, time_limit = settings.helpers, settings.time_limit
        self.name = name
        # Two pools, so that a large hull holds up no PDF.
        self.calculating = HelperPool(library, size, time_limit, niceness)
        self.rendering = HelperPool(library, size, time_limit, niceness)
        self.checking, self.describing = Turn(time_limit), Turn(time_limit)
        largest = max(settings.max_upload, settings.max_body, Settings.max_upload)
        self.memory = Allowance(_UPLOADS_IN_MEMORY * max(size, 1) * largest, 2 * time_limit)
        self.disk = Allowance(_UPLOADS_ON_DISK * largest, 0)

    def close(self) -> None:
        self.calculating.close()
        self.rendering.close()
