"""Angles in decimal degrees, the one format used inside the project."""

import math

from computations.rounding import to_units

MINUTE = 1 / 60
SECOND = 1 / 3600
RHO = 206265  # seconds in a radian, as the manuals take it


def dms(degrees: float, minutes: float = 0, seconds: float = 0) -> float:
    """An unsigned angle from its parts; negate the result for a negative one."""
    return (degrees * 3600 + minutes * 60 + seconds) / 3600


def split(angle: float, step: float = SECOND) -> tuple[int, int, float]:
    """Degrees, minutes and seconds of the angle's size, rounded to `step` and carried at 60."""
    microseconds = round(abs(to_units(angle, step)) * step * 3600e6)
    minutes, microseconds = divmod(microseconds, 60_000_000)
    return *divmod(minutes, 60), microseconds / 1e6


def packed(angle: float) -> float:
    """The digits of an angle run together as DD.MMSS: 27°33′14″ is 27.3314."""
    degrees, minutes, seconds = split(angle, SECOND / 10)
    return math.copysign(degrees + minutes / 100 + seconds / 10_000, angle)


def unpacked(number: float) -> float:
    """The angle that DD.MMSS stands for. Integers, because floats misplace half the minutes."""
    degrees, rest = divmod(round(abs(number) * 1e8), 100_000_000)
    minutes, rest = divmod(rest, 1_000_000)
    return math.copysign(dms(degrees, minutes, rest / 10_000), number)


def signed(angle: float) -> float:
    """The same direction within ±180°."""
    return (angle + 180) % 360 - 180


def nearest_turn(angle: float, near: float) -> float:
    """`angle` plus the whole turns that bring it closest to `near`."""
    return angle + 360 * round((near - angle) / 360)


def sin(angle: float) -> float:
    return math.sin(math.radians(angle))


def cos(angle: float) -> float:
    return math.cos(math.radians(angle))


def tan(angle: float) -> float:
    return math.tan(math.radians(angle))


def arccos(ratio: float) -> float:
    return math.degrees(math.acos(ratio))


def arctan(ratio: float) -> float:
    return math.degrees(math.atan(ratio))
