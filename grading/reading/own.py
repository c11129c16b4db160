"""Finds the sheet's tables among a student's own, by their headings and row labels."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from grading.reading.bands import Band, Field, find_bands
from grading.reading.columns import ColumnReading, Read, correction_of, read_column, read_field
from grading.reading.grid import LONGEST_HEADING, Finding, Grid, is_numeric
from grading.reading.rows import Rows, Windows, footer_line, label_columns, row_names, windows_of
from grading.reading.terms import BLACK, RED, Terms, in_every_language, likeness, terms
from variants.sheet import Column, Sheet, Table
from variants.sheet.quantities import Notation

_LIKE = 0.42  # the least likeness of a heading to a column's
_SURE = 0.6  # under this, the values must bear the heading out
_MOST_PARTS = 6
_MOST_BANDS = 60  # on a page; no honest one has a quarter as many


@dataclass(frozen=True)
class Candidate:
    finding: Finding
    strength: float


class OwnTables:
    def __init__(self, sheet: Sheet) -> None:
        self.models = [_Model(table) for table in sheet.tables if table.columns]
        corners = [heading for table in sheet.tables for heading in in_every_language(table.row_heading)]
        self.vocabulary = {term for some in [*corners, *(model.weights for model in self.models)] for term in some}

    def candidates(self, grid: Grid, rows: list[int]) -> Iterator[Candidate]:
        """Every way to take a block of `rows` for a table. Several may claim the same cells."""
        for _count, band in zip(range(_MOST_BANDS), find_bands(grid, rows, self.vocabulary), strict=False):
            labels = label_columns(grid, band.body, band.fields)
            for part in _parts(grid, band):
                for model in self.models:
                    named = Rows(grid, part.body, labels, model.names)
                    if named.tracks and (candidate := model.match(grid, part, named)):
                        yield candidate


def _parts(grid: Grid, band: Band) -> list[Band]:
    """The whole, and its parts where subtitles put several tables under the same headings."""
    parts = [replace(band, body=[])]
    for row in band.body:
        first, *others = grid.rows[row].values()
        if others or len(first.text) <= 10 or is_numeric(first) or "=" in first.text or footer_line(first.text):
            parts[-1].body.append(row)
        else:
            parts.append(replace(band, top=row, title=terms(first.text[:LONGEST_HEADING]), body=[]))
    parts = [part for part in parts if len(part.body) > 1]
    return [band, *parts] if 1 < len(parts) <= _MOST_PARTS else [band]


class _Model:
    """What one table of the sheet may be called, and its columns and rows."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.names = row_names(table)
        self.titles = in_every_language(table.title)
        self.spellings = {c: in_every_language(c.label, c.symbol) for c in table.columns.values()}
        self.symbols = {c: in_every_language(c.symbol) for c in table.columns.values()}
        counts = Counter(term for spellings in self.spellings.values() for term in frozenset().union(*spellings))
        self.weights = {term: 0.5 + 0.5 / count for term, count in counts.items()}

    def match(self, grid: Grid, band: Band, named: Rows) -> Candidate | None:
        both_ways = [named.windows(downward=True), named.windows(downward=False)]
        present = sum(bool(windows_of(both_ways[0], row)) for row in self.table.rows)
        if present < min(2, len(self.table.rows)) or (
            present * 2 < len(self.table.rows) and not named.are_mostly_known
        ):
            return None
        chosen = self._assign(grid, [field for field in band.fields if field not in named.tracks], both_ways)
        readings = [reading for _field, reading in chosen.values()]
        agreeing, filled = sum(r.agreeing for r in readings), sum(r.filled for r in readings)
        titled = max(likeness(band.title, title) for title in self.titles)
        whole = len(chosen) >= min(4, len(self.table.columns)) and present * 4 >= len(self.table.rows) * 3
        if not chosen or not (titled > 0.7 or (agreeing * 3 > filled and agreeing > 1) or (whole and len(chosen) > 1)):
            return None
        finding = Finding(self.table, grid, band.top, min(field.columns[0] for field in named.tracks))
        for column, (field, reading) in chosen.items():
            finding.legend.setdefault(field.columns[0], column)
            for read in [*reading.reads, *self._footer(grid, field, column, named)]:
                if read.cell.given or read.cell.table is self.table:  # another table's answer is only repeated here
                    finding.put(*read)
        shape = len(chosen) / len(self.table.columns) * present / len(self.table.rows)
        return Candidate(finding, (2 * agreeing + filled + 1) * (1 + titled) * (1 + shape))

    def _assign(
        self, grid: Grid, fields: list[Field], both_ways: list[Windows]
    ) -> dict[Column, tuple[Field, ColumnReading]]:
        """The likest heading takes each column. The values decide between headings that are about as like."""
        pairs = []
        for field in fields:
            for column in self.spellings:
                like = self._likeness(field, column)
                if like >= _LIKE:
                    reading = read_column(grid, field, column, both_ways, self._partner(field, column))
                    if reading.readable * 2 >= reading.filled and (like >= _SURE or reading.is_plausible):
                        pairs.append((like + 0.4 * reading.agreeing / (reading.filled or 1), field, column))
        taken: dict[Column, Field] = {}
        for _score, field, column in sorted(pairs, key=lambda pair: -pair[0]):
            if column not in taken and field not in taken.values():
                taken[column] = field
        self._add_quadrants(grid, taken, fields, both_ways)
        chosen = {}
        for column, field in taken.items():
            partner = self._partner(field, column)
            chosen[column] = (field, read_column(grid, field, column, both_ways, None if partner in taken else partner))
        return chosen

    def _likeness(self, field: Field, column: Column) -> float:
        headings: list[tuple[Terms, float]] = [(field.heading, 1), (field.own, 0.7)]
        if not {BLACK, RED} & field.heading and self._partner(field, column):
            headings.append((field.heading | {BLACK}, 0.9))
        return max(
            likeness(heading, wanted, self.weights) * trust * share
            for heading, trust in headings
            for spellings, share in ((self.spellings[column], 1), (self.symbols[column], 0.9))
            for wanted in spellings
        )

    def _partner(self, field: Field, column: Column) -> Column | None:
        """The column whose values the manuals write in the same field."""
        spellings = self.spellings[column]
        twins = {spelling - {BLACK} | {RED} for spelling in spellings if BLACK in spelling}
        if twins and BLACK not in field.heading:
            return next((other for other, its in self.spellings.items() if twins.intersection(its)), None)
        return correction_of(column)

    def _add_quadrants(
        self, grid: Grid, taken: dict[Column, Field], fields: list[Field], both_ways: list[Windows]
    ) -> None:
        """A quadrant seldom has a heading of its own: it stands before its bearing, or in the same cell."""
        for quadrant, bearing in pairwise(self.spellings):
            if quadrant.quantity.notation is Notation.QUADRANT and quadrant not in taken and bearing in taken:
                source = taken[bearing]
                before = [f for f in fields if f.columns[-1] + 1 == source.columns[0] and f not in taken.values()]
                for field in [replace(source), *before]:
                    reading = read_column(grid, field, quadrant, both_ways)
                    if sum(_names_a_quadrant(read) for read in reading.reads) * 2 > reading.filled:
                        taken[quadrant] = field

    def _footer(self, grid: Grid, field: Field, column: Column, named: Rows) -> Iterator[Read]:
        for (line, column_key), cell in self.table.footer.items():
            if column_key == column.key and line in named.footer:
                read = read_field(grid, field, named.footer[line], cell)
                name, equals, _value = read.entry.typed.partition("=")
                if not equals or terms(name) <= {"sum"}:  # a value with a name of its own is found by that name
                    yield read


def _names_a_quadrant(read: Read) -> bool:
    """By its letters; a reading with a note took a small number for the quadrant's."""
    return bool(read.entry.readings) and read.entry.readings[0].note is None
