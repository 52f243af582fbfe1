"""Opening files on disk: a vessel's own, and those that it names."""

import re
import stat
from collections.abc import Callable
from pathlib import Path

from compliance.vessel.reading.limits import MAX_HULL_BYTES, Unreadable, too_large

# Gives the bytes of a file that the vessel names. Raises FileNotFoundError if there is none.
FileSource = Callable[[str], bytes]

_NOT_RELATIVE = re.compile(r"~?/|[A-Za-z][A-Za-z0-9+.-]*:")


def read_limited(path: Path, limit: int) -> bytes:
    with path.open("rb") as file:
        # A pipe has no size, so the read is bounded as well.
        if path.stat().st_size > limit or len(data := file.read(limit + 1)) > limit:
            raise too_large("the file", limit)
    return data


def files_in(folder: Path) -> FileSource:
    """Supplies files by their paths relative to `folder`."""

    def read(name: str) -> bytes:
        relative = name.replace("\\", "/")
        if _NOT_RELATIVE.match(relative):
            raise Unreadable("name a file by its path from the vessel's own folder")
        path = folder
        for part in relative.split("/"):
            path = _in_any_case(path, part)
        if not stat.S_ISREG(path.stat().st_mode):
            raise Unreadable("this is not an ordinary file")
        return read_limited(path, MAX_HULL_BYTES)

    return read


def _in_any_case(folder: Path, name: str) -> Path:
    """A vessel written on Windows may say gz.csv for GZ.CSV."""
    if (folder / name).exists():
        return folder / name
    alike = [each for each in folder.iterdir() if each.name.casefold() == name.casefold()]
    return alike[0] if len(alike) == 1 else folder / name
