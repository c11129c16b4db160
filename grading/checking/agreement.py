"""When an entry agrees with a value, and which known slip explains one that does not."""

import math
from collections.abc import Iterable

from computations.rounding import round_to
from grading.checking.marks import Policy
from grading.checking.outcomes import Outcome, Work, outcomes
from translations import Text
from variants.sheet import Cell, Value
from variants.sheet.slips import SIGN_LOST, SIGN_REVERSED

_FLOAT_NOISE = 1e-4  # in units of resolution


def tolerance(cell: Cell, value: Value, policy: Policy) -> float:
    """In the cell's unit. An entry that is a permitted coarser rounding gets half of that step."""
    quantity = cell.quantity
    units = quantity.tolerance and max(quantity.tolerance, policy.tolerances.get(quantity.kind, 0))
    allowed = (units + _FLOAT_NOISE) * quantity.resolution
    steps = [s for s in cell.coarse if math.isclose(round_to(float(value), s), float(value))]
    return allowed + max(steps, default=0) / 2


def closest(cell: Cell, value: Value, found: Iterable[Outcome], allowed: float) -> Outcome | None:
    """Of the outcomes that `value` agrees with, the least blamed that needs no play, and of those the nearest."""

    def doubt(outcome: Outcome) -> tuple[bool, int, float]:
        distance = outcome.distance(value, cell.quantity)
        return distance > allowed, len(outcome.causes), distance

    agreeing = [outcome for outcome in found if outcome.miss(value, cell.quantity) <= allowed]
    return min(agreeing, key=doubt) if len(agreeing) > 1 else next(iter(agreeing), None)


def agrees_with_reference(cell: Cell, value: Value, allowed: float) -> bool:
    expected = cell.rules[0].on(cell.table.sheet.values) if cell.share else cell.value
    return Outcome(expected, expected).miss(value, cell.quantity) <= allowed


def name_slip(cell: Cell, value: Value, work: Work, allowed: float) -> Text | None:
    """The known wrong formula that comes nearest to `value` on the student's own entries."""
    quantity = cell.quantity
    signs = (SIGN_LOST, SIGN_REVERSED) if quantity.is_numeric and not quantity.circular else ()
    misses = [
        (round(outcome.distance(value, quantity) / quantity.resolution), order, slip.name)
        for order, slip in enumerate((*cell.slips, *signs))
        for formula in slip.formulas(cell)
        for outcome in outcomes(formula, quantity, work)
        if outcome.miss(value, quantity) <= max(allowed, quantity.resolution / 2)
    ]
    return min(misses)[2] if misses else None
