"""Names the likely slip behind a doubt, by trying the figure in other units."""

from collections.abc import Iterator
from typing import Any

from compliance.engine.doubts.raising import Raised
from compliance.language.runtime import Fact, Leaf, Run, Scenario
from compliance.language.unknown import Unknown
from compliance.naval.curves import Curve

# For each unit of a field: those that people type in its place, likeliest first, and their size.
_MISTAKEN_FOR: dict[str, dict[str, float]] = {
    "m": {"ft": 0.3048, "cm": 0.01, "mm": 0.001, "in": 0.0254},
    "mm": {"cm": 10, "in": 25.4, "m": 1000},
    "m²": {"ft²": 0.3048**2, "cm²": 1e-4, "mm²": 1e-6},
    "cm²": {"mm²": 0.01, "in²": 2.54**2, "m²": 1e4},
    "mm²": {"cm²": 100, "in²": 25.4**2, "m²": 1e6},
    "m³": {"litres": 0.001, "ft³": 0.3048**3},
    "cm³": {"mm³": 0.001, "in³": 2.54**3},
    "cm⁴": {"mm⁴": 1e-4, "in⁴": 2.54**4},
    "kg": {"lb": 0.45359237, "t": 1000, "g": 0.001},
    "t": {"kg": 0.001},
    "kg·m": {"N·m": 1 / 9.80665, "t·m": 1000},
    "N·m": {"kg·m": 9.80665, "kN·m": 1000},
    "kN·m": {"t·m": 9.80665, "N·m": 0.001},
    "kN": {"t": 9.80665, "N": 0.001},
    "kN/m²": {"N/m²": 0.001, "N/mm²": 1000},
    "N/mm²": {"psi": 0.00689476, "kN/m²": 0.001, "GPa": 1000},
    "kg/m³": {"t/m³": 1000},
    "kg/m²": {"g/m²": 0.001},
    "kW": {"hp": 0.7457, "W": 0.001},
    "kn": {"km/h": 1 / 1.852, "m/s": 3.6 / 1.852},
    "m/s": {"kn": 1.852 / 3.6, "km/h": 1 / 3.6},
    "s": {"min": 60},
    "A": {"mA": 0.001},
    "V": {"kV": 1000},
    "kVA": {"VA": 0.001},
    "MPa": {"bar": 0.1},
    "deg": {"rad": 57.29578},
    "": {"%": 0.01},
}
_SLIPPED_POINTS = (0.1, 10.0, 0.01, 100.0, 0.001, 1000.0)


def inputs_in_doubt(raised: Raised) -> list[Leaf]:
    """Those that `about` names, or else the first that the requirement reads."""
    scenario, fact = raised.scenario, raised.found.traced()
    named = [scenario.fact(rule, fact.frame) for rule in raised.doubt.about]
    found = [leaf for each in named for leaf in _leaves(each, set())]
    found = found or [read for each in named for read in each.reads[:1]]  # all of them are absent
    if found := [leaf for leaf in dict.fromkeys(found) if type(leaf) is Leaf]:
        return found
    case = fact.value.case or fact.rule.cases[0]
    pending, labels = [case.formula.node], []
    while pending:
        node = pending.pop()
        if node.op in ("input", "setting"):
            labels.append(node.data.label if node.op == "input" else node.data)
        pending += reversed(node.args)
    leaves = list(_leaves(fact, set()))
    direct = [leaf for label in labels for leaf in leaves if leaf.name == label]
    return ([leaf for leaf in direct + leaves if type(leaf.value) in (float, Curve)] or leaves)[:1]


def _leaves(fact: Fact, seen: set[Fact]) -> Iterator[Leaf]:
    for read in fact.reads:
        if type(read) is Leaf:
            if read.pointer and type(read.value) is not Unknown:
                yield read
        elif type(read) is Fact and read not in seen:
            seen.add(read)
            yield from _leaves(read, seen)


def likely_slip(raised: Raised, leaf: Leaf) -> str:
    """Such as `22 cm?`, or nothing if no slip of this input would make it believable."""
    value = leaf.value
    if type(value) not in (float, Curve) or raised.disagreement or raised.scenario.suppositions:
        return ""
    unmoved: dict[Fact, bool] = {}
    _is_unmoved(raised.found.traced(), leaf, unmoved)
    if any(fact.rule.type.kind == "object" for fact, stays in unmoved.items() if not stays):
        return ""  # a hull would have to be floated again for each guess

    def is_believed(factor: float) -> bool:
        _set(leaf, value * factor if type(value) is float else value.scaled(factor))
        try:
            return _holds_afresh(raised, [fact for fact, stays in unmoved.items() if stays])
        finally:
            _set(leaf, value)

    units = [unit for unit, size in _MISTAKEN_FOR.get(leaf.unit, {}).items() if is_believed(size)]
    units = units[: 2 if units[:1] in (["ft"], ["lb"]) else 1]  # these two often fit by chance
    if units and type(value) is Curve:
        return f"is the curve in {' or '.join(units)}?"
    if units:
        return ", or ".join(f"{value:g} {unit}" for unit in units) + "?"
    if type(value) is float and (factor := next(filter(is_believed, _SLIPPED_POINTS), None)):
        return f"{value * factor:g} {leaf.unit}".strip() + "?"
    return ""


def _set(leaf: Leaf, value: Any) -> None:
    leaf.value = value
    if leaf.frame:
        leaf.frame.inputs[leaf.key] = value


def _is_unmoved(fact: Fact, leaf: Leaf, found: dict[Fact, bool]) -> bool:
    if fact not in found:
        reads = fact.reads
        stays = [_is_unmoved(read, leaf, found) for read in reads if type(read) is Fact]
        found[fact] = all(stays) and leaf not in reads
    return found[fact]


def _holds_afresh(raised: Raised, unmoved: list[Fact]) -> bool:
    """In stores of its own, so that nothing worked out from a guess can reach the result."""
    run: Run = raised.scenario.run
    kept = run.stores, run.traces
    run.forget_values()
    try:
        scenario = Scenario(run, raised.scenario.category, raised.scenario.option)
        for fact in unmoved:
            scenario.stores[fact.rule.variation][fact.frame][fact.rule.index] = fact.value
        outcome = scenario.value(raised.found.rule, raised.found.frame)
    finally:
        run.stores, run.traces = kept
    # Another part of the requirement may lack an input, but a guess must not break a formula.
    return outcome.status != "fail" and all(gap.startswith("/") for gap in outcome.gaps)
