"""Tables as programs and people save them, read as the field that they are given for."""

from collections.abc import Container
from dataclasses import replace
from typing import NamedTuple

from compliance.errors import nearest_hint
from compliance.vessel.reading.formats.decoding import decode, is_workbook, tidy_text
from compliance.vessel.reading.limits import MAX_TABLE_BYTES, Unreadable, too_large
from compliance.vessel.reading.tables.booklet import TRIMMED, read_by_trim, trim_named
from compliance.vessel.reading.tables.booklet.families import family_of, read_family
from compliance.vessel.reading.tables.columns import leaves_of
from compliance.vessel.reading.tables.curves import OTHER_FORM, read_curve
from compliance.vessel.reading.tables.delimited import SEPARATORS, read_delimited
from compliance.vessel.reading.tables.layout import Choices, EmptyTable, NoSuchTable
from compliance.vessel.reading.tables.leftovers import Leftover, prose_on
from compliance.vessel.reading.tables.records import read_records
from compliance.vessel.reading.tables.sheet import Sheet, is_number
from compliance.vessel.reading.tables.table_read import TableRead, joined
from compliance.vessel.reading.tables.vocabulary import HEEL, TRIM, key_of
from compliance.vessel.shape import Shape
from compliance.vessel.spelling import quoted

Outcome = TableRead | Unreadable


class Book(NamedTuple):
    """The sheets of one file, and what kind of file it was."""

    sheets: list[Sheet]
    kind: str
    hidden: tuple[str, ...] = ()  # the names of its other sheets

    def prose(self) -> tuple[Leftover, ...]:
        return tuple(prose_on(self.sheets)) if len(self.sheets) > 1 else ()

    def unread(self, read: Container[str | None]) -> list[str]:
        """Its sheets but those named, for the user."""
        filled = [s.name for s in self.sheets if _is_filled(s) and s.name and s.name not in read]
        hidden = [f"the hidden sheet {quoted(name)}" for name in self.hidden]
        return [f"sheet {quoted(name)}" for name in filled] + hidden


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
        names = [leaf.path for leaf in leaves_of(item)] + [TRIM] * (self.name in TRIMMED)
        return names + ([HEEL, family.curve] if family else [])


def _is_filled(sheet: Sheet) -> bool:
    """With more than a row of headings."""
    cells = sheet.rows[0].filled() if sheet.rows else []
    return len(sheet.rows) > 1 or len(cells) == 1 or any(map(is_number, cells))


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
    if is_workbook(data):
        from compliance.vessel.reading.formats.workbooks import read_workbook

        return book_of_sheets(read_workbook(data))
    decoded = decode(data)
    return book_of_text(decoded.text, decoded.encoding + " (assumed)" * decoded.is_assumed)


def book_of_sheets(sheets: list[Sheet]) -> Book:
    hidden = tuple(sheet.name or "" for sheet in sheets if sheet.is_hidden)
    return Book([sheet for sheet in sheets if not sheet.is_hidden], "workbook", hidden)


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
    if not book.sheets:
        raise Unreadable("the workbook has no visible sheet")
    holding = tables_in(book, field, choices)
    owner, own_name = key_of(choices.owner), key_of(field.name)
    for wanted in ({owner, own_name + owner, owner + own_name}, {own_name}):
        named = [pair for pair in holding if key_of(pair[0].name or "") in wanted - {""}]
        holding = named if len(named) == 1 else holding
    if field.name in TRIMMED and _is_one_for_each_trim([sheet for sheet, _ in holding]):
        return _level_apart(joined([described(book, *pair) for pair in holding]), field)
    values = [getattr(outcome, "value", outcome) for _, outcome in holding]
    if any(value != values[0] for value in values):
        names = [quoted(sheet.name or "") for sheet, _ in holding[:6]]
        raise Unreadable(
            f"the sheets {' and '.join(names)} could each be the table: "
            f'name the right one with "sheet" beside "file"'
        )
    read = described(book, *holding[0])
    return _level_apart(read, field) if field.name in TRIMMED else read


def tables_in(book: Book, field: TableField, choices: Choices) -> list[tuple[Sheet, Outcome]]:
    """The sheets that hold such a table; if none does, the fullest, with why it does not."""
    if len(book.sheets) > 1:
        choices = replace(choices, prose=book.prose())
    outcomes = [(sheet, _outcome(sheet, field, choices)) for sheet in book.sheets]
    holding = [pair for pair in outcomes if not isinstance(pair[1], NoSuchTable)]
    filled = [pair for pair in holding if not isinstance(pair[1], EmptyTable)]
    return filled or holding[:1] or sorted(outcomes, key=lambda pair: -pair[0].size)[:1]


def described(book: Book, sheet: Sheet, outcome: Outcome) -> TableRead:
    """With its sheet's name before each place. Raises the outcome if it is a fault."""
    where = "" if sheet.name is None else f"sheet {quoted(sheet.name)}, "
    if isinstance(outcome, Unreadable):
        outcome.args = ("\n".join(where + line for line in str(outcome).split("\n")),)
        raise outcome
    mark = "decimal commas, " if sheet.separator and sheet.mark == "," else ""
    read_as = f"{book.kind}, {where}{mark}".removesuffix(", ") + f": {outcome.read_as}"
    return replace(outcome.within(where), read_as=read_as, sheets=(sheet.name or "",))


def _is_one_for_each_trim(sheets: list[Sheet]) -> bool:
    trims = {trim_named(sheet.name or "", sheet) for sheet in sheets} if len(sheets) > 1 else {None}
    return None not in trims and len(trims) == len(sheets)


def _level_apart(read: TableRead, field: TableField) -> TableRead:
    """The rows for other trims belong to a field of their own."""
    level, trimmed = (
        [pair for pair in zip(read.value, read.places, strict=True) if (TRIM in pair[0]) == has]
        for has in (False, True)
    )
    if not trimmed:
        return read
    if not level:
        raise Unreadable(
            f"the table is for a trim of {trimmed[0][0][TRIM]:g} m, and none is for level trim: "
            'add that one. If this trim is the baseline\'s own, add "ignore": ["Trim"] beside '
            '"file", with the words that the title or heading begins with'
        )
    rows, places = zip(*trimmed, strict=True)
    other = TableRead(list(rows), "", TRIMMED[field.name], places)
    rows, places = zip(*level, strict=True)
    read_as = f"{read.read_as}; {len(trimmed)} rows are for other trims"
    return replace(read, value=list(rows), places=places, read_as=read_as, beside=other)


def _outcome(sheet: Sheet, field: TableField, choices: Choices) -> Outcome:
    fields = field.record.fields
    item = fields[TRIMMED.get(field.name, field.name)].item
    try:
        if item is None:
            forms = [name for name in (field.name, OTHER_FORM.get(field.name)) if name in fields]
            return read_curve(sheet, {n: fields[n].unit for n in forms if n}, choices)

        def read(part: Sheet) -> TableRead:
            if family := family_of(item):
                return read_family(part, item, family, choices)
            return read_records(part, item, choices)

        return read_by_trim(sheet, read, choices) if field.name in TRIMMED else read(sheet)
    except Unreadable as error:
        return error
    except ValueError as error:  # of a unit or a cell
        return Unreadable(str(error))
