"""A submission's case file and its review."""

from flask import Response

from compliance.api.http.vessel_upload import read_attachments
from compliance.api.register.cases.reviews import ReviewEntry
from compliance.api.register.records import Token
from compliance.api.routes import BYTES, download_response, json_response
from compliance.api.routes.described import Routes
from compliance.api.routes.messages import CaseFile, Review
from compliance.api.service import current_service
from compliance.api.service.requests import ReviewRequest

routes = Routes("cases")


@routes.serve(
    "POST /v1/submissions/{id}/attachments",
    "token",
    {201: ("The whole case file", CaseFile), 200: ("It held these files already", CaseFile)},
    body="files",
    refusals=[409],
)
def attach(token: Token, id: str) -> Response:
    """Add drawings, test reports or photographs to a submission that is still open."""
    register = current_service().register
    submission = register.submissions.get(token, id)
    files, has_grown = register.attachments.add(token, submission, read_attachments())
    return json_response({"items": files}, 201 if has_grown else 200)


@routes.serve("GET /v1/submissions/{id}/attachments", "token", ("Oldest first", CaseFile))
def list_attachments(token: Token, id: str) -> Response:
    """List a submission's attachments."""
    register = current_service().register
    return json_response({"items": register.attachments.of(register.submissions.get(token, id))})


@routes.serve(
    "GET /v1/submissions/{id}/attachments/{attachment}",
    "token",
    ("The file as it was sent, as a download", BYTES),
)
def get_attachment(token: Token, id: str, attachment: str) -> Response:
    """Download an attachment."""
    register = current_service().register
    name, content = register.attachments.content(register.submissions.get(token, id), attachment)
    return download_response(content, name)


@routes.serve(
    "POST /v1/submissions/{id}/review",
    "token",
    {201: ("The new entry", ReviewEntry), 200: ("The last entry, sent again", ReviewEntry)},
    refusals=[403, 409],
)
def add_to_review(token: Token, id: str, body: ReviewRequest) -> Response:
    """Comment, ask for changes, approve or refuse; or, as the builder, answer."""
    entry, is_new = current_service().case(token, id).add_to_review(body)
    return json_response(entry, 201 if is_new else 200)


@routes.serve("GET /v1/submissions/{id}/review", "token", ("Its entries", Review))
def get_review(token: Token, id: str) -> Response:
    """Get what each side has said about a submission."""
    register = current_service().register
    return json_response({"items": register.reviews.of(register.submissions.get(token, id))})
