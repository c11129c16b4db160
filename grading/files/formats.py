"""Tells a file's format by its content, and hands it to that format's reader."""

import re

from grading.files import limits
from grading.files.book import Book, Page
from translations import UserError, _

_PDF = _("This is a PDF, not a spreadsheet. Send the workbook itself (.xlsx, .xls or .ods).")
_PICTURE = _("This is a photo or a scan, not a spreadsheet. Type the values into the workbook and send that.")
_ARCHIVE = _("This is an archive, not a spreadsheet. Unpack it and send the workbook itself.")
_MARKUP = _("This is a web page or an XML file. Open it in your spreadsheet program and save it as .xlsx.")
_LOCK = _("This is the temporary file (~$…) that Excel keeps beside an open workbook. Send the workbook itself.")

_SIGNATURES = (
    (rb"\s*%PDF-", _PDF),
    (rb"\xff\xd8\xff|\x89PNG|GIF8[79]a|II\*\x00|MM\x00\*|BM....\x00{4}", _PICTURE),
    (rb"RIFF....WEBP|....ftyp(hei|mif|avif)|AT&TFORM", _PICTURE),
    (rb"Rar!\x1a|7z\xbc\xaf|\x1f\x8b|\xfd7zXZ", _ARCHIVE),
    (rb"\{\\rtf", limits.DOCUMENT),
    (rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table|meta|head|body)", _MARKUP),
)  # fmt: skip
_LOCK_FILE_SIZE = 165


def open_book(data: bytes) -> Book:
    """Raises `UserError`, and nothing else, for a file that cannot be read."""
    # What the file is matters more than its size: a photo made smaller is still a photo.
    for signature, refusal in _SIGNATURES:
        if re.match(signature, data[:512], re.DOTALL):
            raise UserError(refusal)
    if len(data) > limits.MAX_BYTES:
        raise UserError(limits.TOO_LARGE)
    book = _read(data)
    if not any(page.cells for page in book.pages):
        raise UserError(limits.EMPTY)
    if any(map(_runs_past_the_window, book.pages)):
        raise UserError(limits.PAST_THE_WINDOW)
    return book


def open_text(text: str) -> Book:
    """A table pasted as text, under the same limits as a file."""
    return open_book(text.encode("utf-8-sig", errors="replace"))


def _read(data: bytes) -> Book:
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _read_zipped(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        from grading.files.contained import run

        return run("grading.files.xls", "read", data)
    if len(data) == _LOCK_FILE_SIZE and data.endswith(b" \x00" * 8):
        raise UserError(_LOCK)
    from grading.files import delimited

    return delimited.read(data)


def _read_zipped(data: bytes) -> Book:
    from grading.files import ods, xlsx
    from grading.files.package import opened

    with opened(data) as package:
        if "content.xml" in package:
            return ods.read(package)
        if "_rels/.rels" in package:
            return xlsx.read(package)
        raise UserError(limits.OTHER_FORMAT if "Index/Document.iwa" in package else _ARCHIVE)


def _runs_past_the_window(page: Page) -> bool:
    """A stray value far away is ignored, but a table must not be cut off silently."""
    cells, bottom, right = page.cells, limits.MAX_ROWS, limits.MAX_COLUMNS
    return any(
        (row == bottom and (row - 1, column) in cells) or (column == right and (row, column - 1) in cells)
        for row, column in cells
    )
