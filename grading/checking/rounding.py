"""What honest rounding can make of a cell's value."""

import math

from computations.rounding import ceil_to, floor_to, round_to
from variants.sheet import Cell

_TIE = 1e-5  # in steps: a half may go either way


def coarse_step(cell: Cell, value: float) -> float:
    """The coarsest permitted step that `value` may have been rounded to; 0 if there is none."""
    return max((step for step in cell.coarse if math.isclose(round_to(value, step), value)), default=0)


def rounded_range(cell: Cell, low: float, high: float) -> tuple[float, float]:
    """Where a value between `low` and `high` lies once it is rounded as the method allows, to more digits, or not."""
    unit, steps = cell.quantity.resolution, (cell.quantity.resolution, *cell.coarse)
    if cell.quantity.tolerance > 1:  # it may be read off a drawing
        return low - reach(cell), high + reach(cell)
    if cell.share:
        return min(floor_to(low, step) for step in steps), max(ceil_to(high, step) for step in steps)
    return (
        min(floor_to(low, unit / 10), *(round_to(low - _TIE * step, step) for step in steps)),
        max(ceil_to(high, unit / 10), *(round_to(high + _TIE * step, step) for step in steps)),
    )


def reach(cell: Cell) -> float:
    """The furthest that rounding moves a value."""
    quantity = cell.quantity
    step = max([quantity.resolution, *cell.coarse])
    return max(step if cell.share else step / 2, quantity.resolution * quantity.tolerance * (quantity.tolerance > 1))
