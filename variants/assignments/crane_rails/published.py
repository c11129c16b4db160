"""The manual's variants. It gives no gauge and no distances between the sight lines; those are ours."""

from collections.abc import Sequence

from variants.assignment import Name
from variants.sheet import Givens, keyed


def givens(number: int, name: Name) -> Givens:
    left = (0, -7, -9, -14, -16, number, -10, -12, 2, 0)
    right = (0, 9, 12, 16, number, 10, 8, 12, 4, 0)
    return track(22500, 3 * number % 17 - 8, 5 * number % 19 - 9, left, right)


def track(gauge: int, first_excess: int, last_excess: int, left: Sequence[float], right: Sequence[float]) -> Givens:
    points = [str(point) for point in range(1, len(left) + 1)]
    return {
        **keyed("track", {"gauge": gauge, "first": gauge + first_excess, "last": gauge + last_excess}),
        **keyed("rail.a1", left, points),
        **keyed("rail.a2", right, points),
    }
