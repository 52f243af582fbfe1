"""Helper processes, for work that would hold up quick checks or may have to be stopped.

A helper is this module run as a program. It reads pickled jobs from the worker that started it,
and ends when that worker does. A pool built on `multiprocessing` would run the main script of a
program that embeds the service again in every helper, and loky's helpers outlive a killed worker.
"""

import contextlib
import gc
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from typing import Any, TypeVar

from compliance.api.refusals import ReplyTooLargeError, TimeLimitError, UnavailableError, too_busy
from compliance.engine.library import PackLibrary, PackSource
from compliance.errors import KeelcheckError

Answer = TypeVar("Answer")

MOST_WAITING = 32  # for one pool
LARGEST_ANSWER = 128_000_000
_AT_ONCE_IN_PROCESS = 4


class HelperPool:
    """Runs `job(library, *arguments)`. With a size of 0 it runs here, and has no time limit."""

    def __init__(
        self, library: PackLibrary, size: int, time_limit: float, niceness: int = 0
    ) -> None:
        self._time_limit = time_limit
        self._helpers = [_Helper(library, niceness) for _ in range(size)]
        self._helpers = self._helpers or [_ThisProcess(library, 0)] * _AT_ONCE_IN_PROCESS
        self._idle: queue.LifoQueue[_Helper] = queue.LifoQueue()
        self._places = threading.Semaphore(MOST_WAITING)
        for helper in self._helpers:
            self._idle.put(helper)

    def run(self, job: Callable[..., Answer], *arguments: object) -> Answer:
        helper = self._wait_for_helper()
        try:
            answer: Answer = helper.run((job, arguments), self._time_limit)
        finally:
            self._idle.put(helper)
        return answer

    def _wait_for_helper(self) -> "_Helper":
        if self._places.acquire(blocking=False):
            try:
                with contextlib.suppress(queue.Empty):
                    return self._idle.get(timeout=2 * self._time_limit)
            finally:
                self._places.release()
        raise too_busy()

    def close(self) -> None:
        for helper in self._helpers:
            helper.stop()


class _Helper:
    """Starts at its first job, and again after it was stopped."""

    def __init__(self, library: PackLibrary, niceness: int) -> None:
        self._library, self._niceness = library, niceness
        self._process: subprocess.Popen[bytes] | None = None

    def run(self, job: object, time_limit: float) -> Any:
        try:
            if self._process is None or self._process.poll() is not None:
                self._start()
            succeeded, answer = self._exchange(job, time_limit)
        except (OSError, EOFError, pickle.UnpicklingError):
            self.stop()
            raise UnavailableError("a helper process stopped", retry_after=1) from None
        if not succeeded:
            raise answer
        return answer

    def _start(self) -> None:
        self.stop()
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, str(self._niceness)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={"OPENBLAS_NUM_THREADS": "1", **os.environ},
        )
        # The packs' text goes with it, since the files may have changed since the service began.
        sources = [
            [(each.name, each.path, each.bundled, each.texts) for each in listed]
            for listed in (self._library.bundled, self._library.own + self._library.amendments)
        ]
        self._exchange(sources, None)

    def _exchange(self, message: object, time_limit: float | None) -> Any:
        process, is_late = self._process, threading.Event()
        assert process and process.stdin and process.stdout

        def end() -> None:
            is_late.set()
            process.kill()

        timer = threading.Timer(time_limit or 120, end)
        timer.daemon = True
        timer.start()
        try:
            pickle.dump(message, process.stdin)
            process.stdin.flush()
            return pickle.load(process.stdout)
        finally:
            timer.cancel()
            if is_late.is_set() and time_limit:
                self.stop()
                raise TimeLimitError(
                    f"the work was stopped after {time_limit} s; send a coarser hull or a smaller"
                    " vessel, or use `keelcheck check`, which has no time limit",
                    limit=time_limit,
                )

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with contextlib.suppress(OSError), process:
                process.kill()


class _ThisProcess(_Helper):
    def run(self, job: Any, time_limit: float) -> Any:
        function, arguments = job
        return function(self._library, *arguments)


def _within_limit(answer: bytes) -> bytes:
    if len(answer) <= LARGEST_ANSWER:
        return answer
    detail = (
        f"the answer would be over {LARGEST_ANSWER:,} bytes; send a smaller vessel, ask for"
        " `detail=summary`, or use `keelcheck check`, which has no such limit"
    )
    return pickle.dumps((False, ReplyTooLargeError(detail, limit=LARGEST_ANSWER)))


def _serve() -> None:
    # A signal to the whole process group is for the worker, which first finishes its requests.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)
    if sys.platform != "win32":
        os.nice(int(sys.argv[1]))
    jobs, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing printed can be taken for an answer
    bundled, own = ([PackSource(*each) for each in listed] for listed in pickle.load(jobs))
    library = PackLibrary(bundled, own)
    outcome: object = None
    gc.set_threshold(200_000)
    while True:
        answers.write(_within_limit(pickle.dumps(outcome)))
        outcome = None
        answers.flush()
        gc.collect(1)  # while idle, and seldom during a job
        job, arguments = pickle.load(jobs)
        try:
            outcome = True, job(library, *arguments)
        except KeelcheckError as error:
            outcome = False, error
        except Exception:
            outcome = False, RuntimeError(traceback.format_exc())


if __name__ == "__main__":
    with contextlib.suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
        _serve()
    os._exit(0)
