"""A pack's reference page, in Markdown that also reads well in a terminal."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from compliance.engine.packs.describe import clause_order
from compliance.language.evidence import LEVELS
from compliance.reports.wording import EVIDENCE_MEANINGS
from compliance.reports.wording.findings import describe_input
from compliance.reports.wording.printable import printable

Description = Mapping[str, Any]

# An underscore inside a word, and a `<` that opens no tag, are plain text as they stand.
_MARKUP = re.compile(r"[\\`*\[\]|]|<(?=[\w/!?])|&(?=#?\w+;)|(?<!\w)_|_(?!\w)")


def pack_page(description: Description) -> str:
    """`description` is from `describe_pack`. The digest is left out: any edit would change it."""
    blocks = list(_introduction(description))
    for heading, section in (
        ("Coverage", _coverage),
        ("Not assessed", lambda pack: _bullets(map(plain, pack["not_assessed"]))),
        ("Options", _options),
        ("Inputs", _inputs),
        ("Checks", _checks),
        ("Values", _values),
        ("Tables", _tables),
        ("Warnings", _warnings),
        ("Sources", lambda pack: _bullets(map(plain, pack["sources"]))),
    ):
        if body := list(section(description)):
            blocks += [f"## {heading}", *body]
    return "\n\n".join(blocks) + "\n"


def evidence_counts(rules: Iterable[Description]) -> Counter[str]:
    """Rules by the weakest level that they state themselves; the rest are counted under ""."""
    stated = ([case["evidence"] for case in rule["cases"] if case["evidence"]] for rule in rules)
    return Counter(max(levels, key=LEVELS.index, default="") for levels in stated)


def plain(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", printable(text.strip()))


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    if body := [f"| {' | '.join(row)} |" for row in rows]:
        yield "\n".join([f"| {' | '.join(headings)} |", "|---" * len(headings) + "|", *body])


def _code(text: str) -> str:
    text = " ".join(printable(text).split())
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"


def _bullets(items: Iterable[str]) -> Iterator[str]:
    if lines := [f"- {item}" for item in items]:
        yield "\n".join(lines)


def _introduction(pack: Description) -> Iterator[str]:
    yield f"# {plain(pack['title'])}"
    facts = [f"Pack {_code(pack['pack'])}, edition {plain(pack['edition'])}."]
    if pack["withdrawn"]:
        facts.append("**This edition is withdrawn.**")
    if pack["categories"]:
        facts.append(f"Design categories {', '.join(pack['categories'])}.")
    for key, verb in (("selects", "Hands the vessel to one of"), ("brings", "Also applies")):
        if pack[key]:
            facts.append(f"{verb} {', '.join(map(_code, pack[key]))}.")
    yield " ".join(facts)
    if pack["summary"]:
        yield plain(pack["summary"])
    yield from (f"> {plain(notice)}" for notice in pack["notices"])


def _coverage(pack: Description) -> Iterator[str]:
    if not pack["checks"]:
        return
    clauses = dict.fromkeys(rule["clause"] for rule in pack["checks"] if rule["clause"])
    if clauses:
        yield f"Clauses checked: {plain('; '.join(clauses))}."
    checks, values = evidence_counts(pack["checks"]), evidence_counts(pack["values"])
    meanings = EVIDENCE_MEANINGS | {"": "Mathematics, or a comparison of other rules' values"}
    yield from table(
        ("Evidence", "Meaning", "Checks", "Values"),
        (
            (level or "none of its own", meaning, str(checks[level]), str(values[level]))
            for level, meaning in meanings.items()
        ),
    )
    yield (
        "A rule is counted under the weakest level that it states. In a result, a check takes the"
        " weakest level of all the values and table cells that it used."
    )


def _options(pack: Description) -> Iterator[str]:
    return table(
        ("Option", "Route", "Categories"),
        (
            (str(each["option"]), plain(each["title"]), ", ".join(each["categories"]))
            for each in pack["options"]
        ),
    )


def _inputs(pack: Description) -> Iterator[str]:
    if pack["inputs"]:
        yield f"The pack's own, given under {_code('assess.' + pack['pack'])}:"
        yield from table(
            ("Input", "Meaning", "Takes"),
            ((_code(x["id"]), plain(x["description"]), _takes(x)) for x in pack["inputs"]),
        )
    if reads := [pointer for pointer in pack["reads"] if not pointer.startswith("/assess/")]:
        yield "Fields of the vessel that its rules can read. `*` is any entry of a list."
        yield from table(
            ("Field", "Meaning"), ((_code(p), plain(describe_input(p))) for p in reads)
        )


def _takes(given: Description) -> str:
    if "range" in given:
        return plain(f"{' to '.join(map(_cell, given['range']))} {given.get('unit', '')}")
    if "choices" not in given:
        return "yes or no"
    default = f"; by default {given['default']}" if "default" in given else ""
    return plain(_cell(given["choices"]) + default)


def _checks(pack: Description) -> Iterator[str]:
    for clause, rules in groupby(pack["checks"], key=lambda rule: rule["clause"]):
        yield f"### {plain(clause) or 'No clause'}"
        yield "\n".join(_rule(rule, _check_tags(rule), "Requires") for rule in rules)


def _check_tags(rule: Description) -> list[str]:
    tags = [] if rule["kind"] == "requirement" else [rule["kind"]]
    return [*tags, "any one method is enough"] if rule["alternatives"] else tags


def _values(pack: Description) -> Iterator[str]:
    ordered = sorted(pack["values"], key=lambda rule: clause_order(rule["clause"]))
    for clause, rules in groupby(ordered, key=lambda rule: rule["clause"]):
        yield f"### Values of {plain(clause)}" if clause else "### General values"
        yield "\n".join(_rule(rule, [rule["unit"]], "Formula") for rule in rules)


def _rule(rule: Description, tags: list[str], verb: str) -> str:
    tags = [*tags, f"for each {rule['for_each']}" if rule["for_each"] else ""]
    named = ", ".join([_code(rule["id"]), *(plain(tag) for tag in tags if tag)])
    details = [f"Applies when {_code(rule['when'])}"] if rule["when"] else []
    if rule["declared"]:
        details.append(f"Taken from {_code(rule['declared'])} if that is given")
    for case in rule["cases"]:
        lead = verb if len(rule["cases"]) == 1 else "Otherwise"
        if case["when"]:
            lead = f"If {_code(case['when'])}"
        if case["title"]:
            lead = plain(case["title"])
            if case["when"]:
                lead += f", {'tried ' if rule['alternatives'] else ''}if {_code(case['when'])}"
        evidence = f" ({case['evidence']})" if case["evidence"] else ""
        details.append(f"{lead}: {_code(case['formula'])}{evidence}")
    if rule["note"]:
        details.append(plain(rule["note"]))
    return "\n  - ".join([f"- **{plain(rule['title'])}** ({named})", *details])


def _tables(pack: Description) -> Iterator[str]:
    for source in pack["tables"]:
        yield f"### {plain(source.get('title', source['id']))}"
        facts = [_code(source["id"]), plain(source.get("clause", ""))]
        note = f" {plain(source['note'])}" if "note" in source else ""
        if "points" in source:
            facts.append(source.get("evidence", "unconfirmed"))
            between = "The next point up applies" if source.get("steps") else "Interpolated"
            beyond = "held" if source.get("outside") == "hold" else "unknown"
            note = f" {between}; {beyond} beyond the ends.{note}"
        yield f"{', '.join(filter(None, facts))}.{note}"
        yield from _point_table(source) if "points" in source else _row_table(source)


def _heading(name: str, unit: Any) -> str:
    return plain(f"{name} ({unit})" if unit else name)


def _point_table(source: Description) -> Iterator[str]:
    headings = [("argument", source.get("argument_unit")), ("value", source.get("unit"))]
    rows = ([plain(_cell(each)) for each in point] for point in source["points"])
    return table([_heading(*each) for each in headings], rows)


def _row_table(source: Description) -> Iterator[str]:
    columns = source.get("columns") or {"value": source.get("unit", "")}
    headings = [
        *map(plain, source["by"]),
        *(_heading(*column) for column in columns.items()),
        "evidence",
    ]

    def cells(row: Description) -> Iterator[str]:
        for name in (*source["by"], *columns):
            yield "not known" if row.get(name) is None else plain(_cell(row[name]))
        known = [name for name in columns if row.get(name) is not None]
        levels = {name: _cell_evidence(source, row, name) for name in known}
        distinct = list(dict.fromkeys(levels.values()))
        yield plain(_cell(levels if distinct[1:] else distinct))

    return table(headings, (list(cells(row)) for row in source["rows"]))


def _cell_evidence(source: Description, row: Description, column: str) -> str:
    stated = row.get("evidence")
    level = stated.get(column) if isinstance(stated, Mapping) else stated
    return str(level or source.get("evidence", "unconfirmed"))


def _cell(value: Any) -> str:
    if isinstance(value, Mapping):
        return "; ".join(f"{name}: {_cell(part)}" for name, part in value.items())
    if isinstance(value, list):
        return ", ".join(map(_cell, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _warnings(pack: Description) -> Iterator[str]:
    return _bullets(f"{_code(each['code'])}: {plain(each['message'])}" for each in pack["warnings"])
