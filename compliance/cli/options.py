"""What several commands have in common."""

import argparse
import json
from pathlib import Path
from typing import Any


def add_rules_dir(parser: argparse.ArgumentParser, default: Any = None) -> None:
    parser.add_argument(
        "--rules-dir", type=Path, metavar="DIR", default=default, help="a folder of your own packs"
    )


def print_json(document: Any) -> None:
    print(json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False))
