"""A sheet laid out for `parts/sheet.html`. A painter says what each box shows."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from translations import Words
from variants.sheet import Cell, Sheet
from variants.sheet.forms import Box, Form, forms
from variants.sheet.notation import show, show_unit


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
    unit: str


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


def lay_out(sheet: Sheet, asked: Collection[str] | None, paint: Painter) -> list[ShownTable]:
    """Givens are painted here; `paint` gets the computed cells and their echoes."""
    return [_table(form, lambda box: _given(box) if box.cell.given else paint(box)) for form in forms(sheet, asked)]


def givens(sheet: Sheet) -> list[ShownTable]:
    return lay_out(sheet, (), _given)


def key(sheet: Sheet) -> list[ShownTable]:
    return lay_out(sheet, None, lambda box: Paint(_value(box.cell), "echo" if box.echo else "answer"))


def _given(box: Box) -> Paint:
    return Paint(_value(box.cell), "given")


def _value(cell: Cell) -> str:
    return show(cell.value, cell.quantity)


def _table(form: Form, paint: Painter) -> ShownTable:
    return ShownTable(
        form.table.title,
        form.table.row_heading,
        [Heading(column.label, column.symbol, show_unit(column.quantity)) for column in form.columns],
        [Row(line.label, [paint(box) if box else None for box in line.boxes], line.row is None) for line in form.lines],
        [(Heading(cell.label, cell.symbol, show_unit(cell.quantity)), paint(Box(cell))) for cell in form.singles],
    )
