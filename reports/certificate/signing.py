"""Signs a certificate: PAdES, as a certification signature that permits no change."""

import io
import warnings
from typing import Any

from asn1crypto import cms, keys, x509

from compliance.reports.certificate.issuer import AuthorityTime, SigningKey
from compliance.reports.certificate.statement import Statement
from compliance.reports.certificate.timestamps import Authority

with warnings.catch_warnings():
    warnings.filterwarnings("ignore", "DSA is deprecated")  # pyHanko imports it; we never use it
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers
    from pyhanko_certvalidator.registry import SimpleCertificateStore

DIGEST = "sha256"
_ROOM_BESIDE_CHAIN = 2500  # bytes, for the signed attributes and the signature of a large key


class _Signer(signers.SimpleSigner):
    """asn1crypto encodes a part that it built again whenever it looks at any part around it.

    It leaves alone one that it read from bytes, so each finished part is read back.
    """

    async def signed_attrs(self, *arguments: Any, **options: Any) -> cms.CMSAttributes:
        return cms.CMSAttributes.load((await super().signed_attrs(*arguments, **options)).dump())

    def signer_info(self, *arguments: Any, **options: Any) -> cms.SignerInfo:
        return cms.SignerInfo.load(super().signer_info(*arguments, **options).dump())


class _Writer(IncrementalPdfFileWriter):
    """pyHanko would mark an elliptic-curve signature as PDF 2.0, while PDF/A-3 rests on 1.7."""

    def ensure_output_version(self, version: tuple[int, int]) -> None:
        super().ensure_output_version(min(version, (1, 7)))  # type: ignore[no-untyped-call]

    def register_extension(self, ext: Any) -> None:
        if ext.base_version != "/2.0":
            super().register_extension(ext)


def sign(
    pdf: bytes, key: SigningKey, statement: Statement, time: AuthorityTime | None = None
) -> bytes:
    chain = [x509.Certificate.load(der) for der in key.chain]
    authorities = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    authorities.register_multiple(chain[1:])
    signer = _Signer(chain[0], keys.PrivateKeyInfo.load(key.private), authorities)
    metadata = signers.PdfSignatureMetadata(
        field_name="Issuer",
        md_algorithm=DIGEST,
        subfilter=fields.SigSeedSubFilter.PADES,
        reason=f"Issue of certificate {statement['number']}",
        certify=True,
        docmdp_permissions=fields.MDPPerm.NO_CHANGES,
    )
    # Stating the size spares pyHanko a trial signature. It counts hexadecimal digits.
    size = sum(map(len, key.chain)) + _ROOM_BESIDE_CHAIN
    size += time.token_size + _ROOM_BESIDE_CHAIN if time else 0
    authority, signed = Authority(time.url, time.chain) if time else None, io.BytesIO()
    writer = _Writer(io.BytesIO(pdf))
    signers.sign_pdf(writer, metadata, signer, authority, bytes_reserved=2 * size, output=signed)
    return signed.getvalue()
