"""Vessels and tables past the limits: name -> (how to make it, words of its refusal)."""

import struct

from saved_files import rezipped, workbook

_BOOK = workbook(Vessel=[["heel", "gz"], [0, 0], [10, 0.1]])


def _alias_bomb(first, level):
    lines = [f"a0: &a0 {first}"]
    lines += [f"a{n}: &a{n} " + level % ",".join([f"*a{n - 1}"] * 9) for n in range(1, 12)]
    return "\n".join(lines).encode()


def _with_sheet(old, new):
    return rezipped(_BOOK, lambda name, xml: xml.replace(old, new) if "sheets/" in name else xml)


def _zip_bomb():
    return _with_sheet(b"<sheetData>", b" " * 40_000_000 + b"<sheetData>")


def _zip_bomb_that_lies():
    data = _zip_bomb()
    entry = data.rindex(b"xl/worksheets/sheet1.xml") - 46
    return data[: entry + 24] + struct.pack("<I", 1000) + data[entry + 28 :]


WORKBOOKS = {
    "zip bomb": (_zip_bomb, "unpacked workbook is over the limit"),
    "zip bomb that lies": (_zip_bomb_that_lies, "damaged"),
    "many cells": (
        lambda: _with_sheet(b"</sheetData>", b"<row>" + b"<c/>" * 900_000 + b"</row></sheetData>"),
        "cells in the workbook",
    ),
    "far row": (lambda: _with_sheet(b'<row r="3"', b'<row r="999999999"'), "spread too widely"),
    "entities": (
        lambda: _with_sheet(b"<worksheet", b'<!DOCTYPE a [<!ENTITY a "b">]><worksheet'),
        "no spreadsheet program writes",
    ),
}
VESSELS = WORKBOOKS | {
    "large": (lambda: b'{"name": "' + b"a" * 40_000_000 + b'"}', "over the limit of 16 MB"),
    "deep JSON": (lambda: b'{"a":' * 100_000, "nested more than"),
    "deep in assess": (lambda: b'{"assess":' + b'{"a":' * 50 + b"1" + b"}" * 51, "nested more"),
    "deep YAML": (lambda: b"a: " + b"[" * 100_000, "nest"),
    "deep block YAML": (lambda: b"- " * 100_000, "nested more than"),
    "wide JSON": (lambda: b'{"a":[' + b"[]," * 5_000_000 + b"0]}", "values in the file"),
    "wide YAML": (lambda: b"a:\n" + b"- 1\n" * 3_000_000, "values in the file"),
    "long YAML list": (lambda: b"a: [" + b"1," * 400_000 + b"]", "entries in one list"),
    "alias bomb": (lambda: _alias_bomb("[x, x]", "[%s]"), "aliases expand"),
    "merge bomb": (lambda: _alias_bomb("{x: 1}", "{<<: [%s]}"), "aliases expand"),
    "text bomb": (lambda: _alias_bomb("x" * 1_000_000, "[%s]"), "aliases expand"),
    "long number": (lambda: b'{"crew_limit": ' + b"9" * 1_000_000 + b"}", "digits"),
    "unknown fields": (
        lambda: b"{" + b",".join(b'"k%d":1' % n for n in range(200_000)) + b"}",
        "reading stopped",
    ),
    "long curve": (
        lambda: b'{"conditions":{"a":{"gz":[' + b"[1,1]," * 150_000 + b"[1,1]]}}}",
        "at most 2,000 entries",
    ),
}
TABLES = WORKBOOKS | {
    "large": (lambda: b"1,2\n" * 3_000_000, "over the limit of 8 MB"),
    "many lines": (lambda: b"1,2\n" * 1_000_000, "lines"),
    "many cells": (lambda: (b"1," * 1000 + b"\n") * 3000, "cells"),
    "long curve": (lambda: b"heel,gz\n" + b"10,1\n" * 20_000, "2,000 points"),
    "one long line": (lambda: b"1 " * 3_000_000, "cells"),
    "one long cell": (lambda: b'a,b\n1,"' + b"a" * 5_000_000, "too long"),
}
