"""Large bodies wait on disk, coming and going, so that slow or many clients take little memory."""

import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import IO

from flask import Response, g, request

from compliance.api.http.caller import current_lane
from compliance.api.refusals import Refusal, SlowClientError, TooLargeError, UnavailableError

LONGEST_TRANSFER = 600  # seconds
CHUNK = 1 << 16
_LARGE_REPLY = 16 * CHUNK


def hold_until_answered() -> ExitStack:
    held: ExitStack = g.setdefault("held", ExitStack())
    return held


def let_go(_error: BaseException | None) -> None:
    hold_until_answered().close()


@contextmanager
def arrived_body(limit: int) -> Iterator[IO[bytes]]:
    """The whole body, once there is room for it in memory. The room is kept for this request."""
    too_large = TooLargeError(f"the body may be at most {limit:,} bytes", limit=limit)
    if (request.content_length or 0) > limit:
        raise too_large
    request.max_content_length = limit + 1
    lane, deadline = current_lane(), time.monotonic() + LONGEST_TRANSFER
    with tempfile.SpooledTemporaryFile(CHUNK) as body, ExitStack() as on_disk:
        for chunk in _chunks():
            if body.tell() + len(chunk) > limit:
                raise too_large
            if time.monotonic() > deadline:
                raise SlowClientError(f"the body did not arrive within {LONGEST_TRANSFER} s")
            if body.tell():
                lane.disk.take(len(chunk))
                on_disk.callback(lane.disk.give_back, len(chunk))
            _write(body, chunk)
        if (size := body.tell()) < (request.content_length or 0):
            raise Refusal("the body is cut short")
        if size > CHUNK:
            lane.memory.take(size)
            hold_until_answered().callback(lane.memory.give_back, size)
        body.seek(0)
        yield body


def _chunks() -> Iterator[bytes]:
    try:
        while chunk := request.stream.read(CHUNK):
            yield chunk
    except OSError:
        raise Refusal("the body is malformed or cut short") from None


def _write(file: IO[bytes], content: bytes) -> None:
    try:
        file.write(content)
    except OSError:
        raise UnavailableError("the temporary folder is full", retry_after=30) from None


def spool_large_reply(response: Response) -> Response:
    """Under gunicorn, whose thread would keep the reply for as long as the client takes."""
    size = response.content_length or 0
    if size < _LARGE_REPLY or response.is_streamed or "gunicorn.socket" not in request.environ:
        return response
    with ExitStack() as held:
        disk = current_lane().disk
        disk.take(size)
        held.callback(disk.give_back, size)
        file = held.enter_context(tempfile.TemporaryFile())
        _write(file, response.get_data())
        file.seek(0)
        response.response = iter(partial(file.read, 4 * CHUNK), b"")
        response.call_on_close(held.pop_all().close)
    return response
