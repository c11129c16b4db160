"""A sloping design plane over a grid: its line of slope and its contours."""

import math
from collections.abc import Iterator

import shapely

from computations import angles, plane
from computations.plane import Point
from translations import Words, _
from variants.drawing.parts import fixed
from variants.drawing.shapes import Contour, Label, Line, Shape, toward
from variants.drawing.squares import Site
from variants.drawing.styles import Ink, Pen

DESIGN_CONTOUR = Pen(0.18, Ink.RED, yields=True)
SLOPE_LINE = Pen(0.3, Ink.GREEN, dash=(6, 1, 0.5, 1), yields=True)
RISE = _("Direction of rise")
FALL = _("Line of greatest slope: the arrow points downhill, α is the azimuth of the rise")
_BEYOND = 14  # mm, which clears the figures at the outer nodes


def design_contours(
    site: Site, origin: Point, height: float, slope: float, azimuth: float, interval: float
) -> Iterator[Contour]:
    """Of the plane that has `height` at `origin` and rises along `azimuth`."""
    reach = max(math.dist(origin, site.at(node)) for node in site.grid.nodes)
    low, high = _extent(site, origin, azimuth)
    for step in range(math.ceil((height + slope * low) / interval), math.ceil((height + slope * high) / interval)):
        level = round(step * interval, 6)
        middle = plane.polar(origin, azimuth, (level - height) / slope)
        ends = [plane.polar(middle, azimuth + turn, reach) for turn in (-90, 90)]
        yield from site.clipped(Contour(ends, level, DESIGN_CONTOUR, fixed(level), "DESIGN_CONTOURS"))


def slope_line(site: Site, through: Point, azimuth: float, text: Words) -> Iterator[Shape]:
    """Across the whole site, with the arrow at its lower end, and `text` at the upper, which `azimuth` leads to."""
    squares = site.outline.envelope
    reach = squares.length
    across = shapely.LineString([plane.polar(through, azimuth, way * reach) for way in (-1, 1)]).intersection(squares)
    low, high = sorted(across.coords, key=lambda point: _along(through, point, azimuth))
    tip = toward(high, azimuth, _BEYOND)
    yield Line([tip, toward(low, azimuth + 180, _BEYOND)], SLOPE_LINE, arrow=1, layer="SLOPE")
    yield Label(tip, text, towards=azimuth, spread=90, ink=Ink.GREEN, layer="SLOPE")


def _extent(site: Site, origin: Point, azimuth: float) -> tuple[float, float]:
    distances = [_along(origin, site.at(node), azimuth) for node in site.grid.nodes]
    return min(distances), max(distances)


def _along(origin: Point, point: Point, azimuth: float) -> float:
    return (point[0] - origin[0]) * angles.cos(azimuth) + (point[1] - origin[1]) * angles.sin(azimuth)
