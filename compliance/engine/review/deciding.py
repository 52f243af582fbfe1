"""Which of a pack's rules decide some vessels' verdicts, so that a reviewer can start there."""

import json
from collections.abc import Iterator
from typing import Any

from compliance.engine.library import PackLibrary
from compliance.engine.request.plan import evaluations_for
from compliance.errors import InputError
from compliance.examples import example_names, example_text
from compliance.language.pack import Pack
from compliance.language.revising.definitions import Key
from compliance.language.runtime import NOT_APPLICABLE, Fact, Leaf
from compliance.vessel.reading import LoadedVessel, read_document


def examples_under(pack: Pack, library: PackLibrary) -> Iterator[tuple[str, LoadedVessel]]:
    """The bundled vessels that this pack assesses, each asking for this edition of it."""
    for name in example_names():
        vessel = json.loads(example_text(name))
        if any(pack.id in library.source(each).leads_to for each in vessel["assess"]):
            plain = read_document(vessel).vessel.model_dump(exclude_none=True)
            if entry := _entry_for(plain, pack, library):
                yield name, read_document(vessel | entry)


def _entry_for(vessel: dict[str, Any], pack: Pack, library: PackLibrary) -> dict[str, Any] | None:
    for each in evaluations_for(vessel, library):
        if each.pack.id == pack.id:
            accepted = {k: v for k, v in each.settings.given.items() if k in pack.inputs}
            entry = accepted | {"option": each.settings.option, "edition": pack.edition}
            return {"assess": {pack.id: entry}}
    return None


def deciding_rules(loaded: LoadedVessel, pack: Pack, library: PackLibrary) -> set[Key]:
    """All that the checks shown rest on, and all that excuses those that do not apply."""
    vessel = loaded.vessel.model_dump(exclude_none=True)
    evaluations = [each for each in evaluations_for(vessel, library) if each.pack is pack]
    if not evaluations:
        raise InputError.at("/assess", f"it is not assessed under {pack.id} {pack.edition}")
    keys: set[Key] = set()
    views, seen = evaluations[0].shown.views, set()
    checks = list(pack.checks.values())
    pending: list[Any] = [f for each in (views.given, *views.others) for f in each.facts(checks)]
    for read in pending:  # it grows as it is gone through
        if read in seen:
            continue
        seen.add(read)
        if type(read) is Fact:
            pending += read.reads
            if read.value is not NOT_APPLICABLE or (
                read.rule.when and "given" not in read.rule.when.text
            ):
                keys.add((f"{read.rule.role}s", read.rule.id))
        elif read.name in pack.inputs:
            keys.add(("inputs", read.name))
        elif type(read) is not Leaf:
            keys |= {("tables", read.name), ("tables", read.name.partition("(")[0])}
    return keys
