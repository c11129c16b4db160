"""Where a sum, a misclosure or a control may stand under its column."""

import re
from collections.abc import Iterator

from grading.reading.own.headings import footer_line
from grading.reading.own.lanes import Lane, lanes_at
from grading.reading.own.ledger import Ledger, Read
from grading.reading.own.planes import Plane, is_statement, is_word
from translations import Text
from variants.sheet import Cell, Rule
from variants.sheet.rules import add_up
from variants.sheet.tables import SUM_LINE

_DEEPEST = 9  # rows under a column
_PARTIAL = re.compile(r"(?i)[+−–]|-\W*$|стр|стор|page|[cb]/f|полож|отриц|додат|від.ємн|positive|negative")


def under_its_column(cell: Cell, ledger: Ledger) -> Iterator[tuple[tuple[Lane, int], float]]:
    """Each lane and row with how much its place speaks for it, on the scale of a name's likeness."""
    line, reads = _column_of(cell, ledger)
    if not reads:
        return
    last = max(reads, key=lambda read: read.row)
    own, plane = last.lane._replace(piece=0), last.lane.plane
    columns = {*range(own.column - own.signed, own.column + own.width), own.minus or own.column}
    # A line is known by its words, or by the other columns' values that have been found on it.
    beside = ((name, ledger.reads.get(other)) for (name, _key), other in cell.table.footer.items())
    lines = {read.row: name for name, read in beside if read and read.lane.plane is plane and read.agrees}
    is_one_column = len({read.lane.column for read in reads}) == 1
    for row in range(last.row + 1, last.row + _DEEPEST + 1):
        named, raw = footer_line(plane, row, own.column), plane.cells.get((row, own.column))
        is_its = named is line or (line is SUM_LINE and row <= last.row + 2 and lines.get(row) is line)
        like = (0.7 if is_its else 0.6 if named is None else 0.4) - 0.01 * (row - last.row)
        is_sure = (
            is_its and is_one_column and not (raw and is_statement(raw)) and not _is_partial(plane, row, own.column)
        )
        found = own.read(row, cell)
        yield (own, row), like + 0.2 * (is_sure and not (own.minus and line is SUM_LINE))
        # In another shape or unit than its column's, a value must agree to be taken.
        for column in sorted(columns):
            for lane in lanes_at(plane, column, [row], cell.quantity):
                is_only = is_sure and not found and lane.unit == own.unit and lane.minus is None
                yield (lane, row), like + 0.2 * is_only


def _column_of(cell: Cell, ledger: Ledger) -> tuple[Text, list[Read]]:
    """The cell's line, and what was found of the column over it. Any plain sum may be written under its terms."""
    table = cell.table
    line, key = next((place for place, other in table.footer.items() if other is cell), (SUM_LINE, None))
    rule = cell.rules[0] if cell.rules else None
    if key:
        cells = list((table.columns[key].cells or table.columns[key].echoes).values())
    else:
        cells = list(rule.inputs) if isinstance(rule, Rule) and rule.function is add_up and cell.row is None else []
    return line, [read for other in cells if other.row and (read := ledger.reads.get(other))]


def _is_partial(plane: Plane, row: int, column: int) -> bool:
    """A page's sum, or that of the positive values alone."""
    words = [raw for place, raw in plane.rows.get(row, {}).items() if place < column and is_word(raw)]
    return bool(words and _PARTIAL.search(words[-1].text[:60]))
