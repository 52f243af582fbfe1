"""A vessel among many, in one line. A summary of its result is enough for it."""

from compliance.engine.result import Result
from compliance.reports.text.terminal import COLUMNS, Line, display_width
from compliance.reports.wording import counted, is_doubt
from compliance.reports.wording.findings import DATA_ONLY
from compliance.reports.wording.printable import printable, shortened

_SHORTEST_NAME, _SHORTEST_CAUSE = 12, 24  # below these they say nothing


def in_one_line(label: str, result: Result) -> Line:
    """The file, the verdict and its scope are always whole; the name gives way, then the cause."""
    verdict, assessments = result["verdict"], result["assessments"]
    start = f"{verdict.upper():10}  {printable(label)}"
    topics = result["coverage"]["assessed"] if "coverage" in result else []
    tags = [", ".join([x for x in topics if x != DATA_ONLY] or topics)]
    tags += ["estimate"] * any(each.get("estimate", False) for each in assessments)
    tags += ["amended"] * any(each.get("amendments") for each in assessments)
    tags += [counted(len(result["warnings"]), "warning")] * bool(result["warnings"])
    end = f"[{'; '.join(filter(None, tags))}]" * any(tags)
    room = COLUMNS - display_width(start) - display_width(end) - 4
    if cause := _cause(result):
        cause = f"({shortened(cause, max(room - 2, _SHORTEST_CAUSE))})"
        room -= display_width(cause) + 2
    name = printable(result["vessel"].get("name") or "")
    name = shortened(name, room) if room >= min(len(name), _SHORTEST_NAME) else ""
    return Line("  ".join(filter(None, (start, name, cause, end))), verdict)


def _cause(result: Result) -> str:
    status = {"fail": "fail", "incomplete": "missing"}.get(result["verdict"])
    rows = [x for each in result["assessments"] for x in each["checks"] if x["status"] == status]
    if not rows:
        return ""
    first = next(filter(is_doubt, rows), rows[0])
    more = f", and {len(rows) - 1} more" if rows[1:] else ""
    return printable(f"{'in doubt: ' * is_doubt(first)}{first['title']}{more}")
