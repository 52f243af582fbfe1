"""Brings a document as people write it to the one spelling that the models take.

It follows the vessel's shape, and knows no field by name but `assess` and `conditions`. What it
cannot make sense of, it leaves as it is for validation to explain.
"""

import math
import numbers
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from compliance.errors import Fault, InputError, json_pointer
from compliance.vessel.reading import names
from compliance.vessel.reading.formats.scalars import Unquoted
from compliance.vessel.reading.limits import MAX_DEPTH, MAX_VALUES, Unreadable, too_deep, too_many
from compliance.vessel.reading.names import NOT_TEXT, Path, spelled
from compliance.vessel.reading.normalising.typed_numbers import TypedNumbers
from compliance.vessel.shape import Shape
from compliance.vessel.spelling import YES_OR_NO, fold, quoted
from compliance.vessel.validation import MAX_FAULTS, unknown_field

# Stands where a fault was found. No model accepts it, so none goes on to judge its neighbours.
UNREAD = object()

_ANYTHING = Shape("object")


class Normaliser:
    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self._unknown: list[tuple[Path, Shape]] = []
        self._numbers = TypedNumbers()
        self._values = 0

    def normalise(self, given: Any, shape: Shape, path: Path = ()) -> Any:
        top = [self._value(given, shape, path)]
        names.spell_every_condition(top[0] if not path else {path[0]: top[0]})
        for place, value in self._numbers.settle():
            holder: Any = top
            *steps, last = (0, *place[len(path) :])
            for step in steps:
                holder = holder[step]
            holder[last] = self._fault(place, str(value)) if isinstance(value, Exception) else value
        return top[0]

    def _fault(self, path: Path, message: str) -> object:
        self.faults += [Fault(json_pointer(*path), line) for line in message.split("\n")]
        self._stop_if_hopeless()
        return UNREAD

    def _stop_if_hopeless(self) -> None:
        if len(self.faults) + len(self._unknown) > MAX_FAULTS:
            unknown = [
                Fault(json_pointer(*path), unknown_field(str(path[-1]), shape))
                for path, shape in self._unknown
            ]
            raise InputError([*self.faults, *unknown, Fault("", "reading stopped at these faults")])

    def _count(self, collection: Any, path: Path) -> None:
        self._values += len(collection)
        if self._values > MAX_VALUES:
            raise InputError.at(json_pointer(*path), str(too_many("values", MAX_VALUES)))
        if len(path) > MAX_DEPTH:
            raise InputError.at(json_pointer(*path[:3]), str(too_deep()))

    def _value(self, given: Any, shape: Shape, path: Path) -> Any:
        if given is None:
            return None
        if isinstance(given, str):
            return self._text(given, shape, path)
        if isinstance(given, bool):
            if shape.kind == "number":
                return self._fault(path, f"expected a number, not {str(given).lower()}")
            return given
        if isinstance(given, list | tuple):
            return self._list(given, shape, path)
        if type(given) is dict or isinstance(given, Mapping):
            if shape.kind == "record":
                return self._record(given, shape, path)
            return self._mapping(given, shape, path)
        if isinstance(given, float | int | numbers.Real | Decimal):
            return self._number(given, shape, path)
        if hasattr(given, "tolist") and type(plain := given.tolist()) is not type(given):  # numpy
            return self._value(plain, shape, path)
        if isinstance(given, Unreadable):
            return self._fault(path, str(given))
        return self._fault(path, f"a {type(given).__name__} cannot stand here")

    def _number(self, given: Any, shape: Shape, path: Path) -> Any:
        try:
            number = float(given)
        except (OverflowError, ValueError):
            number = math.inf
        if not math.isfinite(number):
            return self._fault(path, "expected a finite number")
        if shape.kind == "text":  # a boat called 470, or zone 2
            return self._text(f"{number:.15g}", shape, path)
        return int(given) if isinstance(given, numbers.Integral) else number

    def _text(self, given: str, shape: Shape, path: Path) -> Any:
        if "\0" in given or (not given.isascii() and NOT_TEXT.search(given)):
            return self._fault(path, "the text holds a null or half a character (a lone surrogate)")
        if shape.kind == "text" and not shape.choices:
            is_reference = len(path) > 2 and path[-2] == "conditions"
            return names.standard_spelling(given) if is_reference else str(given)
        if shape.kind == "object":
            return self._untyped(given, path)
        if not given.strip():
            return None
        if shape.kind == "number":
            return self._numbers.take(given, shape.unit, path)
        if shape.kind == "flag":
            return YES_OR_NO.get(fold(given), str(given))
        if shape.choices and given not in shape.choices:
            return spelled(given, shape.choices)
        return names.in_standard_spelling(given) if path[-1:] == ("conditions",) else str(given)

    def _untyped(self, given: str, path: Path) -> Any:
        """Where the shape does not say what is wanted, as in a pack's own inputs."""
        if path[-1] == "edition":
            return str(given)
        if isinstance(given, Unquoted) and given.lower() in ("true", "false"):
            return given.lower() == "true"
        taken = self._numbers.take(given, None, path)
        # A pack's choice may be "1.10" or "02".
        return taken if path[0] != "assess" or str(taken) == given else str(given)

    def _list(self, given: Any, shape: Shape, path: Path) -> list[Any]:
        self._count(given, path)
        if shape.kind != "curve":
            item = shape.item if shape.kind == "list" and shape.item else _ANYTHING
            return [self._value(each, item, (*path, i)) for i, each in enumerate(given)]
        self._values += 2 * len(given)
        return [
            pair[:] if _is_plain_pair(pair) else self._point(pair, shape, (*path, i))
            for i, pair in enumerate(given)
        ]

    def _point(self, pair: Any, curve: Shape, path: Path) -> Any:
        pair = pair.tolist() if hasattr(pair, "tolist") else pair
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            is_split = isinstance(pair, list) and 2 < len(pair) < 5
            hint = '; a number with a decimal comma needs quotes, as in "0,25"' * is_split
            return self._fault(path, f"expected a pair [heel, value]{hint}")
        shapes = (Shape("number", "deg"), Shape("number", curve.unit))
        return [self._value(pair[i], shapes[i], (*path, i)) for i in (0, 1)]

    def _key(self, key: Any, path: Path) -> str | None:
        if isinstance(key, str) and len(key) <= 1000 and not NOT_TEXT.search(key):
            return str(key)
        if type(key) is int and abs(key) < 1e15:
            return str(key)
        self._fault(path, "a key must be short text, with no null or lone surrogate")
        return None

    def _is_repeated(self, given: Any, key: Any, name: str, tidy: Any, path: Path) -> bool:
        """Notes a key that is given twice, in one spelling or in two."""
        if name in tidy or key in getattr(given, "repeated", ()):
            self._fault((*path, name), f"the key {quoted(name)} is given more than once")
        return name in tidy

    def _record(self, given: Mapping[Any, Any], shape: Shape, path: Path) -> Any:
        self._count(given, path)
        fields, tidy = shape.fields, dict[str, Any]()
        is_plain = type(given) is dict
        for key, value in given.items():
            name = key
            if key not in fields:
                if (name := self._key(key, path)) is None or (name == "$schema" and not path):
                    continue
                name = spelled(name, fields)
            if (name in tidy or not is_plain) and self._is_repeated(given, key, name, tidy, path):
                continue
            field = fields.get(name)
            if field is None:
                self._unknown.append(((*path, name), shape))
                self._stop_if_hopeless()
                tidy[name] = self._value(value, _ANYTHING, (*path, name))
            elif field.kind == "number" and type(value) in (float, int) and -1e99 < value < 1e99:
                tidy[name] = value
            else:
                tidy[name] = self._value(value, field, (*path, name))
        return tidy

    def _mapping(self, given: Mapping[Any, Any], shape: Shape, path: Path) -> dict[str, Any]:
        self._count(given, path)
        item = shape.item if shape.kind == "mapping" and shape.item else _ANYTHING
        tidy: dict[str, Any] = {}
        for key, value in given.items():
            if (name := self._key(key, path)) is None:
                continue
            name = names.mapping_key(name, path)
            if not self._is_repeated(given, key, name, tidy, path):
                tidy[name] = self._value(value, item, (*path, name))
        if path == ("conditions",):
            for name in list(tidy)[:MAX_FAULTS]:
                if meant := names.misspelling_of(name, tidy):
                    self._fault((*path, name), f"no pack reads this name; did you mean {meant!r}?")
        return tidy


def _is_plain_pair(pair: Any) -> bool:
    return (
        type(pair) is list
        and len(pair) == 2
        and type(pair[0]) in (float, int)
        and type(pair[1]) in (float, int)
        and -1e99 < pair[0] < 1e99
        and -1e99 < pair[1] < 1e99
    )
