"""`keelcheck new`"""

import argparse
from pathlib import Path
from typing import Any

from compliance.cli.check import add_category
from compliance.cli.options import add_rules_dir
from compliance.cli.output import whole_file
from compliance.cli.starter.as_yaml import starter_yaml
from compliance.cli.starter.kinds import KINDS
from compliance.cli.starter.needs import inputs_needed
from compliance.cli.starter.outline import outline
from compliance.engine.library import open_library
from compliance.errors import KeelcheckError, nearest_hint
from compliance.vessel.spelling import by_spelling, fold


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "kind", nargs="?", metavar="KIND", help=f"{', '.join(KINDS)}; without one, they are listed"
    )
    add_category(parser, "the design category sought: A, B, C or D")
    parser.add_argument(
        "--pack",
        action="append",
        metavar="PACK",
        help="a pack to apply, in place of the kind's own; may be repeated",
    )
    parser.add_argument(
        "-o",
        "--output",
        type=_output_path,
        metavar="OUT",
        help="a new .yaml or .xlsx file; without it, YAML is printed",
    )
    add_rules_dir(parser)


def _output_path(text: str) -> Path:
    if Path(text).suffix.lower() not in (".yaml", ".yml", ".xlsx"):
        raise argparse.ArgumentTypeError("the name must end in .yaml or .xlsx")
    return Path(text)


def run(arguments: argparse.Namespace) -> int:
    output = arguments.output
    if arguments.kind is None:
        if output or arguments.category or arguments.pack:
            raise KeelcheckError(f"name a kind of boat: {', '.join(KINDS)}")
        for name, each in KINDS.items():
            print(f"{name:{max(map(len, KINDS))}}  {each.summary}")
        return 0
    if output and output.exists():
        raise KeelcheckError(f"{output} exists already, and is left as it is")
    kind = KINDS.get(by_spelling(KINDS).get(fold(arguments.kind), ""))
    if kind is None:
        hint = nearest_hint(arguments.kind, KINDS) or f"; there are {', '.join(KINDS)}"
        raise KeelcheckError(f"there is no kind of boat {arguments.kind!r}{hint}")

    library = open_library(arguments.rules_dir)
    packs = {pack.lower(): {} for pack in arguments.pack} if arguments.pack else kind.assess
    stated: dict[str, Any] = {"format": 1, "assess": packs}
    stated |= {"design_category": arguments.category} if arguments.category else {}
    stated |= {"hull": kind.hull} if kind.hull else {}
    stated |= {"sails": {}} if kind.has_sails else {}
    root = outline(stated, inputs_needed(stated, kind, library), library)

    category = f", category {arguments.category}" if arguments.category else ""
    title = f"Keelcheck vessel: {kind.summary}{category}"
    if output is None:
        print(starter_yaml(title, root), end="")
        return 0
    with whole_file(output) as file:
        if output.suffix.lower() == ".xlsx":
            from compliance.cli.starter.as_workbook import starter_workbook

            file.write(starter_workbook(title, root))
        else:
            file.write(starter_yaml(title, root).encode())
    return 0
