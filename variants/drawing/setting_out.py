"""The parts of a set-out drawing: points with coordinates, rays, angles from a zero direction, chains of lengths."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from computations import plane
from computations.plane import Point
from translations import Words, _
from variants.drawing.parts import centre_of, shown, table
from variants.drawing.plans import position
from variants.drawing.shapes import Along, Angle, Dimension, Label, Line, Mark, Shape, toward
from variants.drawing.styles import HAIR, PLAIN, Ink, Pen, Symbol
from variants.sheet import Sheet
from variants.tables import directions

TITLE = _("Set-out drawing")
SCHEME = _("Scheme of the setting out")
METRES = _("Coordinates and lengths are in metres.")
BASE = Pen(0.45)
RAY = PLAIN.inked(Ink.BLUE)
_LETTER = 1.75  # mm, as wide as a digit of an angle
_SYMBOL = 5  # letters; so short a text stays upright


class Sight(NamedTuple):
    station: str
    zero: str
    target: str
    angle: str  # the ids of the two cells
    distance: str
    clockwise: bool = True


def positions(sheet: Sheet, key: str, points: Iterable[str]) -> dict[str, Point]:
    return {point: position(sheet, key, point) for point in points}


def control_point(sheet: Sheet, at: Point, point: str, symbol: Symbol = Symbol.TRIANGLE, towards: float = 70) -> Mark:
    return Mark(at, name_of(sheet, point), symbol=symbol, diameter=2.6, towards=towards, layer="CONTROL")


def design_point(sheet: Sheet, at: Point, point: str, towards: float = 70) -> Mark:
    return Mark(at, name_of(sheet, point), symbol=Symbol.DOT, diameter=1.4, towards=towards, layer="DESIGN_POINTS")


def name_of(sheet: Sheet, point: str) -> str:
    label = sheet.row_label(point)
    return label.upper() if label == point else label


def coordinate_table(sheet: Sheet, tables: Mapping[str, Iterable[str]]) -> list[Shape]:
    """The points of these tables of the sheet."""
    rows = [
        [name_of(sheet, point), *(shown(sheet[f"{key}.{axis}.{point}"]) for axis in "xy")]
        for key, points in tables.items()
        for point in points
    ]
    return list(table([[_("Point"), "x", "y"], *rows], (16, 19, 19), height=5.5))


def element_table(sheet: Sheet, sights: Iterable[Sight], distance: str) -> list[Shape]:
    rows = [
        [sheet.row_label(f"{sight.station}-{sight.target}"), shown(sheet[sight.angle]), shown(sheet[sight.distance])]
        for sight in sights
    ]
    return list(table([[directions.LINE, "β", distance], *rows], (16, 22, 16), height=5.5))


def ray(start: Point, end: Point, over: Words = "", under: Words = "", pen: Pen = RAY, at: float = 0.5) -> list[Shape]:
    """With both texts, one is an azimuth, so an arrow shows which way it is counted."""
    return [
        Line([start, end], pen, arrow=at + 0.15 if under else None, layer="RAYS"),
        Along(start, end, over, at=at, ink=pen.ink, layer="RAYS_TEXT"),
        Along(start, end, under, below=True, at=at, ink=pen.ink, layer="RAYS_TEXT"),
    ]


def stated(sheet: Sheet, cell_id: str, symbol: str) -> str:
    return f"{symbol} = {shown(sheet[cell_id])}"


def fan(
    station: Point,
    zero: Point,
    targets: Sequence[tuple[Point, str]],
    radius: float,
    step: float = 8,
    *,
    clockwise: bool = True,
    ink: Ink = Ink.BLUE,
) -> Iterator[Shape]:
    """Arcs from the `zero` direction to each target, the nearest innermost, each broken by its text.

    The text stands between two rays. Where no gap is wide enough, it stands beside the arc.
    """
    way, start = (1 if clockwise else -1), plane.azimuth_between(station, zero)
    ordered = sorted(targets, key=lambda target: math.dist(station, target[0]))
    sweeps = [way * (plane.azimuth_between(station, at) - start) % 360 for at, _text in ordered]
    for index, ((target, text), sweep) in enumerate(zip(ordered, sweeps, strict=True)):
        reach, steps = radius + index * step, max(12, round(sweep / 3))
        # A ray that is shorter on paper than the arc's radius is carried on to meet it.
        yield Line([station, toward(station, start + way * sweep, reach + 1.5)], HAIR.inked(ink), layer="ANGLES")
        bounds = sorted({0, *(other for other in sweeps if other <= sweep)})
        low, high = max(pairwise(bounds), key=lambda gap: gap[1] - gap[0], default=(0, 0))
        if math.radians(high - low) * reach < _LETTER * len(text) + 2:
            start_on, end_on = (zero, target)[::way]
            yield Angle(station, start_on, end_on, text, radius=reach, arrow=clockwise, ink=ink)
            continue
        arc = [toward(station, start + way * sweep * part / steps, reach) for part in range(steps + 1)]
        yield Line(arc, Pen(0.15, ink, yields=True), arrow=1, layer="ANGLES")
        middle = start + way * (low + high) / 2
        tangent = (90 - middle) % 180 - 90 if len(text) > _SYMBOL else 0
        yield Label(toward(station, middle, reach), text, towards=None, angle=tangent, ink=ink, layer="ANGLES")


def chain(points: Sequence[Point], texts: Sequence[Words], offset: float) -> list[Dimension]:
    return [Dimension(*ends, text, offset) for ends, text in zip(pairwise(points), texts, strict=True)]


def away(point: Point, others: Mapping[str, Point]) -> float:
    """The azimuth from the middle of the `others` to a point, where its name is least in the way."""
    return plane.azimuth_between(centre_of(others.values()), point)
