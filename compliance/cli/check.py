"""`keelcheck check`"""

import argparse
import sys
from pathlib import Path

from compliance.cli.options import add_rules_dir, print_json
from compliance.engine.assess import assess
from compliance.engine.library import open_library
from compliance.vessel.reading import read_bytes, read_file

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a vessel; - is standard input")
    parser.add_argument("--format", choices=("json",), default="json")
    parser.add_argument("--category", metavar="X", help="replaces the vessel's design category")
    add_rules_dir(parser)


def run(arguments: argparse.Namespace) -> int:
    is_piped = arguments.file == "-"
    loaded = read_bytes(sys.stdin.buffer.read()) if is_piped else read_file(Path(arguments.file))
    result = assess(loaded, open_library(arguments.rules_dir), category=arguments.category)
    print_json(result)
    return EXIT_CODES[result["verdict"]]
