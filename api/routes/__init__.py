"""The HTTP routes, and what they have in common."""

import re
from urllib.parse import quote

from flask import Response
from pydantic_core import to_json

PDF, BYTES = "application/pdf", "application/octet-stream"


def json_response(document: object, status: int = 200) -> Response:
    """Bytes are JSON already."""
    body = document if isinstance(document, bytes) else to_json(document)
    return Response(body, status, mimetype="application/json")


def download_response(content: bytes, filename: str) -> Response:
    """Whatever the file is, a browser saves it and never shows or runs it."""
    plain = re.sub(r"[^\w .,()+-]", "_", filename, flags=re.ASCII)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(filename, safe='')}"
    return Response(content, headers={"Content-Disposition": disposition}, mimetype=BYTES)


def pdf_response(pdf: bytes, filename: str) -> Response:
    response = Response(pdf, mimetype=PDF)
    response.headers.set("Content-Disposition", "inline", filename=filename)
    return response
