"""The data of a pack's plots and drawings. Reports and pages only have to draw it."""

import math
from collections.abc import Iterator
from typing import Any, cast

from compliance.engine.result import Drawing, Plot, PlotAngle, PlotLine, Point
from compliance.functions.curves import as_arm
from compliance.language.pack import PlotRule, Rule, Subject
from compliance.language.runtime import Frame, Scenario
from compliance.language.unknown import Unknown, bounds_of
from compliance.naval.curves import Arm, Curve

_ARM_SAMPLES = 36
Shown = dict[Subject, list[Frame]]  # for subjects of which only some are plotted and drawn


def _frames(when: Rule, scenario: Scenario, only: Shown) -> list[Frame]:
    frames = scenario.frames(when.subject)
    if when.subject and when.subject.base in only:
        frames = [frame for frame in only[when.subject.base] if frame in frames]
    return [frame for frame in frames if scenario.value(when, frame) is True]


def plots_of(scenario: Scenario, only: Shown) -> Iterator[Plot]:
    for rule in scenario.run.pack.plots:
        for frame in _frames(rule.when, scenario, only):
            if plot := _plot(rule, scenario, frame):
                yield plot


def _plot(rule: PlotRule, scenario: Scenario, frame: Frame) -> Plot | None:
    lines = {label: scenario.value(line, frame) for label, line in rule.curves.items()}
    main = next(iter(lines.values()))
    if type(main) is not Curve:
        return None
    areas: list[PlotLine] = []
    for label, parts in rule.areas.items():
        if outline := _outline(*(scenario.value(part, frame) for part in parts)):
            areas.append({"label": label, "points": outline})
    angles: list[PlotAngle] = [
        {"label": label, "angle": angle}
        for label, source in rule.angles.items()
        if type(angle := scenario.value(source, frame)) is float and main.covers(angle)
    ]
    # The windward side is shown only as far as something is marked on it.
    marked = [area["points"][0][0] for area in areas] + [mark["angle"] for mark in angles]
    start = max(main.start, min([0.0, *(angle - 5 for angle in marked if angle < 0)]))
    curves: list[PlotLine] = [
        {"label": label, "points": points}
        for label, line in lines.items()
        if (points := _points(line, start, main.end))
    ]
    plot: Plot = {
        "id": rule.id,
        "subject": frame.name,
        "title": rule.title,
        "unit": next(iter(rule.curves.values())).type.label,
        "curves": curves,
        "areas": areas,
        "angles": angles,
    }
    return cast(Plot, {**plot, **rule.axes})


def _points(line: Any, start: float, end: float) -> list[Point]:
    if type(line) is Curve:
        start, end = max(start, line.start), min(end, line.end)
        return [[angle, lever] for angle, lever in line.between(start, end)] if start < end else []
    if type(line) not in (Arm, float):
        return []
    arm = as_arm(line)
    count = 1 if arm.is_constant else _ARM_SAMPLES
    angles = [start + (end - start) * i / count for i in range(count + 1)]
    return [[angle, arm.at(angle)] for angle in angles]


def _outline(curve: Any, arm: Any, start: Any, end: Any) -> list[Point]:
    reach = bounds_of(end)  # an end that is only bounded is shaded as far as it is sure
    if Unknown in (type(curve), type(arm), type(start)) or not reach or math.isinf(reach[0]):
        return []
    top = _points(curve, start, reach[0])
    return top and top + _points(arm, top[0][0], top[-1][0])[::-1]


def drawings_of(scenario: Scenario, only: Shown) -> Iterator[Drawing]:
    for rule in scenario.run.pack.drawings:
        for frame in _frames(rule.when, scenario, only):
            lines = scenario.value(rule.lines, frame)
            if type(lines) is list and all(isinstance(x, dict) and "role" in x for x in lines):
                drawing: Drawing = {"id": rule.id, "title": rule.title, "lines": lines}
                if frame.name:
                    drawing |= {"title": f"{rule.title} ({frame.name})", "subject": frame.name}
                yield drawing
