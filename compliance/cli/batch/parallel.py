"""Runs a function over many items on every core, keeping their order, in bounded memory."""

import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import TYPE_CHECKING, TypeVar

from compliance.errors import KeelcheckError

if TYPE_CHECKING:
    from concurrent.futures import Future

Item = TypeVar("Item")
Done = TypeVar("Done")

# Work goes on in this process until it has taken about as long as starting others would.
_SECONDS_ALONE = 0.1 if sys.platform == "linux" else 1.0
_SECONDS_IN_A_CHUNK = 0.05
_LARGEST_CHUNK = 16
_WEIGHT_OF_A_CHUNK = 1_000_000


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def map_in_order(
    function: Callable[[Item], Done],
    items: Iterable[Item],
    workers: int,
    weight: Callable[[Item], int] = lambda _: 0,
) -> Iterator[Done]:
    """`weight` is the bytes that an item holds, which limits how many are held at once."""
    remaining, spent = iter(items), 0.0
    for count, item in enumerate(remaining):
        started = time.perf_counter()
        done = function(item)
        if count:  # the first also loads the rules
            spent += time.perf_counter() - started
        yield done
        if workers > 1 and spent > _SECONDS_ALONE and len(ahead := list(islice(remaining, 2))):
            rest = chain(ahead, remaining)
            size = min(_LARGEST_CHUNK, max(1, int(_SECONDS_IN_A_CHUNK * count / spent)))
            if len(ahead) == 1:
                yield from map(function, rest)
            else:
                yield from _in_pool(function, _chunks(rest, size, weight), workers)
            return


def _chunks(
    items: Iterable[Item], size: int, weight: Callable[[Item], int]
) -> Iterator[list[Item]]:
    chunk, held = list[Item](), 0
    for item in items:
        chunk.append(item)
        held += weight(item)
        if len(chunk) == size or held > _WEIGHT_OF_A_CHUNK:
            yield chunk
            chunk, held = [], 0
    if chunk:
        yield chunk


def _in_pool(
    function: Callable[[Item], Done], chunks: Iterable[list[Item]], workers: int
) -> Iterator[Done]:
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    try:
        pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    except (OSError, NotImplementedError):  # some sandboxes have no semaphores
        yield from (function(item) for chunk in chunks for item in chunk)
        return
    pending: deque[Future[list[Done]]] = deque()
    try:
        for chunk in chunks:
            pending.append(pool.submit(_run_chunk, function, chunk))
            while pending and (len(pending) > 2 * workers or pending[0].done()):
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenExecutor:
        raise KeelcheckError(
            "a worker process was killed, perhaps for lack of memory; try --jobs 1"
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to act on
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker whose parent was killed would otherwise wait for work for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _run_chunk(function: Callable[[Item], Done], chunk: list[Item]) -> list[Done]:
    return list(map(function, chunk))
