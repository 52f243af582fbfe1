"""A vessel as it arrives: alone in the body, or as multipart with the files that it names."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import NamedTuple

from flask import current_app, request
from werkzeug.sansio.multipart import Data, Epilogue, Field, File, MultipartDecoder

from compliance.api.http.request_reading import read_body
from compliance.api.refusals import Refusal, TooLargeError
from compliance.errors import InputError
from compliance.vessel.reading.limits import Unreadable

MAX_PARTS = 200
VESSEL_PART = "vessel"
_SMALL_VESSEL = 32_000


class Part(NamedTuple):
    field: str
    filename: str | None
    data: bytes


@dataclass(frozen=True)
class Upload:
    vessel: bytes
    parts: tuple[Part, ...] = ()

    @property
    def is_small(self) -> bool:
        """Whether it is sure to be quick to read. A workbook is a zip, and may unpack to more."""
        return not self.parts and len(self.vessel) <= _SMALL_VESSEL and self.vessel[:2] != b"PK"

    def digest(self, *parameters: object) -> str:
        """The same for a retry, whatever its multipart boundary and order of parts."""
        parts = sorted(
            (part.field, part.filename or "", hashlib.sha256(part.data).digest())
            for part in self.parts
        )
        whole = ascii((hashlib.sha256(self.vessel).digest(), parts, parameters))
        return hashlib.sha256(whole.encode()).hexdigest()


class UploadedFiles:
    """Gives a vessel the files that it names, from the upload's parts and from nowhere else."""

    def __init__(self, upload: Upload) -> None:
        self._parts = upload.parts
        self._named_as: dict[int, str] = {}
        self.used: dict[str, bytes] = {}

    def __call__(self, name: str) -> bytes:
        found = self._matching(name)
        if not found:
            raise FileNotFoundError(name)
        if len({self._parts[index].data for index in found}) > 1:
            raise _ambiguity("several different parts could be this file")
        earlier = self._named_as.setdefault(found[0], name)
        if PureWindowsPath(earlier) != PureWindowsPath(name):
            raise _ambiguity(f"one part would be both this file and {earlier!r}")
        self.used[name] = self._parts[found[0]].data
        return self.used[name]

    def _matching(self, name: str) -> list[int]:
        """Clients send a file's name without its folder, so that is the last resort."""
        parts, path = list(enumerate(self._parts)), PureWindowsPath(name)
        bare = None if path.anchor or ":" in name else path.name.casefold()
        return (
            [index for index, part in parts if part.field == name]
            or [index for index, part in parts if part.filename == name]
            or [index for index, part in parts if bare in _folded_names(part)]
        )


def _folded_names(part: Part) -> list[str]:
    return [name.casefold() for name in (part.field, part.filename) if name]


def _ambiguity(cause: str) -> Unreadable:
    return Unreadable(f"{cause}; give each part the vessel's name for it as its field name")


def read_upload() -> Upload:
    """The vessel of the current request. Its content type matters only if it is multipart."""
    if request.mimetype != "multipart/form-data":
        return Upload(read_body(current_app.config["MAX_BODY"]))
    body = read_body(current_app.config["MAX_CONTENT_LENGTH"])
    try:
        parts = list(_parts(body, request.mimetype_params.get("boundary", "")))
    except (ValueError, LookupError):
        raise Refusal("the multipart body is malformed or cut short") from None
    vessels = [part for part in parts if part.field == VESSEL_PART]
    if len(vessels) != 1:
        raise InputError.at("", f"expected one part named `{VESSEL_PART}`, not {len(vessels)}")
    return Upload(vessels[0].data, tuple(part for part in parts if part.field != VESSEL_PART))


def _parts(body: bytes, boundary: str) -> Iterator[Part]:
    """Flask's own parser would decode a part that has no file name, and spool files to disk."""
    if not boundary:
        raise ValueError("no boundary")
    decoder = MultipartDecoder(boundary.encode("ascii"))
    decoder.receive_data(body)
    decoder.receive_data(None)
    field, filename, chunks, count = "", None, list[bytes](), 0
    while not isinstance(event := decoder.next_event(), Epilogue):
        if isinstance(event, Field | File):
            if (count := count + 1) > MAX_PARTS:
                raise TooLargeError(f"a request may have at most {MAX_PARTS} parts")
            field, filename, chunks = event.name or "", getattr(event, "filename", None), []
        elif isinstance(event, Data):
            chunks.append(event.data)
            if not event.more_data:
                yield Part(field, filename, b"".join(chunks))
