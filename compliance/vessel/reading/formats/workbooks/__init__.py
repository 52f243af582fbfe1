"""A workbook to sheets, whichever spreadsheet program saved it."""

from compliance.vessel.reading.formats.decoding import ZIP_SIGNATURE
from compliance.vessel.reading.formats.workbooks.archive import unpack
from compliance.vessel.reading.formats.workbooks.ods import read_ods
from compliance.vessel.reading.formats.workbooks.xls import read_xls
from compliance.vessel.reading.formats.workbooks.xlsx import read_xlsx
from compliance.vessel.reading.limits import MAX_TABLE_BYTES, too_large
from compliance.vessel.reading.tables.sheet import Sheet


def read_workbook(data: bytes) -> list[Sheet]:
    """A hidden sheet comes without its rows; hidden rows and columns are read."""
    if len(data) > MAX_TABLE_BYTES:
        raise too_large("the workbook", MAX_TABLE_BYTES)
    if not data.startswith(ZIP_SIGNATURE):
        return read_xls(data)
    parts = unpack(data)
    return read_ods(parts["content.xml"]) if "content.xml" in parts else read_xlsx(parts)
