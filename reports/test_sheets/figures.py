"""A test's loads and limits for one boat, evaluated from the rules that will judge its readings."""

import copy
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from compliance.engine.library import PackLibrary
from compliance.engine.request.plan import evaluations_for
from compliance.engine.result import Assessment
from compliance.errors import json_pointer
from compliance.language.pack import Node, Rule
from compliance.language.runtime import dig
from compliance.language.unknown import ORDERINGS, Unknown

_WIDE_TANK = 0.35  # of the beam
_WEIGHT_INSET = 0.2  # m inside the crew area's edge

# Where the standard's own load is not known, a pack may have one that is sure to be enough.
_ADVISED = {"m_buoyancy_test": "m_buoyancy_advised"}


class Figure(NamedTuple):
    value: float | None  # None if it is not known
    unit: str = ""
    comparator: str = ""  # of a limit: how a reading must stand to it


class Figures:
    def __init__(
        self, vessel: Mapping[str, Any], assessment: Assessment, library: PackLibrary
    ) -> None:
        self.vessel, self._assessment, self._library = vessel, assessment, library
        evaluation = next(
            each for each in evaluations_for(vessel, library) if each.pack.id == assessment["pack"]
        )
        self._pack = evaluation.pack
        self._scenario = evaluation.scenario(assessment["category"], assessment["option"])
        self.lacking: set[str] = set()  # pointers of the inputs that the figures asked for lacked

    def with_readings(self, test: str, **readings: Any) -> "Figures":
        """The figures if the test were recorded so."""
        tests = copy.deepcopy(self.vessel.get("tests", {}))
        tests.setdefault(test, {}).update(readings)
        return Figures({**self.vessel, "tests": tests}, self._assessment, self._library)

    def given(self, pointer: str) -> Any:
        return dig(self.vessel, tuple(pointer.split("/")[1:]))

    def value(self, name: str) -> Figure:
        """A value of the pack, or one of the sums that only a test's procedure needs."""
        if rule := self._pack.values.get(_ADVISED.get(name, "")) or self._pack.values.get(name):
            return Figure(self._number(self._scenario.value(rule)), rule.type.label)
        try:
            return self._sum(name)
        except TypeError:  # one of its terms is not known
            return Figure(None)

    def _sum(self, name: str) -> Figure:
        def of(term: str) -> Any:
            return self.value(term).value

        crew = self.given("/crew_limit")
        match name:
            case "crew_limit":
                return Figure(crew, "person" if crew == 1 else "people")
            case "mass_without_crew":
                return Figure(of("m_LDC") - of("m_person") * crew, "kg")
            case "crew_test_load":
                return Figure(of("m_test_person") * crew, "kg")
            case "wide_tank":
                return Figure(_WIDE_TANK * of("B_H"), "m")
            case "third_of_length":
                return Figure(of("L_H") / 3, "m")
            case "crew_offset":
                return Figure(self.given("/crew_area/breadth") / 2 - _WEIGHT_INSET, "m")
        return Figure(None)

    def _number(self, value: Any) -> float | None:
        if isinstance(value, Unknown):
            self.lacking |= {gap for gap in value.gaps if gap.startswith("/")}
        return float(value) if isinstance(value, int | float) else None

    def reads(self, check: str, pointer: str) -> bool:
        return any(_pointer_of(node) == pointer for _, node in self._nodes(check))

    def limit(self, check: str, pointer: str) -> Figure:
        """What the check, or a value that it names, compares this reading with."""
        for rule, node in self._nodes(check):
            is_ordering = node.op == "compare" and node.data in ORDERINGS
            if is_ordering and _pointer_of(node.args[0]) == pointer:
                scenario = self._scenario
                limit = self._pack.program.probe(rule, node.args[1], scenario, scenario.root)
                return Figure(self._number(limit.value), "", node.data)
        return Figure(None)

    def _nodes(self, check: str) -> Iterator[tuple[Rule, Node]]:
        """Those of the check's requirement first, then those of the values behind it."""
        rules = [self._pack.checks[check]] if check in self._pack.checks else []
        for rule in rules:  # it grows as it is gone through
            for node in (node for case in rule.cases for node in case.formula.node.walk()):
                yield rule, node
                if node.op == "value" and not node.data.subject and node.data not in rules:
                    rules.append(node.data)


def _pointer_of(node: Node) -> str | None:
    is_input = node.op == "input" and node.args[0].op == "vessel"
    return json_pointer(*node.data.keys) if is_input else None
