"""A sheet: the tables of one variant, solved as they are defined."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass

from translations import UserError, Words, _
from variants.sheet.cells import Cell
from variants.sheet.quantities import Value
from variants.sheet.rules import Operand, Term, as_term
from variants.sheet.tables import Table

# The id of each given cell, and its value. The order of a column's rows is part of the data.
Givens = Mapping[str, Value]

_POINT = _("Point")
_PICKET_OR_BENCHMARK = re.compile(r"(pk|rp)([\d+]*)")


@dataclass(frozen=True)
class Limit:
    """A bound of the method on the size of `value`. It judges the data, not the student."""

    cell: Cell  # where it shows on the sheet
    value: Term
    bound: Term
    at_least: bool = False
    arithmetic: bool = False
    unrounded: bool = False  # data that meet it only thanks to rounding are worth a warning


class Sheet:
    """Cells are kept in the order they were defined, which is an order of their dependencies."""

    def __init__(self, givens: Givens) -> None:
        self.givens = givens
        self.define: Callable[[Sheet], None] | None = None  # what filled it in, to make another like it
        self.tables: list[Table] = []
        self.cells: dict[str, Cell] = {}
        self.values: dict[str, Value] = {}  # the givens and the reference solution
        self.limits: list[Limit] = []
        self.labels: dict[str, Words] = {}  # names of points whose id is not their name

    def __getitem__(self, cell_id: str) -> Cell:
        return self.cells[cell_id]

    @property
    def computed(self) -> list[Cell]:
        """The cells a student fills in."""
        return [cell for cell in self.cells.values() if cell.rules and not cell.absent]

    def offered(self, asked: Collection[str] | None = None) -> list[Cell]:
        """The cells that a form has room for: the `asked` ones (default: all), and the absent ones beside them."""
        if asked is None:
            return [cell for cell in self.cells.values() if cell.rules]
        computed = self.computed
        chosen = [cell for cell in computed if cell.id in asked]
        filled, columns = ({(cell.table, cell.column) for cell in cells} for cells in (computed, chosen))
        parts = {(cell.table.key, cell.result) for cell in chosen}

        def is_beside(cell: Cell) -> bool:
            """A column that is absent all through goes with the rest of its part of the method."""
            column = cell.table, cell.column
            return column in columns if column in filled else (cell.table.key, cell.result) in parts

        return [cell for cell in self.offered() if cell.id in asked or (cell.absent and is_beside(cell))]

    def table(
        self,
        key: str,
        title: Words,
        rows: Iterable[str] = (),
        row_heading: Words = _POINT,
        labels: Mapping[str, Words] | None = None,
    ) -> Table:
        number = len(self.tables) + 1
        self.tables.append(Table(self, key, number, title, list(rows), row_heading, labels or {}))
        return self.tables[-1]

    def rows(self, column_id: str) -> list[str]:
        """The rows that the givens have in a column such as `open.angle`."""
        prefix = f"{column_id}."
        return [key.removeprefix(prefix) for key in self.givens if key.startswith(prefix)]

    def supply(self, prefix: str, values: Mapping[str, Value]) -> None:
        """Adds givens that an extra table has drawn, by their rows or keys. The variant's own are left alone."""
        self.givens = {**self.givens, **keyed(prefix, values)}

    def given_value(self, cell_id: str) -> Value:
        if cell_id not in self.givens:
            raise UserError(_("The givens have no value for {cell}.", cell=cell_id))
        return self.givens[cell_id]

    def limit(self, cell: Cell, bound: Operand, *, value: Term | None = None, unrounded: bool = False) -> None:
        """The size of `cell`, or of `value` if it is another term, may not exceed `bound`."""
        self.limits.append(Limit(cell, value or cell, as_term(bound), unrounded=unrounded))

    def agree(self, cell: Cell, other: Operand, within: float) -> None:
        """A control of the arithmetic: only rounding parts `cell` from `other`, so it needs no margin."""
        self.limits.append(Limit(cell, cell - other, as_term(within), arithmetic=True))

    def minimum(self, cell: Cell, bound: Operand, *, value: Term | None = None) -> None:
        self.limits.append(Limit(cell, value or cell, as_term(bound), at_least=True))

    def row_words(self, row: str) -> Words:
        if row in self.labels:
            return self.labels[row]
        first, dash, second = row.partition("-")
        if dash:
            return _("{first}–{second}", first=self.row_words(first), second=self.row_words(second))
        if named := _PICKET_OR_BENCHMARK.fullmatch(row):
            return _("PK{number}", number=named[2]) if named[1] == "pk" else _("BM{number}", number=named[2])
        return row

    def row_label(self, row: str) -> str:
        return str(self.row_words(row))

    def keep(self, cell: Cell) -> Cell:
        if cell.id in self.cells:
            raise ValueError(f"{cell.id} is defined twice")
        self.cells[cell.id] = cell
        self.values[cell.id] = cell.value
        return cell


def keyed(prefix: str, values: Mapping[str, Value] | Iterable[Value], rows: Iterable[str] = ()) -> dict[str, Value]:
    """Givens of one column or table under their full ids: by row, or in the order of `rows`."""
    pairs = values.items() if isinstance(values, Mapping) else zip(rows, values, strict=True)
    return {f"{prefix}.{row}": value for row, value in pairs}
