"""A filled sheet that nothing reads must not hold what the vessel says that it lacks."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance.errors import Fault, json_pointer
from compliance.vessel.reading.names import spelled
from compliance.vessel.reading.references import holds_table
from compliance.vessel.reading.tables import Book, TableField, tables_in
from compliance.vessel.reading.tables.layout import Choices
from compliance.vessel.reading.tables.sheet import Sheet, is_number
from compliance.vessel.reading.tables.table_read import TableRead
from compliance.vessel.reading.tables.vocabulary import key_of
from compliance.vessel.shape import Shape, vessel_shape
from compliance.vessel.spelling import quoted


def contradictions(
    document: Mapping[Any, Any], sheets: list[Sheet], file: str | None
) -> Iterator[Fault]:
    """`file` is None for the vessel's own workbook, where a list that is left out counts too."""
    filled = [s for s in sheets if any(is_number(cell) for row in s.rows for cell in row.cells)]
    for steps, record, given in _lists(document, vessel_shape(), ()) if filled else ():
        is_empty, field = given == [], TableField(steps[-1], record)
        for sheet in filled if is_empty or (given is None and file is None) else ():
            if _is_named_for(sheet, field.name) or (is_empty and _is_headed_for(sheet, field)):
                name = quoted(sheet.name or "")
                said = "there are none" if is_empty else "nothing of them"
                cure = f'give {{"file": "{file}", "sheet": {name}}}' if file else f"put {name}"
                yield Fault(
                    json_pointer(*steps),
                    f"the vessel says {said}, but the sheet {name} is filled in: {cure} as this "
                    "field's value, or hide the sheet if it does not apply",
                )
                break


def _lists(
    given: Any, record: Shape, steps: tuple[str, ...]
) -> Iterator[tuple[tuple[str, ...], Shape, Any]]:
    values = given.items() if isinstance(given, Mapping) else ()
    stated = {spelled(key, record.fields): value for key, value in values}
    for name, field in record.fields.items():
        if field.kind == "list" and holds_table(field):
            yield (*steps, name), record, stated.get(name)
        elif field.kind == "record" and "content_base64" not in field.fields:
            yield from _lists(stated.get(name), field, (*steps, name))


def _is_named_for(sheet: Sheet, field: str) -> bool:
    key, own = key_of(sheet.name or ""), key_of(field)
    stems = (own, own.removesuffix("s"), own.removesuffix("es"))
    return any(
        key in (stem, stem + "list", stem + "table", "downflooding" + stem) for stem in stems
    )


def _is_headed_for(sheet: Sheet, field: TableField) -> bool:
    """Whether it reads as that list with no column to spare."""
    [(_, read)] = tables_in(Book([sheet], ""), field, Choices())
    return isinstance(read, TableRead) and not any(
        each.startswith(("column", "row '")) for each in read.not_read
    )
