"""Issuing, reading, revoking and verifying certificates."""

import secrets
from typing import Any

from flask import Response, render_template, request, url_for

from compliance.api.http.request_reading import read_json
from compliance.api.refusals import NotFoundError
from compliance.api.register.certificates import require_pass
from compliance.api.register.records import Certificate, CertificateFilter, Token
from compliance.api.routes import PDF, json_response, pdf_response
from compliance.api.routes.described import Routes
from compliance.api.routes.messages import Verification
from compliance.api.service import current_service
from compliance.api.service.requests import (
    IssueRequest,
    ReasonRequest,
    RevocationRequest,
    SupersessionRequest,
)
from compliance.reports.certificate.scope import in_lines
from compliance.reports.certificate.statement import long_date
from compliance.reports.wording.printable import printable

routes = Routes("certificates")

_PAGE_POLICY = "default-src 'none'; style-src 'nonce-{}'; img-src 'self'; frame-ancestors 'none'"


@routes.serve(
    "POST /v1/submissions/{id}/certificate",
    "certifier",
    {
        201: ("The new certificate", Certificate),
        200: ("The certificate that it already has", Certificate),
    },
    body=IssueRequest,
    refusals=[409],
    links=dict.fromkeys(
        ("getCertificate", "getCertificatePdf", "suspendCertificate", "revokeCertificate"),
        ("number", "number"),
    )
    | {"verify": ("code", "code")},
)
def issue_certificate(token: Token, id: str) -> Response:
    """Issue the certificate of a stored pass."""
    service = current_service()
    require_pass(service.register.submissions.get(token, id).verdict)  # whatever the body claims
    certificate, is_new = service.issue(token, id, read_json(IssueRequest))
    response = json_response(certificate, 201 if is_new else 200)
    response.location = url_for(".get_certificate", number=certificate.number)
    return response


@routes.serve(
    "GET /v1/certificates",
    "token",
    ("A page of them", "CertificatePage"),
    links={"getCertificate": ("number", "items/0/number")},
)
def list_certificates(token: Token, query: CertificateFilter) -> Response:
    """List certificates, newest first."""
    return json_response(current_service().register.certificates.page(token, query))


@routes.serve("GET /v1/certificates/{number}", "token", ("The certificate", Certificate))
def get_certificate(token: Token, number: str) -> Response:
    """Get a certificate's record."""
    return json_response(current_service().register.certificates.get(token, number))


@routes.serve("GET /v1/certificates/{number}.pdf", "token", ("The bytes that were issued", PDF))
def get_certificate_pdf(token: Token, number: str) -> Response:
    """Get a certificate's signed PDF."""
    certificates = current_service().register.certificates
    certificate = certificates.get(token, number)
    return pdf_response(certificates.pdf(certificate), f"{certificate.number}.pdf")


@routes.serve(
    "POST /v1/certificates/{number}/revocation",
    "certifier",
    ("The certificate, now revoked", Certificate),
)
def revoke_certificate(token: Token, number: str, body: RevocationRequest) -> Response:
    """Revoke a certificate, for good."""
    return json_response(current_service().register.certificates.revoke(token, number, body.reason))


@routes.serve(
    "POST /v1/certificates/{number}/suspension",
    "certifier",
    ("The certificate, now suspended", Certificate),
    refusals=[409],
    links={"reinstateCertificate": ("number", "number")},
)
def suspend_certificate(token: Token, number: str, body: ReasonRequest) -> Response:
    """Suspend a certificate, until it is reinstated."""
    certificates = current_service().register.certificates
    return json_response(certificates.set_suspension(token, number, "suspended", body.reason))


@routes.serve(
    "POST /v1/certificates/{number}/reinstatement",
    "certifier",
    ("The certificate, valid again", Certificate),
    refusals=[409],
)
def reinstate_certificate(token: Token, number: str, body: ReasonRequest) -> Response:
    """End a certificate's suspension."""
    certificates = current_service().register.certificates
    return json_response(certificates.set_suspension(token, number, "reinstated", body.reason))


@routes.serve(
    "POST /v1/certificates/{number}/supersession",
    "certifier",
    ("The certificate, now superseded", Certificate),
    refusals=[409],
)
def supersede_certificate(token: Token, number: str, body: SupersessionRequest) -> Response:
    """Have a later revision's certificate replace this one, for good."""
    return json_response(current_service().register.certificates.supersede(token, number, body.by))


@routes.serve(
    "GET /v1/signers.pem", "anyone", ("For `keelcheck verify --trust`", "application/x-pem-file")
)
def get_signers() -> Response:
    """Get the public certificate of every key that this register has used."""
    pem = current_service().register.certificates.signers_pem()
    return Response(pem, mimetype="application/x-pem-file")


@routes.serve(
    "GET /verify/{code}",
    "anyone",
    {
        200: ("A page, or JSON if asked for", "text/html", Verification),
        404: ("No certificate has this code", "text/html", "Problem"),
    },
)
def verify(code: str) -> Response:
    """See whether a certificate stands, and what it covers."""
    service = current_service()
    certificate = service.register.certificates.with_code(code)
    public = _public_part(certificate) if certificate else None
    if request.accept_mimetypes.best_match(["text/html", "application/json"]) == "application/json":
        if public is None:
            raise NotFoundError("no certificate has this code")
        return json_response(public)
    nonce = secrets.token_hex(16)
    page = render_template(
        "verify.html",
        certificate=public,
        issuer=service.settings.issuer_name,
        scope_lines=in_lines(public["scope"]) if public else {},
        nonce=nonce,
        long_date=long_date,
        printable=printable,
    )
    headers = {"Content-Security-Policy": _PAGE_POLICY.format(nonce), "X-Robots-Tag": "noindex"}
    return Response(page, 200 if public else 404, headers)


def _public_part(certificate: Certificate) -> dict[str, Any]:
    return {name: getattr(certificate, name) for name in Verification.__annotations__}
