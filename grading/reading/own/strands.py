"""A strand: the cells of the sheet that a student would write down one column."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from grading.reading.own.terms import Terms, in_every_language
from variants.sheet import Cell, Column, Quantity, Sheet, Table
from variants.sheet.quantities import Notation


@dataclass(eq=False)
class Strand:
    """A single value is a strand of one cell. An echo of another table's cell only helps to place the rest."""

    table: Table
    cells: list[Cell]  # in the order of the form
    rows: list[str]
    own: list[Cell]  # without the echoes
    column: Column | None = None

    @property
    def quantity(self) -> Quantity:
        return self.own[0].quantity

    @property
    def given(self) -> bool:
        return all(cell.given for cell in self.own)

    @cached_property
    def has_negatives(self) -> bool:
        return any(cell.share or (cell.quantity.is_numeric and cell.number < 0) for cell in self.own)

    @cached_property
    def names(self) -> list[Terms]:
        """What it may be called, in any language."""
        label, symbol = self.own[0].label, self.own[0].symbol
        spellings = (in_every_language(*words) for words in ((label, symbol), (label,), (symbol,)))
        return list(dict.fromkeys(name for names in spellings for name in names if name))

    @cached_property
    def steps(self) -> list[Cell]:
        """Its cells in the order of computing, with those of other columns by which one leads to another."""
        members = set(self.cells)
        following, between = set(self.own), []
        for cell in self.table.sheet.cells.values():
            if cell in members or (cell.rules and not following.isdisjoint(cell.rules[0].inputs)):
                if cell not in members:
                    following.add(cell)
                between.append(cell)
                members.discard(cell)
                if not members:
                    break
        needed = set(self.cells)
        for cell in reversed(between):
            if cell in needed and cell.rules:
                needed.update(cell.rules[0].inputs)
        return [cell for cell in between if cell in needed]

    @cached_property
    def is_chained(self) -> bool:
        """Whether a slip in one cell moves those after it, as it does with heights."""
        steps = set(self.steps)
        return any(cell.rules and not steps.isdisjoint(cell.rules[0].inputs) for cell in self.own)

    def only(self, cells: list[Cell]) -> "Strand":
        rows = dict(zip(self.cells, self.rows, strict=True))
        return Strand(self.table, cells, [rows[cell] for cell in cells], cells, self.column)


def may_be_blank(cell: Cell) -> bool:
    """A zero, or a correction so small that the leftovers may have gone to other rows."""
    return bool(cell.blank_if_zero) and abs(cell.number) <= cell.share * cell.quantity.resolution * 1.01


def strands_of(sheet: Sheet) -> list[Strand]:
    """The givens first, then in the order of computing."""
    order = {cell: index for index, cell in enumerate(sheet.cells.values())}
    strands = [strand for table in sheet.tables for strand in _strands(table)]
    # One of two words fits by chance, so a choice cannot be found by what it holds.
    strands = [strand for strand in strands if strand.quantity.notation not in (Notation.TEXT, Notation.CHOICE)]
    return sorted(strands, key=lambda strand: (not strand.given, min(order[cell] for cell in _worked(strand))))


def _worked(strand: Strand) -> list[Cell]:
    return [cell for cell in strand.own if cell.rules] or strand.own


def _strands(table: Table) -> Iterator[Strand]:
    for column in filter(None, table.columns.values()):
        members = [(row, cell) for row in table.rows if (cell := column.get(row))]
        own = [cell for row, cell in members if row in column.cells]
        if not own:
            continue
        # A closed line lists its first point twice: as the known start, and as the control at the end.
        for row, cell in list(members):
            start = column.echoes.get(row) or cell.control
            is_start = isinstance(start, Cell) and own[0].rules and start in own[0].rules[0].inputs
            if is_start and isinstance(start, Cell) and all(start is not other for _row, other in members):
                members.insert(0, (row, start))
        rows = {cell: row for row, cell in reversed(members)}
        cells = list(dict.fromkeys(cell for _row, cell in members))
        yield Strand(table, cells, [rows[cell] for cell in cells], own, column)
    for cell in [*table.footer.values(), *table.singles]:
        yield Strand(table, [cell], [""], [cell])
