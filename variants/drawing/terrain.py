"""The relief of a site: its slope lines, and contours through the points interpolated on them.

The contours are level lines of one smooth surface, so none has a corner or meets another.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import contourpy
import numpy as np
import shapely

from computations.plane import Point
from variants.drawing import landscape, relief, slope_lines, spline
from variants.drawing.parts import between
from variants.drawing.shapes import Contour
from variants.drawing.sites import Kind, Site, SitePoint, Slope

# Sizes are millimetres on the plan.
_MESH = 1.2
_ROUNDING = 0.8  # over which the facets of the mesh are evened out
_MARGIN = 4  # contours run on so far beyond the outermost points
_HELD = 12  # a slope line is held straight at least this often
_NEEDLE = 1.1  # the least radius of a contour at a slope line


def with_relief(site: Site, points: Sequence[SitePoint], interval: float, required: Sequence[Slope] = ()) -> Site:
    """`points` are those with heights that lie on one side of any river."""
    land = shapely.MultiPoint([point.at for point in points]).convex_hull.buffer(_MARGIN * site.scale / 1000)
    land = land.intersection(shapely.box(*site.frame[0], *site.frame[1]))
    land = landscape.largest(land.difference(landscape.cover(site.all(Kind.WATER))))
    levelled = replace(site, interval=interval, levelled=list(land.exterior.coords))
    return _without_needles(replace(levelled, slopes=slope_lines.chosen(levelled, points, required)), required)


def contours(site: Site, index: float) -> list[Contour]:
    """Multiples of `index` are thick and labelled."""
    if not site.slopes:
        return []
    millimetre, land = site.scale / 1000, shapely.Polygon(site.levelled)
    held = _held(site, millimetre)
    step = max(_MESH * millimetre, land.length / 2000)
    xs, ys = (np.arange(land.bounds[i] - 2 * step, land.bounds[i + 2] + 3 * step, step) for i in (0, 1))
    mesh = np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1)
    inside = shapely.contains_xy(land.buffer(3 * step), mesh[..., 0], mesh[..., 1])
    heights = np.ma.masked_all(inside.shape)
    heights[inside] = spline.through(list(held), list(held.values()))(mesh[inside])
    tracer = contourpy.contour_generator(ys, xs, heights, line_type="Separate")
    # A piece that meets no slope line is the surface's own guess, which no survey supports.
    surveyed = shapely.MultiLineString([(slope.upper.at, slope.lower.at) for slope in site.slopes]).buffer(step / 4)
    free = land.difference(landscape.built_or_wet(site))
    curves = [
        (level, part)
        for level in relief.levels(list(held.values()), site.interval)
        for line in tracer.lines(level)
        for piece in landscape.lines_of(_rounded(np.asarray(line)[:, ::-1], step * _ROUNDING / _MESH) & land)
        if surveyed.intersects(whole := shapely.LineString(piece).simplify(millimetre / 200))
        for part in landscape.lines_of(whole.intersection(free))
    ]
    return list(relief.styled([(level, shapely.LineString(part)) for level, part in curves], index))


def _without_needles(site: Site, required: Sequence[Slope]) -> Site:
    """Drops the slope lines that would draw a contour out into a needle, while their points have others."""
    millimetre = site.scale / 1000
    for _round in range(3):
        ends = Counter(end for slope in site.slopes for end in (slope.upper, slope.lower))
        crossings = [
            (slope, at)
            for slope in site.slopes
            if slope not in required and min(ends[slope.upper], ends[slope.lower]) > 1
            for at in slope.crossings(site.interval).values()
            if _clear(at, (slope.upper.at, slope.lower.at), millimetre)
        ]
        if not crossings:
            break
        held = _held(site, millimetre)
        ground, places = spline.through(list(held), list(held.values())), np.array([at for _slope, at in crossings])
        rise = np.column_stack([ground(places + step) - ground(places - step) for step in np.eye(2) * millimetre]) / 2
        steepness = np.hypot(*rise.T) + 1e-9  # in a millimetre
        along = rise[:, ::-1] * (1, -1) / steepness[:, None] * millimetre
        bends = np.abs(ground(places + along) + ground(places - along) - 2 * ground(places)) / steepness
        if bends.max() < 1 / _NEEDLE:
            break
        site = replace(site, slopes=[slope for slope in site.slopes if slope != crossings[bends.argmax()][0]])
    return site


def _held(site: Site, millimetre: float) -> dict[Point, float]:
    """The heights that the surface must have."""
    held = {end.at: end.height or 0 for slope in site.slopes for end in (slope.upper, slope.lower)}
    for slope in site.slopes:
        ends = slope.lower.at, slope.upper.at
        crossings = {at: level for level, at in slope.crossings(site.interval).items()}
        held |= {at: level for at, level in crossings.items() if _clear(at, ends, slope_lines.NEAR * millimetre)}
        for at, height in _steps(slope, _HELD * millimetre):
            if _clear(at, crossings, _HELD * millimetre / 2):
                held[at] = height
    # Between its knots the surface may stray over a level, and a contour would cross the line twice.
    samples = [list(_steps(slope, 1.5 * millimetre)) for slope in site.slopes]
    for _round in range(4):
        ground = spline.through(list(held), list(held.values()))
        strays: dict[Point, float] = {}
        for own in filter(None, samples):
            wanted, found = np.array([height for _at, height in own]), ground([at for at, _height in own])
            misses = np.abs(found - wanted) * (found // site.interval != wanted // site.interval)
            if misses.max() > 0.015:
                strays.update([own[misses.argmax()]])
        if not strays:
            break
        held |= strays
    return held


def _rounded(points: np.ndarray, reach: float) -> shapely.LineString:
    """Evens out the facets of the mesh, and then only the bends whose radius is under `reach`."""
    line = shapely.LineString(points)
    count = max(40, math.ceil(2.5 * line.length / reach))
    even = _spaced(points[:, 0] + 1j * points[:, 1], count)
    for done in range(12 if count == 40 else 100):  # a small ring would shrink away
        around = np.concatenate([even[-2:-1], even, even[1:2]])
        pulls = (around[:-2] + around[2:]) / 4 - even / 2
        pulls[[0, -1]] *= line.is_closed
        if done >= 12:
            sharp = 4 * np.abs(pulls) * reach > np.abs(around[2:] - around[:-2]) ** 2 / 4
            if not sharp.any():
                break
            pulls *= np.convolve(sharp, np.ones(5), "same") > 0
        even = _spaced(even + pulls, count)
        even[-1] = even[0] if line.is_closed else even[-1]
    return shapely.LineString(np.column_stack([even.real, even.imag]))


def _spaced(points: np.ndarray, count: int) -> np.ndarray:
    walked = np.concatenate([[0], np.abs(np.diff(points)).cumsum()])
    return np.interp(np.linspace(0, walked[-1], count), walked, points)


def _steps(slope: Slope, length: float) -> Iterator[tuple[Point, float]]:
    foot, top = slope.lower.height or 0, slope.upper.height or 0
    count = min(60, round(math.dist(slope.lower.at, slope.upper.at) / length))
    for share in (step / count for step in range(1, count)):
        yield between(slope.lower.at, slope.upper.at, share), foot + share * (top - foot)


def _clear(at: Point, others: Collection[Point], by: float) -> bool:
    return all(math.dist(at, other) > by for other in others)
