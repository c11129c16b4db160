"""Looks for every table of a sheet in a file, and chooses where several places claim one."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from grading.reading.grid import Finding, Grid
from grading.reading.issued import find_issued
from grading.reading.own import OwnTables
from grading.reading.singles import Singles
from translations import LANGUAGES, speaking
from variants.sheet import Sheet
from variants.workbook.outline import Outline, outlines

_MOST_SEARCHED = 10_000  # cells; the largest assignment has about a thousand


@dataclass
class Found:
    read: list[Finding] = field(default_factory=list)
    passed_over: list[Finding] = field(default_factory=list)  # second copies of tables, filled in too
    _answered: set[str] = field(default_factory=set)

    def add(self, finding: Finding) -> None:
        """The first place to fill a table in is read. Another may still bring the rest of it."""
        answers = set(finding.answers)
        if len(answers & self._answered) * 2 > len(answers):
            self.passed_over.append(finding)
        elif answers or all(other.table is not finding.table for other in self.read):
            self.read = [other for other in self.read if other.table is not finding.table or other.answers]
            self.read.append(finding)
            self._answered |= answers


def find_tables(
    grids: Sequence[Grid], printed: Sequence[Outline], sheet: Sheet, asked: Collection[str] | None
) -> Found:
    """`printed` is what the workbook says of its own forms. Where that is all there is, no more is tried."""
    issued = [finding for grid in grids for finding in find_issued(grid, printed, sheet)]
    if not printed or len({finding.table for finding in issued}) < len(printed):
        known = {(finding.grid, finding.top, finding.left) for finding in issued}
        current = _current_outlines(sheet, asked)
        again = (finding for grid in grids for finding in find_issued(grid, current, sheet))
        issued += [finding for finding in again if (finding.grid, finding.top, finding.left) not in known]
    found = Found()
    for finding in sorted(issued, key=lambda finding: (finding.grid.hidden, -len(finding.answers))):
        found.add(finding)
    answered = {finding.table for finding in found.read if finding.answers}
    if any(cell.table not in answered for cell in sheet.computed if asked is None or cell.id in asked):
        _add_own(found, _within_reach({grid: _free_rows(grid, issued) for grid in grids}), sheet)
    return found


def _current_outlines(sheet: Sheet, asked: Collection[str] | None) -> list[Outline]:
    found = []
    for language in LANGUAGES:
        with speaking(language):
            for bare in (False, True):
                found += outlines(sheet, bare=bare) + (outlines(sheet, asked, bare=bare) if asked is not None else [])
    return found


def _free_rows(grid: Grid, issued: Sequence[Finding]) -> list[int]:
    """The rows outside the issued tables. A page of paragraphs, such as the task, has none."""
    taken = {row for finding in issued if finding.grid is grid for row in range(finding.top, finding.bottom + 1)}
    rows = [row for row in grid.rows if row not in taken]
    texts = [raw.text for row in rows for raw in grid.rows[row].values()]
    is_prose = sum(len(text) > 60 for text in texts) * 6 > len(texts)
    return [] if is_prose else rows


def _within_reach(free: dict[Grid, list[int]]) -> dict[Grid, list[int]]:
    """The search is bounded, and takes small pages first, so that a dump of data beside the work hides nothing."""
    reached: dict[Grid, list[int]] = {grid: [] for grid in free}
    left = _MOST_SEARCHED
    for grid in sorted(free, key=lambda grid: len(grid.cells)):
        for row in free[grid]:
            left -= len(grid.rows[row])
            if left < 0:
                return reached
            reached[grid].append(row)
    return reached


def _add_own(found: Found, free: dict[Grid, list[int]], sheet: Sheet) -> None:
    free = {grid: rows for grid, rows in free.items() if any(len(grid.rows[row]) > 1 for row in rows)}
    if not free:
        return
    finder = OwnTables(sheet)
    candidates = [candidate for grid, rows in free.items() for candidate in finder.candidates(grid, rows)]
    own: list[Finding] = []
    for candidate in sorted(candidates, key=lambda c: (c.finding.grid.hidden, -c.strength)):
        if not any(_overlap(candidate.finding, other) for other in own):
            own.append(candidate.finding)
    singles = Singles(sheet)
    for grid, rows in free.items():
        own += singles.find(grid, rows, [finding for finding in own if finding.grid is grid])
    for finding in own:
        found.add(finding)


def _overlap(one: Finding, other: Finding) -> bool:
    """Two tables may share headings or rows, as a journal of stations and points does, but not the same values."""
    if one.grid is not other.grid or one.bottom < other.top or other.bottom < one.top:
        return False
    if not set(one.used.values()).isdisjoint(other.used.values()):
        return True
    return len(one.legend.keys() & other.legend.keys()) * 2 > len(one.legend)
