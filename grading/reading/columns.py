"""Reads one field of a student's own table as one column of the sheet."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from grading.checking import Entry
from grading.files import Raw
from grading.reading.bands import Field
from grading.reading.grid import Grid, is_filled, is_near, is_numeric, is_sign
from grading.reading.rows import Windows, windows_of
from grading.values import read_value, split_correction
from variants.sheet import Cell, Column
from variants.sheet.quantities import Notation

_ROUGHLY = 3  # units: near enough to the reference to show that the right rows were read
_OF_THE_ORDER = 300


class Read(NamedTuple):
    cell: Cell
    entry: Entry
    row: int
    columns: list[int]


@dataclass
class ColumnReading:
    reads: list[Read] = field(default_factory=list)

    @property
    def agreeing(self) -> int:
        return sum(is_near(read.entry, read.cell, _ROUGHLY) for read in self.reads)

    @property
    def is_plausible(self) -> bool:
        """Whether a single value is of the right order, slips and all."""
        return any(is_near(read.entry, read.cell, _OF_THE_ORDER) for read in self.reads)

    @property
    def readable(self) -> int:
        return sum(bool(read.entry.readings) for read in self.reads)

    @property
    def filled(self) -> int:
        return sum(is_filled(read.entry) for read in self.reads)


def read_column(
    grid: Grid, source: Field, column: Column, both_ways: list[Windows], partner: Column | None = None
) -> ColumnReading:
    """The whole column is read one way: the way in which most of it agrees with the reference.

    A `partner` shares the field: corrections above their values, or the red side of a staff with the black.
    """
    is_correction = partner is not None and any(cell.share for cell in partner.values())
    readings = [
        ColumnReading(list(_reads(grid, source, column, windows, bool(upward), partner, partner_above)))
        for upward, windows in enumerate(both_ways)
        for partner_above in ((True,) if is_correction or partner is None else (False, True))
    ]
    return max(readings, key=lambda reading: (reading.agreeing, reading.readable))


def correction_of(column: Column) -> Column | None:
    """The column of corrections that some rule adds to this one."""
    for other in column.table.columns.values():
        for cell in list(other.values())[:1]:
            inputs = () if cell.given else cell.rules[0].inputs
            shares = [source for source in inputs if source.share and source.table is column.table]
            if len(inputs) == 2 and shares and column.get(cell.row or "") in set(inputs) - set(shares):
                return column.table.columns[shares[0].column]
    return None


def read_field(grid: Grid, source: Field, row: int, cell: Cell) -> Read:
    raws, columns = _raws(grid, source, row, cell)
    entry = read_value(raws, cell.quantity, address=grid.address(row, columns[0]), correction=cell.share)
    return Read(cell, entry, row, columns)


def _reads(
    grid: Grid,
    source: Field,
    column: Column,
    windows: Windows,
    upward: bool,
    partner: Column | None,
    partner_above: bool,
) -> Iterator[Read]:
    for name, cell in (column.echoes | column.cells).items():
        places = [place for place in windows_of(windows, name) if place.rows]
        if not places:
            continue
        # A polygon lists its first point twice. The second time, its coordinates are the control.
        choices = [(place, [row for row in place.rows if _holds_value(grid, source, row)]) for place in places]
        held = [choice for choice in choices if choice[1]] or choices
        place, rows = held[-1 if cell.control else 0]
        other = partner.cells.get(name) if partner else None
        if other and len(rows) > 1:
            upper, lower = rows[-2:] if upward else rows[:2]
            yield read_field(grid, source, lower if partner_above else upper, cell)
            yield read_field(grid, source, upper if partner_above else lower, other)
            continue
        nearest = (rows or place.rows)[-1 if upward else 0]
        row = place.own if place.own and (place.own in rows or not rows) else nearest
        yield from _in_one_row(grid, source, row, cell, other)


def _in_one_row(grid: Grid, source: Field, row: int, cell: Cell, other: Cell | None) -> Iterator[Read]:
    raws, columns = _raws(grid, source, row, cell)
    address = grid.address(row, columns[0])
    last = raws[-1]
    pair = split_correction(last) if last and other else None
    if pair and other:
        above, below = pair if other.share else pair[::-1]
        raws[-1] = Raw.of(below)
        yield Read(other, read_value(above, other.quantity, address=address, correction=other.share), row, columns)
    elif other:
        yield Read(other, Entry(address=address), row, columns)
    yield Read(cell, read_value(raws, cell.quantity, address=address, correction=cell.share), row, columns)


def _holds_value(grid: Grid, source: Field, row: int) -> bool:
    raws = (grid.cells.get((row, column)) for column in [*source.columns, source.minus or 0])
    return any(raw and not is_sign(raw) for raw in raws)


def _raws(grid: Grid, source: Field, row: int, cell: Cell) -> tuple[list[Raw | None], list[int]]:
    if source.minus and (negative := grid.cells.get((row, source.minus))) and not is_sign(negative):
        # A correction written in the “−” column keeps its own sign.
        return [negative] if cell.share else [Raw.of("-"), negative], [source.minus]
    columns = source.columns
    raws = [grid.cells.get((row, column)) for column in columns]
    if cell.quantity.notation is Notation.QUADRANT or len(columns) == 1:
        return raws[:1], columns[:1]
    if raws[0] and not is_numeric(raws[0]) and not is_sign(raws[0]):  # the quadrant before a bearing
        return raws[1:], columns[1:]
    if cell.quantity.notation is Notation.NUMBER:  # what follows a number is the student's scratch work
        size = 2 if raws[0] is None or is_sign(raws[0]) else 1
        return raws[:size], columns[:size]
    return raws, columns
