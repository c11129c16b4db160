"""A level and its staves from the side: one station, or a whole line.

These figures have no scale. Their ground coordinates are millimetres, so give the drawing a `box` of their width.
"""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from computations.plane import Point
from translations import Words, _
from variants.drawing.profiles import short
from variants.drawing.shapes import Area, Dimension, Line, Mark, Shape, Text, off
from variants.drawing.styles import DASHED, HAIR, PLAIN, THICK, THIN, Ink, Pen, Symbol, Tint
from variants.tables.staff_readings import Setup

SOIL = PLAIN.inked(Ink.BROWN)
SIGHT = DASHED.inked(Ink.BLUE)
WIDTH = 154  # of two stations side by side, and of a row of a line
STATION_WIDTH = 70
ROW_HEIGHT = 36
LINE_LEGEND: list[tuple[Pen | Symbol, Words]] = [
    (Symbol.TRIANGLE, _("Point of known height")),
    (Symbol.CIRCLE, _("Tie point")),
    (Symbol.DOT, _("Intermediate point")),
]
_SIZE = 2.8
_IN_A_ROW, _MOST_ROWS, _MOST_SIDES = 7, 3, 5
_SIDE_PITCH = 2.8


@dataclass(frozen=True)
class Station:
    """The ground of one figure, from A at 10 mm to B at 60 mm, and the line of sight over it."""

    corner: Point
    rising: bool = True

    def ground(self, along: float) -> Point:
        share = (1 - math.cos(math.pi * min(max((along - 10) / 50, 0), 1))) / 2
        return self.at(7 * (share if self.rising else 1 - share), along)

    def sight(self, along: float) -> Point:
        return self.at(26, along)

    def at(self, up: float, along: float) -> Point:
        return self.corner[0] + up, self.corner[1] + along

    def scene(self, title: Words, level_at: float = 35) -> Iterator[Shape]:
        yield Text(self.at(34, 0), title, "left", "bottom", size=3)
        yield Line([self.ground(along) for along in range(0, STATION_WIDTH + 1, 2)], SOIL)
        yield Line([self.sight(10), self.sight(60)], SIGHT)
        yield from level(self.ground(level_at), self.sight(level_at))

    def staff(self, along: float, name: str, reading: Words = "") -> Iterator[Shape]:
        yield Line([self.ground(along), off(self.sight(along), 6)], THICK)
        yield from self.point(along, name, reading)

    def point(self, along: float, name: str, reading: Words = "") -> Iterator[Shape]:
        """`reading` is the height of the line of sight over the point."""
        yield Mark(self.ground(along), name, towards=135 if along < 50 else 225, diameter=1.2)
        if reading:
            yield Dimension(self.ground(along), self.sight(along), reading, 5 if along < 35 else -5, size=_SIZE)

    def rise(self, text: Words) -> Iterator[Shape]:
        low, high = (10, 60) if self.rising else (60, 10)
        yield Line([self.ground(low), self.at(0, high)], HAIR)
        side = 1 if self.rising else -1
        yield Dimension(self.at(0, high), self.ground(high), "", -5 * side)
        yield Text(self.at(3.5, high + 6.5 * side), text, "left" if self.rising else "right", size=_SIZE)

    def span(self, start: float, end: float, text: Words) -> Dimension:
        return Dimension(self.at(-11, start), self.at(-11, end), text, size=_SIZE)


def level(ground: Point, eye: Point, size: float = 1) -> Iterator[Shape]:
    """A telescope on its tripod."""
    head = off(eye, -2 * size)
    tube = [off(eye, up * size, right * size) for up, right in ((-1, -3), (1, -3), (1, 3), (-1, 3))]
    yield Area(tube, Tint.GREY)
    yield Line(tube, PLAIN, closed=True)
    yield Line([off(ground, right=-3.5 * size), head, off(ground, right=3.5 * size)], THIN)
    yield Line([off(eye, -size), ground], THIN)


def levelling_line(
    setups: Sequence[Setup], label: Callable[[str], str], known: Collection[str], top: float = 0
) -> Iterator[Shape]:
    """Stations in rows, each `ROW_HEIGHT` high, down from `top`. Of a long line only both ends are shown."""
    rows = [setups[start : start + _IN_A_ROW] for start in range(0, len(setups), _IN_A_ROW)]
    if len(rows) > _MOST_ROWS:
        rows = [rows[0], [], setups[-_IN_A_ROW:]]
    pitch = WIDTH / len(rows[0])
    for index, row in enumerate(rows):
        floor = top - 17 - index * ROW_HEIGHT
        if not row:
            yield Text((floor, WIDTH / 2), "· · ·", size=6)
            continue
        yield Line([(floor, 0), (floor, pitch * len(row))], SOIL)
        for place, point in enumerate([row[0].back, *(setup.fore for setup in row)]):
            foot, symbol = (floor, place * pitch), Symbol.TRIANGLE if point in known else Symbol.CIRCLE
            yield Line([foot, off(foot, 13)], THICK)
            yield Mark(foot, symbol=symbol, diameter=1.8)
            crowd = max(len(_shown_sides(setup, label)) for setup in row[max(place - 1, 0) : place + 1])
            letters = min(16, int((pitch - _SIDE_PITCH * crowd) / 2))
            yield Text(off(foot, -2), short(label(point), letters), valign="top", size=_SIZE)
        for place, setup in enumerate(row):
            yield from _station_of_line(setup, label, (floor, place * pitch), pitch)


def _station_of_line(setup: Setup, label: Callable[[str], str], back: Point, pitch: float) -> Iterator[Shape]:
    floor, left = back
    eye = (floor + 9, left + pitch / 2)
    yield Line([(eye[0], left), (eye[0], left + pitch)], SIGHT)
    yield from level((floor, eye[1]), eye, 0.6)
    yield Text(off(eye, 2), short(setup.station, 10), valign="bottom", size=_SIZE)
    names = _shown_sides(setup, label)
    for place, name in enumerate(names):
        at = (floor - 3, eye[1] + _SIDE_PITCH * (place - (len(names) - 1) / 2))
        yield Line([(floor, eye[1]), at], HAIR)
        yield Mark(at, symbol=Symbol.DOT, diameter=0.9)
        yield Text(off(at, -1.2), short(name, 10), "right", angle=90, size=2.3)


def _shown_sides(setup: Setup, label: Callable[[str], str]) -> list[str]:
    names = [label(point) for point in setup.sides]
    return names if len(names) <= _MOST_SIDES else [*names[: _MOST_SIDES - 2], "…", names[-1]]
