"""An edition that extends another restates only what differs. The rest is carried over."""

from collections.abc import Sequence

from compliance.errors import nearest_hint
from compliance.language.evidence import Mark
from compliance.language.files.sections import Section
from compliance.language.revising.definitions import (
    SECTIONS,
    Definitions,
    columns_of,
    single_rows,
    with_evidence,
)
from compliance.language.tables import cell_name

_OF_ONE_EDITION = ("withdrawn", "default_edition", "extends", "keeps", "drops")
_SHARING_NAMES = ("inputs", "subjects", "tables", "values")


def extend(base: Definitions, header: Section, documents: Sequence[Section]) -> Definitions:
    """Changes `base`, and returns it."""
    names = {name for section in SECTIONS for name, _ in base.each(section)}
    keeps = header.get("keeps", ())
    for key in ("keeps", "drops"):
        for name in () if header.get(key) == "all" else header.get(key, ()):
            if name not in names:
                cause = (
                    f"the {header['extends']} edition has no {name!r}{nearest_hint(name, names)}"
                )
                raise header.place_of(key).error(cause)
    for name in header.get("drops", ()):
        for section in SECTIONS:
            base.remove(section, name)
    own = Definitions(header, documents)
    restated = {(section, name) for section in SECTIONS for name, _ in own.each(section)}
    for section in () if keeps == "all" else ("values", "checks", "tables"):
        for name, source in base.each(section):
            if name not in keeps and (section, name) not in restated:
                _carry_over(base, section, name, source)
    _restate(base, own)
    inherited = base.header.but({}, without=_OF_ONE_EDITION)
    base.header = inherited.updated(header)
    base.header.place, base.header.lines = header.place, header.lines
    base.header["clauses"] = {**inherited.get("clauses", {}), **header.get("clauses", {})}
    return base


def _restate(base: Definitions, own: Definitions) -> None:
    for section in SECTIONS:
        for name in dict(own.each(section)):
            for other in _SHARING_NAMES if section in _SHARING_NAMES else ():
                if other != section:
                    base.remove(other, name)
            if base.get(section, name) is not None:
                # Only the first: if the edition has it twice, that is reported as for any pack.
                holder = next(d[section] for d in own.documents if name in d.get(section, ()))
                source = holder.pop(name)
                source.place = holder.place_of(name)
                base.put(section, name, source)
                for key in [
                    k for k in base.marks if k[0] == section and k[1].partition("(")[0] == name
                ]:
                    del base.marks[key]
    base.add(own.documents)


def _carry_over(base: Definitions, section: str, name: str, source: Section) -> None:
    edition = base.header["edition"]
    if "rows" in source:
        rows = single_rows(source)
        for key, row in rows.items():
            for column in columns_of(source):
                if row["evidence"][column] != "mathematics":
                    row["evidence"][column] = "unconfirmed"
                    cell = cell_name(name, key, column)
                    base.marks.setdefault((section, cell), Mark(cell, carried_from=edition))
        base.put(section, name, source.but({"rows": [*rows.values()]}))
    elif rests_on_a_standard(source):
        base.marks.setdefault((section, name), Mark(name, carried_from=edition))
        base.put(section, name, with_evidence(source, "unconfirmed"))


def rests_on_a_standard(source: Section) -> bool:
    """Not so for a doubt, for mathematics, or for a value that is only ever declared."""
    has_one = source.keys() & {"formula", "require", "points"}
    cases = source.get("cases") or source.get("alternatives") or ([source] if has_one else [])
    return source.get("kind") != "doubt" and any(
        case.get("evidence", source.get("evidence")) != "mathematics" for case in cases
    )
