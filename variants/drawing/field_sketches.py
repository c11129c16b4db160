"""The field sketch of a site: what a student needs, besides the journals, to draw its plan."""

import math
from collections.abc import Iterator, Sequence

import shapely

from computations import plane
from computations.plane import Point
from translations import Words, _
from variants.drawing import freehand, landscape, signs
from variants.drawing.parts import between, centre_of, fixed
from variants.drawing.shapes import Along, Angle, Area, Drawing, Label, Line, Mark, Sample, Shape, Text, verbatim
from variants.drawing.sites import Frontage, Kind, Sight, Site, SitePoint
from variants.drawing.styles import Ink, Pen, Symbol, Tint
from variants.sheet.notation import show
from variants.sheet.quantities import MINUTES

_SLOPE, _SIDE, _TAPE = Pen(0.18, Ink.BROWN), Pen(0.2, Ink.RED, yields=True), Pen(0.15, dash=(1.2, 0.8))
_REMARKS = {
    "alignment": _("Mark of the alignment"),
    "arable": _("Arable land"),
    "boundary": _("Boundary of a land use"),
    "bridge": _("Bridge"),
    "building": _("Corner of the building"),
    "fence": _("Fence"),
    "field road": _("Field road"),
    "forest edge": _("Edge of the forest"),
    "hayfield": _("Hayfield"),
    "hollow": _("Hollow"),
    "lamp post": _("Lamp post"),
    "middle of bridge": _("Middle of the bridge"),
    "pasture": _("Pasture"),
    "ridge": _("Ridge"),
    "river": _("River bank"),
    "road": _("Road"),
    "shrubs": _("Shrubs"),
    "water level": _("Water level"),
    "wooden pole": _("Wooden pole"),
}
_OURS = _(
    "This sketch was made by Misclosure from the points of your variant, and is not the manual's. "
    "It is not to scale and is not oriented to the north. Measurements are in metres."
)
_RUNS_ON = _("Points of a road lie on its axis. Beyond the last points, carry the situation on as it is sketched.")


def field_sketch(site: Site, across: tuple[str, str], size: tuple[float, float]) -> Drawing:
    """The points fill `size` millimetres, with the stations `across` from left to right."""
    onto = freehand.warp(site, across, size)
    page = freehand.redrawn(site, onto)
    routes = list(_routes(site, onto))
    shapes = [
        *(Area(each.points, tint) for each in page.all(*signs.LANDS) if (tint := signs.LANDS[each.kind][1])),
        *(Line(route, _SIDE, layer="TRAVERSE") for route in routes),
        *signs.structures(page, routes),
        *(_arrow(slope.upper.at, slope.lower.at) for slope in page.slopes),
        *(shape for sight in site.sights for shape in _sight(sight, onto)),
        *_names(page),
        *(_station(station) for station in page.stations.values()),
        *(signs.with_sign(_picket(picket), page) for picket in page.pickets.values()),
    ]
    legend: list[tuple[Sample, Words]] = [(_SIDE, _("Side of a traverse")), *signs.legend(site, lands=False)]
    arrows = [_("Arrows point down even slopes. Interpolate contours along them only.")] if site.slopes else []
    belts = [
        _("{land}: a belt {width} m wide.", land=signs.LANDS[each.kind][0], width=fixed(each.width, 0.1))
        for each in site.all(*signs.LANDS)
        if each.width
    ]
    (south, west), (north, east) = page.frame
    return Drawing(
        "field-sketch",
        _("Field sketch"),
        list(map(freehand.wavering, shapes)),
        box=(east - west, north - south),
        lettering=2.7,
        notes=[_OURS, *arrows, *([_RUNS_ON] if site.features else []), *belts, *_remarks(site)],
        legend=legend,
        insets=[[freehand.wavering(shape) for shape in _frontage(frontage, page)] for frontage in site.frontages],
        italic=True,
    )


def station_name(station: SitePoint) -> str:
    """Told from the picket of the same number."""
    return str(_("st. {name}", name=verbatim(station.name)))


def _station(station: SitePoint) -> Mark:
    symbol = Symbol.TRIANGLE if station.control else Symbol.CIRCLE
    return Mark(station.at, station_name(station), symbol=symbol, diameter=2.2, ink=Ink.RED, size=3.2, layer="STATIONS")


def _picket(picket: SitePoint) -> Mark:
    return Mark(picket.at, verbatim(picket.name), symbol=Symbol.DOT, diameter=1, layer="PICKETS")


def _routes(site: Site, onto: freehand.Warp) -> Iterator[list[Point]]:
    """Bent with the ground, so that every point stays on its own side of them."""
    for route in site.routes:
        line = shapely.LineString([site.stations[name].at for name in route])
        yield onto(line.segmentize(line.length / 200).coords)


def _arrow(upper: Point, lower: Point) -> Line:
    gap = min(0.2, 1.4 / (math.dist(upper, lower) or 1))
    return Line([between(upper, lower, gap), between(upper, lower, 1 - gap)], _SLOPE, arrow=1, layer="SLOPES")


def _names(page: Site) -> Iterator[Shape]:
    for parcel in page.all(*signs.LANDS):
        whole = landscape.largest(landscape.polygon(parcel.points, parcel.holes))
        if whole.area > 60:
            room = landscape.largest(signs.open_ground(parcel, page, 1.5))
            middle = shapely.maximum_inscribed_circle(room if room.area else whole).coords[0]
            text = str(signs.LANDS[parcel.kind][0]).lower().replace(" ", "\n")
            yield Label(middle, text, towards=None, ink=Ink.GREEN, size=2.8, layer="VEGETATION")
    for bridge in page.all(Kind.BRIDGE):
        yield from signs.river_lettering(page, plane.polar(centre_of(bridge.points), 90, 42), 2.7)


def _sight(sight: Sight, onto: freehand.Warp) -> Iterator[Shape]:
    station, zero, target = onto([sight.station.at, sight.zero.at, sight.at])
    yield Line([station, target], _TAPE)
    yield Along(station, target, fixed(sight.distance), size=2.4, at=0.55)
    yield Angle(station, zero, target, show(sight.angle, MINUTES), radius=6, size=2.4)


def _frontage(frontage: Frontage, page: Site) -> Iterator[Shape]:
    """Enlarged, with the side level and running the way it does on the page."""
    way = -1 if page.stations[frontage.end.name].at[1] < page.stations[frontage.start.name].at[1] else 1
    hand = -1 if frontage.offsets[0][1] > 0 else 1
    first, second = (11, 13) if abs(frontage.offsets[0][1]) < abs(frontage.offsets[1][1]) else (13, 11)
    corners: Sequence[Point] = [(way * hand * first, way * 18), (way * hand * second, way * 40)]
    away = plane.azimuth_between(*corners) - 90 * hand
    outline = [*corners, *(plane.polar(corner, away, 11) for corner in corners[::-1]), corners[0]]
    yield Line([(0, 0), (0, way * 54)], _SIDE, arrow=1)
    yield Mark((0, 0), station_name(frontage.start), diameter=2.2, ink=Ink.RED, towards=0)
    yield Label((0, way * 54), station_name(frontage.end), ink=Ink.RED, towards=90 * way)
    yield Area(outline, Tint.BUILDING)
    yield Line(outline, Pen(0.35))
    yield Text(centre_of(outline[1:]), signs.MARKINGS[frontage.kind])
    yield Label(between(outline[1], outline[2]), fixed(frontage.depth), towards=90 * way, spread=0)
    for (along, offset), corner in zip(frontage.offsets, corners, strict=True):
        foot = (0, corner[1])
        yield Line([foot, corner], _TAPE)
        yield Along(foot, corner, fixed(abs(offset)))
        yield Text((-2.5 * way * hand, corner[1]), fixed(along))


def _remarks(site: Site) -> list[Words]:
    named: dict[str, list[str]] = {}
    for picket in sorted(site.pickets.values(), key=lambda each: (not each.name.isdigit(), len(each.name), each.name)):
        for remark in picket.remarks:
            named.setdefault(str(_REMARKS[remark]).lower(), []).append(verbatim(picket.name))
    listed = "; ".join(f"{remark}: {', '.join(names)}" for remark, names in named.items())
    return [_("Remarks on the points — {remarks}.", remarks=listed)] if named else []
