"""Looks for every table of a sheet in a file, and chooses where several places claim one."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from grading.files import Raw
from grading.reading.grid import Finding, Grid
from grading.reading.issued import find_issued
from grading.reading.own import OwnLayout, find_own
from translations import LANGUAGES, speaking
from variants.sheet import Sheet
from variants.workbook.outline import Outline, outlines


@dataclass
class Found:
    read: list[Finding] = field(default_factory=list)
    passed_over: list[Finding] = field(default_factory=list)  # second copies of tables, filled in too
    own: OwnLayout = field(default_factory=OwnLayout)  # what stands outside the issued tables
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
        filled = (finding.entries for finding in found.read if finding.answers)
        entries = {key: entry for some in filled for key, entry in some.items() if sheet[key].rules}
        found.own = find_own({grid: _free_cells(grid, issued) for grid in grids}, sheet, entries, asked)
    return found


def _current_outlines(sheet: Sheet, asked: Collection[str] | None) -> list[Outline]:
    found = []
    for language in LANGUAGES:
        with speaking(language):
            for bare in (False, True):
                found += outlines(sheet, bare=bare) + (outlines(sheet, asked, bare=bare) if asked is not None else [])
    return found


def _free_cells(grid: Grid, issued: Sequence[Finding]) -> dict[tuple[int, int], Raw]:
    """Those outside the rows of the issued tables. The issued page of paragraphs, with its samples, has none."""
    taken = {row for finding in issued if finding.grid is grid for row in range(finding.top, finding.bottom + 1)}
    cells = {place: raw for place, raw in grid.cells.items() if place[0] not in taken}
    is_prose = sum(len(raw.text) > 60 for raw in cells.values()) * 6 > len(cells)
    return {} if is_prose else cells
