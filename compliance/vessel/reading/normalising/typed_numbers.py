"""A vessel's numbers that came as text. They are read last, when all have been seen."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from compliance.vessel.quantities import read_quantity
from compliance.vessel.quantities.numerals import (
    Mark,
    could_be_either,
    decimal_mark,
    read_numeral,
    split_quantity,
)
from compliance.vessel.reading.formats.scalars import InBrackets, Unquoted
from compliance.vessel.reading.names import Path

_WHOLE = re.compile(r"[+-]?\d{1,15}", re.ASCII)
_DECIMAL = re.compile(r"[+-]?(\d{1,30}\.\d{0,30}|\.\d{1,30})([eE][+-]?\d{1,2})?", re.ASCII)
# One or two decimal commas may be a passing habit; this many show how the file is written.
_COMMAS_THAT_SETTLE = 3


class _Typed(NamedTuple):
    path: Path
    text: str
    unit: str | None  # None for a pack's own input, whose unit only the pack knows


class TypedNumbers:
    def __init__(self) -> None:
        self._waiting: list[_Typed] = []
        self._has_yaml_points = False

    def take(self, text: str, unit: str | None, path: Path) -> Any:
        """The number if it is plain; otherwise the text, until `settle` replaces it."""
        is_yaml_number = isinstance(text, Unquoted) and _DECIMAL.fullmatch(text) is not None
        if isinstance(text, Unquoted) and _WHOLE.fullmatch(text):
            return int(text)
        if is_yaml_number and (isinstance(text, InBrackets) or not could_be_either(text)):
            self._has_yaml_points |= not isinstance(text, InBrackets)
            return float(text)
        self._waiting.append(_Typed(path, str(text), unit))
        return str(text)

    def settle(self) -> Iterator[tuple[Path, Any]]:
        """Each place and its value, or the ValueError of a numeral that stays ambiguous.

        Other text that is no quantity is left for validation to explain.
        """
        parts = [split_quantity(typed.text) or ("", "") for typed in self._waiting]
        marks = Counter(decimal_mark(numeral) for numeral, _ in parts)
        for typed, (numeral, own_unit) in zip(self._waiting, parts, strict=True):
            is_doubtful = could_be_either(numeral)
            mark = self._mark(typed, numeral, own_unit, marks) if is_doubtful else None
            try:
                if typed.unit is not None:
                    yield typed.path, read_quantity(typed.text, typed.unit, mark)
                elif is_doubtful and mark is not None:
                    yield typed.path, f"{read_numeral(numeral, mark):.4f} {own_unit}".strip()
            except ValueError as error:
                if is_doubtful:
                    yield typed.path, error

    def _mark(
        self, typed: _Typed, numeral: str, own_unit: str, marks: Counter[Mark | None]
    ) -> Mark | Literal["unsettled"] | None:
        """JSON and YAML write their own numbers with a point, so those say nothing of a comma."""
        points, commas = marks["."], marks[","]
        if "," in numeral:
            is_mixed = self._has_yaml_points and commas < _COMMAS_THAT_SETTLE
            if points and commas:
                return "unsettled"
            return "." if points else "," if commas and not is_mixed else None
        if points or self._has_yaml_points:
            return None
        if not commas:  # a mass to the gram is no likelier than one with its thousands marked
            return "unsettled" if typed.unit == "kg" and own_unit.lower() in ("", "kg") else None
        # Even among commas, "1.831 t" is more likely 1,831 kg than 1,831 t.
        is_settled = commas >= _COMMAS_THAT_SETTLE and own_unit in ("", typed.unit)
        return "," if is_settled else "unsettled"
