"""Measures how well the cases beside the packs pin their figures.

Each number in a value, check, doubt, warning, error or table is changed by a tenth, one at a time.
It is noticed if a case of any pack that has it then fails, as `keelcheck rules test` would report.

    python scripts/measure_pinning.py [PACK ...] [--sample N] [--seed N] [--both] [--only TEXT]
"""

import argparse
import contextlib
import random
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from compliance.engine.library import PackSource, bundled_library
from compliance.engine.packs.cases import RuleCase, cases_of, differences
from compliance.engine.request.plan import evaluations_for
from compliance.engine.rows.alerts import refuse_if_unusable, warnings_of
from compliance.engine.rows.explanation import attempts_of
from compliance.errors import InputError
from compliance.language.pack import Pack, Rule
from compliance.language.runtime import Found, Outcome, Run, Scenario
from compliance.language.tables import InterpolatedTable, KeyedTable
from compliance.language.unknown import Unknown
from compliance.vessel.reading import read_document

LIBRARY = bundled_library()
Name = tuple[str, int, str, int, float]  # file, line, rule, position within it, and the number


@dataclass
class Figure:
    """One number, as one pack has loaded it."""

    source: PackSource
    readers: list[Rule]
    write: Callable[[float], None]


def figures_of(source: PackSource) -> Iterator[tuple[Name, Figure]]:
    pack = LIBRARY.load(source)
    rules = [*pack.values.values(), *pack.checks.values(), *(d.rule for d in pack.doubts.values())]
    for rule in rules + [alert.when for alert in pack.warnings + pack.errors]:
        for formula in rule.formulas():
            nodes = list(formula.node.walk())
            roots = [n.args[1] for n in nodes if n.op == "**" and "sqrt" in formula.text]
            for position, node in enumerate(nodes):
                is_root = node.data == 0.5 and any(node is each for each in roots)
                if node.op == "constant" and type(node.data) is float and node.data and not is_root:
                    name = formula.place.file, formula.place.line, rule.id, position, node.data
                    yield name, Figure(source, [rule], partial(setattr, node, "data"))
    for table in pack.tables.values():
        readers = [
            rule
            for rule in pack.rules
            if any(node.op == "cell" and node.data[0] is table for node in rule.nodes())
        ]
        cells = _cells(table) if isinstance(table, KeyedTable) else _points(table)
        for position, (label, number, write) in enumerate(cells):
            name = table.place.file, table.place.line, f"{table.id}{label}", position, number
            if number and readers and not _is_inherited(pack, table.place.file):
                yield name, Figure(source, readers, write)


def _is_inherited(pack: Pack, file: str) -> bool:
    """A later edition spells a table's rows out, so its figures would be counted again."""
    return bool(pack.extends) and not file.startswith(f"{pack.id}@{pack.edition}")


def _cells(table: KeyedTable) -> Iterator[tuple[str, float, Callable[[float], None]]]:
    def write(row: dict[str, tuple[Any, int]], column: str, number: float) -> None:
        row[column] = number, row[column][1]

    for key, row in {id(row): (key, row) for key, row in table.rows.items()}.values():
        for column, (number, _) in row.items():
            if type(number) is float:
                yield f"{list(key)}.{column}", number, partial(write, row, column)


def _points(table: InterpolatedTable) -> Iterator[tuple[str, float, Callable[[float], None]]]:
    def write(axis: str, index: int, number: float) -> None:
        old = getattr(table, axis)
        object.__setattr__(table, axis, (*old[:index], number, *old[index + 1 :]))

    for axis in ("xs", "ys"):
        for index, number in enumerate(getattr(table, axis)):
            yield f".{axis}[{index}]", number, partial(write, axis, index)


@cache
def facts_by_case(source: PackSource) -> list[tuple[RuleCase, dict[Rule, list[Found]]]]:
    """All that each case works out, so that only the cases that a change moves are run again."""
    found = []
    for case in cases_of(source):
        if differences(case, LIBRARY.load(source), LIBRARY):
            print(f"left out, since it fails already: {case.name}")
            continue
        facts: dict[Rule, list[Found]] = defaultdict(list)
        with contextlib.suppress(InputError):
            vessel = read_document(case.vessel).vessel.model_dump(exclude_none=True)
            for each in evaluations_for(vessel, LIBRARY):
                with contextlib.suppress(InputError):
                    refuse_if_unusable(each)
                    attempts_of(each)
                    deque(each.shown.scenario.facts(each.pack.values.values()), maxlen=0)
                    deque([*each.shown.doubts, *warnings_of(each)], maxlen=0)
                for fact in _all_found(each.run):
                    facts[fact.rule].append(fact)
        found.append((case, facts))
    return found


def _all_found(run: Run) -> Iterator[Found]:
    for (category, option, *innermost_first), store in list(run.stores.items()):
        scenario = Scenario(run, category, option).supposing(*reversed(innermost_first))
        for frame, values in store.items():
            for index, value in values.items():
                if index >= 0:
                    yield Found(run.pack.rules[index], frame, scenario, value)


def _has_moved(fact: Found, case: RuleCase) -> bool:
    old, rule, scenario = fact.value, fact.rule, fact.scenario
    scenario.run.traces.clear()
    scenario.begin_tracing()
    store, key = scenario.stores[rule.variation][fact.frame], rule.index
    store.pop(key, None)
    try:
        new = scenario.value(rule, fact.frame)
    except InputError:
        return True
    finally:
        store[key] = old
    if type(old) is Outcome:
        has_figure = "required" in case.source["expect"] and new.required != old.required
        return bool(new.status != old.status or has_figure)
    if Unknown in (type(old), type(new)):
        return getattr(old, "bounds", old) != getattr(new, "bounds", new)
    return bool(new != old)


def is_noticed(figure: Figure, number: float, changed: float) -> bool:
    pack, cases = LIBRARY.load(figure.source), facts_by_case(figure.source)
    ids = [rule.id for rule in figure.readers]
    figure.write(changed)
    pack.program.forget(figure.readers)
    try:
        likely_first = sorted(
            cases, key=lambda c: not any(i in str(c[0].source["expect"]) for i in ids)
        )
        return any(
            any(_has_moved(fact, case) for rule in figure.readers for fact in facts.get(rule, ()))
            and differences(case, pack, LIBRARY)
            for case, facts in likely_first
        )
    finally:
        figure.write(number)
        pack.program.forget(figure.readers)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("packs", nargs="*", help="folders' names; only their cases are run")
    parser.add_argument("--sample", type=int, help="try this many figures, not all")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--both", action="store_true", help="up and down, not one of the two")
    parser.add_argument("--only", default="", help="only figures in files whose path has this")
    arguments = parser.parse_args()
    figures: dict[Name, list[Figure]] = defaultdict(list)
    for source in LIBRARY.sources():
        if source.name in (arguments.packs or [source.name]):
            for name, figure in figures_of(source):
                if arguments.only in name[0]:
                    figures[name].append(figure)
    chance, names = random.Random(arguments.seed), sorted(figures)
    names = sorted(chance.sample(names, min(arguments.sample or len(names), len(names))))
    tried, noticed = Counter[str](), Counter[str]()
    for name in names:
        file, line, rule, _, number = name
        factors = [1.1, 0.9] if arguments.both else [chance.choice([1.1, 0.9])]
        missed = [
            factor
            for factor in factors
            if not any(is_noticed(each, number, number * factor) for each in figures[name])
        ]
        folder = file.partition("/")[0]
        tried[folder] += 1
        noticed[folder] += not missed
        if missed:
            print(f"{file}:{line}: {rule}: {number:g} times {' or '.join(map(str, missed))}")
    for folder in tried:
        print(f"{folder}: {noticed[folder]} of {tried[folder]}")
    share = noticed.total() / max(tried.total(), 1)
    print(f"Noticed {noticed.total()} of {tried.total()}: {share:.0%}")


if __name__ == "__main__":
    main()
