"""Runs the application on a production server: gunicorn, or waitress on Windows."""

import ctypes
import gc
import logging
import signal
import socket
import sys
from typing import Any

from flask import Flask

from compliance.api.app import create_app
from compliance.api.background.process_pool import MOST_WAITING
from compliance.api.http.logs import log, log_as_json
from compliance.api.service import service_of
from compliance.api.settings import Settings
from compliance.errors import KeelcheckError

# Even with both pools of helpers full to the last place, these many are left for quick requests.
_SPARE_THREADS = 16
_PR_SET_PDEATHSIG = 1


def serve(settings: Settings) -> None:
    """Runs until SIGINT, or until SIGTERM and the end of the requests under way."""
    log_as_json(log)
    app = create_app(settings)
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
    if service.issuer.key.is_self_signed:
        log.warning("certificates will be self-signed; give --signing-key to use the body's key")
    threads = 2 * (MOST_WAITING + settings.helpers) + _SPARE_THREADS
    run = _run_waitress if sys.platform == "win32" else _run_gunicorn
    run(app, listener, settings, threads)


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (while")[0]
        raise KeelcheckError(f"cannot listen on {host} port {port}: {cause}") from None


def _run_waitress(app: Flask, listener: socket.socket, settings: Settings, threads: int) -> None:
    import waitress

    try:
        waitress.serve(
            app,
            sockets=[listener],
            threads=threads,
            max_request_body_size=2 * settings.max_upload,
            clear_untrusted_proxy_headers=False,  # --proxies decides whether they are read
        )
    finally:
        service_of(app).close()


def _run_gunicorn(app: Flask, listener: socket.socket, settings: Settings, threads: int) -> None:
    from gunicorn.app.base import BaseApplication
    from gunicorn.arbiter import Arbiter
    from gunicorn.glogging import Logger

    class JsonLogger(Logger):  # type: ignore[misc]
        def setup(self, cfg: Any) -> None:
            log_as_json(self.error_log)
            self.error_log.setLevel(logging.WARNING)

    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": settings.workers,
        "worker_class": "gthread",
        "threads": threads,
        "preload_app": True,
        "keepalive": 75,  # longer than the usual proxy's, which is then the one to hang up
        "timeout": 120,
        "graceful_timeout": settings.time_limit + 10,
        "logger_class": JsonLogger,
        "control_socket_disable": True,
        "post_fork": lambda _arbiter, _worker: _tie_to_parent(),
        "worker_exit": lambda _arbiter, _worker: service_of(app).close(),
    }

    class Application(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> Flask:
            return app

    Arbiter(Application()).run()


def _tie_to_parent() -> None:
    """If the server is killed outright, its workers must not live on and keep the port."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
