"""Rounding as a person does it: in decimal, half away from zero."""

import math
from collections.abc import Sequence
from functools import cache

# A decimal tie such as 1.165 lands a few ulps to either side of the half as a float.
_TIE = 1e-6


def to_units(value: float, step: float) -> int:
    """The nearest whole number of steps."""
    units = math.floor(abs(value) / step + 0.5 + _TIE)
    return -units if value < 0 else units


def from_units(units: int, step: float) -> float:
    per_one = _steps_in_one(step)
    return units / per_one if per_one else float(units * step)


@cache
def _steps_in_one(step: float) -> int:
    """0 unless it is a whole number. Dividing by it is exact where multiplying is not: 3 * 0.1 is not 0.3."""
    count = round(1 / step)
    return count if math.isclose(count * step, 1) else 0


def round_to(value: float, step: float) -> float:
    return from_units(to_units(value, step), step)


def floor_to(value: float, step: float) -> float:
    return from_units(math.floor(value / step + _TIE), step)


def ceil_to(value: float, step: float) -> float:
    return from_units(math.ceil(value / step - _TIE), step)


def spread(total: float, weights: Sequence[float], step: float) -> list[float]:
    """Shares of `total` in whole steps. Leftovers go to the largest remainders, earliest first."""
    units = to_units(total, step)
    whole = math.fsum(weights)
    exact = [abs(units) * weight / whole for weight in weights]
    shares = [math.floor(share + _TIE) for share in exact]
    by_remainder = sorted(range(len(exact)), key=lambda row: round(shares[row] - exact[row], 9))
    for row in by_remainder[: abs(units) - sum(shares)]:
        shares[row] += 1
    return [from_units(-share if units < 0 else share, step) for share in shares]
