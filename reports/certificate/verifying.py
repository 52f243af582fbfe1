"""Checks a certificate's PDF, with no network."""

import io
import json
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from asn1crypto import cms, x509

from compliance.errors import KeelcheckError
from compliance.reports.certificate.attachments import ATTACHMENTS
from compliance.reports.certificate.issuer import fingerprint
from compliance.reports.certificate.signing import DIGEST
from compliance.reports.certificate.statement import Statement

with warnings.catch_warnings():
    warnings.filterwarnings("ignore", "DSA is deprecated")  # pyHanko imports it; we never use it
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

_CHANGED = "the file was changed after it was signed"
_MECHANISMS = {"rsa": f"{DIGEST}_rsa", "ec": f"{DIGEST}_ecdsa"}


class NotAuthenticError(KeelcheckError):
    """The file is not, byte for byte, a certificate from a trusted signer."""


@dataclass(frozen=True)
class Verified:
    statement: Statement
    signer: str
    documents: dict[str, bytes]  # the JSON of the vessel, the result and the packs


def verify_certificate(pdf: bytes, trusted: Sequence[bytes]) -> Verified:
    """`trusted` has the DER certificates of signers, or of authorities that vouch for them."""
    try:
        return _verify(pdf, trusted)
    except NotAuthenticError:
        raise
    except Exception as error:  # the parsers raise many kinds of error for a damaged file
        raise NotAuthenticError("the file is damaged, or is not a certificate") from error


def _verify(pdf: bytes, trusted: Sequence[bytes]) -> Verified:
    reader = PdfFileReader(io.BytesIO(pdf))
    signatures = reader.embedded_signatures
    if not signatures:
        raise NotAuthenticError("the file is not signed")
    signature = signatures[0]
    start, gap_start, gap_end, rest = signature.byte_range
    if gap_end + rest < len(pdf) or signatures[1:]:
        raise NotAuthenticError("something was appended to the file after it was signed")
    if start != 0 or gap_end + rest != len(pdf):
        raise NotAuthenticError(_CHANGED)

    signed_at: datetime | None = signature.self_reported_timestamp
    # A certificate outlives the key that signed it, so the key is judged as of that day.
    context = ValidationContext(
        trust_roots=[x509.Certificate.load(der) for der in trusted],
        allow_fetching=False,
        moment=signed_at,
    )
    usage = KeyUsageConstraints(key_usage={"non_repudiation", "digital_signature"})
    status = validate_pdf_signature(signature, context, key_usage_settings=usage, skip_diff=True)
    if not (status.intact and status.valid):
        raise NotAuthenticError(_CHANGED)
    signer = signature.signer_cert.subject.human_friendly
    if not status.trusted:
        own = fingerprint(signature.signer_cert.dump())
        raise NotAuthenticError(f"the signer is not trusted: {signer} ({own})")

    documents = _attachments(reader)
    statement: Statement = json.loads(documents.pop("statement"))
    if not _is_as_written(pdf[gap_start:gap_end], signature, statement):
        raise NotAuthenticError(_CHANGED)
    return Verified(statement, signer, documents)


def _attachments(reader: PdfFileReader) -> dict[str, bytes]:
    try:
        names = reader.root["/Names"]["/EmbeddedFiles"]["/Names"]
        files = {str(names[i]): names[i + 1].get_object() for i in range(0, len(names), 2)}
        return {key: files[each.filename]["/EF"]["/F"].data for key, each in ATTACHMENTS.items()}
    except KeyError:
        raise NotAuthenticError("the file is signed, but is not a certificate") from None


def _is_as_written(gap: bytes, signature: EmbeddedPdfSignature, statement: Statement) -> bool:
    """A signature covers everything but the gap that holds it, where a change can go unnoticed.

    So the gap is written afresh from what is signed, and must come out the same.
    """
    own, given = signature.signer_cert, signature.signer_info
    chain = [choice.chosen.dump() for choice in signature.signed_data["certificates"]]
    if sorted(map(fingerprint, chain)) != sorted(statement["signer_chain"]):
        return False
    digest = {"algorithm": DIGEST}
    identity = {"issuer": own.issuer, "serial_number": own.serial_number}
    signer_info = {
        "version": "v1",
        "sid": cms.SignerIdentifier({"issuer_and_serial_number": identity}),
        "digest_algorithm": digest,
        "signature_algorithm": {"algorithm": _MECHANISMS[own.public_key.algorithm]},
        "signed_attrs": given["signed_attrs"],
        "signature": given["signature"].native,
    }
    signed_data = {
        "version": "v1",
        "digest_algorithms": [digest],
        "encap_content_info": {"content_type": "data"},
        "certificates": [x509.Certificate.load(der) for der in chain],
        "signer_infos": [signer_info],
    }
    expected = cms.ContentInfo({"content_type": "signed_data", "content": signed_data}).dump()
    written = b"<" + expected.hex().upper().encode()
    return gap.startswith(written) and re.fullmatch(rb"0*>", gap[len(written) :]) is not None
