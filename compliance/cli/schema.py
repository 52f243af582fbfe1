"""`keelcheck schema`"""

import argparse

from compliance.cli.options import add_rules_dir, print_json
from compliance.engine.library import open_library
from compliance.engine.packs.vessel_schema import vessel_schema


def configure(parser: argparse.ArgumentParser) -> None:
    add_rules_dir(parser)


def run(arguments: argparse.Namespace) -> int:
    print_json(vessel_schema(open_library(arguments.rules_dir)))
    return 0
