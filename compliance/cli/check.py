"""`keelcheck check`"""

import argparse
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing
from functools import partial
from itertools import chain
from pathlib import Path

from compliance.cli.batch.inputs import jobs_for
from compliance.cli.batch.parallel import cores, map_in_order
from compliance.cli.batch.tally import EXIT_CODES, Tally
from compliance.cli.batch.work import Outcome, Request, library_for, process
from compliance.cli.options import add_rules_dir
from compliance.cli.output import wants_colour, whole_file
from compliance.engine.assess import CATEGORIES
from compliance.engine.packs.cache import keep_packs
from compliance.errors import KeelcheckError
from compliance.reports.spreadsheet.export import SUFFIXES, Export, open_export


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Exit codes, worst first: 2 unusable input, 1 fail, 3 incomplete, 0 pass."
    parser.add_argument(
        "files",
        nargs="+",
        metavar="FILE",
        help="a vessel (JSON, YAML or a workbook), JSON Lines, or a folder; - is standard input",
    )
    parser.add_argument("--format", choices=("text", "json", "junit"), default="text")
    parser.add_argument(
        "--detail",
        choices=("full", "summary"),
        default="full",
        help="a summary prints only the verdict, the warnings and the checks that do not pass",
    )
    parser.add_argument(
        "--pdf", type=Path, metavar="OUT", help="write the report; a folder for several vessels"
    )
    parser.add_argument("--annex", action="store_true", help="add the full working to the PDF")
    parser.add_argument(
        "--export", type=_export_path, metavar="OUT", help="write every check to .xlsx or .csv"
    )
    parser.add_argument(
        "--decimal-comma",
        action="store_true",
        help="export CSV with semicolons and decimal commas, as a German Excel expects",
    )
    add_category(parser)
    parser.add_argument(
        "--advice", action="store_true", help="say what would make it pass, or what is in reserve"
    )
    parser.add_argument("-v", "--verbose", action="store_true", help="show every check and value")
    parser.add_argument(
        "--jobs",
        type=_job_count,
        metavar="N",
        help="processes to use; one for each core by default",
    )
    add_rules_dir(parser)


def add_category(parser: argparse.ArgumentParser, purpose: str = "") -> None:
    parser.add_argument(
        "--category",
        type=lambda text: text.strip().upper(),
        choices=CATEGORIES,
        metavar="X",
        help=purpose or "A, B, C or D, in place of the vessel's design category",
    )


def _export_path(text: str) -> Path:
    if Path(text).suffix.lower() not in SUFFIXES:
        raise argparse.ArgumentTypeError("the name must end in .csv or .xlsx")
    return Path(text)


def _job_count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 256:
        raise argparse.ArgumentTypeError("expected a whole number from 1 to 256")
    return int(text)


def run(arguments: argparse.Namespace) -> int:
    if arguments.pdf == Path("-"):
        raise KeelcheckError("--pdf needs a file's name, as standard output holds the result")
    if arguments.annex and not arguments.pdf:
        raise KeelcheckError("--annex is part of the PDF: add --pdf and a file's name")
    if arguments.decimal_comma and not arguments.export:
        raise KeelcheckError("--decimal-comma is for a CSV file: add --export and its name")
    _refuse_to_overwrite(arguments.files, arguments.pdf, arguments.export)
    jobs = jobs_for(arguments.files, filter(None, (arguments.rules_dir, arguments.export)))
    first = next(jobs)
    request = Request(
        format=arguments.format,
        category=arguments.category,
        rules_dir=arguments.rules_dir,
        advice=arguments.advice,
        verbose=arguments.verbose,
        colour=wants_colour(),
        pdf=arguments.pdf,
        annex=arguments.annex,
        detail=arguments.detail,
        export=arguments.export.suffix.lower() if arguments.export else None,
        is_batch=len(arguments.files) > 1 or not first.is_alone,
    )
    library_for.cache_clear()
    library_for(request)  # a broken pack is reported once, not for every vessel
    if request.pdf and request.is_batch:
        _make_pdf_folder(request.pdf)
    outcomes = map_in_order(
        partial(process, request),
        enumerate(chain([first], jobs), 1),
        arguments.jobs or cores(),
        weight=lambda numbered: len(numbered[1].data or b""),
    )
    with ExitStack() as stack:
        export = None
        if arguments.export:
            file = stack.enter_context(whole_file(arguments.export))
            opened = open_export(file, arguments.export.suffix, arguments.decimal_comma)
            export = stack.enter_context(closing(opened))
        status = _Run(request, export).report(filter(None, outcomes))
    keep_packs()
    return status


class _Run:
    def __init__(self, request: Request, export: Export | None) -> None:
        self.request, self.export = request, export
        self.tally = Tally(shows_progress=request.is_batch and sys.stderr.isatty())
        self.pdf_failed = False

    def report(self, outcomes: Iterable[Outcome]) -> int:
        try:
            for text in self._output(self._recorded(outcomes)):
                if sys.stdout.isatty():
                    self.tally.clear_progress()
                sys.stdout.write(text)
        finally:
            self.tally.clear_progress()
        if self.request.is_batch:
            sys.stdout.flush()
            is_text = self.request.format == "text"
            print(self.tally.summary(), file=sys.stdout if is_text else sys.stderr)
        return EXIT_CODES["unusable"] if self.pdf_failed else self.tally.exit_code()

    def _output(self, outcomes: Iterable[Outcome]) -> Iterator[str]:
        if self.request.format != "junit":
            return (outcome.stdout for outcome in outcomes)
        from compliance.reports.junit import render_junit

        return render_junit((each.label, each.for_junit) for each in outcomes if each.for_junit)

    def _recorded(self, outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
        for outcome in outcomes:
            yield outcome
            if outcome.stderr:
                self.tally.clear_progress()
                sys.stdout.flush()
                sys.stderr.write(outcome.stderr)
            if self.export:
                self.export.add(outcome.sheets)
            self.pdf_failed |= outcome.pdf_failed
            self.tally.add(outcome.standing)


def _refuse_to_overwrite(names: list[str], pdf: Path | None, export: Path | None) -> None:
    for output in filter(None, (pdf, export)):
        if output.is_file() and os.path.realpath(output) in map(os.path.realpath, names):
            raise KeelcheckError(f"{output} is one of the vessels, and would be overwritten")
    # `--pdf a.json b.json` is a slip that would cost a vessel.
    if (
        pdf
        and pdf.is_file()
        and pdf.suffix.lower() in (".json", ".yaml", ".yml", ".ods", ".xls", *SUFFIXES)
    ):
        raise KeelcheckError(f"{pdf} is not a PDF, and would be overwritten")


def _make_pdf_folder(folder: Path) -> None:
    if folder.suffix.lower() == ".pdf" and not folder.is_dir():
        raise KeelcheckError("for several vessels, --pdf names a folder, which gets a PDF for each")
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise KeelcheckError(f"the folder {folder} cannot be made: {error.strerror}") from None
