"""The order of the search: what is sure comes first, and each find tells what the next should hold."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from grading.checking import Entry
from grading.files import Raw
from grading.reading.grid import Grid
from grading.reading.own.columns import Columns
from grading.reading.own.doubts import entry_of, has_rivals, other_givens, unfounded
from grading.reading.own.figures import Figures
from grading.reading.own.frames import Frames
from grading.reading.own.headings import LIKE
from grading.reading.own.ledger import Ledger
from grading.reading.own.planes import Place, both_ways, is_statement, is_value
from grading.reading.own.runs import Run
from grading.reading.own.singles import Singles
from grading.reading.own.strands import Strand, strands_of
from translations import _
from variants.sheet import Cell, Sheet

_DRAFT = re.compile(r"(?i)чернов|чернет|draft|scratch|rough|копия|копія|copy|стар[аыиео]|\bold\b|проб[аны]|trial")
_NOT_UNDERSTOOD = _("Not understood: this may be the value that is asked, but it agrees with nothing in your work.")
_SHORT = 3  # cells; so short a column may be written as single values
_MOST_ROUNDS = 200
_BY_NUMBERS, _IN_ROWS, _GUESS = range(3)

Cells = Mapping[Place, Raw]


@dataclass
class OwnLayout:
    runs: list[Run] = field(default_factory=list)
    not_understood: list[Run] = field(default_factory=list)
    rivalled: list[Run] = field(default_factory=list)  # where they stand is not to be told
    other_givens: dict[str, Entry] = field(default_factory=dict)  # surely givens, but not this variant's

    @cached_property
    def entries(self) -> dict[str, Entry]:
        """The givens too. A zero that is left blank in a column that was found has an empty entry."""
        blanks = {cell.id: Entry() for run in self.runs for cell in run.strand.own if cell.blank_if_zero}
        doubts = {
            read.cell.id: Entry(read.entry.typed, problem=_NOT_UNDERSTOOD, address=read.address)
            for run in self.not_understood
            for read in run.own
            if read.cell.rules
        }
        return blanks | doubts | {read.cell.id: entry_of(read) for run in self.runs for read in run.own}


def find_own(
    pages: Mapping[Grid, Cells], sheet: Sheet, known: Mapping[str, Entry], asked: Collection[str] | None
) -> OwnLayout:
    """`known` are the cells that have been read in the issued form, and are not looked for."""
    ledger, layout = Ledger(sheet, known), OwnLayout()
    strands = [strand for strand in strands_of(sheet) if not any(cell.id in known for cell in strand.own)]
    for tier in _tiers(pages):
        search = _Search(tier, strands, ledger, asked)
        search.run(guessing=all(run.strand.given for run in layout.runs))
        guessed_givens: list[Run] = []
        for run in search.frames.runs:
            if has_rivals(run, search.figures, search.singles, ledger):
                layout.rivalled.append(run)
            else:
                (guessed_givens if run.guessed and run.strand.given else layout.runs).append(run)
        layout.other_givens = layout.other_givens or other_givens(guessed_givens)
    if not known and all(run.name == [] for run in layout.runs):  # a stray 720° is no work
        layout.runs.clear()
    layout.runs += _echoes(layout.runs, ledger, known)
    while doubts := unfounded(layout.runs, sheet, known):
        doubtful = list(doubts.values())
        kept = (run.without(doubts[run]) if run in doubts else run for run in layout.runs)
        layout.runs = [run for run in kept if run.own]
        layout.not_understood += [
            run for run in doubtful if run.likeness >= LIKE or run.agreeing or run.name is not None
        ]
    return layout


def _echoes(runs: Sequence[Run], ledger: Ledger, known: Mapping[str, Entry]) -> list[Run]:
    """A value that is only written where another table repeats it is read there."""
    reads = {read.cell: read for run in runs for read in run.reads if read.cell.rules and read.cell.id not in known}
    echoes = (read for cell, read in reads.items() if cell not in ledger.reads)
    return [Run(Strand(read.cell.table, [read.cell], [""], [read.cell]), [read], name=[]) for read in echoes]


def _tiers(pages: Mapping[Grid, Cells]) -> Iterator[dict[Grid, Cells]]:
    """What is in plain view, then the sheets named as drafts, then what is hidden."""
    tiers: list[dict[Grid, dict[Place, Raw]]] = [{}, {}, {}]
    for grid, cells in pages.items():
        shown = 1 if _DRAFT.search(grid.name) else 0
        for place, raw in cells.items():
            tiers[2 if grid.hides(*place) else shown].setdefault(grid, {})[place] = raw
    for tier in tiers:
        if any(is_value(raw) or is_statement(raw) for cells in tier.values() for raw in cells.values()):
            yield dict(tier)


class _Search:
    def __init__(
        self, pages: Mapping[Grid, Cells], strands: Sequence[Strand], ledger: Ledger, asked: Collection[str] | None
    ) -> None:
        planes = [both_ways(grid, cells) for grid, cells in pages.items()]
        self.ledger = ledger
        self.strands = [strand for strand in strands if not any(cell in ledger.reads for cell in strand.own)]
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

    def run(self, guessing: bool) -> None:
        """Each kind of find is tried only when the surer kinds have nothing more to give."""
        long = [strand for strand in self.strands if strand.column and len(strand.cells) > 2]
        short = [strand for strand in self.strands if strand.column and len(strand.cells) <= 2]
        for _round in range(_MOST_ROUNDS):
            self._flawed.clear()
            if self._flawless(long, _BY_NUMBERS, least=3):
                continue
            lone = self._lone()
            for strand in lone if guessing else ():
                if run := self.singles.by_guess(strand, lone):
                    self._flawed[strand] = run
            if not (
                self._flawless(self._settled(long + short), _BY_NUMBERS)
                or self._flawless(self._settled(long), _IN_ROWS)
                or self._singles()
                or self._flawless(self._settled(short), _IN_ROWS)
                or self._first_flaw(guessing)
            ):
                return

    def _flawless(self, strands: Sequence[Strand], stage: int, least: int = 1) -> bool:
        """A run with a wrong value waits: a slip before it, once found, may show it to be right."""
        count = len(self.frames.runs)
        for whole in strands:
            while (strand := self._rest(whole)) and (run := self._try(stage, strand)):
                waiting = self._flawed.get(whole)
                if (waiting and waiting.merit >= run.merit) or len(run.agreeing) < max(
                    least, 1 + (strand is not whole)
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

    def _first_flaw(self, guessing: bool) -> bool:
        """One at a time and in the order of computing, since what follows from it may then be found flawless."""

        def earliest(strand: Strand) -> int:
            run = self._flawed.get(strand)
            if strand.given:  # they only place the rest, so a guess at them can wait
                return -1 if run else len(self._order)
            right = {read.cell for read in run.agreeing} if run else set()
            return min((self._order[cell] for cell in strand.own if cell not in right), default=0)

        for strand in sorted(self.strands, key=earliest):
            run = self._flawed.get(strand)
            if not run and guessing and strand.column and self._rest(strand) is strand:
                run = self._try(_GUESS, strand)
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
        cells = tuple(cell for cell in strand.own if cell not in self.ledger.reads)
        if len(cells) == len(strand.own):
            return strand
        return self._part(strand, cells) if len(cells) > 1 else None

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
            if cell not in self.ledger.reads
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
