"""Cuts a result down to its verdicts, its warnings and the checks that stand in the way."""

from compliance.engine.result import Result


def summarise(result: Result) -> None:
    result["detail"] = "summary"
    for each in result["assessments"]:
        each["checks"] = [row for row in each["checks"] if row["status"] in ("fail", "missing")]
        for row in each["checks"]:
            row["formula"], row["inputs"] = "", []
        each.update({"values": [], "members": [], "plots": [], "drawings": [], "attempts": []})
        each["explanation"] = []
        each.pop("case_tables", None)
