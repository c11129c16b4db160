"""The direct and inverse problems on the plane. Azimuths run clockwise from north (x)."""

import math
from collections.abc import Sequence

from computations import angles

Point = tuple[float, float]

QUADRANTS = ("NE", "SE", "SW", "NW")


def polar(station: Point, azimuth: float, distance: float) -> Point:
    """The direct problem: Δx = d cos α, Δy = d sin α."""
    return station[0] + distance * angles.cos(azimuth), station[1] + distance * angles.sin(azimuth)


def azimuth(dx: float, dy: float) -> float:
    return math.degrees(math.atan2(dy, dx)) % 360


def azimuth_between(start: Point, end: Point) -> float:
    return azimuth(end[0] - start[0], end[1] - start[1])


def right_angle_at(back: Point, station: Point, fore: Point) -> float:
    """The angle on the right hand of someone walking from `back` through `station` to `fore`."""
    return (azimuth_between(station, back) - azimuth_between(station, fore)) % 360


def quadrant(azimuth: float) -> str:
    return QUADRANTS[int(azimuth // 90) % 4]


def bearing(azimuth: float) -> float:
    """The acute angle between a line and the meridian."""
    return 90 - abs(azimuth % 180 - 90)


def bearing_of_increments(dx: float, dy: float) -> float:
    """arctan |Δy / Δx|, which is 90° along the y axis."""
    return math.degrees(math.atan2(abs(dy), abs(dx)))


def azimuth_of_bearing(quadrant: str, bearing: float) -> float:
    return (bearing, 180 - bearing, 180 + bearing, 360 - bearing)[QUADRANTS.index(quadrant)]


def quadrant_of_increments(dx: float, dy: float) -> str:
    return ("N" if dx >= 0 else "S") + ("E" if dy >= 0 else "W")


def north_sign(quadrant: str) -> int:
    return 1 if quadrant[0] == "N" else -1


def east_sign(quadrant: str) -> int:
    return 1 if quadrant[1] == "E" else -1


def off_axis(azimuth: float) -> float:
    """How far a direction is from the nearest coordinate axis."""
    return abs((azimuth + 45) % 90 - 45)


def polygon_area(points: Sequence[Point]) -> float:
    """Positive when the points run clockwise."""
    following = [*points[1:], points[0]]
    return math.fsum((a[0] + b[0]) * (b[1] - a[1]) for a, b in zip(points, following, strict=True)) / 2
