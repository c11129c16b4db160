"""Sums, misclosures and other single values in a student's own layout: `f_β = −1′42″`, or a name and a cell."""

from collections.abc import Collection, Iterator, Sequence

from grading.checking import Entry
from grading.files import Raw
from grading.reading.grid import LONGEST_HEADING, Finding, Grid, is_filled, is_numeric, is_sign
from grading.reading.terms import Terms, in_every_language, terms
from grading.values import read_value
from variants.sheet import Cell, Sheet, Table
from variants.sheet.quantities import Notation

_REACH = 6  # columns from a name to its value


class Singles:
    def __init__(self, sheet: Sheet) -> None:
        self.by_name: dict[Terms, set[Cell]] = {}
        for cell in sheet.cells.values():
            if cell.row is None and cell.quantity.notation is not Notation.TEXT:
                for words in ((cell.symbol,), (cell.label,), (cell.label, cell.symbol)):
                    for name in filter(None, in_every_language(*words)):
                        self.by_name.setdefault(name, set()).add(cell)

    def find(self, grid: Grid, rows: list[int], found: Sequence[Finding]) -> list[Finding]:
        """Adds to the tables `found` on this page, and returns those that have nothing but single values."""
        taken = {place for finding in found for place in finding.used.values()}
        bottoms = {finding: finding.bottom for finding in found}
        alone: dict[Table, Finding] = {}
        for row in rows:
            above = sorted((finding for finding in found if finding.top <= row), key=lambda finding: -finding.top)
            in_grid = any(row <= bottoms[finding] for finding in above)
            for cells, raws, columns in self._named_values(grid.rows[row], in_grid):
                cell = _meant(cells, [finding.table for finding in above[:1]])
                if cell is None or (row, columns[0]) in taken:
                    continue
                home = next((finding for finding in found if finding.table is cell.table), None)
                home = home or alone.setdefault(cell.table, Finding(cell.table, grid, row, columns[0]))
                entry = read_value(raws, cell.quantity, address=grid.address(row, columns[0]))
                if not is_filled(home.entries.get(cell.id, Entry())):
                    home.put(cell, entry, row, columns)
        return [finding for finding in alone.values() if finding.entries]

    def _named_values(self, cells: dict[int, Raw], in_grid: bool) -> Iterator[tuple[set[Cell], list[Raw], list[int]]]:
        """Between a table's rows a letter is a point's name, so only `name = value` counts there."""
        named: set[Cell] = set()
        since = 0
        for column, raw in cells.items():
            name, equals, rest = raw.text[:LONGEST_HEADING].partition("=")
            if (is_numeric(raw) or is_sign(raw)) and named and column - since <= _REACH:
                columns = _run(cells, column, next(iter(named)))
                yield named, [cells[part] for part in columns], columns
                named = set()
            elif (equals or not in_grid) and (meant := self.by_name.get(terms(name))):
                named, since = (named & meant) or meant, column
                if value := rest.rpartition("=")[2].strip():
                    yield named, [Raw.of(value)], [column]
                    named = set()
            elif raw.text != "=":
                named = set()


def _run(cells: dict[int, Raw], first: int, cell: Cell) -> list[int]:
    most = is_sign(cells[first]) + (3 if cell.quantity.is_angle and cells[first].text[-1] not in "′″'\"" else 1)
    columns = [first]
    while len(columns) < most and columns[-1] + 1 in cells and is_numeric(cells[columns[-1] + 1]):
        columns.append(columns[-1] + 1)
    return columns


def _meant(cells: set[Cell], above: Collection[Table]) -> Cell | None:
    """A name that several tables share belongs to the table above it. One that is still ambiguous is not read."""
    likeliest = [cell for cell in cells if cell.table in above] or list(cells)
    return likeliest[0] if len(likeliest) == 1 else None
