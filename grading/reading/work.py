"""Reads a file as one student's work on one variant."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from grading.checking import Entry
from grading.files import open_book
from grading.reading import notes
from grading.reading.bearings import by_their_quadrants
from grading.reading.grid import Grid, is_filled, is_near
from grading.reading.identity import check_givens, check_identity, check_title, identity_of, is_answer_key, stamp_texts
from grading.reading.own import OwnLayout
from grading.reading.pairs import read_pairs
from grading.reading.tables import find_tables
from translations import Text, UserError, _
from variants.problems import Problem
from variants.sheet import Sheet
from variants.workbook.stamp import read_outlines

_NO_TABLE = _(
    "None of this task's tables was found in the file: no column in it agrees with your variant. "
    "Check your givens, or fill in the issued workbook. A CSV file holds only one sheet of a workbook."
)


@dataclass
class Work:
    entries: dict[str, Entry] = field(default_factory=dict)  # of the computed cells that have a place in the file
    notes: list[Text] = field(default_factory=list)  # what was found where
    warnings: list[Text] = field(default_factory=list)  # what was not found or not read, and changed givens
    is_key: bool = False  # a solved workbook, which the service does not take as work


def read_work(
    data: bytes, problem: Problem, *, asked: Collection[str] | None = None, token: str = "", student: str = ""
) -> Work:
    """Raises UserError for a file that cannot be read, has no table of the task, or is someone else's.

    `token` and `student` are those that this student's workbook was built with.
    """
    book, sheet = open_book(data), problem.sheet
    grids = [Grid(page) for page in book.pages]
    identity = identity_of(book)
    if identity:
        check_identity(identity, problem, token, student)
    else:
        check_title(grids, problem)

    work = Work(is_key=is_answer_key(book, identity))
    places = [] if identity else _from_pairs(work, grids, sheet, data if book.format == "csv" else None)
    own = OwnLayout()
    if not places:
        found = find_tables(grids, read_outlines(stamp_texts(book)), sheet, asked)
        own = found.own
        places = [*(finding.entries for finding in found.read), own.entries]
        work.notes += map(notes.found_note, sorted(found.read, key=lambda finding: finding.table.number))
        work.notes += notes.own_notes(own, sheet)
        work.warnings += [*map(notes.second_copy_warning, found.passed_over), *notes.own_warnings(own)]

    seen: dict[str, Entry] = {}
    changed = []
    for entries in places:
        for cell_id, entry in entries.items():
            cell = sheet[cell_id]
            if cell_id not in seen or not is_filled(seen[cell_id]):
                seen[cell_id] = entry
            if cell.given and is_filled(entry) and not is_near(entry, cell, 0.501):
                changed.append((cell, entry))
    if (changed or own.other_givens) and not identity:
        check_givens(problem, own.other_givens | seen, {cell.id for cell, _entry in changed} | own.other_givens.keys())
    work.entries = {cell_id: entry for cell_id, entry in seen.items() if not sheet[cell_id].given}
    work.entries |= dict(by_their_quadrants(work.entries, sheet))
    if not work.entries and not own.rivalled:
        raise UserError(_NO_TABLE)
    work.warnings += [notes.changed_given_warning(cell, entry) for cell, entry in changed]
    absent = list(notes.absence_warnings(sheet, work.entries, asked))
    work.warnings += absent
    if own.entries and (absent or own.not_understood):
        work.warnings.insert(0, notes.FINISH_IN_THE_FORM)
    return work


def _from_pairs(work: Work, grids: Sequence[Grid], sheet: Sheet, text: bytes | None) -> list[dict[str, Entry]]:
    """Only a file that is a list of ids and little else is read as one."""
    for grid in grids:
        by_commas = text is not None and sum(map(text.count, (b";", b"\t", b"|"))) * 2 < len(grid.rows)
        pairs = read_pairs(grid, sheet, by_commas)
        if pairs.entries:
            work.notes.append(_("Read as a list of cell ids and values. Values: {count}.", count=len(pairs.entries)))
            work.warnings += pairs.warnings
            return [pairs.entries]
    return []
