"""Reads the workbook of a general assignment: for each variant a block of settings, and a table under them."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from grading.files import Holds, Page, Raw
from grading.givens.drafts import Draft, from_notes
from grading.givens.values import is_dash, read_number
from grading.givens.words import VARIANT, address, folded, glossary
from translations import _
from variants.fieldbook import Fault, FieldBook, Noted, Notes, Row

Lines = Mapping[int, Mapping[int, Raw]]  # by row, then by column; both in order


def read_blocks(page: Page, book: FieldBook) -> Iterator[Draft]:
    """Everything is found by its printed label, so rows and columns may be inserted."""
    lines: dict[int, dict[int, Raw]] = {}
    for (row, column), raw in sorted(page.cells.items()):
        lines.setdefault(row, {})[column] = raw
    marks = glossary([(VARIANT, True)])
    starts = {row: column for row, line in lines.items() for column, raw in line.items() if folded(raw.text) in marks}
    for first, after in pairwise([*starts, max(lines, default=0) + 1]):
        block = _Block(page, {row: lines[row] for row in range(first, after) if row in lines}, starts[first], book)
        title = block.at(first, block.value_column)
        yield from_notes(book, block.notes(), read_number(title.raw), title.place)


class _Block:
    def __init__(self, page: Page, lines: Lines, label_column: int, book: FieldBook) -> None:
        self.page, self.lines, self.label_column, self.book = page, lines, label_column, book
        self.first = min(lines)
        numbered = (column for column, raw in lines[self.first].items() if read_number(raw) is not None)
        self.value_column = next((column for column in numbered if column > label_column), label_column + 1)

    def at(self, row: int, column: int) -> Noted:
        raw = self.lines[row].get(column)
        return Noted(None if raw is None or is_dash(raw) else raw, address(self.page, row, column))

    def name_at(self, row: int, column: int) -> Noted:
        """A name that the spreadsheet took for a date or a formula is no longer what was typed."""
        raw = self.lines[row].get(column)
        is_name = raw is not None and raw.holds in (Holds.TEXT, Holds.NUMBER)
        return Noted(raw.text if raw and is_name else None, address(self.page, row, column))

    def notes(self) -> Notes:
        labels = glossary([*((field.label, field.key) for field in self.book.settings), (self.book.row_heading, "")])
        settings: dict[str, Noted] = {}
        notes = Notes(settings, [], address(self.page, self.first, self.label_column))
        for row, line in self.lines.items():
            key = labels.get(folded(line[self.label_column].text)) if self.label_column in line else None
            if key == "":
                notes.place = address(self.page, row, self.label_column)
                self._table(notes, row)
                break
            if key:
                here = self.at(row, self.value_column)
                if settings.setdefault(key, here) is not here:
                    text = _("This given is already in {place}.", place=settings[key].place)
                    notes.faults.append(Fault(here.place, text))
        return notes

    def _table(self, notes: Notes, heading: int) -> None:
        body = [row for row in self.lines if row > heading]
        if self.book.is_grid:
            # A column without a name is a fault only if it holds heights.
            used = {c for row in body for c, raw in self.lines[row].items() if _has_digit_first(raw)}
            in_order = sorted(c for c in {*self.lines[heading], *used} if self.label_column < c <= max(used, default=0))
            notes.headings = [self.name_at(heading, column) for column in in_order]
            columns = {str(index): column for index, column in enumerate(in_order)}
        else:
            known = glossary((field.label, field.key) for field in self.book.columns)
            titles = ((column, folded(raw.text)) for column, raw in self.lines[heading].items())
            columns = {known[title]: column for column, title in titles if title in known}
        for row in body:
            cells = {key: self.at(row, column) for key, column in columns.items()}
            if self.label_column in self.lines[row] or any(cell.raw for cell in cells.values()):
                notes.rows.append(Row(self.name_at(row, self.label_column), cells))


def _has_digit_first(raw: Raw) -> bool:
    return raw.text.lstrip("+-−")[:1].isdecimal()
