"""Where a traverse that does not close has its one gross error."""

import math
from collections.abc import Sequence
from itertools import accumulate
from statistics import fmean

from computations import plane
from computations.plane import Point

_TAPE = 5000  # a side is measured to 1:5000
_THEODOLITE = 30 / 3600  # and an angle to 30″


def run(start: Point, azimuths: Sequence[float], lengths: Sequence[float]) -> list[Point]:
    return list(accumulate(zip(azimuths, lengths, strict=True), lambda at, side: plane.polar(at, *side), initial=start))


def honest_miss(azimuths: Sequence[float], lengths: Sequence[float]) -> float:
    """How far the ordinary errors of measuring move the end of a traverse, as a standard deviation."""
    points = run((0, 0), azimuths, lengths)
    centre = tuple(map(fmean, zip(*points, strict=True)))
    arms = math.hypot(*(math.dist(point, centre) for point in points))
    return math.hypot(math.hypot(*lengths) / _TAPE, arms * math.radians(_THEODOLITE))


def gaps_between_runs(azimuths: Sequence[float], lengths: Sequence[float], end: Point, turned: float) -> list[float]:
    """For each point, how far apart the traverse puts it when computed forward from (0, 0) and backward from `end`.

    `azimuths` come from the measured angles, and miss the known closing one by `turned`. Each run is true
    as far as the wrong angle, so the two meet there.
    """
    forward = run((0, 0), azimuths, lengths)
    backward = run(end, [azimuth - turned + 180 for azimuth in reversed(azimuths)], lengths[::-1])
    return list(map(math.dist, forward, reversed(backward)))


def along_and_across(misclosure: Point, azimuth: float) -> tuple[float, float]:
    """A wrong length moves the end along its side: by the first of these, leaving the second unexplained."""
    north, east = plane.polar((0, 0), azimuth, 1)
    return misclosure[0] * north + misclosure[1] * east, abs(misclosure[1] * north - misclosure[0] * east)
