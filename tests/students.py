"""Simulated students, who work a sheet by its rules in the ways that people do."""

import math
from dataclasses import dataclass, field
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal
from random import Random

from grading.checking import Entry, Reading, Verdict, judge

QUADRANT_AFTER = {"NE": "SE", "SE": "SW", "SW": "NW", "NW": "NE"}


@dataclass
class Student:
    rounding: str | None = ROUND_HALF_UP  # of what is written down; None writes every digit
    in_memory: bool = False  # goes on from the unrounded values, as a spreadsheet does
    other_formulas: bool = False  # takes any right formula, not the first
    random: Random = field(default_factory=lambda: Random(1))
    remembers: str = ""  # one column, such as `earth.working`, that is kept in memory though the rest are rounded
    whole_corrections: bool = False  # spreads whole units, though all else is kept in memory
    fickle: bool = False  # keeps any one result in memory, or rounds it, by chance

    def work(self, sheet, slips=None, pen=None):
        """Values by id. `slips` are carried on, `pen` slips are not; each maps an id to a function of its value."""
        slips, pen = slips or {}, pen or {}
        values, written, shares = dict(sheet.values), {}, {}
        for cell in sheet.offered():
            if cell.only_if and not (cell.blank_if_zero or cell.only_if.on(values) or cell.id in slips | pen):
                values[cell.id] = 0.0
                continue
            in_memory = self.in_memory or self.remembers == f"{cell.table.key}.{cell.column}"
            in_memory = self.random.random() < 0.5 if self.fickle and not cell.share else in_memory
            in_memory = in_memory and not (cell.share and self.whole_corrections)
            if cell.share and not in_memory and cell.id not in shares:
                shares |= self.spread(cell.table.columns[cell.column], values)
            rule = self.random.choice(cell.rules) if self.other_formulas else cell.rules[0]
            value = shares.get(cell.id, rule.attempt(values))
            if value is None:
                continue
            if cell.quantity.circular:
                value = cell.quantity.wrap(value)
            if cell.id in slips:
                value = self.write(cell, slips[cell.id](value))
            shown = self.write(cell, value)
            values[cell.id] = value if in_memory else shown
            written[cell.id] = pen[cell.id](shown) if cell.id in pen else shown
        return written

    def write(self, cell, value):
        if isinstance(value, str) or self.rounding is None:
            return value
        step = cell.quantity.resolution
        return float(Decimal(f"{value / step:.6f}").quantize(Decimal(1), self.rounding)) * step

    def spread(self, column, values):
        """Whole units for every row, with the leftovers on any rows at all."""
        exact = {cell.id: cell.rules[0].attempt(values) for cell in column.values()}
        if None in exact.values():
            return {}
        step = column.quantity.resolution
        units = {key: math.floor(share / step + 1e-6) for key, share in exact.items()}
        for key in self.random.sample(list(units), round(sum(exact.values()) / step) - sum(units.values())):
            units[key] += 1
        return {key: count * step for key, count in units.items()}


def honest_students(seed):
    ways = [(ROUND_HALF_UP, False), (ROUND_HALF_EVEN, False), (ROUND_HALF_UP, True), (None, True)]
    return [
        Student(rounding, in_memory, other_formulas, Random(seed))
        for rounding, in_memory in ways
        for other_formulas in (False, True)
    ] + [Student(in_memory=True, whole_corrections=True, random=Random(seed))]


def blunder(cell):
    """A slip too large for any rounding to explain."""

    def spoil(value):
        if cell.quantity.options:
            return next(key for key, _word in cell.quantity.options if key != value)
        if isinstance(value, str):
            return QUADRANT_AFTER[value]
        size = 73 * cell.quantity.resolution
        if cell.quantity.is_angle:
            return value + size * 7
        return value + math.copysign(size + (abs(value) * 9 if cell.coarse else min(abs(value) / 20, 20)), value)

    return spoil


def entries(values):
    return {key: Entry(str(value), (Reading(value),)) for key, value in values.items()}


def grade(sheet, values, policy=None):
    return judge(sheet, entries(values), policy)


def ids_marked(judgement, *verdicts):
    return [key for key, mark in judgement.marks.items() if mark.verdict in verdicts]


def not_right(judgement):
    return {key: mark.verdict for key, mark in judgement.marks.items() if mark.verdict is not Verdict.RIGHT}
