"""Writing on a worksheet: the looks of cells, text that stays text, and the printed page."""

import re
import textwrap
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any, Literal

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Border, Color, Font, PatternFill, Side
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from variants.sheet.notation import subscripts

FONT = "Arial"
LINE_HEIGHT = 13.5  # points, for a line of 10-point text
FORM_SIZE = 9  # points, of all that is in a table
TEXT_FORMAT = "@"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Look:
    size: int = 10
    bold: bool = False
    italic: bool = False
    colour: str = "000000"
    fill: str | None = None
    border: Literal["thin", "medium", "mediumDashed", "double"] | None = None
    border_colour: str = "8C96A0"
    across: str = "left"
    down: str = "center"
    wrap: bool = False
    indent: int = 0
    upright: bool = False  # turned to be read from the bottom up


PLAIN = Look()
QUIET = Look(size=9, colour="56606B")
TITLE = Look(size=12, bold=True)
HEADING = Look(size=FORM_SIZE, fill="E8EDF2", border="thin", across="center", down="bottom", wrap=True)
LABEL = Look(size=FORM_SIZE, border="thin", across="center")
GIVEN = Look(size=FORM_SIZE, border="thin", across="right")
ANSWER = Look(size=FORM_SIZE, fill="FFF6D5", border="thin", across="right")
POINTER = Look(size=FORM_SIZE, italic=True, colour="56606B", border="thin", across="center")


def new_book() -> Workbook:
    """Widths are counted in digits of the default font, so it must be one that every computer has."""
    book: Any = Workbook()
    book._fonts = IndexedList([Font(FONT, 10)])
    book._named_styles["Normal"].font = Font(FONT, 10)
    return book


class Pen:
    def __init__(self, page: Worksheet) -> None:
        self.page = page
        self._styles: dict[tuple[Look, str], Any] = {}
        page.sheet_view.showGridLines = False

    def put(self, row: int, column: int, value: str | float | None, look: Look = PLAIN, form: str = "General") -> Any:
        cell: Any = self.page.cell(row, column)
        if isinstance(value, str):
            cell.value = _NOT_IN_XML.sub("", value) or None
            cell.data_type = "s" if cell.value else "n"  # or openpyxl takes `=…` for a formula
        else:
            cell.value = value
        # openpyxl hashes every part of a style on each assignment, which is most of its time.
        if (look, form) not in self._styles:
            _dress(cell, look, form)
            self._styles[look, form] = cell._style
        cell._style = copy(self._styles[look, form])
        return cell

    def symbols(self, row: int, column: int, text: str, look: Look = PLAIN) -> None:
        """Text in which `_` starts a subscript."""
        cell = self.put(row, column, text, look, TEXT_FORMAT if len(text) < 255 else "General")
        runs = subscripts(text)
        if any(low for _run, low in runs):
            fonts = [
                InlineFont(
                    FONT, sz=look.size, b=look.bold, color=Color(look.colour), vertAlign="subscript" if low else None
                )
                for _run, low in runs
            ]
            cell.value = CellRichText([TextBlock(font, run) for font, (run, _low) in zip(fonts, runs, strict=True)])

    def merge(self, row: int, first: int, last: int) -> None:
        self.page.merge_cells(start_row=row, start_column=first, end_row=row, end_column=last)

    def fit(self, row: int, lines: int, line_height: float = LINE_HEIGHT) -> None:
        """Spreadsheets do not fit a merged or a freshly loaded row to its text."""
        self.page.row_dimensions[row].height = min(lines * line_height + 3, 409)

    def comment(self, row: int, column: int, text: str) -> None:
        comment = Comment(_NOT_IN_XML.sub("", text), "Misclosure", height=30 + 20 * line_count(text, 44), width=360)
        self.page.cell(row, column).comment = comment

    def offer(self, row: int, column: int, words: Sequence[str]) -> None:
        """A drop-down list. It refuses nothing: a word may be typed in another language, or come from a formula."""
        listed = DataValidation("list", formula1=f'"{",".join(words)}"', allow_blank=True)
        listed.add(self.page.cell(row, column).coordinate)
        self.page.add_data_validation(listed)

    def print_on_a4(self, landscape: bool, on_one_page: bool = False) -> None:
        page = self.page
        page.page_setup.paperSize = 9
        page.page_setup.orientation = "landscape" if landscape else "portrait"
        page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        page.page_setup.fitToHeight = int(on_one_page)
        page.page_margins = PageMargins(left=0.3 if landscape else 0.5, right=0.3, top=0.5, bottom=0.6, footer=0.3)
        page.oddFooter.right.text = "&P / &N"  # type: ignore[union-attr]


def line_count(text: str, width: float) -> int:
    return sum(len(textwrap.wrap(line, max(int(width), 1))) or 1 for line in text.split("\n"))


def _dress(cell: Any, look: Look, form: str) -> None:
    side = Side(look.border, look.border_colour) if look.border else Side()
    cell.font = Font(FONT, look.size, b=look.bold, i=look.italic, color=look.colour)
    cell.fill = PatternFill("solid", look.fill) if look.fill else PatternFill()
    cell.border = Border(side, side, side, side)
    cell.alignment = Alignment(
        look.across, look.down, wrap_text=look.wrap, indent=look.indent, textRotation=90 * look.upright
    )
    cell.number_format = form
