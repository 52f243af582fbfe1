"""Test sheets: for each physical test that a boat needs, its steps, loads and limits."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from compliance.engine.library import PackLibrary
from compliance.engine.result import Assessment, Check, Result
from compliance.language.unknown import less
from compliance.reports.test_sheets.figures import Figure, Figures
from compliance.reports.wording.digits import Rounding, number, with_unit
from compliance.vessel.guidance import guidance_at
from compliance.vessel.reading import LoadedVessel
from compliance.vessel.validation import shape_at

BLANK = "______"
_COMPARISONS = {"<": "under", "<=": "at most", ">": "over", ">=": "at least"}
_PLACEHOLDER = re.compile(r"\{([\w/]+)\}")


@dataclass(frozen=True)
class Reading:
    pointer: str
    label: str
    form: str  # its unit, or what may be answered
    limit: str  # empty if it has none of its own
    is_load: bool
    repeat: str  # why the test must be done again, if it was done with too little weight


@dataclass(frozen=True)
class Part:
    title: str
    steps: list[str]
    runs: list[str]  # where the same readings are taken several times
    readings: list[Reading]
    clause: str


@dataclass(frozen=True)
class Sheet:
    id: str
    title: str
    purpose: str
    parts: list[Part]
    assessment: Assessment
    figures: Figures


@cache
def procedures() -> dict[str, Any]:
    text = (Path(__file__).parent / "procedures.yaml").read_text(encoding="utf-8")
    found: dict[str, Any] = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return found


def sheets_for(loaded: LoadedVessel, result: Result, library: PackLibrary) -> list[Sheet]:
    """Those of the tests that apply under the category and option that the result shows."""
    sheets: dict[str, Sheet] = {}
    wanted = {c for each in procedures().values() for p in each["parts"] for c in p["checks"]}
    for assessment in result["assessments"]:
        applying = {
            check["id"]: check
            for check in assessment["checks"]
            if check["status"] != "not_applicable"
        }
        if not wanted & applying.keys():
            continue
        vessel = loaded.vessel.model_dump(exclude_none=True)
        vessel["design_category"] = assessment["category"]
        figures = Figures(vessel, assessment, library)
        for name, procedure in procedures().items():
            if parts := list(_parts(procedure, applying, figures)):
                purpose = _filled(procedure["purpose"], figures, {})
                sheet = Sheet(name, procedure["title"], purpose, parts, assessment, figures)
                sheets.setdefault(name, sheet)
    return list(sheets.values())


def _parts(
    procedure: Mapping[str, Any], applying: Mapping[str, Check], figures: Figures
) -> Iterator[Part]:
    for part in procedure["parts"]:
        # Another pack may have a check of the same id, which no test on the water answers.
        checks = [
            applying[name]
            for name in part["checks"]
            if name in applying and any(figures.reads(name, each) for each in part["readings"])
        ]
        if not checks:
            continue
        readings, limits, loads = [], {}, part.get("loads", {})
        for pointer, name in part["readings"].items():
            if name is None or name in applying:
                is_load, load = pointer in loads, loads.get(pointer)
                limits[pointer] = (
                    figures.value(load)._replace(comparator=">=")
                    if load
                    else _limit(applying.get(name), pointer, figures)
                )
                readings.append(_reading(pointer, limits[pointer], bool(name), is_load, figures))
        steps = [
            _filled(step if isinstance(step, str) else step["step"], figures, limits)
            for step in part["steps"]
            if isinstance(step, str) or _has(step["if"], figures)
        ]
        yield Part(part["title"], steps, part.get("runs", []), readings, checks[0]["clause"])


def _has(name: str, figures: Figures) -> bool:
    lacking = set(figures.lacking)
    value = figures.value(name).value
    figures.lacking = lacking  # a step that is left out asks for nothing
    return bool(value)


def _limit(check: Check | None, pointer: str, figures: Figures) -> Figure:
    if check is None:
        return Figure(None)
    unit = shape_at(pointer.split("/")[1:]).unit
    if check["comparator"] and check["unit"] == unit and isinstance(check["required"], float):
        return Figure(check["required"], unit, check["comparator"])
    return figures.limit(check["id"], pointer)._replace(unit=unit)


def _reading(
    pointer: str, limit: Figure, is_judged: bool, is_load: bool, figures: Figures
) -> Reading:
    steps = pointer.split("/")[1:]
    shape, given = shape_at(steps), figures.given(pointer)
    choices = " / ".join(str(choice).replace("_", " ") for choice in shape.choices)
    form = "yes / no" if shape.kind == "flag" else choices or shape.unit
    words = "yes" if shape.kind == "flag" and is_judged else ""
    if limit.value is not None:
        words = f"{_COMPARISONS[limit.comparator]} {in_words(limit)}"
    repeat = ""
    if is_load and given is not None and limit.value is not None and less(given, limit.value):
        tested = with_unit(number(given, "down"), limit.unit)
        repeat = f"Tested with {tested}; repeat with {in_words(limit)}."
    label = guidance_at(steps).label or shape.description
    return Reading(pointer, label, form, words, is_load, repeat)


def in_words(figure: Figure) -> str:
    """Rounded to the safe side: a load or a least reading up, and a greatest reading down."""
    if figure.value is None:
        return f"{BLANK} {figure.unit}".strip()
    is_least = figure.comparator.startswith(">") or figure.unit in ("kg", "kg·m")
    rounding: Rounding = "down" if "<" in figure.comparator else "up" if is_least else "nearest"
    return with_unit(number(figure.value, rounding, 3), figure.unit)


def _filled(text: str, figures: Figures, limits: Mapping[str, Figure]) -> str:
    return _PLACEHOLDER.sub(lambda m: in_words(limits.get(m[1]) or figures.value(m[1])), text)
