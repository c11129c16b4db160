"""The files in a zip that a teacher made of a folder, within fixed bounds."""

import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from typing import NamedTuple

from grading.files import limits
from translations import Text, UserError, _

MOST_FILES = 200
MOST_BYTES = 100 * limits.MEGABYTE

TOO_MANY = _("There are more than {count} files. Upload them in parts.", count=MOST_FILES)
TOO_MUCH = _("The files come to more than {size} MB. Upload them in parts.", size=MOST_BYTES // limits.MEGABYTE)
_LOCKED = _("The archive is protected by a password. Unpack it and upload the files themselves.")
_BROKEN = _("This could not be unpacked. Unpack the archive yourself and upload the files.")

_MOST_ENTRIES = 100 * MOST_FILES  # the parts of workbooks stored without compression count too
_LITTER = re.compile(r"(^|/)(__MACOSX/|\.[^./]|~\$|thumbs\.db$|desktop\.ini$)", re.IGNORECASE)
_IS_UTF8, _IS_ENCRYPTED, _UNICODE_PATH = 0x800, 0x1, 0x7075
_LETTERS = re.compile("[А-яЁёІіЇїЄєҐґ]")
_MALFORMED = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError, struct.error)


class Member(NamedTuple):
    name: str
    data: bytes
    refusal: Text | None = None


def unpacked(name: str, data: bytes) -> Iterator[Member]:
    """The files of a zip, or the file itself if it is anything else. An xlsx or ods is not taken apart."""
    archive = _archive(data)
    if archive is None:
        if not _LITTER.search(name):
            yield Member(name, data) if len(data) <= limits.MAX_BYTES else Member(name, b"", limits.TOO_LARGE)
        return
    for entry in archive.infolist():
        path = _path(entry).replace("\\", "/")
        if not path.endswith("/") and not _LITTER.search(path):
            yield _member(archive, entry, path)


def _archive(data: bytes) -> zipfile.ZipFile | None:
    if not data.startswith(b"PK"):
        return None
    if data.count(b"PK\x01\x02") > _MOST_ENTRIES:  # before zipfile makes an object of each
        raise UserError(TOO_MANY)
    try:
        archive = zipfile.ZipFile(BytesIO(data))
    except _MALFORMED:
        return None
    return archive if {"[Content_Types].xml", "content.xml"}.isdisjoint(archive.namelist()) else None


def _member(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, path: str) -> Member:
    if entry.flag_bits & _IS_ENCRYPTED:
        return Member(path, b"", _LOCKED)
    if entry.file_size > limits.MAX_BYTES:
        return Member(path, b"", limits.TOO_LARGE)
    # zipfile cannot unpack the other methods a little at a time, so a false size would be a bomb.
    if entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        with suppress(*_MALFORMED), archive.open(entry) as stream:
            return Member(path, stream.read(limits.MAX_BYTES + 1))
    return Member(path, b"", _BROKEN)


def _path(entry: zipfile.ZipInfo) -> str:
    """Windows writes names in the DOS code page, some archivers in its own, and macOS in UTF-8 without saying so."""
    if entry.flag_bits & _IS_UTF8:
        return entry.filename
    extra = entry.extra
    while len(extra) >= 4:  # WinRAR adds the true name, with the Ukrainian letters that DOS lacks
        kind, size = struct.unpack("<HH", extra[:4])
        if kind == _UNICODE_PATH and size > 5:
            return extra[9 : 4 + size].decode(errors="replace")
        extra = extra[4 + size :]
    raw = entry.filename.encode("cp437", errors="replace")
    with suppress(UnicodeDecodeError):
        return raw.decode()
    readings = (raw.decode(code_page, errors="replace") for code_page in ("cp866", "cp1251"))
    return max(readings, key=lambda text: len(_LETTERS.findall(text)))
