"""Small things that many drawings need, made of the plain shapes."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, groupby, pairwise

from computations import plane
from computations.plane import Point
from translations import Words
from variants.drawing.shapes import Line, Place, Shape, Text, off
from variants.drawing.styles import THIN
from variants.sheet import Cell, Value
from variants.sheet.notation import show
from variants.sheet.quantities import NUMBER

FARTHEST = 1e8  # no coordinate on the Earth is larger, even with its zone's number in front


def shown(cell: Cell) -> str:
    return show(cell.value, cell.quantity)


def fixed(value: float, step: float = 0.01, *, plus: bool = False) -> str:
    """A number rounded to `step`, as the current language writes it."""
    quantity = NUMBER.to(step)
    return show(value, quantity.signed if plus else quantity)


def entry(values: Mapping[str, Value], *cell_ids: str) -> float | None:
    """The first of these cells that holds a number fit to be drawn."""
    numbers = (values.get(cell_id) for cell_id in cell_ids)
    return next((float(n) for n in numbers if isinstance(n, int | float) and abs(n) < FARTHEST), None)


def arc(centre: Point, radius: float, start: float, sweep: float) -> list[Point]:
    """A circular arc on the ground from the azimuth `start`, clockwise if `sweep` is positive."""
    steps = max(2, math.ceil(abs(sweep)))
    return [plane.polar(centre, start + sweep * step / steps, radius) for step in range(steps + 1)]


def smooth(points: Sequence[Point], fineness: int = 6) -> list[Point]:
    """A curve through every one of the points, as a hand would round the broken line."""
    knots = [complex(*point) for point, _repeats in groupby(points)]
    if len(knots) < 3:
        return list(points)
    steps = [end - start for start, end in pairwise(knots)]
    around = [steps[-1], *steps, steps[0]] if knots[0] == knots[-1] else [steps[0], *steps, steps[-1]]
    # A tangent keeps close to the longer of its two chords, and is no longer than the shorter allows.
    tangents = [(before + after) / (abs(before) + abs(after)) for before, after in pairwise(around)]
    reaches = [min(abs(before), abs(after)) for before, after in pairwise(around)]
    curve = [knots[0]]
    for index, (start, end) in enumerate(pairwise(knots)):
        first, second = (tangents[i] * min(abs(end - start), 2 * reaches[i]) / 3 for i in (index, index + 1))
        for t in (step / fineness for step in range(1, fineness)):
            inner = (1 - t) * (start + first) + t * (end - second)
            curve.append((1 - t) ** 3 * start + 3 * t * (1 - t) * inner + t**3 * end)
        curve.append(end)
    return [(point.real, point.imag) for point in curve]


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def centre_of(points: Iterable[Point]) -> Point:
    xs, ys = zip(*points, strict=True)
    return sum(xs) / len(xs), sum(ys) / len(ys)


def table(
    rows: Sequence[Sequence[Words]], widths: Sequence[float], corner: Place = (0, 0), height: float = 6
) -> Iterator[Shape]:
    """A ruled table hanging from its top left `corner`. Sizes are millimetres."""
    edges = [0, *accumulate(widths)]
    for index in range(len(rows) + 1):
        yield Line([off(corner, -index * height), off(corner, -index * height, edges[-1])], THIN, layer="TABLES")
    for edge in edges:
        yield Line([off(corner, 0, edge), off(corner, -len(rows) * height, edge)], THIN, layer="TABLES")
    for index, row in enumerate(rows):
        for text, edge, width in zip(row, edges, widths, strict=False):
            yield Text(off(corner, -(index + 0.5) * height, edge + width / 2), text, layer="TABLES")
