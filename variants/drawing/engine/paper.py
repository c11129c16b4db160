"""What is on the paper. A position is a complex number of millimetres: right + up·j."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import shapely

from variants.drawing.styles import Pen


@dataclass(frozen=True)
class Stroke:
    points: Sequence[complex]
    pen: Pen
    layer: str
    height: float = 0


@dataclass(frozen=True)
class Fill:
    points: Sequence[complex]
    colour: str
    layer: str


@dataclass(frozen=True)
class Node:
    """A marked point, and the square that its symbol keeps free of text."""

    points: Sequence[complex]
    layer: str
    height: float

    @property
    def at(self) -> complex:
        return (self.points[0] + self.points[2]) / 2


@dataclass(frozen=True)
class Run:
    """Letters of one size, between the two ends of their baseline."""

    points: Sequence[complex]
    text: str
    size: float
    colour: str
    layer: str

    @property
    def angle(self) -> float:
        return math.degrees(cmath.phase(self.points[1] - self.points[0]))


@dataclass(frozen=True)
class Room:
    """The corners of what a whole text takes up."""

    points: Sequence[complex]
    text: str


Item = Stroke | Fill | Node | Run | Room


@dataclass
class Figure:
    items: list[Item] = field(default_factory=list)  # in the order of painting

    def bounds(self) -> tuple[complex, complex]:
        return bounds(point for item in self.items for point in item.points)

    @property
    def size(self) -> complex:
        low, high = self.bounds()
        return high - low

    def moved(self, shift: complex) -> "Figure":
        return Figure([replace(item, points=[point + shift for point in item.points]) for item in self.items])

    def painted(self) -> Iterator[Stroke | Fill | Run]:
        """What is seen, with the lines that yield broken around text."""
        rooms = [shapely.Polygon(pairs(item.points)) for item in self.items if isinstance(item, Room)]
        tree = shapely.STRtree(shapely.buffer(rooms, 0.3, join_style="mitre"))
        for item in self.items:
            if isinstance(item, Stroke) and item.pen.yields:
                line = shapely.LineString(pairs(item.points))
                rest = line.difference(shapely.union_all(tree.geometries[tree.query(line, "intersects")]))
                for part in shapely.get_parts(rest):
                    if not part.is_empty:
                        yield replace(item, points=[complex(*pair) for pair in part.coords])
            elif isinstance(item, Stroke | Fill | Run):
                yield item


def bounds(points: Iterable[complex]) -> tuple[complex, complex]:
    """The bottom left and the top right corner."""
    rights, ups = zip(*(pairs(points) or [(0, 0)]), strict=True)
    return complex(min(rights), min(ups)), complex(max(rights), max(ups))


def pairs(points: Iterable[complex]) -> list[tuple[float, float]]:
    return [(point.real, point.imag) for point in points]


def unit(vector: complex) -> complex:
    return vector / abs(vector) if abs(vector) > 1e-9 else 1


def heading(azimuth: float) -> complex:
    return cmath.rect(1, math.radians(90 - azimuth))


def circle(centre: complex, radius: float) -> list[complex]:
    return [centre + radius * heading(azimuth % 360) for azimuth in range(0, 361, 15)]


def rectangle(low: complex, high: complex) -> list[complex]:
    return [low, complex(high.real, low.imag), high, complex(low.real, high.imag), low]
