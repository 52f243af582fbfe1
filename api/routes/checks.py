"""The open routes, which store nothing."""

from flask import Blueprint, Response, request

from compliance import __version__
from compliance.api.http.request_reading import read_query
from compliance.api.http.vessel_upload import read_upload
from compliance.api.refusals import NotFoundError
from compliance.api.routes import bearer, json_response, pdf_response
from compliance.api.routes.parameters import CheckQuery
from compliance.api.service import current_service
from compliance.engine.library import UnknownPackError
from compliance.engine.packs.describe import describe_pack, summarise_pack
from compliance.engine.result import Result

routes = Blueprint("checks", __name__)


def _assess() -> Result:
    service = current_service()
    if service.settings.private:
        bearer()
    query = read_query(CheckQuery)
    return service.check(read_upload(), query.category, query.advice)


@routes.post("/v1/checks")
def check() -> Response:
    return json_response(_assess())


@routes.post("/v1/reports")
def report() -> Response:
    return pdf_response(current_service().report(_assess()), "assessment.pdf")


@routes.get("/v1/rules")
def rules() -> Response:
    return json_response(list(map(summarise_pack, current_service().library.packs())))


@routes.get("/v1/rules/<pack>")
def rule_pack(pack: str) -> Response:
    try:
        found = current_service().library.pack(pack[:80], request.args.get("edition"))
    except UnknownPackError as error:
        raise NotFoundError(str(error)) from None
    return json_response(describe_pack(found))


@routes.get("/v1/schema")
def schema() -> Response:
    return json_response(current_service().vessel_schema)


@routes.get("/openapi.json")
def openapi() -> Response:
    from compliance.api.routes.openapi import openapi_document

    return json_response(openapi_document(current_service()))


@routes.get("/healthz")
def health() -> Response:
    current_service().register.ping()
    return json_response({"status": "ok", "version": __version__})
