"""Tables as programs and people save them, read as the field that they are given for."""

from dataclasses import replace
from typing import NamedTuple

from compliance.errors import nearest_hint
from compliance.vessel.reading.formats.decoding import ZIP_SIGNATURE, decode, tidy_text
from compliance.vessel.reading.limits import MAX_TABLE_BYTES, Unreadable, too_large
from compliance.vessel.reading.tables.columns import leaves_of
from compliance.vessel.reading.tables.curves import OTHER_FORM, read_curve
from compliance.vessel.reading.tables.delimited import SEPARATORS, read_delimited
from compliance.vessel.reading.tables.families import family_of, read_family
from compliance.vessel.reading.tables.layout import Choices, NoSuchTable, TableRead
from compliance.vessel.reading.tables.records import read_records
from compliance.vessel.reading.tables.sheet import Sheet
from compliance.vessel.reading.tables.vocabulary import HEEL, key_of
from compliance.vessel.shape import Shape
from compliance.vessel.spelling import quoted


class Book(NamedTuple):
    """The sheets of one file, and what kind of file it was."""

    sheets: list[Sheet]
    kind: str


class TableField(NamedTuple):
    """The field that a table is given for, within its record."""

    name: str
    record: Shape

    @property
    def shape(self) -> Shape:
        return self.record.fields[self.name]

    def column_names(self) -> list[str]:
        item = self.shape.item
        if item is None:
            return [HEEL, self.name]
        family = family_of(item)
        return [leaf.path for leaf in leaves_of(item)] + ([HEEL, family.curve] if family else [])


def book_of_text(text: str, encoding: str = "") -> Book:
    if len(text) > MAX_TABLE_BYTES:
        raise too_large("the table", MAX_TABLE_BYTES)
    sheet = read_delimited(tidy_text(text))
    if not sheet.rows:
        raise Unreadable("there is nothing in it")
    return Book(
        [sheet], f"{encoding} text separated by {SEPARATORS[sheet.separator or ' ']}".strip()
    )


def book_of_bytes(data: bytes) -> Book:
    if len(data) > MAX_TABLE_BYTES:
        raise too_large("the table", MAX_TABLE_BYTES)
    if data.startswith(ZIP_SIGNATURE):
        from compliance.vessel.reading.formats.workbook import read_workbook

        return Book(read_workbook(data), "workbook")
    decoded = decode(data)
    return book_of_text(decoded.text, decoded.encoding + " (assumed)" * decoded.is_assumed)


def sheet_named(book: Book, name: str) -> Sheet:
    names = [sheet.name for sheet in book.sheets if sheet.name is not None]
    if not names:
        raise Unreadable("`sheet` is given, but the file is not a workbook")
    exact = [sheet for sheet in book.sheets if sheet.name == name]
    alike = exact or [sheet for sheet in book.sheets if key_of(sheet.name or "") == key_of(name)]
    if len(alike) != 1:
        raise Unreadable(f"there is no sheet {quoted(name)}{nearest_hint(name, names)}")
    return alike[0]


def read_table(book: Book, field: TableField, choices: Choices) -> TableRead:
    """From the one sheet that holds such a table, or else the one that is named for it."""
    outcomes = [(sheet, _outcome(sheet, field, choices)) for sheet in book.sheets]
    holding = [pair for pair in outcomes if not isinstance(pair[1], NoSuchTable)]
    owner, own_name = key_of(choices.owner), key_of(field.name)
    for wanted in ({owner, own_name + owner, owner + own_name}, {own_name}):
        named = [pair for pair in holding if key_of(pair[0].name or "") in wanted - {""}]
        holding = named if len(named) == 1 else holding
    values = [getattr(outcome, "value", outcome) for _, outcome in holding]
    if any(value != values[0] for value in values):
        names = [quoted(sheet.name or "") for sheet, _ in holding[:6]]
        raise Unreadable(
            f"the sheets {' and '.join(names)} could each be the table: "
            f'name the right one with "sheet" beside "file"'
        )
    if not outcomes:
        raise Unreadable("the workbook has no visible sheet")
    sheet, outcome = holding[0] if holding else max(outcomes, key=lambda pair: pair[0].size)
    where = "" if sheet.name is None else f"sheet {quoted(sheet.name)}, "
    if isinstance(outcome, Unreadable):
        outcome.args = ("\n".join(where + line for line in str(outcome).split("\n")),)
        raise outcome
    mark = "decimal commas, " if sheet.separator and sheet.mark == "," else ""
    read_as = f"{book.kind}, {where}{mark}".removesuffix(", ") + f": {outcome.read_as}"
    return replace(outcome.within(where), read_as=read_as)


def _outcome(sheet: Sheet, field: TableField, choices: Choices) -> TableRead | Unreadable:
    item, fields = field.shape.item, field.record.fields
    try:
        if item is None:
            forms = [name for name in (field.name, OTHER_FORM.get(field.name)) if name in fields]
            return read_curve(sheet, {n: fields[n].unit for n in forms if n}, choices)
        if family := family_of(item):
            return read_family(sheet, item, family, choices)
        return read_records(sheet, item, choices)
    except Unreadable as error:
        return error
    except ValueError as error:  # of a unit or a cell
        return Unreadable(str(error))
