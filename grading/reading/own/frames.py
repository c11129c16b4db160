"""Frames: which row of the file is which row of a table, by its other columns or by its labels."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from grading.reading.own.headings import LIKE, heading, label_key, likeness_to, row_names
from grading.reading.own.lanes import QUADRANT_PIECE, Lane, Spot, lanes_at
from grading.reading.own.ledger import Ledger
from grading.reading.own.planes import Plane, is_value, pieces
from grading.reading.own.runs import Run
from grading.reading.own.strands import Strand
from variants.sheet import Table

REACH = 14  # columns from a table's known ones to another of it
SAMPLE = 8  # cells of a lane that are tried before the whole of it is traced
_MOST_LABELLED = 4  # columns of labels that are kept for one table
_LONGEST_LABEL = 30


class Frame(NamedTuple):
    """The strand's cells stand in these rows, or all of them the same few rows higher or lower."""

    plane: Plane
    rows: dict[int, int]  # by the cell's place in the strand
    left: int
    right: int
    direct: bool  # by the same rows, and not by the points next to its sides
    of_values: bool  # and not of labels

    def offset(self, rows: Mapping[int, int]) -> int | None:
        """How much lower the cells found so far stand, if most of them bear the frame out."""
        offsets = Counter(row - self.rows[member] for member, row in rows.items() if member in self.rows)
        if not offsets:
            return None
        offset, count = max(offsets.items(), key=lambda item: (item[1], -abs(item[0])))
        return offset if abs(offset) <= 3 and count * 2 > offsets.total() else None

    def reaches(self, plane: Plane, column: int) -> bool:
        return plane is self.plane and self.left - REACH <= column <= self.right + REACH


class Frames:
    def __init__(self, pages: Sequence[tuple[Plane, Plane]]) -> None:
        self.runs: list[Run] = []
        self._labelled: dict[Table, list[tuple[Plane, int, dict[str, int]]]] = {}
        self._labels: dict[str, list[tuple[Plane, int, int]]] = {}
        for upright, turned in pages:
            for (row, column), raw in upright.cells.items():
                if len(raw.text) <= _LONGEST_LABEL and raw.number.is_integer():
                    name = raw.text if raw.text.isdecimal() else label_key(raw.text)
                    self._labels.setdefault(name, []).extend([(upright, column, row), (turned, row, column)])

    def kin(self, table: Table) -> list[Run]:
        """The runs of a table, and of those that a student may well have merged with it."""
        rows = set(table.rows)
        return [
            run
            for run in self.runs
            if run.strand.column
            and not (run.on_grid or (run.guessed and run.strand.given))
            and (
                run.strand.table.key == table.key
                or len(rows.intersection(run.strand.rows)) * 2 > len(run.strand.rows) > 2
            )
        ]

    def of(self, strand: Strand) -> list[Frame]:
        sources = []
        for run in sorted(self.kin(strand.table), key=lambda run: run.strand.table is not strand.table):
            names = dict(zip(run.strand.cells, run.strand.rows, strict=True))
            rows = {names[read.cell]: read.row for read in sorted(run.reads, key=lambda read: -read.row)}
            sources.append((run.lane.plane, run.lane.column, rows, True, run.strand.table is strand.table))
        homes = [plane for plane, _column, _rows, _of_values, is_own in sources if is_own]
        labelled = [
            (plane, column, rows, False, True)
            for plane, column, rows in self._by_labels(strand.table)
            if not homes or plane in homes
        ]
        sources += labelled[:_MOST_LABELLED]
        frames: dict[tuple, Frame] = {}
        for plane, column, rows, of_values, is_own in sources:
            for direct, mapped in _mappings(strand, rows):
                if not (direct or is_own):
                    break
                same = (plane, of_values, *mapped.items())
                known = frames.setdefault(same, Frame(plane, mapped, column, column, direct, of_values))
                frames[same] = known._replace(
                    left=min(known.left, column), right=max(known.right, column), direct=direct or known.direct
                )
        return sorted(frames.values(), key=lambda frame: (not frame.direct, not frame.of_values, -len(frame.rows)))

    def _by_labels(self, table: Table) -> list[tuple[Plane, int, dict[str, int]]]:
        if table not in self._labelled:
            columns: dict[tuple[Plane, int], list[tuple[int, str]]] = {}
            for label, name in row_names(table).items():
                for plane, column, row in self._labels.get(label, ()):
                    columns.setdefault((plane, column), []).append((row, name))
            found = [(*where, rows) for where, named in columns.items() for rows in _lists(sorted(named))]
            least = max(2, min(len(column) for column in table.columns.values() if column or column.echoes) * 0.6)
            found = [labelled for labelled in found if len(labelled[2]) >= least]
            self._labelled[table] = sorted(found, key=lambda labelled: -len(labelled[2]))[: 3 * _MOST_LABELLED]
        return self._labelled[table]


def _lists(named: list[tuple[int, str]]) -> Iterator[dict[str, int]]:
    """A column may label several tables, with a gap between them. Of a label that is repeated, the first counts."""
    rows: dict[str, int] = {}
    last = 0
    for row, name in named:
        if rows and row - last > 5:
            yield rows
            rows = {}
        rows.setdefault(name, row)
        last = row
    yield rows


def _mappings(strand: Strand, rows: Mapping[str, int]) -> Iterator[tuple[bool, dict[int, int]]]:
    """A side may stand by the point that it leaves or the one it reaches, and so may a station."""
    order = strand.table.rows
    before, after = (dict(zip(order, order[shift:] + order[:shift], strict=True)) for shift in (-1, 1))
    direct = {member: rows[name] for member, name in enumerate(strand.rows) if name in rows}
    if direct:
        yield True, direct
    if len(direct) * 2 <= len(strand.rows):
        for end, beside in ((0, before), (-1, after)):
            names = (
                name.split("-")[end] if name.split("-")[end] in rows and "-" in name else beside[name]
                for name in strand.rows
            )
            mapped = {member: rows[name] for member, name in enumerate(names) if name in rows}
            if len(mapped) * 2 >= len(strand.rows):
                yield False, mapped


class FreeLanes:
    """The lanes that still have something to give in a frame's rows, or just above or below them."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self._values: dict[tuple[Plane, int, bool], list[tuple[int, int, Spot]]] = {}

    def lanes_in(self, strand: Strand, frame: Frame) -> Iterator[tuple[Lane, dict[int, int]]]:
        plane, is_sparse = frame.plane, any(cell.blank_if_zero for cell in strand.own)
        step = min((after - before for before, after in pairwise(sorted(set(frame.rows.values())))), default=1)
        reach = min(step - frame.direct + (len(frame.rows) == 1), 2)
        for offset in sorted(range(-reach, reach + 1), key=abs):
            rows = {member: row + offset for member, row in frame.rows.items()}
            sample = sorted(rows.values())[:SAMPLE]
            free = Counter(place for row in sample for place in self._free(plane, row, strand.quantity.is_numeric))
            for column, piece in sorted(free):
                if not frame.reaches(plane, column) or (free[column, piece] * 3 < len(sample) and not is_sparse):
                    continue
                # Labels such as 1, 2, 3 suit any table, so they need a heading to go with them.
                if frame.of_values or likeness_to(strand, heading(Lane(plane, column), sample[0])) >= LIKE:
                    lanes = (lane for lane in lanes_at(plane, column, sample, strand.quantity) if lane.piece == piece)
                    yield from ((lane, rows) for lane in lanes if strand.has_negatives or not lane.minus)

    def _free(self, plane: Plane, row: int, is_numeric: bool) -> list[tuple[int, int]]:
        """The columns and pieces of a row whose values serve nothing yet. A quadrant may share its bearing's cell."""
        key, taken = (plane, row, is_numeric), self.ledger.taken
        if key not in self._values:
            cells = [(column, raw) for column, raw in plane.rows.get(row, {}).items() if is_value(raw)]
            self._values[key] = [
                (column, piece, Spot(plane.grid, *plane.on_page(row, column), piece if is_numeric else QUADRANT_PIECE))
                for column, raw in cells
                for piece in range(len(pieces(raw)) if is_numeric else 1)
            ]
        return [(column, piece) for column, piece, spot in self._values[key] if spot not in taken]
