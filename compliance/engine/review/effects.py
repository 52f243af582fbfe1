"""What an amendment moves: the cases beside the pack, and the bundled examples."""

from collections.abc import Iterator

from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary, PackSource
from compliance.engine.packs.cases import cases_of, differences
from compliance.engine.result import Assessment, row_key
from compliance.engine.review.deciding import examples_under
from compliance.engine.rows.messages import in_words


def moved_cases(source: PackSource, before: PackLibrary, after: PackLibrary) -> Iterator[str]:
    """Evidence is left out, since raising it is the amendment's purpose."""
    for case in cases_of(source):
        now = [
            line
            for line in differences(case, after.load(source), after)
            if ": evidence is " not in line
        ]
        then = differences(case, before.load(source), before) if now else []
        if moved := [line for line in now if line not in then]:
            yield f"{case.source['name']}: {'; '.join(moved[:3])}{' and more' if moved[3:] else ''}"


def moved_examples(source: PackSource, before: PackLibrary, after: PackLibrary) -> Iterator[str]:
    for name, vessel in examples_under(before.load(source), before):
        then, now = (assess(vessel, each)["assessments"][0] for each in (before, after))
        if moved := list(_moves(then, now)):
            yield f"{name}: {'; '.join(moved[:5])}{' and more' if moved[5:] else ''}"


def _moves(then: Assessment, now: Assessment) -> Iterator[str]:
    for what, old, new in (
        ("verdict", then["verdict"], now["verdict"]),
        ("best category", then["best_category"], now["best_category"]),
    ):
        if old != new:
            yield f"the {what} goes from {old or 'none'} to {new or 'none'}"
    earlier = {row_key(row): row for row in then["checks"]}
    for row in now["checks"]:
        key, unit = row_key(row), row["unit"]
        was = earlier.get(key)
        if was is None or was["status"] != row["status"]:
            yield f"{key} goes from {was['status'] if was else 'absent'} to {row['status']}"
        elif was["required"] != row["required"] or was["actual"] != row["actual"]:
            first, second = (
                f"{in_words(each['actual'], unit)} against {in_words(each['required'], unit)}"
                for each in (was, row)
            )
            yield f"{key} goes from {first} to {second}"
    if (fewer := len(now["unconfirmed"])) != len(then["unconfirmed"]):
        yield f"{fewer} checks rest on unconfirmed rules, in place of {len(then['unconfirmed'])}"
