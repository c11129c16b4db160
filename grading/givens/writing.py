"""The workbook in which a teacher gives variants."""

from collections.abc import Sequence
from dataclasses import replace
from io import BytesIO
from typing import Any

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from grading.givens.words import STAMP, VARIANT
from translations import Text, _
from variants.assignment import Assignment
from variants.fieldbook import Field, FieldBook, Notes, fitted
from variants.problems import Problem
from variants.sheet import Cell, Quantity, Value
from variants.sheet.forms import forms
from variants.sheet.notation import decimals, show, show_unit
from variants.sheet.quantities import Notation
from variants.workbook.contents import typing_format
from variants.workbook.pen import ANSWER, HEADING, LABEL, PLAIN, QUIET, TEXT_FORMAT, TITLE, Look, Pen, line_count

_SPARE_VARIANTS, _SPARE_ROWS, _SPARE_COLUMNS = 30, 25, 4
_LEFT = replace(LABEL, across="left", wrap=True)
_BAND = Look(bold=True, fill=HEADING.fill, border="thin", wrap=True)
_NUMBER = replace(ANSWER, bold=True, across="center")
_NAME = replace(ANSWER, across="center")
_ANGLES = _("Type an angle with spaces: 50 21 34, or 79 29.5. Numbers may have a decimal comma or a point.")
_IN_COLUMNS = _(
    "Each yellow column is one variant, under its number. Change the filled one or clear it, and fill in as many more "
    "as you need. Put a dash where a variant has no such value. Keep the column of codes: the rows are found by it."
)
_IN_SHEETS = _(
    "Put your data in the yellow cells in place of those shown. For one more variant, copy this sheet and change the "
    "variant's number. Keep the labels: the values are found by them."
)


def build_givens_workbook(problems: Sequence[Problem]) -> bytes:
    """An xlsx file in the current language, filled with these variants of one assignment."""
    assignment, book = problems[0].assignment, Workbook()
    book.properties.creator = "Misclosure"
    book.remove(book.worksheets[0])
    numbered = {
        index if problem.number is None else problem.number: problem for index, problem in enumerate(problems, 1)
    }
    if assignment.fieldbook:
        for number, problem in numbered.items():
            pen = Pen(book.create_sheet(str(_("Variant {number}", number=number))))
            _block(pen, assignment, assignment.fieldbook, number, assignment.fieldbook.from_givens(problem.givens))
    else:
        _columns(Pen(book.create_sheet(str(_("Givens")))), assignment, numbered)
    file = BytesIO()
    book.save(file)
    return file.getvalue()


def _top(pen: Pen, assignment: Assignment, widths: Sequence[float], span: int, paragraphs: Sequence[Text]) -> int:
    """The title and the instructions, over the first `span` columns. Returns the row after them."""
    for column, width in enumerate(widths, 1):
        pen.page.column_dimensions[get_column_letter(column)].width = width
    pen.put(1, 1, str(assignment.title), TITLE)
    pen.put(2, 1, STAMP + assignment.slug, QUIET)
    for row, paragraph in enumerate(map(str, paragraphs), 3):
        pen.put(row, 1, paragraph, replace(PLAIN, wrap=True, down="top"))
        pen.merge(row, 1, span)
        pen.fit(row, line_count(paragraph, sum(widths[:span]) * 0.95))
    pen.print_on_a4(landscape=False)
    return len(paragraphs) + 4


def _put(pen: Pen, row: int, column: int, value: Value | None, quantity: Quantity) -> None:
    """A plain number stays one, and shows any digits that the teacher adds to it."""
    if value is None or quantity.notation is not Notation.NUMBER:
        shown = None if value is None else show(value, fitted(quantity, [value]) if quantity.is_angle else quantity)
        pen.put(row, column, shown, ANSWER, typing_format(quantity))
    else:
        places = decimals(quantity.resolution)
        pen.put(row, column, value, ANSWER, f"0.{'0' * places}###" if places else "General")


def _columns(pen: Pen, assignment: Assignment, numbered: dict[int, Problem]) -> None:
    spare = range(max(numbered) + 1, max(numbered) + 1 + max(_SPARE_VARIANTS - len(numbered), 5))
    variants: dict[int, Problem | None] = {**numbered, **dict.fromkeys(spare)}
    row = _top(pen, assignment, [46, 7, 23, *[13] * len(variants)], 3, [_IN_COLUMNS, _ANGLES])
    for column, heading in enumerate((VARIANT, _("Unit"), _("Code")), 1):
        pen.put(row, column, str(heading), _BAND)
    pen.page.freeze_panes = pen.page.cell(row + 1, 4).coordinate
    for column, number in enumerate(variants, 4):
        pen.put(row, column, number, _NUMBER)
    table = None
    for cell in _given_cells(list(numbered.values())):
        if cell.table.number != table:
            row, table = row + 1, cell.table.number
            pen.symbols(row, 1, str(cell.table.title), _BAND)
            pen.merge(row, 1, 3)
        row += 1
        label = cell.name if str(cell.symbol) in ("", str(cell.label)) else f"{cell.name} ({cell.symbol})"
        pen.symbols(row, 1, label, _LEFT)
        pen.fit(row, line_count(label, 44))
        pen.put(row, 2, show_unit(cell.quantity), LABEL)
        pen.put(row, 3, cell.id, replace(QUIET, border="thin"))
        for column, problem in enumerate(variants.values(), 4):
            if problem and cell.id not in problem.givens:
                pen.put(row, column, "—", ANSWER, typing_format(cell.quantity))
            else:
                _put(pen, row, column, problem.givens[cell.id] if problem else None, cell.quantity)


def _given_cells(problems: Sequence[Problem]) -> list[Cell]:
    """Those of any of the variants. Rows follow each other as in a journal, where that keeps each column's order."""
    cells: dict[str, Cell] = {}
    for problem in problems:
        for form in forms(problem.sheet, asked=()):
            by_rows = [box.cell for line in form.lines for box in line.boxes if box and not box.echo]
            by_columns = [cell for column in form.columns for cell in column.values() if cell.given]
            in_order = all(
                [c for c in by_rows if c.column == k.key] == [c for c in k.values() if c.given] for k in form.columns
            )
            for cell in (*form.singles, *(by_rows if in_order else by_columns)):
                cells.setdefault(cell.id, cell)
    return sorted(cells.values(), key=lambda cell: cell.table.number)


def _block(pen: Pen, assignment: Assignment, book: FieldBook, number: int, notes: Notes) -> None:
    count = len(notes.headings) + _SPARE_COLUMNS if book.is_grid else len(book.columns)
    has_angles = any(field.quantity.is_angle for field in book.columns)
    advice = [_IN_SHEETS, book.advice, *([_ANGLES] if has_angles else [])]
    row = _top(pen, assignment, [38, 20, *[14] * max(count - 1, 4)], 6, advice)
    pen.put(row, 1, str(VARIANT), _BAND)
    pen.put(row, 2, number, _NUMBER)
    for field in book.settings:
        row += 1
        _setting(pen, row, field, notes.settings[field.key].raw)
    row += 2
    pen.put(row, 1, str(book.row_heading), replace(_BAND, across="center"))
    if book.is_grid:
        columns = {str(index): book.columns[0] for index in range(count)}
        names = [*(heading.raw for heading in notes.headings), *[None] * _SPARE_COLUMNS]
        for column, name in enumerate(names, 2):
            pen.put(row, column, name, _NUMBER, TEXT_FORMAT)
    else:
        columns = {field.key: field for field in book.columns}
        for column, field in enumerate(book.columns, 2):
            lines = (field.label, field.hint, show_unit(field.quantity))
            pen.put(row, column, "\n".join(filter(None, map(str, lines))), HEADING)
        pen.fit(row, 5 if any(field.hint for field in book.columns) else 3, 11.5)
    for line in [*notes.rows, *[None] * (_SPARE_COLUMNS if book.is_grid else _SPARE_ROWS)]:
        row += 1
        pen.put(row, 1, line.name.raw if line else None, _NAME, TEXT_FORMAT)
        for column, (key, field) in enumerate(columns.items(), 2):
            _put(pen, row, column, line.cells[key].raw if line and key in line.cells else None, field.quantity)


def _setting(pen: Pen, row: int, field: Field, value: Any) -> None:
    words = [str(choice.word) for choice in field.choices.values()]
    pen.put(row, 1, str(field.label), _LEFT)
    if field.choices:
        pen.put(row, 2, value and str(field.choices[value].word), ANSWER, TEXT_FORMAT)
        menu = DataValidation("list", formula1='"{}"'.format(",".join(words)), allow_blank=True)
        menu.add(f"B{row}")
        pen.page.add_data_validation(menu)
    else:
        _put(pen, row, 2, value, field.quantity)
    unit = "" if field.quantity.is_angle else show_unit(field.quantity)
    hint = "; ".join(filter(None, [" / ".join(words) or unit, str(field.hint)]))
    pen.put(row, 3, hint, replace(QUIET, wrap=True, indent=1))
    pen.merge(row, 3, 6)
    pen.fit(row, max(line_count(str(field.label), 37), line_count(hint, 58)))
