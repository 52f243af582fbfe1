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
    parser.add_argument("--format", choices=("text", "json", "junit"), default="text")
    parser.add_argument("--pdf", type=Path, metavar="OUT", help="write the assessment report")
    parser.add_argument("--category", metavar="X", help="replaces the vessel's design category")
    parser.add_argument("--advice", action="store_true", help="say what would make it pass")
    parser.add_argument("--verbose", "-v", action="store_true", help="show every check")
    add_rules_dir(parser)


def run(arguments: argparse.Namespace) -> int:
    is_piped = arguments.file == "-"
    loaded = read_bytes(sys.stdin.buffer.read()) if is_piped else read_file(Path(arguments.file))
    library = open_library(arguments.rules_dir)
    result = assess(loaded, library, category=arguments.category, advice=arguments.advice)
    if arguments.format == "json":
        print_json(result)
    elif arguments.format == "junit":
        from compliance.reports.junit import render_junit

        sys.stdout.writelines(render_junit([(arguments.file, result)]))
    else:
        from compliance.reports.text import render_text

        print(render_text(result, colour=sys.stdout.isatty(), verbose=arguments.verbose).rstrip())
    if arguments.pdf:
        from compliance.reports.pdf import render_report

        arguments.pdf.write_bytes(render_report(result))
    return EXIT_CODES[result["verdict"]]
