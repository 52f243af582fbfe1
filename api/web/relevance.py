"""Which inputs matter to this boat and category, as its result shows."""

from collections.abc import Iterator

from compliance.engine.result import Assessment, Check, Result, Value


def inputs_needed(result: Result) -> list[str]:
    """What the missing checks lack. A failed check's other gaps would not change its outcome."""
    checks = (check for each in result["assessments"] for check in each["checks"])
    pointers = (p for check in checks if check["status"] == "missing" for p in check["missing"])
    return list(dict.fromkeys(pointers))


def inputs_read(result: Result) -> list[str]:
    """Every input behind a check that applies, whether or not it was given."""
    return sorted({pointer for each in result["assessments"] for pointer in _read_by(each)})


def _read_by(assessment: Assessment) -> Iterator[str]:
    unvisited = {(value["id"], value["subject"]): value for value in assessment["values"]}
    rows: list[Check | Value] = []
    for check in assessment["checks"]:
        if check["status"] != "not_applicable":
            rows.append(check)
            yield from check["missing"]
    if any(check["status"] == "missing" for check in assessment["checks"]):
        rows += unvisited.values()  # an unknown value has no row, which breaks the trail
    while rows:
        for operand in rows.pop()["inputs"]:
            if "pointer" in operand:
                yield operand["pointer"]
            elif value := unvisited.pop((operand.get("id", ""), operand.get("subject")), None):
                rows.append(value)
