"""Every figure of the file, sorted by size, so that a value is looked up and not searched for."""

import math
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from computations import angles
from grading.files import Holds, Raw
from grading.reading.own.lanes import Lane, Unit, bare, spans, stated, units
from grading.reading.own.planes import Plane, is_statement, is_value, pieces
from grading.values import read_value
from variants.sheet import Quantity
from variants.sheet.quantities import CHAINAGE, RELATIVE, SECONDS, Notation

_MOST_ALIKE = 60  # figures for one value; of more, the nearest are taken
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


class Figure(NamedTuple):
    """Its sign is left to the lane that reads it."""

    size: float
    page: int
    row: int
    column: int
    piece: int = 0
    width: int = 1
    downward: bool = False


class Figures:
    def __init__(self, pages: Sequence[tuple[Plane, Plane]]) -> None:
        self.pages = pages
        self.plain: list[Figure] = []  # one number, in whatever unit
        self.angles: list[Figure] = []  # in degrees
        self.others: list[Figure] = []  # chainages, 1:N, numbers with spaces or units
        for page, (upright, _turned) in enumerate(pages):
            for (row, column), raw in upright.cells.items():
                if raw.holds is Holds.NUMBER and not raw.number.is_integer() and raw.text[-1] != "%":  # most are
                    self.plain.append(Figure(abs(raw.number), page, row, column))
                elif is_value(raw) or is_statement(raw):
                    for piece, part in enumerate(pieces(raw)):
                        self._add(stated(part), page, row, column, piece)
                    self._add_spans(upright, page, row, column)
        for figures in (self.plain, self.angles, self.others):
            figures.sort()
        # How telling a match must be, in bits, before chance is ruled out.
        self.chance = math.log2(len(self.plain) + len(self.angles) + len(self.others) + 1)

    def near(self, value: float, within: float, quantity: Quantity) -> Iterator[tuple[Figure, Unit | None]]:
        size = abs(value)
        for figure in _between(self.angles if quantity.is_angle else self.others, size, within):
            yield figure, None
        own = 1.0
        if quantity.notation is Notation.SMALL_ANGLE:
            own = angles.SECOND if quantity.has_seconds else angles.MINUTE
        for unit in units(quantity):
            number, factor = (unit.number(size), unit.factor) if unit else (size / own, own)
            for figure in _between(self.plain, number, within / factor):
                yield figure, unit

    def lane(self, figure: Figure, unit: Unit | None, turned: bool = False) -> tuple[Lane, int]:
        """The lane that reads a figure, and its row there."""
        plane = self.pages[figure.page][turned]
        row, column = plane.on_page(figure.row, figure.column)
        downward = figure.width > 1 and figure.downward != turned
        return Lane(plane, column, figure.width, downward, figure.piece, unit), row

    def _add(self, raw: Raw, *where: int) -> None:
        if (number := bare(raw)) is not None:
            self.plain.append(Figure(abs(number), *where))  # type: ignore[arg-type]
            return
        numbers = _NUMBER.findall(raw.text[:40])
        if len(numbers) == 1:
            self.plain.append(Figure(float(numbers[0].replace(",", ".")), *where))  # type: ignore[arg-type]
        is_ratio = raw.holds is not Holds.TEXT or re.search("[:/]", raw.text)
        for figures, quantity in ((self.angles, SECONDS), (self.others, RELATIVE if is_ratio else CHAINAGE)):
            for reading in read_value(raw, quantity).readings[:2]:
                figures.append(Figure(abs(float(reading.value)), *where))  # type: ignore[arg-type]

    def _add_spans(self, plane: Plane, page: int, row: int, column: int) -> None:
        for downward in (False, True):
            for width in (2, 3):
                if not spans(plane, row, column, width, downward):
                    break
                raws = (plane.cells[(row + n, column) if downward else (row, column + n)] for n in range(width))
                parts = [_size(pieces(raw)[0]) for raw in raws]
                self.angles.append(Figure(angles.dms(*parts), page, row, column, 0, width, downward))
                if width == 2:
                    self.others.append(Figure(parts[0] * 100 + parts[1], page, row, column, 0, width, downward))


def _size(raw: Raw) -> float:
    return abs(raw.number) if raw.holds is Holds.NUMBER else float(_NUMBER.findall(raw.text)[0].replace(",", "."))


def _between(figures: list[Figure], size: float, within: float) -> list[Figure]:
    first, end = bisect_left(figures, (size - within,)), bisect_right(figures, (size + within, math.inf))
    if end - first > _MOST_ALIKE:
        middle = bisect_left(figures, (size - within / 1000,))
        first = max(first, min(middle - _MOST_ALIKE // 4, end - _MOST_ALIKE))
        end = first + _MOST_ALIKE
    return figures[first:end]
