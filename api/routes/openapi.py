"""The OpenAPI 3.1 document, made from the models that the service itself uses."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from flask import current_app
from pydantic import BaseModel, TypeAdapter

from compliance import __version__
from compliance.api.http import problem_documents
from compliance.api.http.vessel_upload import MAX_PARTS, VESSEL_PART
from compliance.api.register.cases.attachments import MOST_ATTACHMENTS, MOST_BYTES
from compliance.api.register.records import Page, Submission
from compliance.api.routes.described import Json, Operation, Routes
from compliance.api.routes.messages import SubmissionContents
from compliance.api.service import Service
from compliance.examples import example_text

_COMPONENTS = "#/components/schemas/"
_REFUSALS = {
    400: "The body is malformed or cut short",
    401: "The token is absent, unknown, expired or revoked",
    403: "The token is not a certifier's",
    404: "There is no such record, or it is another organisation's",
    408: "The body took too long to arrive",
    409: "The submission or the certificate is not in a state for this; see `code`",
    413: "The body is over its limit",
    422: "The vessel or a parameter is unusable, or a limit was reached; see `code`",
    429: "Too many requests; see Retry-After",
    503: "The register is unavailable, the service is too busy or the timestamp authority is down",
}


@lru_cache(maxsize=1)
def openapi_document(service: Service) -> Json:
    settings, paths = service.settings, dict[str, Json]()
    groups = [group for group in current_app.blueprints.values() if isinstance(group, Routes)]
    operations = [operation for group in groups for operation in group.operations]
    for operation in operations:
        described = _describe(operation, settings.private)
        paths.setdefault(operation.path, {})[operation.method] = described
    description = (
        "Checks boats against stability and scantling rules, and keeps a register of certificates."
        f" A vessel sent alone may be {settings.max_body:,} bytes, and a multipart request"
        f" {settings.max_upload:,} bytes in {MAX_PARTS} parts. An assessment or a PDF may take"
        f" {settings.time_limit} s. A submission may have {MOST_ATTACHMENTS} attachments, of"
        f" {MOST_BYTES:,} bytes in all. Every response has an X-Request-ID header."
    )
    return {
        "openapi": "3.1.0",
        "info": {"title": "Keelcheck", "version": __version__, "description": description},
        "paths": paths,
        "components": {
            "schemas": _vessel_schemas(service.vessel_schema) | _model_schemas(operations),
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def _ref(schema: type | str) -> Json:
    if schema is dict:
        return {"type": "object"}
    return {"$ref": _COMPONENTS + (schema if isinstance(schema, str) else schema.__name__)}


def _vessel_schemas(schema: Json) -> Json:
    """Its parts are prefixed, since a result has some of the same names."""
    vessel = json.loads(json.dumps(schema).replace('"#/$defs/', f'"{_COMPONENTS}Vessel'))
    parts = {f"Vessel{name}": part for name, part in vessel.pop("$defs", {}).items()}
    vessel.pop("$schema", None)
    return {"Vessel": vessel, **parts}


def _model_schemas(operations: list[Operation]) -> Json:
    named: list[Any] = [problem_documents.Problem, Submission, SubmissionContents]
    for operation in operations:
        named += [operation.body, *(kind for each in operation.answers.values() for kind in each)]
    models = dict.fromkeys(model for model in named if isinstance(model, type))
    _, definitions = TypeAdapter.json_schemas(
        [(model, "validation", TypeAdapter(model)) for model in models],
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
    access, needs_token = operation.access, operation.needs_token(is_private)
    implied = {
        (401,): needs_token,
        (403,): access == "certifier",
        (404,): "{" in operation.path,
        (422,): operation.query,
        (400, 408, 413, 422): operation.body,
        (*operation.refusals, 429, 503): True,
    }
    refusals = (status for statuses, applies in implied.items() if applies for status in statuses)
    responses = {status: _response(_REFUSALS[status], "Problem") for status in refusals}
    for status, answer in operation.answers.items():
        responses[status] = _response(*answer)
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


def _response(description: str, *kinds: type | str) -> Json:
    media: Json = {}
    for kind in kinds:
        if isinstance(kind, str) and "/" in kind:
            media[kind] = {}
        else:
            media_type = problem_documents.MEDIA_TYPE if kind == "Problem" else "application/json"
            media[media_type] = {"schema": _ref(kind)}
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
        is_required = any(field.is_required() for field in body.model_fields.values())
        return {"required": is_required, "content": {"application/json": {"schema": _ref(body)}}}
    file = {"type": "string", "format": "binary", "contentMediaType": "application/octet-stream"}
    if body == "files":
        files = {"type": "object", "properties": {"file": file}, "additionalProperties": file}
        return {"required": True, "content": {"multipart/form-data": {"schema": files}}}
    vessel = {"schema": _ref("Vessel"), "example": json.loads(example_text("motor-cruiser"))}
    form = {
        "type": "object",
        "required": [VESSEL_PART],
        "properties": {VESSEL_PART: _ref("Vessel")},
        "additionalProperties": {
            "description": "A table or hull that the vessel names, under that field or file name."
            " A submission keeps any other part as an attachment",
            **file,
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
