"""The range of honest solutions: where each cell can lie, whatever the rounding and the spreading before it.

One step over a blank cell cannot tell rounding from a drift of a unit at every station. This range
is counted from the top of the column, and knows that corrections must add up, so it can.
"""

import math
from itertools import islice

from computations.rounding import round_to
from grading.checking.affine import Affine, Bounded, Error, applied, combined
from grading.checking.outcomes import is_sum, loosened
from grading.checking.rounding import reach, rounded_range
from grading.checking.trail import Trail
from variants.sheet import Cell, Column, Rule, Term


class Envelope:
    def __init__(self, work: Trail) -> None:
        self._work = work
        self._sheet = work.sheet
        self._along: dict[Cell, Bounded] = {}  # what a cell hands to the next row of its own column
        self._across: dict[Cell, Bounded] = {}  # and to other columns
        self._spreads: dict[Column, list[Error]] = {}
        self._ahead = iter(work.sheet.offered())

    def miss(self, cell: Cell, value: float) -> float:
        """How far `value` lies outside the range. Every cell before this one must have been judged."""
        while cell not in self._along:
            self._add(next(self._ahead))
        form = self._along[cell]
        return _outside(cell, form, value) if isinstance(form, Affine) else 0

    def _add(self, cell: Cell) -> None:
        form = self._by_any_rule(cell)
        if isinstance(form, Affine) and not self._needs_no_rounding(cell):
            error = _rounding(cell, form)
            form = form.plus(error)
            if cell.share:
                self._spread(cell.table.columns[cell.column], error)
        self._along[cell] = form

    def _spread(self, column: Column, error: Error) -> None:
        """Once a column of corrections is whole, its roundings must cancel, but for what cannot be spread."""
        errors = self._spreads.setdefault(column, [])
        errors.append(error)
        if len(errors) == len(column):
            cells = column.values()
            left_over = abs(math.fsum(cell.rules[0].on(self._sheet.values) - cell.number for cell in cells))
            left_over += max((step / 2 for cell in cells for step in cell.coarse), default=0)
            errors.append(Error(-left_over, left_over))
            for member in errors:
                member.column = errors

    def _by_any_rule(self, cell: Cell) -> Bounded:
        first, *others = (self._of(rule, cell) for rule in cell.rules)
        if not isinstance(first, Affine):
            return first if all(other == first for other in others) else None
        low = high = 0.0
        for other in others:
            if not isinstance(other, Affine):
                return None
            gap = combined(cell.quantity.difference(other.centre, first.centre), [(1, other), (-1, first)]).bounds()
            low, high = min(low, gap[0]), max(high, gap[1])
        return Affine(cell.quantity.wrap(first.centre), first.errors).plus(Error(low, high))

    def _of(self, term: Term, user: Cell) -> Bounded:
        if isinstance(term, Rule):
            return applied(term.function, [self._of(argument, user) for argument in term.arguments])
        if isinstance(term, Cell) and not term.given:
            return self._along[term] if _in_one_column(term, user) else self._handed_across(term, user)
        value = term.on(self._sheet.values)
        return value if isinstance(value, str) else Affine(value)

    def _handed_across(self, cell: Cell, user: Cell) -> Bounded:
        if cell not in self._across:
            self._across[cell] = self._as_entered(cell, self._along[cell])
        form = self._across[cell]
        # A sum of unrounded values may still be rounded itself, which matters only where that is magnified.
        is_magnified = not (user.share or _only_adds(user) or is_chained(cell))
        if isinstance(form, Affine) and is_magnified and self._needs_no_rounding(cell):
            return form.plus(_rounding(cell, form))
        return form

    def _as_entered(self, cell: Cell, form: Bounded) -> Bounded:
        """Other columns go on from an entry that is right, with whatever it took of its tolerance."""
        if not isinstance(form, Affine):
            return form
        entry = loosened(cell, self._work)[-1] if cell.id in self._work.entered else None
        if entry is None or entry.causes:
            return form
        if cell.share or (is_sum(cell.rules[0]) and not is_chained(cell)):
            # These keep their make-up, or the corrections would no longer cancel the misclosure.
            strayed = _outside(cell, form, float(entry.written))
            return form.plus(Error(-strayed, strayed))
        return Affine(float(entry.written)).plus(Error(*entry.span(cell.quantity)))

    def _needs_no_rounding(self, cell: Cell) -> bool:
        """Adding rounded values leaves nothing to round."""
        if not _only_adds(cell):
            return False
        value, unit = float(cell.rules[0].on(self._sheet.values)), cell.quantity.resolution
        return not cell.coarse and math.isclose(value, round_to(value, unit), abs_tol=unit * 1e-4, rel_tol=0)


def _outside(cell: Cell, form: Affine, value: float) -> float:
    low, high = form.bounds()
    return max(abs(cell.quantity.difference(value, (low + high) / 2)) - (high - low) / 2, 0)


def _rounding(cell: Cell, form: Affine) -> Error:
    low, high = form.bounds()
    least, most = rounded_range(cell, low, high)
    return Error(min(max(least - high, -reach(cell)), 0), max(min(most - low, reach(cell)), 0))


def _only_adds(cell: Cell) -> bool:
    """A chain's first row adds too, though to a value from elsewhere."""
    second_row = islice(cell.table.columns[cell.column].values(), 1, 2) if cell.row else ()
    return is_sum(cell.rules[0]) or any(map(is_chained, (cell, *second_row)))


def _in_one_column(cell: Cell, other: Cell) -> bool:
    return cell.table is other.table and cell.column == other.column


def is_chained(cell: Cell) -> bool:
    return any(_in_one_column(source, cell) for source in cell.rules[0].inputs)
