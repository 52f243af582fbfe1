"""The service's settings as flags. `--issuer-name` is also KEELCHECK_ISSUER_NAME, and so on."""

import argparse
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from compliance.api.settings import DEFAULT_RATE_LIMIT, Settings, flag_of
from compliance.errors import KeelcheckError


def _yes_or_no(text: str) -> bool:
    if text.lower() not in ("1", "true", "yes", "0", "false", "no"):
        raise ValueError(text)
    return text.lower() in ("1", "true", "yes")


SETTINGS: dict[str, tuple[Callable[[str], Any], str, str]] = {
    "data": (Path, "DIR", "the folder of the register and the generated key"),
    "database": (str, "URL", "keep the register in PostgreSQL: postgresql://USER@HOST/NAME"),
    "rules_dir": (Path, "DIR", "a folder of your own packs"),
    "host": (str, "ADDRESS", "the address to listen on"),
    "port": (int, "N", "the port to listen on; 0 takes a free one"),
    "workers": (int, "N", "processes that answer requests"),
    "helpers": (int, "N", "each worker's processes for PDFs, and as many for large assessments"),
    "proxies": (int, "N", "how many reverse proxies stand in front"),
    "private": (_yes_or_no, "", "checks and reports need a token too"),
    "public_url": (str, "URL", "the service's address as QR codes give it"),
    "rate_limit": (
        int,
        "N",
        f"requests a minute from one address; 0 is no limit (default: {DEFAULT_RATE_LIMIT},"
        " and no limit on loopback)",
    ),
    "max_body": (int, "BYTES", "the largest vessel sent alone"),
    "max_upload": (int, "BYTES", "the largest multipart request"),
    "time_limit": (int, "SECONDS", "the longest that one large assessment or PDF may take"),
    "issuer_name": (str, "NAME", "the certification body, as certificates name it"),
    "issuer_address": (str, "TEXT", "its postal address"),
    "issuer_logo": (Path, "FILE", "its logo: PNG, JPEG or SVG"),
    "number_prefix": (str, "TEXT", "what certificate numbers begin with"),
    "signing_key": (Path, "FILE", "the body's key, in PEM or PKCS #12; else one is generated"),
    "signing_certificate": (Path, "FILE", "that key's certificate and chain, if not in its file"),
    "timestamp_url": (str, "URL", "an RFC 3161 authority, to timestamp every signature"),
    "term_days": (int, "N", "certificates expire this many days after their issue"),
    "four_eyes": (
        _yes_or_no,
        "",
        "each point needs its justification, and submitter, reviewer and signatory must differ",
    ),
}


def add_settings(parser: argparse.ArgumentParser, *names: str) -> None:
    """Leaves out what is not given, so a flag may come before or after a subcommand."""
    for name in names:
        convert, metavar, summary = SETTINGS[name]
        if default := getattr(Settings, name):
            summary += f" (default: {default})"
        how: dict[str, Any] = {"type": convert, "metavar": metavar}
        if convert is _yes_or_no:
            how = {"action": "store_true"}
        parser.add_argument(flag_of(name), default=argparse.SUPPRESS, help=summary, **how)


def settings_from(arguments: argparse.Namespace) -> Settings:
    given: dict[str, Any] = {"signing_passphrase": os.environ.get("KEELCHECK_SIGNING_PASSPHRASE")}
    for name, (convert, _, _) in SETTINGS.items():
        variable = f"KEELCHECK_{name.upper()}"
        if name in arguments:
            given[name] = getattr(arguments, name)
        elif text := os.environ.get(variable):
            try:
                given[name] = convert(text)
            except ValueError:
                expected = "a whole number" if convert is int else "yes or no"
                raise KeelcheckError(f"{variable}: expected {expected}, not {text!r}") from None
    return Settings(**given)
