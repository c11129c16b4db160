"""Finds the tables of an issued form by their printed words, wherever they have been moved."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from grading.files import Holds
from grading.reading.grid import Finding, Grid, is_numeric, is_sign, key
from variants.sheet import Cell, Sheet, Table
from variants.workbook.outline import Outline

_NOWHERE = 10**9
_MOST_TITLES = 100  # on a page
_NUMBERED = re.compile(r"\d+\.\s*\S")
_SINGLE_REACH = 6  # columns from a single value's label to its cell, with one to spare


def find_issued(grid: Grid, outlines: Iterable[Outline], sheet: Sheet) -> Iterator[Finding]:
    by_title: dict[str, list[Outline]] = {}
    for outline in outlines:
        by_title.setdefault(key(outline.title), []).append(outline)
    titles = [
        (row, column, by_title[text])
        for (row, column), raw in grid.cells.items()
        if raw.holds is Holds.TEXT and _NUMBERED.match(raw.text) and (text := key(raw.text)) in by_title
    ]
    # From the bottom up, so that each table ends where the one beneath it begins.
    next_title: dict[int, int] = {}
    for row, column, namesakes in sorted(titles[:_MOST_TITLES], key=lambda title: -title[0]):
        reach = range(column - 1, column + max(len(namesakes[0].headings), _SINGLE_REACH))
        rows = grid.between(row + 1, min(next_title.get(beneath, _NOWHERE) for beneath in reach))
        found = (_read(grid, row, column, rows, outline, sheet) for outline in namesakes)
        if best := max(filter(None, found), key=lambda finding: len(finding.entries), default=None):
            yield best
        next_title[column] = row


def _read(grid: Grid, top: int, left: int, rows: list[int], outline: Outline, sheet: Sheet) -> Finding | None:
    table = _table_of(outline, sheet)
    if table is None:
        return None
    finding = Finding(table, grid, top, left)
    if outline.headings:
        for index, row in enumerate(rows):
            headed = _visible_first(grid, {(row, column): column for column in grid.rows[row] if column >= left})
            columns = _align(outline.headings, headed)
            if sum(map(bool, columns)) * 2 > len(columns):
                left = columns[0] or left
                _read_lines(finding, outline, rows[index + 1 :], left, columns[1:], headed)
                break
        else:
            return None
    _read_singles(finding, outline, [row for row in rows if row > finding.bottom], left)
    return finding if finding.entries else None


def _table_of(outline: Outline, sheet: Sheet) -> Table | None:
    """By the ids, since a later release may number or name the table otherwise."""
    ids = [*(cell_id for line in outline.ids for cell_id in line), *(single[-1] for single in outline.singles)]
    cells = [sheet[cell_id] for cell_id in ids if cell_id in sheet.cells]
    tables = Counter(cell.table for cell in [cell for cell in cells if cell.rules] or cells)
    return max(tables, key=tables.__getitem__, default=None)


def _align(printed: Sequence[str], present: dict[int, str], *, by_gaps: bool = True) -> list[int | None]:
    """Where each printed text stands. One that was typed over is placed by its two neighbours."""
    places: dict[str, list[int]] = {}
    for place, text in reversed(present.items()):
        places.setdefault(text, []).append(place)
    found = [stack.pop() if (stack := places.get(key(text))) else None for text in printed]
    known = [(index, place) for index, place in enumerate(found) if place and by_gaps]
    taken = set(found)
    for (first, start), (last, end) in pairwise(known):
        if end - start == last - first and taken.isdisjoint(range(start + 1, end)):
            found[first:last] = range(start, end)
    return found


def _labels(grid: Grid, rows: list[int], column: int) -> dict[int, str]:
    return _visible_first(grid, {(row, column): row for row in rows if column in grid.rows[row]})


def _visible_first(grid: Grid, places: dict[tuple[int, int], int]) -> dict[int, str]:
    """The texts by their rows or columns. Of two that are alike the first is read, so a hidden draft is not."""
    return {places[place]: key(grid.cells[place].text) for place in sorted(places, key=lambda at: grid.hides(*at))}


def _read_lines(
    finding: Finding, outline: Outline, rows: list[int], left: int, columns: list[int | None], headed: dict[int, str]
) -> None:
    grid, cells = finding.grid, finding.table.sheet.cells
    for row, ids in zip(_align(outline.labels, _labels(grid, rows, left)), outline.ids, strict=True):
        for column, cell_id in zip(columns, ids, strict=True):
            if row and column and (cell := cells.get(cell_id)):
                span = [column] if column + 1 in headed else _span(grid, row, column, cell, headed)
                finding.put(cell, grid.read(row, span, cell), row, span)


def _span(grid: Grid, row: int, column: int, cell: Cell, headed: dict[int, str]) -> list[int]:
    """A value goes on into inserted columns only from a lone sign, or from the whole degrees of an angle."""
    first = grid.cells.get((row, column))
    if first is None or not (is_sign(first) or (cell.quantity.is_angle and first.text.lstrip("+-−").isdecimal())):
        return [column]
    span = [column]
    while len(span) < is_sign(first) + (3 if cell.quantity.is_angle else 1) and span[-1] + 1 not in headed:
        following = grid.cells.get((row, span[-1] + 1))
        if following is None or not is_numeric(following):
            break
        span.append(span[-1] + 1)
    return span


def _read_singles(finding: Finding, outline: Outline, rows: list[int], left: int) -> None:
    grid, cells = finding.grid, finding.table.sheet.cells
    if not outline.singles:
        return
    places = _align([single[0] for single in outline.singles], _labels(grid, rows, left), by_gaps=False)
    for row, (_label, symbol, unit, cell_id) in zip(places, outline.singles, strict=True):
        if row is None and [single[1] for single in outline.singles].count(symbol) == 1:  # its label was reworded
            row = next((r for r in rows if r not in places and _has_symbol(grid, r, left, symbol)), None)
        if row and (cell := cells.get(cell_id)):
            span = _single_span(grid, row, left, symbol, unit, cell)
            finding.put(cell, grid.read(row, span, cell), row, span)


def _has_symbol(grid: Grid, row: int, left: int, symbol: str) -> bool:
    raw = grid.cells.get((row, left + _SINGLE_REACH - 2))
    return raw is not None and key(raw.text) == key(symbol)


def _single_span(grid: Grid, row: int, left: int, symbol: str, unit: str, cell: Cell) -> list[int]:
    """The value stands after the symbol and before the unit."""
    texts = {column: key(raw.text) for column, raw in grid.rows[row].items() if column > left}
    start = next((column for column, text in texts.items() if text == key(symbol)), None)
    usual = start + 1 if start else left + _SINGLE_REACH - 1
    end = next((column for column, text in texts.items() if column > (start or left) and text == key(unit)), None)
    filled = [column for column in texts if (start or left) < column < (end or usual + _SINGLE_REACH)]
    if not filled:
        return [end - 1 if end else usual]
    values = [column for column in filled if is_numeric(grid.rows[row][column]) or is_sign(grid.rows[row][column])]
    if end and len(values) > 1:
        return values
    return _span(grid, row, (values or filled)[0], cell, {end: unit} if end else {})
