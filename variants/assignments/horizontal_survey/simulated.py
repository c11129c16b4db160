"""Fresh field work: the manual's polygon with every point moved, placed anywhere, measured anew."""

import math
from random import Random

from computations import plane, traverses
from computations.angles import MINUTE, SECOND
from computations.plane import Point
from computations.rounding import round_to
from variants.assignments.horizontal_survey import published
from variants.assignments.horizontal_survey.published import CLOSED, OPEN
from variants.fieldwork import drawn, measured, sides_of
from variants.sheet import Givens, Sheet, Value, keyed
from variants.tables.traverse import is_instructive

_BASE = 159.281
_PRINTED = published.example()


def draw(random: Random) -> Givens:
    point83 = (drawn(random, 1000, 3000, 0.001), drawn(random, 1000, 3000, 0.001))
    north, east = plane.polar(point83, random.uniform(0, 360), _BASE)
    known = {"83": point83, "84": (round_to(north, 0.001), round_to(east, 0.001))}
    pattern = _walk("closed", CLOSED, known["83"], known["84"])
    pattern = _walk("open", OPEN, pattern["84"], pattern["1"]) | pattern
    true = {
        name: plane.polar(place, random.uniform(0, 360), random.uniform(0, 10)) for name, place in pattern.items()
    } | known
    return {
        **_PRINTED,
        **keyed("control.x", {name: place[0] for name, place in known.items()}),
        **keyed("control.y", {name: place[1] for name, place in known.items()}),
        **_measure(random, "closed", ["83", *CLOSED, "84"], true, SECOND),
        **_measure(random, "open", ["84", *OPEN, "7"], true, 30 * SECOND),
        **_polar(pattern, true),
        **{key: drawn(random, *_about(key, 1), 0.01) for key in _PRINTED if _taped(key)},
        **{key: drawn(random, *_about(key, 3), 0.1) for key in _PRINTED if key.startswith("align")},
        **{key: drawn(random, 35, 55, MINUTE) for key in _PRINTED if key.startswith("angular")},
    }


def acceptable(sheet: Sheet) -> bool:
    return is_instructive(sheet, "closed") and is_instructive(sheet, "open")


def _walk(table: str, points: tuple[str, ...], back: Point, start: Point) -> dict[str, Point]:
    """Where the manual's own measurements put the points."""
    angles = [float(_PRINTED[f"{table}.angle.{point}"]) for point in points[:-1]]
    sides = [float(_PRINTED[f"{table}.distance.{side}"]) for side in sides_of(points)]
    places = traverses.walk(start, plane.azimuth_between(back, start), angles, sides)
    return dict(zip(points, places, strict=True))


def _measure(random: Random, table: str, route: list[str], true: dict[str, Point], step: float) -> dict[str, Value]:
    """The angles and sides between the first and the last point of `route`, which orient it."""
    places, points = [true[name] for name in route], route[1:-1]
    angles = [measured(random, a, 25 * SECOND, step) for a in traverses.right_angles(places)]
    sides = [measured(random, d, d / 5000, 0.01) for d in traverses.side_lengths(places[1:-1])]
    return keyed(f"{table}.angle", angles, points) | keyed(f"{table}.distance", sides, sides_of(points))


def _polar(pattern: dict[str, Point], true: dict[str, Point]) -> dict[str, Value]:
    """The detail stays where the manual has it, and is read from the moved stations."""
    readings: dict[str, Value] = {}
    for row in published.POLAR:
        point, station, zero = row["point"], row["station"], row["oriented_on"]
        azimuth = plane.azimuth_between(pattern[station], pattern[zero])
        azimuth += float(_PRINTED[f"polar.circle.{point}"])
        place = plane.polar(pattern[station], azimuth, float(row["distance"]))
        circle = plane.right_angle_at(place, true[station], true[zero])
        readings[f"polar.circle.{point}"] = round_to(circle, MINUTE) % 360
        readings[f"polar.distance.{point}"] = round_to(math.dist(true[station], place), 0.1)
    return readings


def _taped(key: str) -> bool:
    return key.startswith(("offset.", "linear."))


def _about(key: str, metres: float) -> tuple[float, float]:
    return float(_PRINTED[key]) - metres, float(_PRINTED[key]) + metres
