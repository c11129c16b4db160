"""From the bytes of a list to its students, its problems, and how its columns were understood."""

from collections.abc import Mapping
from dataclasses import replace

from grading.files import Book, open_book, open_text
from grading.roster.checks import checked
from grading.roster.records import Column, Problem, Roster
from grading.roster.rows import Sheet
from translations import UserError, _

NOBODY = _("No students were found. The list needs a surname and a given name on each line.")


def read_roster(data: bytes, columns: Mapping[int, str] | None = None) -> Roster:
    """Raises `UserError` for a file that cannot be read, or that names nobody. See `roster_in` for `columns`."""
    return _of_somebody(roster_in(open_book(data), columns or {}))


def read_roster_text(text: str) -> Roster:
    """The same for a list pasted from a spreadsheet, a document or a letter."""
    return _of_somebody(roster_in(open_text(text), {}))


def roster_in(book: Book, columns: Mapping[int, str]) -> Roster:
    """It may name nobody. `columns` has a key of `FIELDS` for each column that the teacher chose, counted from 1."""
    pages = [page for page in book.pages if page.cells and not page.hidden]
    sheets = [Sheet(page, page.name if len(pages) > 1 else "", columns) for page in pages]
    roster = checked([each for sheet in sheets for each in sheet.found])
    hidden = [Problem(_("the sheet is hidden."), 1, page.name) for page in book.pages if page.cells and page.hidden]
    seen: dict[int, Column] = {}
    for sheet in sorted(sheets, key=lambda sheet: -len(sheet.fields)):
        seen = {column.number: column for column in sheet.columns()} | seen
    skipped = [*(line for sheet in sheets for line in sheet.skipped), *hidden]
    return replace(roster, skipped=skipped, columns=[seen[number] for number in sorted(seen)])


def _of_somebody(roster: Roster) -> Roster:
    if not roster.students:
        raise UserError(NOBODY)
    return roster
