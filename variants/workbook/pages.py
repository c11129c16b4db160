"""Lays the forms out on worksheets: as many tables to a sheet as one A4 page holds."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from translations import _
from variants.sheet import Cell, statements
from variants.sheet.forms import Box, Form
from variants.sheet.notation import show_options
from variants.workbook import paper
from variants.workbook.contents import Content, printed, typing_format
from variants.workbook.outline import is_pointer, outline
from variants.workbook.pen import GIVEN, HEADING, LABEL, POINTER, QUIET, TITLE, Pen

_LINE = 11.5  # points, of a line of text in a table
_FIRST_ROW = 4
_LONGEST_TAB = 31
# The cut word, and the prepositions and adjectives that it leaves hanging.
_LOOSE_END = re.compile(r"(\W+(\w{1,3}|\w+(?:ой|ого|ых|их|ої|ому|ым|им|ними|ыми)))*\W+\w*$")


def add_pages(
    book: Workbook, laid_out: Sequence[Form], banner: Sequence[str], answer: Callable[[Cell], Content], solved: bool
) -> dict[str, str]:
    """Returns the address of each answer, such as `Sheet!C7`."""
    addresses: dict[str, str] = {}
    for group in paper.grouped(laid_out):
        layout = paper.layout(group)
        page = _Page(Pen(book.create_sheet(_tab_name(group))), layout, answer, solved)
        for row, text in enumerate(banner, 1):
            page.pen.put(row, 1, text, QUIET)
        row = _FIRST_ROW
        for form in group:
            heading_row, row = row + 1, page.add(form, row) + 1
        is_journal = paper.is_journal(group)
        if is_journal and paper.is_long(group):
            page.pen.page.freeze_panes = f"B{heading_row + 1}"
        elif layout.landscape:
            page.pen.page.freeze_panes = "B1"
        paper.paginate(page.pen, layout, row - 2, heading_row if is_journal else None)
        addresses |= page.addresses
    return addresses


class _Page:
    def __init__(self, pen: Pen, layout: paper.Layout, answer: Callable[[Cell], Content], solved: bool) -> None:
        self.pen, self.widths, self.answer, self.solved = pen, layout.widths, answer, solved
        self.upright = layout.upright
        self.addresses: dict[str, str] = {}
        for column, width in enumerate(self.widths, 1):
            pen.page.column_dimensions[get_column_letter(column)].width = width

    def add(self, form: Form, row: int) -> int:
        """Writes the table from `row` down, and returns the row after it."""
        words = outline(form)
        self.pen.symbols(row, 1, words.title, TITLE)
        self.pen.fit(row, 1, 18)
        row += 1
        if form.lines:
            self._headings(row, words.headings, form.table in self.upright)
            row += 1
        for line in form.lines:
            look = LABEL if line.row is not None else replace(HEADING, across="left", down="center")
            self.pen.symbols(row, 1, str(line.label), look)
            for column, box in enumerate(line.boxes, 2):
                self._box(row, column, box)
            self.pen.fit(row, 1 if line.row else paper.lines_of(str(line.label), self.widths[0]), _LINE)
            row += 1
        row += bool(form.lines and form.singles)
        for cell, (label, symbol, unit, _id) in zip(form.singles, words.singles, strict=True):
            self.pen.symbols(row, 1, label, replace(LABEL, across="left", wrap=True))
            self.pen.merge(row, 1, paper.SYMBOL_COLUMN - 1)
            self.pen.fit(row, paper.lines_of(label, sum(self.widths[: paper.SYMBOL_COLUMN - 1])), _LINE)
            self.pen.symbols(row, paper.SYMBOL_COLUMN, symbol, LABEL)
            self._box(row, paper.SYMBOL_COLUMN + 1, Box(cell))
            self.pen.put(row, paper.SYMBOL_COLUMN + 2, unit, replace(QUIET, indent=1))
            row += 1
        for note in statements.notes(form):
            self.pen.symbols(row, 1, note, replace(QUIET, wrap=True, down="top"))
            self.pen.merge(row, 1, len(self.widths))
            self.pen.fit(row, paper.lines_of(note, sum(self.widths)), _LINE)
            row += 1
        return row

    def _headings(self, row: int, headings: list[str], upright: bool) -> None:
        if upright:  # the symbol joins the label, to save a line
            headings = [text.replace("\n", " ", text.count("\n") - 1) if "\n" in text else text for text in headings]
        self.pen.symbols(row, 1, headings[0], replace(HEADING, down="center"))
        for column, text in enumerate(headings[1:], 2):
            self.pen.symbols(row, column, text, replace(HEADING, upright=upright))
        sized = list(zip(headings, self.widths, strict=False))
        if upright:
            self.pen.page.row_dimensions[row].height = max(paper.upright_height(*each) for each in sized[1:])
        else:
            self.pen.fit(row, max(paper.lines_of(*each) for each in sized), _LINE)

    def _box(self, row: int, column: int, box: Box | None) -> None:
        if box is None:
            content = Content(look=GIVEN)
        elif box.cell.given or (box.echo and self.solved):
            content = printed(box.cell, GIVEN)
        elif is_pointer(box):
            pointer = _("table {number}", number=box.cell.table.number)
            content = Content(str(pointer), POINTER, typing_format(box.cell.quantity))
        else:
            content = self.answer(box.cell)
            self.addresses[box.cell.id] = f"{self.pen.page.title}!{get_column_letter(column)}{row}"
            if words := show_options(box.cell.quantity):
                self.pen.offer(row, column, words)
        self.pen.put(row, column, content.value, content.look, content.number_format)
        if content.comment:
            self.pen.comment(row, column, content.comment)


def _tab_name(group: Sequence[Form]) -> str:
    first, last = group[0].table.number, group[-1].table.number
    main = max(group, key=lambda form: len(form.lines) * len(form.columns) + len(form.singles)).table
    title = re.sub(r"[\[\]*?/\\'!]", "", str(main.short_title or main.title).partition(":")[0])
    name = f"{first} {title}" if first == last else f"{first}–{last} {title}"
    name = name.partition(",")[0] if len(name) > _LONGEST_TAB else name
    return name if len(name) <= _LONGEST_TAB else _LOOSE_END.sub("", name[: _LONGEST_TAB + 1])[:_LONGEST_TAB]
