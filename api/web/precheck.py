"""The pre-check page, and what its scripts ask of the server. None of this is public API."""

import json

from flask import Blueprint, Response, render_template, request

from compliance.api.background.tasks import Asked
from compliance.api.http.problem_documents import problem_response
from compliance.api.http.request_reading import read_body
from compliance.api.http.vessel_upload import read_upload
from compliance.api.refusals import NotFoundError
from compliance.api.register.records import SubmissionFilter
from compliance.api.routes import json_response
from compliance.api.service import current_service
from compliance.api.web import jobs
from compliance.api.web.form import describe_form
from compliance.api.web.opening import open_vessel
from compliance.api.web.security import signed_in, viewer
from compliance.api.web.tables import json_as_text, read_table
from compliance.errors import InputError, KeelcheckError
from compliance.examples import example_names, example_text

routes = Blueprint("precheck", __name__)

_MOST_FAULTS = 200
_LONGEST_POINTER = 600


@routes.before_request
def _require_token_if_private() -> None:
    if current_service().settings.private:
        signed_in()


def refused(error: KeelcheckError) -> Response:
    """Half-typed input is the form's normal state, so its faults are an answer, not an error."""
    if isinstance(error, InputError):
        return json_response({"faults": [vars(fault) for fault in error.faults[:_MOST_FAULTS]]})
    return problem_response(error)


@routes.get("/")
def page() -> str:
    submissions, earlier, revised = current_service().register.submissions, [], None
    if token := viewer():
        earlier = submissions.page(token, SubmissionFilter(organisation=token.organisation)).items
        if "revise" in request.args:
            revised = submissions.get(token, request.args["revise"])
            if revised.organisation == token.organisation and revised not in earlier:
                earlier.append(revised)
    examples = {name: json.loads(example_text(name)) for name in example_names()}
    return render_template(
        "pages/precheck.html", examples=examples, earlier=earlier, revised=revised
    )


@routes.get("/page/form")
def form() -> Response:
    service = current_service()
    description = describe_form(service.vessel_schema, service.library, service.settings.max_upload)
    return json_response(description)


@routes.get("/page/examples/<name>")
def example(name: str) -> Response:
    if name not in example_names():
        raise NotFoundError("There is no such example.")
    return Response(example_text(name), mimetype="application/json")


@routes.post("/page/vessel")
def vessel() -> Response:
    return json_response(current_service().calculate(open_vessel, read_upload()))


@routes.post("/page/check")
def check() -> Response:
    is_narrow = request.args.get("narrow") == "true"
    return json_response(current_service().assess(jobs.check, read_upload(), is_narrow))


@routes.post("/page/advice")
def advice() -> Response:
    return json_response(current_service().check(read_upload(), advice=True)["advice"])


@routes.post("/page/report")
def report() -> Response:
    annex = request.args.get("annex") == "true"
    pdf = current_service().report_on(read_upload(), Asked(advice=True), annex=annex)
    return Response(pdf, mimetype="application/pdf")


@routes.post("/page/sheets")
def sheets() -> Response:
    pdf = current_service().render(jobs.print_sheets, read_upload(), request.args.getlist("test"))
    return Response(pdf, mimetype="application/pdf")


@routes.post("/page/table")
def table() -> Response:
    """The body is pasted text, or a file."""
    service = current_service()
    body = read_body(service.settings.max_body)
    given = body.decode(errors="replace") if request.mimetype == "text/plain" else body
    return json_response(service.calculate(read_table, given, _pointer()))


@routes.post("/page/table-text")
def table_as_text() -> Response:
    service = current_service()
    body = read_body(service.settings.max_body)
    return json_response({"text": service.calculate(json_as_text, body, _pointer())})


def _pointer() -> str:
    return request.args.get("pointer", "")[:_LONGEST_POINTER]
