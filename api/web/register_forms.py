"""What the register's forms do. Each leads back to its submission, and says what happened."""

import json
from collections.abc import Callable
from typing import Any

from flask import Response, flash, g, redirect, request, url_for
from flask.typing import ResponseReturnValue

from compliance.api.http.problem_documents import as_refusal
from compliance.api.http.request_reading import validated
from compliance.api.http.vessel_upload import attachments_in, read_parts, read_upload
from compliance.api.refusals import NotFoundError, invalid_field
from compliance.api.routes import json_response
from compliance.api.service import current_service
from compliance.api.service.requests import IssueRequest, ReasonRequest, ReviewRequest
from compliance.api.web.register import routes, submission
from compliance.api.web.security import required_viewer, signed_in
from compliance.errors import KeelcheckError

_JUSTIFICATION = "justification-"
_SAID = {
    "comment": "Your comment was added.",
    "answer": "Your answer was sent.",
    "changes_requested": "The builder is asked for changes.",
    "approval": "You approved the submission. It waits for its signatory.",
    "refusal": "The submission is refused.",
}


def _then_back(submission_id: str, act: Callable[[], str]) -> ResponseReturnValue:
    try:
        flash(act())
    except KeelcheckError as error:
        refusal = as_refusal(error)
        return submission(submission_id, refusal), refusal.status
    return redirect(url_for(".submission", submission_id=submission_id), 303)


def _typed(name: str) -> str:
    return request.form.get(name, "").replace("\r\n", "\n").strip()


def _justifications() -> dict[str, str]:
    names = [name for name in request.form if name.startswith(_JUSTIFICATION) and _typed(name)]
    return {name.removeprefix(_JUSTIFICATION): _typed(name) for name in names}


def _about() -> dict[str, Any]:
    try:
        return dict(json.loads(_typed("about") or "{}"))
    except (ValueError, TypeError, RecursionError):
        raise invalid_field("/check", "choose one from the list") from None


@routes.post("/submissions")
def submit() -> Response:
    token, revises = signed_in(), request.args.get("revises") or None
    made, _ = current_service().submit(token, read_upload(), revises=revises)
    return json_response({"url": url_for(".submission", submission_id=made.id)})


@routes.post("/submissions/<submission_id>/attachments")
def attach(submission_id: str) -> ResponseReturnValue:
    register = current_service().register
    found = register.submissions.get(required_viewer(), submission_id)
    parts = read_parts()
    fields = {part.field: part.data for part in parts if part.filename is None}
    g.given_csrf_token = fields.get("csrf_token", b"").decode(errors="replace")
    token = signed_in()

    def act() -> str:
        files = attachments_in([part for part in parts if part.filename])
        _, has_grown = register.attachments.add(token, found, files)
        return "The files were attached." if has_grown else "The case holds these files already."

    return _then_back(submission_id, act)


@routes.post("/submissions/<submission_id>/review")
def review(submission_id: str) -> ResponseReturnValue:
    case = current_service().case(signed_in(), submission_id)

    def act() -> str:
        said = {"kind": _typed("kind") or "comment", "text": _typed("text"), **_about()}
        body = json.dumps(said | {"justifications": _justifications()})
        return _SAID[case.add_to_review(validated(ReviewRequest, body))[0].kind]

    return _then_back(submission_id, act)


@routes.post("/submissions/<submission_id>/certificate")
def issue(submission_id: str) -> ResponseReturnValue:
    token = signed_in()

    def act() -> str:
        asked = {"acknowledge": "acknowledge" in request.form, "justifications": _justifications()}
        named = {name: _typed(name) or None for name in ("signatory", "supersedes")}
        body = validated(IssueRequest, json.dumps(asked | named))
        certificate, _ = current_service().issue(token, submission_id, body)
        return f"Certificate {certificate.number} is issued."

    return _then_back(submission_id, act)


@routes.post("/certificates/<number>/<change>")
def change_standing(number: str, change: str) -> ResponseReturnValue:
    token, issued = signed_in(), current_service().register.certificates
    certificate = issued.get(token, number)
    successor = issued.get(token, _typed("by")) if change == "supersession" else None

    def act() -> str:
        reason = validated(ReasonRequest, json.dumps({"reason": _typed("reason")})).reason
        if successor:
            changed = issued.supersede(token, number, successor.number)
        elif change == "revocation":
            changed = issued.revoke(token, number, reason)
        elif change == "suspension":
            changed = issued.set_suspension(token, number, "suspended", reason)
        elif change == "reinstatement":
            changed = issued.set_suspension(token, number, "reinstated", reason)
        else:
            raise NotFoundError("there is no such change")
        return f"Certificate {number} is now {changed.standing}."

    return _then_back(certificate.submission, act)
