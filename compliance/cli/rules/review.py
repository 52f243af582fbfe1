"""`keelcheck rules review` and `keelcheck rules amend`"""

import argparse
import datetime
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from compliance.cli.output import whole_file
from compliance.engine.library import PackLibrary, PackSource
from compliance.engine.review.deciding import deciding_rules, examples_under
from compliance.engine.review.drafting import Draft, draft_amendment
from compliance.engine.review.effects import moved_cases, moved_examples
from compliance.engine.review.items import Review
from compliance.errors import KeelcheckError, PackError
from compliance.language.revising.definitions import Key
from compliance.reports.spreadsheet.review import printed_name, read_review, review_workbook
from compliance.reports.wording.printable import printable
from compliance.vessel.reading import read_file
from compliance.vessel.reading.limits import MAX_TABLE_BYTES


def write_review(arguments: argparse.Namespace, library: PackLibrary) -> int:
    source, output = library.named(arguments.pack), arguments.output
    review = Review(library, source)
    if parts := [choice.pack for choice in review.pack.selections]:
        print(f"{source.id} only chooses among {', '.join(parts)}; each has a workbook of its own.")
    if output.suffix.lower() != ".xlsx":
        raise KeelcheckError(f"{output}: the workbook's name must end in .xlsx")
    _refuse_to_replace(output)
    vessels = {}
    for path in arguments.vessel:
        with _within(path):
            vessels[path.name] = read_file(path)
    deciding: dict[Key, list[str]] = {}
    for name, vessel in vessels.items() or examples_under(review.pack, library):
        with _within(name):
            for key in deciding_rules(vessel, review.pack, library):
                deciding.setdefault(key, []).append(name)
    items = review.items if arguments.all else review.open_items()
    with whole_file(output) as file:
        file.write(review_workbook(review, items, deciding))
    first = sum(item.key in deciding and item.evidence != "mathematics" for item in items)
    what = "rows whose confirmation has lapsed" if review.lapsed and not arguments.all else "rows"
    print(f"{output}: {len(items)} {what}. Start with the {first} that name a boat.")
    return 0


def write_amendment(arguments: argparse.Namespace, library: PackLibrary) -> int:
    _refuse_to_replace(arguments.output)
    if arguments.output.suffix not in (".yaml", ".yml"):
        raise KeelcheckError(f"{arguments.output}: the amendment's name must end in .yaml")
    with _within(arguments.workbook), arguments.workbook.open("rb") as workbook:
        written, answers = read_review(workbook.read(MAX_TABLE_BYTES + 1))
        heading = _heading(written, arguments)
        source = library.source(heading["amends"], heading["edition"])
        draft = draft_amendment(Review(library, source), heading, answers, printed_name)
        if not draft.confirmed:
            raise KeelcheckError(
                "\n".join([*draft.passed_over, "no row confirms or corrects a rule"])
            )
        amended = _with(draft, library, source)
    with whole_file(arguments.output) as file:
        file.write(draft.text.encode())
    print(f"{arguments.output}: {draft.confirmed} rules and cells are confirmed.")
    _show("Not taken", draft.passed_over)
    _show("Corrected", draft.changes)
    _show("Cases that move", moved_cases(source, library, amended), "No case moves.")
    _show("Examples that move", moved_examples(source, library, amended), "No example moves.")
    return 0


def _heading(written: dict[str, str], arguments: argparse.Namespace) -> dict[str, str]:
    heading = {key: written[key] for key in ("amends", "edition")}
    for key, what in (
        ("by", "your body's name"),
        ("date", ""),
        ("against", "the text that you compared"),
    ):
        heading[key] = getattr(arguments, key) or written.get(key, "")
        if not heading[key] and what:
            raise KeelcheckError(f"give {what} on the sheet Start here, or with --{key}")
    return heading | {"date": heading["date"] or datetime.date.today().isoformat()}


def _with(draft: Draft, library: PackLibrary, source: PackSource) -> PackLibrary:
    """The library as it will be, with each fault traced back to its row of the workbook."""
    own = PackSource("draft", None, stored={"pack.yaml": draft.text})
    try:
        amended = PackLibrary(library.bundled, [*library.own, *library.amendments, own])
        amended.load(source)
    except PackError as error:
        rows = [
            draft.rows.get(each.line) if each.file.startswith("draft/") else None
            for each in error.faults
        ]
        causes = (
            f"row {row}: {each.message}" if row else each.message
            for row, each in zip(rows, error.faults, strict=True)
        )
        raise KeelcheckError("\n".join(causes)) from None
    return amended


def _refuse_to_replace(path: Path) -> None:
    if path.is_file() and path.stat().st_size:
        raise KeelcheckError(f"{path} is there already and may hold a review; choose another name")


@contextmanager
def _within(file: object) -> Iterator[None]:
    try:
        yield
    except KeelcheckError as error:
        raise KeelcheckError(
            "\n".join(f"{file}: {line}" for line in str(error).splitlines())
        ) from None


def _show(title: str, lines: Iterable[str], otherwise: str = "") -> None:
    if listed := [f"  {printable(line)}" for line in lines]:
        print(f"\n{title}:", *listed, sep="\n")
    elif otherwise:
        print(f"\n{otherwise}")
