"""A whole file: its pages are searched, the most visible first, and what is doubtful is set aside."""

import operator
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from grading.checking import Entry
from grading.files import Raw
from grading.reading.grid import Grid
from grading.reading.own.doubts import entry_of, has_rivals, other_givens, unfounded
from grading.reading.own.headings import LIKE
from grading.reading.own.ledger import Ledger
from grading.reading.own.planes import Place, is_statement, is_value
from grading.reading.own.runs import Run
from grading.reading.own.search import Cells, Search
from grading.reading.own.strands import Strand, may_be_blank, strands_of
from translations import _
from variants.sheet import Cell, Rule, Sheet

_DRAFT = re.compile(r"(?i)чернов|чернет|draft|scratch|rough|копия|копія|copy|стар[аыиео]|\bold\b|проб[аны]|trial")
_NOT_UNDERSTOOD = _("Not understood: this may be the value that is asked, but it agrees with nothing in your work.")
_LONG_LIST = 5  # times as many cells as the whole sheet has, in one block
_SMALLEST_SHEET = 200  # cells; a student's tables of a smaller one may well hold many times more
_IN_VIEW, _LISTS, _DRAFTS, _HIDDEN = range(4)


@dataclass
class OwnLayout:
    runs: list[Run] = field(default_factory=list)
    not_understood: list[Run] = field(default_factory=list)
    rivalled: list[Run] = field(default_factory=list)  # where they stand is not to be told
    other_givens: dict[str, Entry] = field(default_factory=dict)  # surely givens, but not this variant's

    @cached_property
    def entries(self) -> dict[str, Entry]:
        """The givens too. A zero that is left blank in a column that was found has an empty entry."""
        blanks = {cell.id: Entry() for run in self.runs for cell in run.strand.own if may_be_blank(cell)}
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
    for rank, tier in _tiers(pages, _LONG_LIST * max(len(sheet.cells), _SMALLEST_SHEET)):
        if all(any(cell in ledger.reads for cell in strand.own) for strand in strands if not strand.given):
            break
        search = Search(tier, strands, ledger, asked)
        search.run(is_spare=rank >= _DRAFTS and any(not run.strand.given for run in layout.runs))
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
    layout.runs = [_as_misclosure(run, ledger, known) for run in layout.runs]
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


def _as_misclosure(run: Run, ledger: Ledger, known: Mapping[str, Entry]) -> Run:
    """The sum round a closed line is its misclosure too. Written once, it serves as that, which decides a pass."""
    if len(run.reads) > 1 or (read := run.reads[0]).cell.row:
        return run
    for user in ledger.users.get(read.cell, ()):
        rule, is_unread = user.rules[0], user not in ledger.reads and user.id not in known
        if user.result and is_unread and isinstance(rule, Rule) and rule.function is operator.sub:
            summed, theory = rule.arguments
            if summed is read.cell and isinstance(theory, Cell) and theory.value == 0:
                return replace(run, strand=Strand(user.table, [user], [""], [user]), reads=[replace(read, cell=user)])
    return run


def _tiers(pages: Mapping[Grid, Cells], long_list: int) -> Iterator[tuple[int, dict[Grid, Cells]]]:
    """What is in plain view, then long lists of data, then the sheets named as drafts, then what is hidden."""
    tiers: list[dict[Grid, dict[Place, Raw]]] = [{}, {}, {}, {}]
    for grid, cells in pages.items():
        is_draft = _DRAFT.search(grid.name)
        listed = {place for block in _blocks(cells) if len(block) > long_list for place in block}
        for place, raw in cells.items():
            shown = _DRAFTS if is_draft else _LISTS if place in listed else _IN_VIEW
            tiers[_HIDDEN if grid.hides(*place) else shown].setdefault(grid, {})[place] = raw
    for rank, tier in enumerate(tiers):
        if any(is_value(raw) or is_statement(raw) for cells in tier.values() for raw in cells.values()):
            yield rank, dict(tier)


def _blocks(cells: Cells) -> Iterator[list[Place]]:
    """Cells that touch one another."""
    rest = set(cells)
    while rest:
        block = [rest.pop()]
        for row, column in block:
            touching = rest & {(row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1)}
            rest -= touching
            block += touching
        yield block
