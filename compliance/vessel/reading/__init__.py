"""The one way in for a vessel, whether it comes as a file, as bytes or as a mapping.

It is decoded and parsed (`formats`), its tables are fetched, and it is normalised and validated.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from compliance.collector import collector_paused
from compliance.errors import Fault, InputError
from compliance.vessel.model import Vessel
from compliance.vessel.reading import limits
from compliance.vessel.reading.fetching import Fetcher
from compliance.vessel.reading.fetching.folder import FileSource, files_in, read_limited
from compliance.vessel.reading.formats.decoding import decode, is_workbook
from compliance.vessel.reading.formats.json_text import is_meant_as_json, parse_json
from compliance.vessel.reading.limits import Unreadable, too_large
from compliance.vessel.reading.normalising import Normaliser
from compliance.vessel.reading.references import SourceFile, WorkbookDocument
from compliance.vessel.shape import vessel_shape
from compliance.vessel.validation import validate_vessel

__all__ = [
    "FileSource",
    "LoadedVessel",
    "SourceFile",
    "VesselError",
    "file_bytes",
    "files_in",
    "parse_bytes",
    "read_bytes",
    "read_document",
    "read_file",
    "read_table_bytes",
    "read_table_text",
]


@dataclass(frozen=True)
class LoadedVessel:
    vessel: Vessel
    document: dict[str, Any]  # plain JSON that names no file, and reads back to the same vessel
    sources: list[SourceFile] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # for the user; no figure is in doubt
    warnings: list[tuple[str, str]] = field(default_factory=list)  # code and message


class VesselError(InputError):
    """Keeps the vessel's `assess`, whose faults only the packs can tell."""

    assess: Any = None


@collector_paused()
def read_document(document: Mapping[str, Any], files: FileSource | None = None) -> LoadedVessel:
    """`files` supplies what the vessel names; without it, no file is opened."""
    fetcher, normaliser = Fetcher(_require_mapping(document), files), Normaliser()
    tidy = normaliser.normalise(fetcher.whole, vessel_shape())
    try:
        vessel = validate_vessel(tidy, fetcher.faults + normaliser.faults, fetcher.places)
    except InputError as error:
        refusal = VesselError(_placed(error.faults, document))
        if not any(fault.pointer.startswith("/assess") for fault in error.faults):
            refusal.assess = tidy.get("assess")
        raise refusal from None
    return LoadedVessel(vessel, tidy, fetcher.sources, warnings=fetcher.warnings)


def read_bytes(data: bytes, files: FileSource | None = None) -> LoadedVessel:
    """A vessel in JSON or YAML, in any common encoding, or as a workbook."""
    document, notes = _parse(data)
    loaded = read_document(document, files)
    return replace(loaded, notes=notes) if notes else loaded


def read_file(path: Path) -> LoadedVessel:
    """Files that it names are found from its folder."""
    return read_bytes(file_bytes(path), files_in(path.parent))


def file_bytes(path: Path) -> bytes:
    try:
        with _as_fault(""):
            return read_limited(path, limits.MAX_VESSEL_WITH_HULL_BYTES)
    except OSError as error:
        raise InputError.at("", f"the file cannot be opened: {error.strerror}") from error


def parse_bytes(data: bytes, files: FileSource | None = None) -> dict[str, Any]:
    """The plain document with its tables read in, not yet validated, for a form to show."""
    document, normaliser = _require_mapping(_parse(data)[0]), Normaliser()
    fetcher = Fetcher(document, files)
    tidy: dict[str, Any] = normaliser.normalise(fetcher.whole, vessel_shape())
    if faults := fetcher.faults + normaliser.faults:
        raise InputError(_placed(faults, document))
    return tidy


def read_table_text(text: str, pointer: str) -> dict[str, Any]:
    """Pasted text as the table for a JSON Pointer: its `rows`, `read_as` and `not_read`."""
    return read_table_bytes(text.encode(errors="replace").decode(), pointer)


def read_table_bytes(data: bytes | str, pointer: str) -> dict[str, Any]:
    """The same for a file of text, or a workbook."""
    from compliance.vessel.reading.preview import table_at

    with _as_fault(pointer):
        return table_at(pointer, data)


def _placed(faults: Iterable[Fault], document: Mapping[str, Any]) -> Iterator[Fault]:
    """With the sheet and row of each field that came from a workbook."""
    places = document.places if isinstance(document, WorkbookDocument) else {}
    for fault in faults:
        place = None if fault.message.startswith("sheet ") else places.get(fault.pointer)
        yield Fault(fault.pointer, f"{fault.message} ({place})") if place else fault


@contextmanager
def _as_fault(pointer: str) -> Iterator[None]:
    try:
        yield
    except Unreadable as error:
        lines = str(error).split("\n")
        raise InputError(Fault(pointer, line) for line in lines) from error


def _parse(data: bytes) -> tuple[Any, list[str]]:
    with _as_fault(""):
        _check_size(data)
        if is_workbook(data):
            from compliance.vessel.reading.formats.vessel_workbook import document_of_workbook

            return document_of_workbook(data), []
        decoded = decode(data)
        note = (
            f"the file's encoding is not certain, and was taken as {decoded.encoding}; "
            "if a name looks wrong, save the file as UTF-8"
        )
        notes = [note] * decoded.is_assumed
        if is_meant_as_json(decoded.text):
            return parse_json(decoded.text), notes
        from compliance.vessel.reading.formats.yaml_text import parse_yaml

        return parse_yaml(decoded.text), notes


def _check_size(data: bytes) -> None:
    if len(data) > limits.MAX_VESSEL_WITH_HULL_BYTES:
        raise too_large("the file", limits.MAX_VESSEL_WITH_HULL_BYTES)
    if len(data) > limits.MAX_VESSEL_BYTES:
        hull = re.search(rb"""content_base64["':| \r\n-]{1,20}[\w+/=\\\s]*+""", data)
        if hull is None or len(data) - (hull.end() - hull.start()) > limits.MAX_VESSEL_BYTES:
            raise too_large("the file", limits.MAX_VESSEL_BYTES)


def _require_mapping(document: Any) -> Mapping[str, Any]:
    if isinstance(document, Mapping):
        return document
    if document is None:
        raise InputError.at("", "there is no vessel: the input is empty")
    if isinstance(document, list):
        raise InputError.at("", "expected one vessel, not a list; for several, use JSON Lines")
    raise InputError.at("", "this is not a vessel: expected an object, in JSON or YAML")
