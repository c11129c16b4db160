"""A surveyed site as plain data, in ground metres. Its plan and its field sketch are both drawn from this."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto

from computations import plane
from computations.plane import Point


class Kind(StrEnum):
    POLE = auto()
    LAMP = auto()
    WELL = auto()

    BANK = auto()
    FLOW = auto()  # the middle of a river, downstream
    ROAD = auto()
    FIELD_ROAD = auto()
    FENCE = auto()
    POWER_LINE = auto()
    HOLDING = auto()  # its boundary

    WATER = auto()
    BRIDGE = auto()
    BUILDING = auto()
    WORKSHOP = auto()

    ARABLE = auto()
    HAYFIELD = auto()
    MARSH = auto()
    PASTURE = auto()
    FOREST = auto()
    SHRUBS = auto()
    ORCHARD = auto()
    GARDEN = auto()
    YARD = auto()


ROADS = (Kind.ROAD, Kind.FIELD_ROAD)
BUILDINGS = (Kind.BUILDING, Kind.WORKSHOP)


@dataclass(frozen=True)
class SitePoint:
    """A station and a picket may have the same name."""

    name: str
    at: Point
    height: float | None = None
    remarks: tuple[str, ...] = ()  # what the journal says of a picket
    station: bool = False
    control: bool = False


@dataclass(frozen=True)
class Feature:
    """A lone object has one point, a road is its axis, and an outline ends with its first point."""

    kind: Kind
    points: Sequence[Point]
    through: Sequence[SitePoint] = ()  # the surveyed points on it, in their order
    width: float = 0  # of a road or a belt, as taped
    holes: Sequence[Sequence[Point]] = ()


@dataclass(frozen=True)
class Slope:
    """The ground falls evenly from one point to the other, so contours are interpolated between them."""

    upper: SitePoint
    lower: SitePoint

    def crossings(self, interval: float) -> dict[float, Point]:
        """Where each contour crosses, by its height."""
        top, foot, (x, y), (to_x, to_y) = self.upper.height, self.lower.height, self.lower.at, self.upper.at
        assert top is not None and foot is not None
        levels = (round(step * interval, 6) for step in range(int(foot // interval), int(top // interval) + 1))
        shares = {level: (level - foot) / (top - foot) for level in levels if foot < level < top}
        return {level: (x + (to_x - x) * share, y + (to_y - y) * share) for level, share in shares.items()}


@dataclass(frozen=True)
class Frontage:
    """A building fixed by perpendiculars from a side to the two corners of its front wall."""

    kind: Kind
    start: SitePoint
    end: SitePoint
    offsets: Sequence[tuple[float, float]]  # along the side, and to its right (negative: to its left)
    depth: float  # taped away from the side

    @property
    def outline(self) -> list[Point]:
        side = plane.azimuth_between(self.start.at, self.end.at)
        first, second = (plane.polar(plane.polar(self.start.at, side, s), side + 90, o) for s, o in self.offsets)
        away = plane.azimuth_between(first, second) + (90 if self.offsets[0][1] > 0 else -90)
        return [first, second, plane.polar(second, away, self.depth), plane.polar(first, away, self.depth), first]


@dataclass(frozen=True)
class Sight:
    """An object fixed from a station by a distance and an angle, clockwise from the direction to `zero`."""

    kind: Kind
    station: SitePoint
    zero: SitePoint
    angle: float
    distance: float

    @property
    def at(self) -> Point:
        azimuth = plane.azimuth_between(self.station.at, self.zero.at) + self.angle
        return plane.polar(self.station.at, azimuth, self.distance)


@dataclass(frozen=True, kw_only=True)
class Site:
    scale: int  # of its plan
    frame: tuple[Point, Point]  # the south-west and the north-east corner of the plan's grid
    stations: Mapping[str, SitePoint]
    pickets: Mapping[str, SitePoint]
    routes: Sequence[Sequence[str]]  # the traverses, by their stations
    features: Sequence[Feature] = ()
    frontages: Sequence[Frontage] = ()  # with `sights`, what the field sketch adds to the journals
    sights: Sequence[Sight] = ()
    interval: float = 0  # between contours; 0 where there are no heights
    slopes: Sequence[Slope] = ()
    levelled: Sequence[Point] = ()  # the outline of the ground whose relief is known

    @property
    def points(self) -> list[SitePoint]:
        return [*self.stations.values(), *self.pickets.values()]

    def all(self, *kinds: Kind) -> list[Feature]:
        return [feature for feature in self.features if feature.kind in kinds]
