"""Fits forms to A4, so that no type is printed smaller than 8 points."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, count, zip_longest

from openpyxl.worksheet.pagebreak import Break

from variants.sheet import Column, Table, statements
from variants.sheet.forms import Form
from variants.sheet.notation import show, show_options
from variants.workbook.pen import FORM_SIZE, Pen, line_count

SYMBOL_COLUMN = 5  # of a single value; its label spans the columns before it
_LEAST_SCALE = 8.1 / FORM_SIZE
# Widths are in digits of the default font, and heights in points.
_DIGIT = 6.37  # in DejaVu Sans, which stands in where there is no Arial
_NARROW_DIGIT = 5.25  # in Excel
_LETTER = 0.93  # of the type in a table, on average
_ROW = 14.5
_ROOMY = 8.5  # four lines of a turned heading
_ROOM = {False: (537, 762), True: (798, 516)}  # inside the margins, by whether the page is landscape
_SINGLE_WIDTHS = [10, 8, 8, 8, 7, 11, 8]


@dataclass(frozen=True)
class Layout:
    widths: list[float]
    landscape: bool
    upright: list[Table]  # those whose headings are turned, as on a printed coordinate sheet

    @property
    def scale(self) -> float:
        return min(1, _ROOM[self.landscape][0] / (sum(self.widths) * _DIGIT))


def grouped(laid_out: Sequence[Form]) -> list[list[Form]]:
    """As many tables to a sheet as one page holds."""
    groups: list[list[Form]] = []
    for form in laid_out:
        joined = [*groups[-1], form] if groups else []
        if joined and (_fits_a_page(joined) or _is_preamble(groups[-1])):
            groups[-1] = joined
        else:
            groups.append([form])
    return groups


def layout(group: Sequence[Form]) -> Layout:
    """The first that is legible. A long journal rather has its headings turned than lies on its side."""
    wide = [form.table for form in group if len(form.columns) > 7]
    ways = [(False, []), *([(False, wide)] if is_long(group) else []), (True, []), (True, wide)]
    for landscape, upright in ways:
        found = Layout(_widths(group, upright), landscape, upright)
        if found.scale >= _LEAST_SCALE:
            break
    # The page's spare width goes to the columns, so that turned headings need less height.
    spare = _ROOM[landscape][0] / (_LEAST_SCALE + 0.005) / _DIGIT - sum(found.widths)
    narrow = sum(width < _ROOMY for width in found.widths)
    if upright and spare > 0:
        found = replace(found, widths=[min(w + spare / narrow, _ROOMY) if w < _ROOMY else w for w in found.widths])
    return found


def is_long(group: Sequence[Form]) -> bool:
    return _height(group) > _ROOM[True][1]


def paginate(pen: Pen, layout: Layout, last_row: int, heading_row: int | None) -> None:
    """One page if that is legible. Otherwise equal ones, so that the sums do not fall alone on the last."""
    page = pen.page
    heights = [page.row_dimensions[row].height or _ROW for row in range(1, last_row + 1)]
    room = _ROOM[layout.landscape][1]
    on_one_page = sum(heights) * _LEAST_SCALE <= room
    pen.print_on_a4(layout.landscape, on_one_page)
    if on_one_page:
        return
    repeated = heights[heading_row - 1] if heading_row else 0
    if heading_row:
        page.print_title_rows = f"{heading_row}:{heading_row}"
    body = sum(heights) - repeated
    pages = max(2, math.ceil(body / (room / layout.scale - repeated - 2 * _ROW)))
    reached = list(accumulate(heights))
    for number in range(1, pages):
        page.row_breaks.append(Break(id=sum(height <= repeated + body * number / pages for height in reached)))


def lines_of(text: str, width: float) -> int:
    return line_count(text, (width - 0.7) / _LETTER)


def upright_height(heading: str, width: float) -> float:
    """The least at which the lines of a turned heading stand side by side in its column."""
    room = max(int(width * _NARROW_DIGIT / (FORM_SIZE * 1.17)), heading.count("\n") + 1)
    letters = next(n for n in count(max(map(len, heading.split()))) if line_count(heading, n) <= room)
    return (letters * _LETTER + 1) * _DIGIT


def is_journal(group: Sequence[Form]) -> bool:
    """One table of rows, whose headings may be repeated on every page."""
    return bool(group[-1].lines) and _is_preamble(group[:-1])


def _is_preamble(group: Sequence[Form]) -> bool:
    """A value or two, which are not worth a page of their own."""
    return _height(group) <= 5 * _ROW


def _fits_a_page(group: Sequence[Form]) -> bool:
    found = layout(group)
    height = _height(group) + 4 * _ROW * len(found.upright)
    return found.scale >= _LEAST_SCALE and height <= _ROOM[found.landscape][1]


def _height(group: Sequence[Form]) -> float:
    return _ROW * sum(3 + len(f.singles) + len(f.lines) + 4 * bool(f.lines) + len(statements.notes(f)) for f in group)


def _widths(group: Sequence[Form], upright: Sequence[Table]) -> list[float]:
    needs: list[Sequence[float]] = []
    for form in group:
        if form.lines:
            labels = [str(line.label) for line in form.lines if line.row is not None]
            wrapped = [form.row_heading, *(line.label for line in form.lines if line.row is None)]
            words = [word for text in wrapped for word in str(text).split()]
            columns = (_column_width(column, form.table in upright) for column in form.columns)
            needs.append([_width_of([*labels, *words]), *columns])
        if form.singles:
            symbols = _width_of([str(cell.symbol) for cell in form.singles])
            names = max(len(cell.value) if cell.given and isinstance(cell.value, str) else 0 for cell in form.singles)
            needs += [_SINGLE_WIDTHS, [0] * (SYMBOL_COLUMN - 1) + [symbols, min(names, 40) + 3]]
    widths = [max(widths) for widths in zip_longest(*needs, fillvalue=0)]
    # What is said of a single value runs on over the columns after it, and must end on the page.
    if said := [statements.of_single(cell) for form in group for cell in form.singles]:
        lacking = _width_of(said) - sum(widths[SYMBOL_COLUMN + 1 :])
        widths += [lacking] if lacking > 0 else []
    return widths


def _column_width(column: Column, upright: bool) -> float:
    if options := show_options(column.quantity):  # the width must not tell which is the answer
        return _width_of([*options, *str(column.label).split()]) + 1
    words = [] if upright else [*str(column.label).split(), *str(column.symbol).split()]
    footer = [cell for (_line, key), cell in column.table.footer.items() if key == column.key]
    cells = [*column.values(), *column.echoes.values(), *footer]
    longest = max(cells, key=lambda cell: len(cell.value) if isinstance(cell.value, str) else abs(cell.value))
    figures = show(longest.value, longest.quantity)
    return max(6.3 if upright else 8, len(figures) * 0.8 + 1.1, _width_of(words))


def _width_of(texts: Sequence[str]) -> float:
    return max(map(len, texts), default=0) * _LETTER + 1.3
