"""Small things that many drawings need, made of the plain shapes."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate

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
