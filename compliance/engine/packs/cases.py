"""Runs the test cases that stand beside a pack's rules, in its `tests` folder."""

import copy
import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary
from compliance.engine.packs.sources import PackSource, yaml_files
from compliance.engine.request.plan import evaluations_for
from compliance.engine.result import Assessment, Result, row_key
from compliance.errors import InputError, PackError, nearest_hint
from compliance.examples import example_names, example_text
from compliance.language.files.documents import read_document
from compliance.language.files.schema import schema_faults
from compliance.language.files.sections import Section
from compliance.language.pack import Pack, Rule
from compliance.language.runtime import Scenario
from compliance.vessel.reading import read_document as read_vessel


@dataclass(frozen=True)
class RuleCase:
    source: Section
    vessel: dict[str, Any]

    @property
    def name(self) -> str:
        return f"{self.source.place.file}:{self.source.place.line}: {self.source['name']}"


def cases_of(pack: PackSource) -> list[RuleCase]:
    folder = pack.path / "tests" if pack.path else None
    if folder is None or not folder.is_dir():
        return []
    documents = [
        read_document(str(file), file.read_text(encoding="utf-8-sig", errors="replace"))
        for file in yaml_files(folder)
    ]
    if faults := [fault for each in documents for fault in schema_faults(each, "test-file")]:
        raise PackError(faults)
    bases = {name: base for each in documents for name, base in each.get("vessels", {}).items()}
    cases = [case for each in documents for case in each.get("cases", ())]
    return [RuleCase(case, {"assess": {pack.id: {}}} | _vessel(case, bases)) for case in cases]


def _vessel(recipe: Section, bases: dict[str, Section]) -> dict[str, Any]:
    """The vessel that a recipe starts from (another recipe, or an example), with its changes."""
    name, vessel = recipe.get("vessel"), {}
    if name in bases:
        vessel = _vessel(bases[name], {key: base for key, base in bases.items() if key != name})
    elif name in example_names():
        vessel = json.loads(example_text(name))
    elif name is not None:
        hint = nearest_hint(name, [*bases, *example_names()])
        raise recipe.place_of("vessel").error(f"unknown vessel {name!r}{hint}")
    try:
        for path in recipe.get("remove", ()):
            holder, key = _locate(vessel, path)
            del holder[key]
        for path, value in recipe.get("set", {}).items():
            holder, key = _locate(vessel, path)
            holder[key] = json.loads(json.dumps(value))
    except (LookupError, TypeError, ValueError, AttributeError):
        raise recipe.place.error(f"the vessel has no {path}") from None
    return vessel


def _locate(vessel: dict[str, Any], path: str) -> tuple[Any, Any]:
    """The holder and key of a dotted path, such as `openings.0.height`."""
    holder: Any = vessel
    *steps, last = path.split(".")
    for step in steps:
        holder = holder[int(step)] if isinstance(holder, list) else holder.setdefault(step, {})
    return holder, int(last) if isinstance(holder, list) else last


def differences(case: RuleCase, pack: Pack, library: PackLibrary) -> list[str]:
    """How the result differs from what the case expects; nothing if the case passes."""
    expect = case.source["expect"]
    try:
        loaded = read_vessel(copy.deepcopy(case.vessel))
        result = assess(loaded, library)
    except InputError as error:
        return (
            [] if expect.get("error", "\0") in str(error) else [f"the vessel is refused: {error}"]
        )
    if "error" in expect:
        return [f"the vessel is accepted; expected the error {expect['error']!r}"]
    wanted = expect.get("selects", pack.id)
    found = [each for each in result["assessments"] if each["pack"] == wanted]
    if not found:
        return [f"{wanted} was not applied"]
    values = {row_key(row): dict(row) for row in found[0]["values"]}
    asked = [key for key, value in expect.get("values", {}).items() if value is not None]
    if unreported := [key for key in asked if key not in values]:
        evaluations = evaluations_for(loaded.vessel.model_dump(exclude_none=True), library)
        scenario = evaluations[result["assessments"].index(found[0])].shown.scenario
        values |= {key: {"value": _value_of(key, scenario)} for key in unreported}
    return list(_compare(expect, found[0], values, result))


def _value_of(key: str, scenario: Scenario) -> Any:
    """`id`, or `id.field` of a record, with `@subject` where it has one."""
    path, _, subject = key.partition("@")
    name, _, part = path.partition(".")
    rule = scenario.run.pack.values.get(name)
    for frame in scenario.run.frames_so_far(rule.subject) if rule else ():
        if rule and frame.name == (subject or None):
            value = scenario.value(rule, frame)
            return value.get(part) if isinstance(value, dict) else value
    return None


def _compare(
    expect: Section, assessment: Assessment, values: dict[str, dict[str, Any]], result: Result
) -> Iterator[str]:
    checks = {row_key(row): dict(row) for row in assessment["checks"]}
    for key in ("verdict", "best_category", "option"):
        if key in expect and dict(assessment)[key] != expect[key]:
            yield f"{key} is {dict(assessment)[key]}, expected {expect[key]}"
    for section, rows, field in (
        ("checks", checks, "status"),
        ("required", checks, "required"),
        ("values", values, "value"),
        ("evidence", values | checks, "evidence"),
    ):
        for key, wanted in expect.get(section, {}).items():
            if not _matches(got := rows.get(key, {}).get(field), wanted):
                yield f"{key}: {field} is {got}, expected {wanted}"
    for key, pointers in expect.get("missing", {}).items():
        lacks: Any = checks.get(key, {}).get("missing", [])
        if not set(pointers) <= set(lacks):
            yield f"{key} lacks {lacks}, expected {pointers}"
    for key, text in expect.get("notes", {}).items():
        notes: Any = checks.get(key, {}).get("notes", [])
        if not any(text in note for note in notes):
            yield f"{key} has the notes {notes}, expected {text!r}"
    if "doubts" in expect or "no_doubts" in expect:
        raised = {key for key, row in checks.items() if row["kind"] == "doubt"}
        expected = set(expect.get("doubts", ()))
        yield from (f"the doubt {key} is raised" for key in sorted(raised - expected))
        yield from (f"the doubt {key} is not raised" for key in sorted(expected - raised))
    codes = {warning["code"] for warning in result["warnings"]}
    yield from (f"no {code} warning" for code in expect.get("warnings", ()) if code not in codes)
    yield from (f"a {code} warning" for code in expect.get("no_warnings", ()) if code in codes)


def _matches(got: object, wanted: Any) -> bool:
    if isinstance(wanted, list):
        return isinstance(got, float) and abs(got - wanted[0]) <= wanted[1]
    return bool(got == wanted)


def uncovered(pack: Pack, cases: list[RuleCase]) -> dict[str, list[str]]:
    """The checks that lack a passing, a failing or a missing-input case, with what they lack.

    A doubt needs only a case that raises it.
    """
    seen = {
        (key.partition("@")[0], status)
        for case in cases
        for key, status in case.source["expect"].get("checks", {}).items()
    }
    seen |= {
        (key.partition("@")[0], "missing")
        for case in cases
        for key in case.source["expect"].get("doubts", ())
    }
    lacking = {
        rule.id: [status for status in _possible_statuses(rule) if (rule.id, status) not in seen]
        for rule in pack.checks.values()
    }
    lacking |= {name: ["missing"] for name in pack.doubts if (name, "missing") not in seen}
    if pack.extends:  # the cases of the earlier edition test what it hands down
        rules = pack.checks | {name: doubt.rule for name, doubt in pack.doubts.items()}
        own = Path(pack.place.file).parent
        lacking = {
            name: v for name, v in lacking.items() if Path(rules[name].place.file).parent == own
        }
        # One that rests on a carried-over rule can only be missing.
        if any(mark.carried_from for mark in pack.marks.values()):
            lacking = {
                name: v
                for name, v in lacking.items()
                if len(v) == len(_possible_statuses(rules[name]))
            }
    return {check: statuses for check, statuses in lacking.items() if statuses}


def _possible_statuses(rule: Rule) -> tuple[str, ...]:
    return "pass", "fail", "not_applicable" if rule.only_if_given else "missing"
