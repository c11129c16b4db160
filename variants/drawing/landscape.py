"""Makes whole features of surveyed points: rivers and roads that run on, and land divided into closed parcels."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely

from computations import plane
from computations.plane import Point
from variants.drawing.parts import between, smooth
from variants.drawing.sites import BUILDINGS, ROADS, Feature, Kind, Site

_FINE = 16  # steps of a curve between two points
_BENDS = (0, 7, 11, 2, -8, -11, -3, 6, 10, 4, -5, -9)  # degrees off its course, as a river winds
_DRY = 2  # metres of land between a station and the water
_ON = 0.1  # metres; the journals give detail no finer


def run_on(points: Sequence[Point], reach: float, turns: tuple[float, float] = (0, 0), wind: float = 0) -> list[Point]:
    """The points, and more for `reach` metres beyond both ends, each turned clockwise off its last chord."""
    tails = []
    for (before, end), turn in zip(((points[1], points[0]), (points[-2], points[-1])), turns, strict=True):
        course, tail = plane.azimuth_between(before, end) + turn, [end]
        for bend in _BENDS:
            tail.append(plane.polar(tail[-1], course + wind * bend, reach / len(_BENDS)))
        tails.append(tail[1:])
    return [*reversed(tails[0]), *points, *tails[1]]


def road(points: Sequence[Point], width: float, kind: Kind = Kind.ROAD) -> Feature:
    return Feature(kind, smooth(points, _FINE), width=width)


def river(right: Sequence[Point], left: Sequence[Point], stations: Iterable[Point], turn: float) -> list[Feature]:
    """The water, its middle and both banks. Where the left bank is not surveyed, it follows the right one.

    Before its first point the river bends by `turn`, clockwise.
    """
    knots = run_on(right, 540, (turn, 0), wind=1)
    bank = shapely.LineString(smooth(knots, _FINE))
    known = sorted((bank.project(shapely.Point(at)), bank.distance(shapely.Point(at)), at) for at in left)
    chainages, widths, _places = zip(*known, strict=True)
    opposite = {chainage: at for chainage, _width, at in known}
    for before, knot, after in zip([knots[0], *knots], knots, [*knots[1:], knots[-1]], strict=False):
        chainage = bank.project(shapely.Point(knot))
        if min(abs(chainage - other) for other in chainages) > 20:
            width = float(np.interp(chainage, chainages, widths))
            opposite[chainage] = plane.polar(knot, plane.azimuth_between(before, after) - 90, width)
    far = smooth([opposite[chainage] for chainage in sorted(opposite)], _FINE)
    wet = polygon([*bank.coords, *reversed(far)]).buffer(_DRY / 2)
    for station in stations:
        if shapely.contains_xy(wet, *station):  # the bank between its surveyed points goes round the station
            spit = plane.polar(station, plane.azimuth_between(station, nearest(far, station)), _DRY)
            knots = sorted([*knots, spit], key=lambda at: bank.project(shapely.Point(at)))
    near = smooth(knots, _FINE)
    middle = [between(at, nearest(near, at)) for at in far]
    water = Feature(Kind.WATER, [*near, *reversed(far), near[0]])
    return [water, Feature(Kind.FLOW, middle), Feature(Kind.BANK, near), Feature(Kind.BANK, far)]


def parcels(
    land: shapely.Geometry, dividers: Iterable[Sequence[Point]], uses: Mapping[Point, Kind], rest: Kind
) -> Iterator[Feature]:
    """The land cut up by lines. A parcel has the use of the first point of `uses` that lies in it."""
    lines = shapely.union_all([land.boundary, *map(shapely.LineString, dividers)], grid_size=1e-6)
    faces: dict[Kind, list[shapely.Polygon]] = {}
    for face in shapely.get_parts(shapely.polygonize(shapely.get_parts(lines))):
        if land.contains(face.point_on_surface()):
            use = next((kind for at, kind in uses.items() if shapely.contains_xy(face, *at)), rest)
            faces.setdefault(use, []).append(face)
    for use, own in faces.items():
        for part in shapely.get_parts(shapely.union_all(own)):
            if part.area > 1:
                yield _outlined(Feature(use, ()), part)


def furnished(site: Site, features: Iterable[Feature]) -> Site:
    """The site with these features and its taped objects, cut at its frame and tied to the points on them."""
    taped = [
        *(Feature(frontage.kind, frontage.outline) for frontage in site.frontages),
        *(Feature(sight.kind, [sight.at]) for sight in site.sights),
    ]
    whole = [*features, *taped]
    gates = cover(feature for feature in whole if feature.kind in (*ROADS, Kind.WATER))
    sheet = shapely.box(*site.frame[0], *site.frame[1])
    # A road's axis goes a little past the frame, so that both its edges reach it.
    room = {Kind.FENCE: sheet.difference(gates), **dict.fromkeys(ROADS, sheet.buffer(20))}
    parts = (part for feature in whole for part in clipped(feature, room.get(feature.kind, sheet)))
    return replace(site, features=[_tied(part, site) for part in parts])


def clipped(feature: Feature, room: shapely.Geometry) -> Iterator[Feature]:
    if len(feature.points) == 1 or room.covers(shapely.LineString(feature.points)):
        yield feature
    elif feature.points[0] == feature.points[-1]:
        for part in shapely.get_parts(polygon(feature.points, feature.holes).intersection(room)):
            if part.area:
                yield _outlined(feature, part)
    else:
        for line in lines_of(shapely.LineString(feature.points).intersection(room)):
            yield replace(feature, points=line)


def polygon(outline: Sequence[Point], holes: Sequence[Sequence[Point]] = ()) -> shapely.Geometry:
    """A teacher's own journal may make an outline cross itself."""
    return shapely.make_valid(shapely.Polygon(outline, holes), method="structure", keep_collapsed=False)


def largest(area: shapely.Geometry) -> shapely.Polygon:
    return max(shapely.get_parts(area), key=lambda part: part.area, default=shapely.Polygon())


def lines_of(geometry: shapely.Geometry) -> list[list[Point]]:
    """Its lines, each in its own direction and in as few pieces as can be."""
    pieces = shapely.MultiLineString([part for part in shapely.get_parts(geometry) if part.length])
    return [list(part.coords) for part in shapely.get_parts(shapely.line_merge(pieces, directed=True))]


def cover(features: Iterable[Feature]) -> shapely.Geometry:
    """The ground that roads and outlines take up."""
    return shapely.union_all(
        [
            shapely.LineString(each.points).buffer(each.width / 2, cap_style="flat")
            if each.kind in ROADS
            else polygon(each.points, each.holes)
            for each in features
        ]
    )


def built_or_wet(site: Site) -> shapely.Geometry:
    """No contour is drawn over it."""
    return cover(site.all(Kind.WATER, Kind.BRIDGE, *ROADS, *BUILDINGS))


def _outlined(feature: Feature, area: shapely.Polygon) -> Feature:
    return replace(feature, points=list(area.exterior.coords), holes=[list(hole.coords) for hole in area.interiors])


def nearest(line: Sequence[Point], at: Point) -> Point:
    return shapely.shortest_line(shapely.LineString(line), shapely.Point(at)).coords[0]


def _tied(feature: Feature, site: Site) -> Feature:
    if len(feature.points) == 1:
        return replace(feature, through=[p for p in site.points if math.dist(p.at, feature.points[0]) < _ON])
    line = shapely.LineString(feature.points)
    on = [point for point in site.points if line.distance(shapely.Point(point.at)) < _ON]
    return replace(feature, through=sorted(on, key=lambda point: line.project(shapely.Point(point.at))))
