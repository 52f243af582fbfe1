"""One line of JSON for each request and event, on standard error."""

import json
import logging
import re
import secrets
import time
from datetime import UTC, datetime

from flask import Response, g, has_request_context, request

log = logging.getLogger("keelcheck")

_REQUEST_ID = re.compile(r"[A-Za-z0-9._=:-]{1,100}")


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        moment = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        line = {"time": moment, "level": record.levelname.lower(), "message": record.getMessage()}
        if has_request_context():
            line["request_id"] = g.get("request_id", "")
        line |= getattr(record, "fields", {})
        if record.exc_info:
            line["traceback"] = self.formatException(record.exc_info)
        return json.dumps(line)


def log_as_json(logger: logging.Logger, level: int = logging.INFO) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logger.handlers, logger.propagate = [handler], False
    logger.setLevel(level)


def begin_request() -> None:
    given = request.headers.get("X-Request-ID", "")
    g.request_id = given if _REQUEST_ID.fullmatch(given) else secrets.token_hex(12)
    g.started = time.perf_counter()


def end_request(response: Response) -> Response:
    response.headers["X-Request-ID"] = g.request_id
    # Whoever has a verification code can open its page, so the log does not keep it.
    path = "/verify/…" if request.path.startswith("/verify/") else request.path[:200]
    fields = {
        "method": request.method,
        "path": path,
        "status": response.status_code,
        "ms": round(1000 * (time.perf_counter() - g.started), 1),
        "client": request.remote_addr,
        "token": g.get("token_id"),
    }
    log.info("request", extra={"fields": fields})
    return response
