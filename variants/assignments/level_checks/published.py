"""The numbered variants. The manual prints only the error budget of N = 0; the rest is ours."""

from computations.angles import SECOND
from computations.rounding import round_to
from variants.assignment import Name
from variants.fieldwork import wobble
from variants.sheet import Givens, Value, keyed

STAFFS = ("back", "fore")
SIGHTS = ("forward", *STAFFS)


def givens(number: int, name: Name) -> Givens:
    w = wobble(number)
    i1, i2, rise, error = 1420 + w(31, 50), 1480 + w(47, 50), 310 + 4 * w(67, 105), 2 + w(4, 15)
    rope, back, fore = 60 + w(5, 11), 1572 + 4 * w(53, 105), 1218 + 4 * w(83, 105)
    u, v = 5 * rope + 2 + w(3, 3), 5 * rope - 1 + w(4, 2)
    zeros = (4787, 4687) if number % 2 else (4687, 4787)
    return {
        "forward.known": round_to(163.815 + 1.237 * number, 0.001),
        **keyed("forward", {"instrument": 1450 + w(37, 105), "reading": 1236 + 7 * w(59, 105)}),
        **keyed("middle", {"a": 1035 + 3 * w(43, 105), "b": 2236 + 3 * w(71, 105), "c": 1652 + 5 * w(29, 105)}),
        **keyed("curvature.distance", (120 + 2 * w(7, 15), 60 + w(11, 15), 130 + w(13, 15)), SIGHTS),
        **keyed("peg.instrument", (i1, i2), "12"),
        **keyed("peg.reading", (i1 - rise + error, i2 + rise + error + number % 2), "12"),
        "peg.distance": 50 + w(8, 9),
        **budget(number % 11, w(1, 1), w(2, 3), w(3, 2), w(9, 15)),
        "station.rope": rope,
        **keyed("station.zero", zeros, STAFFS),
        **keyed("station.black", (back, fore), STAFFS),
        **keyed("station.far_hair", (back + u + 1 + w(2, 2), fore + v), STAFFS),
        **keyed("station.near_hair", (back - u, fore - v - 1 + w(5, 3)), STAFFS),
        **keyed("station.red", (back + zeros[0] + w(1, 1), fore + zeros[1] + w(1, 2)), STAFFS),
    }


def budget(sight: int, bubble: int, power: int, graduation: int, line: int) -> dict[str, Value]:
    """Each argument is a number of steps away from the manual's own instrument and line."""
    return {
        **keyed("budget", {"distance": 100 - 5 * sight, "division": (20 + 5 * bubble) * SECOND}),
        **keyed("budget", {"magnification": 30 + 2 * power, "staff_division": 10}),
        **keyed("budget", {"graduation": (6 + graduation) / 10, "line": (40 + line) / 10}),
    }
