"""The parts of a plan: the coordinate grid, stations and pickets."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from computations.plane import Point
from translations import _
from variants.drawing.parts import fixed
from variants.drawing.shapes import Drawing, Line, Mark, Shape, Text, off, verbatim
from variants.drawing.styles import HAIR, PLAIN, THIN, Symbol
from variants.sheet import Sheet

LOCAL_COORDINATES = _("Local coordinate system")
LOCAL_HEIGHTS = _("Local height system")
_SCALES = [step * 10**power for power in range(2, 9) for step in (1, 2, 5)]
_ROOM = 300  # mm that a traverse of any size may take on its plan


def position(sheet: Sheet, table: str, point: str) -> Point:
    return sheet[f"{table}.x.{point}"].number, sheet[f"{table}.y.{point}"].number


def grid(points: Iterable[Point], step: float, *, squares: int = 1, kilometres: bool = False) -> Iterator[Shape]:
    """At least `squares` each way, centred on the points; y is written along the north edge, x along the east."""
    xs, ys = (_grid_lines(values, step, squares) for values in zip(*points, strict=True))

    def written(value: float) -> str:
        return fixed(value / 1000, 0.1) if kilometres else fixed(value, 1)

    for x in xs:
        yield Line([(x, ys[0]), (x, ys[-1])], PLAIN if x in (xs[0], xs[-1]) else HAIR, layer="GRID")
        yield Text(off((x, ys[-1]), right=1.5), written(x), "left", layer="GRID")
    for y in ys:
        yield Line([(xs[0], y), (xs[-1], y)], PLAIN if y in (ys[0], ys[-1]) else HAIR, layer="GRID")
        yield Text(off((xs[-1], y), up=1.5), written(y), valign="bottom", layer="GRID")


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


def _grid_lines(values: Sequence[float], step: float, squares: int) -> list[float]:
    low, high = min(values) / step, max(values) / step
    first, last = math.floor(low), math.ceil(high)
    while last - first < squares:
        first, last = (first - 1, last) if low - first < last - high else (first, last + 1)
    return [index * step for index in range(first, last + 1)]
