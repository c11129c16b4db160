"""What has been found so far, and what each remaining cell should hold by the student's own work."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from grading.checking import Entry, Reading
from grading.reading.own.lanes import Lane, Spot
from variants.sheet import Cell, Sheet, Term, Value

# How well a value fits a cell, from 1 down. From AGREES up it counts as agreeing.
EXACT, AGREES, EXPLAINED, RESEMBLES = 0.9, 0.4, 0.3, 0.02
NEAR = 3.5  # units: rounding alone, along a chain of cells that were not shown, can part two values so far
_SAME_ORDER = 100  # units: a small value that is no further off may still be a slip of it
TELLING = 5  # bits; a smaller number is found anywhere by chance


class Fit(NamedTuple):
    grade: float
    reading: Reading | None


@dataclass(frozen=True)
class Read:
    """A place in the file, taken for a cell of the sheet."""

    cell: Cell
    lane: Lane
    row: int
    entry: Entry
    spots: tuple[Spot, ...]
    grade: float
    value: Value | None

    @property
    def agrees(self) -> bool:
        return self.grade >= AGREES

    @property
    def address(self) -> str:
        grid, row, column, _piece = self.spots[0]
        return grid.address(row, column)


class Ledger:
    def __init__(self, sheet: Sheet, known: Mapping[str, Entry]) -> None:
        """`known` are the entries of the issued tables, if the file has some of them too."""
        self.sheet = sheet
        self.values: dict[str, Value] = dict(sheet.values)  # what was found, and what follows from it, unrounded
        self.reads: dict[Cell, Read] = {}
        self.taken: set[Spot] = set()
        self.written = {sheet[key]: entry.readings[0].value for key, entry in known.items() if entry.readings}
        self._computed = sheet.offered()
        self.users: dict[Cell, list[Cell]] = {}
        for cell in self._computed:
            for source in cell.rules[0].inputs:
                self.users.setdefault(source, []).append(cell)
        self._by_unit: dict[str, list[Cell]] = {}
        for cell in sheet.cells.values():
            self._by_unit.setdefault(cell.quantity.unit, []).append(cell)
        self._dues: dict[Cell, list[Value]] = {}
        self._slips: dict[Cell, list[Term]] = {}
        self._follow(set(sheet.cells.values()))

    def keep(self, reads: Iterable[Read], own: Iterable[Cell]) -> None:
        """An echo takes up its place, but its cell is still looked for in its own table."""
        own, moved = set(own), set()
        for read in reads:
            self.taken.update(read.spots)
            if read.cell in own:
                self.reads[read.cell] = read
            if read.value is not None and read.cell.rules and (read.cell in own or read.cell not in self.written):
                self.written[read.cell] = read.value
                moved.add(read.cell)
        self._follow(moved)

    def dues(self, cell: Cell) -> list[Value]:
        """The reference, and what each right formula gives on the student's values."""
        if cell not in self._dues:
            self._dues[cell] = list(dict.fromkeys([cell.value, *self.worked(cell), *self._implied(cell)]))
        return self._dues[cell]

    def worked(self, cell: Cell) -> list[Value]:
        return [value for rule in cell.rules if (value := rule.attempt(self.values)) is not None]

    def read(self, cell: Cell, lane: Lane, row: int, dues: list[Value] | None = None) -> Read | None:
        """None where the lane has no value in this row, or the value serves another cell."""
        found = lane.read(row, cell)
        if not found or not self.taken.isdisjoint(found[1]):
            return None
        entry, spots = found
        grade, reading = fit(cell, entry, dues or self.dues(cell))
        if reading is None:
            return Read(cell, lane, row, entry, spots, 0, None)
        value = reading.value
        if cell.either_sign:
            value = math.copysign(float(value), float(self.values[cell.id]))
        return Read(cell, lane, row, entry, spots, grade, value)

    def explained(self, read: Read) -> Read:
        """The same read, graded higher if a known wrong formula or a wrong sign gives it."""
        cell = read.cell
        if read.agrees or cell.given or isinstance(cell.value, str):
            return read
        if cell not in self._slips:
            self._slips[cell] = [*(term for slip in cell.slips for term in slip.formulas(cell)), -cell.rules[0]]
        wrong = [value for term in self._slips[cell] if (value := term.attempt(self.values)) is not None]
        return replace(read, grade=EXPLAINED) if fit(cell, read.entry, wrong).grade >= AGREES else read

    def is_due_elsewhere(self, read: Read) -> bool:
        """Whether it is plainly the value of some other cell."""
        if not isinstance(read.value, float):
            return False
        return any(
            isinstance(value := self.values[cell.id], float)
            and abs(value - read.value) <= max(cell.quantity.resolution, read.cell.quantity.resolution / 2)
            and cell is not read.cell
            and bits(cell, value) >= TELLING
            for cell in self._by_unit[read.cell.quantity.unit]
        )

    def downstream(self, cells: Iterable[Cell]) -> set[Cell]:
        found, waiting = set(), list(cells)
        while waiting:
            new = [user for user in self.users.get(waiting.pop(), ()) if user not in found]
            found.update(new)
            waiting += new
        return found

    def is_wanted(self, cell: Cell) -> bool:
        """An own table lists only the sides that the student's zero line crosses, not all that the form offers."""
        return not cell.only_if or bool(cell.blank_if_zero or cell.only_if.attempt(self.values))

    def step(self, cell: Cell) -> None:
        value = self.written.get(cell) if cell.rules else cell.value
        if value is None:
            value = cell.rules[0].attempt(self.values) if self.is_wanted(cell) else 0.0
        self.values[cell.id] = cell.value if value is None else value

    def _follow(self, moved: set[Cell]) -> None:
        for cell in self._computed:
            if cell in moved:
                before = self.values[cell.id]
                self.step(cell)
                if self.values[cell.id] != before:
                    moved.update(self.users.get(cell, ()))
        self._dues.clear()

    def _implied(self, cell: Cell) -> list[Value]:
        """A correction is what parts the adjusted value from the computed one, wherever the leftovers went."""
        users = [user for user in self.users.get(cell, ()) if cell.share and user.row and user in self.written]
        due = users[0].rules[0].attempt(self.values) if users else None
        if due is None or users[0].quantity.unit != cell.quantity.unit:
            return []
        return [float(self.values[cell.id]) + float(self.written[users[0]]) - float(due)]


def fit(cell: Cell, entry: Entry, dues: Iterable[Value]) -> Fit:
    best = Fit(0, entry.readings[0] if entry.readings else None)
    for due in dues:
        for order, reading in enumerate(entry.readings):
            grade = _grade(cell, reading.value, due) * (0.99 if order else 1)
            if grade > best.grade and (grade >= AGREES or not order):
                best = Fit(grade, reading)
    return best


def bits(cell: Cell, value: Value | None) -> float:
    """How much a value tells: the digits that it has, not counting the zeros of a round number."""
    if value is None or isinstance(value, str):
        return 2
    units = round(min(abs(value) / cell.quantity.resolution, 1e15))
    if cell.quantity.is_angle:
        return math.log2(
            1 + (units / 10 if round(value * 60.0, 6).is_integer() and cell.quantity.has_seconds else units)
        )
    digits = str(units).rstrip("0")
    return math.log2(1 + int(digits or 0)) + min(len(str(units)) - len(digits), 2) * bool(units)


def _grade(cell: Cell, value: Value, due: Value) -> float:
    if isinstance(value, str) or isinstance(due, str):
        return float(value == due)
    quantity = cell.quantity
    if cell.either_sign:
        value, due = abs(value), abs(due)
    if abs(value) > 720 and quantity.circular:
        return 0
    miss = abs(quantity.difference(value, due))
    units, size = miss / quantity.resolution, abs(due) / quantity.resolution
    if size > 0.3 and 0 < abs(value) < abs(due) / 4:  # if it is near, that is by being read in too small a unit
        return RESEMBLES * (units <= _SAME_ORDER)
    if cell.given and 0.05 < units <= 1.05:  # a given is copied, not computed
        return 0.7
    if units <= 0.51:
        return 1 - units / 25
    if units <= 1.05:
        return 1.15 - units / 3
    if size > 30 and units <= NEAR:
        return 0.65 - units / 20
    for step in () if quantity.is_angle else (*cell.coarse, quantity.resolution * 10, quantity.resolution * 100):
        if miss <= step * 0.6 and abs(due) > step * 20 and math.isfinite(value) and round(value / step, 6).is_integer():
            return 0.8 if step in cell.coarse else 0.45
    is_alike = quantity.circular or abs(due) / 3 <= abs(value) <= abs(due) * 3
    return RESEMBLES * (2 if is_alike else units <= _SAME_ORDER)
