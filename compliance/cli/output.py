"""Where a command's output goes: files that are whole or absent, and the terminal."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from compliance.errors import KeelcheckError
from compliance.reports.wording.printable import printable


@contextmanager
def whole_file(path: Path) -> Iterator[IO[bytes]]:
    """Writes beside `path` and then renames, so a failure leaves what was there before."""
    try:
        is_special = path.exists() and not path.is_file()  # such as a pipe, which must stay one
        target = path if is_special else path.resolve()
        draft = target if is_special else target.with_name(f".keelcheck-{os.urandom(6).hex()}")
        file = draft.open("wb")
    except OSError as error:
        raise _unwritable(path, error) from None
    try:
        with file:
            yield file
        if not is_special:
            draft.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise _unwritable(path, error) from None
    finally:
        if not is_special:
            with suppress(OSError):
                draft.unlink()


def _unwritable(path: Path, error: OSError) -> KeelcheckError:
    cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
    return KeelcheckError(f"{path} cannot be written: {cause}")


def wants_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.getenv("TERM") != "dumb"


def complaint(label: str, message: object) -> str:
    """Lines for standard error, each naming the file that it is about."""
    lines = str(message).split("\n")
    return "".join(printable(f"keelcheck: {label}: {line}") + "\n" for line in lines)
