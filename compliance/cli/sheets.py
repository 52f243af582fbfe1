"""`keelcheck sheets`"""

import argparse
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

from compliance.cli import EXIT_UNUSABLE
from compliance.cli.check import add_category
from compliance.cli.options import add_rules_dir
from compliance.cli.output import complaint, whole_file
from compliance.engine.assess import assess
from compliance.engine.library import open_library
from compliance.engine.request.pack_faults import with_pack_faults
from compliance.errors import InputError, KeelcheckError
from compliance.reports.test_sheets import Sheet, procedures, sheets_for
from compliance.reports.test_sheets.printing import chosen, sheets_pdf, wanting
from compliance.reports.test_sheets.tables import table_of
from compliance.vessel.reading import read_file

_WIDTH = 100


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a vessel, which may be incomplete")
    parser.add_argument(
        "-o",
        "--output",
        type=_pdf_path,
        metavar="OUT",
        help="the PDF to write; without it, the steps are printed as text",
    )
    parser.add_argument(
        "--test",
        action="append",
        default=[],
        choices=procedures(),
        metavar="TEST",
        help=f"only this test; may be repeated: {', '.join(procedures())}",
    )
    add_category(parser)
    add_rules_dir(parser)


def _pdf_path(text: str) -> Path:
    if Path(text).suffix.lower() != ".pdf":
        raise argparse.ArgumentTypeError("the name must end in .pdf")
    return Path(text)


def run(arguments: argparse.Namespace) -> int:
    library = open_library(arguments.rules_dir)
    try:
        with with_pack_faults(library):
            loaded = read_file(arguments.file)
        result = assess(loaded, library, category=arguments.category)
    except InputError as error:
        sys.stderr.write(complaint(str(arguments.file), error))
        return EXIT_UNUSABLE
    sheets = chosen(sheets_for(loaded, result, library), arguments.test)
    if not result["vessel"]["design_category"]:
        raise KeelcheckError("the loads depend on the design category; give it, or use --category")
    if arguments.output is None:
        print("\n\n".join("\n".join(_lines(sheet)) for sheet in sheets))
        return 0
    with whole_file(arguments.output) as file:
        file.write(sheets_pdf(sheets))
    print(f"{arguments.output}: {'; '.join(sheet.title for sheet in sheets)}")
    return 0


def _wrapped(text: str, lead: str = "") -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=lead, subsequent_indent=" " * len(lead))


def _lines(sheet: Sheet) -> Iterator[str]:
    yield _wrapped(f"{sheet.title}. {sheet.purpose}")
    if table := table_of(sheet):
        yield _wrapped(table.caption, "  ")
        for row in (table.headings, *table.rows):
            yield f"    {row[0]:32}" + "".join(f"{cell:>{60 // len(row[1:])}}" for cell in row[1:])
    if blanks := wanting(sheet):
        yield _wrapped(blanks, "  ")
    for part in sheet.parts:
        yield f"  {part.title}"
        for number, step in enumerate(part.steps, 1):
            yield _wrapped(step, f"    {number}. ")
        for reading in part.readings:
            limit = f" Must be {reading.limit}." if reading.limit else ""
            yield _wrapped(
                f"{reading.label} ({reading.pointer}).{limit} {reading.repeat}", "    - "
            )
