"""A pack's tables, on its reference page."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance.reports.reference.markdown import Description, code, plain, table


def pack_tables(pack: Description) -> Iterator[str]:
    for source in pack["tables"]:
        yield f"### {plain(source.get('title', source['id']))}"
        facts = [code(source["id"]), plain(source.get("clause", ""))]
        note = f" {plain(source['note'])}" if "note" in source else ""
        if "points" in source:
            facts.append(source.get("evidence", "unconfirmed"))
            between = "The next point up applies" if source.get("steps") else "Interpolated"
            beyond = "held" if source.get("outside") == "hold" else "unknown"
            note = f" {between}; {beyond} beyond the ends.{note}"
        yield f"{', '.join(filter(None, facts))}.{note}"
        yield from _point_table(source) if "points" in source else _row_table(source)


def _heading(name: str, unit: Any) -> str:
    return plain(f"{name} ({unit})" if unit else name)


def _point_table(source: Description) -> Iterator[str]:
    headings = [("argument", source.get("argument_unit")), ("value", source.get("unit"))]
    rows = ([plain(cell_text(each)) for each in point] for point in source["points"])
    return table([_heading(*each) for each in headings], rows)


def _row_table(source: Description) -> Iterator[str]:
    columns = source.get("columns") or {"value": source.get("unit", "")}
    headings = [
        *map(plain, source["by"]),
        *(_heading(*column) for column in columns.items()),
        "evidence",
    ]

    def cells(row: Description) -> Iterator[str]:
        for name in (*source["by"], *columns):
            yield "not known" if row.get(name) is None else plain(cell_text(row[name]))
        known = [name for name in columns if row.get(name) is not None]
        levels = {name: _cell_evidence(source, row, name) for name in known}
        distinct = list(dict.fromkeys(levels.values()))
        yield plain(cell_text(levels if distinct[1:] else distinct))

    return table(headings, (list(cells(row)) for row in source["rows"]))


def _cell_evidence(source: Description, row: Description, column: str) -> str:
    stated = row.get("evidence")
    level = stated.get(column) if isinstance(stated, Mapping) else stated
    return str(level or source.get("evidence", "unconfirmed"))


def cell_text(value: Any) -> str:
    if isinstance(value, Mapping):
        return "; ".join(f"{name}: {cell_text(part)}" for name, part in value.items())
    if isinstance(value, list):
        return ", ".join(map(cell_text, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.12g}" if isinstance(value, float) else str(value)
