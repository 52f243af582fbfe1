"""Checks a certificate's PDF, with no network."""

import io
import json
import logging
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from asn1crypto import cms, x509
from cryptography.x509 import load_der_x509_certificate

from compliance.errors import KeelcheckError
from compliance.reports.certificate import timestamps
from compliance.reports.certificate.attachments import ATTACHMENTS
from compliance.reports.certificate.issuer import SigningKey, fingerprint, is_in_date, is_named
from compliance.reports.certificate.signing import DIGEST
from compliance.reports.certificate.statement import Statement

with warnings.catch_warnings():
    warnings.filterwarnings("ignore", "DSA is deprecated")  # pyHanko imports it; we never use it
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

for _name in ("pyhanko", "pyhanko_certvalidator"):  # they log a traceback for each fault
    logging.getLogger(_name).setLevel(logging.CRITICAL + 1)

_CHANGED = "the file was changed after it was signed"
_MECHANISMS = {"rsa": f"{DIGEST}_rsa", "ec": f"{DIGEST}_ecdsa"}


class NotAuthenticError(KeelcheckError):
    """The file is not, byte for byte, a certificate from a trusted signer."""


@dataclass(frozen=True)
class Verified:
    statement: Statement
    signer: str
    documents: dict[str, bytes]  # the JSON of the vessel, the result and the packs
    signed_at: datetime
    timestamp_authority: str | None
    is_time_proven: bool  # by an authority that is trusted
    has_key_expired: bool  # since then


def verify_certificate(
    pdf: bytes, trusted: Sequence[bytes], signer: str | None = None, clocks: Sequence[bytes] = ()
) -> Verified:
    """`trusted` has the DER certificates of signers, or of authorities that vouch for them.

    One that an authority vouches for must be the issuer that the certificate names, or else be
    `signer`. With `clocks`, there must be a timestamp from one of those authorities.
    """
    try:
        return _verify(pdf, trusted, signer, clocks)
    except NotAuthenticError:
        raise
    except Exception as error:  # the parsers raise many kinds of error for a damaged file
        raise NotAuthenticError("the file is damaged, or is not a certificate") from error


def require_sound_timestamp(pdf: bytes, key: SigningKey) -> None:
    try:
        verify_certificate(pdf, key.chain[:1])
    except NotAuthenticError as error:
        raise timestamps.AuthorityError(f"the timestamp cannot be used: {error}") from None


def _verify(
    pdf: bytes, trusted: Sequence[bytes], named: str | None, clocks: Sequence[bytes]
) -> Verified:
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

    token, own = _timestamp_of(signature), signature.signer_cert.dump()
    signed_at: Any = timestamps.time_in(token) if token else signature.self_reported_timestamp
    # A certificate outlives the key that signed it, so the key is judged as of that day.
    for_signer, for_time = (_context(roots, signed_at) for roots in (trusted, clocks or trusted))
    usage = KeyUsageConstraints(key_usage={"non_repudiation", "digital_signature"})
    status = validate_pdf_signature(
        signature, for_signer, for_time, key_usage_settings=usage, skip_diff=True
    )
    stamp = status.timestamp_validity
    if not (status.intact and status.valid) or (stamp and not (stamp.intact and stamp.valid)):
        raise NotAuthenticError(_CHANGED)
    signer, certificate = (
        signature.signer_cert.subject.human_friendly,
        load_der_x509_certificate(own),
    )
    if not is_in_date(certificate, signed_at):
        raise NotAuthenticError(f"the signer's key was not in date on {signed_at:%Y-%m-%d}")
    if not _is_trusted(status):
        raise NotAuthenticError(f"the signer is not trusted: {signer} ({fingerprint(own)})")

    documents = _attachments(reader)
    statement: Statement = json.loads(documents.pop("statement"))
    if not _is_as_written(pdf[gap_start:gap_end], signature, statement):
        raise NotAuthenticError(_CHANGED)
    if named is not None:
        if named.lower() != fingerprint(own) and not is_named(certificate, named):
            raise NotAuthenticError(f"the signer is not {named}, but {signer}")
    elif own not in trusted and not is_named(certificate, statement["issuer"]):
        raise NotAuthenticError(
            f"it names {statement['issuer']} as its issuer, but was signed by {signer};"
            " if that is who signs for the issuer, name them with --signer"
        )
    is_proven = stamp is not None and _is_trusted(stamp)
    if clocks and not is_proven:
        raise NotAuthenticError("it has no timestamp from an authority named by --trust-time")
    authority = timestamps.authority_of(token).subject.human_friendly if token else None
    has_expired = not is_in_date(certificate, datetime.now(UTC))
    return Verified(statement, signer, documents, signed_at, authority, is_proven, has_expired)


def _context(roots: Sequence[bytes], moment: datetime) -> ValidationContext:
    certificates = [x509.Certificate.load(der) for der in roots]
    return ValidationContext(trust_roots=certificates, allow_fetching=False, moment=moment)


def _is_trusted(status: Any) -> bool:
    """pyHanko's own `trusted` would hold an unknown timestamp authority against the signer."""
    return status.trust_problem_indic is None and status.validation_path is not None


def _timestamp_of(signature: EmbeddedPdfSignature) -> cms.ContentInfo | None:
    for attribute in signature.signer_info["unsigned_attrs"] or ():
        if attribute["type"].native == "signature_time_stamp_token":
            return attribute["values"][0]
    return None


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
    if "timestamp_chain" in statement:  # so a timestamp can be neither removed nor added
        if (token := _timestamp_of(signature)) is None:
            return False
        vouching = timestamps.chain_in(token)
        if list(map(fingerprint, vouching)) != statement["timestamp_chain"]:
            return False
        values = [timestamps.plain_token(token, vouching)]
        signer_info["unsigned_attrs"] = [{"type": "signature_time_stamp_token", "values": values}]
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
