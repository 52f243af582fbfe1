"""What evaluation works on: subjects of one vessel, scenarios, and the facts found in them."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from itertools import starmap
from typing import Any

from compliance.errors import json_pointer
from compliance.language.evidence import NO_RULE, Mark
from compliance.language.pack import BY_CATEGORY, BY_OPTION, Case, Pack, Rule, Sharing, Subject
from compliance.language.unknown import Unknown

MAX_LOOP_STEPS = 2_000_000
_FEW_FACTS = 500
_MOST_SHARINGS = 1000
_NO_CATEGORY, _NO_OPTION = Unknown(["/design_category"]), Unknown(["no option applies"])
_NO_MARKS: frozenset[Mark] = frozenset()

CurveMaker = Callable[[Any, str], Any]  # from points and their JSON Pointer


class Leaf:
    """An input, a table's cell or a variable, as a formula read it."""

    __slots__ = ("frame", "marks", "name", "operand", "pointer", "rank", "unit", "value")

    def __init__(
        self,
        name: str,
        value: Any,
        unit: str = "",
        pointer: str | None = None,
        rank: int = NO_RULE,
        frame: "Frame | None" = None,
    ) -> None:
        self.name, self.value, self.unit = name, value, unit
        self.pointer, self.rank, self.frame = pointer, rank, frame
        self.operand: Any = None
        self.marks = _NO_MARKS


class Frame:
    """The vessel, or one of its subjects.

    Where a whole list is absent, one *stand-in* frame takes the place of its unknown entries.
    """

    __slots__ = ("children", "data", "inputs", "key", "name", "parent", "pointer", "stand_in")

    def __init__(
        self, key: int, name: str | None, pointer: str, data: Any, parent: "Frame | None"
    ) -> None:
        self.key, self.name, self.pointer, self.data, self.parent = key, name, pointer, data, parent
        self.stand_in = False
        self.inputs: dict[str, Leaf] = {}
        self.children: dict[Subject, list[Frame]] = {}


class Fact:
    """One rule evaluated for one subject, with all that it read on the way."""

    __slots__ = (
        *("bound", "case", "frame", "marks", "operand", "rank", "reads", "rule", "scenario"),
        "value",
    )

    def __init__(self, rule: Rule, frame: Frame, scenario: "Scenario") -> None:
        self.rule, self.frame, self.scenario = rule, frame, scenario
        self.reads: list[Any] = []  # Facts and Leaves
        self.case: Case | None = None
        self.rank: int | None = None  # this and `operand` are found only when a trace asks
        self.operand: Any = None
        self.marks: frozenset[Mark] | None = None
        self.value: Any = None
        self.bound: Any = None  # loop variables


class Run:
    """One pack applied to one vessel. Its scenarios share every fact that they can."""

    def __init__(
        self,
        pack: Pack,
        vessel: Mapping[str, Any],
        settings: Mapping[str, Leaf],
        make_curve: CurveMaker,
    ) -> None:
        self.pack, self.settings, self.make_curve = pack, settings, make_curve
        self.root = Frame(0, None, "", vessel, None)
        self.loop_steps = self.unlisted_entries = 0
        self.stores: dict[tuple[Any, ...], dict[int, Fact]] = {}
        self.calls: dict[tuple[Any, ...], tuple[Any, list[Any]]] = {}
        self._all_frames = [self.root]
        self._by_name: dict[Subject, dict[str | None, Frame]] = {}

    def release(self) -> None:
        """Breaks the cycles among facts and frames, which are then freed without the collector."""
        for store in self.stores.values():
            store.clear()
        self.calls.clear()
        for frame in self._all_frames:
            frame.inputs.clear()
            frame.children.clear()

    def _frame(self, name: str | None, pointer: str, data: Any, parent: Frame) -> Frame:
        frame = Frame(len(self._all_frames) * len(self.pack.rules), name, pointer, data, parent)
        self._all_frames.append(frame)
        return frame

    def entries(self, subject: Subject, holder: Frame | None = None) -> list[Frame]:
        """The frames of a subject that is no subset: within `holder`, or in the whole vessel."""
        if holder is None and subject.parent:
            holders = self.entries(subject.parent.base)
            return [frame for each in holders for frame in self.entries(subject, each)]
        holder = holder or self.root
        if subject.listing and subject not in holder.children:
            holder.children[subject] = self._entries_listed(subject, subject.listing)
        if subject not in holder.children:
            holder.children[subject] = [
                frame for path in subject.paths for frame in self._entries_at(path, holder)
            ]
        return holder.children[subject]

    def _entries_listed(self, subject: Subject, listing: Rule) -> list[Frame]:
        """They are the same in every scenario, and have no place in the vessel to point to."""
        listed = Scenario(self, None, None).value(listing)
        if type(listed) is list and all(type(e) is dict and "name" in e for e in listed):
            return [self._frame(e["name"], "", {**e, "list": ""}, self.root) for e in listed]
        if type(listed) is not Unknown:
            listed = Unknown([f"the formula of {subject.name} gives no list of named entries"])
        unknown = dict.fromkeys(subject.shape.fields, listed)
        frame = self._frame(None, min(listed.gaps, default=""), unknown, self.root)
        frame.stand_in = True
        return [frame]

    def _entries_at(self, path: tuple[str, ...], holder: Frame) -> list[Frame]:
        listed = dig(holder.data, path)
        pointer = holder.pointer if holder.stand_in else holder.pointer + json_pointer(*path)
        if listed is None:
            frame = self._frame(holder.name, pointer, {"list": path[-1]}, holder)
            frame.stand_in = True
            return [frame]
        frames = []
        for key, entry in listed.items() if isinstance(listed, dict) else enumerate(listed):
            name = key if isinstance(key, str) else entry.get("name") or str(key + 1)
            data = {**entry, "name": name, "list": path[-1]}
            if holder.name is not None:
                name = f"{holder.name} / {name}"
            frames.append(self._frame(name, pointer + json_pointer(key), data, holder))
        return frames

    def frames_so_far(self, subject: Subject | None) -> list[Frame]:
        """A subject's entries, with the absent ones that rules have asked for by name."""
        if subject is None:
            return [self.root]
        named = self._by_name.get(subject.base) if subject.base.keyed else None
        return list(named.values()) if named else self.entries(subject.base)

    def named(self, subject: Subject, name: str) -> Frame | Unknown:
        if subject not in self._by_name:
            self._by_name[subject] = {frame.name: frame for frame in self.entries(subject)}
        frames = self._by_name[subject]
        if name not in frames:
            if not subject.keyed:
                pointers = [json_pointer(*path) for path in subject.paths[:1]]
                return Unknown([*pointers, f"there is no {subject.name} named {name!r}"])
            pointer = json_pointer(*subject.paths[0], name)
            frames[name] = self._frame(name, pointer, {"name": name}, self.root)
            self.unlisted_entries += 1
        return frames[name]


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
    """A category and an option, and any suppositions, each made within those before it."""

    __slots__ = (
        *("_frames", "category", "option", "outer", "run", "stores", "suppositions", "variables"),
    )

    def __init__(
        self,
        run: Run,
        category: str | None,
        option: int | None,
        outer: "Scenario | None" = None,
        supposition: Supposition | None = None,
    ) -> None:
        self.run, self.category, self.option, self.outer = run, category, option, outer
        self._frames: dict[Subject | None, list[Frame]] = {None: [run.root]}
        self.suppositions: tuple[Supposition, ...] = ()
        self.variables: dict[str, Leaf]
        if outer and supposition:
            self.suppositions, self.variables = (*outer.suppositions, supposition), outer.variables
        else:
            self.variables = {
                "category": Leaf("category", category or _NO_CATEGORY),
                "option": Leaf("option", float(option) if option else _NO_OPTION),
            }
        groups, group_of = _sharing(run.pack, self.suppositions)
        shared = [
            run.stores.setdefault(
                (
                    bits & BY_CATEGORY and category,
                    bits & BY_OPTION and option,
                    *map(self.suppositions.__getitem__, felt),
                ),
                {},
            )
            for bits, felt in groups
        ]
        # By `Rule.variation`: the facts of all scenarios that agree on what such a rule depends on.
        self.stores: list[dict[int, Fact]] = list(map(shared.__getitem__, group_of))

    def supposing(self, *more: Supposition) -> "Scenario":
        scenario = self
        for supposition in more:
            scenario = Scenario(self.run, self.category, self.option, scenario, supposition)
        return scenario

    def fact(self, rule: Rule, frame: Frame) -> Fact:
        store, key = self.stores[rule.variation], frame.key + rule.index
        fact = store.get(key)
        if fact is None:
            fact = Fact(rule, frame, self)
            fact.value = self._supposed(fact) if self.outer and rule.bit else rule.evaluate(fact)
            store[key] = fact
        return fact

    def _supposed(self, fact: Fact) -> Any:
        rule, frame = fact.rule, fact.frame
        scenario = self
        while scenario.outer:
            supposition, scenario = scenario.suppositions[-1], scenario.outer
            if rule not in supposition.values:
                continue
            if rule.subject and supposition.frames and frame not in supposition.frames:
                continue
            other = supposition.values[rule]
            if type(other) is not Rule:
                return other
            if other is rule:
                return rule.derive(fact)
            found = scenario.fact(other, frame if other.subject else self.run.root)
            fact.reads += found.reads
            return found.value
        return rule.evaluate(fact)

    def value(self, rule: Rule, frame: Frame | None = None) -> Any:
        return self.fact(rule, frame or self.run.root).value

    def frames(self, subject: Subject | None) -> list[Frame]:
        """Every frame that is, or may be, of this subject."""
        if subject and subject not in self._frames:
            self._frames[subject] = self._find_frames(subject)
        return self._frames[subject]

    def facts(self, rules: Iterable[Rule]) -> Iterator[Fact]:
        """Evaluates each rule for each of its frames.

        Many are taken subject by subject, so that one member's facts are still in the processor's
        cache when the next rule reads them. That keeps the time in proportion to their number.
        """
        known, find = self._frames, self.frames
        pairs = [(r, frame) for r in rules for frame in known.get(r.subject) or find(r.subject)]
        if len(pairs) > _FEW_FACTS:
            pairs.sort(key=lambda pair: pair[1].key)
        return starmap(self.fact, pairs)

    def facts_found(self) -> list[Fact]:
        """All that has been evaluated: the vessel's facts, then each subject's, in rule order."""
        merged: dict[int, Fact] = {}
        for store in self.stores[:4]:  # by nothing, category, option and both
            merged |= store
        return [merged[key] for key in sorted(merged)]

    def _find_frames(self, subject: Subject) -> list[Frame]:
        if subject.superset is None or subject.membership is None:
            return self.run.entries(subject)
        named = [self.run.named(subject.base, name) for name in subject.names]
        frames = [f for f in named if isinstance(f, Frame)] or self.frames(subject.superset)
        return [frame for frame in frames if self.value(subject.membership, frame) is not False]


def _sharing(pack: Pack, suppositions: tuple[Supposition, ...]) -> Sharing:
    """Groups the pack's variations by the parts of a scenario that they feel."""
    signature = tuple([(each.bits, each.varies) for each in suppositions])
    if signature not in pack.sharings:
        groups: dict[tuple[int, tuple[int, ...]], int] = {}
        group_of = []
        for bits in pack.variations:
            felt = []
            for depth in reversed(range(len(suppositions))):
                if bits & suppositions[depth].bits:
                    bits |= suppositions[depth].varies
                    felt.append(depth)
            group = bits & (BY_CATEGORY | BY_OPTION), tuple(felt)
            group_of.append(groups.setdefault(group, len(groups)))
        if len(pack.sharings) > _MOST_SHARINGS:
            return list(groups), group_of
        pack.sharings[signature] = list(groups), group_of
    return pack.sharings[signature]


def dig(data: Any, keys: tuple[str, ...]) -> Any:
    for key in keys:
        if data is None:
            return None
        data = data.get(key)
    return data
