"""The OpenAPI 3.1 document, made from the models that the service itself uses."""

import json
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from pydantic import BaseModel, TypeAdapter

from compliance import __version__
from compliance.api.http import problem_documents
from compliance.api.http.vessel_upload import MAX_PARTS, VESSEL_PART
from compliance.api.register.records import Certificate, Page, Submission
from compliance.api.routes import parameters as models
from compliance.api.routes.operations import OPERATIONS, Json, Operation
from compliance.api.service import Service
from compliance.engine.result import Result
from compliance.examples import example_text

_COMPONENTS = "#/components/schemas/"
_MODELS: dict[str, Any] = {
    "Result": Result,
    "Problem": problem_documents.Problem,
    "Submission": Submission,
    "SubmissionContents": models.SubmissionContents,
    "Certificate": Certificate,
    "IssueRequest": models.IssueRequest,
    "RevocationRequest": models.RevocationRequest,
    "PackSummary": models.PackSummary,
    "Verification": models.Verification,
    "Health": models.Health,
}
_REFUSALS = {
    400: "The body is malformed or cut short",
    401: "The token is absent, unknown or revoked",
    403: "The token is not a certifier's",
    404: "There is no such record, or it is another organisation's",
    408: "The body took too long to arrive",
    409: "It is not a pass, needs acknowledging, or its certificate was revoked; see `code`",
    413: "The body is over its limit",
    422: "The vessel or a parameter is unusable, or the time limit was reached; see `code`",
    429: "Too many requests; see Retry-After",
    503: "The register is unavailable or the service is too busy; it is safe to try again",
}


@lru_cache(maxsize=1)
def openapi_document(service: Service) -> Json:
    settings, paths = service.settings, dict[str, Json]()
    for operation in OPERATIONS:
        described = _describe(operation, settings.private)
        paths.setdefault(operation.path, {})[operation.method] = described
    description = (
        "Checks boats against stability and scantling rules, and keeps a register of certificates."
        f" A vessel sent alone may be {settings.max_body:,} bytes, and a multipart request"
        f" {settings.max_upload:,} bytes in {MAX_PARTS} parts. An assessment or a PDF may take"
        f" {settings.time_limit} s. Every response has an X-Request-ID header."
    )
    return {
        "openapi": "3.1.0",
        "info": {"title": "Keelcheck", "version": __version__, "description": description},
        "paths": paths,
        "components": {
            "schemas": _vessel_schemas(service.vessel_schema) | _model_schemas(),
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def _ref(schema: str | Json) -> Json:
    return {"$ref": _COMPONENTS + schema} if isinstance(schema, str) else schema


def _vessel_schemas(schema: Json) -> Json:
    """Its parts are prefixed, since a result has some of the same names."""
    vessel = json.loads(json.dumps(schema).replace('"#/$defs/', f'"{_COMPONENTS}Vessel'))
    parts = {f"Vessel{name}": part for name, part in vessel.pop("$defs", {}).items()}
    vessel.pop("$schema", None)
    return {"Vessel": vessel, **parts}


def _model_schemas() -> Json:
    _, definitions = TypeAdapter.json_schemas(
        [(name, "validation", TypeAdapter(model)) for name, model in _MODELS.items()],
        ref_template=_COMPONENTS + "{model}",
    )
    schemas: Json = definitions["$defs"]
    summary, contents = schemas["Submission"], schemas.pop("SubmissionContents")
    schemas["SubmissionInFull"] = contents | {
        "title": "SubmissionInFull",
        "properties": summary["properties"] | contents["properties"],
        "required": summary["required"] + contents["required"],
    }
    schemas["PackSummaries"] = {"type": "array", "items": _ref("PackSummary")}
    for item in ("Submission", "Certificate"):
        page: Json = TypeAdapter(Page[Any]).json_schema() | {"title": f"{item}Page"}
        page["properties"]["items"]["items"] = _ref(item)
        schemas[f"{item}Page"] = page
    return schemas


def _describe(operation: Operation, is_private: bool) -> Json:
    access = operation.access
    needs_token = access in ("token", "certifier") or (access != "anyone" and is_private)
    refusals = {*operation.refusals, 429, 503}
    if needs_token:
        refusals |= {401, 403} if access == "certifier" else {401}
    responses = {
        status: _response(_REFUSALS[status], {problem_documents.MEDIA_TYPE: "Problem"})
        for status in refusals
    }
    for status, (description, content) in operation.answers.items():
        responses[status] = _response(description, content)
        if operation.links and status < 300:
            responses[status]["links"] = {
                target: {"operationId": target, "parameters": {name: f"$response.body#/{member}"}}
                for target, (name, member) in operation.links.items()
            }
    described = {
        "operationId": operation.id,
        "summary": operation.summary,
        "security": [{"token": []}] if needs_token else [],
        "parameters": list(_parameters(operation)),
        "responses": {str(status): responses[status] for status in sorted(responses)},
    }
    if access == "certifier":
        described["description"] = "Needs a certifier's token."
    if operation.body:
        described["requestBody"] = _request_body(operation.body)
    return described


def _response(description: str, content: Mapping[str, str | Json]) -> Json:
    media = {kind: {"schema": _ref(schema)} if schema else {} for kind, schema in content.items()}
    return {"description": description, "content": media}


def _parameters(operation: Operation) -> Iterator[Json]:
    for name in re.findall(r"{(\w+)}", operation.path):
        yield {"name": name, "in": "path", "required": True, "schema": {"type": "string"}}
    fields = operation.query.model_json_schema()["properties"] if operation.query else {}
    for name, schema in fields.items():
        # A parameter that is left out is absent, not null.
        given = schema["anyOf"][0] if "anyOf" in schema else schema
        yield {"name": name, "in": "query", "description": schema["description"], "schema": given}
    yield from operation.parameters


def _request_body(body: type[BaseModel] | str) -> Json:
    if not isinstance(body, str):
        return {"content": {"application/json": {"schema": _ref(body.__name__)}}}
    vessel = {"schema": _ref("Vessel"), "example": json.loads(example_text("motor-cruiser"))}
    form = {
        "type": "object",
        "required": [VESSEL_PART],
        "properties": {VESSEL_PART: _ref("Vessel")},
        "additionalProperties": {
            "description": "A table or hull that the vessel names, under that field or file name",
            "type": "string",
            "contentMediaType": "application/octet-stream",
        },
    }
    return {
        "required": True,
        "description": "The schema gives the plain form. Keys and choices in any letter case,"
        " and numbers written as text, are read too.",
        "content": {
            "application/json": vessel,
            "application/yaml": {"schema": _ref("Vessel")},
            "multipart/form-data": {"schema": form},
        },
    }
