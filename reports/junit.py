"""Results as JUnit XML: a suite for each vessel and a test case for each check."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from html import escape
from typing import NamedTuple

from compliance.engine.result import Assessment, Check, Result, row_key
from compliance.errors import KeelcheckError
from compliance.reports import wording
from compliance.reports.wording import scope
from compliance.reports.wording.findings import describe_input
from compliance.reports.wording.printable import printable

# A missing check is an error, never `skipped`: CI systems show a skipped case as green.
_ELEMENTS = {"fail": "failure", "missing": "error", "incomplete": "error", "unusable": "error"}


class _Case(NamedTuple):
    classname: str
    name: str
    status: str
    lines: list[str]  # the first is the message

    @property
    def element(self) -> str:
        return "skipped" if self.status == "not_applicable" else _ELEMENTS.get(self.status, "")


def render_junit(entries: Iterable[tuple[str, Result | KeelcheckError]]) -> Iterator[str]:
    """Yields the document in pieces, one vessel at a time. An entry is a label and its outcome."""
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="keelcheck">\n'
    try:
        for label, entry in entries:
            yield _suite(label, entry)
    except (Exception, KeyboardInterrupt):
        # What was written so far must still parse, and must not look like a finished run.
        yield _suite("keelcheck", KeelcheckError("The run stopped before its last vessel."))
        yield "</testsuites>\n"
        raise
    yield "</testsuites>\n"


def _suite(label: str, entry: Result | KeelcheckError) -> str:
    if isinstance(entry, KeelcheckError):
        cases = [_Case(label, "input", "unusable", str(entry).split("\n"))]
        properties, remarks = [("verdict", "unusable")], []
    else:
        cases, properties = list(_cases(label, entry)), list(_properties(entry))
        remarks = list(_remarks(entry))
    counts = Counter(case.element for case in cases)
    lines = [
        f'  <testsuite name="{_xml(label)}" tests="{len(cases)}" failures="{counts["failure"]}"'
        f' errors="{counts["error"]}" skipped="{counts["skipped"]}">',
        "    <properties>",
        *(f'      <property name="{_xml(key)}" value="{_xml(text)}"/>' for key, text in properties),
        "    </properties>",
        *map(_case_xml, cases),
        *([f"    <system-out>{_xml(*remarks)}</system-out>"] if remarks else []),
        "  </testsuite>\n",
    ]
    return "\n".join(lines)


def _cases(label: str, result: Result) -> Iterator[_Case]:
    shows_red = False
    for assessment in result["assessments"]:
        for check in assessment["checks"]:
            shows_red |= check["status"] in _ELEMENTS
            name = f"{row_key(check)}: {check['title']}"
            yield _Case(
                f"{label}.{assessment['pack']}", name, check["status"], _details(check, assessment)
            )
    if result["verdict"] != "pass" and not shows_red:
        yield _Case(label, "verdict", result["verdict"], [f"The verdict is {result['verdict']}."])


def _details(check: Check, assessment: Assessment) -> list[str]:
    if check["status"] == "pass":
        return []
    if check["status"] == "not_applicable":
        return ["not applicable"]
    message = wording.outcome(check)
    if wording.is_doubt(check):
        return [f"in doubt: {scope.doubt_in_full(check)}", *check["missing"]]
    if check["status"] == "missing" and check["missing"]:
        message = f"missing: supply {wording.listed(check['missing'], 4)}"
    return [
        message,
        *([check["governed_by"]] if "governed_by" in check else []),
        *([f"clause {check['clause']}: {wording.worked(check)}"] if check["clause"] else []),
        *(f"{pointer}: {describe_input(pointer, assessment)}" for pointer in check["missing"]),
        *check.get("notes", ()),
    ]


def _properties(result: Result) -> Iterator[tuple[str, str]]:
    yield "verdict", result["verdict"]
    if name := result["vessel"].get("name"):
        yield "vessel", name
    if covered := result.get("coverage"):
        yield "assessed", ", ".join(covered["assessed"])
        yield "not_assessed", ", ".join(covered["not_assessed"])
        yield from ((f"members.{zone}", str(count)) for zone, count in covered["members"].items())
    for each in result["assessments"]:
        if each.get("estimate"):
            yield f"{each['pack']}.estimate", "true"
        for key in ("edition", "digest", "category", "option", "best_category"):
            if each[key] is not None:
                yield f"{each['pack']}.{key}", str(each[key])


def _remarks(result: Result) -> Iterator[str]:
    yield from (f"{heading.lower()}: {text}" for heading, text in scope.remarks(result))
    for warning in result["warnings"]:
        yield f"warning [{warning['code']}]: {warning['message']}"
    for each in result["assessments"]:
        yield from (f"notice [{each['pack']}]: {notice}" for notice in wording.notices(each))


def _case_xml(case: _Case) -> str:
    opening = f'    <testcase classname="{_xml(case.classname)}" name="{_xml(case.name)}"'
    if not case.element:
        return f"{opening}/>"
    message = f'message="{_xml(case.lines[0])}"'
    if case.element == "skipped":
        return f"{opening}><skipped {message}/></testcase>"
    body = f'<{case.element} type="{case.status}" {message}>{_xml(*case.lines)}</{case.element}>'
    return f"{opening}>{body}</testcase>"


@lru_cache(maxsize=2048)  # a batch repeats the names of its checks
def _xml(*lines: str) -> str:
    """ASCII only, so that the document is right in whatever encoding the shell redirects it."""
    text = escape("\n".join(map(printable, lines)))
    return text.encode("ascii", "xmlcharrefreplace").decode()
