"""A gunicorn worker that no client can keep waiting.

Gunicorn's threaded worker gives each request a thread, and waits on its client without end.
Here there are threads for all, every wait has a deadline, and when too many threads are waiting
on clients the one that has been silent longest is cut off.
"""

import contextlib
import socket
import threading
import time
from collections.abc import Iterator
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

from compliance.api.http.spooling import LONGEST_TRANSFER

THREADS = 1000  # each is started only when all the others are busy
LONGEST_HEADERS = 10  # seconds
LONGEST_SILENCE = 30
_MOST_WAITED_ON = 500
_LINGER = 2


class ClientSocket(socket.socket):
    headers_due: float | None = None
    _reply_due: float | None = None
    _waited_on: dict["ClientSocket", None] = {}  # noqa: RUF012  (the worker's, oldest first)
    _listing = threading.Lock()

    def expect_request(self) -> None:
        self.headers_due, self._reply_due = time.monotonic() + LONGEST_HEADERS, None

    def recv(self, size: int, flags: int = 0) -> bytes:
        try:
            with self._waiting(self.headers_due):
                return super().recv(size, flags)
        except TimeoutError:
            if self.headers_due is None:
                raise
            return b""  # which gunicorn takes, without a word, for a client that has left

    def sendall(self, data: Any, flags: int = 0) -> None:
        self._reply_due = self._reply_due or time.monotonic() + LONGEST_TRANSFER
        rest = memoryview(data)
        try:
            while rest:
                with self._waiting(self._reply_due):
                    rest = rest[self.send(rest, flags) :]
        except TimeoutError:
            self.cut_off()
            self.send(rest)  # raises the broken pipe that gunicorn knows

    @contextlib.contextmanager
    def _waiting(self, due: float | None) -> Iterator[None]:
        own = self.gettimeout()
        patience = min(own or LONGEST_SILENCE, due - time.monotonic() if due else LONGEST_SILENCE)
        if patience <= 0:
            raise TimeoutError
        if own != patience:
            self.settimeout(patience)
        with self._listing:
            self._waited_on[self] = None
            if len(self._waited_on) > _MOST_WAITED_ON:
                del self._waited_on[longest := next(iter(self._waited_on))]
                longest.cut_off()
        try:
            yield
        finally:
            with self._listing:
                self._waited_on.pop(self, None)
            if own not in (None, patience):
                self.settimeout(own)

    def cut_off(self) -> None:
        with contextlib.suppress(OSError):
            self.shutdown(socket.SHUT_RDWR)

    def hang_up(self) -> None:
        """Gunicorn would wait for the client's own hanging up in the thread that accepts."""
        self.headers_due = time.monotonic() + _LINGER
        with contextlib.suppress(OSError):
            self.shutdown(socket.SHUT_WR)
            while self.recv(1 << 16):
                pass
        self.cut_off()


class ImpatientWorker(ThreadWorker):  # type: ignore[misc]
    def handle(self, conn: Any) -> Any:
        if not isinstance(conn.sock, ClientSocket):
            conn.sock = ClientSocket(fileno=conn.sock.detach())
        conn.data_ready = True  # so that all waiting is done by the socket
        conn.sock.setblocking(True)
        conn.sock.expect_request()
        outcome = super().handle(conn)
        if not outcome:
            conn.sock.hang_up()
        return outcome

    def handle_request(self, req: Any, conn: Any) -> Any:
        conn.sock.headers_due = None
        conn.sock.settimeout(LONGEST_SILENCE)
        return super().handle_request(req, conn)
