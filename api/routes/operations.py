"""Each route as the OpenAPI document describes it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import BaseModel

from compliance.api.register.records import CertificateFilter, SubmissionFilter
from compliance.api.routes.parameters import (
    IDEMPOTENCY_KEY,
    CheckQuery,
    IssueRequest,
    RevocationRequest,
    SubmissionQuery,
)

Access = Literal["anyone", "anyone unless private", "token", "certifier"]
Json = dict[str, Any]


@dataclass(frozen=True)
class Operation:
    """`answers` is by status: a description, and a component's name or a schema by media type."""

    method: str
    path: str
    id: str
    summary: str
    access: Access
    answers: Mapping[int, tuple[str, Mapping[str, str | Json]]]
    refusals: tuple[int, ...] = ()
    query: type[BaseModel] | None = None
    body: type[BaseModel] | Literal["vessel"] | None = None
    parameters: list[Json] = field(default_factory=list)
    links: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # parameter, member


def _json(schema: str | Json) -> dict[str, str | Json]:
    return {"application/json": schema}


def _parameter(name: str, place: str, description: str, **schema: str) -> Json:
    schema = {"type": "string", **schema}
    return {"name": name, "in": place, "description": description, "schema": schema}


_PDF: dict[str, Json] = {"application/pdf": {}}
_OBJECT = _json({"type": "object"})
_WITH_BODY = (400, 408, 413, 422)
_BY_NUMBER = ("number", "number")

OPERATIONS = (
    Operation(
        "post",
        "/v1/checks",
        "check",
        "Assess a vessel, and store nothing",
        "anyone unless private",
        {200: ("The result, whatever its verdict", _json("Result"))},
        _WITH_BODY,
        CheckQuery,
        "vessel",
    ),
    Operation(
        "post",
        "/v1/reports",
        "report",
        "Assess a vessel, and give the report as PDF",
        "anyone unless private",
        {200: ("The assessment report", _PDF)},
        _WITH_BODY,
        CheckQuery,
        "vessel",
    ),
    Operation(
        "get",
        "/v1/rules",
        "listPacks",
        "List the rule packs",
        "anyone",
        {200: ("Every edition of every pack", _json("PackSummaries"))},
        links={"getPack": ("pack", "0/pack")},
    ),
    Operation(
        "get",
        "/v1/rules/{pack}",
        "getPack",
        "Describe a pack's checks, values and tables",
        "anyone",
        {200: ("The pack", _json("PackSummary"))},
        (404,),
        parameters=[_parameter("edition", "query", "The edition, where there are several")],
    ),
    Operation(
        "get",
        "/v1/schema",
        "getSchema",
        "Get the vessel's JSON Schema",
        "anyone",
        {200: ("The schema", _OBJECT)},
    ),
    Operation(
        "post",
        "/v1/submissions",
        "submit",
        "Assess a vessel, and store it with its result",
        "token",
        {201: ("The submission, whatever its verdict", _json("SubmissionInFull"))},
        _WITH_BODY,
        SubmissionQuery,
        "vessel",
        [
            _parameter(
                "Idempotency-Key",
                "header",
                "A retry with the same key and request gives the same submission",
                pattern=IDEMPOTENCY_KEY,
            )
        ],
        {"getSubmission": ("id", "id"), "issueCertificate": ("id", "id")},
    ),
    Operation(
        "get",
        "/v1/submissions",
        "listSubmissions",
        "List submissions, newest first",
        "token",
        {200: ("A page of them", _json("SubmissionPage"))},
        (422,),
        SubmissionFilter,
        links={"getSubmission": ("id", "items/0/id")},
    ),
    Operation(
        "get",
        "/v1/submissions/{id}",
        "getSubmission",
        "Get a submission, with its vessel, its result and what it changed",
        "token",
        {200: ("The submission", _json("SubmissionInFull"))},
        (404,),
    ),
    Operation(
        "get",
        "/v1/submissions/{id}/file",
        "getSubmissionFile",
        "Get a table or hull that came with a submission",
        "token",
        {200: ("The file as it was sent", {"application/octet-stream": {}})},
        (404,),
        parameters=[_parameter("name", "query", "Its name in `files`") | {"required": True}],
    ),
    Operation(
        "post",
        "/v1/submissions/{id}/certificate",
        "issueCertificate",
        "Issue the certificate of a stored pass",
        "certifier",
        {
            201: ("The new certificate", _json("Certificate")),
            200: ("The certificate that it already has", _json("Certificate")),
        },
        (*_WITH_BODY, 404, 409),
        body=IssueRequest,
        links={
            "getCertificate": _BY_NUMBER,
            "getCertificatePdf": _BY_NUMBER,
            "revokeCertificate": _BY_NUMBER,
            "verify": ("code", "code"),
        },
    ),
    Operation(
        "get",
        "/v1/certificates",
        "listCertificates",
        "List certificates, newest first",
        "token",
        {200: ("A page of them", _json("CertificatePage"))},
        (422,),
        CertificateFilter,
        links={"getCertificate": ("number", "items/0/number")},
    ),
    Operation(
        "get",
        "/v1/certificates/{number}",
        "getCertificate",
        "Get a certificate's record",
        "token",
        {200: ("The certificate", _json("Certificate"))},
        (404,),
    ),
    Operation(
        "get",
        "/v1/certificates/{number}.pdf",
        "getCertificatePdf",
        "Get a certificate's signed PDF",
        "token",
        {200: ("The bytes that were issued", _PDF)},
        (404,),
    ),
    Operation(
        "post",
        "/v1/certificates/{number}/revocation",
        "revokeCertificate",
        "Revoke a certificate, for good",
        "certifier",
        {200: ("The certificate, now revoked", _json("Certificate"))},
        (*_WITH_BODY, 404),
        body=RevocationRequest,
    ),
    Operation(
        "get",
        "/v1/signers.pem",
        "getSigners",
        "Get the public certificate of every key that this register has used",
        "anyone",
        {200: ("For `keelcheck verify --trust`", {"application/x-pem-file": {}})},
    ),
    Operation(
        "get",
        "/verify/{code}",
        "verify",
        "See whether a certificate is valid or revoked",
        "anyone",
        {
            200: ("A page, or JSON if asked for", {"text/html": {}, **_json("Verification")}),
            404: (
                "No certificate has this code",
                {"text/html": {}, "application/problem+json": "Problem"},
            ),
        },
    ),
    Operation(
        "get",
        "/openapi.json",
        "getOpenApi",
        "Get this document",
        "anyone",
        {200: ("The document", _OBJECT)},
    ),
    Operation(
        "get",
        "/healthz",
        "getHealth",
        "See whether the service and its register are up",
        "anyone",
        {200: ("They are", _json("Health"))},
    ),
)
