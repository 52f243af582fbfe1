"""How much input is read, and how it is refused. A limit is tested before the work it guards."""

from collections.abc import Sequence

MEGABYTE = 1_000_000

MAX_VESSEL_BYTES = 16 * MEGABYTE
MAX_HULL_BYTES = 100 * MEGABYTE
MAX_VESSEL_WITH_HULL_BYTES = 64 * MEGABYTE
MAX_VALUES = 500_000
MAX_DEPTH = 24

MAX_TABLE_BYTES = 8 * MEGABYTE
MAX_ROWS = 50_000
MAX_COLUMNS = 2_100
MAX_CELLS = 400_000
MAX_CELLS_IN_ALL_TABLES = 2_000_000
MAX_UNZIPPED_BYTES = 32 * MEGABYTE
MAX_SHEETS = 120
MAX_NAMED = 200  # of the things that one file holds and that were not read


class Unreadable(ValueError):
    """A file, or a part of one, cannot be read. Its text gives the cause."""


class NotAVessel(Unreadable):
    """A workbook of something else, such as a table that a vessel names."""


def too_large(what: str, limit: int) -> Unreadable:
    return Unreadable(f"{what} is over the limit of {limit // MEGABYTE} MB")


def too_many(what: str, limit: int) -> Unreadable:
    return Unreadable(f"there are more than {limit:,} {what}")


def at_most(names: Sequence[str], count: int) -> list[str]:
    more = len(names) - count
    return [*names[:count], f"and {more:,} more"] if more > 1 else list(names)


def too_deep() -> Unreadable:
    return Unreadable(f"this is nested more than {MAX_DEPTH} levels deep")
