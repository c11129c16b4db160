"""The site of a variant: a farm's holding, with the roads and the land uses whose areas the manual measures."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from computations import plane
from computations.plane import Point
from variants.assignments.tacheometric_survey.published import CLOSED, DIAGONAL, ZERO_ON
from variants.drawing import centre_of, features, landscape, plans, terrain
from variants.drawing.sites import Feature, Frontage, Kind, Site, SitePoint
from variants.sheet import Sheet

# Lines by their pickets. The road has the manual's two road points; the rest is ours.
_ROAD = ("5", "42", "24", "25")
_FIELD_ROAD = ("42", "36", "37", "38")
_ARABLE_EDGE = ("42", "44", "9", "8")
_FOREST_EDGE = ("44", "16", "14")
_GARDEN_EDGE = ("37", "29", "30", "31", "32")
_MARSH = ("22", "23", "26", "21")
_USES = {
    Kind.ARABLE: ("2", "3", "10"),
    Kind.FOREST: ("17", "19"),
    Kind.ORCHARD: ("35", "40"),
    Kind.YARD: ("37", "38", "39"),
    Kind.GARDEN: ("29", "31", "33"),
    Kind.MARSH: _MARSH,
}
_REMARKS = {
    **dict.fromkeys((*_ARABLE_EDGE, *_GARDEN_EDGE, *_MARSH), "boundary"),
    **dict.fromkeys(_FOREST_EDGE, "forest edge"),
    **dict.fromkeys(_FIELD_ROAD, "field road"),
    **dict.fromkeys(_ROAD, "road"),
    "39": "fence",
    # From the manual's table 7.
    **dict.fromkeys(("1", "2", "3", "4", "7", "43"), "arable"),
    **dict.fromkeys(("45", "46", "47"), "hayfield"),
    **{"6": "hollow", "41": "ridge"},
}
_WORKSHOP = ((38.5, -7.4), (62.5, -7.9))


def surveyed(sheet: Sheet) -> Site:
    """The points alone."""
    tables = dict.fromkeys(CLOSED, "closed") | {"7": "diagonal"}
    stations = {name: _station(sheet, table, name) for name, table in tables.items()}
    names = sheet.rows("tacheo.stadia")
    # The features are known by the numbers of the manual's pickets, and a teacher's own journal may have others.
    usual = set(names) == {str(number) for number in range(1, 48)}
    pickets = {name: _picket(sheet, stations, name, _REMARKS if usual else {}) for name in names}
    frame = plans.frame([point.at for point in (*stations.values(), *pickets.values())], 200, squares=5)
    return Site(scale=2000, frame=frame, stations=stations, pickets=pickets, routes=[CLOSED, DIAGONAL])


def site(sheet: Sheet) -> Site:
    found = surveyed(sheet)
    if any(picket.remarks for picket in found.pickets.values()):
        workshop = Frontage(Kind.WORKSHOP, found.stations["6"], found.stations["5"], _WORKSHOP, 12)
        found = landscape.furnished(replace(found, frontages=[workshop]), _features(found))
    return terrain.with_relief(found, found.points, 0.5)


def _station(sheet: Sheet, table: str, name: str) -> SitePoint:
    height = sheet[f"{table}_h.height.{name}"].number
    return SitePoint(name, plans.position(sheet, table, name), height, station=True, control=name == "1")


def _picket(sheet: Sheet, stations: Mapping[str, SitePoint], name: str, remarks: Mapping[str, str]) -> SitePoint:
    station = str(sheet.values[f"tacheo.station.{name}"])
    table = "diagonal" if station == "7" else "closed"
    azimuth = sheet[f"{table}.azimuth.{station}-{ZERO_ON[station]}"].number + sheet[f"tacheo.circle.{name}"].number
    at = plane.polar(stations[station].at, azimuth, sheet[f"tacheo.distance.{name}"].number)
    return SitePoint(name, at, sheet[f"tacheo.height.{name}"].number, (remarks[name],) if name in remarks else ())


def _features(bare: Site) -> Iterator[Feature]:
    def places(names: Sequence[str]) -> list[Point]:
        return [bare.pickets[name].at for name in names]

    def outwards(names: Sequence[str], reach: float) -> list[Point]:
        """From the first picket, and on beyond the last."""
        line = landscape.run_on(places(names), reach)
        return line[line.index(bare.pickets[names[0]].at) :]

    holding = [bare.stations[name].at for name in CLOSED]
    road = landscape.road(landscape.run_on(places(_ROAD), 960), features.ROAD_WIDTH)
    field_road = landscape.road(outwards(_FIELD_ROAD, 960), 3.5, Kind.FIELD_ROAD)
    fence = [bare.stations["6"].at, *places(("39", "37"))]
    yield from (road, field_road, Feature(Kind.FENCE, fence), Feature(Kind.HOLDING, holding))
    edges = [outwards(names, 120) for names in (_ARABLE_EDGE, _FOREST_EDGE, _GARDEN_EDGE)]
    dividers = [road.points, field_road.points, fence, *edges, places((*_MARSH, _MARSH[0]))]
    uses = {centre_of(places(names)): kind for kind, names in _USES.items()}
    yield from landscape.parcels(landscape.polygon(holding), dividers, uses, Kind.HAYFIELD)
