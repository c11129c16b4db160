"""Lays the forms out on worksheets: as many tables to a sheet as one A4 page holds."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import zip_longest

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from translations import _
from variants.sheet import Cell, Column, statements
from variants.sheet.forms import Box, Form
from variants.sheet.notation import show
from variants.workbook.contents import Content, printed, typing_format
from variants.workbook.outline import is_pointer, outline
from variants.workbook.pen import GIVEN, HEADING, LABEL, POINTER, QUIET, TITLE, Pen, line_count

# Widths are in digits and heights in rows, of a page printed at no less than about 85 %.
_PORTRAIT_WIDTH = 110
_ROWS_ON_PAGE = {False: 52, True: 34}
_SINGLE_WIDTHS = [14, 9, 9, 9, 9, 12, 9]
_SYMBOL_COLUMN = 5  # of a single value; its label spans the columns before it
_SMALL = 0.85  # the width of a letter in a heading
_FIRST_ROW = 4
_LONGEST_TAB = 31


def add_pages(
    book: Workbook, laid_out: Sequence[Form], banner: Sequence[str], answer: Callable[[Cell], Content], solved: bool
) -> dict[str, str]:
    """Returns the address of each answer, such as `Sheet!C7`."""
    addresses: dict[str, str] = {}
    for group in _grouped(laid_out):
        page = _Page(Pen(book.create_sheet(_tab_name(group))), _widths(group), answer, solved)
        for row, text in enumerate(banner, 1):
            page.pen.put(row, 1, text, QUIET)
        row = _FIRST_ROW
        for form in group:
            row = page.add(form, row) + 1
        if len(group) == 1 and _height(group) > _ROWS_ON_PAGE[True] and group[0].lines:
            page.pen.page.freeze_panes = f"B{_FIRST_ROW + 2}"
            page.pen.page.print_title_rows = f"{_FIRST_ROW + 1}:{_FIRST_ROW + 1}"
        elif _is_wide(group):
            page.pen.page.freeze_panes = "B1"
        # A few rows too many are better shrunk than left on a page of their own.
        page.pen.print_on_a4(_is_wide(group), _height(group) <= _ROWS_ON_PAGE[_is_wide(group)] * 1.5)
        addresses |= page.addresses
    return addresses


class _Page:
    def __init__(self, pen: Pen, widths: list[float], answer: Callable[[Cell], Content], solved: bool) -> None:
        self.pen, self.widths, self.answer, self.solved = pen, widths, answer, solved
        self.addresses: dict[str, str] = {}
        for column, width in enumerate(widths, 1):
            pen.page.column_dimensions[get_column_letter(column)].width = width

    def add(self, form: Form, row: int) -> int:
        """Writes the table from `row` down, and returns the row after it."""
        words = outline(form)
        self.pen.symbols(row, 1, words.title, TITLE)
        self.pen.fit(row, 1, 18)
        row += 1
        if form.lines:
            self._headings(row, words.headings)
            row += 1
        for line in form.lines:
            look = LABEL if line.row is not None else replace(HEADING, across="left", down="center", wrap=False)
            self.pen.symbols(row, 1, str(line.label), look)
            for column, box in enumerate(line.boxes, 2):
                self._box(row, column, box)
            self.pen.fit(row, 1)
            row += 1
        row += bool(form.lines and form.singles)
        for cell, (label, symbol, unit, _id) in zip(form.singles, words.singles, strict=True):
            self.pen.symbols(row, 1, label, replace(LABEL, across="left", wrap=True))
            self.pen.merge(row, 1, _SYMBOL_COLUMN - 1)
            self.pen.fit(row, line_count(label, sum(self.widths[: _SYMBOL_COLUMN - 1]) * 0.9))
            self.pen.symbols(row, _SYMBOL_COLUMN, symbol, LABEL)
            self._box(row, _SYMBOL_COLUMN + 1, Box(cell))
            self.pen.put(row, _SYMBOL_COLUMN + 2, unit, replace(QUIET, indent=1))
            row += 1
        for note in statements.notes(form):
            self.pen.symbols(row, 1, note, replace(QUIET, wrap=True, down="top"))
            self.pen.merge(row, 1, len(self.widths))
            self.pen.fit(row, line_count(note, sum(self.widths)), 12)
            row += 1
        return row

    def _headings(self, row: int, headings: list[str]) -> None:
        for column, text in enumerate(headings, 1):
            self.pen.symbols(row, column, text, HEADING if column > 1 else replace(HEADING, down="center"))
        lines = max(
            line_count(text, (width - 0.9) / _SMALL) for text, width in zip(headings, self.widths, strict=False)
        )
        self.pen.fit(row, lines, 11.5)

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
        self.pen.put(row, column, content.value, content.look, content.number_format)
        if content.comment:
            self.pen.comment(row, column, content.comment)


def _grouped(laid_out: Sequence[Form]) -> list[list[Form]]:
    groups: list[list[Form]] = []
    for form in laid_out:
        joined = [*groups[-1], form] if groups else []
        if joined and _height(joined) <= _ROWS_ON_PAGE[_is_wide(joined)]:
            groups[-1] = joined
        else:
            groups.append([form])
    return groups


def _height(group: Sequence[Form]) -> int:
    return sum(3 + len(f.singles) + len(f.lines) + 4 * bool(f.lines) + len(statements.notes(f)) for f in group)


def _is_wide(group: Sequence[Form]) -> bool:
    """A long journal is better a little smaller than on two pages."""
    return sum(_widths(group)) > _PORTRAIT_WIDTH * (1.15 if _height(group) > _ROWS_ON_PAGE[True] else 1)


def _widths(group: Sequence[Form]) -> list[float]:
    needs: list[Sequence[float]] = []
    for form in group:
        if form.lines:
            labels = [len(str(line.label)) * (_SMALL if line.row is None else 1) for line in form.lines]
            corner = map(len, str(form.row_heading).split())
            needs.append([max(8, *labels, *corner) + 1.5, *map(_column_width, form.columns)])
        if form.singles:
            symbols = max(len(str(cell.symbol)) for cell in form.singles) + 1
            names = max(len(cell.value) if cell.given and isinstance(cell.value, str) else 0 for cell in form.singles)
            needs += [_SINGLE_WIDTHS, [0] * (_SYMBOL_COLUMN - 1) + [symbols, min(names, 40) + 3]]
    widths = [max(widths) for widths in zip_longest(*needs, fillvalue=0)]
    # What is said of a single value runs on over the columns after it, and must end on the page.
    said = max((len(statements.of_single(cell)) + 2 for form in group for cell in form.singles), default=0)
    widths[-1] += max(0, said * _SMALL - sum(widths[_SYMBOL_COLUMN + 1 :]))
    return widths


def _column_width(column: Column) -> float:
    words = [*str(column.label).split(), *str(column.symbol).split()]
    footer = [cell for (_line, key), cell in column.table.footer.items() if key == column.key]
    cells = [*column.values(), *column.echoes.values(), *footer]
    longest = max(cells, key=lambda cell: len(cell.value) if isinstance(cell.value, str) else abs(cell.value))
    return max(9, len(show(longest.value, longest.quantity)) + 1.5, *(len(word) * _SMALL + 1 for word in words))


def _tab_name(group: Sequence[Form]) -> str:
    first, last = group[0].table.number, group[-1].table.number
    main = max(group, key=lambda form: len(form.lines) * len(form.columns) + len(form.singles))
    title = re.sub(r"[\[\]:*?/\\'!]", "", str(main.table.title))
    name = f"{first} {title}" if first == last else f"{first}-{last} {title}"
    return (
        name
        if len(name) <= _LONGEST_TAB
        else re.sub(r"(\W+\w{1,2})*\W+\w*$", "", name[: _LONGEST_TAB + 1])[:_LONGEST_TAB]
    )
