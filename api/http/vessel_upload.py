"""A vessel as it arrives: alone in the body, or as multipart with the files that it names."""

import hashlib
import io
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import IO, NamedTuple

from flask import current_app, request
from werkzeug.sansio.multipart import Data, Epilogue, Field, File, MultipartDecoder, NeedData

from compliance.api.http.request_reading import read_body
from compliance.api.http.spooling import CHUNK, arrived_body
from compliance.api.refusals import Refusal, TooLargeError, invalid_field
from compliance.errors import InputError
from compliance.vessel.reading.limits import Unreadable

MAX_PARTS = 200
VESSEL_PART = "vessel"
_LONGEST_HEADERS = 16 * CHUNK


class Part(NamedTuple):
    field: str
    filename: str | None
    data: bytes

    @property
    def name(self) -> str:
        return (self.filename or self.field)[-400:]

    @property
    def is_blank(self) -> bool:
        """As a form sends a field that was left empty."""
        return not (self.filename or self.data)


@dataclass(frozen=True)
class Upload:
    vessel: bytes
    parts: tuple[Part, ...] = ()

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

    def unused(self) -> list[Part]:
        """The parts that the vessel did not name."""
        used = [self._parts[index] for index in self._named_as]
        return [part for part in self._parts if part not in used and not part.is_blank]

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
    parts = read_parts()
    vessels = [part for part in parts if part.field == VESSEL_PART]
    if len(vessels) != 1:
        raise InputError.at("", f"expected one part named `{VESSEL_PART}`, not {len(vessels)}")
    return Upload(vessels[0].data, tuple(part for part in parts if part.field != VESSEL_PART))


def read_attachments() -> list[tuple[str, bytes]]:
    return attachments_in(read_parts() if request.mimetype == "multipart/form-data" else [])


def attachments_in(parts: list[Part]) -> list[tuple[str, bytes]]:
    if files := [(part.name, part.data) for part in parts if not part.is_blank]:
        return files
    raise invalid_field("", "expected one or more files, as multipart/form-data")


def read_parts() -> list[Part]:
    with arrived_body(current_app.config["MAX_UPLOAD"]) as body:
        try:
            return list(_parts(body, request.mimetype_params.get("boundary", "")))
        except (ValueError, LookupError):
            raise Refusal("the multipart body is malformed or cut short") from None


def _parts(body: IO[bytes], boundary: str) -> Iterator[Part]:
    """Flask's own parser would decode a part that has no file name."""
    if not boundary:
        raise ValueError("no boundary")
    decoder = MultipartDecoder(boundary.encode("ascii"), _LONGEST_HEADERS)
    field, filename, content, count = "", None, io.BytesIO(), 0
    while not isinstance(event := decoder.next_event(), Epilogue):
        if isinstance(event, NeedData):
            decoder.receive_data(body.read(CHUNK) or None)
        elif isinstance(event, Field | File):
            if (count := count + 1) > MAX_PARTS:
                raise TooLargeError(f"a request may have at most {MAX_PARTS} parts")
            field, filename = event.name or "", getattr(event, "filename", None)
            content = io.BytesIO()
        elif isinstance(event, Data):
            content.write(event.data)
            if not event.more_data:
                yield Part(field, filename, content.getvalue())
