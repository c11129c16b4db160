"""The manual's variants: one figure, shifted and turned by its two control points."""

from computations.angles import dms
from computations.plane import Point
from variants.assignment import Name
from variants.fieldwork import angle, journal, sides_of
from variants.sheet import Givens, keyed

CLOSED = ("84", "1", "2", "3", "4", "5", "6", "7", "83")
OPEN = ("1", "a", "b", "6")
POLAR = journal(__package__, "polar.csv")

_CLOSED_ANGLES = "27 01 37, 247 32 22, 225 48 47, 101 16 25, 121 46 48, 135 33 44, 157 27 18, 106 47 24, 136 47 35"
_CLOSED_SIDES = (68.74, 64.03, 80.66, 94.84, 78.24, 100.44, 104.18, 110.05)
_OPEN_ANGLES = ("184 48 30", "207 16 00", "164 06 00", "73 12 30")
# The manual has a–b as 73.02 in one table and 73.05 in another. With 73.05 no variant closes.
_OPEN_SIDES = (50.99, 73.02, 70.03)


def givens(number: int, name: Name) -> Givens:
    row = journal(__package__, "variants.csv")[number - 1]
    return _survey((float(row["x84"]), float(row["y84"])), (float(row["x83"]), float(row["y83"])))


def example() -> Givens:
    return _survey((445.100, 818.500), (569.576, 917.879))


def _survey(point84: Point, point83: Point) -> Givens:
    return {
        **keyed("control.x", {"83": point83[0], "84": point84[0]}),
        **keyed("control.y", {"83": point83[1], "84": point84[1]}),
        **keyed("closed.angle", map(angle, _CLOSED_ANGLES.split(",")), CLOSED),
        **keyed("closed.distance", _CLOSED_SIDES, sides_of(CLOSED)),
        **keyed("open.angle", map(angle, _OPEN_ANGLES), OPEN),
        **keyed("open.distance", _OPEN_SIDES, sides_of(OPEN)),
        **keyed("polar.zero_on", {row["station"]: row["oriented_on"] for row in POLAR}),
        **keyed("polar.station", {row["point"]: row["station"] for row in POLAR}),
        **keyed("polar.circle", {row["point"]: angle(row["circle"]) for row in POLAR}),
        **keyed("polar.distance", {row["point"]: float(row["distance"]) for row in POLAR}),
        **keyed("offset.along", {"p1": 2.63, "p2": 13.63}),
        **keyed("offset.across", {"p1": 2.15, "p2": 4.05}),
        **{"angular.at_start.q": dms(38, 20), "angular.at_end.q": dms(47, 45)},
        **{"linear.from_start.r": 15.00, "linear.from_mark.r": 14.70, "linear.mark.r": 16.00},
        **keyed("align.along", {"m": 40, "n": 30, "a": 18.4, "b": 41.7, "c": 66.2, "d": 95.5}),
    }
