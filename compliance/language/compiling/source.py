"""The Python source of one function, while it is being written.

None of a pack's text is in it. The source is put together from the fixed phrases of this package,
from numbers, and from names; each name stands for an object that is handed over beside the source.

Every function has the same few variables:

    s  the Scenario        f  the Frame         fact  the Fact to record in, or None if untraced
    v  the rule's value    b0, b1  the frames of the loops round it
    k0, k1 ...  the objects handed over         h0, h1 ... and t, t1 ...  its own temporaries
"""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from compliance.language.pack import Pack, Rule

Writer = Callable[["Source", Any], None]


class Source:
    def __init__(
        self,
        pack: Pack,
        rule: Rule,
        traced: bool,
        loops: tuple[str, ...],
        piece: Callable[..., Any],
    ) -> None:
        """`piece` makes another function of this rule, which is compiled when it is first run."""
        self.pack, self.rule, self.traced, self.loops = pack, rule, traced, loops
        self.parameters = ["s", "f", "fact", *self._bound()]
        self.opening: list[str] = []  # the lines before all others
        self.objects: dict[str, Any] = {}
        self.depth = 0  # of the node being written
        self._piece = piece
        self._names: dict[Any, str] = {}
        self._steady: dict[str, int] = {}
        self._lines: list[str] = []
        self._indent = " "
        self._temporaries = 0

    def text(self) -> str:
        body, opening = "\n".join(self._lines), list(self.opening)
        for position, phrase in enumerate(self._steady):
            if body.count(mark := f"<{position}>") > 1:
                opening.append(f"h{position} = {phrase}")
                phrase = f"h{position}"
            body = body.replace(mark, phrase)
        return "\n ".join([f"def run({', '.join(self.parameters)}):", *opening]) + "\n" + body

    def line(self, text: str) -> None:
        self._lines.append(self._indent + text)

    @contextmanager
    def block(self, heading: str) -> Iterator[None]:
        self.line(f"{heading}:")
        self._indent += " "
        yield
        self._indent = self._indent[:-1]

    def name(self, thing: Any) -> str:
        identity = thing if type(thing) is str else id(thing)
        name = self._names.setdefault(identity, f"k{len(self._names)}")
        self.objects.setdefault(name, thing)
        return name

    def constant(self, value: Any) -> str:
        if type(value) is bool or (type(value) is float and math.isfinite(value)):
            return repr(value)
        return self.name(value)

    def steady(self, phrase: str) -> str:
        """Something that is the same throughout the function, and so is looked up only once."""
        return f"<{self._steady.setdefault(phrase, len(self._steady))}>"

    def temporary(self) -> str:
        """For what must outlast the reading of another operand; `t` serves for the rest."""
        self._temporaries += 1
        return f"t{self._temporaries}"

    def bound(self, variable: str) -> str:
        return f"b{self.loops.index(variable)}"

    def _bound(self) -> list[str]:
        return list(map(self.bound, self.loops))

    @property
    def where(self) -> str:
        """The arguments with which a piece goes on from here."""
        return ", ".join(["s", "f", self.fact, *self._bound()])

    @property
    def fact(self) -> str:
        return "fact" if self.traced else "None"

    def piece(self, write: Writer, part: Any) -> Any:
        return self._piece(self.rule, write, part, self.traced, self.loops)

    def call_piece(self, write: Writer, part: Any) -> str:
        return f"{self.name(self.piece(write, part))}.run({self.where})"
