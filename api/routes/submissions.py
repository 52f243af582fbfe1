"""Submitting a vessel, and reading what was submitted."""

import re
from dataclasses import asdict
from pathlib import PureWindowsPath

from flask import Response, request, url_for

from compliance.api.http.vessel_upload import read_upload
from compliance.api.refusals import invalid_parameter
from compliance.api.register.records import SubmissionFilter, Token
from compliance.api.routes import BYTES, download_response, json_response
from compliance.api.routes.described import Routes, text_parameter
from compliance.api.routes.messages import SubmissionContents, SubmissionQuery
from compliance.api.service import current_service

routes = Routes("submissions")

_IDEMPOTENCY_KEY = r"^[!-~]{1,200}$"
_RETRY = "A retry with the same key and request gives the same submission"


def _in_full(viewer: Token, submission_id: str, status: int) -> Response:
    service = current_service()
    case, register = service.case(viewer, submission_id), service.register
    submission = case.submission
    obstacle = None if submission.certificate else case.obstacle
    contents: SubmissionContents = {
        "to_acknowledge": case.points,
        "cautions": case.cautions,
        "obstacle": {"code": obstacle.code, "message": str(obstacle)} if obstacle else None,
        "may_supersede": register.certificates.supersedable(submission),
        "changes": service.changes(viewer, submission),
        "files": register.submissions.files(submission),
        "attachments": case.attachments,
        "review": case.review,
        "vessel": register.submissions.vessel(submission),
        "result": case.result,
    }
    return json_response({**asdict(submission), **contents}, status)


@routes.serve(
    "POST /v1/submissions",
    "token",
    {201: ("The submission, whatever its verdict", "SubmissionInFull")},
    body="vessel",
    parameters=[text_parameter("Idempotency-Key", "header", _RETRY, pattern=_IDEMPOTENCY_KEY)],
    links=dict.fromkeys(
        ("getSubmission", "attach", "addToReview", "issueCertificate"), ("id", "id")
    ),
)
def submit(token: Token, query: SubmissionQuery) -> Response:
    """Assess a vessel, and store it with its result and any attachments."""
    key = request.headers.get("Idempotency-Key")
    if key is not None and not re.fullmatch(_IDEMPOTENCY_KEY, key):
        raise invalid_parameter("Idempotency-Key", "expected 1 to 200 visible ASCII characters")
    submission, is_new = current_service().submit(
        token, read_upload(), query.category, query.revises, key, query.advice
    )
    response = _in_full(token, submission.id, 201)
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
    return _in_full(token, id, 200)


# The name is a parameter since it may hold slashes and dots, which proxies tidy in a path.
@routes.serve(
    "GET /v1/submissions/{id}/file",
    "token",
    ("The file as it was sent", BYTES),
    parameters=[text_parameter("name", "query", "Its name in `files`") | {"required": True}],
)
def get_submission_file(token: Token, id: str) -> Response:
    """Get a table or hull that came with a submission."""
    submissions, name = current_service().register.submissions, request.args.get("name", "")
    content = submissions.file(submissions.get(token, id), name)
    return download_response(content, PureWindowsPath(name).name)
