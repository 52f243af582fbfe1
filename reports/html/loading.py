"""The loading conditions and their righting levers, as tables."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from compliance.engine.result import Result
from compliance.reports.html.inputs import Part, pairs_of
from compliance.reports.html.tables import Cell, Row, Table, figure, right
from compliance.reports.wording import conditions, spaced, value_in_words
from compliance.reports.wording.digits import number
from compliance.vessel.shape import Shape, vessel_shape

_CONDITIONS_ACROSS = 4
_HEELS_ACROSS = 10
_MOST_CONDITIONS = 24
_MOST_HEELS = 30
_CURVES = ("gz", "righting_moment")


def loading_parts(result: Result, stated: Mapping[str, Mapping[str, Any]]) -> Iterator[Part]:
    """`stated` is the vessel's `conditions`. A figure that was derived from others is marked."""
    values = conditions.condition_values(result)
    names = list(values | dict(stated))
    shown, left_out = names[:_MOST_CONDITIONS], len(names[_MOST_CONDITIONS:])
    shape = vessel_shape().fields["conditions"].item or Shape("object")
    columns: dict[str, dict[str, str]] = {}
    for name in shown:
        rows = [row for key in conditions.QUANTITIES if (row := values.get(name, {}).get(key))]
        columns[name] = {
            row["title"]: "* " * (row.get("origin") == "derived") + value_in_words(row)
            for row in rows
        }
        used = {
            each.get("pointer", "").rpartition("/")[2]
            for row in rows
            for each in row["inputs"]
            if each["value"] == row["value"]
        }
        used |= {"downflooding_angle"} if _floods_as_stated(values, stated, name) else set()
        fields = {k: x for k, x in stated.get(name, {}).items() if k not in (*used, *_CURVES)}
        columns[name] |= {f"{label}, as stated": text for label, text in pairs_of(fields, shape)}
    if any(columns.values()):
        is_derived = any(x.startswith("* ") for each in columns.values() for x in each.values())
        notes = ["* Derived from the other data."] * is_derived
        notes += [f"Abridged: {left_out} more conditions are in the JSON result."] * bool(left_out)
        tables = [_conditions(band, columns) for band in _bands(shown, _CONDITIONS_ACROSS)]
        yield Part("Loading conditions", tables, " ".join(notes))
    curves = {name: each["gz"] for name, each in stated.items() if each.get("gz")}
    curves |= conditions.righting_curves(result)
    if curves := {name: curves[name] for name in shown if curves.get(name)}:
        yield _levers(curves)


def _floods_as_stated(values: Mapping[str, Any], stated: Mapping[str, Any], name: str) -> bool:
    found = values.get(name, {}).get("phi_D", {}).get("value")
    return found is not None and found == stated.get(name, {}).get("downflooding_angle")


def _bands(items: Sequence[Any], most: int) -> list[Sequence[Any]]:
    """As few as will do, and of even length."""
    size = -(-len(items) // -(-len(items) // most))
    return [items[start : start + size] for start in range(0, len(items), size)]


def _conditions(names: Sequence[str], columns: Mapping[str, Mapping[str, str]]) -> Table:
    labels = dict.fromkeys(label for name in names for label in columns[name])
    rows = [Row([x, *(figure(columns[name].get(x, "")) for name in names)]) for x in labels]
    headings: list[Cell | str] = ["Condition", *(right(spaced(name)) for name in names)]
    return Table(headings, rows, range(len(headings)), "whole" if len(rows) < 20 else "")


def _levers(curves: Mapping[str, Sequence[Sequence[float]]]) -> Part:
    """At the curves' own heels if those are few; otherwise at round ones."""
    heels = sorted({point[0] for points in curves.values() for point in points})
    note = ""
    if len(heels) > _MOST_HEELS:
        step = 5 if heels[-1] <= 95 else 10
        heels = [float(heel) for heel in range(0, int(heels[-1]) + 1, step)] or heels[-1:]
        note = f"At every {step}°. The JSON result has every point."

    def row(name: str, band: Sequence[float]) -> Row:
        levers = (conditions.lever_at(curves[name], heel) for heel in band)
        texts = ("" if x is None else f"{round(x, 3) + 0:.3f}" for x in levers)
        return Row([spaced(name), *map(figure, texts)])

    tables = [
        Table(
            ["Heel", *(right(f"{number(heel)}°") for heel in band)],
            [row(name, band) for name, points in curves.items() if points[-1][0] >= band[0]],
            range(len(band) + 1),
            "whole levers",
        )
        for band in _bands(heels, _HEELS_ACROSS)
    ]
    return Part("Righting levers GZ (m)", tables, note)
