"""A sheet laid out for `parts/sheet.html`. A painter says what each box shows."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field

from translations import Words, _
from variants.sheet import Sheet, statements
from variants.sheet.forms import Box, Form, forms


@dataclass(frozen=True)
class Paint:
    text: str = ""
    style: str = ""  # a class in sheet.css
    sign: str = ""  # says without colour what `style` says with it
    meaning: Words = ""  # of the sign, for a screen reader and the tooltip
    under: str = ""  # a second, smaller line
    anchor: str = ""
    link: str = ""


Painter = Callable[[Box], Paint]


@dataclass(frozen=True)
class Heading:
    label: Words
    symbol: Words
    unit: str  # with the precision, where the value is asked


@dataclass(frozen=True)
class Row:
    label: Words
    boxes: list[Paint | None]
    is_total: bool


@dataclass(frozen=True)
class ShownTable:
    title: Words
    row_heading: Words
    headings: list[Heading]
    rows: list[Row]
    singles: list[tuple[Heading, Paint]]
    notes: list[str] = field(default_factory=list)
    number: int | None = None  # as in the workbook


def lay_out(sheet: Sheet, asked: Collection[str] | None, paint: Painter) -> list[ShownTable]:
    """Givens are painted here; `paint` gets the computed cells and their echoes."""
    laid_out = forms(sheet, asked, as_plans=True)
    return [_table(form, lambda box: _given(box) if box.cell.given else paint(box)) for form in laid_out]


def givens(sheet: Sheet) -> list[ShownTable]:
    return lay_out(sheet, (), _given)


def blank(sheet: Sheet, asked: Collection[str] | None) -> list[ShownTable]:
    """The form as the workbook has it: the givens, and a shaded box for every value that is asked."""

    def paint(box: Box) -> Paint:
        if box.echo:
            return Paint(str(_("table {number}", number=box.cell.table.number)), "echo")
        return Paint(style="answer")

    return lay_out(sheet, asked, paint)


def key(sheet: Sheet) -> list[ShownTable]:
    return lay_out(sheet, None, lambda box: Paint(box.cell.text, "echo" if box.echo else "answer"))


def _given(box: Box) -> Paint:
    return Paint(box.cell.text, "given")


def _table(form: Form, paint: Painter) -> ShownTable:
    return ShownTable(
        form.table.title,
        form.row_heading,
        [
            Heading(column.label, statements.symbol_of(column), statements.of_column(form, column))
            for column in form.columns
        ],
        [Row(line.label, [paint(box) if box else None for box in line.boxes], line.row is None) for line in form.lines],
        [(Heading(cell.label, cell.symbol, statements.of_single(cell)), paint(Box(cell))) for cell in form.singles],
        statements.notes(form),
        form.table.number,
    )
