"""A student's own traverse, walked side by side from the increments that they entered.

Adjusted coordinates would hide a wrong quadrant by spreading it over all sides, so the walk comes first,
and an azimuth, a bearing or a coordinate is added only where it disagrees with the walk.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from computations import angles, plane
from computations.plane import Point
from translations import Words, _
from variants.drawing.parts import entry
from variants.drawing.shapes import Drawing, Line, Mark, Shape, toward, verbatim
from variants.drawing.styles import THICK, Ink, Pen, Symbol
from variants.drawing.traverses import Route
from variants.sheet import Cell, Column, Sheet, Table, Term, Value

GAP = Pen(0.4, Ink.RED, dash=(2, 1))
DIRECTION = Pen(0.35, Ink.BLUE)
_VISIBLE = 0.01  # of the figure's size; a smaller disagreement could not be seen
_ASTRAY = 3  # degrees
_MOST_NAMES = 30


@dataclass(frozen=True)
class _Entries:
    table: Table
    values: Mapping[str, Value]

    def number(self, column: str, row: str) -> float | None:
        cell = self.table.columns[column].get(row) if column in self.table.columns else None
        return entry(self.values, cell.id) if cell else None

    def pair(self, first: str, second: str, row: str) -> Point | None:
        return _both(self.number(first, row), self.number(second, row))

    def known(self, point: str) -> Point | None:
        """The coordinates that the traverse starts from or must reach."""
        cells = (_known_cell(self.table.columns[axis], point) for axis in "xy")
        return _both(*(entry(self.values, cell.id) if isinstance(cell, Cell) else None for cell in cells))

    def directions(self, side: str) -> list[float]:
        """By the azimuth, and by the bearing in its quadrant."""
        azimuth, bearing = self.number("azimuth", side), self.number("bearing", side)
        quadrant = self.values.get(f"{self.table.key}.quadrant.{side}")
        found = [] if azimuth is None else [azimuth]
        if bearing is not None and quadrant in plane.QUADRANTS:
            found.append(plane.azimuth_of_bearing(str(quadrant), bearing))
        return found

    def step(self, side: str) -> Point | None:
        directions, length = self.directions(side), self.number("distance", side)
        by_azimuth = plane.polar((0, 0), directions[0], length) if directions and length else None
        return self.pair("dx", "dy", side) or self.pair("dx_adj", "dy_adj", side) or by_azimuth


def traverse_sketch(sheet: Sheet, values: Mapping[str, Value], routes: Sequence[Route]) -> Drawing | None:
    """The first route starts at (0, 0), so that a wrong starting point does not part it from the reference."""
    tables = {table.key: table for table in sheet.tables if "dx" in table.columns}
    entries = [_Entries(tables[route.table], values) for route in routes]
    origin = entries[0].known(routes[0].points[0])

    def local(point: Point | None) -> Point | None:
        return (point[0] - origin[0], point[1] - origin[1]) if point and origin else None

    places: dict[str, Point] = {routes[0].points[0]: (0, 0)}
    sides: list[tuple[Point, Point, list[float]]] = []
    closings: list[tuple[Point, Point, str]] = []
    coordinates: list[tuple[str, Point | None]] = []
    for route, own in zip(routes, entries, strict=True):
        first, last = route.points[0], route.points[-1]
        target = places.get(last) or local(own.known(last))
        here = places.get(first) or local(own.known(first))
        for start, end in pairwise(route.points):
            step, written = own.step(f"{start}-{end}"), local(own.pair("x", "y", end))
            there = (here[0] + step[0], here[1] + step[1]) if here and step else written
            if here and there and (step or end in own.table.columns["x"].cells):
                sides.append((here, there, own.directions(f"{start}-{end}")))
                places.setdefault(start, here)
                if end == last and target:
                    closings.append((there, target, last))
                else:
                    places.setdefault(end, there)
                    coordinates.append((end, written))
            here = there
        if target:
            places.setdefault(last, target)
    if not sides:
        return None

    visible = _VISIBLE * max(math.dist((0, 0), end) for _start, end, _directions in sides)
    gaps = [Line([there, target], GAP) for there, target, _last in closings if math.dist(there, target) > visible]
    strays = [
        Mark(at, verbatim(sheet.row_label(point)), symbol=Symbol.CROSS, diameter=2, ink=Ink.RED)
        for point, at in coordinates
        if at and math.dist(at, places[point]) > visible
    ][:_MOST_NAMES]
    arrows = [arrow for side in sides for arrow in _astray(*side)]
    known = {routes[0].points[0], routes[0].points[-1]}
    lines = [Line([start, end], THICK, arrow=0.6 if len(sides) <= _MOST_NAMES else None) for start, end, _d in sides]
    keys: list[tuple[Sequence[Shape], Pen | Symbol, Words]] = [
        (lines, THICK, _("The traverse by the entered increments or azimuths")),
        (gaps, GAP, _("It misses its end point by this much")),
        (arrows, DIRECTION, _("An azimuth or a bearing that disagrees with the increments")),
        (strays, Symbol.CROSS, _("Entered coordinates that lie off the traverse")),
    ]
    shapes = [*(shape for drawn, _sample, _text in keys for shape in drawn), *_points(sheet, places, known)]
    legend = [(sample, text) for drawn, sample, text in keys if drawn]
    return Drawing("sketch", _("The traverse as entered"), shapes, box=(110, 90), north=True, legend=legend)


def _astray(start: Point, end: Point, directions: Sequence[float]) -> Iterator[Line]:
    for direction in directions:
        if abs(angles.signed(direction - plane.azimuth_between(start, end))) > _ASTRAY:
            yield Line([start, toward(start, direction, 16)], DIRECTION, arrow=1)


def _points(sheet: Sheet, places: Mapping[str, Point], known: set[str]) -> Iterator[Mark]:
    every = math.ceil(len(places) / _MOST_NAMES)
    for index, (point, at) in enumerate(places.items()):
        if point in known:
            yield Mark(at, verbatim(sheet.row_label(point)), symbol=Symbol.TRIANGLE, diameter=2.6)
        elif index % every == 0:
            yield Mark(at, verbatim(sheet.row_label(point)))


def _known_cell(column: Column, point: str) -> Term | None:
    own = column.cells.get(point)
    return column.echoes.get(point) or (own and (own if own.given else own.control))


def _both(x: float | None, y: float | None) -> Point | None:
    return None if x is None or y is None else (x, y)
