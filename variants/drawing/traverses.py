"""The scheme of a traverse: which point is which, and which angle is measured."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from computations import plane
from computations.plane import Point
from translations import Words, _
from variants.drawing.shapes import Along, Angle, Drawing, Line, Mark, Shape, verbatim
from variants.drawing.styles import DASHED, PLAIN, THICK, Ink, Pen, Symbol
from variants.sheet import Sheet

KNOWN_SIDE = Pen(0.8)
LEGEND: list[tuple[Pen | Symbol, Words]] = [
    (Symbol.TRIANGLE, _("Control point")),
    (Symbol.CIRCLE, _("Point of the traverse")),
]
NOT_ORIENTED = _("The scheme is not to scale and is not oriented to the north.")
_HEAD, _TAIL = 5, 3  # the points kept at the ends of a long traverse


@dataclass(frozen=True)
class Route:
    """A traverse, by the rows of its coordinate sheet. A polygon ends with its first point."""

    table: str
    points: Sequence[str]
    back: str | None = None  # the point sighted back to from the first
    fore: str | None = None  # and forward to from the last
    left: bool = False  # which hand the angles are on

    @property
    def is_polygon(self) -> bool:
        return self.points[0] == self.points[-1]

    def corners(self) -> Iterator[tuple[str, str, str]]:
        """Back, station and fore of each measured angle."""
        ends = ([self.points[-2]], []) if self.is_polygon else ([self.back], [self.fore])
        chain = [point for point in (*ends[0], *self.points, *ends[1]) if point is not None]
        return zip(chain, chain[1:], chain[2:], strict=False)


def route_shapes(
    route: Route,
    places: Mapping[str, Point],
    angles: Mapping[str, Words],
    sides: Mapping[str, Words],
    pen: Pen = PLAIN,
    radius: float = 5,
) -> Iterator[Shape]:
    """The sides with arrows and the measured angles, lettered by row."""
    for start, end in pairwise(route.points):
        yield Line([places[start], places[end]], pen, arrow=0.75, layer="TRAVERSE")
        yield Along(places[start], places[end], sides.get(f"{start}-{end}", ""), ink=pen.ink, at=0.45)
    for back, point, fore in route.corners():
        start, end = (back, fore) if route.left else (fore, back)
        yield Angle(places[point], places[start], places[end], angles.get(point, ""), radius=radius, ink=pen.ink)


def point_marks(sheet: Sheet, places: Mapping[str, Point], known: Collection[str]) -> Iterator[Mark]:
    """Each name is put on the side away from the middle of the figure."""
    middle = tuple(sum(values) / len(places) for values in zip(*places.values(), strict=True))
    for point, at in places.items():
        symbol, diameter = (Symbol.TRIANGLE, 2.6) if point in known else (Symbol.CIRCLE, 1.8)
        towards = plane.azimuth(at[0] - middle[0], at[1] - middle[1])
        name = verbatim(sheet.row_label(point))
        yield Mark(at, name, symbol=symbol, diameter=diameter, towards=towards, size=3.8, layer="STATIONS")


def lettered(
    sheet: Sheet, route: Route, places: Mapping[str, Point], ink: Ink = Ink.BLACK, radius: float = 5
) -> Iterator[Shape]:
    """A route with symbols for its measurements, and no values."""
    names = {point: sheet.row_label(point) for point in route.points}
    angles = {point: f"β_{name}" if name.isalnum() and len(name) < 5 else "β" for point, name in names.items()}
    sides = {f"{start}-{end}": "d" for start, end in pairwise(route.points)}
    return route_shapes(route, places, angles, sides, THICK.inked(ink), radius)


def _zigzag(count: int) -> list[Point]:
    """From left to right; a long one bends into an arch, so that its sides stay long enough to letter."""
    bend = 0 if count <= 6 else 18
    places: list[Point] = [(0, 0)]
    for index in range(count - 1):
        places.append(plane.polar(places[-1], 90 + bend * (index + 1 - count / 2) + 22 * (-1) ** index, 1))
    return places


def traverse_scheme(sheet: Sheet, route: Route, known: Collection[str]) -> Drawing:
    """Any one traverse, as a regular polygon or a zigzag. The middle of a long one is left out."""
    points = list(route.points)
    is_cut = len(points) > _HEAD + _TAIL + 1
    if is_cut:
        points[_HEAD:-_TAIL] = []
    chain = list(dict.fromkeys(point for point in (route.back, *points, route.fore) if point is not None))
    # A polygon, or a traverse that sights its own ends, goes round. Its angles are drawn inside.
    if len(chain) < len(points) + (route.back is not None) + (route.fore is not None):
        ring = list(dict.fromkeys(points))
        step = (-360 if route.left else 360) / len(ring)
        places = {point: plane.polar((0, 0), 250 + index * step, 1) for index, point in enumerate(ring)}
        for outer, end in ((route.back, points[0]), (route.fore, points[-1])):
            if outer is not None:
                places.setdefault(outer, plane.polar(places[end], plane.azimuth(*places[end]) + 30, 0.7))
    else:
        places = dict(zip(chain, _zigzag(len(chain)), strict=True))
    gap = [places[points[_HEAD - 1]], places[points[_HEAD]]] if is_cut else None
    shapes = [
        Line(gap, DASHED) if isinstance(shape, Line) and gap and shape.points == gap else shape
        for shape in lettered(sheet, Route(route.table, points, route.back, route.fore, route.left), places)
        if not (isinstance(shape, Along) and [shape.start, shape.end] == gap)
    ]
    for outer, end in ((route.back, points[0]), (route.fore, points[-1])):
        if outer is not None:
            shapes.append(Line([places[outer], places[end]], KNOWN_SIDE))
    notes = [NOT_ORIENTED, *([_("The dashed line stands for the middle of the traverse.")] if is_cut else [])]
    shapes += point_marks(sheet, places, known)
    return Drawing("scheme", _("Scheme of the traverse"), shapes, box=(140, 80), notes=notes, legend=LEGEND)
