"""A cell: one value on a sheet, given or computed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from translations import Words, _
from variants.sheet.notation import show
from variants.sheet.quantities import Quantity, Value
from variants.sheet.rules import Term
from variants.sheet.slips import Slip

if TYPE_CHECKING:
    from variants.sheet.tables import Table

NOTHING = "—"  # what a key shows in an absent cell


@dataclass(eq=False, repr=False)
class Cell(Term):
    id: str
    table: "Table"
    column: str  # the id's middle part; a single value is a column of its own
    row: str | None
    quantity: Quantity
    symbol: Words
    label: Words
    value: Value  # as given, or the reference solution
    rules: tuple[Term, ...] = ()  # none for a given; the first makes the reference
    slips: tuple[Slip, ...] = ()
    control: Term | None = None  # a value fixed in advance that this cell must also meet
    control_within: float = 0  # where the method allows a control more than one unit
    coarse: tuple[float, ...] = ()  # coarser steps that the value may be rounded to
    either_sign: bool = False
    blank_if_zero: Term | None = None  # when this is zero, a blank is the right entry
    result: bool = False  # asked even when the teacher wants results only
    share: bool = False  # a correction: compared with its exact share, not the rounded one
    was_result: bool = False  # in release 1.0: what it issued as results only goes on asking these
    remark: Words = ""  # printed under the table: the sign, or which value to use
    only_if: Term | None = None  # the form always offers the cell, but it is filled in only where this holds
    absent: bool = False  # the reference leaves it empty, and rules take it for zero
    inputs: "tuple[Cell, ...]" = field(init=False)

    def __post_init__(self) -> None:
        self.inputs = (self,)

    def __repr__(self) -> str:
        return f"<{self.id} = {self.value}>"

    @property
    def given(self) -> bool:
        return not self.rules

    @property
    def number(self) -> float:
        return float(self.value)

    @property
    def text(self) -> str:
        """The value as a key prints it."""
        return NOTHING if self.absent else show(self.value, self.quantity)

    @property
    def words(self) -> Words:
        """The label with the row, such as "Azimuth, 84–1", fit for a message that is stored."""
        if self.row is None:
            return self.label
        column = self.table.columns.get(self.column)
        if column is not None and (named := column.naming(self)):
            return named
        return _("{label}, {row}", label=self.label, row=self.table.row_words(self.row))

    @property
    def name(self) -> str:
        return str(self.words)

    @property
    def formula(self) -> str:
        """The rule in symbols. It holds no value, so a student may see it."""
        rule = self.rules[0]
        if isinstance(rule, Cell):
            return str(_("{symbol}: copied from “{table}”", symbol=self.symbol, table=rule.table.title))
        symbols = rule.symbols(self.row)
        if self.symbol and symbols != str(self.symbol):
            return f"{self.symbol} = {symbols}"
        if (
            self.symbol and len(rule.inputs) > 2 and len({cell.column for cell in rule.inputs}) == 1
        ):  # Σβ = Σβ would say nothing
            return f"{symbols} = {rule.inputs[0].symbols()} + … + {rule.inputs[-1].symbols()}"
        return symbols

    def add_slips(self, *slips: Slip) -> None:
        """For an assignment that knows more wrong formulas than the shared table does."""
        self.slips += slips

    def on(self, values: Mapping[str, Any]) -> Any:
        return values[self.id]

    def symbols(self, row: str | None = None) -> str:
        if self.row is None or self.row == row:
            return str(self.symbol)
        return f"{self.symbol}({self.table.row_label(self.row)})"


class Position(NamedTuple):
    x: Term
    y: Term
