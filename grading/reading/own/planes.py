"""A page seen upright or on its side, so that the rest of the finder only ever reads down a column."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property, lru_cache, wraps
from typing import Any, TypeVar

from grading.files import Holds, Raw
from grading.reading.grid import LONGEST_HEADING, Grid, is_numeric, is_sign
from grading.values import read_value, split_bearing, split_correction
from variants.sheet.quantities import QUADRANT

Place = tuple[int, int]  # row and column
_Result = TypeVar("_Result")

_STATED = re.compile(r"[=≈:]\s*[-−–+±]?\s*\d")
# A sign, a decimal mark or a unit tells a measure from the number in `Station 2`.
_NAME_AND_MEASURE = re.compile(r"([^\d=≈:]{2,40}?) +((?:[-−–+±]\d|\d+[.,]\d|\d+ ?(?:[мm]{1,2}\b|[%°′']))[^=]{0,12})")
_BETWEEN_STATEMENTS = re.compile(r"\s*[;\n]\s*|,\s+(?=[^\W\d])|\s{2,}(?=[^\W\d][^=]*=)")
_IN_BRACKETS = re.compile(r"([^()]*\d[^()]*?)\s*\(\s*([-−–+]?\s*\d[^()]*)\)")
_UNIT_WORD = re.compile(r"(?i)(?<=[\d ])(град|мин|сек|deg|min|sec|кв|куб)\w*")


class Plane:
    """On a `turned` plane, rows and columns have changed places."""

    def __init__(self, grid: Grid, cells: Mapping[Place, Raw], turned: bool) -> None:
        self.grid, self.turned = grid, turned
        self.cells = {(column, row): raw for (row, column), raw in cells.items()} if turned else cells
        self.memo: dict[tuple, Any] = {}  # what has been worked out about it, which goes when it does
        self._stops: dict[int, list[int]] = {}

    @cached_property
    def rows(self) -> dict[int, dict[int, Raw]]:
        return _grouped(self.cells.items())

    @cached_property
    def columns(self) -> dict[int, dict[int, Raw]]:
        return _grouped(((column, row), raw) for (row, column), raw in self.cells.items())

    def on_page(self, row: int, column: int) -> Place:
        return (column, row) if self.turned else (row, column)

    def stops(self, column: int) -> list[int]:
        """The rows where a column holds a value."""
        if column not in self._stops:
            self._stops[column] = [row for row, raw in self.columns.get(column, {}).items() if is_value(raw)]
        return self._stops[column]

    def stops_within(self, column: int, first: int, last: int) -> list[int]:
        stops = self.stops(column)
        return stops[bisect_left(stops, first) : bisect_right(stops, last)]


def remembered(function: Callable[..., _Result]) -> Callable[..., _Result]:
    """For a function of a plane and a place on it."""

    @wraps(function)
    def remembering(plane: Plane, *place: int) -> _Result:
        if (key := (function, *place)) not in plane.memo:
            plane.memo[key] = function(plane, *place)
        return plane.memo[key]

    return remembering


def both_ways(grid: Grid, cells: Mapping[Place, Raw]) -> tuple[Plane, Plane]:
    numbering = {row for row, line in grid.rows.items() if _numbers_the_columns(line)}
    cells = {place: raw for place, raw in cells.items() if place[0] not in numbering}
    return Plane(grid, cells, turned=False), Plane(grid, cells, turned=True)


def is_value(raw: Raw) -> bool:
    return raw.holds is not Holds.TEXT or _is_figure(raw.text[:LONGEST_HEADING])


def is_word(raw: Raw) -> bool:
    return not is_value(raw) and not is_sign(raw)


def is_statement(raw: Raw) -> bool:
    """A name with its value, such as `fβ = −1,2′`. That of `f = 50√L =` is in the next cell."""
    is_text = raw.holds is Holds.TEXT and is_word(raw)
    return is_text and not raw.text.endswith("=") and bool(_STATED.search(_equated(raw.text[:LONGEST_HEADING])))


def pieces(raw: Raw) -> tuple[Raw, ...]:
    """The values of one cell, the main one first: it may have its correction above it, or state several sums."""
    return _pieces(raw.text) if raw.holds is Holds.TEXT and len(raw.text) <= LONGEST_HEADING else (raw,)


@lru_cache(maxsize=8192)
def _is_figure(text: str) -> bool:
    if "=" in text or not re.search(r"\d", text):
        return (
            "=" not in text
            and 1 < len(text) < 25
            and any(not reading.note for reading in read_value(text, QUADRANT).readings)
        )
    return is_numeric(Raw(_UNIT_WORD.sub("", text))) or bool(split_bearing(text))


@lru_cache(maxsize=8192)
def _equated(text: str) -> str:
    """`misclosure −17 mm` with its `=` put in."""
    found = _NAME_AND_MEASURE.fullmatch(text)
    return f"{found[1]} = {found[2]}" if found and not _is_figure(text) else text


@lru_cache(maxsize=8192)
def _pieces(text: str) -> tuple[Raw, ...]:
    text = _equated(text)
    lines = [line for line in _BETWEEN_STATEMENTS.split(text) if re.search(r"\d", line)]
    if len(lines) > 1 and ("\n" in text or "=" in text):
        return tuple(map(Raw, reversed(lines)))
    if bracketed := _IN_BRACKETS.fullmatch(text):
        return Raw(bracketed[1]), Raw(bracketed[2])
    return tuple(map(Raw, reversed(split_correction(text) or (text,))))


def _grouped(cells: Iterable[tuple[Place, Raw]]) -> dict[int, dict[int, Raw]]:
    lines: dict[int, dict[int, Raw]] = {}
    for (line, position), raw in sorted(cells):
        lines.setdefault(line, {})[position] = raw
    return lines


def _numbers_the_columns(line: Mapping[int, Raw]) -> bool:
    """The line 1, 2, 3… under a form's headings. A table on its side has a name before its points' numbers."""
    return len(line) > 3 and all(raw.text == str(number) for number, raw in enumerate(line.values(), 1))
