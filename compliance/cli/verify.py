"""`keelcheck verify`"""

import argparse
import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from compliance.api.settings import Settings
from compliance.cli.service_options import add_settings, settings_from
from compliance.errors import KeelcheckError
from compliance.reports.wording.printable import printable

if TYPE_CHECKING:
    from compliance.api.register import Register
    from compliance.reports.certificate.verifying import Verified

_LARGEST_PDF = 200_000_000
_MOST_DIFFERENCES = 20


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Exit codes: 0 verified, 1 not verified or not in force, 2 unusable arguments."
    parser.add_argument("pdf", type=Path, metavar="PDF", help="the certificate")
    parser.add_argument(
        "--trust",
        type=Path,
        action="append",
        metavar="CERT",
        help="trust this signer or authority (PEM or DER) in place of a register's signers",
    )
    parser.add_argument(
        "--signer",
        metavar="NAME",
        help="who must have signed: an organisation, a common name or a sha256: fingerprint",
    )
    parser.add_argument(
        "--trust-time",
        type=Path,
        action="append",
        metavar="CERT",
        help="require a timestamp from this authority, or from one that it vouches for",
    )
    parser.add_argument("--replay", action="store_true", help="assess the embedded vessel again")
    add_settings(parser, "data", "database")


def run(arguments: argparse.Namespace) -> int:
    from compliance.reports.certificate.verifying import NotAuthenticError

    if arguments.trust and ("data" in arguments or "database" in arguments):
        raise KeelcheckError("give either --trust or a register, not both")
    with arguments.pdf.open("rb") as file:
        pdf = file.read(_LARGEST_PDF)
    wanted = {"signer": arguments.signer, "clocks": _certificates(arguments.trust_time or [])}
    try:
        if arguments.trust:
            verified, standing = _against_files(pdf, arguments.trust, wanted)
        else:
            verified, standing = _against_register(pdf, settings_from(arguments), wanted)
        if arguments.replay:
            _replay(verified)
    except NotAuthenticError as error:
        print("NOT VERIFIED:", "\n".join(map(printable, str(error).split("\n"))))
        return 1
    statement = verified.statement
    print(f"VERIFIED: certificate {printable(statement['number'])} is intact")
    rows = [
        *_particulars(verified),
        ("Standing", standing or f"not checked; see {statement['verify_url']}"),
        ("Replay", "the embedded vessel gives the embedded result" if arguments.replay else ""),
    ]
    for label, text in rows:
        if text:
            print(f"  {label:12} {printable(text)}")
    return 0


def _particulars(verified: "Verified") -> list[tuple[str, str | None]]:
    from compliance.reports.certificate.scope import in_lines, scope_of

    statement, result = verified.statement, json.loads(verified.documents["result"])
    scope = statement.get("scope") or scope_of(result)
    labels = {"doubt_confirmed": "Doubt", "applicant_limit": "Limit"}
    return [
        ("Vessel", result["vessel"].get("name")),
        ("Covers", scope["headline"]),
        *in_lines(scope).items(),
        *((labels[w["code"]], w["message"]) for w in result["warnings"] if w["code"] in labels),
        ("Issuer", statement["issuer"]),
        ("Signatory", statement.get("signatory") or "not named"),
        ("Reviewer", statement.get("reviewer")),
        ("Holder", statement["organisation"]),
        ("Issued", statement["issued_at"]),
        ("Expires", statement.get("expires_at")),
        ("Supersedes", statement.get("supersedes")),
        *(("Attachment", f"{a['digest']}  {a['name']}") for a in statement.get("attachments", ())),
        ("Signer", verified.signer),
        ("Signed", _time_of_signing(verified)),
    ]


def _time_of_signing(verified: "Verified") -> str:
    from compliance.api.register.records import as_text

    moment, authority = as_text(verified.signed_at), verified.timestamp_authority
    if verified.is_time_proven:
        return f"{moment}, proven by the timestamp of {authority}"
    source = "the signer's own clock"
    if authority:
        source = f"the timestamp of {authority}, which --trust-time does not name"
    doubt = "; the key has since expired, so the date matters" if verified.has_key_expired else ""
    return f"{moment}, unproven: by {source}{doubt}"


def _certificates(files: list[Path]) -> list[bytes]:
    from compliance.reports.certificate.issuer import read_certificates, to_der

    return [to_der(each) for file in files for each in read_certificates(file)]


def _against_files(pdf: bytes, files: list[Path], wanted: dict[str, Any]) -> tuple["Verified", str]:
    from compliance.api.register.records import now
    from compliance.reports.certificate.verifying import NotAuthenticError, verify_certificate

    verified = verify_certificate(pdf, _certificates(files), **wanted)
    if (end := verified.statement.get("expires_at")) and end < now():
        raise NotAuthenticError(f"{verified.statement['number']} is intact, but expired at {end}")
    return verified, ""


def _against_register(
    pdf: bytes, settings: Settings, wanted: dict[str, Any]
) -> tuple["Verified", str]:
    from compliance.api.register import Register
    from compliance.api.register.database import NoRegisterError
    from compliance.api.service.issuer import CERTIFICATE_FILE

    try:
        register = Register(settings.data, settings.database, create=False)
    except NoRegisterError as error:
        # A replica's folder holds its key, while its register is in PostgreSQL.
        own = settings.data / CERTIFICATE_FILE
        if not own.is_file():
            raise KeelcheckError(f"{error}, or name a signer with --trust") from None
        print(f"keelcheck: no register here, so trusting {own} alone", file=sys.stderr)
        return _against_files(pdf, [own], wanted)
    with register:
        return _look_up(pdf, register, wanted)


def _look_up(pdf: bytes, register: "Register", wanted: dict[str, Any]) -> tuple["Verified", str]:
    from cryptography.x509 import load_pem_x509_certificates

    from compliance.api.refusals import NotFoundError
    from compliance.api.register.blobs import Blob
    from compliance.reports.certificate.issuer import to_der
    from compliance.reports.certificate.verifying import NotAuthenticError, verify_certificate

    pem = register.certificates.signers_pem().encode()
    signers = load_pem_x509_certificates(pem) if pem else []
    verified = verify_certificate(pdf, list(map(to_der, signers)), **wanted)
    number = verified.statement["number"]
    try:
        certificate = register.certificates.get(None, number)
    except NotFoundError:
        certificate = None
    if certificate is None or certificate.digest != Blob(pdf).digest:
        raise NotAuthenticError(f"{number} is intact, but this register does not hold it")
    if (standing := certificate.standing) != "valid":
        event = "expired" if standing == "expired" else f"was {standing}"
        by = f" by {certificate.superseded_by}" if standing == "superseded" else ""
        raise NotAuthenticError(f"{number} is intact, but {event}{by} at {certificate.revoked_at}")
    return verified, "valid in the register"


def _replay(verified: "Verified") -> None:
    from compliance.reports.certificate.replay import replay_differences
    from compliance.reports.certificate.verifying import NotAuthenticError

    if differences := replay_differences(verified.documents):
        heading = "the file is intact, but its vessel no longer gives its result"
        raise NotAuthenticError("\n  ".join([heading, *differences[:_MOST_DIFFERENCES]]))
