"""The HTTP routes, and what they have in common."""

from flask import Response, g, request
from pydantic_core import to_json

from compliance.api.refusals import UnauthenticatedError
from compliance.api.register.records import Token
from compliance.api.service import current_service


def bearer() -> Token:
    scheme, _, text = request.headers.get("Authorization", "").strip().partition(" ")
    if scheme.lower() != "bearer" or not text:
        raise UnauthenticatedError("send a token as `Authorization: Bearer TOKEN`")
    token = current_service().register.tokens.authenticate(text)
    if token is None:
        raise UnauthenticatedError("the token is unknown or was revoked")
    g.token_id = token.id
    return token


def json_response(document: object, status: int = 200) -> Response:
    return Response(to_json(document), status, mimetype="application/json")


def pdf_response(pdf: bytes, filename: str) -> Response:
    response = Response(pdf, mimetype="application/pdf")
    response.headers.set("Content-Disposition", "inline", filename=filename)
    return response
