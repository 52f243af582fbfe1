"""`keelcheck token`"""

import argparse
import sys
from dataclasses import asdict

from compliance.cli.options import print_json
from compliance.cli.service_options import add_settings, settings_from


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    create = actions.add_parser("create", help="print a new token; it cannot be shown again")
    create.add_argument("--org", required=True, metavar="NAME", help="whose token it is")
    create.add_argument("--role", required=True, choices=("builder", "certifier"))
    create.add_argument("--label", default="", metavar="TEXT", help="who or what will use it")
    listing = actions.add_parser("list", help="list the tokens, without their secrets")
    listing.add_argument("--format", choices=("text", "json"), default="text")
    revoke = actions.add_parser("revoke", help="revoke a token, at once and for good")
    revoke.add_argument("id", metavar="ID", help="its id in the list, or the token itself")
    for each in (parser, create, listing, revoke):
        add_settings(each, "data", "database")


def run(arguments: argparse.Namespace) -> int:
    from compliance.api.register import Register

    settings, action = settings_from(arguments), arguments.action
    with Register(settings.data, settings.database, create=action == "create") as register:
        if action == "create":
            print(register.tokens.create(arguments.org, arguments.role, arguments.label)[1])
        elif action == "revoke":
            token = register.tokens.revoke(arguments.id)
            print(f"Token {token.id} of {token.organisation} is revoked.", file=sys.stderr)
        elif arguments.format == "json":
            print_json([asdict(token) for token in register.tokens.all()])
        else:
            print(f"{'ID':12}  {'ROLE':9}  {'CREATED':10}  {'STATUS':7}  ORGANISATION")
            for token in register.tokens.all():
                status = "revoked" if token.revoked_at else "active"
                owner = token.organisation + (f" ({token.label})" if token.label else "")
                print(f"{token.id}  {token.role:9}  {token.created_at[:10]}  {status:7}  {owner}")
    return 0
