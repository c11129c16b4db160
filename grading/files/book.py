"""What a file holds, in the same shape for every format."""

import re
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

# No database or workbook will store these, and nobody can see them.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f\u00ad\u200b-\u200f\u202a-\u202e\u2060\ud800-\udfff\ufeff\ufffe\uffff]"
)


class Holds(StrEnum):
    TEXT = "text"
    NUMBER = "number"
    TIME = "time"  # `number` is in days, with its sign
    DATE = "date"  # `number` is the spreadsheet's serial, `text` is DD.MM.YYYY
    ERROR = "error"  # `text` is like #DIV/0!
    FORMULA = "formula"  # it has no saved result and could not be evaluated; `text` is the formula


class Raw(NamedTuple):
    """One cell. `text` is what a person sees, except that a number shows all its digits."""

    text: str
    holds: Holds = Holds.TEXT
    number: float = 0.0

    @classmethod
    def of(cls, value: "Raw | str | float | None") -> "Raw":
        if isinstance(value, Raw):
            return value
        if value is None or isinstance(value, str):
            return cls(_UNPRINTABLE.sub("", value or "").strip())
        return cls(f"{value:.15g}", Holds.NUMBER, float(value))


Cells = dict[tuple[int, int], Raw]


@dataclass(frozen=True)
class Page:
    name: str
    hidden: bool
    cells: Cells  # by row and column, counted from 1; blanks are absent
    hidden_rows: set[int] = field(default_factory=set)  # by hand, by a filter or in a folded group
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[tuple[range, range]] = field(default_factory=list)  # rows and columns; the value is in the first cell

    def hides(self, row: int, column: int) -> bool:
        """Whether a person who opens the file does not see this cell."""
        return self.hidden or row in self.hidden_rows or column in self.hidden_columns


@dataclass(frozen=True)
class Book:
    format: str  # xlsx (xlsm too), xls, ods or csv
    pages: list[Page]
    properties: dict[str, str] = field(default_factory=dict)  # the document's custom properties
