"""Files to read: those in saved/ come from LibreOffice 7.4, and the others are made here."""

import zipfile
from io import BytesIO
from pathlib import Path

import openpyxl
import pytest

from grading.files import open_book
from translations import UserError

SHEET = "xl/worksheets/sheet1.xml"


def saved(name):
    return (Path(__file__).parent / "saved" / name).read_bytes()


def written(cells, **options):
    book = openpyxl.Workbook(**options)
    for address, value in cells.items():
        book.active[address] = value
    book.save(stream := BytesIO())
    return stream.getvalue()


def parts(data):
    with zipfile.ZipFile(BytesIO(data)) as package:
        return {name: package.read(name) for name in package.namelist()}


def zipped(members):
    with zipfile.ZipFile(stream := BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as package:
        for name, content in members.items():
            package.writestr(name, content)
    return stream.getvalue()


def edited(data, part, old, new):
    members = parts(data)
    assert old.encode() in members[part]
    return zipped(members | {part: members[part].replace(old.encode(), new.encode(), 1)})


def with_rows(xml):
    return edited(written({}), SHEET, "<sheetData>", f"<sheetData>{xml}")


def texts(data):
    return {place: raw.text for place, raw in open_book(data).pages[0].cells.items()}


def refusal(data):
    with pytest.raises(UserError) as raised:
        open_book(data)
    return str(raised.value.text)
