"""Rounding as a person does it: in decimal, half away from zero."""

import math
from collections.abc import Sequence

# A decimal tie such as 1.165 lands a few ulps to either side of the half as a float.
_TIE = 1e-6


def to_units(value: float, step: float) -> int:
    """The nearest whole number of steps."""
    units = math.floor(abs(value) / step + 0.5 + _TIE)
    return -units if value < 0 else units


def from_units(units: int, step: float) -> float:
    """Divides where it can, since 3 / 10 is the float 0.3 and 3 * 0.1 is not."""
    per_one = round(1 / step)
    return units / per_one if math.isclose(per_one * step, 1) else float(units * step)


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
