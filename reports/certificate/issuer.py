"""What a certification body signs with, and its logo."""

import base64
import hashlib
import io
import re
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Self

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.asymmetric.types import PrivateKeyTypes
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from cryptography.x509.oid import NameOID

from compliance.errors import KeelcheckError

_LIFETIME = timedelta(days=30 * 365)
_LARGEST_LOGO = 5_000_000
_LOGO_PIXELS = (900, 300)


@dataclass(frozen=True)
class SigningKey:
    """In DER, so that it can be handed to another process. The signer's certificate is first."""

    private: bytes = field(repr=False)
    chain: tuple[bytes, ...]

    @classmethod
    def generate(cls, issuer_name: str) -> Self:
        key, today = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
        brief = issuer_name.encode()[:50].decode(errors="ignore")  # a common name has 64 bytes
        name = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, f"{brief} (self-signed)")])
        signing_only = x509.KeyUsage(True, True, *[False] * 7)
        certificate = (
            x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
            .not_valid_before(today - timedelta(days=1))
            .not_valid_after(today + _LIFETIME)
            .add_extension(signing_only, critical=True)
            .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
            .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), False)
            .sign(key, hashes.SHA256())
        )
        return cls(_unencrypted(key, Encoding.DER), (to_der(certificate),))

    @classmethod
    def read(
        cls, key_file: Path, certificate_file: Path | None = None, passphrase: str | None = None
    ) -> Self:
        """`key_file` is PEM or PKCS #12, and may hold the certificates too."""
        key, chain = _read_key(key_file, passphrase.encode() if passphrase else None)
        if certificate_file:
            chain = read_certificates(certificate_file) + chain
        if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
            raise KeelcheckError(f"{key_file}: expected an RSA or an elliptic-curve key")
        if isinstance(key, rsa.RSAPrivateKey) and key.key_size < 2048:
            raise KeelcheckError(f"{key_file}: an RSA key needs at least 2048 bits")
        own = [each for each in chain if each.public_key() == key.public_key()]
        if not own:
            raise KeelcheckError(
                f"{key_file}: no certificate matches this key; give it with --signing-certificate"
            )
        if not _may_sign(own[0]):
            raise KeelcheckError(f"{key_file}: its certificate's key usage does not allow signing")
        ordered = dict.fromkeys(map(to_der, [own[0], *chain]))
        return cls(_unencrypted(key, Encoding.DER), tuple(ordered))

    @property
    def certificate(self) -> x509.Certificate:
        return x509.load_der_x509_certificate(self.chain[0])

    @property
    def certificate_pem(self) -> str:
        return self.certificate.public_bytes(Encoding.PEM).decode()

    @property
    def pem(self) -> bytes:
        key = serialization.load_der_private_key(self.private, None)
        return _unencrypted(key, Encoding.PEM) + self.certificate_pem.encode()

    @property
    def fingerprints(self) -> list[str]:
        return list(map(fingerprint, self.chain))

    @property
    def is_self_signed(self) -> bool:
        return self.certificate.issuer == self.certificate.subject

    def require_in_date(self) -> None:
        start, end = self.certificate.not_valid_before_utc, self.certificate.not_valid_after_utc
        if not start <= datetime.now(UTC) <= end:
            span = f"from {start:%Y-%m-%d} to {end:%Y-%m-%d}"
            raise KeelcheckError(f"the signing certificate is valid only {span}; replace it")


@dataclass(frozen=True)
class Issuer:
    key: SigningKey
    logo: str | None  # a data: URL


def to_der(certificate: x509.Certificate) -> bytes:
    return certificate.public_bytes(Encoding.DER)


def fingerprint(der: bytes) -> str:
    return f"sha256:{hashlib.sha256(der).hexdigest()}"


def read_certificates(path: Path) -> list[x509.Certificate]:
    data = path.read_bytes()
    try:
        if b"-----BEGIN" in data:
            return x509.load_pem_x509_certificates(data)
        return [x509.load_der_x509_certificate(data)]
    except ValueError:
        raise KeelcheckError(f"{path}: expected an X.509 certificate, in PEM or DER") from None


def _read_key(
    path: Path, passphrase: bytes | None
) -> tuple[PrivateKeyTypes | None, list[x509.Certificate]]:
    data = path.read_bytes()
    try:
        if b"-----BEGIN" not in data:
            key, own, others = pkcs12.load_key_and_certificates(data, passphrase)
            return key, [own, *others] if own else others
        chain = read_certificates(path) if b"BEGIN CERTIFICATE" in data else []
        return serialization.load_pem_private_key(data, passphrase), chain
    except (ValueError, TypeError, UnsupportedAlgorithm):
        raise KeelcheckError(
            f"{path}: expected a private key in PEM or PKCS #12; set KEELCHECK_SIGNING_PASSPHRASE"
            " to its passphrase if, and only if, it has one"
        ) from None


def _may_sign(certificate: x509.Certificate) -> bool:
    try:
        usage = certificate.extensions.get_extension_for_class(x509.KeyUsage).value
    except x509.ExtensionNotFound:
        return True
    return usage.digital_signature or usage.content_commitment


def _unencrypted(key: PrivateKeyTypes, encoding: Encoding) -> bytes:
    form, in_clear = serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    return key.private_bytes(encoding, form, in_clear)


def read_logo(path: Path) -> str:
    """A data: URL. A picture is made small and RGB, as PDF/A's sRGB output intent requires."""
    from PIL import Image

    if path.stat().st_size > _LARGEST_LOGO:
        raise KeelcheckError(f"{path}: a logo may be at most {_LARGEST_LOGO:,} bytes")
    data, kind = path.read_bytes(), "svg+xml"
    if not re.match(rb"(?s)(\xef\xbb\xbf)?\s*(?=<).*?<svg\b", data):
        try:
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
                picture = image.convert("RGBA")
        except (OSError, Image.DecompressionBombError):
            raise KeelcheckError(f"{path}: expected a logo in PNG, JPEG or SVG") from None
        picture.thumbnail(_LOGO_PIXELS)
        on_white, png = Image.new("RGB", picture.size, "white"), io.BytesIO()
        on_white.paste(picture, mask=picture)
        on_white.save(png, "PNG")
        data, kind = png.getvalue(), "png"
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
