"""The parts of a plan: the coordinate grid, stations and pickets."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from computations.plane import Point
from translations import Words, _
from variants.drawing.parts import fixed
from variants.drawing.shapes import Drawing, Line, Mark, Shape, Text, off, verbatim
from variants.drawing.styles import HAIR, PLAIN, THIN, Symbol
from variants.sheet import Sheet
from variants.sheet.notation import show_number

LOCAL_COORDINATES = _("Local coordinate system")
LOCAL_HEIGHTS = _("Local height system")
_SCALES = [step * 10**power for power in range(2, 9) for step in (1, 2, 5)]
_MARGIN = 0.14  # of a square
_ROOM = 300  # mm that a traverse of any size may take on its plan


def position(sheet: Sheet, table: str, point: str) -> Point:
    return sheet[f"{table}.x.{point}"].number, sheet[f"{table}.y.{point}"].number


def interval_note(metres: float) -> Words:
    return _("Contour interval {interval} m", interval=show_number(metres))


def grid(
    points: Iterable[Point], step: float, *, squares: int | None = None, kilometres: bool = False
) -> Iterator[Shape]:
    """y is written along the north edge and x along the east.

    With `squares`, at least so many whole ones each way, centred on the points. Without, the border
    keeps close to the points, so that the plan prints on smaller paper.
    """
    (south, north), (west, east) = (_border(values, step, squares) for values in zip(*points, strict=True))

    def lines(low: float, high: float) -> Iterator[tuple[float, str]]:
        for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1):
            yield index * step, fixed(index * step / 1000, 0.1) if kilometres else fixed(index * step, 1)

    yield Line([(south, west), (north, west), (north, east), (south, east)], PLAIN, closed=True, layer="GRID")
    for x, text in lines(south, north):
        yield Line([(x, west), (x, east)], HAIR, layer="GRID")
        yield Text(off((x, east), right=1.5), text, "left", layer="GRID")
    for y, text in lines(west, east):
        yield Line([(south, y), (north, y)], HAIR, layer="GRID")
        yield Text(off((north, y), up=1.5), text, valign="bottom", layer="GRID")


def station(at: Point, name: str, height: float | None = None, symbol: Symbol = Symbol.CIRCLE) -> Mark:
    under = "" if height is None else fixed(height)
    return Mark(at, verbatim(name), under, symbol=symbol, size=3, height=height or 0, layer="STATIONS")


def picket(at: Point, name: str, height: float | None = None, step: float = 0.1) -> Mark:
    under = "" if height is None else fixed(height, step)
    return Mark(at, verbatim(name), under, diameter=1, size=2.1, height=height or 0, layer="PICKETS")


def traverse_plan(
    sheet: Sheet, places: Mapping[str, Point], routes: Iterable[Sequence[str]], known: Collection[str] = ()
) -> Drawing:
    """Traverses of any size on a grid of 10 cm squares. `places` and `routes` go by the sheet's rows."""
    span = max(max(values) - min(values) for values in zip(*places.values(), strict=True))
    scale = next((scale for scale in _SCALES if span * 1000 / scale <= _ROOM + 2 * len(places)), _SCALES[-1])
    shapes = [
        *grid(places.values(), scale / 10),
        *(Line([places[point] for point in route], THIN, layer="TRAVERSE") for route in routes),
        *(
            station(at, sheet.row_label(point), symbol=Symbol.TRIANGLE if point in known else Symbol.CIRCLE)
            for point, at in places.items()
        ),
    ]
    papers = ("A4", "A3", "A2", "A1", "A0")
    return Drawing("plan", _("Plan of the traverse"), shapes, scale=scale, papers=papers, north=True)


def _border(values: Sequence[float], step: float, squares: int | None) -> tuple[float, float]:
    low, high = min(values) / step, max(values) / step
    if squares is None and high - low > 1:  # then a line of the grid is sure to fall inside
        return (low - _MARGIN) * step, (high + _MARGIN) * step
    first, last = math.floor(low), math.ceil(high)
    while last - first < (squares or 1):
        first, last = (first - 1, last) if low - first < last - high else (first, last + 1)
    return first * step, last * step
