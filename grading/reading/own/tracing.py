"""Reads a strand down a lane, from the few cells that are placed to the rest, wrong ones included."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from grading.reading.own.frames import Frame
from grading.reading.own.headings import footer_line
from grading.reading.own.lanes import Lane
from grading.reading.own.ledger import EXPLAINED, RESEMBLES, TELLING, Ledger, Read, bits, fit
from grading.reading.own.runs import Run
from grading.reading.own.strands import Strand
from variants.sheet import Cell, Value

_MOST_ASTRAY = 30  # values among which a cell that is out of order is looked for


def trace(strand: Strand, lane: Lane, rows: Mapping[int, int], frames: Sequence[Frame], ledger: Ledger) -> Run | None:
    """`rows` are where some cells are thought to stand, by their place in the strand."""
    frames = [frame for frame in frames if frame.reaches(lane.plane, lane.column)]
    tracer = _Tracer(strand, lane, rows, frames, ledger)
    if len(tracer.agreeing) < len(strand.cells) and tracer.agreeing and tracer.agreeing != rows:
        tracer = _Tracer(strand, lane, tracer.agreeing, frames, ledger)  # with more known of the rows
    if not tracer.reads.keys() & tracer.own:
        return None
    found = {member: read.row for member, read in tracer.reads.items()}
    framed = {m for frame, offset in tracer.borne(found) if frame.of_values for m in _fitting(frame, offset, found)}
    gaps = Counter(after - before for before, after in pairwise(sorted(found.values())))
    roughness = (gaps.total() - max(gaps.values(), default=0)) / len(found)
    return Run(strand, list(tracer.reads.values()), len(framed) / len(found), roughness)


class _Tracer:
    def __init__(
        self, strand: Strand, lane: Lane, rows: Mapping[int, int], frames: Sequence[Frame], ledger: Ledger
    ) -> None:
        self.strand, self.lane, self.frames, self.ledger = strand, lane, frames, ledger
        members = {cell: member for member, cell in enumerate(strand.cells)}
        self.own = {members[cell] for cell in strand.own}
        # An echo may be wrong too, if its cell was not found in its own table.
        self.open = self.own | {m for cell, m in members.items() if cell.rules and cell not in ledger.written}
        self.guides = self.borne(rows)
        self.owners = {
            row + offset: member for f, offset in self.guides if f.direct for member, row in reversed(f.rows.items())
        }
        self.rows = self._without_strays(rows)
        self.used = set(self.rows.values())
        self.stops = lane.stops
        self.step, self.stride = self._rhythm()
        self.reads: dict[int, Read] = {}
        # The student's own values stand in the ledger while the cells after them are worked out.
        before = {cell.id: ledger.values[cell.id] for cell in strand.steps}
        for cell in strand.steps:
            if strand.is_chained:
                ledger.step(cell)
            if cell in members and (read := self._read(members[cell], cell)):
                self.reads[members[cell]], self.rows[members[cell]] = read, read.row
                self.used.add(read.row)
                if strand.is_chained and cell.rules and read.value is not None:
                    ledger.values[cell.id] = read.value
            elif cell in members:
                self.rows.pop(members[cell], None)
        ledger.values.update(before)
        self.agreeing = {member: read.row for member, read in self.reads.items() if read.agrees}

    def borne(self, rows: Mapping[int, int]) -> list[tuple[Frame, int]]:
        return [(frame, offset) for frame in self.frames if (offset := frame.offset(rows)) is not None]

    def _without_strays(self, rows: Mapping[int, int]) -> dict[int, int]:
        """A right value in the wrong row is not right: the row that the rest of the table gives is read."""
        kept = {member: row for row, member in {row: member for member, row in rows.items()}.items()}
        for frame, offset in self.guides:
            fitting = _fitting(frame, offset, rows)
            strays = (rows.keys() & frame.rows.keys()) - fitting
            settled = {rows[member] for member in fitting}
            for member in strays if len(fitting) >= len(strays) else ():
                row = frame.rows[member] + offset
                read = None if row in settled else self.ledger.read(self.strand.cells[member], self.lane, row)
                if read and ((frame.direct and frame.of_values) or self._is_swapped(read, rows)):
                    kept = {m: r for m, r in kept.items() if r != row} | {member: row}
        return kept

    def _is_swapped(self, read: Read, rows: Mapping[int, int]) -> bool:
        """Whether it is the value of a cell of the strand that has no other place."""
        homeless = (cell for member, cell in enumerate(self.strand.cells) if member not in rows)
        return any(fit(cell, read.entry, self.ledger.dues(cell)).grade > 0.75 for cell in homeless)

    def _rhythm(self) -> tuple[int | None, int]:
        """Rows from one cell to the next, if that is regular, and values."""
        placed = sorted(self.rows.items())
        pairs = [(a, b) for a, b in pairwise(placed) if b[1] > a[1]]
        steps = Counter((b[1] - a[1]) / (b[0] - a[0]) for a, b in pairs)
        strides = Counter((self._stop(b[1]) - self._stop(a[1])) / (b[0] - a[0]) for a, b in pairs)
        (step, count), (stride, _count) = ((votes.most_common(1) or [(1.0, -1)])[0] for votes in (steps, strides))
        is_regular = step.is_integer() and count >= 0.7 * len(pairs)
        return int(step) if is_regular else None, max(round(stride), 1)

    def _stop(self, row: int) -> int:
        return bisect_left(self.stops, row)

    def _read(self, member: int, cell: Cell) -> Read | None:
        ledger = self.ledger
        dues = [*ledger.worked(cell), *ledger.dues(cell)] if self.strand.is_chained else ledger.dues(cell)
        if member in self.rows and (read := ledger.read(cell, self.lane, self.rows[member], dues)):
            return ledger.explained(read) if member in self.open or read.agrees else None
        options = [
            (read, is_firm)
            for row, is_firm in dict.fromkeys(self._likely_rows(member))
            if row not in self.used and (read := ledger.read(cell, self.lane, row, dues))
        ]
        options = [(read, firm) for read, firm in options if firm or not self._is_footer(read.row)]
        if options and options[0][1] and not options[0][0].agrees and self._is_pinned(member, options[0][0].row):
            options = options[:1]
        elif agreeing := next((read for read, _firm in options if read.agrees), None) or self._astray(cell, dues):
            return agreeing
        for read, is_firm in options if member in self.open else ():
            if self.owners.get(read.row, member) != member and not self._is_framed(member, read.row):
                continue
            read = ledger.explained(read)
            if (
                is_firm and (cell.value != 0 or (self.step and self._is_framed(member, read.row)))
            ) or self._may_be_a_slip(read):
                return read
        return None

    def _is_pinned(self, member: int, row: int) -> bool:
        """Whether the cell is not to be looked for elsewhere. In a table of even steps, any frame settles that."""
        is_foretold = any(frame.rows.get(member) == row - offset for frame, offset in self.guides)
        return self._is_framed(member, row) or bool(self.step and is_foretold)

    def _is_framed(self, member: int, row: int) -> bool:
        return any(f.direct and f.of_values and f.rows.get(member) == row - offset for f, offset in self.guides)

    def _likely_rows(self, member: int) -> Iterator[tuple[int, bool]]:
        """Each with whether it is firm: so sure that whatever stands there is this cell."""
        framed = [(frame.rows[member] + offset, frame) for frame, offset in self.guides if member in frame.rows]
        yield from ((row, True) for row, frame in framed if frame.direct and frame.of_values)
        count = len(self.strand.cells)
        above = next((gap for gap in range(1, count) if (member - gap) % count in self.rows), None)
        below = next((gap for gap in range(1, count) if (member + gap) % count in self.rows), None)
        if above is None or below is None:
            return
        top, bottom = self.rows[(member - above) % count], self.rows[(member + below) % count]
        if top < bottom and self.step and bottom - top == (above + below) * self.step:
            yield top + above * self.step, True
        free = self._free(top + 1, bottom - 1) if top < bottom else []
        if len(free) == (above + below) * self.stride - 1:
            yield free[above * self.stride - 1], True
        yield from ((row, frame.direct) for row, frame in framed)
        if top < bottom:  # with a break in the table between them
            ends = [(top, above), (bottom, -below)]
        else:
            ends = [(top, above), (bottom, -below)] if member >= above else [(bottom, -below), (top, above)]
        for start, cells in ends:
            if self.step:
                yield start + cells * self.step, False
            elif abs(cells) == 1:
                reach = 6 * self.stride
                near = self._free(start + 1, start + reach) if cells > 0 else self._free(start - reach, start - 1)[::-1]
                yield from ((row, False) for row in near[self.stride - 1 : self.stride])

    def _free(self, first: int, last: int) -> list[int]:
        """Rows with values, less the subtotals and the heights that a level book repeats at the next station."""
        rows = self.stops[bisect_left(self.stops, first) : bisect_right(self.stops, last)][:_MOST_ASTRAY]
        cells, column = self.lane.plane.cells, self.lane.column
        around = [cells.get((row, column)) for row in (first - 1, last + 1)] if self.strand.is_chained else []
        around = list(filter(None, around))
        return [
            r for r in rows if r not in self.used and cells.get((r, column)) not in around and not self._is_footer(r)
        ]

    def _is_footer(self, row: int) -> bool:
        return footer_line(self.lane.plane, row, self.lane.column) is not None

    def _astray(self, cell: Cell, dues: list[Value]) -> Read | None:
        """Out of the form's order, as intermediate sights are, but still within the run or right next to it."""
        if len(self.rows) < max(2, len(self.strand.cells) / 4) or bits(cell, dues[0]) < TELLING:
            return None
        first, last = self._stop(min(self.used)), self._stop(max(self.used))
        spare = min(len(self.strand.cells) - len(self.rows), 12)
        rows = [row for row in self.stops[max(first - spare, 0) : last + spare + 1] if row not in self.used]
        rows = [row for row in rows if min(self.used) - 3 * spare <= row <= max(self.used) + 3 * spare]
        reads = (self.ledger.read(cell, self.lane, row, dues) for row in rows[:_MOST_ASTRAY])
        best = max(filter(None, reads), key=lambda read: read.grade, default=None)
        return best if best and best.grade > 0.75 and not self._is_footer(best.row) else None

    def _may_be_a_slip(self, read: Read) -> bool:
        """Past the end of a run, or at a break in it, a value may as well belong to something else."""
        if read.grade < RESEMBLES or self._is_footer(read.row) or read.cell.value == 0:
            return False
        beside = (other for other in self.reads.values() if abs(other.row - read.row) <= 2 * (self.step or 3))
        if sum(other.grade < EXPLAINED for other in beside) > 1:
            return False
        return not self.ledger.is_due_elsewhere(read)


def _fitting(frame: Frame, offset: int, rows: Mapping[int, int]) -> set[int]:
    return {member for member, row in rows.items() if frame.rows.get(member) == row - offset}
