"""A result as text for a terminal: the verdict, what failed, what is missing, then the rest."""

from collections.abc import Iterable, Iterator

from compliance.engine.result import Assessment, Check, Result, Value
from compliance.reports import wording
from compliance.reports.text.cases import case_lines
from compliance.reports.text.members import member_lines
from compliance.reports.text.terminal import Line, render_lines
from compliance.reports.wording import cases, findings, scope

_MOST_ROWS = 40
_MOST_NAMES = 4
_STATUS_WORDS = {"pass": "pass", "fail": "FAIL", "missing": "MISSING", "not_applicable": "n/a"}

Section = tuple[str, Iterable[Line]]


def render_text(result: Result, *, colour: bool = False, verbose: bool = False) -> str:
    """`verbose` abridges nothing, and adds every check and value."""
    lines = list(_verdict(result))
    for heading, section in _sections(result, verbose):
        if body := list(section):
            lines += [Line(""), Line(heading, "heading"), *body]
    return render_lines(lines, colour=colour)


def _sections(result: Result, verbose: bool) -> Iterator[Section]:
    assessments = result["assessments"]
    yield "Failed", _failed(result, verbose)
    yield "In doubt", _doubts(result, verbose)
    yield "Missing", _missing(result, verbose)
    for each in assessments:
        if each["members"]:
            heading = f"Members, worst first ({each['pack']}: {wording.tally(each['members'])})"
            yield heading, member_lines(each, verbose=verbose)
        for table in each.get("case_tables", ()):
            yield f"{cases.title(table)} ({each['pack']})", case_lines(table, verbose=verbose)
    yield "Category", _by_pack((each, findings.explanation(each)) for each in assessments)
    yield "Warnings", _warnings(result, verbose)
    most = None if verbose else _MOST_NAMES
    amended = (remark.text for each in assessments for remark in scope.amendments(each, most))
    yield "Amendments", (Line(f"  {text}") for text in amended)
    yield "Notices", _by_pack((each, wording.notices(each)) for each in assessments)
    yield "Not assessed", _by_pack((each, each["not_assessed"]) for each in assessments)
    yield (
        "Checks that rest on unconfirmed rules",
        _by_pack((each, findings.unconfirmed_in_words(each, most)) for each in assessments),
    )
    yield "Files read", _sources(result, verbose)
    yield "Advice", _advice(result)
    if verbose:
        for each in assessments:
            yield f"Checks ({each['pack']}, {each['digest']})", _checks(each)
            yield f"Values ({each['pack']})", _values(each)


def _verdict(result: Result) -> Iterator[Line]:
    name = result["vessel"].get("name")
    yield Line(result["verdict"].upper() + (f": {name}" if name else ""), result["verdict"])
    width = max((len(each["verdict"]) for each in result["assessments"]), default=0)
    for each in result["assessments"]:
        edition = each["edition"] + (", withdrawn" if each["withdrawn"] else "")
        detail = "; ".join(filter(None, (wording.scenario(each), wording.tally(each["checks"]))))
        edition += ", an estimate" * each.get("estimate", False)
        yield Line(
            f"  {each['verdict']:{width}}  {each['pack']} ({edition}): {detail}".rstrip(": ")
        )
    if covered := scope.coverage(result):
        yield Line(f"  {covered}")
    yield from (Line(f"  {remark.text}", "missing") for remark in scope.estimates(result))


def _failed(result: Result, verbose: bool) -> Iterator[Line]:
    failures = findings.failures(result)
    shown = failures if verbose else failures[:_MOST_ROWS]
    for pack, check in shown:
        yield Line(f"  {wording.titled(check)}  [{_reference(pack, check, verbose)}]")
        yield Line(f"      {wording.outcome(check)}", "fail")
        if "method" in check:
            yield Line(f"      method: {check['method']}")
        yield from (Line(f"      {note}") for note in check.get("notes", ()))
        if check["missing"]:
            yield Line(f"      not given: {wording.listed(check['missing'], _MOST_NAMES)}")
    if rest := [failure.check for failure in failures[len(shown) :]]:
        yield Line(f"  and {len(rest)} more, which --verbose lists in full:", "fail")
        for rows in findings.by_rule(rest):
            yield Line(f"      {findings.rule_in_words(rows, _MOST_NAMES)}")


def _reference(pack: str, check: Check, verbose: bool) -> str:
    return f"{pack} {check['clause']}".rstrip() + f", {check['id']}" * verbose


def _doubts(result: Result, verbose: bool) -> Iterator[Line]:
    doubts = findings.doubts(result)
    shown = doubts if verbose else doubts[:_MOST_ROWS]
    for _, doubt in shown:
        yield Line(f"  {wording.titled(doubt)}", "missing")
        yield from (Line(f"      {note}") for note in doubt.get("notes", ()))
        if doubt["missing"]:
            yield Line(f"      in the vessel: {wording.listed(doubt['missing'], _MOST_NAMES)}")
        yield Line(f"      to confirm: {findings.confirmation(doubt)}", "aside")
    if rest := len(doubts) - len(shown):
        yield Line(f"  and {rest} more; --verbose lists them all")
    if doubts:
        yield Line(f"  {findings.HOW_TO_CONFIRM}")


def _missing(result: Result, verbose: bool) -> Iterator[Line]:
    most = None if verbose else _MOST_NAMES
    for need in findings.needs(result):
        if need.pointers:
            yield Line(f"  {wording.listed(list(need.pointers), most)}", "missing")
        if need.description:
            yield Line(f"{'':{6 if need.pointers else 2}}{need.description}")
        rules = [findings.rule_in_words(rows, most) for rows in findings.by_rule(need.checks)]
        yield Line(f"      for: {wording.listed(rules, most if need.pointers else None, '; ')}")
        bounded = [check for check in need.checks if "actual_is" in check]
        remarks = [f"{wording.titled(check)}: {wording.outcome(check)}" for check in bounded]
        yield from (Line(f"      {remark}") for remark in (remarks[:most] + need.notes[:most]))


def _by_pack(entries: Iterable[tuple[Assessment, list[str]]]) -> Iterator[Line]:
    for assessment, texts in entries:
        if texts:
            yield Line(f"  {assessment['pack']}", "aside")
            yield from (Line(f"      {text}") for text in texts)


def _warnings(result: Result, verbose: bool) -> Iterator[Line]:
    shown, rest = findings.warnings(result, None if verbose else _MOST_ROWS)
    for warning, message in zip(shown, findings.messages(shown, result), strict=True):
        lead = (
            f"{scope.QUALIFYING[warning['code']]}. " if warning["code"] in scope.QUALIFYING else ""
        )
        yield Line(f"  {lead}{message}" + f"  [{warning['code']}]" * verbose)
    for code, count in rest.items():
        yield Line(f"  and {count} more of [{code}]; --verbose lists them all")


def _sources(result: Result, verbose: bool) -> Iterator[Line]:
    for source in result["sources"]:
        yield Line(f"  {source['file']}, for {source['pointer'] or 'the vessel'}")
        yield Line(f"      {source['read_as']}")
        if not_read := source.get("not_read"):
            named = wording.listed(not_read, None if verbose else _MOST_ROWS, "; ")
            yield Line(f"      not read: {named}", "missing")
        if verbose:
            yield Line(f"      {source['digest']}", "aside")


def _advice(result: Result) -> Iterator[Line]:
    if advice := result.get("advice"):
        yield Line(f"  {advice['summary']}")
        yield from (Line(f"      {limit['message']}") for limit in advice["limits"])


def _checks(assessment: Assessment) -> Iterator[Line]:
    for check in assessment["checks"]:
        status = check["status"]
        found = "" if status == "not_applicable" else f": {wording.outcome(check)}"
        if status == "pass" and (margin := wording.margin_in_words(check)):
            found += f", margin {margin}"
        tags = ", ".join(filter(None, (check["clause"], check["id"], _evidence(check))))
        yield Line(
            f"  {_STATUS_WORDS[status]:7}  {wording.titled(check)}{found}  [{tags}]",
            "" if status == "pass" else status,
        )


def _values(assessment: Assessment) -> Iterator[Line]:
    for row in assessment["values"]:
        tags = ", ".join(filter(None, (row["clause"], row.get("origin"), _evidence(row))))
        equals = "" if row["value"] is None else "= "
        found = f"{row['id']} {equals}{wording.value_in_words(row)}"
        yield Line(f"  {wording.titled(row)}: {found}" + (f"  [{tags}]" if tags else ""))
        if row.get("origin") != "declared" and row["inputs"]:
            yield Line(f"      {wording.worked(row)}", "aside")


def _evidence(row: Check | Value) -> str:
    by = f"confirmed by {row['confirmed_by']}" if "confirmed_by" in row else ""
    level = "" if by and row["evidence"] == "confirmed" else row["evidence"]
    return ", ".join(filter(None, (level, by)))
