"""A drawing's lines alone, to lay over a student's sheet, and the points by which to lay them."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from computations.plane import Point
from translations import _
from variants.drawing.engine.paper import Stroke
from variants.drawing.engine.plotting import Plotter
from variants.drawing.shapes import Contour, Drawing, Line, Mark, Offset
from variants.sheet.notation import show_number

_FREE = {"BANDS", "VEGETATION", "MARGINS"}  # layers that a student lays out in their own way
_SQUARE = 100  # mm
_FIRST = 4


def tracing(drawing: Drawing) -> dict[str, Any]:
    """In millimetres, right and down, as a picture is measured. The `first` anchors are the best to lay it by."""
    plotter = Plotter(1000 / (drawing.scale or 1000), drawing.stretch, 1)
    shapes = [each for each in drawing.shapes if isinstance(each, Line | Contour | Mark) and each.layer not in _FREE]
    lines = [made.points for shape in shapes for made in plotter.plot(shape) if isinstance(made, Stroke)]
    points = [each for each in shapes if isinstance(each, Mark)]
    has_pickets = any(each.layer == "PICKETS" for each in points)
    marks = {plotter.at(each.at): _name(each, has_pickets) for each in points}
    crossings = {plotter.at(at): name for at, name in _crossings(drawing)}
    first = _corners(list(crossings)) if len(crossings) >= _FIRST else _far_apart(list(marks))
    names = crossings | {at: name for at, name in marks.items() if at not in crossings}
    rings = [[at + 0.6 * 1j**quarter for quarter in range(5)] for at in marks]  # a dot has no stroke of its own
    return {
        "lines": [[_pair(at) for at in line] for line in lines + rings],
        "anchors": [{"at": _pair(at), "name": names[at]} for at in dict.fromkeys([*first, *names])],
        "first": len(first),
    }


def _name(mark: Mark, among_pickets: bool) -> str:
    """A station and a staff point may have one number."""
    return str(_("st. {name}", name=mark.text) if among_pickets and mark.layer == "STATIONS" else mark.text)


def _crossings(drawing: Drawing) -> Iterator[tuple[Point, str]]:
    """Of the coordinate grid, whose frame is its first closed line."""
    frames = (each for each in drawing.shapes if isinstance(each, Line) and each.layer == "GRID" and each.closed)
    corners = [at for at in next(frames, Line([])).points if not isinstance(at, Offset)]
    if corners and drawing.scale:
        step = _SQUARE * drawing.scale / 1000
        spans = [(min(values) / step, max(values) / step) for values in zip(*corners, strict=True)]
        lines = [
            [n * step for n in range(round(low), round(high) + 1) if low - 1e-6 < n < high + 1e-6]
            for low, high in spans
        ]
        for x, y in product(*lines):
            yield (x, y), str(_("Grid: x = {x}, y = {y}", x=show_number(x), y=show_number(y)))


def _corners(points: list[complex]) -> list[complex]:
    """Clockwise from the top left."""
    return [max(points, key=lambda at: (at / way).real) for way in (-1 + 1j, 1 + 1j, 1 - 1j, -1 - 1j)]


def _far_apart(points: list[complex]) -> list[complex]:
    """The two that are farthest apart, and the one farthest from their line."""
    if len(points) < 3:
        return points
    start, end = max(product(points, points), key=lambda pair: abs(pair[0] - pair[1]))
    third = max(points, key=lambda at: abs(((at - start) / (end - start)).imag))
    return list(dict.fromkeys([start, end, third]))


def _pair(at: complex) -> list[float]:
    return [round(at.real, 2), round(-at.imag, 2)]
