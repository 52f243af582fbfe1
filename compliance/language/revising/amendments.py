"""Applies amendments: what a body's own copy of a standard says of a pack's rules.

A rule is confirmed if the amendment gives its formula, or the fingerprint under `reviewed` still
fits it. If the pack has changed the rule since, a correction still applies, but is not confirmed.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from compliance.errors import PackError, RuleFault, nearest_hint
from compliance.language.evidence import Mark
from compliance.language.files.schema import definition_faults
from compliance.language.files.sections import Place, Section
from compliance.language.revising.definitions import (
    AppliedAmendment,
    Definitions,
    Key,
    cell_fingerprint,
    cells_of,
    columns_of,
    fingerprint,
    keys_of,
    single_rows,
    with_evidence,
)
from compliance.language.tables import cell_name, check_row, describe_key
from compliance.vessel.quantities.units import UnitError, parse_unit
from compliance.vessel.spelling import fold

_BODIES = {"formula", "require", "cases", "alternatives", "points"}


class _Entry(NamedTuple):
    """What an amendment says of one rule or cell."""

    key: Key
    place: Place
    changes: bool
    has_lapsed: bool
    confirms: bool
    apply: Callable[[str | None], None]  # given the evidence that the rule is to have


def amend(definitions: Definitions, amendments: Sequence[Section]) -> None:
    amender = _Amender(definitions)
    chosen: dict[Key, tuple[_Entry, AppliedAmendment]] = {}
    faults: list[RuleFault] = []
    for document in sorted(amendments, key=lambda each: each["date"]):
        record = AppliedAmendment(document["by"], document["date"], document["against"])
        definitions.amendments.append(record)
        for entry in amender.entries(document, faults):
            first = chosen.get(entry.key, (None, None))[0]
            if first is None or first.has_lapsed:
                chosen[entry.key] = entry, record
            elif not entry.has_lapsed:
                where = f"{first.place.file}:{first.place.line}"
                faults.append(entry.place.fault(f"{entry.key[1]} is already amended at {where}"))
    if faults:
        raise PackError(faults)
    for key, (entry, record) in chosen.items():
        if entry.changes:
            record.changed.append(key)
        if entry.has_lapsed:
            record.lapsed.append(key)
        if entry.confirms:
            record.confirmed.append(key)
            definitions.marks[key] = Mark(key[1], confirmed_by=record.by)
        if entry.confirms or entry.changes:
            entry.apply(
                "confirmed" if entry.confirms else "unconfirmed" if entry.has_lapsed else None
            )


class _Amender:
    """Reads entries against the pack as it stands. Nothing changes until one is applied."""

    def __init__(self, definitions: Definitions) -> None:
        self.definitions = definitions
        self._rows: dict[str, dict[tuple[Any, ...], Section]] = {}

    def entries(self, document: Section, faults: list[RuleFault]) -> Iterator[_Entry]:
        for section in ("inputs", "tables", "values", "checks"):
            for name, given in document.get(section, {}).items():
                given.place = document[section].place_of(name)
                own = self.definitions.get(section, name)
                try:
                    if own is None and (section == "inputs" or "title" not in given):
                        raise given.place.error(self._unknown(section, name))
                    if section == "inputs" and own is not None:
                        yield self._input(name, own, given)
                    elif own is not None and "rows" in own:
                        yield from list(self._cells(name, own, given))
                    elif own is None and "rows" in given:
                        yield from self._new_table(name, given)
                    else:
                        yield self._rule(section, name, own, given)
                except PackError as error:
                    faults += error.faults

    def _unknown(self, section: str, name: str) -> str:
        cause = f"{self.definitions.header['pack']} has no {section[:-1]} {name!r}"
        for other in ("inputs", "tables", "values", "checks"):
            if self.definitions.get(other, name) is not None:
                return f"{cause}; it stands under `{other}`"
        hint = nearest_hint(name, dict(self.definitions.each(section)))
        return cause + (hint or ("" if section == "inputs" else "; a new one needs a `title`"))

    def _rule(self, section: str, name: str, own: Section | None, given: Section) -> _Entry:
        changes = given.but({}, without=["reviewed"])
        has_body = bool(changes.keys() & _BODIES)
        rule = changes
        if own is not None:
            if not given:
                cure = (
                    f"write `reviewed: {fingerprint(own)}`, which ties that to what it says today"
                )
                raise given.place.error(f"to confirm {name} unchanged, {cure}")
            _require_same_units(name, own, changes)
            rule = own.but({}, without=_BODIES if has_body else ()).updated(changes)
            rule.place = given.place if changes else own.place
        if changes and (faults := definition_faults(section, name, rule)):
            raise PackError(faults)
        has_lapsed = _has_lapsed(given.get("reviewed"), own and fingerprint(own))
        confirms = not has_lapsed and (has_body or "reviewed" in given)

        def apply(level: str | None) -> None:
            # A changed condition is not what the pack's sources vouch for.
            level = level or (
                "unconfirmed" if own and fingerprint(own) != fingerprint(rule) else None
            )
            self.definitions.put(section, name, with_evidence(rule, level) if level else rule)

        return _Entry((section, name), given.place, bool(changes), has_lapsed, confirms, apply)

    def _input(self, name: str, own: Section, given: Section) -> _Entry:
        """The input becomes a value of the same name, so that every formula takes the body's."""
        stated = given.but({}, without=["reviewed", "value"])
        _require_same_units(name, own, stated)
        if "value" in given:
            stated = stated.but({"formula": _fixed_value(name, own, given)})
        value = Section(given.place).but({"title": own["description"], "report": "when_used"})
        value = value.but({"unit": own["unit"]} if "unit" in own else {}).updated(stated)
        if faults := definition_faults("values", name, value):
            raise PackError(faults)
        has_lapsed = _has_lapsed(given.get("reviewed"), fingerprint(own))

        def apply(level: str | None) -> None:
            self.definitions.remove("inputs", name)
            self.definitions.fixed_inputs[name] = own
            self.definitions.put("values", name, with_evidence(value, level or "unconfirmed"))

        return _Entry(("values", name), given.place, True, has_lapsed, not has_lapsed, apply)

    def _new_table(self, name: str, given: Section) -> Iterator[_Entry]:
        if faults := definition_faults("tables", name, given):
            raise PackError(faults)
        return self._cells(
            name, given.but({"rows": []}), Section(given.place).but({"rows": given["rows"]})
        )

    def _cells(self, name: str, own: Section, given: Section) -> Iterator[_Entry]:
        if stray := given.keys() - {"rows", "reviewed"} or (not given and {""}):
            cure = f"give `rows`, or confirm it whole with `reviewed: {fingerprint(own)}`"
            raise given.place_of(min(stray)).error(f"{name} is a table with rows: {cure}")
        rows, columns, named = single_rows(own), columns_of(own), set()
        spellings = {fold(describe_key(key)): key for key in rows}
        for row in given.get("rows", ()):
            check_row(name, row, own["by"], [*own["by"], *columns, "reviewed"])
            reviewed = row.get("reviewed", {})
            if not isinstance(reviewed, dict) or reviewed.keys() - columns.keys():
                raise row.place.error(
                    f"{name}: `reviewed` takes columns, each with its fingerprint"
                )
            if not (wanted := [each for each in columns if each in row or each in reviewed]):
                raise row.place.error(f"{name}: the row gives none of {', '.join(columns)}")
            for key in keys_of(own, row):
                if key not in rows and (near := spellings.get(fold(describe_key(key)))):
                    raise row.place.error(f"{name}: write the row's key as {list(near)!r}")
                for column in wanted:
                    today = cell_fingerprint(own, rows[key], column) if key in rows else None
                    has_lapsed = _has_lapsed(reviewed.get(column), today)
                    cell = cell_name(name, key, column)
                    named.add(cell)
                    apply = partial(self._set_cell, name, own, key, column, row)
                    yield _Entry(
                        ("tables", cell),
                        row.place,
                        column in row,
                        has_lapsed,
                        not has_lapsed,
                        apply,
                    )
        if "reviewed" in given:
            has_lapsed = given["reviewed"] != fingerprint(own)
            for cell, row, column in cells_of(name, own):
                if cell not in named and row.get(column) is not None:
                    apply = partial(self._set_cell, name, own, next(keys_of(own, row)), column, row)
                    yield _Entry(
                        ("tables", cell), given.place, False, has_lapsed, not has_lapsed, apply
                    )

    def _set_cell(
        self,
        name: str,
        own: Section,
        key: tuple[Any, ...],
        column: str,
        given: Section,
        level: str | None,
    ) -> None:
        if name not in self._rows:
            self._rows[name] = single_rows(own)
        rows = self._rows[name]
        if key not in rows:
            keys = dict(zip(own["by"], key, strict=True))
            rows[key] = Section(given.place).but({**keys, "evidence": {}})
        rows[key]["evidence"][column] = level
        if column in given:
            rows[key][column] = given[column]
        self.definitions.put("tables", name, own.but({"rows": [*rows.values()]}))


def _has_lapsed(reviewed: str | None, today: str | Section | None) -> bool:
    return reviewed is not None and reviewed != today


def _require_same_units(name: str, own: Section, changes: Section) -> None:
    """Nothing is converted, so the rules that read this one would take the figure as it stands."""
    for key in changes.keys() & {"unit", "argument_unit"}:
        try:
            is_same = parse_unit(str(changes[key])).same_as(parse_unit(own.get(key, "")))
        except UnitError as error:
            raise changes.place_of(key).error(f"{name}: {error}") from None
        if not is_same and ("require" not in own or key in own):
            unit = f"in {own[key]}" if own.get(key) else "a plain number"
            raise changes.place_of(key).error(f"{name} is {unit}, not in {changes[key]}")


def _fixed_value(name: str, own: Section, given: Section) -> Any:
    value, place = given["value"], given.place_of("value")
    if "range" in own:
        least, most = own["range"]
        if type(value) not in (int, float) or not least <= value <= most:
            unit = f" {own['unit']}" if own.get("unit") else ""
            raise place.error(f"{name} must be a bare number from {least:g} to {most:g}{unit}")
        return value
    allowed = own.get("choices", (True, False))
    if value not in allowed:
        raise place.error(f"{name} must be one of {', '.join(str(a).lower() for a in allowed)}")
    return repr(value)
