"""Which inputs matter to this boat and category, as its result shows."""

from compliance.engine.result import Check, Result, Value


def inputs_needed(result: Result) -> list[str]:
    """What the missing checks lack. A failed check's other gaps would not change its outcome."""
    checks = (check for each in result["assessments"] for check in each["checks"])
    pointers = (p for check in checks if check["status"] == "missing" for p in check["missing"])
    return list(dict.fromkeys(pointers))


def inputs_read(checks: list[Check], values: list[Value]) -> list[str]:
    """Every input behind a check that applies, whether or not it was given."""
    applying = [check for check in checks if check["status"] != "not_applicable"]
    pointers = {pointer for check in applying for pointer in check["missing"]}
    unvisited = {(value["id"], value["subject"]): value for value in values}
    rows: list[Check | Value] = [*applying]
    if any(check["status"] == "missing" and not check["inputs"] for check in applying):
        rows += values  # the engine's own checks, such as which part applies, leave no trail
    while rows:
        for operand in rows.pop()["inputs"]:
            if "pointer" in operand:
                pointers.add(operand["pointer"])
            elif value := unvisited.pop((operand.get("id", ""), operand.get("subject")), None):
                rows.append(value)
    return sorted(pointers)
