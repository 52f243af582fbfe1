"""`keelcheck rules`"""

import argparse
from pathlib import Path

from compliance.cli.options import add_rules_dir, print_json
from compliance.engine.library import PackLibrary, PackSource, open_library
from compliance.engine.packs.cases import cases_of, differences, uncovered
from compliance.engine.packs.describe import describe_pack, summarise_pack
from compliance.errors import PackError
from compliance.language.files.schema import file_schema, schema_faults
from compliance.reports.wording.printable import printable


def configure(parser: argparse.ArgumentParser) -> None:
    _add_shared(parser, None, "text")
    parser.set_defaults(action=_list)
    actions = parser.add_subparsers(metavar="ACTION")
    for name, action, summary in (
        ("list", _list, "list the packs (the default)"),
        ("show", _show, "print a pack's checks, values and tables"),
        ("lint", _lint, "check packs for faults"),
        ("test", _test, "run the cases beside packs' rules"),
        ("review", _review, "write the workbook in which to compare a pack with the standard"),
        ("amend", _amend, "turn a filled workbook into an amendment, and show what it moves"),
        ("schema", _schema, "print the JSON Schema of a rule file"),
    ):
        command = actions.add_parser(name, help=summary, description=summary.capitalize())
        command.set_defaults(action=action)
        # Suppressed, so that a flag given before the action is not overwritten.
        _add_shared(command, argparse.SUPPRESS, argparse.SUPPRESS)
        if name in ("show", "review"):
            command.add_argument("pack", metavar="PACK", help="a pack's id, or id@edition")
        if name in ("review", "amend"):
            _configure_review(command, name)
        elif name in ("lint", "test"):
            command.add_argument(
                "packs", nargs="*", metavar="PACK", help="ids or folders; all packs by default"
            )


def _configure_review(command: argparse.ArgumentParser, name: str) -> None:
    default = Path("review.xlsx" if name == "review" else "amendment.yaml")
    add = command.add_argument
    add("-o", "--output", type=Path, default=default, metavar="FILE", help=f"default: {default}")
    if name == "review":
        add("--all", action="store_true", help="list confirmed rules too")
        wanted = "mark the rules that decide this boat, and not the examples; repeatable"
        add("--vessel", type=Path, action="append", default=[], metavar="FILE", help=wanted)
    else:
        add("workbook", type=Path, metavar="WORKBOOK")
        for flag in ("--by", "--date", "--against"):
            add(flag, help="in place of the workbook's own cell")


def _add_shared(parser: argparse.ArgumentParser, rules_dir: object, output: object) -> None:
    add_rules_dir(parser, rules_dir)
    parser.add_argument("--format", choices=("text", "json"), default=output)


def run(arguments: argparse.Namespace) -> int:
    exit_code: int = arguments.action(arguments, open_library(arguments.rules_dir))
    return exit_code


def _chosen(names: list[str], library: PackLibrary) -> list[tuple[PackLibrary, PackSource]]:
    chosen = []
    for name in names:
        if Path(name).is_dir() and all(source.id != name for source in library.sources()):
            own = open_library(Path(name))
            chosen += [(own, source) for source in own.changed_sources()]
        else:
            chosen.append((library, library.named(name)))
    everything = library.changed_sources() or library.sources()
    return chosen if names else [(library, source) for source in everything]


def _list(arguments: argparse.Namespace, library: PackLibrary) -> int:
    packs = list(map(summarise_pack, library.packs()))
    if arguments.format == "json":
        print_json(packs)
        return 0
    width = max(len(pack["pack"]) for pack in packs)
    edition_width = max(len(pack["edition"]) for pack in packs)
    for pack in packs:
        title = pack["title"] + (" (withdrawn)" if pack["withdrawn"] else "")
        if bodies := dict.fromkeys(each["by"] for each in pack["amendments"]):
            title += printable(f" (amended by {'; '.join(bodies)})")
        print(f"{pack['pack']:{width}}  {pack['edition']:{edition_width}}  {title}")
    return 0


def _show(arguments: argparse.Namespace, library: PackLibrary) -> int:
    from compliance.reports.reference.pack_page import pack_page

    description = describe_pack(library.load(library.named(arguments.pack)))
    if arguments.format == "json":
        print_json(description)
    else:
        print(pack_page(description, formula="`{}`".format), end="")  # as typed, to copy from
    return 0


def _review(arguments: argparse.Namespace, library: PackLibrary) -> int:
    from compliance.cli.rules.review import write_review

    return write_review(arguments, library)


def _amend(arguments: argparse.Namespace, library: PackLibrary) -> int:
    from compliance.cli.rules.review import write_amendment

    return write_amendment(arguments, library)


def _schema(_arguments: argparse.Namespace, _library: PackLibrary) -> int:
    print_json(file_schema("rule-file"))
    return 0


def _lint(arguments: argparse.Namespace, library: PackLibrary) -> int:
    for owner, source in _chosen(arguments.packs, library):
        documents = [document for part in owner.parts(source) for document in part.documents]
        if faults := [fault for document in documents for fault in schema_faults(document)]:
            raise PackError(faults)
        pack = owner.load(source)
        for other in [*pack.brings, *(each.pack for each in pack.selections)]:
            owner.pack(other)
        print(f"{pack.id} {pack.edition}: no faults in {len(pack.checks)} checks")
    return 0


def _test(arguments: argparse.Namespace, library: PackLibrary) -> int:
    passed = failed = 0
    for owner, source in _chosen(arguments.packs, library):
        pack, cases = owner.load(source), cases_of(source)
        for case in cases:
            found = differences(case, pack, owner)
            passed, failed = passed + (not found), failed + bool(found)
            for line in found:
                print(f"{case.name}: {line}")
        for check, statuses in uncovered(pack, cases).items():
            doubt = pack.doubts.get(check)
            if doubt and Path(doubt.rule.place.file).parent != Path(pack.place.file).parent:
                continue  # a library's doubt needs a case in only one of the packs that include it
            print(f"{pack.id}: note: no case expects {check} to be {' or '.join(statuses)}")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0
