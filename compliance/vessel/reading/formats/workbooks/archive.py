"""The XML parts of a zipped workbook, within the limits."""

import io
import re
import zipfile
import zlib

from compliance.vessel.reading.limits import (
    MAX_CELLS,
    MAX_UNZIPPED_BYTES,
    Unreadable,
    too_large,
    too_many,
)

_MAX_PARTS = 2000
_MAX_TAGS = 3 * MAX_CELLS
_MAX_TAGS_IN_OTHER_PARTS = 60_000  # styles and the like, which openpyxl holds whole
_CELL_TAG = re.compile(rb"<(?:\w{1,20}:)?(?:c|si)[\s/>]")


def unpack(data: bytes) -> dict[str, bytes]:
    if data.count(b"PK\x01\x02") > _MAX_PARTS:
        raise too_many("parts in the workbook", _MAX_PARTS)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = archive.infolist()
            if sum(entry.file_size for entry in entries) > MAX_UNZIPPED_BYTES:
                raise too_large("the unpacked workbook", MAX_UNZIPPED_BYTES)
            parts = {}
            for entry in entries:
                if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise zipfile.BadZipFile
                if entry.filename.endswith((".xml", ".rels")):
                    with archive.open(entry) as part:  # bounded, as the stated size may be a lie
                        parts[entry.filename] = part.read(entry.file_size)
    except Unreadable:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError):
        raise Unreadable("the workbook is damaged or cut short") from None
    _check_size(parts)
    return parts


def _check_size(parts: dict[str, bytes]) -> None:
    grids = [part for name, part in parts.items() if re.search("sheets/|sharedS|^content", name)]
    tags = sum(part.count(b"<") for part in parts.values())
    other_tags = tags - sum(part.count(b"<") for part in grids)
    attributes = sum(part.count(b"=") for part in parts.values())
    if tags > _MAX_TAGS or other_tags > _MAX_TAGS_IN_OTHER_PARTS or attributes > _MAX_TAGS:
        raise Unreadable("the workbook holds too much: copy the table into a new one")
    if sum(len(_CELL_TAG.findall(part)) for part in grids) > MAX_CELLS:
        raise too_many("cells in the workbook", MAX_CELLS)
    if any(b"<!DOCTYPE" in part or b"\0" in part[:100] for part in parts.values()):
        raise Unreadable("the workbook holds XML that no spreadsheet program writes")
