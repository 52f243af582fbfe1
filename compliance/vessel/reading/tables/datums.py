"""Where a table's positions are measured from, and which way."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from compliance.vessel.quantities.numerals import plain
from compliance.vessel.reading.limits import Unreadable
from compliance.vessel.reading.tables.layout import Choices, Column, Table
from compliance.vessel.reading.tables.leftovers import Leftover
from compliance.vessel.reading.tables.sheet import Row, as_text, is_number, is_zero
from compliance.vessel.reading.tables.vocabulary import SIDE, key_of

AXIS_OF = dict.fromkeys(("x", "lcb", "lcf"), "x") | {"y": "y"}
AXIS_OF |= dict.fromkeys(("z", "kb", "km"), "z")

_OWN = {"x": "the aft end", "z": "the baseline"}
_ORIGINS = {
    "x": r"a?mid[\s-]?(?:ships?|length|section)|l(?:pp|bp|wl)\s?/\s?2|f\.?p\b|bow\b|stem\b|"
    r"f(?:ore|orward|wd)\.?\s(?:perp|end)|(?:frame|fr\.?|spant)\s?[1-9]|(?:station|stn\.?)\s?\d|"
    r"hauptspant|mitte\sschiff|vorderen?m?\slot|maître|milieu|étrave",
    "z": r"water[\s-]?(?:line|plane|level)|[dlck]?wl\b|deck\b|sheer|tank\s?top|"
    r"top\sof\s(?!(?:the\s)?keel)|sole\b|"
    r"\w*wasserlinie|flottaison|waterlijn|flotación|galleggiamento",
}
_RELATION = (
    r"\b(?:above|abv|below|over|under|from|about|abaft|(?:relative|rel|referred|respect)\W+to|"
    r"w\.?r\.?t|(?:forward|fwd|aft|ahead)\sof|datum|origin|zero|reference|"
    r"base\s?line(?:\sis|\sat|(?=\s?[=:]))|[xz]\s?=\s?0|über|unter|ab|vo[nmr]|bezogen|"
    r"dessus|depuis|rapport|boven|vanaf|sobre|sopra)"
    r"\W+(?:(?!base|keel|aft|transom)\w+\W+){0,3}?"
)
_AS_ORIGIN = r"\w*\W+(?:(?:is|as|the|at)\s){0,3}(?:datum|origin|zero|reference)"
# Such as "the datum is 1.5 m above the keel", or "VCG above the floors".
_APART = r"\b(?:datum|origin|zero point)\b\D{0,25}[\d.,]*[1-9][\d.,]*\s?\w*\s"
_OTHERWISE = {
    "x": rf"{_APART}(?:forward|fwd|aft|ahead|abaft)",
    "z": rf"{_APART}(?:above|below)|\b(?:vcg|heights?|z)s?\W+(?:\w+\W+){{0,2}}(?:above|below)\s"
    r"(?![\w\s/.]{0,25}\b(?:base|keel|b[./]?l|bottom|zero|origin|datum|ref|usk|k\b))",
}
_FROM = {
    axis: re.compile(
        rf"{_RELATION}(?:{places})|\b(?:{places}){_AS_ORIGIN}|{_OTHERWISE[axis]}", re.I
    )
    for axis, places in _ORIGINS.items()
}
_PLUS = r"(?:\+\s?ve|\bpositi\w+|\bpos\b|\+)"
_MINUS = r"(?:-\s?ve|\bnegati\w+|\bneg\b)"
_TOWARDS = r"[\s:=.]*(?:(?:is|to|towards?|the|nach)\s){0,2}"
_WAYS = {"x": ("aft|astern|achtern", "forward|fwd"), "y": ("port|ps|backbord", "starboard|stbd")}
_WAYS["z"] = ("down|downwards?", "up|upwards?")
_REVERSED = {
    axis: re.compile(
        rf"{_PLUS}{_TOWARDS}(?:{back})\b(?![\s:=]*{_MINUS})|{_MINUS}{_TOWARDS}(?:{own})\b"
        rf"(?![\s:=]*{_PLUS})|\b(?:{back})\b{_TOWARDS}{_PLUS}(?!{_TOWARDS}(?:{own}))",
        re.I,
    )
    for axis, (back, own) in _WAYS.items()
}
_OF_POSITIONS = re.compile(
    r"\b(?:[lvt]?c[gbf]|cog|k[gbmn]|[xz]g?)s?\b|height|lever|\barms?\b|cent(?:re|er)|position|"
    r"dimension|distance|measure|coordinate|datum|origin|referen|zero|vertical|longitudinal|"
    r"base\s?line|höhe|schwerpunkt|hauteur|hoogte|altura|altezza",
    re.I,
)
_OF_ANGLES = re.compile(r"(?:trim|heel|list)[^,;.]*", re.I)
_SIGNS = {
    "x": dict.fromkeys(("f", "fwd", "forward"), 1) | dict.fromkeys(("a", "aft"), -1),
    "y": dict.fromkeys(("s", "sb", "stb", "stbd", "starboard"), 1)
    | dict.fromkeys(("p", "ps", "prt", "port", "bb"), -1)
    | dict.fromkeys(("c", "cl", "centre", "center"), 0),
}
_MARK = r"[(\[]?([a-z]{1,9})\.?[)\]]?"
_MARKED = re.compile(
    rf"(?:{_MARK}\s*)?[-+]?([\d.,]+(?:\s?(?:[cm]?m|ft|in)\b)?)?\s*(?:{_MARK})?", re.I
)


def refuse_other_datums(notes: Iterable[Leftover], axes: set[str], choices: Choices) -> None:
    """A title, a footnote or a remark may say that the figures are not in the vessel's axes."""
    for note in notes:
        remarks = (each for each in dict.fromkeys(note.cells) if isinstance(each, str))
        texts = [f"{note.text} {each[:300]}" for each in remarks if not is_number(each)]
        for text in texts if note.cells else [note.text]:
            for axis in sorted(axes):
                if doubt := unanswered(text, axis, choices):
                    raise note.objection(*doubt)


def names_a_datum(text: str, axis: str) -> bool:
    return _is_elsewhere(text, axis) or _is_reversed(text, axis)


def _is_elsewhere(text: str, axis: str) -> bool:
    return bool(axis in _FROM and _OF_POSITIONS.search(text) and _FROM[axis].search(text))


def _is_reversed(text: str, axis: str) -> bool:
    return _REVERSED[axis].search(_OF_ANGLES.sub("", text)) is not None


def unanswered(text: str, axis: str, choices: Choices) -> tuple[str, str] | None:
    """What the text says of this axis that the vessel has not allowed for, and the cure."""
    if axis not in choices.shift and _is_elsewhere(text, axis):
        return f"measures {axis} from elsewhere than {_OWN[axis]}", _how_to_shift(axis)
    if axis not in choices.reversed and _is_reversed(text, axis):
        ways = (_WAYS[each][each not in {axis, *choices.reversed}].split("|")[0] for each in "xyz")
        return f"counts {axis} the other way", f'add "axes": "{",".join(ways)}" beside "file"'
    return None


def _how_to_shift(axis: str) -> str:
    return (
        f'add "shift": {{"{axis}": …}} beside "file", with the distance of that datum from '
        f"{_OWN[axis]} in metres"
    )


def with_marks_as_signs(
    table: Table, columns: Mapping[str, Column], choices: Choices
) -> int | None:
    """Rewrites `1.5 (PS)`, `0.500s` and `2.0a`. Returns the column of sides, if there is one."""
    sides = next((i for i, h in table.headings.items() if key_of(h.text) in SIDE), None)
    for axis in "xy":
        if column := columns.get(axis):
            table.rows = list(_signed(table, column.index, sides, axis, choices))
    cells = (str(row.at(sides)) for row in table.rows) if sides is not None else ()
    return sides if "y" in columns and any(key_of(each) in _SIGNS["y"] for each in cells) else None


def _signed(
    table: Table, index: int, sides: int | None, axis: str, choices: Choices
) -> Iterator[Row]:
    signs, flip = _SIGNS[axis], -1 if axis in choices.reversed else 1
    for row in table.rows:
        cell = row.at(index)
        match = _MARKED.fullmatch(plain(cell)) if isinstance(cell, str) and len(cell) < 40 else None
        mark = (match[1] or match[3] or "").lower() if match and not (match[1] and match[3]) else ""
        if not mark and axis == "y" and sides is not None and is_number(cell):
            mark = key_of(str(row.at(sides)))
        if (sign := signs.get(mark)) is None or (sign and match and not match[2]):
            yield row
            continue
        size = (match[2] or "0") if match else plain(as_text(cell)).lstrip("+-")
        is_nought = is_zero(size)
        if sign == 0 and not is_nought:
            table.fault(row, index, "it is marked as on the centreline, but is not 0")
        if axis == "x" and sign < 0 and not is_nought and "x" not in choices.shift:
            raise Unreadable(
                f"{table.sheet.place(row, index)}: {cell!r} lies aft of its datum, which so is "
                f"not the aft end: {_how_to_shift('x')}"
            )
        way = -1 if sign * flip < 0 and not is_nought else 1
        signed = way * abs(cell) if isinstance(cell, float) else "-" * (way < 0) + size
        yield Row(row.number, [*row.cells[:index], signed, *row.cells[index + 1 :]])


def move_to_own_axes(entries: Iterable[dict[str, Any]], choices: Choices) -> list[str]:
    """Returns what was done, for the record."""
    if not choices.shift and not choices.reversed:
        return []
    for entry in entries:
        for name, axis in (AXIS_OF | {"draught": "z"}).items():
            if entry.get(name) is not None:
                moved = entry[name] * (-1 if axis in choices.reversed else 1)
                entry[name] = round(moved + choices.shift.get(axis, 0.0), 12)
    turned = [f"{axis} reversed" for axis in sorted(choices.reversed)]
    return turned + [f"{by:g} m added to {axis}" for axis, by in choices.shift.items()]
