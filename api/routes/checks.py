"""The open routes, which store nothing."""

from flask import Response, current_app, request

from compliance import __version__
from compliance.api.background import tasks
from compliance.api.background.tasks import Asked
from compliance.api.http import metrics
from compliance.api.http.vessel_upload import read_upload
from compliance.api.refusals import NotFoundError
from compliance.api.routes import PDF, json_response, pdf_response
from compliance.api.routes.described import Routes, text_parameter
from compliance.api.routes.messages import CheckQuery, Health, PackSummary, ReportQuery
from compliance.api.service import current_service
from compliance.engine.library import UnknownPackError
from compliance.engine.packs.describe import describe_pack, summarise_pack
from compliance.engine.result import Result

routes = Routes("checks")


@routes.serve(
    "POST /v1/checks",
    "anyone unless private",
    ("The result, whatever its verdict", Result),
    body="vessel",
)
def check(query: CheckQuery) -> Response:
    """Assess a vessel, and store nothing."""
    asked = Asked(query.category, query.advice, query.detail)
    return json_response(current_service().assess(tasks.check_as_json, read_upload(), asked))


@routes.serve(
    "POST /v1/reports", "anyone unless private", ("The assessment report", PDF), body="vessel"
)
def report(query: ReportQuery) -> Response:
    """Assess a vessel, and give the report as PDF."""
    pdf = current_service().report_on(
        read_upload(), Asked(query.category, query.advice), query.annex
    )
    return pdf_response(pdf, "assessment.pdf")


@routes.serve(
    "GET /v1/rules",
    "anyone",
    ("Every edition of every pack", "PackSummaries"),
    links={"getPack": ("pack", "0/pack")},
)
def list_packs() -> Response:
    """List the rule packs."""
    return json_response(list(map(summarise_pack, current_service().library.packs())))


@routes.serve(
    "GET /v1/rules/{pack}",
    "anyone",
    ("The pack", PackSummary),
    parameters=[text_parameter("edition", "query", "The edition, where there are several")],
)
def get_pack(pack: str) -> Response:
    """Describe a pack's checks, values and tables."""
    try:
        found = current_service().library.pack(pack[:80], request.args.get("edition"))
    except UnknownPackError as error:
        raise NotFoundError(str(error)) from None
    return json_response(describe_pack(found))


@routes.serve("GET /v1/schema", "anyone", ("The schema", dict))
def get_schema() -> Response:
    """Get the vessel's JSON Schema."""
    return json_response(current_service().vessel_schema)


@routes.serve("GET /openapi.json", "anyone", ("The document", dict))
def get_open_api() -> Response:
    """Get this document."""
    from compliance.api.routes.openapi import openapi_document

    return json_response(openapi_document(current_service()))


@routes.serve("GET /healthz", "anyone", ("They are", Health))
def get_health() -> Response:
    """See whether the service and its register are up."""
    current_service().register.ping()
    return json_response({"status": "ok", "version": __version__})


@routes.serve("GET /metrics", "anyone unless private", ("For Prometheus", metrics.MEDIA_TYPE))
def get_metrics() -> Response:
    """Get counts and timings, which name no record."""
    counts: metrics.Metrics = current_app.extensions["metrics"]
    return counts.response()
