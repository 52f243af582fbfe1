"""Page one and the findings: the verdict, what qualifies it, and what must be acted on."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from compliance.engine.result import Result
from compliance.reports import wording
from compliance.reports.html.checks import measure_cells
from compliance.reports.html.particulars import particulars
from compliance.reports.html.tables import Cell, Row, Table, aside, right, side_by_side, status
from compliance.reports.wording import conditions, findings, scope
from compliance.reports.wording.printable import shortened

_MOST_REMARKS = 8  # with their length, what page one has room for
_LONGEST_REMARK = 330


class Banner(NamedTuple):
    headline: str
    lines: list[str]


def banner(result: Result) -> Banner:
    failures, doubts = findings.failures(result), findings.doubts(result)
    checks = [check for each in result["assessments"] for check in each["checks"]]
    lacking = sum(x["status"] == "missing" and not wording.is_doubt(x) for x in checks)
    counts = [
        f"{wording.counted(len(failures), 'check')} failed." * bool(failures),
        f"{wording.counted(lacking, 'check')} could not be decided." * bool(lacking),
        f"{wording.counted(len(doubts), 'doubt')} to settle." * bool(doubts),
    ]
    outcome = " ".join(filter(None, counts))
    if result["verdict"] == "pass":
        outcome = "Every check that applies is met."
    elif not failures:
        outcome = f"{outcome} This is not a pass.".strip()
    lines = [scope.coverage(result)]
    if failures:
        worst = failures[0].check
        found = f", {wording.outcome(worst)}" if worst["comparator"] else ""
        lines.append(f"Worst: {shortened(wording.titled(worst), 160)}{found}.")
    else:
        lines.append(findings.least_margin(result))
    unconfirmed = sum(len(each["unconfirmed"]) for each in result["assessments"])
    cautions = [
        f"Read with {wording.counted(len(result['warnings']), 'warning')}."
        * bool(result["warnings"]),
        f"Unconfirmed rules bear on {wording.counted(unconfirmed, 'check')}." * bool(unconfirmed),
    ]
    lines.append(" ".join(filter(None, cautions)))
    lead = "An estimate only." if scope.is_only_an_estimate(result) else _category(result)
    return Banner(f"{lead} {outcome}".strip(), list(filter(None, lines)))


def _category(result: Result) -> str:
    categories = dict.fromkeys(x["category"] for x in result["assessments"] if x["category"])
    if not categories:
        return ""
    sought = "" if result["verdict"] == "pass" else " sought"
    return f"Design category {', '.join(categories)}{sought}."


def remarks(result: Result) -> list[scope.Remark]:
    """The applicant's word first, each kind in turn so that a flood of one hides no other."""
    own = scope.qualifications(result)
    turns = [sum(x.heading == each.heading for x in own[:n]) for n, each in enumerate(own[:200])]
    ordered = [own[n] for n in sorted(range(len(turns)), key=turns.__getitem__)]
    shown = [x._replace(text=shortened(x.text, _LONGEST_REMARK)) for x in ordered[:_MOST_REMARKS]]
    if rest := len(own) - len(shown):
        shown.append(scope.Remark("More", f"{rest} more of these are among the warnings."))
    amended = [x for each in result["assessments"] for x in scope.amendments(each, 0)]
    return [*shown, *scope.estimates(result), *amended]


def key_figures(result: Result, stated: Mapping[str, Any]) -> Table:
    """`stated` are the vessel's own masses, for rules that work out none."""
    masses = [
        (wording.titled(row), wording.value_in_words(row))
        for row in conditions.principal_masses(result)
    ]
    if not masses:
        masses = [
            (name.replace("_", " ").capitalize(), wording.in_words(stated[name], "kg"))
            for name in ("light_craft", "loaded_displacement")
            if name in stated
        ]
    return side_by_side(masses + particulars(result))


def rules_table(result: Result) -> Table:
    assessments = result["assessments"]
    is_graded = any(each["attempts"] or each["category"] for each in assessments)
    rows = []
    for each in assessments:
        best = each["best_category"] or ("none" if each["attempts"] else "–")
        applied = [check for check in each["checks"] if check["status"] != "not_applicable"]
        cells = [
            each["title"] + " (an estimate)" * each.get("estimate", False),
            Cell(f"{each['edition']}, withdrawn", "caution")
            if each["withdrawn"]
            else each["edition"],
            *([wording.scenario(each) or "–", best] if is_graded else []),
            wording.tally(applied) or "none applied",
            status(each["verdict"]),
        ]
        rows.append(Row(cells))
    graded = ["Assessed for", "Best category"] if is_graded else []
    return Table(["Rules", "Edition", *graded, "Checks", "Verdict"], rows)


def failures_table(failures: Sequence[findings.Failure]) -> Table:
    rows = []
    for pack, check in failures:
        is_wordy = check["formula"] and (not check["comparator"] or check["margin"] == 0)
        notes = [wording.outcome(check)] if is_wordy else []
        name = Cell(wording.titled(check), more=aside(notes + check.get("notes", [])[:4]))
        figures = [Cell(), Cell("not met", "figure"), Cell()]
        if check["comparator"]:
            figures = measure_cells(check, margin_unit=True)
        rows.append(Row([name, f"{pack} {check['clause']}", *figures], "fail"))
    return Table(("Check", "Clause", right("Required"), right("Actual"), right("Margin")), rows)


def doubts_table(doubts: Sequence[findings.Failure]) -> Table:
    rows = []
    for _, doubt in doubts:
        text = " ".join([f"{wording.titled(doubt)}:", *doubt.get("notes", ())])
        where = wording.listed(doubt["missing"], 4)
        more = aside([f"In the vessel: {where}" * bool(where), findings.confirmation(doubt)])
        rows.append(Row([Cell(text, more=more)], "missing"))
    return Table([""], rows)


def needs_table(needs: Sequence[findings.Need]) -> Table:
    return Table([""], list(map(_need_row, needs)))


def _need_row(need: findings.Need) -> Row:
    def lines() -> Iterator[str]:
        if need.pointers:
            yield f"In the vessel: {wording.listed(list(need.pointers), 4)}"
        rules = [findings.rule_in_words(rows, 4) for rows in findings.by_rule(need.checks)]
        yield f"Needed for: {wording.listed(rules, 4, '; ')}"
        yield from need.notes[:4]

    return Row([Cell(need.description, more=aside(lines()))])


def advice_table(result: Result) -> Table:
    rows = []
    for limit in result["advice"]["limits"]:
        titles = findings.rule_titles(result["assessments"], limit["governed_by"])
        kind = Cell(limit["kind"].capitalize(), "strong")
        rows.append(Row([kind, limit["message"], Cell(wording.listed(titles, 3, "; "), "aside")]))
    return Table(("Kind", "One input, all else the same", "Limit set by"), rows, [1])
