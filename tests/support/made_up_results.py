"""Made-up results, so that the views are tested apart from any pack."""

import math

from compliance.engine.assess import overall

AWKWARD = (
    '<img src=x onerror=alert(1)> & "q" ]]> {{ 7*7 }} \x1b[2J\x07\x9b\x00\u202e\ud800\uffff\r\nPASS'
)


def check(id="height", status="pass", actual=0.6, required=0.5, comparator=">=", **changes):
    margin = utilisation = None
    if comparator and status in ("pass", "fail"):
        capacity, demand = (actual, required) if ">" in comparator else (required, actual)
        margin, utilisation = capacity - demand, demand / capacity
    return {
        "id": id,
        "subject": None,
        "title": f"Title of {id}",
        "clause": "4.1",
        "kind": "requirement",
        "status": status,
        "actual": actual,
        "comparator": comparator,
        "required": required,
        "unit": "m",
        "margin": margin,
        "utilisation": utilisation,
        "evidence": "single-source",
        "missing": [],
        "formula": "h >= h_least",
        "inputs": [],
    } | changes


def missing(id, *pointers, **changes):
    return check(id, "missing", None, missing=list(pointers)) | changes


def doubt(id="too_high", note="22 m on a boat 5.2 m long; 22 cm?", **changes):
    stated = {"kind": "doubt", "subject": "vent", "comparator": None, "notes": [note], "clause": ""}
    return missing(id, "/openings/0/height", **stated | changes)


def value(id, amount, unit="kg", **changes):
    return {
        "id": id,
        "subject": None,
        "title": f"Title of {id}",
        "value": amount,
        "unit": unit,
        "clause": "3",
        "formula": "2 * half",
        "inputs": [{"name": "half", "value": 21.0, "unit": unit}],
        "evidence": "corroborated",
    } | changes


def assessment(checks, **changes):
    statuses = {each["status"] for each in checks}
    verdict = "fail" if "fail" in statuses else "incomplete" if "missing" in statuses else "pass"
    lists = ("explanation", "notices", "not_assessed", "unconfirmed", "attempts", "values")
    return (
        {
            "pack": "harbour",
            "title": "Harbour rules",
            "edition": "2026",
            "digest": "sha256:" + "ab" * 32,
            "withdrawn": False,
            "verdict": verdict,
            "category": None,
            "option": None,
            "best_category": None,
            "own_inputs": {"/assess/harbour/wave": "Wave height in the harbour (m)"},
            "checks": checks,
        }
        | {name: [] for name in (*lists, "members", "plots", "drawings")}
        | changes
    )


def result(*assessments, name="Tern", **changes):
    return {
        "format": 1,
        "verdict": overall(each["verdict"] for each in assessments),
        "vessel": {"name": name, "builder": "Yard", "crew_limit": 6.0, "hull": {"length": 10.525}},
        "assessments": list(assessments),
        "warnings": [],
        "sources": [],
    } | changes


def warning(code, message):
    return {"code": code, "message": message, "pack": "harbour", "subject": None}


def source(file="gz.csv", read_as="semicolons, decimal commas"):
    return {"pointer": "/conditions/a/gz", "file": file, "digest": "sha256:c0", "read_as": read_as}


def advice(message="Raise the door to 0.5 m."):
    limit = {"id": "door", "subject": None, "title": "Door", "kind": "remedy", "category": "B"}
    limit |= {"direction": "at_least", "current": 0.4, "limit": 0.5, "unit": "m", "changes": {}}
    limit |= {"governed_by": ["height@door"], "message": message}
    return {"summary": "One change is enough.", "limits": [limit]}


def structure(count, failing, name="panel-{:05}"):
    """Panels 5 mm thick, worst first; the first `failing` need more than that."""
    checks, members, values = [], [], []
    for index in range(count):
        fails = index < failing
        needed = 5.00001 + (failing - 1 - index) / count if fails else 4.9 - 4 * index / count
        row = check("thickness", "fail" if fails else "pass", 5.0, needed, unit="mm")
        checks.append(row | {"subject": name.format(index)})
        values.append(value("t", needed, "mm", subject=name.format(index)))
        shared = ("status", "title", "actual", "required", "unit", "margin", "utilisation")
        members.append(
            {key: row[key] for key in shared}
            | {"name": name.format(index), "kind": "panel", "pressure": 42.5, "check": "thickness"}
            | {"least": [{"name": "Least thickness", "value": needed, "unit": "mm"}]}
        )
    return assessment(checks, members=members, values=values)


def plot(angles=(("φW", 10.0), ("φD", 50.0)), label="A2", subject="loaded"):
    gz = [[float(a), 0.5 * math.sin(math.radians(2 * a))] for a in range(0, 91, 5)]
    arm = [[0.0, gz[2][1]], [90.0, gz[2][1]]]
    return {
        "id": "wind",
        "subject": subject,
        "title": "Wind",
        "unit": "m",
        "curves": [{"label": "GZ", "points": gz}, {"label": "Wind arm", "points": arm}],
        "areas": [{"label": label, "points": [*gz[2:11], [50.0, gz[2][1]]]}],
        "angles": [{"label": name, "angle": angle} for name, angle in angles],
    }


def drawing(openings=("door",)):
    lines = [
        {"role": "hull", "label": "Hull", "points": [[0, 0], [10, 0], [10, 2], [0, 2], [0, 0]]},
        {"role": "waterline", "label": "Loaded waterline", "points": [[0, 0.5], [10, 0.5]]},
        *({"role": "opening", "label": name, "points": [[4, 1.5]]} for name in openings),
    ]
    return {"id": "profile", "title": "Profile", "lines": lines}


def qualified():
    """A result with all that can qualify a verdict, and a doubt that two packs both raise."""
    amendment = {"by": "Example Register", "date": "2026-12-01", "against": "HR:2026"}
    amendment |= {"rules": ["height"], "changed": [], "lapsed": ["old_rule"]}
    confirmed = check(evidence="confirmed", confirmed_by="Example Register")
    return result(
        assessment([confirmed, doubt()], covers=["stability"], amendments=[amendment]),
        assessment([doubt()], pack="speed", title="Speed", estimate=True),
        coverage={"assessed": ["stability"], "not_assessed": ["markings"], "members": {"side": 3}},
        warnings=[
            warning("doubt_confirmed", "The windage is confirmed: from drawing 12."),
            warning("applicant_limit", "The applicant set the least mass to 1 kg."),
            warning("not_read", "In weights, not read: column 'Drawing'."),
        ],
        sources=[source() | {"not_read": ["column 'Drawing'"]}],
    )


def with_text_everywhere(text):
    """A result with every section, and `text` in each place that a user or a pack can write."""
    stated = [{"name": "hull.type", "value": text, "unit": text}]
    members = structure(2, 1, text.replace("{", "{{").replace("}", "}}") + "{}")
    checks = [
        check("low", "fail", 0.4, subject=text, title=text, clause=text, method=text, notes=[text]),
        check("type", "fail", False, True, None, formula=text, inputs=stated),
        check("stated", "pass", True, True, None, kind="declaration", title=text),
        check("other", "not_applicable", None, None, None, title=text),
        doubt(note=text, subject=text, title=text),
        missing("lever", f"/conditions/{text}/gz", subject=text),
    ]
    first = assessment(
        checks,
        title=text,
        edition=text,
        explanation=[text],
        notices=[text],
        not_assessed=[text],
        unconfirmed=[f"low@{text}"],
        values=[value("m_MBP", 500.0), value("word", text, subject=text)],
        plots=[plot([(text, 20.0)], text, text)],
        drawings=[drawing([text])],
    )
    made = result(
        first,
        members,
        name=text,
        warnings=[warning(text, text)],
        sources=[source(text, text)],
        advice=advice(text),
    )
    made["vessel"] |= {"builder": text, "description": text}
    return made
