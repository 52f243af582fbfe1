"""Reads a request's body and parameters, within limits."""

import contextlib
import io
import time
from typing import TypeVar

from flask import Response, request
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from compliance.api.refusals import (
    InvalidRequestError,
    Refusal,
    SlowClientError,
    TooLargeError,
    invalid_parameter,
)
from compliance.errors import json_pointer, nearest_hint

Model = TypeVar("Model", bound=BaseModel)

MAX_SMALL_BODY = 16_000
LONGEST_SILENCE = 30  # seconds
LONGEST_UPLOAD = 600
_LINGER = 10
_CHUNK = 1 << 16


def read_body(limit: int) -> bytes:
    too_large = TooLargeError(f"the body may be at most {limit:,} bytes", limit=limit)
    if (request.content_length or 0) > limit:
        raise too_large
    if connection := request.environ.get("gunicorn.socket"):
        connection.settimeout(LONGEST_SILENCE)  # or a stalled client would hold its thread for good
    request.max_content_length = limit + 1
    body, deadline = io.BytesIO(), time.monotonic() + LONGEST_UPLOAD
    try:
        while chunk := request.stream.read(_CHUNK):
            body.write(chunk)
            if body.tell() > limit:
                raise too_large
            if time.monotonic() > deadline:
                raise SlowClientError(f"the body did not arrive within {LONGEST_UPLOAD} s")
    except OSError:
        raise Refusal("the body is malformed or cut short") from None
    if body.tell() < (request.content_length or 0):
        raise Refusal("the body is cut short")
    return body.getvalue()


def discard_unread_body(response: Response) -> Response:
    """Many clients read nothing until they have sent everything, so hanging up on them would
    hide the refusal. It is sent first; then the rest of the body is let in for a few seconds.
    """
    connection, body = request.environ.get("gunicorn.socket"), request.input_stream
    if connection is None or response.status_code < 400:
        return response

    def discard() -> None:
        deadline = time.monotonic() + _LINGER
        with contextlib.suppress(OSError):
            connection.settimeout(_LINGER)
            while time.monotonic() < deadline and body.read(_CHUNK):
                pass

    response.call_on_close(discard)
    return response


def read_query(model: type[Model]) -> Model:
    """A misspelt parameter is refused: ignoring `catgory=A` would answer another question."""
    for name, values in request.args.lists():
        if name not in model.model_fields:
            hint = nearest_hint(name, model.model_fields)
            raise invalid_parameter(name[:80], f"unknown parameter{hint}")
        if len(values) > 1:
            raise invalid_parameter(name, "given more than once")
    try:
        return model.model_validate(request.args.to_dict())
    except ValidationError as error:
        errors = [{"parameter": str(e["loc"][0]), "detail": _cause(e)} for e in error.errors()]
        raise _invalid(errors, "parameter") from None


def read_json(model: type[Model]) -> Model:
    """A small JSON body, which may be left out."""
    try:
        return model.model_validate_json(read_body(MAX_SMALL_BODY).strip() or b"{}", strict=True)
    except ValidationError as error:
        errors = [{"pointer": json_pointer(*e["loc"]), "detail": _cause(e)} for e in error.errors()]
        raise _invalid(errors, "pointer") from None


def _cause(detail: ErrorDetails) -> str:
    if detail["type"] == "extra_forbidden":
        return "unknown field"
    message = detail["msg"].removeprefix("Value error, ")
    return message[0].lower() + message[1:]


def _invalid(errors: list[dict[str, str]], place: str) -> InvalidRequestError:
    first = errors[0]
    return InvalidRequestError(f"{first[place] or 'the body'}: {first['detail']}", errors=errors)
