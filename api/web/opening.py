"""Opens an uploaded vessel, with the files that it names, for editing."""

from typing import Any

from compliance.api.http.vessel_upload import Upload, UploadedFiles
from compliance.engine.library import PackLibrary
from compliance.errors import InputError
from compliance.reports.wording import listed
from compliance.vessel.reading import parse_bytes

_MOST_NAMED = 8


def open_vessel(_library: PackLibrary, upload: Upload) -> dict[str, Any]:
    """The vessel is not validated, so that its faults can be put right in the form."""
    files, lacking = UploadedFiles(upload), dict[str, None]()

    def supply(name: str) -> bytes:
        try:
            return files(name)
        except FileNotFoundError:
            lacking[name] = None
            raise

    try:
        vessel = parse_bytes(upload.vessel, supply)
    except InputError:
        if not lacking:
            raise
    if lacking:
        names = listed(list(lacking), _MOST_NAMED)
        return {"lacking": True, "message": f"The vessel names files that were not chosen: {names}"}
    used = f", with {listed(list(files.used), _MOST_NAMED)}" if files.used else ""
    unused = [part.filename or "" for part in upload.parts if part.data not in files.used.values()]
    spare = f" It does not name {listed(unused, _MOST_NAMED)}." if unused else ""
    return {"vessel": vessel, "message": f"Vessel opened{used}.{spare}"}
