"""The vessels that `check` is given, as files, folders, JSON Lines or standard input."""

import io
import os
import re
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from compliance.errors import InputError
from compliance.vessel.reading import LoadedVessel, file_bytes, files_in, read_bytes
from compliance.vessel.reading.formats.decoding import marked_encoding
from compliance.vessel.reading.limits import MAX_VESSEL_WITH_HULL_BYTES

STANDARD_INPUT = "-"
_LINES_SUFFIXES = (".jsonl", ".ndjson")
_SUFFIXES = (".json", ".yaml", ".yml", ".xlsx", ".ods", ".xls", *_LINES_SUFFIXES)
_LIMIT = MAX_VESSEL_WITH_HULL_BYTES + 1
_OPENS_AN_OBJECT = re.compile(rb"[\0\xef\xbb\xbf\xfe\xff]{0,8}\{")


@dataclass(frozen=True)
class Job:
    """One vessel to check."""

    label: str
    path: Path  # of its file, from whose folder the files that it names are found
    data: bytes | None = None  # unless it is the whole of that file
    trouble: str | None = None  # why there is nothing to read
    is_alone: bool = False  # named as a file of its own, not found in a folder or among lines
    was_found: bool = False  # in a folder, where a workbook may be only a table

    def content(self) -> bytes:
        if self.trouble:
            raise InputError.at("", self.trouble)
        return file_bytes(self.path) if self.data is None else self.data

    def read(self) -> LoadedVessel:
        return read_bytes(self.content(), files_in(self.path.parent))


def jobs_for(names: Iterable[str], passed_over: Iterable[Path] = ()) -> Iterator[Job]:
    """In the order given. `passed_over` are paths in a folder that are known to be no vessel."""
    skipped = {os.path.realpath(path) for path in passed_over}
    for name in names:
        path = Path(name)
        if name == STANDARD_INPUT:
            jobs, nothing = _piped(sys.stdin.buffer), "the input is empty"
        elif os.path.isdir(name):  # noqa: PTH112 - Path.is_dir raises for a name that is too long
            jobs, nothing = _in_folder(path, skipped), "the folder holds none"
        elif path.suffix.lower() in _LINES_SUFFIXES:
            jobs, nothing = _in_lines_file(name, path), "the file is empty"
        else:
            jobs, nothing = iter([Job(name, path, is_alone=True)]), ""
        yield next(jobs, Job(name, path, trouble=f"there is no vessel: {nothing}"))
        yield from jobs


def _in_folder(folder: Path, skipped: set[str]) -> Iterator[Job]:
    try:
        names = sorted(os.listdir(folder))  # noqa: PTH208 - names alone take less memory
    except OSError as error:
        yield Job(str(folder), folder, trouble=f"the folder cannot be opened: {error.strerror}")
        return
    for name in names:
        path = folder / name
        # Excel keeps a lock file, ~$name, beside an open workbook.
        if name.startswith((".", "~$")) or (skipped and os.path.realpath(path) in skipped):
            continue
        if path.is_dir():
            yield from () if path.is_symlink() else _in_folder(path, skipped)
        elif path.suffix.lower() in _LINES_SUFFIXES and path.is_file():
            yield from _in_lines_file(str(path), path)
        elif path.suffix.lower() in _SUFFIXES:
            trouble = None if path.is_file() else "this is not an ordinary file"
            yield Job(str(path), path, trouble=trouble, was_found=True)


def _in_lines_file(label: str, path: Path) -> Iterator[Job]:
    try:
        with path.open("rb") as file:
            yield from _lines(label, path, b"", file)
    except OSError as error:
        yield Job(label, path, trouble=f"the file cannot be opened: {error.strerror}")


def _piped(stream: IO[bytes]) -> Iterator[Job]:
    """One vessel, or JSON Lines: in no other form do the first two lines each open an object."""
    start = second = stream.readline(_LIMIT)
    if _OPENS_AN_OBJECT.match(start):
        for _ in range(100):
            second = stream.readline(_LIMIT - len(start))
            start += second
            if not second or second.strip(b"\0\r\n\t "):
                break
        is_whole_line = start[: len(start) - len(second)].rstrip(b"\0\r\n\t ").endswith(b"}")
        if _OPENS_AN_OBJECT.match(second) or (is_whole_line and second.strip(b"\0\r\n\t ")):
            yield from _lines(STANDARD_INPUT, Path(STANDARD_INPUT), start, stream)
            return
    data = start + stream.read(_LIMIT - len(start))
    yield Job(STANDARD_INPUT, Path(STANDARD_INPUT), data, is_alone=True)


class _Resumed(io.RawIOBase):
    """A stream, with what was already read from it put back in front."""

    def __init__(self, start: bytes, rest: Any) -> None:
        self._start, self._rest = io.BytesIO(start), rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        return self._start.readinto(buffer) or int(self._rest.readinto1(buffer))


def _lines(label: str, path: Path, start: bytes, stream: IO[bytes]) -> Iterator[Job]:
    start = start or stream.read(200)
    marked = marked_encoding(start)
    # Latin-1 carries bytes through unchanged, so each line is decoded as any vessel is.
    encoding = "latin-1" if marked in (None, "UTF-8") else marked
    text = io.TextIOWrapper(io.BufferedReader(_Resumed(start, stream)), encoding, "replace")
    number = 0
    while line := text.readline(_LIMIT):
        number += 1
        if len(line) == _LIMIT:
            del line
            yield Job(
                f"{label}:{number}", path, trouble="the line is far too long; the rest is unread"
            )
            return
        data = line.encode("latin-1" if encoding == "latin-1" else "utf-8")
        if data.removeprefix(b"\xef\xbb\xbf").strip(b" \t\n\x1a"):
            yield Job(f"{label}:{number}", path, data.rstrip(b"\n"))
