"""The register's pages, to read: lists, a submission, and its files."""

import json
from collections.abc import Iterator
from typing import TypeVar

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import ValidationError
from pydantic_core import from_json, to_json

from compliance.api.refusals import Refusal, invalid_parameter
from compliance.api.register.cases.attachments import MOST_ATTACHMENTS, MOST_BYTES
from compliance.api.register.records import CertificateFilter, ListFilter, SubmissionFilter
from compliance.api.routes import download_response, json_response, pdf_response
from compliance.api.service import current_service
from compliance.api.web.presentation import present
from compliance.api.web.security import signed_in
from compliance.engine.library import PackLibrary
from compliance.engine.result import Result
from compliance.reports.certificate.scope import conforming, in_lines, scope_of
from compliance.reports.wording.findings import by_rule

routes = Blueprint("register", __name__, url_prefix="/register")

Filter = TypeVar("Filter", bound=ListFilter)

_MOST_SUBJECTS = 12  # of one check, for each to be offered for comment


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
        return redirect(url_for(".submissions", waiting_for="certifier"), 303)
    stored = current_service().register.submissions
    return render_template(
        "pages/submissions.html",
        page=stored.page(token, wanted),
        wanted=wanted,
        is_awaited=stored.page(token, SubmissionFilter(waiting_for=token.role, limit=1)).items,
    )


@routes.get("/certificates")
def certificates() -> str:
    page = current_service().register.certificates.page(signed_in(), _filter(CertificateFilter))
    return render_template("pages/certificates.html", page=page)


@routes.get("/submissions/<submission_id>")
def submission(submission_id: str, refusal: Refusal | None = None) -> str:
    """After a refusal its forms keep what was typed."""
    token, service = signed_in(), current_service()
    case, register = service.case(token, submission_id), service.register
    found, result = case.submission, case.result
    certificate = register.certificates.get(token, found.certificate) if found.certificate else None
    scope = certificate.scope if certificate else scope_of(result)
    return render_template(
        "pages/submission.html",
        case=case,
        submission=found,
        refusal=refusal,
        typed={} if refusal is None or request.mimetype.startswith("multi") else request.form,
        settings=service.settings,
        changes=service.changes(token, found),
        revisions=register.submissions.page(token, SubmissionFilter(revises=found.id)).items,
        certificate=certificate,
        scope=scope,
        scope_lines=in_lines(scope),
        is_certifiable=case.is_open_pass and conforming(result),
        may_supersede=register.certificates.supersedable(found),
        topics=list(_topics(result)),
        titles={c["id"]: c["title"] for each in result["assessments"] for c in each["checks"]},
        limits=(MOST_ATTACHMENTS, MOST_BYTES // 10**6, service.settings.max_upload / 10**6),
    )


def _topics(result: Result) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """By pack, what a comment can be about: a form's value, and its label."""
    for each in result["assessments"]:
        options = []
        for rows in by_rule([c for c in each["checks"] if c["status"] != "not_applicable"]):
            subjects = [row["subject"] for row in rows]
            for subject in subjects if len(rows) <= _MOST_SUBJECTS else [None]:
                about = {"pack": each["pack"], "check": rows[0]["id"], "subject": subject}
                options.append(
                    (json.dumps(about), rows[0]["title"] + f" ({subject})" * bool(subject))
                )
        yield each["pack"], options


@routes.get("/submissions/<submission_id>/result")
def stored_result(submission_id: str) -> Response:
    service = current_service()
    stored = service.register.submissions
    result = stored.document(stored.get(signed_in(), submission_id), "result")
    if len(result) < 1_000_000:
        return json_response(presented(service.library, result))
    return json_response(service.calculate(presented, result))


def presented(library: PackLibrary, result: bytes) -> bytes:
    return to_json(present(from_json(result), library))


@routes.get("/submissions/<submission_id>/vessel.json")
def stored_vessel(submission_id: str) -> Response:
    stored = current_service().register.submissions
    return json_response(stored.document(stored.get(signed_in(), submission_id), "vessel"))


@routes.get("/submissions/<submission_id>/report.pdf")
def stored_report(submission_id: str) -> Response:
    service = current_service()
    stored = service.register.submissions
    found = stored.get(signed_in(), submission_id)
    pdf = service.report(stored.result(found), stored.vessel(found), "annex" in request.args)
    return pdf_response(pdf, f"report-{found.id}.pdf")


@routes.get("/submissions/<submission_id>/attachments/<attachment>")
def attachment(submission_id: str, attachment: str) -> Response:
    register = current_service().register
    found = register.submissions.get(signed_in(), submission_id)
    name, content = register.attachments.content(found, attachment)
    return download_response(content, name)


@routes.get("/certificates/<number>.pdf")
def certificate_pdf(number: str) -> Response:
    issued = current_service().register.certificates
    certificate = issued.get(signed_in(), number)
    return pdf_response(issued.pdf(certificate), f"{certificate.number}.pdf")
