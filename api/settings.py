"""How one installation is set up. Each setting is also a flag and an environment variable."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import urlsplit

from compliance.errors import KeelcheckError

MEGABYTE = 1_000_000
DEFAULT_RATE_LIMIT = 6000
DEFAULT_WORKERS = min(os.cpu_count() or 1, 4)
_LEAST = {
    "port": 0,
    "workers": 1,
    "helpers": 0,
    "proxies": 0,
    "rate_limit": 0,
    "max_body": 1,
    "max_upload": 1,
    "time_limit": 1,
    "term_days": 1,
}
_LONGEST = {"issuer_name": 120, "issuer_address": 300, "public_url": 120}


@dataclass(frozen=True)
class Settings:
    data: Path = Path("keelcheck-data")
    database: str | None = field(default=None, repr=False)
    rules_dir: Path | None = None

    host: str = "127.0.0.1"
    port: int = 8000
    workers: int = DEFAULT_WORKERS
    helpers: int = 1
    proxies: int = 0
    private: bool = False
    public_url: str | None = None

    rate_limit: int | None = None  # None: DEFAULT_RATE_LIMIT, and no limit on loopback
    max_body: int = 4 * MEGABYTE
    max_upload: int = 32 * MEGABYTE
    time_limit: int = 60

    issuer_name: str = "Unnamed certification body"
    issuer_address: str = ""
    issuer_logo: Path | None = None
    number_prefix: str = "KC"
    signing_key: Path | None = None
    signing_certificate: Path | None = None
    signing_passphrase: str | None = field(default=None, repr=False)
    timestamp_url: str | None = field(default=None, repr=False)  # it may hold a password
    term_days: int | None = None
    four_eyes: bool = False

    def __post_init__(self) -> None:
        for name, least in _LEAST.items():
            value = getattr(self, name)
            _require(value is None or value >= least, name, f"expected {least} or more")
        for name, longest in _LONGEST.items():
            text = getattr(self, name) or ""
            _require(len(text) <= longest, name, f"expected at most {longest} characters")
        _require(self.port <= 65535, "port", "expected at most 65535")
        _require(bool(self.issuer_name.strip()), "issuer_name", "expected a name")
        is_prefix = re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9-]{0,15}", self.number_prefix)
        _require(bool(is_prefix), "number_prefix", "expected up to 16 letters, digits or hyphens")
        is_address = self.public_url is None or _is_web_address(self.public_url)
        _require(is_address, "public_url", "expected an address such as https://example.org")
        is_address = self.timestamp_url is None or _is_web_address(self.timestamp_url)
        _require(is_address, "timestamp_url", "expected an address such as https://tsa.example.org")
        _require((self.term_days or 0) <= 36_500, "term_days", "expected at most 36500")
        has_key = self.signing_key is not None or self.signing_certificate is None
        _require(has_key, "signing_certificate", "give --signing-key with it")


def flag_of(name: str) -> str:
    return "--" + name.replace("_", "-")


def _require(holds: bool, name: str, message: str) -> None:
    if not holds:
        raise KeelcheckError(f"{flag_of(name)}: {message}")


def _is_web_address(text: str) -> bool:
    try:
        parts = urlsplit(text)
    except ValueError:
        return False
    is_plain = not (parts.query or parts.fragment or " " in text)
    return parts.scheme in ("http", "https") and bool(parts.hostname) and is_plain
