"""The HTTP routes, and what they have in common."""

from flask import Response
from pydantic_core import to_json

PDF = "application/pdf"


def json_response(document: object, status: int = 200) -> Response:
    return Response(to_json(document), status, mimetype="application/json")


def pdf_response(pdf: bytes, filename: str) -> Response:
    response = Response(pdf, mimetype=PDF)
    response.headers.set("Content-Disposition", "inline", filename=filename)
    return response
