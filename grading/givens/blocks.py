"""Reads the workbook of a general assignment: for each variant a block of settings, and a table under them."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise

from grading.files import Holds, Page, Raw
from grading.givens.drafts import Draft, from_notes
from grading.givens.values import is_dash, read_number
from grading.givens.words import STAMP, VARIANT, address, folded, glossary
from translations import Text, _
from variants.fieldbook import Fault, FieldBook, Noted, Notes, Row

Lines = Mapping[int, Mapping[int, Raw]]  # by row, then by column; both in order

_NO_LABEL = _("There is a value here with no label. Put the pattern's label back, or delete the value.")
_HIDDEN = _("This row is hidden. Show it if its point belongs to the variant, or else delete it.")


def read_blocks(page: Page, book: FieldBook) -> Iterator[Draft]:
    """Everything is found by its printed label, so rows and columns may be inserted."""
    lines: dict[int, dict[int, Raw]] = {}
    for (row, column), raw in sorted(page.cells.items()):
        lines.setdefault(row, {})[column] = raw
    marks = glossary([(VARIANT, True)])
    starts = {row: column for row, line in lines.items() for column, raw in line.items() if folded(raw.text) in marks}
    # Settings that no variant's number heads would be passed over, and a whole sheet with them.
    labels, top = glossary((field.label, True) for field in book.settings), min(starts, default=math.inf)
    unheaded = (place for place, raw in page.cells.items() if place[0] < top and folded(raw.text) in labels)
    place = min(((row, column) for row, column in unheaded if max(lines[row]) > column), default=None)
    if place and (starts or any(raw.text.startswith(STAMP) for raw in page.cells.values())):
        text = _("The label “{label}” is missing above these givens.", label=VARIANT)
        yield Draft(None, address(page, *place), faults=[Fault(address(page, *place), text)])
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
        unknown = []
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
            elif row != self.first and self.at(row, self.value_column).raw:
                unknown.append(row)
        else:
            del unknown[1:]  # the table's own heading was not found, so its every row is among these
        # While every label is in its place, words beside other words are the teacher's own note.
        is_whole = len(settings) == len(self.book.settings) and notes.rows
        for row in unknown:
            if not is_whole or any(map(str.isdecimal, self.lines[row][self.value_column].text)):
                notes.faults.append(self._not_recognised(row, self.label_column))
        return notes

    def _not_recognised(self, row: int, column: int) -> Fault:
        label = self.lines[row].get(column)
        return Fault(address(self.page, row, column), _unknown_label(label.text) if label else _NO_LABEL)

    def _table(self, notes: Notes, heading: int) -> None:
        body = [row for row in self.lines if row > heading]
        # A column without a name is a fault only if it holds numbers.
        used = {c for row in body for c, raw in self.lines[row].items() if _has_digit_first(raw)}
        if self.book.is_grid:
            in_order = sorted(c for c in {*self.lines[heading], *used} if self.label_column < c <= max(used, default=0))
            notes.headings = [self.name_at(heading, column) for column in in_order]
            columns = {str(index): column for index, column in enumerate(in_order)}
        else:
            known = glossary((field.label, field.key) for field in self.book.columns)
            columns = {}
            for column, raw in self.lines[heading].items():
                if (key := known.get(folded(raw.text))) and columns.setdefault(key, column) != column:
                    text = _("This given is already in {place}.", place=address(self.page, heading, columns[key]))
                    notes.faults.append(Fault(address(self.page, heading, column), text))
            if len(columns) < len(self.book.columns):  # or else any other column is the teacher's own
                strays = sorted(column for column in used - {*columns.values()} if column > self.label_column)
                notes.faults += [self._not_recognised(heading, column) for column in strays]
        for row in body:
            cells = {key: self.at(row, column) for key, column in columns.items()}
            if self.label_column in self.lines[row] or any(cell.raw for cell in cells.values()):
                notes.rows.append(Row(self.name_at(row, self.label_column), cells))
                if row in self.page.hidden_rows:
                    notes.faults.append(Fault(address(self.page, row, self.label_column), _HIDDEN))


def _unknown_label(label: str) -> Text:
    return _(
        "The label “{label}” is not recognised, so its value cannot be used. Write it as in the pattern, or delete "
        "the value.",
        label=label.partition("\n")[0][:60],
    )


def _has_digit_first(raw: Raw) -> bool:
    return raw.text.lstrip("+-−")[:1].isdecimal()
