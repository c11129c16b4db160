"""The manual's variants: fixed control points, and a building moved and grown by the number."""

from computations.angles import dms
from variants.assignment import Name
from variants.sheet import Givens, keyed

CONTROL = ("1", "2", "3", "7")


def givens(number: int, name: Name) -> Givens:
    return _site(number, length=60, width=20, azimuth=60)


def example() -> Givens:
    """The printed example puts a building of its own at the corner of N = 0."""
    return _site(0, length=50, width=18, azimuth=dms(80, 18))


def _site(number: int, length: float, width: float, azimuth: float) -> Givens:
    return {
        **keyed("task", {"number": number, "x0": 1500.15, "y0": 1000.20}),
        **keyed("task", {"length0": length, "width0": width, "azimuth0": azimuth}),
        **keyed("control.x", (1400.16, 1621.34, 1577.24, 1410.57), CONTROL),
        **keyed("control.y", (1000.55, 920.76, 1100.15, 1127.27), CONTROL),
    }
