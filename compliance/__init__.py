"""Keelcheck: checks boats against stability and scantling rules."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from compliance.errors import InputError, KeelcheckError, PackError

if TYPE_CHECKING:
    from compliance.engine.result import Result

__all__ = ["InputError", "KeelcheckError", "PackError", "check"]
__version__ = "0.1.0"


def check(
    vessel: Mapping[str, Any] | str | os.PathLike[str],
    *,
    category: str | None = None,
    rules_dir: str | os.PathLike[str] | None = None,
    advice: bool = False,
    detail: str = "full",
) -> "Result":
    """Assesses a vessel, given as a mapping or as the path of its file.

    Returns the result as plain JSON data. Raises InputError if the vessel is unusable, and
    PackError if a pack in `rules_dir` is. With `detail="summary"`, it holds only the checks that
    fail or are missing, without their working.
    """
    # Imported here so that `keelcheck --help` does not wait for pydantic.
    from compliance.engine.assess import assess
    from compliance.engine.library import open_library
    from compliance.engine.request.pack_faults import with_pack_faults
    from compliance.vessel.reading import read_document, read_file

    library = open_library(None if rules_dir is None else Path(rules_dir))
    with with_pack_faults(library):
        if isinstance(vessel, str | os.PathLike):
            loaded = read_file(Path(vessel))
        else:
            loaded = read_document(vessel)
    return assess(loaded, library, category=category, advice=advice, detail=detail)
