"""Keeps bundled packs, with the rules compiled so far, which spares a command half its start-up.

It is used only if KEELCHECK_CACHE names a folder, as `keelcheck check` sees to. A copy counts only
while no rule and no module that shapes one has been touched, and any trouble means loading afresh.
"""

import contextlib
import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

import compliance.rules
from compliance.language.pack import Pack

_RULES = Path(compliance.rules.__file__).parent
_SOURCE = Path(__file__).parents[2]
_IN_USE: dict[Path, Pack] = {}


def cached(name: str, load: Callable[[], Pack]) -> Pack:
    folder = os.environ.get("KEELCHECK_CACHE", "")
    if not Path(folder).is_absolute():
        return load()
    installation = hashlib.sha256(bytes(_SOURCE)).hexdigest()[:12]
    path = Path(folder, f"{name}-{installation}.pickle")
    _state_of_installation()  # before loading, so that a file changed meanwhile spoils the copy
    pack = _IN_USE[path] = _opened(path) or load()
    return pack


def keep_packs() -> None:
    """Writes each pack of which more has been compiled than its copy holds."""
    for path, pack in _IN_USE.items():
        if pack.program.has_grown:
            pack.program.has_grown = False
            with contextlib.suppress(OSError, RecursionError, pickle.PicklingError):
                _keep(pack, path)


def _opened(path: Path) -> Pack | None:
    with contextlib.suppress(Exception), path.open("rb") as file:
        seal, kept = file.read(32), file.read()
        if _is_private(os.fstat(file.fileno())) and seal == _seal(kept):
            pack: Pack = pickle.loads(kept)
            return pack
    return None


def _is_private(status: os.stat_result) -> bool:
    """A pickle can run code, so one that another user could have written is never opened."""
    return not hasattr(os, "getuid") or (
        status.st_uid == os.getuid() and not status.st_mode & 0o022
    )


def _keep(pack: Pack, path: Path) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}")
    try:
        draft.touch(mode=0o600, exist_ok=False)
        kept = pickle.dumps(pack, pickle.HIGHEST_PROTOCOL)
        draft.write_bytes(_seal(kept) + kept)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _seal(kept: bytes) -> bytes:
    digest = hashlib.sha256(_state_of_installation())
    digest.update(kept)
    return digest.digest()


@cache
def _state_of_installation() -> bytes:
    return repr([sys.version, *sorted([*_stamps(_RULES), *_stamps(_SOURCE)])]).encode()


def _stamps(folder: str | Path) -> Iterator[tuple[str, int, int, int]]:
    for entry in os.scandir(folder):
        if entry.is_dir():
            if entry.name not in ("__pycache__", "tests", "api", "reports", "rules", "cli"):
                yield from _stamps(entry.path)
        else:
            status = entry.stat()
            yield entry.path, status.st_size, status.st_mtime_ns, status.st_ctime_ns
