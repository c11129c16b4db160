import struct
import zipfile
import zlib
from io import BytesIO

import pytest

from grading.files.archives import unpacked
from grading.files.limits import MAX_BYTES, TOO_LARGE
from tests.books import book_of


def zipped(files, code_page=None, method=zipfile.ZIP_DEFLATED, extra=b""):
    """With a `code_page`, names are written as old archivers do: in it, and with no flag."""

    class Entry(zipfile.ZipInfo):
        def _encodeFilenameFlags(self):
            return self.filename.encode(code_page), self.flag_bits

    file = BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in files.items():
            entry = (Entry if code_page else zipfile.ZipInfo)(name)
            entry.extra = extra
            archive.writestr(entry, data, method)
    return file.getvalue()


@pytest.mark.parametrize("code_page", [None, "cp866", "cp1251", "utf-8"])
@pytest.mark.parametrize("name", ["ПГС-1/Иванов Пётр.xlsx", "ЛИ.xls", "Юрчук_лаб1.ods"])
def test_cyrillic_names_are_read_in_any_code_page(code_page, name):
    assert list(unpacked("all.zip", zipped({name: b"1"}, code_page))) == [(name, b"1", None)]


def test_the_true_name_is_taken_from_the_unicode_field():
    true = "Ґалаґан Ілля.xlsx".encode()
    extra = struct.pack("<HHBI", 0x7075, len(true) + 5, 1, zlib.crc32(b"_.xlsx")) + true
    assert [member.name for member in unpacked("a.zip", zipped({"_.xlsx": b"1"}, extra=extra))] == [true.decode()]


def test_folders_and_what_systems_leave_in_them_are_passed_over():
    names = ["g/", "__MACOSX/g/._a.xlsx", "g/.DS_Store", "g/Thumbs.db", "g/~$a.xlsx", "g\\a.xlsx", "./b.xlsx"]
    found = unpacked("all.zip", zipped(dict.fromkeys(names, b"")))
    assert [member.name for member in found] == ["g/a.xlsx", "./b.xlsx"]


def test_a_workbook_or_a_broken_zip_is_left_whole():
    for data in (book_of([["1"]]), zipped({"a.csv": b"1"})[:30]):
        assert list(unpacked("a", data)) == [("a", data, None)]


def test_a_member_that_cannot_be_unpacked_within_bounds_is_refused_alone():
    large, small = unpacked("a.zip", zipped({"large": b"0" * (MAX_BYTES + 1), "small": b"1"}))
    assert (large.refusal, small.data) == (TOO_LARGE, b"1")
    (other_method,) = unpacked("a.zip", zipped({"a": b"1"}, method=zipfile.ZIP_BZIP2))
    (damaged,) = unpacked("a.zip", zipped({"a": b"12345"}, method=zipfile.ZIP_STORED).replace(b"12345", b"54321"))
    assert "could not be unpacked" in str(other_method.refusal) == str(damaged.refusal)
