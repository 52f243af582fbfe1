"""Turns every error into an RFC 9457 problem document."""

import json
from typing import NotRequired

from flask import Response, g
from typing_extensions import TypedDict
from werkzeug.exceptions import HTTPException, MethodNotAllowed

from compliance.api.http.logs import log
from compliance.api.refusals import Refusal, UnavailableError, UnusableVesselError
from compliance.api.register.database import RegisterUnavailableError
from compliance.api.register.records import Standing
from compliance.api.service.cautions import Caution
from compliance.engine.result import Verdict
from compliance.errors import InputError, KeelcheckError
from compliance.reports.certificate.statement import Acknowledgement

MEDIA_TYPE = "application/problem+json"
_MOST_FAULTS = 1000
_HTTP_CODES = {404: "not_found", 405: "method_not_allowed", 413: "too_large"}


class ProblemFault(TypedDict):
    """One fault, at a JSON Pointer into the body or at a parameter."""

    pointer: NotRequired[str]
    parameter: NotRequired[str]
    detail: str


class Problem(TypedDict):
    """An error, as in RFC 9457. `type` ends with `code`."""

    type: str
    code: str
    title: str
    status: int
    detail: str
    request_id: str
    errors: NotRequired[list[ProblemFault]]
    to_acknowledge: NotRequired[list[Acknowledgement]]
    cautions: NotRequired[list[Caution]]
    verdict: NotRequired[Verdict]
    causes: NotRequired[list[str]]
    number: NotRequired[str]
    standing: NotRequired[Standing]
    limit: NotRequired[int]
    retry_after: NotRequired[int]


def as_refusal(error: Exception) -> Refusal:
    """What the client is told. What only the operator should know goes to the log."""
    if isinstance(error, RegisterUnavailableError):
        log.error("register unavailable", extra={"fields": {"cause": str(error)}})
        detail = "the register cannot be reached or written; it is safe to try again"
        return RegisterUnavailableError(detail, retry_after=5)
    if isinstance(error, Refusal):
        return error
    if isinstance(error, InputError):
        faults, shown = error.faults, error.faults[:_MOST_FAULTS]
        more = f" (and {len(faults) - 1} more)" if faults[1:] else ""
        errors = [{"pointer": fault.pointer, "detail": fault.message} for fault in shown]
        return UnusableVesselError(f"{faults[0]}{more}", errors=errors)
    if isinstance(error, HTTPException):
        status = error.code or 400
        code = _HTTP_CODES.get(status, Refusal.code)
        return _other(status, code, error.name, error.description or error.name)
    if isinstance(error, KeelcheckError):  # the installation is at fault, as when Pango is absent
        log.error("cannot serve", extra={"fields": {"cause": str(error)}})
        return UnavailableError(str(error))
    log.error("unexpected error", exc_info=error)
    return _other(500, "internal_error", "Internal error", "the log has this request's id")


def _other(status: int, code: str, title: str, detail: str) -> Refusal:
    refusal = Refusal(detail)
    refusal.status, refusal.code, refusal.title = status, code, title
    return refusal


def problem_response(error: Exception) -> Response:
    refusal = as_refusal(error)
    error.__traceback__ = None  # its frames would keep the upload in memory until a collection
    problem = {
        "type": f"urn:keelcheck:problem:{refusal.code}",
        "code": refusal.code,
        "title": refusal.title,
        "status": refusal.status,
        "detail": str(refusal),
        "request_id": g.get("request_id", ""),
        **refusal.members,
    }
    # In ASCII, since a message may quote input that UTF-8 cannot carry.
    response = Response(json.dumps(problem), refusal.status, refusal.headers, MEDIA_TYPE)
    if "retry_after" in refusal.members:
        response.headers["Retry-After"] = str(refusal.members["retry_after"])
    if isinstance(error, MethodNotAllowed):
        response.allow.update(sorted(error.valid_methods or ()))
    return response
