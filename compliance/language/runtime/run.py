"""One pack applied to one vessel: its frames, and all that its scenarios share."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from compliance.errors import InputError, json_pointer
from compliance.language.pack import Pack, Rule, Subject
from compliance.language.runtime.facts import Fact, Leaf
from compliance.language.runtime.frames import CurveMaker, Frame, dig
from compliance.language.runtime.scenario import Scenario, Store
from compliance.language.unknown import Unknown, gaps_of
from compliance.vessel.shape import vessel_shape

MAX_LOOP_STEPS = 2_000_000
_new_store: Callable[[], Store[Any]] = partial(defaultdict, dict)


class Run:
    def __init__(
        self,
        pack: Pack,
        vessel: Mapping[str, Any],
        settings: Mapping[str, Leaf],
        make_curve: CurveMaker,
    ) -> None:
        self.pack, self.settings, self.make_curve = pack, settings, make_curve
        self.evaluators, self.tracers = pack.program.evaluators, pack.program.tracers
        self.root = Frame(0, None, "", vessel, None)
        self.root.take_inputs(vessel, vessel_shape(), make_curve)
        self.frames = [self.root]
        self.unlisted_entries = 0
        self.unconfirmed: set[int] = set()  # the rules that used an unconfirmed case or cell
        # Counted apart, or tracing a value would use up the steps that the next one needs.
        self.loop_steps = [0, 0]
        self.forget_values()
        self._calls: dict[tuple[Any, ...], tuple[Any, Any]] = {}
        self._by_name: dict[Subject, dict[str | None, Frame]] = {}

    def forget_values(self) -> None:
        # Both by what their scenarios agree on.
        self.stores: dict[tuple[Any, ...], Store[Any]] = defaultdict(_new_store)
        self.traces: dict[tuple[Any, ...], Store[Fact]] = defaultdict(_new_store)

    def release(self) -> None:
        """Breaks the cycles among facts and frames, which are then freed without the collector."""
        for trace in self.traces.values():
            trace.clear()
        for frame in self.frames:
            frame.leaves.clear()
            frame.children.clear()

    def call(self, function: Callable[..., Any], takes_unknowns: bool, arguments: list[Any]) -> Any:
        """Each is made once, since scenarios mostly ask the same and a trace asks it again."""
        key: list[Any] = [function]
        for each in arguments:
            if type(each) is float or type(each) is str:
                key.append(each)
            elif type(each) is not Unknown:
                key += None, id(each)
            elif takes_unknowns:
                key += each.gaps, each.bounds
            else:
                return Unknown(gaps_of(arguments))
        made = self._calls.get(whole := tuple(key))
        if made is None:
            # The arguments are kept, so that no other object takes their ids.
            made = self._calls[whole] = function(*arguments), arguments
        return made[0]

    def count_steps(self, steps: int, is_traced: bool) -> None:
        self.loop_steps[is_traced] += steps
        if self.loop_steps[is_traced] > MAX_LOOP_STEPS:
            raise ValueError(f"the pack's loops took over {MAX_LOOP_STEPS} steps")

    def require_steps_left(self) -> None:
        if max(self.loop_steps) > MAX_LOOP_STEPS:
            cause = f"the vessel has too many entries for {self.pack.id} to compare them"
            raise InputError.at("", f"{cause}: its loops took over {MAX_LOOP_STEPS} steps")

    def _frame(
        self, subject: Subject, name: str | None, pointer: str, data: Any, parent: Frame
    ) -> Frame:
        frame = Frame(len(self.frames), name, pointer, data, parent)
        frame.take_inputs(data, subject.shape, self.make_curve)
        self.frames.append(frame)
        return frame

    def _entry(self, subject: Subject, name: str, pointer: str, data: Any, parent: Frame) -> Frame:
        frame = self._frame(subject, name, pointer, data, parent)
        frame.inputs[""] = data
        return frame

    def entries(self, subject: Subject, holder: Frame | None = None) -> list[Frame]:
        """The frames of a subject that is no subset: within `holder`, or in the whole vessel."""
        if holder is None and subject.parent:
            holders = self.entries(subject.parent.base)
            return [frame for each in holders for frame in self.entries(subject, each)]
        holder = holder or self.root
        frames = holder.children.get(subject)
        if frames is None:
            if subject.listing:
                frames = self._entries_listed(subject, subject.listing)
            else:
                frames = [f for at in subject.paths for f in self._entries_at(subject, at, holder)]
            holder.children[subject] = frames
        return frames

    def _entries_listed(self, subject: Subject, listing: Rule) -> list[Frame]:
        """They are the same in every scenario, and have no place in the vessel to point to."""
        listed, root = Scenario(self, None, None).value(listing), self.root
        if type(listed) is list and all(type(e) is dict and "name" in e for e in listed):
            return [self._entry(subject, e["name"], "", {**e, "list": ""}, root) for e in listed]
        if type(listed) is not Unknown:
            listed = Unknown([f"the formula of {subject.name} gives no list of named entries"])
        unknown = dict.fromkeys(subject.shape.fields, listed)
        frame = self._frame(subject, None, min(listed.gaps, default=""), unknown, root)
        frame.stand_in = True
        return [frame]

    def _entries_at(self, subject: Subject, path: tuple[str, ...], holder: Frame) -> list[Frame]:
        listed = dig(holder.data, path)
        pointer = holder.pointer if holder.stand_in else f"{holder.pointer}/{'/'.join(path)}"
        if listed is None:
            frame = self._frame(subject, holder.name, pointer, {"list": path[-1]}, holder)
            frame.stand_in = True
            return [frame]
        frames = []
        for key, entry in listed.items() if isinstance(listed, dict) else enumerate(listed):
            if isinstance(key, str):
                name, own = key, pointer + json_pointer(key)
            else:
                name, own = entry.get("name") or str(key + 1), f"{pointer}/{key}"
            data = {**entry, "name": name, "list": path[-1]}
            if holder.name is not None:
                name = f"{holder.name} / {name}"
            frames.append(self._entry(subject, name, own, data, holder))
        return frames

    def frames_so_far(self, subject: Subject | None) -> list[Frame]:
        """A subject's entries, with the absent ones that rules have asked for by name."""
        if subject is None:
            return [self.root]
        named = self._by_name.get(subject.base) if subject.base.keyed else None
        return list(named.values()) if named else self.entries(subject.base)

    def named(self, subject: Subject, name: Any) -> Frame | Unknown:
        if type(name) is Unknown:
            return Unknown(name.gaps)
        frames = self._by_name.get(subject)
        if frames is None:
            frames = self._by_name[subject] = {each.name: each for each in self.entries(subject)}
        if name not in frames:
            if not subject.keyed:
                pointers = [json_pointer(*path) for path in subject.paths[:1]]
                return Unknown([*pointers, f"there is no {subject.name} named {name!r}"])
            pointer = json_pointer(*subject.paths[0], name)
            frames[name] = self._frame(subject, name, pointer, {"name": name}, self.root)
            self.unlisted_entries += 1
        return frames[name]
