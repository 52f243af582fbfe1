"""One column of a table, as a formula reads it."""

from typing import Any

from compliance.errors import InputError, nearest_hint
from compliance.language.evidence import UNCONFIRMED
from compliance.language.pack import Rule
from compliance.language.runtime.facts import Constant, Fact, Leaf
from compliance.language.runtime.frames import Frame
from compliance.language.runtime.scenario import Scenario
from compliance.language.tables import KeyedTable, Table, cell_name, describe_key
from compliance.language.unknown import Unknown, gaps_of


class Column:
    def __init__(self, table: Table, name: str, reader: Rule) -> None:
        self.table, self.name, self.reader = table, name, reader
        self._cells: dict[tuple[Any, ...], Constant] = {}

    def read(self, scenario: Scenario, frame: Frame, fact: Fact | None, *key: Any) -> Any:
        cell = self._cells.get(key)
        if cell is None:
            if Unknown in map(type, key):
                return Unknown(gaps_of(key))
            cell = self._look_up(key, scenario, frame, fact)
        if cell.rank == UNCONFIRMED:
            scenario.run.unconfirmed.add(self.reader.index)
        if fact:
            fact.reads.append(cell)
        return cell.value

    def _look_up(
        self, key: tuple[Any, ...], scenario: Scenario, frame: Frame, fact: Fact | None
    ) -> Constant:
        table = self.table
        is_listed = type(table) is KeyedTable and key in table.rows
        if not is_listed and type(table) is KeyedTable and table.refuses_unknown_keys:
            # Tracing raises it too, and can tell which input gave the key.
            raise _no_such_row(table, key, fact or scenario.fact(self.reader, frame))
        value, rank = table.look_up(key, self.name)
        name = cell_name(table.id, key, self.name) if is_listed or fact else ""
        cell = Constant(name, value, table.columns[self.name].label, rank)
        if mark := table.marks.get(name) or table.marks.get(table.id):
            cell.marks = frozenset([mark])
        if is_listed:
            self._cells[key] = cell
        return cell


def _no_such_row(table: KeyedTable, key: tuple[Any, ...], fact: Fact) -> InputError:
    pointers = [read.pointer for read in fact.reads if type(read) is Leaf and read.pointer]
    name, whose = describe_key(key), f"{fact.frame.name}: " if fact.frame.name else ""
    hint = nearest_hint(name, map(describe_key, table.rows))
    cause = f"{whose}{name!r} is not in the table {table.title!r}{hint}"
    return InputError.at(pointers[-1] if pointers else fact.frame.pointer, cause)
