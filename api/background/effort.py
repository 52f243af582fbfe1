"""What is sure to be quick, and so may be done in the worker, where it cannot be stopped."""

import re
from collections.abc import Iterator
from typing import Any

from compliance.api.http.vessel_upload import Upload
from compliance.vessel.reading import LoadedVessel

_MOST_BYTES = 32_000
_MOST_VALUES = 2000
_MOST_RECORDS = 130  # conditions, openings, members and the like, counted once for each pack
_MOST_CONDITIONS = 10  # since other records are judged again in each


class NotQuickError(Exception):
    """A job was tried in the worker itself, but should go to a helper."""


def is_quick_to_read(upload: Upload) -> bool:
    """A workbook is a zip and YAML has aliases, so either may unpack to far more than its size."""
    text = upload.vessel
    if upload.parts or len(text) > _MOST_BYTES or text[:2] == b"PK":
        return False
    return not (re.search(rb"&\S", text) and re.search(rb"\*\S", text))


def require_quick(loaded: LoadedVessel) -> None:
    vessel, values = loaded.vessel, list(_values(loaded.document))
    records = sum(isinstance(value, dict) for value in values)
    if (
        (vessel.hull and vessel.hull.geometry)
        or len(values) > _MOST_VALUES
        or records * len(vessel.assess) > _MOST_RECORDS
        or len(vessel.conditions or ()) > _MOST_CONDITIONS
    ):
        raise NotQuickError


def _values(whole: Any) -> Iterator[Any]:
    pending = [whole]
    while pending:
        yield (value := pending.pop())
        if isinstance(value, dict):
            pending += value.values()
        elif isinstance(value, list):
            pending += value
