"""When an entry agrees with a value."""

from collections.abc import Iterable

from grading.checking.marks import Policy
from grading.checking.outcomes import Outcome
from grading.checking.rounding import coarse_step
from variants.sheet import Cell, Value

_FLOAT_NOISE = 1e-4  # in units of resolution
_UNDER_A_UNIT = 0.01


def tolerance(cell: Cell, value: Value, policy: Policy) -> float:
    """In the cell's unit. An entry that is a permitted coarser rounding gets half of that step more.

    A correction may be the floor or the ceiling of its share, so it gets the whole step.
    """
    quantity = cell.quantity
    units = quantity.tolerance and max(quantity.tolerance, policy.tolerances.get(quantity.kind, 0))
    units -= _UNDER_A_UNIT * (cell.id in policy.strict)
    allowed = (units + _FLOAT_NOISE) * quantity.resolution
    step = coarse_step(cell, float(value)) if cell.coarse else 0
    return max(allowed, step) if cell.share else allowed + step / 2


def closest(cell: Cell, value: Value, found: Iterable[Outcome], allowed: float) -> Outcome | None:
    """Of the outcomes that `value` agrees with, the least blamed that needs no play, and of those the nearest."""

    def doubt(outcome: Outcome) -> tuple[bool, int, float]:
        distance = outcome.distance(value, cell.quantity)
        return distance > allowed, len(outcome.causes), distance

    agreeing = [outcome for outcome in found if outcome.miss(value, cell.quantity) <= allowed]
    return min(agreeing, key=doubt) if len(agreeing) > 1 else next(iter(agreeing), None)


def reference(cell: Cell) -> Outcome:
    expected = cell.rules[0].on(cell.table.sheet.values) if cell.share else cell.value
    return Outcome(expected, expected)


def agrees_with_reference(cell: Cell, value: Value, allowed: float) -> bool:
    return reference(cell).miss(value, cell.quantity) <= allowed
