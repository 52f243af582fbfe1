"""A category, an option and any suppositions, and the values that rules have under them."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import starmap
from operator import itemgetter
from typing import TYPE_CHECKING, Any, TypeVar

from compliance.language.pack import BY_CATEGORY, BY_OPTION, Pack, Rule, Sharing, Subject
from compliance.language.runtime.facts import Constant, Fact
from compliance.language.runtime.frames import Frame
from compliance.language.runtime.outcomes import UNMET, Outcome
from compliance.language.unknown import Unknown

if TYPE_CHECKING:
    from compliance.language.runtime.run import Run

_FEW_FACTS = 500
_MOST_SHARINGS = 1000

Kept = TypeVar("Kept")
# By frame and then by `Rule.index`, so that all of one member's values lie together in memory.
Store = dict[Frame, dict[int, Kept]]
Judged = tuple[Rule, Frame, "Scenario", Outcome]  # the makings of a Found, which most never become


class Supposition:
    """Values taken to be other than the pack has them.

    Each is given a constant or a formula, which is worked out without this supposition. A value
    supposed to be itself is derived, whatever is declared. `frames` narrows it to some subjects.
    """

    __slots__ = ("bits", "frames", "title", "values", "varies")

    def __init__(
        self, values: Mapping[Rule, Any], title: str = "", frames: Collection[Frame] = ()
    ) -> None:
        self.values, self.title, self.frames = values, title, frames
        self.bits = self.varies = 0
        for rule, other in values.items():
            self.bits |= rule.bit
            self.varies |= other.varies if type(other) is Rule else 0


class Scenario:
    """Each supposition is made within those before it."""

    __slots__ = (
        *("_frames", "_keys", "_signature", "_spread", "category", "option", "outer", "root"),
        *("run", "stores", "supposed_bits", "suppositions", "traces", "variables"),
    )

    def __init__(
        self,
        run: "Run",
        category: str | None,
        option: int | None,
        outer: "Scenario | None" = None,
        supposition: Supposition | None = None,
    ) -> None:
        self.run, self.category, self.option, self.outer = run, category, option, outer
        self.root = run.root
        self._frames: dict[Subject | None, list[Frame]] = {None: [run.root]}
        self.variables = _variables(category, option)
        self.suppositions: tuple[Supposition, ...] = ()
        self.supposed_bits = 0
        self._signature: tuple[int, ...] = ()
        if outer and supposition:
            self.suppositions = (*outer.suppositions, supposition)
            self.supposed_bits = outer.supposed_bits | supposition.bits
            self._signature = (*outer._signature, supposition.bits, supposition.varies)
        groups, self._spread = run.pack.sharings.get(self._signature) or self._sharing(run.pack)
        plain = (None, None), (category, None), (None, option), (category, option)
        supposed = self.suppositions.__getitem__
        self._keys = (
            [(*plain[bits], *map(supposed, felt)) for bits, felt in groups] if outer else plain
        )
        # By `Rule.variation`: what all scenarios share that agree on what such a rule depends on.
        self.stores: tuple[Store[Any], ...] = self._spread(itemgetter(*self._keys)(run.stores))
        self.traces: tuple[Store[Fact], ...] = ()

    def _sharing(self, pack: Pack) -> Sharing:
        """Groups the pack's variations by the parts of a scenario that they feel."""
        groups: dict[tuple[int, tuple[int, ...]], int] = {}
        group_of = []
        for bits in pack.variations:
            felt = []
            for depth, supposition in reversed([*enumerate(self.suppositions)]):
                if bits & supposition.bits:
                    bits |= supposition.varies
                    felt.append(depth)
            group = bits & (BY_CATEGORY | BY_OPTION), tuple(felt)
            group_of.append(groups.setdefault(group, len(groups)))
        sharing: Sharing = list(groups), itemgetter(*group_of)
        if len(pack.sharings) < _MOST_SHARINGS:
            pack.sharings[self._signature] = sharing
        return sharing

    def supposing(self, *more: Supposition) -> "Scenario":
        scenario = self
        for supposition in more:
            scenario = Scenario(self.run, self.category, self.option, scenario, supposition)
        return scenario

    def value(self, rule: Rule, frame: Frame | None = None) -> Any:
        frame = frame or self.root
        value = self.stores[rule.variation][frame].get(rule.index)
        return self.run.evaluators[rule.index](self, frame) if value is None else value

    def fact(self, rule: Rule, frame: Frame) -> Fact:
        """Traces the rule, and all that it reads. A value that is known already stays as it is."""
        found = (self.traces or self.begin_tracing())[rule.variation][frame].get(rule.index)
        return found or self.run.tracers[rule.index](self, frame)

    def begin_tracing(self) -> tuple[Store[Fact], ...]:
        self.traces = self._spread(itemgetter(*self._keys)(self.run.traces))
        return self.traces

    def supposed(self, rule: Rule, frame: Frame, fact: Fact | None) -> Any:
        """What the innermost supposition about this value takes it to be; None if there is none."""
        scenario = self
        while scenario.outer:
            supposition, scenario = scenario.suppositions[-1], scenario.outer
            other = supposition.values.get(rule)
            if other is None:
                continue
            if rule.subject and supposition.frames and frame not in supposition.frames:
                continue
            if type(other) is not Rule:
                return other
            if other is rule:
                return self.run.pack.program.derived(rule, self, frame, fact)
            whose = frame if other.subject else self.root
            if fact is None:
                return scenario.value(other, whose)
            found = scenario.fact(other, whose)
            fact.reads += found.reads
            return found.value
        return None

    def frames(self, subject: Subject | None) -> list[Frame]:
        """Every frame that is, or may be, of this subject."""
        frames = self._frames.get(subject)
        if frames is None and subject:
            frames = self._frames[subject] = self._find_frames(subject)
        return frames or []

    def _find_frames(self, subject: Subject) -> list[Frame]:
        membership = subject.membership
        if membership is None:
            return self.run.entries(subject)
        # Kept beside the values that decide it, under a key that no value has.
        store, key = self.stores[membership.variation][self.root], ~membership.index
        frames: list[Frame] | None = store.get(key)
        if frames is None:
            named = [self.run.named(subject.base, name) for name in subject.names]
            frames = [f for f in named if isinstance(f, Frame)] or self.frames(subject.superset)
            frames = store[key] = [f for f in frames if self.value(membership, f) is not False]
        return frames

    def pairs(self, rules: Iterable[Rule]) -> list[tuple[Rule, Frame]]:
        """Each rule with each of its frames.

        Many are taken subject by subject, so that one member's values are still in the processor's
        cache when the next rule reads them. That keeps the time in proportion to their number.
        """
        known, find = self._frames, self.frames
        pairs = [(r, frame) for r in rules for frame in known.get(r.subject) or find(r.subject)]
        if len(pairs) > _FEW_FACTS:
            pairs.sort(key=lambda pair: pair[1].number)
        return pairs

    def judged(self, checks: Iterable[Rule]) -> list[Judged]:
        stores, run = self.stores, self.run.evaluators
        return [
            (r, f, self, stores[r.variation][f].get(r.index) or run[r.index](self, f))
            for r, f in self.pairs(checks)
        ]

    def unmet(self, checks: Iterable[Rule]) -> Iterator[Judged]:
        """Those that fail or are missing. A check is made only when its turn comes."""
        stores, evaluators = self.stores, self.run.evaluators
        for rule, frame in self.pairs(checks):
            outcome = stores[rule.variation][frame].get(rule.index)
            outcome = outcome or evaluators[rule.index](self, frame)
            if outcome.status in UNMET:
                yield rule, frame, self, outcome

    def facts(self, rules: Iterable[Rule]) -> Iterator[Fact]:
        return starmap(self.fact, self.pairs(rules))

    def evaluated(self, frame: Frame) -> dict[int, Any]:
        """The values found so far, by `Rule.index`, in a scenario that supposes nothing."""
        found: dict[int, Any] = {}
        for store in self.stores[:4]:  # by nothing, category, option and both
            found.update(store.get(frame, ()))
        return found

    def forget_traces(self, frame: Frame) -> None:
        frame.leaves.clear()
        for trace in self.traces[:4]:
            trace.pop(frame, None)


@lru_cache(maxsize=512)
def _variables(category: str | None, option: int | None) -> dict[str, Constant]:
    return {
        "category": Constant("category", category or Unknown(["/design_category"])),
        "option": Constant("option", float(option) if option else Unknown(["no option applies"])),
    }
