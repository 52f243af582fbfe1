"""Issuing, reading, revoking and verifying certificates."""

import secrets

from flask import Blueprint, Response, render_template, request, url_for

from compliance.api.http.request_reading import read_json, read_query
from compliance.api.refusals import NotFoundError
from compliance.api.register.certificates import require_pass
from compliance.api.register.records import Certificate, CertificateFilter
from compliance.api.routes import bearer, json_response, pdf_response
from compliance.api.routes.parameters import IssueRequest, RevocationRequest, Verification
from compliance.api.service import current_service
from compliance.reports.certificate.statement import long_date
from compliance.reports.wording.printable import printable

routes = Blueprint("certificates", __name__)

_PAGE_POLICY = "default-src 'none'; style-src 'nonce-{}'; img-src 'self'; frame-ancestors 'none'"


@routes.post("/v1/submissions/<id>/certificate")
def issue(id: str) -> Response:
    service, token = current_service(), bearer()
    token.require_certifier()
    require_pass(service.register.submissions.get(token, id).verdict)  # whatever the body claims
    certificate, is_new = service.issue(token, id, read_json(IssueRequest).acknowledge)
    response = json_response(certificate, 201 if is_new else 200)
    response.location = url_for(".show", number=certificate.number)
    return response


@routes.get("/v1/certificates")
def index() -> Response:
    certificates = current_service().register.certificates
    return json_response(certificates.page(bearer(), read_query(CertificateFilter)))


@routes.get("/v1/certificates/<number>")
def show(number: str) -> Response:
    return json_response(current_service().register.certificates.get(bearer(), number))


@routes.get("/v1/certificates/<number>.pdf")
def pdf(number: str) -> Response:
    certificates = current_service().register.certificates
    certificate = certificates.get(bearer(), number)
    return pdf_response(certificates.pdf(certificate), f"{certificate.number}.pdf")


@routes.post("/v1/certificates/<number>/revocation")
def revoke(number: str) -> Response:
    token = bearer()
    token.require_certifier()
    reason = read_json(RevocationRequest).reason
    return json_response(current_service().register.certificates.revoke(token, number, reason))


@routes.get("/v1/signers.pem")
def signers() -> Response:
    pem = current_service().register.certificates.signers_pem()
    return Response(pem, mimetype="application/x-pem-file")


@routes.get("/verify/<code>")
def verify(code: str) -> Response:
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
        nonce=nonce,
        long_date=long_date,
        printable=printable,
    )
    headers = {"Content-Security-Policy": _PAGE_POLICY.format(nonce), "X-Robots-Tag": "noindex"}
    return Response(page, 200 if public else 404, headers)


def _public_part(certificate: Certificate) -> Verification:
    return {
        "status": certificate.status,
        "number": certificate.number,
        "vessel_name": certificate.vessel_name,
        "issuer": certificate.issuer,
        "issued_at": certificate.issued_at,
        "revoked_at": certificate.revoked_at,
        "digest": certificate.digest,
    }
