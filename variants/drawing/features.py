"""Topographic features in their conventional signs, for plans at 1:1000."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import shapely

from computations import plane
from computations.plane import Point
from translations import _
from variants.drawing.parts import between, smooth
from variants.drawing.plans import picket
from variants.drawing.shapes import Area, Label, Line, Mark, Shape, toward
from variants.drawing.styles import Ink, Pen, Symbol, Tint

BANK = Pen(0.2, Ink.BLUE)
ROAD = Pen(0.2, dash=(4, 1))
FENCE = Pen(0.25, beads=Symbol.TICK)
BOUNDARY = Pen(0.3, dash=(0.3, 1))
LEGEND_BANK = (BANK, _("River bank"))
LEGEND_ROAD = (ROAD, _("Dirt road, 4 m wide"))
LEGEND_FENCE = (FENCE, _("Fence"))
LEGEND_POLE = (Symbol.POLE, _("Wooden pole"))
ROAD_WIDTH = 4
_SPACING = 12  # metres between the signs of a land cover


def detail_point(at: Point, name: str, feature: str, height: float | None = None) -> Mark:
    if feature == "water level":
        return replace(picket(at, name, height, 0.01), diameter=1.2, ink=Ink.BLUE)
    mark = picket(at, name, height)
    return replace(mark, symbol=Symbol.POLE, diameter=1.4) if feature == "wooden pole" else mark


def river(near: Sequence[Point], far: Sequence[Point], far_pen: Pen = BANK) -> Iterator[Shape]:
    """Both banks run the same way. The water is tinted as far as the far bank is known."""
    near, far = smooth(near), smooth(far)
    first, last = (min(range(len(near)), key=lambda i: math.dist(near[i], end)) for end in (far[0], far[-1]))
    yield Area([*near[first : last + 1], *reversed(far)], Tint.WATER, layer="WATER")
    yield Line(near, BANK, layer="WATER")
    yield Line(far, far_pen, layer="WATER")


def river_name(start: Point, end: Point) -> Label:
    angle = (180 - plane.azimuth_between(start, end)) % 180 - 90
    return Label(between(start, end), _("Om river"), towards=None, angle=angle, ink=Ink.BLUE, size=3, layer="WATER")


def strip(axis: Sequence[Point], width: float = ROAD_WIDTH) -> list[Point]:
    return list(shapely.LineString(axis).buffer(width / 2, cap_style="flat").exterior.coords)


def road(axis: Sequence[Point], bridge_deck: Sequence[Point] = ()) -> Iterator[Line]:
    """Its two edges, which stop at the bridge."""
    for side in (-1, 1):
        edge = shapely.LineString(smooth(axis)).offset_curve(side * ROAD_WIDTH / 2)
        for part in shapely.get_parts(edge.difference(shapely.Polygon(bridge_deck))):
            yield Line(list(part.coords), ROAD, layer="ROADS")


def deck(start: Point, end: Point, width: float = ROAD_WIDTH) -> list[Point]:
    """The corners of a bridge with this axis: along its left side, and back along its right."""
    azimuth = plane.azimuth_between(start, end)
    corners = ((start, -90), (end, -90), (end, 90), (start, 90))
    return [plane.polar(point, azimuth + turn, width / 2) for point, turn in corners]


def bridge(corners: Sequence[Point]) -> Iterator[Shape]:
    yield Area(corners, Tint.WHITE, layer="BRIDGES")
    for start, end in (corners[:2], corners[2:]):
        azimuth = plane.azimuth_between(start, end)
        wings = toward(start, azimuth - 135, 1.4), toward(end, azimuth - 45, 1.4)
        yield Line([wings[0], start, end, wings[1]], Pen(0.35), layer="BRIDGES")


def cover(outline: Sequence[Point], symbol: Symbol, clear_of: Collection[Point]) -> Iterator[Mark]:
    """Signs in staggered rows inside an outline."""
    area = shapely.make_valid(shapely.Polygon(outline))
    south, west, north, east = (round(bound / _SPACING) for bound in area.bounds)
    for row in range(south, north + 1):
        for column in range(west - 1, east + 1):
            at = (row * _SPACING, (column + row % 2 / 2) * _SPACING)
            if shapely.contains_xy(area, *at) and all(math.dist(at, point) > 7 for point in clear_of):
                yield Mark(at, symbol=symbol, diameter=1.8, ink=Ink.GREEN, layer="VEGETATION")


def hull(points: Sequence[Point]) -> list[Point]:
    return list(shapely.MultiPoint(points).convex_hull.exterior.coords)
