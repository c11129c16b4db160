"""Excel 97-2003. A damaged file can send xlrd or olefile round in circles, so this runs contained."""

from io import BytesIO, StringIO
from itertools import pairwise

import olefile
import xlrd

from grading.files import limits, raised
from grading.files.book import Book, Cells, Holds, Page, Raw
from grading.files.display import EPOCH, EPOCH_1904, Display, as_number, display_for
from translations import UserError, _

_SUMMARY = "\x05DocumentSummaryInformation"
_SUPERSCRIPT = 1
# Excel encrypts a workbook whose structure is protected, and then opens it without asking for anything.
_LOCKED = _(
    "The file has a password, or the workbook's structure is protected. Remove the password, turn off "
    "“Review → Protect Workbook”, and save the file as .xlsx."
)


def read(data: bytes) -> Book:
    try:
        return _read(data)
    except (UserError, MemoryError):
        raise
    except Exception as error:  # both libraries answer damage with whatever exception comes first
        raise UserError(_LOCKED if "encrypted" in str(error) else limits.DAMAGED) from error


def _read(data: bytes) -> Book:
    container = olefile.OleFileIO(BytesIO(data))
    if container.exists("EncryptedPackage"):  # how an xlsx with a password is stored
        raise UserError(_LOCKED)
    if container.exists("WordDocument") or container.exists("PowerPoint Document"):
        raise UserError(limits.DOCUMENT)
    book = _opened(data, None)
    if book.codepage is None:  # Excel 95 files from office databases do not name their code page
        book = _opened(data, "cp1251")
    if book.nsheets > limits.MAX_PAGES:
        raise UserError(limits.TOO_COMPLEX)
    epoch = EPOCH_1904 if book.datemode else EPOCH
    codes = {key: each.format_str for key, each in book.format_map.items()}
    displays = {xf.xf_index: display_for(xf.format_key, codes.get(xf.format_key), epoch) for xf in book.xf_list}
    pages = []
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        pages.append(_page(sheet, displays))
        book.unload_sheet(index)
        if sum(len(page.cells) for page in pages) > limits.MAX_CELLS:
            raise UserError(limits.TOO_COMPLEX)
    return Book("xls", pages, _properties(container))


def _opened(data: bytes, encoding: str | None) -> xlrd.Book:
    # Number formats come only with every formatted blank, and merged columns are 65,536 rows of
    # those. The record is hidden from xlrd, which this process has to itself.
    xlrd.sheet.XL_MULBLANK = xlrd.sheet.XL_BLANK = -1
    options = {"formatting_info": True, "ragged_rows": True, "on_demand": True}
    options["ignore_workbook_corruption"] = True  # some exporters list a sector twice, and Excel does not mind
    return xlrd.open_workbook(file_contents=data, encoding_override=encoding, logfile=StringIO(), **options)


def _page(sheet: xlrd.sheet.Sheet, displays: dict[int, Display]) -> Page:
    page = Page(Raw.of(sheet.name).text, bool(sheet.visibility), _cells(sheet, displays))
    page.hidden_rows.update(row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden and row < limits.MAX_ROWS)
    page.hidden_columns.update(
        column + 1
        for column, info in sheet.colinfo_map.items()
        if (info.hidden or not info.width) and column < limits.MAX_COLUMNS
    )
    for top, bottom, left, right in sheet.merged_cells:
        page.merged.extend(limits.in_window(range(top + 1, bottom + 1), range(left + 1, right + 1)))
    return page


def _cells(sheet: xlrd.sheet.Sheet, displays: dict[int, Display]) -> Cells:
    cells: Cells = {}
    for row in range(min(sheet.nrows, limits.MAX_ROWS)):
        for column, (kind, value) in enumerate(zip(sheet.row_types(row), sheet.row_values(row), strict=True)):
            if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                raw = displays.get(sheet.cell_xf_index(row, column), as_number)(value)
            elif kind == xlrd.XL_CELL_ERROR:
                raw = Raw(xlrd.error_text_from_code.get(value, "#N/A"), Holds.ERROR)
            elif kind == xlrd.XL_CELL_BOOLEAN:
                raw = Raw("TRUE" if value else "FALSE")
            elif changes := sheet.rich_text_runlist_map.get((row, column)):
                raw = Raw.of(raised.joined(_runs(value, changes, sheet.book)))
            else:
                raw = Raw.of(value)
            if raw.text:
                cells[row + 1, column + 1] = raw
    return cells


def _runs(text: str, changes: list[tuple[int, int]], book: xlrd.Book) -> list[raised.Run]:
    """`changes` says where in the text each font begins."""
    fonts = book.font_list
    return [
        (text[start:end], 0 <= font < len(fonts) and fonts[font].escapement == _SUPERSCRIPT)
        for (start, font), (end, _font) in pairwise([(0, -1), *changes, (len(text), -1)])
        if start < end
    ]


def _properties(container: olefile.OleFileIO) -> dict[str, str]:
    try:
        found = container.get_userdefined_properties(_SUMMARY)
    except Exception:  # the cells are still worth reading
        return {}
    return {_words(each["property_name"]): _words(each["value"]) for each in found}


def _words(value: object) -> str:
    return Raw.of(value.decode(errors="replace") if isinstance(value, bytes) else str(value)).text
