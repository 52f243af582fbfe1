"""`keelcheck serve`"""

import argparse

from compliance.cli.service_options import SETTINGS, add_settings, settings_from


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Each flag is also an environment variable: --data is KEELCHECK_DATA."
    add_settings(parser, *SETTINGS)


def run(arguments: argparse.Namespace) -> int:
    settings = settings_from(arguments)
    from compliance.api.http.production_server import serve

    serve(settings)
    return 0
