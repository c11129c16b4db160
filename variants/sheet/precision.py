"""Where a method allows two resolutions, finds which one a student has worked each table to."""

from collections.abc import Mapping

from computations.rounding import round_to
from variants.sheet.cells import Cell
from variants.sheet.quantities import Value
from variants.sheet.rules import LARGEST
from variants.sheet.sheets import Sheet
from variants.sheet.tables import Column


def as_worked(sheet: Sheet, entered: Mapping[str, Value]) -> Sheet:
    """The sheet, or a copy with the coarser resolution in the tables where most entries have it.

    One entry that ends in a zero shows nothing, so a slip in the finer work keeps the finer tolerance.
    """
    votes: dict[str, list[int]] = {}
    previous: dict[str, float] = {}
    for cell in sheet.cells.values():
        value = cell.value if cell.given else entered.get(cell.id)
        if not cell.quantity.coarser or value is None or isinstance(value, str) or not abs(value) < LARGEST:
            continue
        if not cell.given:
            votes.setdefault(cell.table.key, []).append(_vote(cell, value, previous.get(cell.column, 0)))
        previous[cell.column] = value
    coarsened = {key for key, cast in votes.items() if sum(cast) > (0 if len(cast) > 2 and min(cast) >= 0 else 1)}
    if not coarsened or sheet.define is None:
        return sheet
    again = Sheet(sheet.givens)
    sheet.define(again)
    holders: list[Cell | Column] = [*again.computed, *(c for table in again.tables for c in table.columns.values())]
    for holder in holders:
        if holder.quantity.coarser and holder.table.key in coarsened:
            holder.quantity = holder.quantity.to(holder.quantity.coarser)
    return again


def _vote(cell: Cell, value: float, previous: float) -> int:
    """Coordinates carried by coarse increments keep the last digit of their start, so a step counts too."""
    noise = cell.quantity.resolution / 100
    if all(abs(round_to(each, cell.quantity.coarser) - each) > noise for each in (value, value - previous)):
        return -1
    return int(bool(value) and abs(value - cell.number) > noise)
