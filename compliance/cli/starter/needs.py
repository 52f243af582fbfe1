"""Finds the inputs that a kind of boat needs, by asking the packs.

A nearly empty vessel is assessed. What the checks lack is noted, filled in with a typical value
and assessed again, as one input often reveals the need for another.
"""

import copy
import json
from collections.abc import Iterator
from typing import Any

from compliance.cli.starter.kinds import Kind
from compliance.engine.assess import assess
from compliance.engine.library import PackLibrary
from compliance.engine.packs.describe import inputs_read
from compliance.engine.result import Assessment, Result
from compliance.errors import InputError, KeelcheckError, json_pointer
from compliance.examples import example_names, example_text
from compliance.vessel.guidance import is_within, named_by
from compliance.vessel.model.particulars.masses import Load
from compliance.vessel.reading import read_document
from compliance.vessel.validation import shape_at

Steps = tuple[str, ...]
Document = dict[str, Any]

_MOST_ROUNDS = 12
_LOAD = ("masses", "load")
# With a group go inputs that no check lacks, though without them a slip can go unnoticed.
_COMPANIONS = {
    "/structure": [
        "/hull/beam",
        "/propulsion/engines|power_each",
        "/structure/materials|worst_members_listed",
    ],
    "/tests/offset_load": ["/tests/offset_load/crew_moment"],
}


def inputs_needed(seed: Document, kind: Kind, library: PackLibrary) -> list[Steps]:
    """The path of each input, in the order found."""
    examples = _examples(kind.example, seed["assess"])
    for option in (*kind.usual_options, None):
        document = copy.deepcopy(seed)
        for pack in kind.assess.keys() & document["assess"].keys():
            document["assess"][pack]["option"] = option
        probe = _Probe(document, examples, library)
        probe.grow()
        if not (closed := _without_a_route(probe.result)) and (
            option is None or not _is_ineligible(probe.result)
        ):
            break
    if closed:
        raise KeelcheckError(
            f"{closed['pack']} has no route to category {closed['category']} for this kind of boat"
        )
    # A load item that is not listed is not carried, so no check ever asks for one.
    packs = (library.pack(each["pack"], each["edition"]) for each in probe.result["assessments"])
    read = set().union(*map(inputs_read, packs))
    load = [(*_LOAD, item) for item in Load.model_fields if json_pointer(*_LOAD, item) in read]
    uses_masses = ("masses", "empty_craft") in probe.needed  # and not one loaded mass
    groups = (each for each in _COMPANIONS if any(is_within(x, [each]) for x in probe.needed))
    companions = named_by(pattern for group in groups for pattern in _COMPANIONS[group])
    return [*probe.needed, *_of_other_forms(probe), *companions, *(load if uses_masses else ())]


def _of_other_forms(probe: "_Probe") -> Iterator[Steps]:
    """A record within an entry, such as a profile, takes other fields in its other forms."""

    def record_of(steps: Steps) -> Steps | None:
        return (*steps[:-3], steps[-2]) if len(steps) > 3 and steps[-3].isdecimal() else None

    records = set(map(record_of, probe.needed)) - {None}
    leaves = (steps for example in probe.examples for steps, _ in _leaves(example, ()))
    return (steps for steps in leaves if record_of(steps) in records)


def _examples(first: str, packs: Document) -> list[Document]:
    """Those that are most like the boat come first."""
    documents = {name: json.loads(example_text(name)) for name in example_names()}
    order = sorted(documents, key=lambda n: (n != first, not packs.keys() & documents[n]["assess"]))
    return [documents[name] for name in order]


def _missing(result: Result) -> Iterator[Steps]:
    rows = (check for each in result["assessments"] for check in each["checks"])
    checks = (check for check in rows if check["kind"] != "doubt")  # the probe is no real boat
    for pointer in (pointer for check in checks for pointer in check["missing"]):
        yield tuple(step.replace("~1", "/").replace("~0", "~") for step in pointer.split("/")[1:])


def _is_ineligible(result: Result) -> bool:
    checks = (check for each in result["assessments"] for check in each["checks"])
    return any(check["kind"] == "eligibility" and check["status"] == "fail" for check in checks)


def _without_a_route(result: Result) -> Assessment | None:
    for each in result["assessments"]:
        eligible = {attempt["category"] for attempt in each["attempts"] if attempt["eligible"]}
        if each["category"] and each["attempts"] and each["category"] not in eligible:
            return each
    return None


class _Probe:
    """A vessel that grows by what its assessment lacks."""

    def __init__(self, seed: Document, examples: list[Document], library: PackLibrary) -> None:
        self.examples, self.library = examples, library
        self.needed: dict[Steps, None] = {}
        self.document, self.result = seed, assess(read_document(seed), library)
        self._lenders: dict[Steps, Document] = {}  # the example that each list's entries are from

    def grow(self) -> None:
        for _ in range(_MOST_ROUNDS):
            if fresh := [steps for steps in _missing(self.result) if steps not in self.needed]:
                self._supply(list(dict.fromkeys(fresh)))

    def _supply(self, wanted: list[Steps]) -> None:
        self.needed |= dict.fromkeys(wanted)
        if not self._try(wanted):  # values from different boats may contradict each other
            for steps in wanted:
                # Some fields are valid only together, such as the sizes of a profile.
                if not self._try([steps]) and len(steps) > 3 and self._try([steps[:-1]]):
                    together = _leaves(_at(self.document, steps[:-1]), steps[:-1])
                    self.needed |= dict.fromkeys(path for path, _ in together)

    def _try(self, wanted: list[Steps]) -> bool:
        document = copy.deepcopy(self.document)
        for steps in wanted:
            self._fill(document, steps)
        try:
            self.result = assess(read_document(document), self.library)
        except InputError:
            return False
        self.document = document
        return True

    def _fill(self, document: Document, steps: Steps) -> None:
        shape = shape_at(steps)
        lenders = [each for path, each in self._lenders.items() if steps[: len(path)] == path]
        lender = next(
            (each for each in lenders + self.examples if _at(each, steps) is not None), {}
        )
        value = _at(lender, steps)
        if shape.kind == "list" and shape.item and shape.item.kind == "record":
            self._lenders[steps] = lender
            value = [{"name": entry.get("name", "entry")} for entry in value or [{}]]
            if "name" not in shape.item.fields:
                value = _at(lender, steps)
        elif shape.kind == "mapping":
            self._lenders[steps] = lender
            is_of_records = shape.item and shape.item.kind == "record"
            value = {name: {} for name in value or ["first"]} if is_of_records else value
        elif value is None:
            value = self._like(steps)
        if value is not None:
            _put(document, steps, copy.deepcopy(value))
            for _, leaf in _leaves(value, ()) if shape.kind != "list" else ():
                self._bring_what_it_names(document, leaf, lender)

    def _like(self, steps: Steps) -> Any:
        """The same field of another condition or entry, or else the plainest answer."""
        for example in self.examples:
            for path, value in _leaves(example, ()):
                if len(path) == len(steps) > 2 and (path[0], path[-1]) == (steps[0], steps[-1]):
                    return value
        shape = shape_at(steps)
        return True if shape.kind == "flag" else next(iter(shape.choices), None)

    def _bring_what_it_names(self, document: Document, value: Any, lender: Document) -> None:
        """A member's material is the name of an entry in another list, which it needs too."""
        if not isinstance(value, str):
            return
        for path, name in _leaves(lender, ()):
            if path[-1] != "name" or name != value or len(path) < 3:
                continue
            entry, present = _at(lender, path[:-1]), _at(document, path[:-2]) or []
            if all(each.get("name") != name for each in present):
                _put(document, path[:-2], [*present, copy.deepcopy(entry)])
                for steps, inner in _leaves(entry, path[:-1]):
                    self.needed[steps] = None
                    if steps != path:
                        self._bring_what_it_names(document, inner, lender)


def _leaves(node: Any, steps: Steps) -> Iterator[tuple[Steps, Any]]:
    if isinstance(node, list) and node and isinstance(node[0], dict):
        node = dict(enumerate(node))
    if isinstance(node, dict):
        for key, value in node.items():
            yield from _leaves(value, (*steps, str(key)))
    else:
        yield steps, node


def _at(node: Any, steps: Steps) -> Any:
    for step in steps:
        if isinstance(node, list):
            node = node[int(step)] if step.isdecimal() and int(step) < len(node) else None
        else:
            node = node.get(step) if isinstance(node, dict) else None
    return node


def _put(node: Any, steps: Steps, value: Any) -> None:
    for step in steps[:-1]:
        node = node[int(step)] if isinstance(node, list) else node.setdefault(step, {})
    node[int(steps[-1]) if isinstance(node, list) else steps[-1]] = value
