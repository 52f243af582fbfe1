"""A clean vessel, and ways to save it and its tables."""

import io
import json
import zipfile

import openpyxl
import pytest

from compliance import InputError
from compliance.examples import example_text
from compliance.vessel.reading import read_bytes, read_document

GZ = "/conditions/loaded_arrival/gz"


def cruiser(**changes):
    """The bundled motor cruiser. A change is named by its path, as in `hull__length=9`."""
    vessel = json.loads(example_text("motor-cruiser"))
    for path, value in changes.items():
        *parents, last = path.split("__")
        holder = vessel
        for parent in parents:
            holder = holder[parent]
        holder[last] = value
    return vessel


CLEAN = read_document(cruiser())
POINTS = cruiser()["conditions"]["loaded_arrival"]["gz"]


def workbook(formats=None, **sheets):
    """Sheets of rows as xlsx bytes. `formats` are number formats of the first sheet, by cell."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cell, number_format in (formats or {}).items():
        book.worksheets[0][cell].number_format = number_format
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def rezipped(data, change):
    """The archive with `change(name, content)` in place of each part."""
    saved = io.BytesIO()
    source = zipfile.ZipFile(io.BytesIO(data))
    with source, zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, change(name, source.read(name)))
    return saved.getvalue()


def with_table(path, content, **options):
    """The cruiser, read with the field at `path` given as a file that holds `content`."""
    data = content.encode() if isinstance(content, str) else content
    return read_document(cruiser(**{path: {"file": "table", **options}}), lambda _name: data)


def faults_of(read, *arguments, **options):
    """The messages by pointer."""
    with pytest.raises(InputError) as raised:
        read(*arguments, **options)
    faults = {}
    for fault in raised.value.faults:
        faults[fault.pointer] = f"{faults.get(fault.pointer, '')}\n{fault.message}".strip()
    return faults


def read_text(text):
    return read_bytes(text.encode())
