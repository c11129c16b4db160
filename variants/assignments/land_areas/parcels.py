"""Three parcels on a plan that the student prints and measures. Their outlines are never shown as figures."""

import math
from collections.abc import Iterator
from random import Random

from computations import plane
from computations.plane import Point
from translations import _
from variants.sheet import Sheet

SCALE = 2000
GRID = 100  # metres; 50 mm on paper
SIZE = (400, 300)  # up and across, in metres
PARCELS = {"1": _("Field"), "2": _("Grove"), "3": _("Pond")}

_CENTRES = {"1": (305, 150), "2": (110, 80), "3": (105, 225)}
_REACH = {"1": (85, 135), "2": (95, 70), "3": (85, 65)}
_FINENESS = 180  # points of a curved outline


def lay_out(sheet: Sheet, random: Random) -> None:
    for parcel in PARCELS:
        (x, y), (up, across) = _CENTRES[parcel], _REACH[parcel]
        size = random.uniform(0.8, 1)
        for index, (azimuth, share) in enumerate(_corners(random, 6) if parcel == "1" else _curve(random)):
            north, east = plane.polar((0, 0), azimuth, size * share)
            sheet.supply(f"outline.{parcel}", {f"x.{index}": x + up * north, f"y.{index}": y + across * east})


def outline(sheet: Sheet, parcel: str) -> list[Point]:
    """Clockwise."""
    x, y = (
        [float(sheet.givens[f"{part}.{row}"]) for row in sheet.rows(part)]
        for part in (f"outline.{parcel}.x", f"outline.{parcel}.y")
    )
    return list(zip(x, y, strict=True))


def _corners(random: Random, count: int) -> Iterator[tuple[float, float]]:
    turn = random.uniform(0, 360)
    return ((turn + 360 * i / count + random.uniform(-15, 15), random.uniform(0.8, 1)) for i in range(count))


def _curve(random: Random) -> Iterator[tuple[float, float]]:
    waves = [(order, random.uniform(0.02, 0.06), random.uniform(0, math.tau)) for order in (2, 3, 4)]
    for index in range(_FINENESS):
        angle = math.tau * index / _FINENESS
        yield math.degrees(angle), 0.86 + sum(size * math.sin(order * angle + phase) for order, size, phase in waves)
