"""The count of a run's verdicts: its progress line, its summary and its exit code."""

import sys
import time
from collections import Counter

from compliance.cli.batch.work import Standing

# Worst first.
EXIT_CODES: dict[Standing, int] = {"unusable": 2, "fail": 1, "incomplete": 3, "pass": 0}

_SECONDS_BETWEEN_UPDATES = 0.1
_ERASE_LINE = "\r\x1b[K"


class Tally:
    def __init__(self, *, shows_progress: bool) -> None:
        self.counts: Counter[Standing] = Counter()
        self._shows_progress = shows_progress
        self._is_shown = False
        self._updated = 0.0

    def add(self, standing: Standing) -> None:
        self.counts[standing] += 1
        now = time.monotonic()
        is_due = not self._is_shown or now - self._updated > _SECONDS_BETWEEN_UPDATES
        if self._shows_progress and is_due:
            sys.stdout.flush()
            print(f"{_ERASE_LINE}{self.summary()} …", end="", file=sys.stderr, flush=True)
            self._is_shown, self._updated = True, now

    def clear_progress(self) -> None:
        if self._is_shown:
            print(_ERASE_LINE, end="", file=sys.stderr, flush=True)
            self._is_shown = False

    def summary(self) -> str:
        total = self.counts.total()
        order: tuple[Standing, ...] = ("pass", "fail", "incomplete", "unusable")
        counts = ", ".join(f"{self.counts[standing]} {standing}" for standing in order)
        return f"{total} vessel{'s' * (total != 1)}: {counts}"

    def exit_code(self) -> int:
        """A run that checked nothing is no pass."""
        found = (code for standing, code in EXIT_CODES.items() if self.counts[standing])
        return next(found, EXIT_CODES["unusable"])
