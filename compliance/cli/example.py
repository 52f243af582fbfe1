"""`keelcheck example`"""

import argparse
import json

from compliance.examples import example_names, example_text


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="the vessel to print")


def run(arguments: argparse.Namespace) -> int:
    if arguments.name is not None:
        print(example_text(arguments.name), end="")
        return 0
    names = example_names()
    width = max(map(len, names))
    for name in names:
        print(f"{name:{width}}  {json.loads(example_text(name))['name']}")
    return 0
