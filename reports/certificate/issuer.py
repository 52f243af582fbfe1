"""What a certification body signs with."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple, Self

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.asymmetric.types import PrivateKeyTypes
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from cryptography.x509.oid import NameOID

from compliance.errors import KeelcheckError

_LIFETIME = timedelta(days=30 * 365)


@dataclass(frozen=True)
class SigningKey:
    """In DER, so that it can be handed to another process. The signer's certificate is first."""

    private: bytes = field(repr=False)
    chain: tuple[bytes, ...]
    skipped: tuple[str, ...] = ()  # certificates in its files that another replaces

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
        chain.sort(key=_freshness, reverse=True)
        own = [each for each in chain if each.public_key() == key.public_key()]
        if not own:
            raise KeelcheckError(
                f"{key_file}: no certificate matches this key; give it with --signing-certificate"
            )
        if not _may_sign(own[0]):
            raise KeelcheckError(f"{key_file}: its certificate's key usage does not allow signing")
        # A renewal is often added to the file that holds what it renews.
        kept = {_holder(own[0]): own[0]}
        for each in chain:
            if each not in own:
                kept.setdefault(_holder(each), each)
        skipped = dict.fromkeys(
            f"a certificate of {each.subject.rfc4514_string()} that is valid {_span(each)},"
            " in favour of its renewal"
            for each in chain
            if each not in kept.values()
        )
        ordered = tuple(map(to_der, kept.values()))
        return cls(_unencrypted(key, Encoding.DER), ordered, tuple(skipped))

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

    @property
    def expires_at(self) -> datetime:
        return self.certificate.not_valid_after_utc

    def out_of_date(self, moment: datetime) -> str | None:
        if is_in_date(self.certificate, moment):
            return None
        return f"the signing certificate is valid only {_span(self.certificate)}; replace it"

    def require_in_date(self, moment: datetime) -> None:
        if fault := self.out_of_date(moment):
            raise KeelcheckError(fault)


class AuthorityTime(NamedTuple):
    """What a timestamp authority said when it was asked the time."""

    url: str
    moment: datetime
    chain: tuple[bytes, ...]  # the certificates that it sends beside its own
    token_size: int


@dataclass(frozen=True)
class Issuer:
    key: SigningKey
    logo: str | None  # a data: URL
    time: AuthorityTime | None = field(default=None, repr=False)  # its URL may hold a password


def is_in_date(certificate: x509.Certificate, moment: datetime) -> bool:
    return certificate.not_valid_before_utc <= moment <= certificate.not_valid_after_utc


def is_named(certificate: x509.Certificate, name: str) -> bool:
    """Whether its organisation or its common name is this, but for case and punctuation."""

    def letters(text: object) -> list[str]:
        return re.findall(r"\w+", unicodedata.normalize("NFC", str(text)).casefold())

    kinds = (NameOID.ORGANIZATION_NAME, NameOID.COMMON_NAME)
    own = [letters(part.value) for part in certificate.subject if part.oid in kinds]
    return bool(letters(name)) and letters(name) in own


def _freshness(certificate: x509.Certificate) -> tuple[bool, datetime]:
    return is_in_date(certificate, datetime.now(UTC)), certificate.not_valid_after_utc


def _holder(certificate: x509.Certificate) -> tuple[x509.Name, x509.Name, bytes]:
    form = serialization.PublicFormat.SubjectPublicKeyInfo
    key = certificate.public_key().public_bytes(Encoding.DER, form)
    return certificate.subject, certificate.issuer, key


def _span(certificate: x509.Certificate) -> str:
    start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
    return f"from {start:%Y-%m-%d} to {end:%Y-%m-%d}"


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
