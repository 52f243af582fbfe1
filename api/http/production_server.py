"""Runs the application on a production server: gunicorn, or waitress on Windows."""

import ctypes
import gc
import logging
import os
import shutil
import signal
import socket
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from flask import Flask

from compliance.api.app import create_app
from compliance.api.http.logs import log, log_as_json
from compliance.api.http.metrics import SHARED_FOLDER
from compliance.api.service import service_of
from compliance.api.settings import Settings
from compliance.errors import KeelcheckError

_WAITRESS_THREADS = 200  # more than can wait for helpers
_PR_SET_PDEATHSIG, _M_MMAP_THRESHOLD = 1, -3


def serve(settings: Settings) -> None:
    """Runs until SIGINT, or until SIGTERM and the end of the requests under way."""
    log_as_json(log)
    log_as_json(logging.getLogger(), logging.ERROR)
    # It logs a traceback for each lost connection; the request that met it logs the cause.
    logging.getLogger("sqlalchemy.pool").setLevel(logging.CRITICAL)
    with _folder_for_metrics():
        _serve(create_app(settings), settings)


@contextmanager
def _folder_for_metrics() -> Iterator[None]:
    if SHARED_FOLDER in os.environ or "prometheus_client" in sys.modules:
        yield
        return
    server = os.getpid()
    os.environ[SHARED_FOLDER] = tempfile.mkdtemp(prefix="keelcheck-metrics-")
    try:
        yield
    finally:
        if os.getpid() == server:  # a worker that ends comes through here too
            shutil.rmtree(os.environ.pop(SHARED_FOLDER), ignore_errors=True)


def _serve(app: Flask, settings: Settings) -> None:
    service = service_of(app)
    service.library.packs()  # loaded once, for all the workers
    service.close()  # workers must not inherit a connection
    # Forked workers then share the packs' memory, and no collection looks through them again.
    gc.freeze()
    gc.set_threshold(20_000)

    listener = _listen(settings.host, settings.port)
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    url = f"http://{host}:{listener.getsockname()[1]}"
    fields = {"url": url, "register": service.register.database.name}
    log.info(f"listening on {url}", extra={"fields": fields})
    run = _run_waitress if sys.platform == "win32" else _run_gunicorn
    run(app, listener, settings)


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (while")[0]
        raise KeelcheckError(f"cannot listen on {host} port {port}: {cause}") from None


def _run_waitress(app: Flask, listener: socket.socket, settings: Settings) -> None:
    import waitress

    try:
        waitress.serve(
            app,
            sockets=[listener],
            threads=_WAITRESS_THREADS,
            connection_limit=2 * _WAITRESS_THREADS,
            channel_timeout=30,
            max_request_body_size=2 * settings.max_upload,
            clear_untrusted_proxy_headers=False,  # --proxies decides whether they are read
        )
    finally:
        service_of(app).close()


def _run_gunicorn(app: Flask, listener: socket.socket, settings: Settings) -> None:
    import resource

    from gunicorn.app.base import BaseApplication
    from gunicorn.arbiter import Arbiter
    from gunicorn.glogging import Logger

    from compliance.api.http.connections import THREADS, ImpatientWorker

    # A connection may need a temporary file too, and the usual limit of open files is 1,024.
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 < soft < (wanted := 4 * THREADS):
        resource.setrlimit(
            resource.RLIMIT_NOFILE, (min(wanted, hard if hard > 0 else wanted), hard)
        )

    class JsonLogger(Logger):  # type: ignore[misc]
        def setup(self, cfg: Any) -> None:
            log_as_json(self.error_log)
            self.error_log.setLevel(logging.WARNING)

    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": settings.workers,
        "worker_class": f"{ImpatientWorker.__module__}.{ImpatientWorker.__name__}",
        "threads": THREADS,
        "worker_connections": 2 * THREADS,
        "sendfile": False,
        "preload_app": True,
        "keepalive": 75,  # longer than the usual proxy's, which is then the one to hang up
        "timeout": 120,
        "graceful_timeout": settings.time_limit + 10,
        "logger_class": JsonLogger,
        "control_socket_disable": True,
        "post_fork": lambda _arbiter, _worker: _prepare_worker(),
        "post_worker_init": lambda _worker: _admit_stop_signals(),
        "worker_exit": lambda _arbiter, _worker: service_of(app).close(),
    }

    class Application(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> Flask:
            return app

    class PatientArbiter(Arbiter):  # type: ignore[misc]
        def spawn_worker(self) -> Any:
            # A worker told to stop before it has its own handlers would never hear of it.
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTERM, signal.SIGQUIT])
            try:
                return super().spawn_worker()
            finally:
                _admit_stop_signals()

    PatientArbiter(Application()).run()


def _admit_stop_signals() -> None:
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGTERM, signal.SIGQUIT])


def _prepare_worker() -> None:
    if sys.platform == "linux":
        system = ctypes.CDLL(None)
        # If the server is killed outright, its workers must not live on and keep the port.
        system.prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        if hasattr(system, "mallopt"):  # or glibc keeps a freed upload's memory for each thread
            system.mallopt(_M_MMAP_THRESHOLD, 1 << 20)
