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
from compliance.cli.starter.routes import ROUTES, asked_by, by_route, has_levers
from compliance.engine.library import open_library
from compliance.errors import KeelcheckError, nearest_hint
from compliance.vessel.spelling import by_spelling, fold

_OTHER_ROUTES = (
    "Without righting levers from a designer, write this starter with --route hull, to give the "
    "hull's shape and a weight list, or --route tables, to give a stability booklet's tables."
)
_SPARE_SHEETS = (
    "The sheets Weights, Tanks, Hydrostatics and Cross curves stand in for the righting levers. "
    "Leave them empty if you give those."
)
_TEST_SHEETS = "For each test's steps, with this boat's loads: keelcheck sheets FILE -o sheets.pdf"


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
        "--route",
        choices=ROUTES,
        default=ROUTES[0],
        help="what the stability is to come from: curves from another program (the default), "
        "the hull's shape and a weight list, or a booklet's tables and a weight list",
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
    needed, hints = by_route(inputs_needed(stated, kind, library), arguments.route), []
    is_workbook = output is not None and output.suffix.lower() == ".xlsx"
    if any(steps[0] == "tests" for steps in needed):
        hints.append(_TEST_SHEETS)
    if arguments.route == "curves" and has_levers(needed):
        hints += [_OTHER_ROUTES, _SPARE_SHEETS] if is_workbook else [_OTHER_ROUTES]
        needed += asked_by("tables") if is_workbook else ()
    root = outline(stated, needed, library)

    category = f", category {arguments.category}" if arguments.category else ""
    title = f"Keelcheck vessel: {kind.summary}{category}"
    if output is None:
        print(starter_yaml(title, root, hints), end="")
        return 0
    with whole_file(output) as file:
        if is_workbook:
            from compliance.cli.starter.as_workbook import starter_workbook

            file.write(starter_workbook(title, root, hints))
        else:
            file.write(starter_yaml(title, root, hints).encode())
    return 0
