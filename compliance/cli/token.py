"""`keelcheck token`"""

import argparse
import re
import sys
from dataclasses import asdict
from datetime import UTC, datetime, timedelta

from compliance.cli.options import print_json
from compliance.cli.service_options import add_settings, settings_from
from compliance.errors import KeelcheckError


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    create = actions.add_parser("create", help="print a new token; it cannot be shown again")
    create.add_argument("--org", required=True, metavar="NAME", help="whose token it is")
    create.add_argument("--role", required=True, choices=("builder", "certifier"))
    create.add_argument("--label", default="", metavar="TEXT", help="who or what will use it")
    create.add_argument("--person", metavar="NAME", help="the one person who will use it")
    create.add_argument(
        "--expires", metavar="WHEN", help="its last day, such as 2027-06-30, or a term, such as 90d"
    )
    listing = actions.add_parser("list", help="list the tokens, without their secrets")
    listing.add_argument("--format", choices=("text", "json"), default="text")
    revoke = actions.add_parser("revoke", help="revoke a token, at once and for good")
    revoke.add_argument("id", metavar="ID", help="its id in the list, or the token itself")
    for each in (parser, create, listing, revoke):
        add_settings(each, "data", "database")


def run(arguments: argparse.Namespace) -> int:
    from compliance.api.register import Register
    from compliance.api.register.records import now

    settings, action = settings_from(arguments), arguments.action
    expiry = _expiry(arguments.expires) if action == "create" and arguments.expires else None
    with Register(settings.data, settings.database, create=action == "create") as register:
        if action == "create":
            whose = arguments.org, arguments.role, arguments.label, arguments.person
            print(register.tokens.create(*whose, expiry)[1])
        elif action == "revoke":
            token = register.tokens.revoke(arguments.id)
            print(f"Token {token.id} of {token.organisation} is revoked.", file=sys.stderr)
        elif arguments.format == "json":
            print_json([asdict(token) for token in register.tokens.all()])
        else:
            print(f"{'ID':12}  {'ROLE':9}  {'CREATED':10}  {'STATUS':7}  ORGANISATION")
            for token in register.tokens.all():
                is_over = token.expires_at and token.expires_at < now()
                status = "revoked" if token.revoked_at else "expired" if is_over else "active"
                until = token.expires_at and f"until {token.expires_at[:10]}"
                notes = ", ".join(filter(None, (token.person, token.label, until)))
                owner = token.organisation + (f" ({notes})" if notes else "")
                print(f"{token.id}  {token.role:9}  {token.created_at[:10]}  {status:7}  {owner}")
    return 0


def _expiry(text: str) -> str:
    """A day counts to its end, and a time with no zone is in UTC."""
    from compliance.api.register.records import as_text, now

    try:
        if re.fullmatch(r"\d{1,5}d", text):
            moment = datetime.now(UTC) + timedelta(days=int(text[:-1]))
        else:
            moment = datetime.fromisoformat(text if ":" in text else f"{text}T23:59:59")
        end = as_text(moment if moment.tzinfo else moment.replace(tzinfo=UTC))
    except (ValueError, OverflowError):
        raise KeelcheckError("--expires: expected a day such as 2027-06-30, or 90d") from None
    if end <= now() or moment.year < 1000:
        raise KeelcheckError(f"--expires: {text} is not in the future")
    return end
