"""Makes a site look as someone would draw it on a knee: out of scale, with lines that waver. Sizes are millimetres."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import shapely

from computations.plane import Point
from variants.drawing import landscape, spline
from variants.drawing.shapes import Line, Shape
from variants.drawing.sites import BUILDINGS, ROADS, Feature, Kind, Site, SitePoint, Slope

_APART = 7  # crowded points are moved up to so far from each other
_BEYOND = 9  # rivers and roads run on so far beyond the outermost points
_ROAD = 2.6

Warp = Callable[[Sequence[Point]], list[Point]]


def warp(site: Site, across: tuple[str, str], size: tuple[float, float]) -> Warp:
    """From the ground to the page. The line between the stations `across` runs from left to right."""
    start, end = (complex(*site.stations[name].at[::-1]) for name in across)
    ground = [point.at for point in site.points]
    turned = (np.array([complex(y, x) for x, y in ground]) - start) * cmath.rect(1, -cmath.phase(end - start))
    right, up = ((axis - axis.min()) / (np.ptp(axis) or 1) for axis in (turned.real, turned.imag))
    places = size[0] * (right + 0.025 * np.sin(5 * right + 2 * up)) + 1j * size[1] * (up + 0.025 * np.sin(6 * right))
    wanted = np.minimum(_APART, 1.8 * np.abs(places[:, None] - places))
    for _round in range(20):
        gaps = places[:, None] - places
        places += (np.maximum(0, wanted - np.abs(gaps)) * gaps / (np.abs(gaps) + 1e-9)).sum(axis=1) / 4
    surface = spline.through(ground, np.column_stack([places.imag, places.real]))
    return lambda points: [(x, y) for x, y in surface(points).round(2).tolist()]


def redrawn(site: Site, onto: Warp) -> Site:
    """The site on the page, where a metre is a millimetre. Its points have lost their heights."""
    places = onto([point.at for point in site.points])
    moved = {point: replace(point, at=at, height=None) for point, at in zip(site.points, places, strict=True)}
    page = shapely.MultiPoint(places).convex_hull.buffer(_BEYOND)
    near = shapely.MultiPoint([point.at for point in site.points]).convex_hull.buffer(_BEYOND * site.scale / 250)
    parts = (part for feature in site.features for part in landscape.clipped(feature, near))
    drawn = [part for feature in parts for part in landscape.clipped(_feature(feature, onto, moved, site), page)]
    return Site(
        scale=1000,
        frame=(page.bounds[:2], page.bounds[2:]),
        stations={name: moved[point] for name, point in site.stations.items()},
        pickets={name: moved[point] for name, point in site.pickets.items()},
        routes=site.routes,
        features=drawn,
        slopes=[Slope(moved[slope.upper], moved[slope.lower]) for slope in site.slopes],
    )


def wavering(shape: Shape) -> Shape:
    """A line as a hand draws it. The waver goes by the place, so that lines that meet still do."""
    points = [place for place in shape.points if isinstance(place, tuple)] if isinstance(shape, Line) else []
    if not isinstance(shape, Line) or len(points) < len(shape.points) or len(set(points)) < 2:
        return shape
    steps = shapely.LineString(points).segmentize(1.5).coords
    return replace(shape, points=[(round(x + _waver(y, x), 2), round(y + _waver(x + 40, y), 2)) for x, y in steps])


def _waver(along: float, other: float) -> float:
    return 0.2 * math.sin(along / 3.1 + other / 7) + 0.09 * math.sin(along / 1.1 - other / 2.3)


def _feature(feature: Feature, onto: Warp, moved: dict[SitePoint, SitePoint], site: Site) -> Feature:
    def line(points: Sequence[Point]) -> list[Point]:
        straight = len(points) == 1 or feature.kind in (Kind.BRIDGE, Kind.POWER_LINE, *BUILDINGS)
        return onto(points if straight else shapely.LineString(points).segmentize(site.scale / 200).coords)

    through, width = [moved[point] for point in feature.through], _ROAD if feature.kind in ROADS else feature.width
    return Feature(feature.kind, line(feature.points), through, width, [line(hole) for hole in feature.holes])
