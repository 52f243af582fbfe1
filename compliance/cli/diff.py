"""`keelcheck diff`"""

import argparse
from contextlib import suppress
from typing import Literal, NotRequired, cast

from pydantic import ConfigDict, TypeAdapter, ValidationError, with_config
from typing_extensions import TypedDict

from compliance.cli.batch.inputs import Job, jobs_for
from compliance.cli.check import add_category
from compliance.cli.options import add_rules_dir, print_json
from compliance.cli.output import wants_colour
from compliance.engine.assess import assess
from compliance.engine.library import open_library
from compliance.engine.result import Amendment, Coverage, Result, ResultWarning, Verdict
from compliance.errors import InputError, KeelcheckError, json_pointer
from compliance.reports.diff import CheckState, PackState, diff_results
from compliance.reports.diff.text import render_diff
from compliance.reports.wording.printable import printable
from compliance.vessel.reading import files_in, read_bytes
from compliance.vessel.reading.formats.decoding import decode


# Only what a diff reads is required, so that a result saved by any release can be compared.
class _SavedCheck(CheckState):
    id: str
    subject: str | None
    title: str
    clause: str
    kind: NotRequired[str]
    notes: NotRequired[list[str]]


class _SavedAssessment(PackState):
    pack: str
    title: NotRequired[str]
    estimate: NotRequired[bool]
    amendments: NotRequired[list[Amendment]]
    checks: list[_SavedCheck]


@with_config(ConfigDict(allow_inf_nan=False))
class _SavedResult(TypedDict):
    verdict: Verdict
    assessments: list[_SavedAssessment]
    coverage: NotRequired[Coverage]
    warnings: NotRequired[list[ResultWarning]]
    detail: NotRequired[Literal["full"]]  # a summary lacks the checks that pass


def configure(parser: argparse.ArgumentParser) -> None:
    either = "a vessel, or its result from `check --format json`; - is standard input"
    parser.add_argument("before", metavar="BEFORE", help=either)
    parser.add_argument("after", metavar="AFTER", help="the later revision, in either form")
    parser.add_argument("--format", choices=("text", "json"), default="text")
    add_category(parser)
    add_rules_dir(parser)


def run(arguments: argparse.Namespace) -> int:
    results, problems = [], []
    for name in (arguments.before, arguments.after):
        try:
            results.append(_result_of(next(jobs_for([name])), arguments))
        except InputError as error:
            problems += [printable(f"{name}: {fault}") for fault in error.faults]
    if problems:
        raise KeelcheckError("\n".join(problems))
    diff = diff_results(*results)
    if arguments.format == "json":
        print_json(diff)
    else:
        print(render_diff(diff, colour=wants_colour()), end="")
    return 0


def _result_of(job: Job, arguments: argparse.Namespace) -> Result:
    if not job.is_alone:
        raise InputError.at("", "expected one vessel or result, not a folder or JSON Lines")
    data, text = job.content(), ""
    with suppress(ValueError):
        text = decode(data).text
    if '"assessments":' in text and '"assess":' not in text:
        return _saved_result(text)
    loaded = read_bytes(data, files_in(job.path.parent))
    return assess(loaded, open_library(arguments.rules_dir), category=arguments.category)


def _saved_result(text: str) -> Result:
    try:
        return cast(Result, TypeAdapter(_SavedResult).validate_json(text))
    except ValidationError as error:
        first = error.errors(include_url=False)[0]
        cause = "it is a summary" if first["loc"] == ("detail",) else first["msg"]
        message = f"this is not a whole result: {cause}"
        raise InputError.at(json_pointer(*first["loc"]), message) from None
