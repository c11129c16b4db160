"""The site of a variant: a road that crosses a river, with a house, a garden, shrubs and a wood."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import shapely

from computations import angles, plane
from computations.plane import Point
from variants.assignments.horizontal_survey.published import CLOSED, OPEN, POLAR
from variants.drawing import between, centre_of, features, landscape, plans
from variants.drawing.sites import Feature, Frontage, Kind, Sight, Site, SitePoint
from variants.sheet import Sheet

FEATURES = {row["point"]: row["feature"] for row in POLAR}

# The journal names each point's feature; these are those points in the order in which they lie.
RIGHT_BANK = ("27", "26", "25", "24", "23", "53", "52", "49")
LEFT_BANK = ("22", "21", "20", "50", "44")
ROAD = ("2", "3", "8", "7", "18", "45", "51", "56", "57")
FENCES = (("25", "30"), ("53", "54", "55"))
FOREST = ("14", "15", "16", "9", "10", "11", "13")
SHRUBS = ("4", "6", "42", "41")

_TABLES = {"polar": "circle", "offset": "along", "angular": "at_start", "linear": "mark", "align": "along"}
# The manual's text names the corners and the lamp posts. The poles on the alignment are ours.
_OTHERS = {
    **dict.fromkeys(("p1", "p2"), "building"),
    **dict.fromkeys("qr", "lamp post"),
    **dict.fromkeys("mn", "alignment"),
    **dict.fromkeys("abcd", "wooden pole"),
}
_OBJECTS = {"wooden pole": Kind.POLE, "lamp post": Kind.LAMP}
_BELT = 14  # the width of the shrubs


def surveyed(sheet: Sheet) -> Site:
    """The points alone."""
    tables = dict.fromkeys(OPEN, "open") | dict.fromkeys(CLOSED, "closed") | dict.fromkeys(("83", "84"), "control")
    stations = {
        name: SitePoint(name, plans.position(sheet, table, name), station=True, control=table == "control")
        for name, table in tables.items()
    }
    at = {
        name: plans.position(sheet, table, name)
        for table, column in _TABLES.items()
        for name in sheet.rows(f"{table}.{column}")
    }
    frame = plans.frame([*(station.at for station in stations.values()), *at.values()], 100)
    pickets = {name: SitePoint(name, place) for name, place in at.items()}
    return Site(scale=1000, frame=frame, stations=stations, pickets=pickets, routes=[(*CLOSED, CLOSED[0]), OPEN])


def site(sheet: Sheet) -> Site:
    bare, remarks = surveyed(sheet), FEATURES | _OTHERS
    stations, pickets = bare.stations, bare.pickets
    at = {name: picket.at for name, picket in pickets.items()}
    # The features are known by the numbers of the manual's points, and a teacher's own journal may have others.
    if at.keys() != remarks.keys():
        return bare
    road = landscape.road(landscape.run_on([at[name] for name in ROAD], 480), features.ROAD_WIDTH)
    verge = landscape.cover([road]).buffer(1)
    remarks |= {name: "road" for name in "abcd" if shapely.contains_xy(verge, *at[name])}
    offsets = [(sheet[f"offset.along.{name}"].number, sheet[f"offset.across.{name}"].number) for name in ("p1", "p2")]
    found = replace(
        bare,
        pickets={name: replace(each, remarks=tuple(remarks[name].split(" / "))) for name, each in pickets.items()},
        frontages=[Frontage(Kind.BUILDING, stations["2"], stations["3"], offsets, 6)],
        sights=[Sight(Kind.WELL, stations["2"], stations["1"], angles.dms(52, 30), 28.6)],
    )
    return landscape.furnished(found, _features(found, at, road))


def _features(found: Site, at: Mapping[str, Point], road: Feature) -> Iterator[Feature]:
    right, left, forest, shrubs = (
        [at[name] for name in names] for names in (RIGHT_BANK[::-1], LEFT_BANK[::-1], FOREST, SHRUBS)
    )
    stations = [station.at for station in found.stations.values()]
    water, *lines = landscape.river(right, left, stations, turn=14)
    # The two fences are one, with a gate.
    fence = [at[name] for name in (*FENCES[0], *FENCES[1][::-1])]
    deck = _deck(at["50"], at["23"], at["51"])
    yield from (water, *lines, road, Feature(Kind.BRIDGE, [*deck, deck[0]]), Feature(Kind.FENCE, fence))
    # The journal has a fence at point 23 too: it runs from there beside the road.
    lane = shapely.LineString([at["23"], plane.polar(at["23"], plane.azimuth_between(at["51"], at["56"]), 60)])
    for corner in shapely.get_coordinates(lane & shapely.LineString(fence)).tolist()[:1]:
        yield Feature(Kind.FENCE, [tuple(corner), at["23"]])
    standing = {name: _OBJECTS[p.remarks[0]] for name, p in found.pickets.items() if p.remarks[0] in _OBJECTS}
    yield from (Feature(kind, [at[name]]) for name, kind in standing.items())
    for names in (("32", "36"), "abcd"):
        if len(poles := [at[name] for name in names if name in standing]) > 1:
            yield Feature(Kind.POWER_LINE, poles)

    belt = landscape.largest(shapely.LineString(shrubs).buffer(_BELT, single_sided=True, join_style="mitre"))
    yield Feature(Kind.SHRUBS, list(belt.exterior.coords), width=_BELT)
    land = landscape.polygon([found.stations[name].at for name in CLOSED]).union(landscape.polygon(forest))
    land = land.difference(landscape.cover([water])).difference(belt)
    uses = {
        centre_of(forest): Kind.FOREST,
        centre_of([at["53"], at["54"], at["55"]]): Kind.GARDEN,
        centre_of([at["24"], at["25"], at["30"]]): Kind.GARDEN,
        between(at["54"], found.stations["83"].at): Kind.PASTURE,
    }
    garden = [between(fence[1], fence[0], 1.1), *fence, between(fence[-2], fence[-1], 1.1)]
    yield from landscape.parcels(land, [road.points, garden, [*forest, forest[0]]], uses, Kind.HAYFIELD)


def _deck(start: Point, end: Point, middle: Point) -> list[Point]:
    """By the ends of one side of the bridge, and a point on its axis."""
    across = plane.azimuth_between(start, end) + 90
    half = (middle[0] - start[0]) * angles.cos(across) + (middle[1] - start[1]) * angles.sin(across)
    return features.deck(plane.polar(start, across, half), plane.polar(end, across, half), 2 * abs(half))
