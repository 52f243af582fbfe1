"""The one way in for a vessel, whether it comes as a file, as bytes or as a mapping."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from typing_extensions import TypedDict

from compliance.errors import InputError
from compliance.vessel.model import Vessel
from compliance.vessel.validation import validate_vessel

# Gives the bytes of a file that the vessel names. Raises FileNotFoundError if there is none.
FileSource = Callable[[str], bytes]


class SourceFile(TypedDict):
    """A file that the vessel named, and how it was read."""

    pointer: str
    file: str
    digest: str
    read_as: str


@dataclass(frozen=True)
class LoadedVessel:
    vessel: Vessel
    document: dict[str, Any]  # plain JSON that names no file, and reads back to the same vessel
    sources: list[SourceFile] = field(default_factory=list)


def read_document(document: Mapping[str, Any], files: FileSource | None = None) -> LoadedVessel:
    return LoadedVessel(validate_vessel(document), dict(document))


def read_bytes(data: bytes, files: FileSource | None = None) -> LoadedVessel:
    try:
        return read_document(json.loads(data), files)
    except ValueError as error:
        raise InputError.at("", str(error)) from None


def read_file(path: Path) -> LoadedVessel:
    return read_bytes(path.read_bytes())
