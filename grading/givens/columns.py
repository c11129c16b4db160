"""Reads the workbook of a built-in assignment: a row for each given, a column for each variant."""

import re
from collections import Counter
from collections.abc import Iterator

from grading.files import Page
from grading.givens.drafts import Draft, from_ids
from grading.givens.values import read_number
from grading.givens.words import VARIANT, address, folded, glossary
from translations import _
from variants.assignment import Assignment
from variants.fieldbook import Fault, Noted

_ID = re.compile(r"[a-z][a-z0-9_]+\.[a-z][a-z0-9_]*(\.[a-z0-9_+-]+)?")


def read_columns(page: Page, assignment: Assignment) -> Iterator[Draft]:
    """Rows are known by their ids, so the teacher may insert any others that leave the column of ids empty."""
    cells, marks = page.cells, glossary([(VARIANT, True)])
    found = sorted(place for place, raw in cells.items() if _ID.fullmatch(raw.text))
    heading = min((row for (row, _column), raw in cells.items() if folded(raw.text) in marks), default=None)
    if not found or heading is None:
        return
    id_column = Counter(column for _row, column in found).most_common(1)[0][0]
    ids = {row: cells[row, column].text for row, column in found if column == id_column}
    unnamed = sorted(row for row, column in cells if column == id_column and row > heading and row not in ids)
    for column in sorted({column for row, column in cells if row in ids and column > id_column}):
        title = cells.get((heading, column))
        number = read_number(title)
        filled = [row for row in ids if (row, column) in cells]
        if number is None and len(filled) < len(ids) / 2:
            continue  # the teacher's own notes
        noted: dict[str, Noted] = {}
        faults = []
        for row, key in ids.items():
            here = Noted(cells.get((row, column)), address(page, row, column))
            if noted.setdefault(key, here) is not here:
                faults.append(Fault(here.place, _("This given is already in {place}.", place=noted[key].place)))
        for row in unnamed:
            if (row, column) in cells and any(map(str.isdecimal, cells[row, column].text)):
                text = _(
                    "“{code}” is not the code of a given. Write it as in the pattern.",
                    code=cells[row, id_column].text[:60],
                )
                faults.append(Fault(address(page, row, id_column), text))
        draft = from_ids(assignment, noted, number, address(page, heading, column))
        draft.faults += faults
        yield draft
