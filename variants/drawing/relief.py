"""Contours, by linear interpolation along the sides of triangles or squares."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

import contourpy
import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.tri import Triangulation

from computations.plane import Point
from variants.drawing.parts import smooth
from variants.drawing.shapes import Contour
from variants.drawing.styles import Ink, Pen
from variants.sheet.notation import show_number

ORDINARY = Pen(0.1, Ink.BROWN, yields=True)
INDEX = Pen(0.25, Ink.BROWN, yields=True)
_NUDGE = 1e-7  # a height that equals a level counts as above it
_SLIVER = 150  # degrees; an outer triangle flatter than this joins points that are not neighbours

Tracer = Callable[[float], Iterable[np.ndarray]]  # a level's lines, as rows of (y, x)


def triangle_contours(
    points: Sequence[Point],
    heights: Sequence[float],
    interval: float,
    index: float,
    *,
    label_all: bool = False,
    avoid: Sequence[Sequence[Point]] = (),
) -> list[Contour]:
    """Over a Delaunay triangulation. Multiples of `index` are thick and labelled; none enters an outline to `avoid`."""
    net, wanted = triangulation(points), levels(heights, interval)
    if not wanted:
        return []
    traced = Figure().add_subplot().tricontour(net, np.add(heights, _NUDGE), levels=wanted)
    lines = dict(zip(wanted, traced.allsegs, strict=True))
    return list(_contours(lines.__getitem__, wanted, index, label_all, avoid))


def square_contours(
    xs: Sequence[float],
    ys: Sequence[float],
    heights: Sequence[Sequence[float]],
    interval: float,
    index: float,
    *,
    label_all: bool = False,
) -> list[Contour]:
    """Over a grid with `heights[i][j]` at `(xs[i], ys[j])`, and `math.nan` where it has no node."""
    rows, columns = np.argsort(xs), np.argsort(ys)
    grid = np.ma.masked_invalid(np.array(heights, float)[rows][:, columns] + _NUDGE)
    tracer = contourpy.contour_generator(np.sort(ys), np.sort(xs), grid, line_type="Separate", corner_mask=False)
    wanted = levels(grid.compressed().tolist(), interval)
    return list(_contours(lambda level: map(np.asarray, tracer.lines(level)), wanted, index, label_all, ()))


def triangulation(points: Sequence[Point]) -> Triangulation:
    """Delaunay's, in (y, x), with the slivers along its edge peeled off."""
    corners = np.array([complex(y, x) for x, y in points])
    net = Triangulation(corners.real, corners.imag)
    starts, ends, apexes = (corners[np.roll(net.triangles, -shift, axis=1)] for shift in range(3))
    flat = np.abs(np.angle((starts - apexes) / (ends - apexes), deg=True)) > _SLIVER
    neighbours, peeled = net.neighbors, np.zeros(len(net.triangles), bool)
    while (outer := (flat & ((neighbours < 0) | peeled[neighbours])).any(axis=1) & ~peeled).any():
        peeled |= outer
    net.set_mask(peeled)
    return net


def levels(heights: Sequence[float], interval: float) -> list[float]:
    steps = range(math.floor(min(heights) / interval) + 1, math.ceil(max(heights) / interval))
    return [round(step * interval, 6) for step in steps]


def styled(curves: Sequence[tuple[float, shapely.LineString]], index: float, every: bool = False) -> Iterator[Contour]:
    """Lines by their heights. Multiples of `index` are thick and labelled, or `every` one is labelled."""
    thick = {level for level, _curve in curves if abs(math.remainder(level, index)) < 1e-6}
    # Where a thick contour hardly touches the site, the thin ones are labelled: otherwise none could be read.
    longest = max((curve.length for _level, curve in curves), default=0)
    every = every or not any(level in thick and curve.length > longest / 4 for level, curve in curves)
    for level, curve in curves:
        pen, layer = (INDEX, "CONTOURS_INDEX") if level in thick else (ORDINARY, "CONTOURS")
        if curve.length > 0.01:
            yield Contour(list(curve.coords), level, pen, show_number(level) if every or level in thick else "", layer)


def _contours(
    trace: Tracer, wanted: Sequence[float], index: float, label_all: bool, avoid: Sequence[Sequence[Point]]
) -> Iterator[Contour]:
    """Both libraries trace with the higher ground on the left."""
    barred = shapely.union_all([shapely.make_valid(shapely.Polygon(outline)) for outline in avoid])
    traced = [(level, line[:, ::-1].round(6)) for level in wanted for line in trace(level) if len(line) > 1]
    curves = zip([level for level, _line in traced], _rounded([line for _level, line in traced]), strict=True)
    parts = [(level, part) for level, c in curves for part in shapely.get_parts(c.difference(barred) if avoid else c)]
    return styled(parts, index, label_all)


def _rounded(lines: Sequence[np.ndarray]) -> list[shapely.LineString]:
    """Curves through the interpolated points. Those that would then touch a neighbour stay broken lines."""
    curves = [shapely.LineString(smooth([(x, y) for x, y in line.tolist()])) for line in lines]
    rounded = set(range(len(lines)))
    while rounded:
        touching = {one for one, other in shapely.STRtree(curves).query(curves, "intersects").T if one != other}
        if not touching & rounded:
            break
        for index in touching & rounded:
            curves[index] = shapely.LineString(lines[index])
        rounded -= touching
    return curves
