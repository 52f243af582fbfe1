"""What is amiss with the installation, which its operator and its certifiers should know."""

import time
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta

from typing_extensions import TypedDict

from compliance.api.http.logs import log
from compliance.api.settings import Settings
from compliance.reports.certificate.issuer import Issuer, is_named

NOTICE_OF_EXPIRY = timedelta(days=90)
_DAY = 24 * 3600


class Caution(TypedDict):
    """Something to know before issuing. It holds nothing back, and is not on the certificate."""

    code: str
    message: str


class Cautions:
    def __init__(self, settings: Settings, issuer: Issuer, logo_fault: str | None) -> None:
        self._settings, self._key, self._logo_fault = settings, issuer.key, logo_fault
        self._logged_at = time.monotonic()

    def before_issuing(self) -> list[Caution]:
        return [{"code": code, "message": text} for code, text in (*self._setup(), *self._expiry())]

    def log_at_start(self) -> None:
        notes = [*self._setup(), *self._expiry()]
        notes += [("certificate_skipped", f"Left out {each}.") for each in self._key.skipped]
        if self._key.is_self_signed:
            advice = "certificates will be self-signed; give --signing-key to use the body's key"
            notes.append(("self_signed", advice))
        for code, message in notes:
            log.warning(message, extra={"fields": {"code": code}})

    def log_daily(self) -> None:
        if time.monotonic() - self._logged_at > _DAY:
            self._logged_at = time.monotonic()
            for code, message in self._expiry():
                log.warning(message, extra={"fields": {"code": code}})

    def _setup(self) -> Iterator[tuple[str, str]]:
        name, key = self._settings.issuer_name, self._key
        if name == Settings.issuer_name:
            yield "unnamed_body", f'Certificates are issued by "{name}": set --issuer-name.'
        elif not (key.is_self_signed or is_named(key.certificate, name)):
            yield (
                "signer_is_not_issuer",
                f'The signing certificate is not in the name of "{name}", so whoever trusts only'
                " its authority must add --signer to `keelcheck verify`.",
            )
        if self._settings.public_url is None:
            yield (
                "no_public_url",
                "The QR code will hold the address at which the certifier reached the service,"
                " for good, and others may not reach it: set --public-url.",
            )
        if self._logo_fault:
            yield "unusable_logo", f"Certificates will have no logo: {self._logo_fault}."

    def _expiry(self) -> Iterator[tuple[str, str]]:
        today, end = datetime.now(UTC), self._key.expires_at
        if fault := self._key.out_of_date(today):
            yield "signing_certificate_expired", f"Nothing can be issued: {fault}."
        elif end - today < NOTICE_OF_EXPIRY:
            yield (
                "signing_certificate_expires",
                f"The signing certificate expires on {end:%Y-%m-%d}, in {(end - today).days} days."
                " Nothing can be issued after that: renew it.",
            )
