"""The vessel and its subjects, each with its inputs as formulas read them."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from compliance.language.runtime.facts import Leaf
from compliance.language.unknown import Unknown
from compliance.vessel.shape import Shape

if TYPE_CHECKING:
    from compliance.language.pack import Subject

CurveMaker = Callable[[Any, str], Any]  # from points and their JSON Pointer
_PLAIN = frozenset((float, str, bool))


class Frame:
    """The vessel, or one of its subjects.

    Where a whole list is absent, one *stand-in* frame takes the place of its unknown entries.
    """

    __slots__ = (
        *("children", "data", "inputs", "leaves", "name", "number", "parent", "pointer"),
        "stand_in",
    )

    def __init__(
        self, number: int, name: str | None, pointer: str, data: Any, parent: "Frame | None"
    ) -> None:
        self.number = number  # in the order that they were made
        self.name, self.pointer, self.data, self.parent = name, pointer, data, parent
        self.stand_in = False
        self.inputs: dict[str, Any] = {}  # by pointer within the frame; absent ones have no entry
        self.leaves: dict[str, Leaf] = {}  # those that a trace has read
        self.children: dict[Subject, list[Frame]] = {}

    def take_inputs(
        self, record: Mapping[str, Any], shape: Shape, make_curve: CurveMaker, within: str = "/"
    ) -> None:
        inputs = self.inputs
        for name, value in record.items():
            kind, key = type(value), within + name
            if kind in _PLAIN:
                inputs[key] = value
            elif kind is int:
                inputs[key] = float(value)
            elif value is not None and (field := shape.fields.get(name)):
                inputs[key] = value
                if field.fields:
                    self.take_inputs(value, field, make_curve, key + "/")
                elif field.kind == "curve":
                    inputs[key] = make_curve(value, self.pointer + key)

    def absent(self, key: str) -> Unknown:
        return Unknown((self.pointer if self.stand_in else self.pointer + key,))

    def leaf(self, described: tuple[str, str, str]) -> Leaf:
        key, label, unit = described
        value, pointer = self.inputs.get(key), self.pointer
        if self.parent and not pointer.startswith("/"):  # an entry that a formula gave
            pointer = ""
        elif not self.stand_in:
            pointer += key
        if value is None:
            value = self.absent(key)
        leaf = self.leaves[key] = Leaf(label, value, unit, pointer, self, key)
        return leaf


def dig(data: Any, keys: tuple[str, ...]) -> Any:
    for key in keys:
        if data is None:
            return None
        data = data.get(key)
    return data
