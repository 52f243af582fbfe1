"""Submitting a vessel, and reading what was submitted."""

import re
from dataclasses import asdict

from flask import Blueprint, Response, request, url_for

from compliance.api.http.request_reading import read_query
from compliance.api.http.vessel_upload import read_upload
from compliance.api.refusals import invalid_parameter
from compliance.api.register.records import Submission, SubmissionFilter, Token
from compliance.api.routes import bearer, json_response
from compliance.api.routes.parameters import IDEMPOTENCY_KEY, SubmissionContents, SubmissionQuery
from compliance.api.service import current_service

routes = Blueprint("submissions", __name__, url_prefix="/v1/submissions")


def _in_full(viewer: Token, submission: Submission, status: int) -> Response:
    service = current_service()
    submissions = service.register.submissions
    result = submissions.result(submission)
    contents: SubmissionContents = {
        "to_acknowledge": service.to_acknowledge(result),
        "changes": service.changes(viewer, submission),
        "files": submissions.files(submission),
        "vessel": submissions.vessel(submission),
        "result": result,
    }
    return json_response({**asdict(submission), **contents}, status)


@routes.post("")
def submit() -> Response:
    token, query = bearer(), read_query(SubmissionQuery)
    key = request.headers.get("Idempotency-Key")
    if key is not None and not re.fullmatch(IDEMPOTENCY_KEY, key):
        raise invalid_parameter("Idempotency-Key", "expected 1 to 200 visible ASCII characters")
    submission, is_new = current_service().submit(
        token, read_upload(), query.category, query.revises, key, query.advice
    )
    response = _in_full(token, submission, 201)
    response.location = url_for(".show", id=submission.id)
    if not is_new:
        response.headers["Idempotent-Replayed"] = "true"
    return response


@routes.get("")
def index() -> Response:
    submissions = current_service().register.submissions
    return json_response(submissions.page(bearer(), read_query(SubmissionFilter)))


@routes.get("/<id>")
def show(id: str) -> Response:
    token = bearer()
    return _in_full(token, current_service().register.submissions.get(token, id), 200)


@routes.get("/<id>/file")
def file(id: str) -> Response:
    """The name is a parameter since it may hold slashes and dots, which proxies tidy in a path."""
    submissions = current_service().register.submissions
    content = submissions.file(submissions.get(bearer(), id), request.args.get("name", ""))
    download = {"Content-Disposition": "attachment"}
    return Response(content, headers=download, mimetype="application/octet-stream")
