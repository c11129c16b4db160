"""The situation of a site in conventional signs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import shapely

from computations import plane
from computations.plane import Point
from translations import Words, _, in_context
from variants.drawing import features, landscape
from variants.drawing.parts import centre_of
from variants.drawing.shapes import Area, Label, Line, Mark, Sample, Shape, toward
from variants.drawing.sites import BUILDINGS, ROADS, Feature, Kind, Site
from variants.drawing.styles import SIGN_INKS, Ink, Pen, Symbol, Tint

_EDGE, _WIRE, _WALL = Pen(0.2), Pen(0.12), Pen(0.35)
_LINES = {
    Kind.BANK: (features.BANK, "WATER"),
    Kind.FENCE: (features.FENCE, "FENCES"),
    Kind.HOLDING: (Pen(0.4), "BOUNDARIES"),
}
_EDGES = {Kind.ROAD: (_EDGE, features.ROAD), Kind.FIELD_ROAD: (features.ROAD, features.ROAD)}
_OBJECTS = {Kind.POLE: Symbol.POLE, Kind.LAMP: Symbol.LAMP, Kind.WELL: Symbol.WELL}
MARKINGS = {Kind.BUILDING: in_context("brick dwelling", "BD"), Kind.WORKSHOP: in_context("brick, not a dwelling", "BN")}
# A land use's name, tint and sign. One without a sign has its name written on it.
LANDS: dict[Kind, tuple[Words, Tint | None, Symbol | None]] = {
    Kind.ARABLE: (_("Arable land"), None, None),
    Kind.HAYFIELD: (_("Hayfield"), None, Symbol.GRASS),
    Kind.MARSH: (_("Marshy hayfield"), None, Symbol.MARSH),
    Kind.PASTURE: (_("Pasture"), None, Symbol.PASTURE),
    Kind.FOREST: (_("Forest"), Tint.GREEN, Symbol.TREE),
    Kind.SHRUBS: (_("Shrubs"), Tint.GREEN, Symbol.SHRUB),
    Kind.ORCHARD: (_("Orchard"), Tint.GREEN, Symbol.FRUIT_TREE),
    Kind.GARDEN: (_("Vegetable garden"), Tint.GARDEN, None),
    Kind.YARD: (_("Yard"), None, None),
}
_LEGEND: dict[Kind, tuple[Sample, Words]] = {
    Kind.WATER: (Tint.WATER, _("River")),
    Kind.BRIDGE: (Symbol.BRIDGE, _("Bridge")),
    Kind.ROAD: (_EDGES[Kind.ROAD], features.LEGEND_ROAD[1]),
    Kind.FIELD_ROAD: (_EDGES[Kind.FIELD_ROAD], _("Field road, 3.5 m wide")),
    Kind.BUILDING: (Tint.BUILDING, _("Brick dwelling")),
    Kind.WORKSHOP: (Tint.BUILDING, _("Brick workshop")),
    Kind.FENCE: features.LEGEND_FENCE,
    Kind.POLE: features.LEGEND_POLE,
    Kind.POWER_LINE: (Symbol.WIRES, _("Power line")),
    Kind.LAMP: (Symbol.LAMP, _("Lamp post")),
    Kind.WELL: (Symbol.WELL, _("Well")),
    Kind.HOLDING: (_LINES[Kind.HOLDING][0], _("Boundary of the holding")),
}


def structures(site: Site, sides: Sequence[Sequence[Point]] = ()) -> Iterator[Shape]:
    """Everything but the land's cover and the surveyed points. `sides` are the traverses, if they are drawn too."""
    yield from (Area(water.points, Tint.WATER, layer="WATER") for water in site.all(Kind.WATER))
    for road in site.all(*ROADS):
        yield from _road(road, site)
    for feature in site.features:
        if feature.kind in _LINES:
            pen, layer = _LINES[feature.kind]
            yield Line(feature.points, pen, layer=layer)
        elif feature.kind in BUILDINGS:
            yield Area(feature.points, Tint.BUILDING, layer="BUILDINGS")
            yield Line(feature.points, _WALL, layer="BUILDINGS")
            middle = centre_of(feature.points[1:])
            yield Label(middle, MARKINGS[feature.kind], towards=None, size=2.2, layer="BUILDINGS")
        elif feature.kind is Kind.BRIDGE:
            yield from features.bridge(feature.points[:4])
        elif feature.kind is Kind.POWER_LINE:
            yield from _wires(feature.points)
        elif feature.kind in _OBJECTS and not feature.through:
            sign = _OBJECTS[feature.kind]
            yield Mark(feature.points[0], symbol=sign, diameter=2, ink=SIGN_INKS.get(sign, Ink.BLACK), layer="OBJECTS")
    yield from (Line(line, features.BOUNDARY, layer="VEGETATION") for line in _land_boundaries(site, sides))


def with_sign(mark: Mark, site: Site) -> Mark:
    """A picket's mark, in the sign of the object that stands there."""
    standing = next((each for each in site.all(*_OBJECTS) if each.points[0] == mark.at), None)
    return replace(mark, symbol=_OBJECTS[standing.kind], diameter=1.4) if standing else mark


def river_lettering(site: Site, near: Point, size: float) -> Iterator[Shape]:
    """Its name at the place nearest to `near`, and after it the arrow of the flow."""
    millimetre = site.scale / 1000
    for flow in sorted(site.all(Kind.FLOW), key=lambda each: len(each.points))[-1:]:
        middle = shapely.LineString(flow.points)
        start = middle.project(shapely.Point(near))
        places = [middle.interpolate(start + step * size * millimetre).coords[0] for step in (-2, 2, 4, 8)]
        yield replace(features.river_name(places[0], places[1]), size=size)
        yield Line(places[2:], features.BANK, arrow=1, layer="WATER")


def legend(site: Site, *, lands: bool = True) -> list[tuple[Sample, Words]]:
    present = {feature.kind for feature in site.features}
    entries = [entry for kind, entry in _LEGEND.items() if kind in present]
    entries += [(features.BOUNDARY, _("Boundary of a land use"))] if present & LANDS.keys() else []
    covers = ((sign or tint, name) for kind, (name, tint, sign) in LANDS.items() if lands and kind in present)
    return entries + [(sample, name) for sample, name in covers if sample]


def open_ground(parcel: Feature, site: Site, clear: float) -> shapely.Geometry:
    """The parcel, less `clear` millimetres round its lines and twice that round the points."""
    reach = clear * site.scale / 1000
    lone = [*(point.at for point in site.points), *(each.points[0] for each in site.all(*_OBJECTS))]
    wires = shapely.MultiLineString([each.points for each in site.all(Kind.POWER_LINE, Kind.FENCE)])
    taken = shapely.union_all([landscape.built_or_wet(site), wires, shapely.MultiPoint(lone).buffer(reach)])
    return landscape.polygon(parcel.points, parcel.holes).buffer(-reach).difference(taken.buffer(reach))


def _road(road: Feature, site: Site) -> Iterator[Shape]:
    """Its edges stop at a bridge and open at a junction."""
    axis = shapely.LineString(road.points)
    others = landscape.cover(each for each in site.all(Kind.BRIDGE, *ROADS) if each is not road)
    sheet = shapely.box(*site.frame[0], *site.frame[1])
    yield Area(list(landscape.largest(landscape.cover([road]) & sheet).exterior.coords), Tint.ROAD, layer="ROADS")
    for side, pen in zip((-1, 1), _EDGES[road.kind], strict=True):
        for edge in landscape.lines_of(axis.offset_curve(side * road.width / 2) & (sheet - others)):
            yield Line(edge, pen, layer="ROADS")


def _wires(poles: Sequence[Point]) -> Iterator[Line]:
    for start, end in pairwise(poles):
        yield Line([start, end], _WIRE, layer="POWER_LINES")
        for pole, other in ((start, end), (end, start)):
            yield Line([pole, toward(pole, plane.azimuth_between(pole, other), 4)], _WIRE, arrow=1, layer="POWER_LINES")


def _land_boundaries(site: Site, sides: Sequence[Sequence[Point]]) -> list[list[Point]]:
    """Each is dotted once, and not where a road, a bank, a fence or a side is the boundary."""
    near = 0.4 * site.scale / 1000
    drawn = shapely.MultiLineString([*sides, *(each.points for each in site.all(*_LINES))]).buffer(near)
    drawn = drawn.union(landscape.built_or_wet(site).buffer(near))
    found = []
    for parcel in site.all(*LANDS):
        outline = shapely.MultiLineString([parcel.points, *parcel.holes])
        found += landscape.lines_of(outline.difference(drawn))
        drawn = drawn.union(outline.buffer(near))
    return found
