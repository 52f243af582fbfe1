"""Reads a request's body and parameters, within limits."""

import contextlib
import time
from typing import TypeVar

from flask import Response, request
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from compliance.api.http.spooling import CHUNK, arrived_body
from compliance.api.refusals import InvalidRequestError, invalid_parameter
from compliance.errors import json_pointer, nearest_hint

Model = TypeVar("Model", bound=BaseModel)

MAX_SMALL_BODY = 500_000
_MOST_ERRORS = 20
_LINGER = 10  # seconds


def read_body(limit: int) -> bytes:
    with arrived_body(limit) as body:
        return body.read()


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
            while time.monotonic() < deadline and body.read(CHUNK):
                pass

    response.call_on_close(discard)
    return response


def read_query(model: type[Model]) -> Model:
    """A misspelt parameter is refused: ignoring `catgory=A` would answer another question."""
    for name, values in request.args.lists():
        if name not in model.model_fields:
            hint = nearest_hint(name[:80], model.model_fields)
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
    return validated(model, read_body(MAX_SMALL_BODY).strip() or b"{}")


def validated(model: type[Model], body: bytes | str) -> Model:
    try:
        return model.model_validate_json(body, strict=True)
    except ValidationError as error:
        faults = error.errors()[:_MOST_ERRORS]
        errors = [{"pointer": json_pointer(*e["loc"])[:200], "detail": _cause(e)} for e in faults]
        raise _invalid(errors, "pointer") from None


def _cause(detail: ErrorDetails) -> str:
    if detail["type"] == "extra_forbidden":
        return "unknown field"
    message = detail["msg"].removeprefix("Value error, ")
    return message[0].lower() + message[1:]


def _invalid(errors: list[dict[str, str]], place: str) -> InvalidRequestError:
    first = errors[0]
    return InvalidRequestError(f"{first[place] or 'the body'}: {first['detail']}", errors=errors)
