"""A table as a form: the one layout that the workbook, the pages and the commands all print."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from translations import Words, _
from variants.sheet.cells import Cell
from variants.sheet.sheets import Sheet
from variants.sheet.tables import FOOTER_LINES, Column, Table

_WIDEST_PLAN = 20  # columns; more would not be legible on a page


@dataclass(frozen=True)
class Box:
    cell: Cell
    echo: bool = False  # repeats a cell of another table; an answer unless that one is a given


@dataclass(frozen=True)
class Line:
    label: Words
    boxes: list[Box | None]  # one for each of the form's columns
    row: str | None = None  # None on the lines of sums and controls


@dataclass(frozen=True)
class Form:
    table: Table
    columns: list[Column]
    lines: list[Line]
    singles: list[Cell]
    is_plan: bool = False

    @property
    def row_heading(self) -> Words:
        return _("Row / column") if self.is_plan else self.table.row_heading


def forms(sheet: Sheet, asked: Collection[str] | None = None, *, as_plans: bool = False) -> list[Form]:
    """The givens and the `asked` cells (default: all). What that leaves empty is left out.

    With `as_plans`, the nodes of a grid stand as they lie on the ground, and not in a list.
    """
    offered = set(sheet.offered(asked))
    laid_out = (_form(table, offered) for table in sheet.tables)
    return [_as_plan(form) if as_plans else form for form in laid_out if form.lines or form.singles]


def _form(table: Table, offered: Collection[Cell]) -> Form:
    def shown(cell: Cell) -> bool:
        return cell.given or cell in offered

    def box(column: Column, row: str) -> Box | None:
        cell = column.get(row)
        return Box(cell, row not in column.cells) if cell and shown(cell) else None

    footer = {place: Box(cell) for place, cell in table.footer.items() if shown(cell)}
    summed = {key for _line, key in footer}
    columns = [
        column
        for column in table.columns.values()
        if column.key in summed or any(map(shown, column.values())) or (column.echoes and not column)
    ]
    lines = [
        *(Line(table.row_label(r), [box(c, r) for c in columns], r) for r in table.rows),
        *(Line(name, [footer.get((name, c.key)) for c in columns]) for name in FOOTER_LINES),
    ]
    if not any(box and not box.echo for line in lines for box in line.boxes):
        columns, lines = [], []
    lines = [line for line in lines if any(line.boxes)]
    return Form(table, columns, lines, list(filter(shown, table.singles)))


def _as_plan(form: Form) -> Form:
    """A column for each column of the grid, and in each of its rows a line for each kind of value."""
    plan, kinds = form.table.plan, form.columns
    down, across = (list(dict.fromkeys(place[axis] for place in plan)) for axis in (0, 1))
    if not (kinds and 0 < len(across) <= _WIDEST_PLAN):
        return form
    symbol = kinds[0].symbol if len(kinds) == 1 else ""
    columns = [replace(kinds[0], label=name, symbol=symbol) for name in across]
    lines = [
        Line(
            row if symbol else f"{row}: {kind.symbol}",
            [Box(kind[node]) if (node := plan[row, name]) else None for name in across],
            row,
        )
        for row in down
        for kind in kinds
    ]
    return Form(form.table, columns, lines, form.singles, is_plan=True)
