"""Reads what a reviewer wrote as a rule's right figure or formula. Raises ValueError if unsure."""

import re
from collections.abc import Mapping
from typing import Any

from compliance.vessel.quantities import read_quantity
from compliance.vessel.quantities.numerals import split_quantity
from compliance.vessel.quantities.units import is_unit
from compliance.vessel.spelling import YES_OR_NO, fold, quoted

_FIGURE = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.])(\d+\.?\d*(?:[eE][-+]?\d+)?)""")
_ARROW = re.compile(r"\s*(?:→|-+>|=>)\s*")
_PRINTED = {
    "×": "*",
    "·": "*",
    "÷": "/",
    "−": "-",
    "–": "-",
    "^": "**",
    "²": "**2",
    "³": "**3",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "√(": "sqrt(",
    "π": "pi",
    "‘": "'",
    "’": "'",
    "\xa0": " ",
}


def figures_in(formula: str) -> list[str]:
    return [match[1] for match in _FIGURE.finditer(formula) if match[1]]


def corrected_formula(formula: str, written: str, unit: str, symbols: Mapping[str, str]) -> Any:
    """A figure replaces the formula's only one, `520 → 500` one of several, and anything else all.

    `symbols` gives the name behind each symbol as it is printed.
    """
    written = written.lstrip("= ")
    if _ARROW.search(written):
        changes = [_ARROW.split(each) for each in written.split(";") if each.strip()]
        if any(len(change) != 2 for change in changes):
            raise ValueError("write each change as in `520 → 500`, with a semicolon between two")
        return _replaced(formula, {_plain(old): _plain(new) for old, new in changes})
    if not _is_quantity(written):
        return _as_typed(written, symbols)
    figures = figures_in(formula)
    if not formula or _is_quantity(formula):
        return _tidy(read_quantity(written, unit))
    if len(figures) != 1:
        example = f"as in `{figures[-1]} → {written}`, or " if figures else ""
        raise ValueError(
            f"it is not clear what {written} replaces: say which, {example}write the whole formula"
        )
    # A coefficient has no unit; only a limit that stands alone is in the check's.
    stands_alone = re.fullmatch(r".*[<>]=?\s*[\d.]+", formula)
    return _replaced(
        formula, {float(figures[0]): read_quantity(written, unit if stands_alone else "")}
    )


def corrected_cell(content: Any, written: str, unit: str) -> Any:
    *old, written = _ARROW.split(written.lstrip("= "))
    if old and type(content) in (int, float) and _plain(old[0]) != content:
        raise ValueError(f"the figure here is {content:g}, not {old[0]}")
    if isinstance(content, bool):
        if fold(written) not in YES_OR_NO:
            raise ValueError(f"expected yes or no, not {quoted(written)}")
        return YES_OR_NO[fold(written)]
    return written if isinstance(content, str) else _tidy(read_quantity(written, unit))


def _is_quantity(text: str) -> bool:
    parts = split_quantity(text)
    return parts is not None and (not parts[1] or is_unit(parts[1]))


def _plain(text: str) -> float:
    return read_quantity(text, "")


def _tidy(number: float) -> float | int:
    return int(number) if number == int(number) and abs(number) < 1e15 else float(f"{number:.12g}")


def _replaced(formula: str, changes: dict[float, float]) -> str:
    figures = list(map(float, figures_in(formula)))
    for old in changes:
        if figures.count(old) != 1:
            found = "more than once; write the whole formula" if old in figures else "nowhere"
            raise ValueError(f"{old:g} stands in the formula {found}")

    def replace(match: re.Match[str]) -> str:
        new = changes.get(float(match[1])) if match[1] else None
        return match[0] if new is None else f"({_tidy(new)})" if new < 0 else str(_tidy(new))

    return _FIGURE.sub(replace, formula)


def _as_typed(text: str, symbols: Mapping[str, str]) -> str:
    if re.search(r"\d,\d", text):
        raise ValueError("in a formula, write decimals with a point, and put a space after a comma")
    text = re.sub(
        r"[^\W\d][\w]*",
        lambda word: symbols.get(word[0], word[0]),
        text.replace("²", "^2").replace("³", "^3"),
    )
    for printed, typed in _PRINTED.items():
        text = text.replace(printed, typed)
    return " ".join(text.split())
