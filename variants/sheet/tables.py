"""Tables and columns: where an assignment's definition puts its cells."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypedDict, Unpack

from computations import rounding
from translations import Text, UserError, Words, _
from variants.sheet.cells import Cell
from variants.sheet.quantities import Quantity
from variants.sheet.rules import Operand, Term, as_term, total
from variants.sheet.slips import SIGN_OF_MISCLOSURE, Slip

if TYPE_CHECKING:
    from variants.sheet.sheets import Sheet

# The lines under a table's columns, in the order they are printed.
SUM_LINE = _("Sum")
THEORY_LINE = _("Theoretical sum")
MISCLOSURE_LINE = _("Misclosure")
LIMIT_LINE = _("Limit")
CONTROL_LINE = _("Control")
FOOTER_LINES = (SUM_LINE, THEORY_LINE, MISCLOSURE_LINE, LIMIT_LINE, CONTROL_LINE)

ByRow = Operand | Callable[[str], Operand | None]


class Options(TypedDict, total=False):
    """What a computed cell may have besides its rule; see the fields of `Cell`."""

    also: Sequence[ByRow]  # other right formulas
    slips: Sequence[Slip]
    control: ByRow | None
    control_within: float
    coarse: Sequence[float]
    either_sign: bool
    blank_if_zero: bool | Term  # True: when the cell itself is zero
    only_if: Term | None
    result: bool
    was_result: bool  # only where it differs from `result`
    remark: Words


@dataclass(eq=False)
class Column(Mapping[str, Cell]):
    """Cells of one quantity, by row."""

    table: "Table"
    key: str
    quantity: Quantity
    symbol: Words
    label: Words
    cells: dict[str, Cell] = field(default_factory=dict)
    echoes: dict[str, Cell] = field(default_factory=dict)
    naming: Callable[[Cell], Text | None] = lambda cell: None  # of a cell, where "label, row" would read badly

    __hash__ = object.__hash__
    __eq__ = object.__eq__

    def __getitem__(self, row: str) -> Cell:
        return self.cells.get(row) or self.echoes[row]

    def __iter__(self) -> Iterator[str]:
        return iter(self.cells)

    def __len__(self) -> int:
        return len(self.cells)

    def add(self, row: str, rule: Operand, **options: Unpack[Options]) -> Cell:
        self.cells[row] = self.table.compute(self.key, row, self.quantity, self.symbol, self.label, rule, options)
        return self.cells[row]

    def fill(self, rows: Iterable[str], rule: Callable[[str], Operand], **options: Unpack[Options]) -> "Column":
        for row in rows:
            self.add(row, rule(row), **options)
        return self

    def echo(self, row: str, term: Term) -> None:
        """Shows another table's cell in this row, as a form repeats a known point."""
        if isinstance(term, Cell) and row not in self.cells:
            self.echoes[row] = term


@dataclass(eq=False)
class Table:
    """A titled grid of `rows` by `columns`, with sums under it and single values after it.

    Several tables may share a `key` where one part of a method has rows of different kinds.
    """

    sheet: "Sheet"
    key: str
    number: int
    title: Words
    rows: list[str]
    row_heading: Words
    labels: Mapping[str, Words]
    columns: dict[str, Column] = field(default_factory=dict)
    footer: dict[tuple[Text, str], Cell] = field(default_factory=dict)  # by line and column
    singles: list[Cell] = field(default_factory=list)
    short_title: Words = ""  # for a worksheet's tab, where the title would be cut badly
    plan: Mapping[tuple[str, str], str | None] = field(default_factory=dict)  # its rows, where they are nodes of a grid

    def row_words(self, row: str) -> Words:
        return self.labels[row] if row in self.labels else self.sheet.row_words(row)

    def row_label(self, row: str) -> str:
        return str(self.row_words(row))

    def given(self, key: str, quantity: Quantity, symbol: Words, label: Words) -> Cell:
        self.singles.append(self._take(key, None, quantity, symbol, label))
        return self.singles[-1]

    def givens(self, key: str, quantity: Quantity, symbol: Words, label: Words) -> Column:
        """A column with every row of this table that the variant's givens have for it."""
        column = self.column(key, quantity, symbol, label)
        rows = set(self.rows)
        for row in self.sheet.rows(f"{self.key}.{key}"):
            if row in rows:
                column.cells[row] = self._take(key, row, quantity, symbol, label)
        return column

    def value(
        self,
        key: str,
        quantity: Quantity,
        symbol: Words,
        label: Words,
        rule: Operand,
        under: tuple[Text, Column] | None = None,
        **options: Unpack[Options],
    ) -> Cell:
        """A single value: after the grid, or `under` a column on one of the footer lines."""
        cell = self.compute(key, None, quantity, symbol, label, rule, options)
        if under:
            self.footer[under[0], under[1].key] = cell
        else:
            self.singles.append(cell)
        return cell

    def column(
        self,
        key: str,
        quantity: Quantity,
        symbol: Words,
        label: Words,
        rows: Iterable[str] = (),
        rule: Callable[[str], Operand] | None = None,
        **options: Unpack[Options],
    ) -> Column:
        """The column `key`, made if it is new. Without a rule it is left for `Column.add`."""
        column = self.columns.setdefault(key, Column(self, key, quantity, symbol, label))
        return column.fill(rows, rule, **options) if rule else column

    def total(self, key: str, column: Column, rule: Term | None = None, **options: Unpack[Options]) -> Cell:
        """The sum of a column, written under it; `rule` where it is not the plain sum."""
        symbol = _("Σ{symbol}", symbol=column.symbol)
        label = _("{column}: sum", column=column.label)
        rule = rule or total((column.cells or column.echoes).values())
        return self.value(key, column.quantity, symbol, label, rule, (SUM_LINE, column), **options)

    def spread(
        self,
        key: str,
        quantity: Quantity,
        symbol: Words,
        label: Words,
        rows: Sequence[str],
        amount: Term,
        weights: Mapping[str, Term] | None = None,
        whole: Term | None = None,
        slips: Sequence[Slip] = (),
    ) -> Column:
        """Corrections that add up to `amount`: equal, or by `weights` whose sum is `whole`."""
        divisor = whole or (total(weights[row] for row in rows) if weights else len(rows))
        column = self.column(
            key,
            quantity,
            symbol,
            label,
            rows,
            lambda row: (amount * weights[row] if weights else amount) / divisor,
            slips=[SIGN_OF_MISCLOSURE, *slips],
            blank_if_zero=True,
        )
        values = self.sheet.values
        parts = [weights[row].on(values) if weights else 1 for row in rows]
        shares = rounding.spread(amount.on(values), parts, quantity.resolution)
        for row, share in zip(rows, shares, strict=True):
            column[row].value = values[column[row].id] = share
            column[row].share = True
        return column

    def arrange(self, *keys: str) -> None:
        """Puts these columns first, where the form's order is not the order of computing."""
        first = {key: self.columns[key] for key in keys if key in self.columns}
        self.columns = first | self.columns

    def compute(
        self,
        key: str,
        row: str | None,
        quantity: Quantity,
        symbol: Words,
        label: Words,
        rule: Operand,
        options: Options,
    ) -> Cell:
        def for_row(formula: ByRow | None) -> Term | None:
            found = formula(row or "") if callable(formula) else formula
            return None if found is None else as_term(found)

        rules = (as_term(rule), *filter(None, map(for_row, options.get("also", ()))))
        blank = options.get("blank_if_zero")
        cell = Cell(
            self._id(key, row),
            self,
            key,
            row,
            quantity,
            symbol,
            label,
            0.0,
            rules,
            slips=tuple(options.get("slips", ())),
            control=for_row(options.get("control")),
            control_within=options.get("control_within", 0),
            coarse=tuple(options.get("coarse", ())),
            either_sign=options.get("either_sign", False),
            blank_if_zero=blank if isinstance(blank, Term) else rules[0] if blank else None,
            result=options.get("result", False),
            was_result=options.get("was_result", options.get("result", False)),
            remark=options.get("remark", ""),
            only_if=options.get("only_if"),
        )
        value = rules[0].attempt(self.sheet.values)
        if value is None:
            message = _(
                "“{cell}” in the table “{table}” cannot be computed from these givens.",
                cell=cell.words,
                table=self.title,
            )
            raise UserError(message)
        cell.absent = bool(cell.only_if and not blank and not cell.only_if.on(self.sheet.values))
        cell.value = 0.0 if cell.absent else quantity.round(value)
        return self.sheet.keep(cell)

    def _take(self, key: str, row: str | None, quantity: Quantity, symbol: Words, label: Words) -> Cell:
        cell_id = self._id(key, row)
        value = self.sheet.given_value(cell_id)
        return self.sheet.keep(Cell(cell_id, self, key, row, quantity, symbol, label, value))

    def _id(self, key: str, row: str | None) -> str:
        return f"{self.key}.{key}" if row is None else f"{self.key}.{key}.{row}"
