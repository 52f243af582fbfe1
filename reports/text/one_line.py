"""A vessel among many, in one line. A summary of its result is enough for it."""

from compliance.engine.result import Result
from compliance.reports.text.terminal import COLUMNS, Line, display_width
from compliance.reports.wording import counted, is_doubt
from compliance.reports.wording.printable import printable, shortened

_SHORTEST = 12  # of a name or a title, below which it says nothing


def in_one_line(label: str, result: Result) -> Line:
    """The file, the verdict and its scope are always whole; the name and the cause give way."""
    verdict, assessments = result["verdict"], result["assessments"]
    start = f"{verdict.upper():10}  {printable(label)}"
    tags = [", ".join(result["coverage"]["assessed"])] if "coverage" in result else []
    tags += ["estimate"] * any(each.get("estimate", False) for each in assessments)
    tags += ["amended"] * any(each.get("amendments") for each in assessments)
    tags += [counted(len(result["warnings"]), "warning")] * bool(result["warnings"])
    end = f"[{'; '.join(filter(None, tags))}]" * any(tags)
    room = COLUMNS - display_width(start) - display_width(end) - 6
    name, cause = printable(result["vessel"].get("name") or ""), _cause(result)
    name = shortened(name, max(_SHORTEST, room - len(cause), room // 3)) if room > _SHORTEST else ""
    room -= display_width(name)
    cause = f"({shortened(cause, room - 2)})" if cause and room > _SHORTEST else ""
    return Line("  ".join(filter(None, (start, name, cause, end))), verdict)


def _cause(result: Result) -> str:
    status = {"fail": "fail", "incomplete": "missing"}.get(result["verdict"])
    rows = [x for each in result["assessments"] for x in each["checks"] if x["status"] == status]
    if not rows:
        return ""
    first = next(filter(is_doubt, rows), rows[0])
    count = f"{len(rows)} checks: " if rows[1:] else ""
    return printable(f"{'in doubt: ' if is_doubt(first) else count}{first['title']}")
