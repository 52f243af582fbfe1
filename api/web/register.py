"""The register's pages: submissions, their review, and certificates."""

from typing import TypeVar

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import ValidationError

from compliance.api.http.vessel_upload import read_upload
from compliance.api.refusals import invalid_parameter
from compliance.api.register.records import CertificateFilter, ListFilter, SubmissionFilter
from compliance.api.routes import json_response, pdf_response
from compliance.api.service import current_service
from compliance.api.web.presentation import present
from compliance.api.web.security import signed_in

routes = Blueprint("register", __name__, url_prefix="/register")

Filter = TypeVar("Filter", bound=ListFilter)


def _filter(kind: type[Filter]) -> Filter:
    given = {
        name: text for name, text in request.args.items() if text and name in kind.model_fields
    }
    try:
        return kind.model_validate(given)
    except ValidationError as error:
        fault = error.errors()[0]
        raise invalid_parameter(str(fault["loc"][0]), fault["msg"]) from None


@routes.get("")
def submissions() -> ResponseReturnValue:
    token, wanted = signed_in(), _filter(SubmissionFilter)
    if token.is_certifier and not request.args:
        return redirect(url_for(".submissions", awaiting_certificate="true"), 303)
    page = current_service().register.submissions.page(token, wanted)
    return render_template("pages/submissions.html", page=page, wanted=wanted)


@routes.get("/certificates")
def certificates() -> str:
    page = current_service().register.certificates.page(signed_in(), _filter(CertificateFilter))
    return render_template("pages/certificates.html", page=page)


@routes.post("/submissions")
def submit() -> Response:
    token, revises = signed_in(), request.args.get("revises") or None
    made, _ = current_service().submit(token, read_upload(), revises=revises)
    return json_response({"url": url_for(".submission", submission_id=made.id)})


@routes.get("/submissions/<submission_id>")
def submission(submission_id: str) -> str:
    token, service = signed_in(), current_service()
    register = service.register
    found = register.submissions.get(token, submission_id)
    result = register.submissions.result(found)
    return render_template(
        "pages/submission.html",
        submission=found,
        result=result,
        to_review=service.to_acknowledge(result),
        changes=service.changes(token, found),
        revisions=register.submissions.page(token, SubmissionFilter(revises=found.id)).items,
        certificate=found.certificate and register.certificates.get(token, found.certificate),
    )


@routes.get("/submissions/<submission_id>/result")
def stored_result(submission_id: str) -> Response:
    service = current_service()
    stored = service.register.submissions
    result = stored.result(stored.get(signed_in(), submission_id))
    return json_response(present(result, service.library))


@routes.get("/submissions/<submission_id>/vessel.json")
def stored_vessel(submission_id: str) -> Response:
    stored = current_service().register.submissions
    return json_response(stored.vessel(stored.get(signed_in(), submission_id)))


@routes.get("/submissions/<submission_id>/report.pdf")
def stored_report(submission_id: str) -> Response:
    service = current_service()
    stored = service.register.submissions
    found = stored.get(signed_in(), submission_id)
    return pdf_response(service.report(stored.result(found)), f"report-{found.id}.pdf")


@routes.post("/submissions/<submission_id>/certificate")
def issue(submission_id: str) -> ResponseReturnValue:
    token = signed_in()
    current_service().issue(token, submission_id, acknowledge="acknowledge" in request.form)
    return redirect(url_for(".submission", submission_id=submission_id), 303)


@routes.get("/certificates/<number>.pdf")
def certificate_pdf(number: str) -> Response:
    issued = current_service().register.certificates
    certificate = issued.get(signed_in(), number)
    return pdf_response(issued.pdf(certificate), f"{certificate.number}.pdf")


@routes.post("/certificates/<number>/revocation")
def revoke(number: str) -> ResponseReturnValue:
    token, reason = signed_in(), request.form.get("reason", "").strip()
    certificate = current_service().register.certificates.revoke(token, number, reason)
    return redirect(url_for(".submission", submission_id=certificate.submission), 303)
