"""Submitting a vessel, and reading what was submitted."""

import re
from dataclasses import asdict

from flask import Response, request, url_for

from compliance.api.http.vessel_upload import read_upload
from compliance.api.refusals import invalid_parameter
from compliance.api.register.records import Submission, SubmissionFilter, Token
from compliance.api.routes import json_response
from compliance.api.routes.described import Routes, text_parameter
from compliance.api.routes.messages import SubmissionContents, SubmissionQuery
from compliance.api.service import current_service

routes = Routes("submissions")

_IDEMPOTENCY_KEY = r"^[!-~]{1,200}$"
_RETRY = "A retry with the same key and request gives the same submission"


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


@routes.serve(
    "POST /v1/submissions",
    "token",
    {201: ("The submission, whatever its verdict", "SubmissionInFull")},
    body="vessel",
    parameters=[text_parameter("Idempotency-Key", "header", _RETRY, pattern=_IDEMPOTENCY_KEY)],
    links={"getSubmission": ("id", "id"), "issueCertificate": ("id", "id")},
)
def submit(token: Token, query: SubmissionQuery) -> Response:
    """Assess a vessel, and store it with its result."""
    key = request.headers.get("Idempotency-Key")
    if key is not None and not re.fullmatch(_IDEMPOTENCY_KEY, key):
        raise invalid_parameter("Idempotency-Key", "expected 1 to 200 visible ASCII characters")
    submission, is_new = current_service().submit(
        token, read_upload(), query.category, query.revises, key, query.advice
    )
    response = _in_full(token, submission, 201)
    response.location = url_for(".get_submission", id=submission.id)
    if not is_new:
        response.headers["Idempotent-Replayed"] = "true"
    return response


@routes.serve(
    "GET /v1/submissions",
    "token",
    ("A page of them", "SubmissionPage"),
    links={"getSubmission": ("id", "items/0/id")},
)
def list_submissions(token: Token, query: SubmissionFilter) -> Response:
    """List submissions, newest first."""
    return json_response(current_service().register.submissions.page(token, query))


@routes.serve("GET /v1/submissions/{id}", "token", ("The submission", "SubmissionInFull"))
def get_submission(token: Token, id: str) -> Response:
    """Get a submission, with its vessel, its result and what it changed."""
    return _in_full(token, current_service().register.submissions.get(token, id), 200)


# The name is a parameter since it may hold slashes and dots, which proxies tidy in a path.
@routes.serve(
    "GET /v1/submissions/{id}/file",
    "token",
    ("The file as it was sent", "application/octet-stream"),
    parameters=[text_parameter("name", "query", "Its name in `files`") | {"required": True}],
)
def get_submission_file(token: Token, id: str) -> Response:
    """Get a table or hull that came with a submission."""
    submissions = current_service().register.submissions
    content = submissions.file(submissions.get(token, id), request.args.get("name", ""))
    download = {"Content-Disposition": "attachment"}
    return Response(content, headers=download, mimetype="application/octet-stream")
