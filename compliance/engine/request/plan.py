"""Works out which packs a vessel's `assess` leads to."""

from collections.abc import Mapping
from typing import Any

from compliance.engine.evaluation import Evaluation, Finding
from compliance.engine.library import PackLibrary, UnknownPackError
from compliance.engine.request.settings import Settings, read_settings
from compliance.engine.rows.messages import fill_in
from compliance.errors import Fault, InputError, json_pointer
from compliance.language.pack import Pack
from compliance.language.unknown import gaps_of


def evaluations_for(vessel: Mapping[str, Any], library: PackLibrary) -> list[Evaluation]:
    """`vessel` is the validated vessel as plain data."""
    named, faults = [], []
    for key, entry in vessel["assess"].items():
        try:
            named.append(_read_entry(key, entry or {}, library))
        except UnknownPackError as error:
            faults.append(Fault(json_pointer("assess", key), str(error)))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults)

    evaluations = [
        _resolve(Evaluation(pack, vessel, settings), library) for pack, settings in named
    ]
    for pack, _ in named:
        for brought in pack.brings:
            if all(evaluation.pack.id != brought for evaluation in evaluations):
                settings = Settings(json_pointer("assess", brought), None, {})
                evaluation = Evaluation(library.pack(brought), vessel, settings)
                evaluations.append(_resolve(evaluation, library))
    return evaluations


def _read_entry(key: str, entry: Mapping[str, Any], library: PackLibrary) -> tuple[Pack, Settings]:
    edition = entry.get("edition")
    pack = library.pack(key, None if edition is None else str(edition))
    # Loading every part takes time, so it is done only when there are inputs to look for.
    has_inputs = entry.keys() - {"option", "edition"}
    parts = [library.pack(choice.pack) for choice in pack.selections] if has_inputs else []
    return pack, read_settings(key, entry, [pack, *parts])


def _resolve(evaluation: Evaluation, library: PackLibrary) -> Evaluation:
    """The part that a pack selects, or the pack itself if it selects none."""
    pack, vessel, settings = evaluation.pack, evaluation.vessel, evaluation.settings
    if not pack.selections:
        return evaluation
    scenario = evaluation.scenario(evaluation.category, settings.option)
    truths = [scenario.value(choice.when) for choice in pack.selections]
    chosen = [
        choice for choice, truth in zip(pack.selections, truths, strict=True) if truth is True
    ]
    if len(chosen) == 1:
        because = fill_in(chosen[0].because, scenario, scenario.run.root)
        part = library.pack(chosen[0].pack)
        if part.selections or pack.checks:
            raise pack.place.error(
                "a pack that selects has no checks, and its parts do not select in turn"
            )
        evaluation.run.release()
        return Evaluation(part, vessel, settings, because)
    undecided = Evaluation(pack, vessel, Settings(settings.pointer, None, settings.given))
    missing = tuple(sorted(gap for gap in gaps_of(truths) if gap.startswith("/")))
    note = "more than one part applies" if chosen else "it cannot be told which part applies"
    title = "The part of the standard that applies"
    undecided.findings.append(Finding("part", title, "scope", "missing", note, missing))
    return undecided
