"""A page by rows, and an issued table that is found on it."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field

from openpyxl.utils import get_column_letter

from grading.checking import Entry
from grading.files import Holds, Page, Raw
from grading.values import read_value
from variants.sheet import Cell, Table

LONGEST_HEADING = 300
_DASHES = "-−–—‒―‑‐"
_KEY = str.maketrans({"_": None, "ё": "е", ",": ".", **dict.fromkeys(_DASHES, "-")})
_NUMERIC = re.compile(rf"""[{_DASHES}+±≈]?\s*(?:(?:пк|pk)\s*)?[.,]?\d(?!.*[^\W\d]{{3}})""", re.IGNORECASE | re.DOTALL)


def key(text: str) -> str:
    """Equal for texts that differ only in case, spacing, dashes, decimal marks or subscripts."""
    return "".join(unicodedata.normalize("NFKC", text[:LONGEST_HEADING]).casefold().split()).translate(_KEY)


def is_sign(raw: Raw) -> bool:
    return len(raw.text) == 1 and raw.text in f"{_DASHES}+"


def is_numeric(raw: Raw) -> bool:
    return raw.holds is not Holds.TEXT or bool(_NUMERIC.match(raw.text[:LONGEST_HEADING]))


class Grid:
    def __init__(self, page: Page) -> None:
        self.name, self.hidden, self.cells = page.name, page.hidden, page.cells
        self.hides = page.hides
        self.rows: dict[int, dict[int, Raw]] = {}
        for (row, column), raw in sorted(page.cells.items()):
            self.rows.setdefault(row, {})[column] = raw
        self._numbers = list(self.rows)

    def between(self, top: int, end: int) -> list[int]:
        """The rows that are not empty, from `top` up to but without `end`."""
        return self._numbers[bisect_left(self._numbers, top) : bisect_left(self._numbers, end)]

    def address(self, row: int, column: int) -> str:
        return f"{self.name}{'!' if self.name else ''}{get_column_letter(column)}{row}"

    def read(self, row: int, columns: Sequence[int], cell: Cell) -> Entry:
        """One value, written in one cell or spread over `columns`."""
        raws = [self.cells.get((row, column)) for column in columns]
        return read_value(raws, cell.quantity, address=self.address(row, columns[0]), correction=cell.share)


@dataclass(eq=False)
class Finding:
    """A table found in the file, with an entry for each of its cells that has a place there."""

    table: Table
    grid: Grid
    top: int
    left: int
    bottom: int = 0
    right: int = 0
    entries: dict[str, Entry] = field(default_factory=dict)  # the givens too
    used: dict[str, tuple[int, int]] = field(default_factory=dict)  # where each filled one stands

    def put(self, cell: Cell, entry: Entry, row: int, columns: Sequence[int]) -> None:
        self.entries[cell.id] = entry
        if is_filled(entry):
            self.used[cell.id] = (row, columns[0])
        self.top, self.bottom = min(self.top, row), max(self.bottom, row)
        self.left, self.right = min(self.left, columns[0]), max(self.right, columns[-1])

    @property
    def answers(self) -> list[str]:
        """The ids of the computed cells that are filled in."""
        cells = self.table.sheet.cells
        return [cell_id for cell_id in self.used if cells[cell_id].rules]

    @property
    def place(self) -> str:
        return f"{self.grid.address(self.top, self.left)}:{get_column_letter(self.right)}{self.bottom}"


def is_filled(entry: Entry) -> bool:
    return bool(entry.readings or entry.problem)


def is_near(entry: Entry, cell: Cell, units: float) -> bool:
    """Whether some reading is within so many units of the reference."""
    quantity = cell.quantity
    if isinstance(cell.value, str):
        return any(key(str(reading.value)) == key(cell.value) for reading in entry.readings)
    misses = (abs(quantity.difference(float(reading.value), cell.value)) for reading in entry.readings)
    return any(miss <= units * quantity.resolution for miss in misses)
