"""One table read on its own, for a form to show before it goes into a vessel."""

from typing import Any

from compliance.errors import InputError
from compliance.vessel.reading.limits import MAX_NAMED, Unreadable, at_most
from compliance.vessel.reading.normalising import Normaliser
from compliance.vessel.reading.references import holds_table
from compliance.vessel.reading.tables import TableField, book_of_bytes, book_of_text, read_table
from compliance.vessel.reading.tables.layout import Choices
from compliance.vessel.validation import shape_at


def table_at(pointer: str, given: str | bytes) -> dict[str, Any]:
    steps = [step.replace("~1", "/").replace("~0", "~") for step in pointer.split("/")[1:]]
    if not steps or not pointer.startswith("/") or not holds_table(shape_at(steps)):
        raise Unreadable("this field does not take a table")
    book = book_of_text(given) if isinstance(given, str) else book_of_bytes(given)
    table = TableField(steps[-1], shape_at(steps[:-1]))
    read = read_table(book, table, Choices(owner=steps[1] if steps[0] == "conditions" else ""))
    if read.field not in (None, table.name):
        raise Unreadable(f"this table belongs in {read.field}, not {table.name}")
    rows = (normaliser := Normaliser()).normalise(read.value, table.shape, tuple(steps))
    if normaliser.faults:
        raise InputError(normaliser.faults)
    not_read = [*read.not_read, *book.unread(read.sheets)]
    if read.beside:
        not_read.append("the rows for other trims; name the file in the vessel to have them read")
    return {"rows": rows, "read_as": read.read_as, "not_read": at_most(not_read, MAX_NAMED)}
