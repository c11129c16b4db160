"""Sums, misclosures and other single values in a student's own layout: `f_β = −1′42″`, or a name and a cell."""

from collections.abc import Iterator, Sequence

from grading.checking import Entry
from grading.files import Raw
from grading.reading.grid import LONGEST_HEADING, Finding, Grid, is_filled, is_numeric, is_sign, key
from grading.reading.terms import Terms, in_every_language, terms
from grading.values import read_value
from translations import LANGUAGES, speaking
from variants.sheet import Cell, Sheet, Table
from variants.sheet.quantities import Notation

_LONGEST_SYMBOL = 8  # a shorter text between a name and its value is a symbol of the student's own
_REACH = 6  # columns from a name to its value


class Singles:
    def __init__(self, sheet: Sheet) -> None:
        self.by_title = {name: table for table in sheet.tables for name in in_every_language(table.title)}
        self.by_name: dict[Terms | str, set[Cell]] = {}  # by the terms of each name, and by the label's very text
        for cell in sheet.cells.values():
            if cell.row is None and cell.quantity.notation is not Notation.TEXT:
                for words in ((cell.symbol,), (cell.label,), (cell.label, cell.symbol)):
                    for name in filter(None, in_every_language(*words)):
                        self.by_name.setdefault(name, set()).add(cell)
                for language in LANGUAGES:
                    with speaking(language):
                        self.by_name.setdefault(key(str(cell.label)), set()).add(cell)

    def find(self, grid: Grid, rows: list[int], found: Sequence[Finding]) -> list[Finding]:
        """Adds to the tables `found` on this page, and returns those that have nothing but single values."""
        taken = {place for finding in found for place in finding.used.values()}
        spans = [(finding.top, finding.bottom) for finding in found]
        alone: dict[Table, Finding] = {}
        tops = {finding.top: finding.table for finding in found}
        above = None
        for row in rows:
            first, *others = grid.rows[row].values()
            titled = None if others else self.by_title.get(terms(first.text[:LONGEST_HEADING]))
            above = tops.get(row) or titled or above
            in_grid = any(top <= row <= bottom for top, bottom in spans)
            for cells, raws, columns in self._named_values(grid.rows[row], in_grid):
                cell = _meant(cells, above)
                if cell is None or (row, columns[0]) in taken:
                    continue
                home = next((finding for finding in found if finding.table is cell.table), None)
                home = home or alone.setdefault(cell.table, Finding(cell.table, grid, row, columns[0]))
                entry = read_value(raws, cell.quantity, address=grid.address(row, columns[0]))
                if not is_filled(home.entries.get(cell.id, Entry())):
                    home.put(cell, entry, row, columns)
        return [finding for finding in alone.values() if finding.entries]

    def _called(self, name: Terms) -> set[Cell] | None:
        """In Σβпр the subscript is for “practical”, not for “forward”."""
        return self.by_name.get(name) or self.by_name.get(name - {"forward"})

    def _named_values(self, cells: dict[int, Raw], in_grid: bool) -> Iterator[tuple[set[Cell], list[Raw], list[int]]]:
        """Between a table's rows a letter is a point's name, so only `name = value` counts there."""
        named: set[Cell] = set()
        since = 0
        for column, raw in cells.items():
            text = raw.text[:LONGEST_HEADING]
            labelled = self.by_name.get(key(text))
            name, equals, rest = (text, "", "") if labelled else text.partition("=")
            is_name = (equals or not in_grid) and any(map(str.isalpha, name))
            meant = (labelled or self._called(terms(name))) if is_name else None
            if not meant and named and column - since <= _REACH and _is_value(raw, next(iter(named))):
                columns = _run(cells, column, next(iter(named)))
                yield named, [cells[part] for part in columns], columns
                named = set()
            elif meant:
                named, since = (named & meant) or meant, column
                if value := rest.rpartition("=")[2].strip():
                    yield named, [Raw.of(value)], [column]
                    named = set()
            elif len(raw.text) > _LONGEST_SYMBOL:
                named = set()


def _is_value(raw: Raw, cell: Cell) -> bool:
    if cell.quantity.is_numeric:
        return is_numeric(raw) or is_sign(raw)
    return bool(read_value(raw, cell.quantity).readings)


def _run(cells: dict[int, Raw], first: int, cell: Cell) -> list[int]:
    most = is_sign(cells[first]) + (3 if cell.quantity.is_angle and cells[first].text[-1] not in "′″'\"" else 1)
    columns = [first]
    while len(columns) < most and columns[-1] + 1 in cells and is_numeric(cells[columns[-1] + 1]):
        columns.append(columns[-1] + 1)
    return columns


def _meant(cells: set[Cell], above: Table | None) -> Cell | None:
    """A name that several tables share belongs to the table above it. One that is still ambiguous is not read."""
    likeliest = [cell for cell in cells if cell.table is above] or list(cells)
    return likeliest[0] if len(likeliest) == 1 else None
