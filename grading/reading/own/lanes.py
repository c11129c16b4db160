"""A lane: one column of a plane, with one way of reading the values in it."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from computations import angles
from grading.checking import Entry, Reading
from grading.files import Holds, Raw
from grading.reading.grid import Grid, is_sign
from grading.reading.own.planes import Plane, is_statement, is_value, pieces
from grading.values import read_value
from translations import Text, _
from variants.sheet import Cell, Quantity
from variants.sheet.quantities import Notation

_CONVERTED = _("Converted to the unit that the task asks for.")
_RADIANS = _("Read as radians.")
_PACKED = _("Read as degrees, with minutes and seconds after the decimal mark (DD.MMSS).")
_OTHER_UNITS = {
    "m": (0.001, 0.01),
    "mm": (1000, 10),
    "km": (0.001,),
    "m²": (10_000,),
    "ha": (0.0001,),
    "‰": (1000, 10),
    "%": (100,),
}
_BARE = re.compile(r"[-−–+]?\s*\d+(?:[.,]\d+)?")
_NEGATIVES = re.compile(r"(?i)^[-−–]$|\([-−–]\)|fall|пониж|зниж|south|west")
_MINUS = Raw("-")
QUADRANT_PIECE = -1  # it may share a cell with its bearing


class Unit(NamedTuple):
    """What a bare number means, where that is not what it would mean in the issued form."""

    factor: float
    note: Text
    packed: bool = False

    def value(self, number: float) -> float:
        return angles.unpacked(number) if self.packed else round(number * self.factor, 12)

    def number(self, value: float) -> float:
        return angles.packed(value) if self.packed else value / self.factor


class Spot(NamedTuple):
    """A piece of a cell of the file. It serves one cell of the sheet."""

    grid: Grid
    row: int
    column: int
    piece: int


class Lane(NamedTuple):
    plane: Plane
    column: int
    width: int = 1  # cells to a value, as degrees, minutes and seconds
    downward: bool = False  # those cells stand one under another
    piece: int = 0
    unit: Unit | None = None
    signed: bool = False  # the sign is in the cell before
    minus: int | None = None  # the column of negative values, as Fall is to Rise

    @property
    def stops(self) -> list[int]:
        own = self.plane.stops(self.column)
        return own if self.minus is None else sorted({*own, *self.plane.stops(self.minus)})

    def read(self, row: int, cell: Cell) -> tuple[Entry, tuple[Spot, ...]] | None:
        """The entry, still without its address, and what it takes up. None where there is no value."""
        key = (self, row, cell.table, cell.column)
        if key not in self.plane.memo:
            self.plane.memo[key] = self._read(row, cell)
        return self.plane.memo[key]

    def _read(self, row: int, cell: Cell) -> tuple[Entry, tuple[Spot, ...]] | None:
        plane, is_quadrant = self.plane, cell.quantity.notation is Notation.QUADRANT
        down, across = int(self.downward), int(not self.downward)
        places = [(row + down * part, self.column + across * part) for part in range(self.width)]
        raws = [self._piece(place, is_quadrant) for place in places]
        if self.minus is not None and (fall := self._piece((row, self.minus), False)):
            rise, raws = raws[0] if self.minus != self.column else None, [fall]
            places = [*(places if rise else ()), (row, self.minus)]
            if rise and (gain := bare(rise)) is not None and (loss := bare(fall)) is not None:
                raws = [Raw.of(gain + loss if cell.share else gain - abs(loss))]
            elif not cell.share:  # a correction keeps its own sign
                raws = [_MINUS, fall]
        if not any(raws):
            return None
        sign = plane.cells.get((row - down, self.column - across)) if self.signed else None
        entry = _entry((sign, *raws) if sign and is_sign(sign) else tuple(raws), cell.quantity, self.unit)
        if not entry.readings and (is_quadrant or not entry.problem):
            return None
        piece = QUADRANT_PIECE if is_quadrant else self.piece
        taken = (place for place in places if place in plane.cells)
        return entry, tuple(Spot(plane.grid, *plane.on_page(*place), piece) for place in taken)

    def _piece(self, place: tuple[int, int], is_quadrant: bool) -> Raw | None:
        raw = self.plane.cells.get(place)
        if raw is None or is_quadrant:
            return raw
        if not (is_value(raw) or is_statement(raw)):
            return None
        parts = pieces(raw)
        return stated(parts[self.piece]) if self.piece < len(parts) else None


def stated(raw: Raw) -> Raw:
    """The value of `f = √(…) = 0,16 м < 0,24 м`."""
    if not is_statement(raw):
        return raw
    first = re.split(r"[<>≤≥]", raw.text)[0]
    return Raw(re.split("[=≈]", first)[-1].strip() if re.search("[=≈]", first) else first.partition(":")[2].strip())


@lru_cache(maxsize=8192)
def bare(raw: Raw) -> float | None:
    """The number in a cell that has neither a unit nor a mark."""
    if raw.holds is Holds.NUMBER:
        return None if raw.text.endswith("%") or not abs(raw.number) < 1e15 else raw.number
    if raw.holds is Holds.TEXT and len(raw.text) < 20 and _BARE.fullmatch(raw.text):
        return float(re.sub("[−–]", "-", "".join(raw.text.split())).replace(",", "."))
    return None


@cache
def units(quantity: Quantity) -> tuple[Unit | None, ...]:
    """The form's own comes first."""
    if quantity.notation is Notation.ANGLE:
        return None, Unit(math.degrees(1), _RADIANS), Unit(1, _PACKED, packed=True)
    if quantity.notation is Notation.SMALL_ANGLE:
        other = angles.MINUTE if quantity.has_seconds else angles.SECOND
        return None, *(Unit(factor, _CONVERTED) for factor in (other, 1, angles.MINUTE / 10))
    return None, *(Unit(factor, _CONVERTED) for factor in _OTHER_UNITS.get(quantity.unit, ()))


def lanes_at(plane: Plane, column: int, rows: Sequence[int], quantity: Quantity) -> Iterator[Lane]:
    """Every way of reading a column that suits what stands in these rows of it."""
    if quantity.notation is Notation.QUADRANT:
        yield Lane(plane, column)
        return
    raws = {row: raw for row in rows if (raw := plane.cells.get((row, column)))}
    shapes = [(1, False, piece) for piece in range(max((len(pieces(raw)) for raw in raws.values()), default=1))]
    for downward in (False, True) if plane.turned else (False,):
        for width in range(2, widest(quantity) + 1):
            if sum(spans(plane, row, column, width, downward) for row in raws) * 2 > len(raws):
                shapes.insert(0, (width, downward, 0))
    has_bare = any(bare(stated(part)) is not None for raw in raws.values() for part in pieces(raw))
    for (width, downward, piece), unit in product(shapes, units(quantity) if has_bare else (None,)):
        if width == 1 or not unit:
            yield from with_signs(Lane(plane, column, width, downward, piece, unit), rows)


def with_signs(lane: Lane, rows: Sequence[int]) -> Iterator[Lane]:
    """The lane itself, and the same with its signs in the cell before or told by the column."""
    plane, column = lane.plane, lane.column
    down, across = int(lane.downward), int(not lane.downward)
    if not lane.piece and any((raw := plane.cells.get((row - down, column - across))) and is_sign(raw) for row in rows):
        yield lane._replace(signed=True)
    yield lane
    if lane.width > 1 or not rows:
        return
    above = (raw for row in range(rows[0] - 1, rows[0] - 12, -1) if (raw := plane.cells.get((row, column))))
    if _NEGATIVES.search(next((raw.text[:60] for raw in above if not is_value(raw)), "")):
        yield lane._replace(minus=column)
    own = set(plane.stops_within(column, rows[0], rows[-1]))
    for beside in (column + 1, column - 1):
        other = set(plane.stops_within(beside, rows[0] - 12, rows[-1] + 12))
        if own and other - own and len(own & other) * 3 <= len(own):
            yield lane._replace(minus=beside)
            yield lane._replace(column=beside, minus=column)


def widest(quantity: Quantity) -> int:
    return 3 if quantity.is_angle else 2 if quantity.notation in (Notation.CHAINAGE, Notation.RELATIVE) else 1


def spans(plane: Plane, row: int, column: int, width: int, downward: bool) -> bool:
    """Whether so many cells look like the parts of one value: all but the last whole, and none but the first large."""
    parts: list[float] = []
    for part in range(width):
        raw = plane.cells.get((row + part, column) if downward else (row, column + part))
        number = raw and bare(Raw(pieces(raw)[0].text.strip("ПКPK°º'′\"″ ")) if raw.holds is Holds.TEXT else raw)
        if number is None or (parts and not (parts[-1].is_integer() and abs(number) < 100)):
            return False
        parts.append(number)
    return abs(parts[0]) <= 720 * 100


@lru_cache(maxsize=8192)
def _entry(raws: tuple[Raw | None, ...], quantity: Quantity, unit: Unit | None) -> Entry:
    number = bare(raws[-1]) if unit and raws[-1] else None
    if unit is None or number is None:
        return read_value(raws, quantity)
    is_negative = len(raws) > 1 and raws[0] is not None and raws[0].text != "+"
    typed = " ".join(raw.text for raw in raws if raw)
    return Entry(typed, (Reading(unit.value(-abs(number) if is_negative else number), unit.note),))
