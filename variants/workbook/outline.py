"""A form's printed words and the ids behind them: all that is needed to find its cells again."""

from collections.abc import Collection
from dataclasses import dataclass

from translations import FIRST_RELEASE, worded_as_in
from variants.sheet import Column, Sheet, statements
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


def outlines(sheet: Sheet, asked: Collection[str] | None = None, *, bare: bool = False) -> list[Outline]:
    """`bare` ones are as release 1.0 printed them, for a workbook of its own that has lost its stamp."""
    with worded_as_in(FIRST_RELEASE if bare else ""):
        return [outline(form, bare=bare) for form in forms(sheet, asked, as_plans=not bare)]


def outline(form: Form, *, bare: bool = False) -> Outline:
    headings = [_bare_heading(c) if bare else _heading(form, c) for c in form.columns]
    return Outline(
        f"{form.table.number}. {form.table.title}",
        [str(form.row_heading), *headings] if form.lines else [],
        [str(line.label) for line in form.lines],
        [[box.cell.id if box and not is_pointer(box) else "" for box in line.boxes] for line in form.lines],
        [
            [str(c.label), str(c.symbol), show_unit(c.quantity) if bare else statements.of_single(c), c.id]
            for c in form.singles
        ],
    )


def is_pointer(box: Box) -> bool:
    """An echo of a computed cell would give an answer away, so the form names its table instead."""
    return box.echo and not box.cell.given


def _heading(form: Form, column: Column) -> str:
    return "\n".join(
        filter(None, (str(column.label), statements.symbol_of(column), statements.of_column(form, column)))
    )


def _bare_heading(column: Column) -> str:
    symbol = "" if str(column.symbol) == str(column.label) else column.symbol
    return f"{column.label}\n{symbol}\n{show_unit(column.quantity)}"
