"""Traverses from true geometry, for simulated field work."""

import math
from collections.abc import Sequence
from itertools import pairwise

from computations import plane
from computations.plane import Point


def walk(start: Point, azimuth: float, angles: Sequence[float], sides: Sequence[float]) -> list[Point]:
    """The points reached from `start`, arriving on `azimuth` and turning by right-hand `angles`."""
    points = [start]
    for angle, side in zip(angles, sides, strict=True):
        azimuth += 180 - angle
        points.append(plane.polar(points[-1], azimuth, side))
    return points


def right_angles(points: Sequence[Point]) -> list[float]:
    """The right-hand angle at each point but the first and the last."""
    return [plane.right_angle_at(*points[i - 1 : i + 2]) for i in range(1, len(points) - 1)]


def side_lengths(points: Sequence[Point]) -> list[float]:
    return [math.dist(start, end) for start, end in pairwise(points)]
