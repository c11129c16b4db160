"""The topographic plan of a site."""

import math
from collections.abc import Iterator, Mapping, Sequence

import shapely

from translations import Words, _
from variants.drawing import features, landscape, plans, relief, signs, terrain
from variants.drawing.parts import between, centre_of, fixed
from variants.drawing.shapes import Along, Area, Drawing, Label, Line, Mark, Sample, Shape, Text, off
from variants.drawing.sites import Feature, Kind, Site, SitePoint
from variants.drawing.styles import PLAIN, SIGN_INKS, THIN, Ink, Symbol

_SIDE = THIN.inked(Ink.RED)
_SPACING = {Symbol.SHRUB: 6, Symbol.MARSH: 6, Symbol.FRUIT_TREE: 7, Symbol.TREE: 9}  # millimetres; others 12


def plan(
    site: Site,
    title: Words,
    *,
    index: float = 0,
    step: float = 0.1,
    grades: Sequence[int] = (),
    lengths: Mapping[tuple[str, str], float] | None = None,
) -> Drawing:
    """Multiples of `index` are thick contours, pickets' heights are rounded to `step`, and `grades` are in ‰.

    The sides that have `lengths` are drawn with them, so that they can be checked.
    """
    sides = {(site.stations[a].at, site.stations[b].at): length for (a, b), length in (lengths or {}).items()}
    kilometres = site.scale > 1000
    shapes = [
        *(shape for parcel in _largest_first(site) for shape in _land(parcel, site)),
        *plans.grid(site.frame, site.scale / 10, squares=1, kilometres=kilometres),
        *terrain.contours(site, index),
        *signs.structures(site, list(sides)),
        *(Line(ends, _SIDE, layer="TRAVERSE") for ends in sides),
        *(Along(*ends, fixed(length), ink=_SIDE.ink, layer="TRAVERSE_TEXT") for ends, length in sides.items()),
        *signs.river_lettering(site, _downstream_of_bridge(site), 3.2),
        *(_station(station) for station in site.stations.values()),
        *(signs.with_sign(_picket(picket, step), site) for picket in site.pickets.values()),
    ]
    marks: list[tuple[Sample, Words]] = [
        (Symbol.TRIANGLE, _("Control point")),
        (Symbol.CIRCLE, _("Point of the traverse")),
        (Symbol.PICKET, _("Staff point")),
    ]
    marks += [(_SIDE, _("Side of a traverse"))] if sides else []
    notes = [plans.interval_note(site.interval), plans.LOCAL_HEIGHTS] if site.interval else []
    return Drawing(
        "plan",
        title,
        shapes,
        scale=site.scale,
        north=True,
        notes=[*notes, plans.LOCAL_COORDINATES, *([_("The grid is labelled in kilometres")] if kilometres else [])],
        legend=[*marks, *signs.legend(site), *([(relief.INDEX, _("Contour"))] if site.interval else [])],
        insets=[list(_slope_scale(site, grades))] if grades else [],
        map_margins=True,
    )


def _station(station: SitePoint) -> Mark:
    return (plans.control_point if station.control else plans.station)(station.at, station.name, station.height)


def _picket(picket: SitePoint, step: float) -> Mark:
    if "water level" in picket.remarks:
        return features.detail_point(picket.at, picket.name, "water level", picket.height)
    return plans.picket(picket.at, picket.name, picket.height, step)


def _largest_first(site: Site) -> list[Feature]:
    """So that the tint of a parcel lies over that of the one around it."""
    return sorted(site.all(*signs.LANDS), key=lambda parcel: -shapely.Polygon(parcel.points).area)


def _land(parcel: Feature, site: Site) -> Iterator[Shape]:
    name, tint, sign = signs.LANDS[parcel.kind]
    if tint:
        yield Area(parcel.points, tint, layer="VEGETATION")
    if sign is None:
        room = landscape.largest(signs.open_ground(parcel, site, 3))
        if room.area:
            middle = shapely.maximum_inscribed_circle(room).coords[0]
            yield Label(middle, str(name).lower(), towards=None, size=3, layer="VEGETATION")
        return
    room, step = signs.open_ground(parcel, site, 2.2), _SPACING.get(sign, 12) * site.scale / 1000
    room = room.difference(_label_places(site))
    if room.is_empty:
        return
    south, west, north, east = (math.floor(bound / step) for bound in room.bounds)
    stagger = 0 if sign is Symbol.FRUIT_TREE else 0.5
    for row in range(south, north + 1):
        for column in range(west - 1, east + 1):
            at = ((row + 0.5) * step, (column + 0.25 + row % 2 * stagger) * step)
            if shapely.contains_xy(room, *at):
                yield Mark(at, symbol=sign, diameter=1.8, ink=SIGN_INKS[sign], layer="VEGETATION")


def _label_places(site: Site) -> shapely.Geometry:
    """Right of each point, where its number and height stand best."""
    size = site.scale / 1000
    places = (point.at for point in site.points if point.height is not None or point.station)
    return shapely.union_all([shapely.box(x - 3 * size, y, x + 7 * size, y + 12 * size) for x, y in places])


def _downstream_of_bridge(site: Site) -> tuple[float, float]:
    flows, bridges = site.all(Kind.FLOW), site.all(Kind.BRIDGE)
    if not flows or not bridges:
        return site.frame[0]
    middle = shapely.LineString(max((flow.points for flow in flows), key=len))
    return middle.interpolate(middle.project(shapely.Point(centre_of(bridges[0].points))) + 42).coords[0]


def _slope_scale(site: Site, grades: Sequence[int]) -> Iterator[Shape]:
    """Evenly spaced grades across, a centimetre apart; runs up, at the scale of the plan."""
    tops = [(1000 * site.interval / grade, number * site.scale / 100) for number, grade in enumerate(grades)]
    end = (0, tops[-1][1])
    yield Text(off(tops[0], right=8), _("Slope scale"), "left", "top", size=3, layer="MARGINS")
    curve = (between((grades[0], 0), (grades[-1], end[1]), step / 100) for step in range(101))
    yield Line([(1000 * site.interval / grade, across) for grade, across in curve], PLAIN, layer="MARGINS")
    yield Line([(0, 0), end], PLAIN, layer="MARGINS")
    for (run, across), grade in zip(tops, grades, strict=True):
        yield Line([(0, across), (run, across)], THIN, layer="MARGINS")
        yield Text(off((0, across), -1.5), str(grade), valign="top", layer="MARGINS")
    yield Text(off(end, -1.5, 3), "‰", "left", "top", layer="MARGINS")
