"""Chooses the run that is a column of the sheet: by its numbers if they can tell, and else by a guess."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from grading.reading.own.chains import chains
from grading.reading.own.figures import Figures
from grading.reading.own.frames import SAMPLE, Frames, FreeLanes
from grading.reading.own.headings import LIKE, heading, likeness_to
from grading.reading.own.lanes import Lane
from grading.reading.own.lattices import lattices
from grading.reading.own.ledger import AGREES, EXACT, EXPLAINED, RESEMBLES, Ledger, fit
from grading.reading.own.runs import Run
from grading.reading.own.strands import Strand
from grading.reading.own.terms import Terms
from grading.reading.own.tracing import trace
from variants.sheet import Cell

_BEYOND_CHANCE = 6  # bits that a run must tell over what chance would give in a file of this size
_IN_FRAME = 7  # bits that it must tell in the rows of its own table, without a heading
_MOST_FRAMES = 6
_LONGER = 3  # values that go on under a run, in every row or every other
_TIE, _MARGIN, _WIDE_MARGIN = 0.002, 0.04, 0.12  # by which another column must fit a run better to claim it


def _is_sound(run: Run) -> bool:
    lane = run.lane
    if lane.minus not in (None, lane.column):  # rises and falls, if there are both
        return len({lane.plane.on_page(*spot[1:3])[1] for read in run.own for spot in read.spots}) > 1
    if lane.unit and all(abs(float(read.value or 0)) < read.cell.quantity.resolution / 4 for read in run.own):
        return False  # in a small enough unit, any column is one of zeros
    # Any small number could be a quadrant's, so numbers need a heading and must all agree.
    by_number = not run.strand.quantity.is_numeric and any(read.entry.readings[0].note for read in run.own)
    return not by_number or (run.likeness >= LIKE and len(run.agreeing) == len(run.reads) > 2)


def _is_likely(run: Run) -> bool:
    return run.framed > 0.5 and run.likeness > 0.55 and run.resembling * 2 > len(run.own)


class Columns:
    def __init__(
        self, strands: Sequence[Strand], figures: Figures, frames: Frames, ledger: Ledger, asked: Collection[str] | None
    ) -> None:
        self.strands, self.figures, self.frames, self.ledger, self.asked = strands, figures, frames, ledger, asked
        self._free = FreeLanes(ledger)
        self._by_row: dict[tuple[str, str], list[tuple[Strand, Cell]]] = {}
        for strand in strands:
            for cell in strand.own:
                self._by_row.setdefault((cell.row or "", cell.quantity.unit), []).append((strand, cell))

    def by_numbers(self, strand: Strand) -> Run | None:
        """Anywhere in the file, if chance cannot explain it."""
        if len(strand.cells) < 2:
            return None
        frames = self.frames.of(strand)
        starts = [(chain.lane, chain.rows) for chain in chains(strand, self.figures, self.ledger, frames)]
        # Values that are all much alike can be chained in many ways, so the table's own rows are tried too.
        known = [frame for frame in frames[:1] if frame.direct and frame.of_values and len(frame.rows) > 2]
        lanes = dict.fromkeys(lane for lane, _rows in starts[:3])
        starts += [
            (lane, f.rows)
            for lane in lanes
            for f in known
            if f.reaches(lane.plane, lane.column) and (lane, f.rows) not in starts
        ]
        traced = (trace(strand, lane, rows, frames, self.ledger) for lane, rows in starts)
        runs = [*filter(None, traced), *lattices(strand, self.figures, self.ledger)]
        return self._best([run for run in runs if self._is_borne_out(run)])

    def by_rows(self, strand: Strand) -> Run | None:
        """In the rows of its table, where small numbers and short columns tell enough too."""
        runs = [run for run in self._framed(strand, AGREES) if self._is_borne_out(run)]
        return self._best(runs)

    def by_guess(self, strand: Strand) -> Run | None:
        """Under its heading whatever it holds, or unheaded where a known slip explains it."""
        runs = [run for run in self._framed(strand, RESEMBLES) if len(run.own) * 2 >= len(strand.own)]
        # Another unit is taken on trust only where the usual one gives values of another order.
        usual = {run.top.spots[0] for run in runs if not run.lane.unit and run.resembling * 2 > len(run.own)}
        runs = [
            run
            for run in runs
            if not run.lane.unit or run.top.spots[0] not in usual or run.explained * 2 > len(run.own)
        ]
        headed = [run for run in runs if self._is_headed(run) and (run.likeness > 0.7 or _is_likely(run))]
        headed = [run for run in headed if run.explained or not self._is_something_else(run)]
        best = self._best([*headed, *filter(self._is_known_slip, runs)])
        return best and replace(best, guessed=True)

    def _best(self, runs: list[Run]) -> Run | None:
        """Of equal runs, the one on the fuller page, and there the first: adjusted values follow the computed ones."""

        width = 3 if any(run.strand.quantity.has_seconds for run in runs) else 2

        def rank(run: Run) -> tuple:
            lane = run.lane
            merit = run.merit - 0.01 * (lane.unit is not None) - 0.01 * (lane.minus is not None)
            return -round(merit, 2), -len(lane.plane.cells), run.top.spots[0][1:3], -lane.piece, abs(lane.width - width)

        # The same values may be matched in another order than the table's rows have, but that would hide a swap.
        in_rows = {run.spots for run in runs if run.framed == 1}
        runs = [run for run in runs if _is_sound(run) and (run.framed == 1 or run.spots not in in_rows)]
        return next((run for run in sorted(runs, key=rank) if not self._is_anothers(run)), None)

    def _is_borne_out(self, run: Run) -> bool:
        agreeing = sum(read.agrees for read in run.own)
        if not agreeing or run.explained * 2 < len(run.own) or len(run.agreeing) * 3 < len(run.own):
            return False
        if run.strand.given and sum(read.grade >= EXACT for read in run.own) * 2 <= len(run.own):
            return False
        needed = self.figures.chance + _BEYOND_CHANCE
        if len(run.own) * 2 < sum(cell.value != 0 for cell in run.strand.own):  # a small part of the column
            return len(run.agreeing) > 2 and run.evidence >= (_IN_FRAME if run.framed == 1 else 1.5 * needed)
        if run.likeness >= LIKE and self._is_headed(run):
            needed = (
                -needed if run.framed > 0.5 else _IN_FRAME / 2 if run.is_flawless and len(run.own) > 2 else _IN_FRAME
            )
        elif run.framed > 0.5 and (len(run.own) > 1 or not run.called):
            needed = 0 if self._is_by_its_value(run) else _IN_FRAME
        elif len(run.agreeing) == 1:
            return False
        return run.evidence >= needed

    def _is_by_its_value(self, run: Run) -> bool:
        """Quadrants and controls need no heading, nor does a correction over or right after the value it mends."""
        read, ledger = run.own[0], self.ledger
        if not read.cell.share:
            return isinstance(read.value, str) or (all(r.cell.control and r.value for r in run.own) and run.is_flawless)
        mended = [cell for user in ledger.users.get(read.cell, ()) if user.row for cell in user.rules[0].inputs]
        lanes = [ledger.reads[cell].lane for cell in mended if cell in ledger.reads]
        return any(0 <= read.lane.column - lane.column <= lane.width + (lane.minus is not None) for lane in lanes)

    def _is_headed(self, run: Run) -> bool:
        return self._heads(run.strand, run.lane, run.top.row)

    def _heads(self, strand: Strand, lane: Lane, row: int) -> bool:
        """Whether the heading is this column's, and no other's of its table is more like it."""
        called = heading(lane, row)
        like = likeness_to(strand, called)
        others = (other for other in self.strands if other.table is strand.table and other.column)
        return like >= LIKE and all(
            likeness_to(other, called) <= like + 0.01 or self._stands_elsewhere(other, called) for other in others
        )

    def _stands_elsewhere(self, strand: Strand, called: list[Terms]) -> bool:
        """Then its name over this lane is that of a column like it, as when both are headed Δx."""
        runs = (run for run in self.frames.runs if run.strand.column is strand.column)
        return any(run.called == called for run in runs)

    def _is_something_else(self, run: Run) -> bool:
        """A copy of other cells, or one value off the top of a longer column."""
        row = run.top.row
        below = run.lane.plane.stops_within(run.lane.column, row + 1, row + 2 * _LONGER)
        return (len(run.own) == 1 and len(below) >= _LONGER) or all(map(self.ledger.is_due_elsewhere, run.own))

    def _is_known_slip(self, run: Run) -> bool:
        slipped = [read for read in run.own if read.grade == EXPLAINED]
        is_large = any(abs(float(read.value or 0)) > 30 * read.cell.quantity.resolution for read in slipped)
        is_whole = run.explained >= max(0.75 * len(run.strand.own), 2)
        return is_whole and run.framed > 0.5 and (is_large or self._is_by_its_value(run))

    def _is_anothers(self, run: Run) -> bool:
        """Computed and adjusted values nearly coincide, so a run goes to the column that it fits best."""
        fits: dict[Strand, float] = {}
        for read in run.own:
            for strand, cell in self._by_row[read.cell.row or "", read.cell.quantity.unit]:
                if strand.column is not run.strand.column and cell.quantity.is_numeric == read.cell.quantity.is_numeric:
                    found = self.ledger.reads.get(cell)
                    dues = [found.value] if found and found.value is not None else self.ledger.dues(cell)
                    fits[strand] = fits.get(strand, 0) + fit(cell, read.entry, dues).grade / len(run.own)
        ours = sum(read.grade for read in run.own) / len(run.own) + self._claim(run.strand, run)
        is_exact = all(read.grade >= EXACT for read in run.own)
        is_slip = all(read.grade == EXPLAINED for read in run.own)  # small values come near many a column by chance
        for strand, grade in fits.items():
            is_found = any(cell in self.ledger.reads for cell in strand.own)
            # A column that has its place already claims only a copy of itself, and one that is not exactly ours.
            margin = _WIDE_MARGIN if is_found and is_exact else _TIE if is_found or run.strand.given else _MARGIN
            if grade > (EXACT if is_found or is_slip else 0.5) and grade + self._claim(strand, run) > ours + margin:
                return True
        return False

    def _claim(self, strand: Strand, run: Run) -> float:
        is_asked = self.asked is not None and any(cell.id in self.asked for cell in strand.own)
        return 0.35 * likeness_to(strand, run.called) + 0.05 * is_asked

    def _framed(self, strand: Strand, least: float) -> Iterator[Run]:
        frames = self.frames.of(strand)
        tried: set[tuple] = set()
        for frame in frames[:_MOST_FRAMES]:
            for lane, rows in self._free.lanes_in(strand, frame):
                sample = list(rows.items())[:SAMPLE]
                if (lane, *sample) in tried:
                    continue
                tried.add((lane, *sample))
                reads = [read for member, row in sample if (read := self.ledger.read(strand.cells[member], lane, row))]
                if not reads:
                    continue
                if least >= AGREES:
                    is_worth = sum(read.agrees for read in reads) * 3 >= len(reads)
                    is_worth |= (
                        strand.is_chained and len(reads) > 1 and sum(r.grade >= least / 20 for r in reads) == len(reads)
                    )
                else:
                    is_worth = self._heads(strand, lane, reads[0].row) and any(read.value is not None for read in reads)
                    is_worth = is_worth or all(self.ledger.explained(read).grade >= EXPLAINED for read in reads[:2])
                if is_worth and (run := trace(strand, lane, rows, frames, self.ledger)):
                    yield run
