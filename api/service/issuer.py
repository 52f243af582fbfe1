"""The installation's logo and signing key."""

import os
from pathlib import Path

from compliance.api.register import Register
from compliance.api.settings import Settings
from compliance.reports.certificate.issuer import Issuer, SigningKey
from compliance.reports.certificate.logo import MalformedSvgError, read_logo

KEY_FILE = "signing-key.pem"
CERTIFICATE_FILE = "signing-certificate.pem"


def load_issuer(settings: Settings, register: Register) -> tuple[Issuer, str | None]:
    """And what is wrong with an SVG logo, which a service can run without."""
    logo, logo_fault = None, None
    try:
        logo = read_logo(settings.issuer_logo) if settings.issuer_logo else None
    except MalformedSvgError as error:
        logo_fault = str(error)
    if settings.signing_key:
        key = SigningKey.read(
            settings.signing_key, settings.signing_certificate, settings.signing_passphrase
        )
    else:
        key = _generated_key(settings, register)
    register.certificates.add_signer(key.fingerprints[0], key.certificate_pem)
    return Issuer(key, logo), logo_fault


def _generated_key(settings: Settings, register: Register) -> SigningKey:
    key_file, public_file = settings.data / KEY_FILE, settings.data / CERTIFICATE_FILE
    with register.database.writing():  # replicas that share the folder may start together
        if not key_file.exists():
            write_whole(key_file, SigningKey.generate(settings.issuer_name).pem)
        key = SigningKey.read(key_file)
        public = key.certificate_pem.encode()
        if not public_file.exists() or public_file.read_bytes() != public:
            write_whole(public_file, public)
    return key


def write_whole(path: Path, content: bytes) -> None:
    """For its owner alone. A crash leaves the whole file or none of it."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    draft.touch(mode=0o600)
    with draft.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)
