"""`keelcheck verify`"""

import argparse
import logging
import sys
from pathlib import Path
from typing import TYPE_CHECKING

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
    parser.epilog = "Exit codes: 0 verified, 1 not verified or revoked, 2 unusable arguments."
    parser.add_argument("pdf", type=Path, metavar="PDF", help="the certificate")
    parser.add_argument(
        "--trust",
        type=Path,
        action="append",
        metavar="CERT",
        help="trust this signer or authority (PEM or DER) in place of a register's signers",
    )
    parser.add_argument("--replay", action="store_true", help="assess the embedded vessel again")
    add_settings(parser, "data", "database")


def run(arguments: argparse.Namespace) -> int:
    from compliance.reports.certificate.verifying import NotAuthenticError

    for name in ("pyhanko", "pyhanko_certvalidator"):  # they log a traceback for each fault
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)
    if arguments.trust and ("data" in arguments or "database" in arguments):
        raise KeelcheckError("give either --trust or a register, not both")
    with arguments.pdf.open("rb") as file:
        pdf = file.read(_LARGEST_PDF)
    try:
        if arguments.trust:
            verified, standing = _against_files(pdf, arguments.trust)
        else:
            verified, standing = _against_register(pdf, settings_from(arguments))
        if arguments.replay:
            _replay(verified)
    except NotAuthenticError as error:
        print("NOT VERIFIED:", "\n".join(map(printable, str(error).split("\n"))))
        return 1
    statement = verified.statement
    print(f"VERIFIED: certificate {printable(statement['number'])} is intact")
    rows = {
        "Issuer": statement["issuer"],
        "Holder": statement["organisation"],
        "Issued": statement["issued_at"],
        "Signer": verified.signer,
        "Standing": standing or f"not checked; see {statement['verify_url']}",
        "Replay": "the embedded vessel gives the embedded result" if arguments.replay else "",
    }
    for label, text in rows.items():
        if text:
            print(f"  {label:9} {printable(text)}")
    return 0


def _against_files(pdf: bytes, files: list[Path]) -> tuple["Verified", str]:
    from compliance.reports.certificate.issuer import read_certificates, to_der
    from compliance.reports.certificate.verifying import verify_certificate

    trusted = [to_der(each) for file in files for each in read_certificates(file)]
    return verify_certificate(pdf, trusted), ""


def _against_register(pdf: bytes, settings: Settings) -> tuple["Verified", str]:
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
        return _against_files(pdf, [own])
    with register:
        return _look_up(pdf, register)


def _look_up(pdf: bytes, register: "Register") -> tuple["Verified", str]:
    from cryptography.x509 import load_pem_x509_certificates

    from compliance.api.refusals import NotFoundError
    from compliance.api.register.blobs import Blob
    from compliance.reports.certificate.issuer import to_der
    from compliance.reports.certificate.verifying import NotAuthenticError, verify_certificate

    pem = register.certificates.signers_pem().encode()
    signers = load_pem_x509_certificates(pem) if pem else []
    verified = verify_certificate(pdf, list(map(to_der, signers)))
    number = verified.statement["number"]
    try:
        certificate = register.certificates.get(None, number)
    except NotFoundError:
        certificate = None
    if certificate is None or certificate.digest != Blob(pdf).digest:
        raise NotAuthenticError(f"{number} is intact, but this register does not hold it")
    if certificate.revoked_at:
        raise NotAuthenticError(f"{number} is intact, but was revoked at {certificate.revoked_at}")
    return verified, "valid in the register"


def _replay(verified: "Verified") -> None:
    from compliance.reports.certificate.replay import replay_differences
    from compliance.reports.certificate.verifying import NotAuthenticError

    if differences := replay_differences(verified.documents):
        heading = "the file is intact, but its vessel no longer gives its result"
        raise NotAuthenticError("\n  ".join([heading, *differences[:_MOST_DIFFERENCES]]))
