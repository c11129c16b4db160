"""A form's printed words and the ids behind them: all that is needed to find its cells again."""

from collections.abc import Collection
from dataclasses import dataclass

from variants.sheet import Column, Sheet
from variants.sheet.forms import Box, Form, forms
from variants.sheet.notation import show_unit


@dataclass(frozen=True)
class Outline:
    """Every issued workbook holds these as JSON, so a field may be added but never changed."""

    title: str
    headings: list[str]  # the first stands over the row labels
    labels: list[str]
    ids: list[list[str]]  # by line and column; "" where nothing is read
    singles: list[list[str]]  # label, symbol, unit and id


def outlines(sheet: Sheet, asked: Collection[str] | None = None) -> list[Outline]:
    return [outline(form) for form in forms(sheet, asked)]


def outline(form: Form) -> Outline:
    return Outline(
        f"{form.table.number}. {form.table.title}",
        [str(form.table.row_heading), *map(_heading, form.columns)] if form.lines else [],
        [str(line.label) for line in form.lines],
        [[box.cell.id if box and not is_pointer(box) else "" for box in line.boxes] for line in form.lines],
        [[str(cell.label), str(cell.symbol), show_unit(cell.quantity), cell.id] for cell in form.singles],
    )


def is_pointer(box: Box) -> bool:
    """An echo of a computed cell would give an answer away, so the form names its table instead."""
    return box.echo and not box.cell.given


def _heading(column: Column) -> str:
    symbol = "" if str(column.symbol) == str(column.label) else column.symbol
    return f"{column.label}\n{symbol}\n{show_unit(column.quantity)}"
