"""The order of the search: what is sure comes first, and each find tells what the next should hold."""

from collections.abc import Callable, Collection, Mapping, Sequence

from grading.files import Raw
from grading.reading.grid import Grid
from grading.reading.own.columns import Columns
from grading.reading.own.figures import Figures
from grading.reading.own.frames import Frames
from grading.reading.own.ledger import Ledger
from grading.reading.own.planes import Place, both_ways
from grading.reading.own.runs import Run
from grading.reading.own.singles import Singles
from grading.reading.own.strands import Strand
from variants.sheet import Cell

_SHORT = 3  # cells; so short a column may be written as single values
_MOST_ROUNDS = 200
_BY_NUMBERS, _IN_ROWS, _GUESS = range(3)

Cells = Mapping[Place, Raw]


class Search:
    def __init__(
        self, pages: Mapping[Grid, Cells], strands: Sequence[Strand], ledger: Ledger, asked: Collection[str] | None
    ) -> None:
        planes = [both_ways(grid, cells) for grid, cells in pages.items()]
        self.ledger = ledger
        self.strands = [strand for strand in strands if not self._is_begun(strand)]
        self.figures = Figures(planes)
        self.frames = Frames(planes)
        self.columns = Columns(strands, self.figures, self.frames, ledger, asked)
        self.singles = Singles(self.figures, self.frames, ledger)
        self._tried: dict[tuple[int, Strand], tuple[tuple, Run | None]] = {}
        self._flawed: dict[Strand, Run] = {}
        self._order = {cell: index for index, cell in enumerate(ledger.sheet.cells.values())}
        self._parts: dict[tuple[Cell, ...], Strand] = {}
        self._stages: list[Callable[[Strand], Run | None]] = [
            self.columns.by_numbers,
            self.columns.by_rows,
            self.columns.by_guess,
        ]

    def run(self, is_spare: bool) -> None:
        """The surer kinds of find come first. From spare pages, such as drafts, only what agrees is taken."""
        long = [strand for strand in self.strands if strand.column and len(strand.cells) > 2]
        short = [strand for strand in self.strands if strand.column and len(strand.cells) <= 2]
        for _round in range(_MOST_ROUNDS):
            self._flawed.clear()
            if self._flawless(long, _BY_NUMBERS, least=3):
                continue
            lone = self._lone()
            for strand in () if is_spare else lone:
                if run := self.singles.by_guess(strand, lone):
                    self._flawed[strand] = run
            if not (
                self._flawless(self._settled(long + short), _BY_NUMBERS)
                or self._flawless(self._settled(long), _IN_ROWS)
                or self._singles()
                or self._flawless(self._settled(short), _IN_ROWS)
                or (not is_spare and self._first_flaw())
            ):
                break
        for strand in () if is_spare else self._lone():
            if run := self.singles.left_over(strand):
                self._keep(run)

    def _flawless(self, strands: Sequence[Strand], stage: int, least: int = 1) -> bool:
        """A run with a wrong value waits: a slip before it, once found, may show it to be right."""
        count = len(self.frames.runs)
        for whole in strands:
            while (strand := self._rest(whole)) and (run := self._try(stage, strand)):
                waiting = self._flawed.get(whole)
                if (waiting and waiting.merit >= run.merit) or len(run.agreeing) < max(
                    least, 1 + self._is_begun(whole)
                ):
                    break
                if not run.is_flawless:
                    self._flawed[whole] = run
                if not run.is_flawless or self._is_reserved(run, whole):
                    break
                self._flawed.pop(whole, None)
                self._keep(run)
        return len(self.frames.runs) > count

    def _singles(self) -> bool:
        count = len(self.frames.runs)
        lone = self._lone()
        columns = [run for run in self._flawed.values() if run.name is None]
        reserved = {spot for run in columns for spot in run.spots}
        for run in self.singles.agreeing(lone, self._settled(lone), reserved):
            self._keep(run)
        return len(self.frames.runs) > count

    def _first_flaw(self) -> bool:
        """One at a time and in the order of computing, since what follows from it may then be found flawless."""

        def earliest(strand: Strand) -> int:
            run = self._flawed.get(strand)
            if strand.given:  # they only place the rest, so a guess at them can wait
                return -1 if run else len(self._order)
            wanted = filter(self.ledger.is_wanted, strand.own)
            right = {read.cell for read in run.agreeing} if run else set()
            return min((self._order[cell] for cell in wanted if cell not in right), default=0)

        for strand in sorted(self.strands, key=earliest):
            run = self._flawed.get(strand)
            if not run and strand.column and not self._is_begun(strand) and (rest := self._rest(strand)):
                run = self._try(_GUESS, rest)
            if run and not self._is_reserved(run, strand):
                self._keep(run)
                return True
        return False

    def _settled(self, strands: Sequence[Strand]) -> list[Strand]:
        """Those that no waiting slip can move. The others would be looked for by values that are out of date."""
        wrong = {read.cell for run in self._flawed.values() for read in run.own if not read.agrees}
        moved = self.ledger.downstream(wrong) - wrong
        return [strand for strand in strands if strand in self._flawed or moved.isdisjoint(strand.own)]

    def _is_reserved(self, run: Run, strand: Strand) -> bool:
        """Whether a column that is waiting has a better claim to some of its cells."""
        spots = {spot for read in run.own for spot in read.spots}
        others = (other for waiting, other in self._flawed.items() if waiting is not strand and other.name is None)
        stronger = (other for other in others if other.evidence > run.evidence)
        return any(not spots.isdisjoint(other.spots) for other in stronger)

    def _keep(self, run: Run) -> None:
        self.ledger.keep(run.reads, run.strand.own)
        self.frames.runs.append(run)

    def _rest(self, strand: Strand) -> Strand | None:
        """What is still to be found of it: a table may go on in another place."""
        cells = tuple(cell for cell in strand.own if cell not in self.ledger.reads and self.ledger.is_wanted(cell))
        if len(cells) == len(strand.own):
            return strand
        return self._part(strand, cells) if len(cells) > 1 else None

    def _is_begun(self, strand: Strand) -> bool:
        return any(cell in self.ledger.reads for cell in strand.own)

    def _part(self, strand: Strand, cells: tuple[Cell, ...]) -> Strand:
        if cells not in self._parts:
            self._parts[cells] = strand.only(list(cells))
        return self._parts[cells]

    def _lone(self) -> list[Strand]:
        return [
            self._part(strand, (cell,)) if strand.column else strand
            for strand in self.strands
            if len(strand.own) <= _SHORT and not (strand.column and strand in self._flawed)
            for cell in strand.own
            if cell not in self.ledger.reads and self.ledger.is_wanted(cell)
        ]

    def _try(self, stage: int, strand: Strand) -> Run | None:
        """A stage is tried again only if something that bears on the strand has been found since."""
        step = strand.quantity.resolution
        values = [self.ledger.values[cell.id] for cell in strand.own]
        state = (len(self.frames.kin(strand.table)), *(v if isinstance(v, str) else round(v / step) for v in values))
        before, run = self._tried.get((stage, strand), (None, None))
        if before != state or (run and not self.ledger.taken.isdisjoint(run.spots)):
            run = self._stages[stage](strand)
            self._tried[stage, strand] = state, run
        return run
