"""A table once it is read: its value, and the record of how it was found."""

from dataclasses import dataclass, replace
from typing import Any


@dataclass(frozen=True)
class TableRead:
    value: Any  # to put in the vessel
    read_as: str
    field: str | None = None  # a curve may turn out to belong to a neighbouring field
    places: tuple[str, ...] = ()  # of each entry
    wrong_totals: tuple[str, ...] = ()  # each with its place, as a sentence
    not_read: tuple[str, ...] = ()
    sheets: tuple[str, ...] = ()  # those of a workbook that it came from
    beside: "TableRead | None" = None  # the rows that belong to another field
    starts_again: str = ""  # the place after a total at which a list's first item comes again
    is_loadcase: bool = False  # a weight list that was given for certain conditions

    def within(self, prefix: str) -> "TableRead":
        """With the name of its sheet or file before each place."""
        return replace(
            self,
            places=tuple(prefix + each for each in self.places),
            wrong_totals=tuple(prefix + each for each in self.wrong_totals),
        )


def joined(parts: list[TableRead]) -> TableRead:
    if len(parts) == 1:
        return parts[0]
    besides = [part.beside for part in parts if part.beside]
    return TableRead(
        [row for part in parts for row in part.value],
        "; ".join(dict.fromkeys(part.read_as for part in parts)),
        parts[0].field,
        places=tuple(each for part in parts for each in part.places),
        wrong_totals=tuple(each for part in parts for each in part.wrong_totals),
        not_read=tuple(dict.fromkeys(each for part in parts for each in part.not_read)),
        sheets=tuple(each for part in parts for each in part.sheets),
        beside=joined(besides) if besides else None,
    )
