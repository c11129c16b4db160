"""Chooses the lines between a site's points along which contours are interpolated."""

import math
from collections.abc import Callable, Sequence
from operator import attrgetter

import numpy as np
import shapely
from numpy.typing import ArrayLike

from variants.drawing import landscape, relief, spline
from variants.drawing.parts import between
from variants.drawing.sites import BUILDINGS, Site, SitePoint, Slope

# Sizes are millimetres on the plan.
NEAR = 0.7  # a contour this close to a picket is held by the picket itself
_STEEP = 0.5  # the cosine of the widest angle between a slope line and the fall of the ground
_EVEN = 0.25  # the share of its fall by which the ground may sag from a slope line
_PULL = 7  # and how far that may pull a contour
_HOOK = 0.7  # the same, as a share of a near contour's distance from the point
_FAIR = 0.45  # the merit of a line that is taken so that a slope does not end at a picket


def chosen(site: Site, points: Sequence[SitePoint], required: Sequence[Slope]) -> list[Slope]:
    """The sides of a Delaunay triangulation that run evenly down the ground, and each point's best way up and down."""
    ground = spline.through([point.at for point in points], [point.height or 0 for point in points])
    land = shapely.Polygon(site.levelled).buffer(1.5) - landscape.cover(site.all(*BUILDINGS))
    fixed = shapely.MultiLineString([(slope.upper.at, slope.lower.at) for slope in required])
    merits: dict[Slope, float] = {}
    for ends in relief.triangulation([point.at for point in points]).edges.tolist():
        lower, upper = sorted((points[end] for end in ends), key=lambda point: point.height or 0)
        line = shapely.LineString([upper.at, lower.at])
        if (upper.height or 0) - (lower.height or 0) > 0.05 and land.covers(line) and not line.crosses(fixed):
            merits[Slope(upper, lower)] = _merit(Slope(upper, lower), ground, site)
    taken = dict.fromkeys([*required, *(slope for slope, merit in merits.items() if merit >= 1)])
    for point in points:
        down, up = (
            max((slope for slope in merits if end(slope) == point), key=merits.__getitem__, default=None)
            for end in (attrgetter("upper"), attrgetter("lower"))
        )
        best = sorted(filter(None, (down, up)), key=merits.__getitem__, reverse=True)
        taken |= dict.fromkeys(best[:1] + [slope for slope in best[1:] if merits[slope] > _FAIR])
    return list(taken)


def _merit(slope: Slope, ground: Callable[[ArrayLike], np.ndarray], site: Site) -> float:
    """1 or more if the line is steep enough, and holding the `ground` to it would hardly bend a contour."""
    foot, top, millimetre = slope.lower.height or 0, slope.upper.height or 0, site.scale / 1000
    length, shares = math.dist(slope.lower.at, slope.upper.at), np.linspace(0.1, 0.9, 9)
    places = np.array([between(slope.lower.at, slope.upper.at, share) for share in shares])
    heights = ground(places)
    steepest = np.hypot(*(ground(places + shift) - heights for shift in np.eye(2))).mean()
    sag = np.abs((heights - foot) / (top - foot) - shares).max()
    faults = [_STEEP * steepest * length / (top - foot), sag / _EVEN, sag * length / (_PULL * millimetre)]
    # Next to a point, even a short pull makes a hook.
    for level, at in slope.crossings(site.interval).items():
        rise = min(level - foot, top - level)
        if NEAR < length * rise / (top - foot) / millimetre < _PULL:
            faults.append(abs(ground([at])[0] - level) / rise / _HOOK)
    return 1 / max(faults)
