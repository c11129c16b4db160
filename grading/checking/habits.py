"""Whether a student went on from their corrections as written, or from the unrounded shares behind them.

A spreadsheet may do either, column by column, while it keeps every digit of all else. The entries
cannot say which, but what follows from them can.
"""

from collections.abc import Collection, Mapping
from functools import cache
from itertools import product

from variants.sheet import Cell, Sheet, Value

_TELLING = 10  # a leftover unit in a correction outweighs misfits that blank cells may have caused


def corrections_as_written(sheet: Sheet, entered: Mapping[str, Value]) -> frozenset[Cell]:
    columns = dict.fromkeys(c.table.columns[c.column] for c in sheet.computed if c.share and c.id in entered)
    every = frozenset(cell for column in columns for cell in column.values())

    @cache
    def misfits(written: frozenset[Cell], carried: bool) -> int:
        return _misfits(sheet, entered, written, carried)

    written, carried = min(product((frozenset[Cell](), every), (True, False)), key=lambda habit: misfits(*habit))
    for column in columns:
        other = written ^ frozenset(column.values())
        if misfits(written, carried) and misfits(other, carried) < misfits(written, carried):
            written = other
    return written


def _misfits(sheet: Sheet, entered: Mapping[str, Value], written: Collection[Cell], carried: bool) -> int:
    """How many entries are not what a spreadsheet with this habit would show, with its slips `carried` on or not."""
    values, count = dict(sheet.values), 0
    for cell in sheet.offered():
        value, entry = cell.rules[0].attempt(values), entered.get(cell.id)
        if isinstance(value, float) and isinstance(entry, float | int):
            units = abs(cell.quantity.difference(entry, value)) / cell.quantity.resolution
            misfit = units > 0.501
            if misfit and cell not in written:
                count += _TELLING * (units <= 1) if cell.share else 1
            value = entry if (misfit and carried) or cell in written else cell.quantity.wrap(value)
        values[cell.id] = cell.value if value is None else value
    return count
