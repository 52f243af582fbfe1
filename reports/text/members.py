"""The member table, for a terminal."""

from collections.abc import Iterator

from compliance.engine.result import Assessment, Member
from compliance.reports.text.terminal import COLUMNS, Line, aligned, display_width
from compliance.reports.wording import in_words, least_in_words, measures, tally
from compliance.reports.wording.digits import percentage, with_unit
from compliance.reports.wording.printable import shortened

_MOST_MEMBERS = 40
_BAR_CELLS = 10
_HEADINGS = ("", "Member", "Utilisation", "", "kN/m²", "Required", "Fitted", "Governed by")


def member_lines(assessment: Assessment, *, verbose: bool) -> Iterator[Line]:
    members = assessment["members"]
    shown = members if verbose else members[:_MOST_MEMBERS]
    rows = [_HEADINGS, *(_cells(member, verbose) for member in shown)]
    # In a table too wide for the terminal, the governing check goes below its member.
    is_wide = max(display_width(x.rstrip()) for x in aligned(rows)) > COLUMNS - 2
    heading, *table = aligned([row[:-1] if is_wide else row for row in rows], right=(3, 4, 5, 6))
    indent = " " * (6 + max(len(row[0]) for row in rows))
    yield Line(f"  {heading}", "aside")
    for member, text in zip(shown, table, strict=True):
        yield Line(f"  {text}", "" if member["status"] == "pass" else member["status"])
        if is_wide:
            yield Line(f"{indent}governed by: {member['title']}", "aside")
        if member["least"] and (verbose or member["status"] != "pass"):
            yield Line(f"{indent}least to pass: {least_in_words(member)}")
    if rest := members[len(shown) :]:
        yield Line(f"  and {len(rest)} more ({tally(rest)}); --verbose lists them all")


def _cells(member: Member, verbose: bool) -> tuple[str, ...]:
    actual, required, _ = measures(member)
    utilisation = member["utilisation"]
    return (
        member["status"].upper() if member["status"] != "pass" else "pass",
        member["name"] if verbose else shortened(member["name"], 30),
        "" if utilisation is None else _bar(utilisation, fails=member["status"] == "fail"),
        "" if utilisation is None else percentage(utilisation),
        in_words(member["pressure"]),
        with_unit(required, member["unit"]),
        with_unit(actual, member["unit"]),
        member["title"],
    )


def _bar(utilisation: float, *, fails: bool) -> str:
    filled = round(min(utilisation, 1) * _BAR_CELLS)
    return "█" * filled + "·" * (_BAR_CELLS - filled) + (">" if fails else "|")
