"""The parts of a plan: the coordinate grid, stations and pickets."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from computations.plane import Point
from translations import Words, _
from variants.drawing.parts import fixed
from variants.drawing.shapes import Align, Along, Drawing, Line, Mark, Shape, Text, off, verbatim
from variants.drawing.styles import PLAIN, THIN, Ink, Pen, Symbol
from variants.sheet import Sheet
from variants.sheet.notation import show_number

LOCAL_COORDINATES = _("Local coordinate system")
LOCAL_HEIGHTS = _("Local height system")
_SCALES = [step * 10**power for power in range(2, 9) for step in (1, 2, 5)]
_MARGIN = 0.14  # of a square
_BAND, _ARM = 8, 3  # mm between the two frames, and of an arm of a cross
_OUTER, _CROSS = Pen(0.8), Pen(0.2, Ink.GREEN)
_LETTERED_SIDE = 30  # mm
_ROOM = 300  # mm that a traverse of any size may take on its plan


def position(sheet: Sheet, table: str, point: str) -> Point:
    return sheet[f"{table}.x.{point}"].number, sheet[f"{table}.y.{point}"].number


def interval_note(metres: float) -> Words:
    return _("Contour interval {interval} m", interval=show_number(metres))


def grid(
    points: Iterable[Point], step: float, *, squares: int | None = None, kilometres: bool = False
) -> Iterator[Shape]:
    """Crosses inside a map's double frame, with the coordinates between its lines.

    With `squares`, at least so many whole ones each way, centred on the points. Without, the border
    keeps close to the points, so that the plan prints on smaller paper.
    """
    (south, west), (north, east) = border(points, step, squares)

    def lines(low: float, high: float) -> Iterator[tuple[float, str]]:
        for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1):
            yield index * step, fixed(index * step / 1000, 0.1) if kilometres else fixed(index * step, 1)

    def inwards(value: float, low: float, high: float) -> Align:
        return "left" if value - low < step / 20 else "right" if high - value < step / 20 else "centre"

    corners = [(south, west), (north, west), (north, east), (south, east)]
    outwards = ((-_BAND, -_BAND), (_BAND, -_BAND), (_BAND, _BAND), (-_BAND, _BAND))
    yield Line(corners, PLAIN, closed=True, layer="GRID")
    yield Line([off(at, *out) for at, out in zip(corners, outwards, strict=True)], _OUTER, closed=True, layer="GRID")
    for x, text in lines(south, north):
        for y, way in ((west, -1), (east, 1)):
            yield Line([off((x, y), right=-_ARM * way), off((x, y), right=1.5 * way)], THIN, layer="GRID")
            align = inwards(x, south, north)
            yield Text(off((x, y), right=_BAND * way / 2), text, align, angle=90, size=3, layer="GRID")
    for y, text in lines(west, east):
        for x, way in ((south, -1), (north, 1)):
            yield Line([off((x, y), -_ARM * way), off((x, y), 1.5 * way)], THIN, layer="GRID")
            yield Text(off((x, y), _BAND * way / 2), text, inwards(y, west, east), size=3, layer="GRID")
    for (x, _x), (y, _y) in product(lines(south, north), lines(west, east)):
        if south < x < north and west < y < east:
            for up, right in ((_ARM, 0), (0, _ARM)):
                yield Line([off((x, y), -up, -right), off((x, y), up, right)], _CROSS, layer="GRID")


def border(points: Iterable[Point], step: float, squares: int | None = None) -> tuple[Point, Point]:
    """The south-west and north-east corners of their `grid`."""
    (south, north), (west, east) = (_border(values, step, squares) for values in zip(*points, strict=True))
    return (south, west), (north, east)


def frame(points: Sequence[Point], step: float, squares: int = 1) -> tuple[Point, Point]:
    """The `border` of at least so many whole squares each way, clear of the points."""
    clear = step / 200
    return border([(x + way, y + way) for x, y in points for way in (-clear, clear)], step, squares)


def station(at: Point, name: str, height: float | None = None, symbol: Symbol = Symbol.CIRCLE) -> Mark:
    under = "" if height is None else fixed(height)
    return Mark(at, verbatim(name), under, symbol=symbol, size=3, height=height or 0, layer="STATIONS")


def control_point(at: Point, name: str, height: float | None = None) -> Mark:
    return replace(station(at, name, height, Symbol.TRIANGLE), diameter=2.4)


def picket(at: Point, name: str, height: float | None = None, step: float = 0.1) -> Mark:
    under = "" if height is None else fixed(height, step)
    return Mark(at, verbatim(name), under, diameter=1, size=2.1, height=height or 0, layer="PICKETS")


def traverse_plan(
    sheet: Sheet,
    places: Mapping[str, Point],
    routes: Iterable[Sequence[str]],
    known: Collection[str] = (),
    sides: Mapping[tuple[str, str], tuple[str, str]] | None = None,
) -> Drawing:
    """Traverses of any size on a grid of 10 cm squares. `places` and `routes` go by the sheet's rows.

    `sides` has the texts over and under each side, which are written where it is long enough.
    """
    span = max(max(values) - min(values) for values in zip(*places.values(), strict=True))
    scale = next((scale for scale in _SCALES if span * 1000 / scale <= _ROOM + 2 * len(places)), _SCALES[-1])
    shapes: list[Shape] = [
        *grid(places.values(), scale / 10),
        *(Line([places[point] for point in route], THIN, layer="TRAVERSE") for route in routes),
        *(station(at, sheet.row_label(point)) for point, at in places.items() if point not in known),
        *(control_point(at, sheet.row_label(point)) for point, at in places.items() if point in known),
    ]
    for (start, end), texts in (sides or {}).items():
        if math.dist(places[start], places[end]) * 1000 / scale > _LETTERED_SIDE:
            for text, below in zip(texts, (False, True), strict=True):
                shapes.append(Along(places[start], places[end], text, below=below, layer="TRAVERSE_TEXT"))
    legend = [(Symbol.TRIANGLE, _("Control point")), (Symbol.CIRCLE, _("Point of the traverse"))]
    papers = ("A4", "A3", "A2", "A1", "A0")
    return Drawing("plan", _("Plan of the traverse"), shapes, scale=scale, papers=papers, north=True, legend=legend)


def _border(values: Sequence[float], step: float, squares: int | None) -> tuple[float, float]:
    low, high = min(values) / step, max(values) / step
    if squares is None and math.ceil(low - _MARGIN) <= high + _MARGIN:  # a line of the grid falls inside
        return (low - _MARGIN) * step, (high + _MARGIN) * step
    first, last = math.floor(low), math.ceil(high)
    while last - first < (squares or 1):
        first, last = (first - 1, last) if low - first < last - high else (first, last + 1)
    return first * step, last * step
