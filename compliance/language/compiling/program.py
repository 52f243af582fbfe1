"""A pack's rules as Python functions, each compiled when it is first run.

A rule has two, written by the same code: its *evaluator* only finds the value, and its *tracer*
also records what was read. A vessel reaches only part of a pack, and a result shows part of that.
"""

import marshal
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache, partial
from types import CodeType, FunctionType
from typing import Any

from compliance.language.compiling.checks import write_check, write_ruled_out
from compliance.language.compiling.expressions import write_formula
from compliance.language.compiling.source import Source, Writer
from compliance.language.compiling.values import write_derivation, write_value
from compliance.language.compiling.vocabulary import VOCABULARY
from compliance.language.pack import Node, Pack, Rule
from compliance.language.runtime import Fact, Frame, Scenario
from compliance.language.runtime.operations import unwrap_limits


class Piece:
    """One function. It pickles with its compiled code, if it has been run."""

    def __init__(
        self,
        program: "Program",
        rule: Rule,
        write: Writer,
        part: Any,
        traced: bool,
        loops: tuple[str, ...] = (),
    ) -> None:
        self._program, self._recipe = program, (rule, write, part, traced, loops)
        self._compiled: tuple[bytes, dict[str, Any]] | None = None

    def __getstate__(self) -> dict[str, Any]:
        recipe = None if self._compiled else self._recipe
        return {"_program": self._program, "_recipe": recipe, "_compiled": self._compiled}

    @cached_property
    def run(self) -> Callable[..., Any]:
        program = self._program
        if self._compiled is None:
            rule, write, part, traced, loops = self._recipe
            source = Source(program.pack, rule, traced, loops, partial(Piece, program))
            write(source, part)
            self._compiled = _compiled(source.text()), source.objects
            program.has_grown = True
        code, objects = self._compiled
        # Its vocabulary takes the place of Python's own built-in names.
        return FunctionType(marshal.loads(code), {**objects, "__builtins__": program.vocabulary})


@lru_cache(maxsize=4096)
def _compiled(text: str) -> bytes:
    module = compile(text, "<rule>", "exec")
    return marshal.dumps(next(each for each in module.co_consts if type(each) is CodeType))


class Program:
    def __init__(self, pack: Pack) -> None:
        self.__setstate__((pack, len(pack.rules), {}))

    def __getstate__(self) -> tuple[Any, ...]:
        return self.pack, len(self.evaluators), self._pieces.copy()

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self.pack: Pack = state[0]
        self._pieces: dict[tuple[int, Writer, bool], Piece] = state[2]
        self.has_grown = False  # since it was made, or unpickled
        # Both by `Rule.index`.
        self.evaluators: list[Callable[[Scenario, Frame], Any]] = [
            partial(self._first_run, index, False) for index in range(state[1])
        ]
        self.tracers: list[Callable[[Scenario, Frame], Fact]] = [
            partial(self._first_run, index, True) for index in range(state[1])
        ]
        self.vocabulary = VOCABULARY | {"evaluators": self.evaluators, "tracers": self.tracers}

    def _first_run(self, index: int, traced: bool, scenario: Scenario, frame: Frame) -> Any:
        rule = self.pack.rules[index]
        run = self._piece(rule, write_check if rule.role == "check" else write_value, traced).run
        (self.tracers if traced else self.evaluators)[index] = run
        return run(scenario, frame)

    def _piece(self, rule: Rule, write: Writer, traced: bool) -> Piece:
        piece = self._pieces.get(key := (rule.index, write, traced))
        return piece or self._pieces.setdefault(key, Piece(self, rule, write, rule, traced))

    def forget(self, rules: Iterable[Rule]) -> None:
        """For rules whose formulas or tables have been changed in place."""
        indices = {rule.index for rule in rules}
        self._pieces = {key: each for key, each in self._pieces.items() if key[0] not in indices}
        self.pack.agendas.clear()
        for index in indices:
            self.evaluators[index] = partial(self._first_run, index, False)
            self.tracers[index] = partial(self._first_run, index, True)

    def derived(self, rule: Rule, scenario: Scenario, frame: Frame, fact: Fact | None) -> Any:
        """What a value's formula gives, even where the input is declared."""
        return self._piece(rule, write_derivation, fact is not None).run(scenario, frame, fact)

    def declared(self, rule: Rule, scenario: Scenario, frame: Frame) -> Any:
        return self._piece(rule, _write_declared, False).run(scenario, frame, None)

    def is_ruled_out(self, check: Rule, scenario: Scenario) -> bool:
        return bool(
            check.when and self._piece(check, write_ruled_out, False).run(scenario, None, None)
        )

    def probe(self, rule: Rule, node: Node, scenario: Scenario, frame: Frame) -> Fact:
        """Traces some part of a rule's formulas by itself."""
        fact = Fact(rule, frame, scenario)
        scenario.begin_tracing()
        fact.value = Piece(self, rule, write_formula, node, True).run(scenario, frame, fact)
        unwrap_limits(fact)
        return fact


def _write_declared(source: Source, rule: Rule) -> None:
    write_formula(source, rule.declared.node if rule.declared else Node("constant"))
