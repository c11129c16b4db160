"""The site of a variant: a homestead by a river, with a road, a pasture and a hayfield."""

from collections.abc import Mapping
from dataclasses import replace

from computations import angles, plane
from computations.plane import Point
from variants.assignments.site_survey.published import JOURNAL, POINTS
from variants.drawing import between, centre_of, features, landscape, plans, terrain
from variants.drawing.sites import Feature, Frontage, Kind, Site, SitePoint, Slope
from variants.sheet import Sheet

FEATURES = {row["point"]: row["feature"] for row in JOURNAL}
NEAR_BANK = ("8", "7", "6", "5", "4", "3", "31", "32")
FENCES = (("5", "12"), ("23", "27", "30"))
_HOUSE = ((80.4, -6.3), (93.6, -9.3))  # from station 6, as the road and the fence on either side of it are


def surveyed(sheet: Sheet) -> Site:
    """The points alone."""
    stations = {name: _station(sheet, name) for name in POINTS}
    names = sheet.rows("tacheo.stadia")
    # The features are known by the numbers of the manual's points, and a teacher's own journal may have others.
    usual = set(names) == FEATURES.keys()
    pickets = {name: _picket(sheet, stations, name, (FEATURES[name],) if usual else ()) for name in names}
    frame = plans.frame([point.at for point in (*stations.values(), *pickets.values())], 100)
    return Site(scale=1000, frame=frame, stations=stations, pickets=pickets, routes=[POINTS])


def site(sheet: Sheet) -> Site:
    found = surveyed(sheet)
    stations, pickets = found.stations, found.pickets
    if pickets.keys() == FEATURES.keys():
        house = Frontage(Kind.BUILDING, stations["6"], stations["1"], _HOUSE, 9)
        found = landscape.furnished(replace(found, frontages=[house]), _features(found))
    # The water level is read across the river, so no slope runs from it to the others.
    levelled = [point for point in found.points if point.height is not None and "water level" not in point.remarks]
    known = {point.name for point in levelled if not point.station}
    lines = (line.split("-") for line in sheet.rows("contour.length"))
    computed = [Slope(pickets[high], pickets[low]) for low, high in lines if {low, high} <= known]
    return terrain.with_relief(found, levelled, 1, computed)


def _station(sheet: Sheet, name: str) -> SitePoint:
    control = name in ("84", "83")
    height = sheet[f"heights.{'known' if control else 'height'}.{name}"].number
    at = plans.position(sheet, "start" if control else "open", name)
    return SitePoint(name, at, height, station=True, control=control)


def _picket(sheet: Sheet, stations: Mapping[str, SitePoint], name: str, remarks: tuple[str, ...]) -> SitePoint:
    station = stations[str(sheet.values[f"tacheo.station.{name}"])]
    zero = plane.azimuth_between(station.at, stations[str(sheet.values[f"stations.zero_on.{station.name}"])].at)
    distance = sheet.cells.get(f"tacheo.distance.{name}") or sheet[f"tacheo.stadia.{name}"]
    height = sheet.cells.get(f"tacheo.height.{name}")
    at = plane.polar(station.at, zero + sheet[f"tacheo.circle.{name}"].number, distance.number)
    return SitePoint(name, at, height.number if height else None, remarks)


def _features(bare: Site) -> list[Feature]:
    at = {name: picket.at for name, picket in bare.pickets.items()}
    stations = [station.at for station in bare.stations.values()]
    course = plane.azimuth_between(bare.stations["1"].at, bare.stations["6"].at)

    def chainage(point: Point) -> float:
        return point[0] * angles.cos(course) + point[1] * angles.sin(course)

    bank = sorted((at[name] for name in NEAR_BANK), key=chainage)
    water, flow, *banks = landscape.river(bank, [at["1"], at["2"]], stations, turn=8)
    if (bare.pickets["8"].height or 0) > (bare.pickets["32"].height or 0):
        flow = replace(flow, points=flow.points[::-1])
    straight = [at["16"], at["14"], between(at["16"], at["14"], 1.08)]  # it turns for the bridge only beyond 14
    road = landscape.road(landscape.run_on([*straight, at["3"], at["1"]], 480), features.ROAD_WIDTH)
    deck = features.deck(between(at["3"], at["1"], -0.08), between(at["3"], at["1"], 1.08), features.ROAD_WIDTH + 1)
    # The two fences are one, with a gate, and both its ends come down to the water.
    fence = [at[name] for names in FENCES for name in names]
    shore = landscape.nearest(banks[0].points, fence[-1])
    wading = plane.polar(shore, plane.azimuth_between(shore, landscape.nearest(flow.points, shore)), 1)
    fence = [between(fence[1], fence[0], 1.1), *fence, shore, wading]
    near_side = [point for name, point in at.items() if name not in ("1", "2")]
    land = landscape.polygon(features.hull([*stations, *near_side])).difference(landscape.cover([water]))
    uses = {
        **dict.fromkeys((centre_of([at["30"], at["27"], at["3"]]), centre_of([at["4"], at["5"], at["12"]])), Kind.YARD),
        centre_of([at["26"], at["28"], at["29"]]): Kind.PASTURE,
    }
    return [
        *(water, flow, *banks, road),
        Feature(Kind.BRIDGE, [*deck, deck[0]]),
        Feature(Kind.FENCE, fence),
        Feature(Kind.POWER_LINE, [at["13"], at["18"]]),
        *(Feature(Kind.POLE, [at[name]]) for name in ("13", "18")),
        *landscape.parcels(landscape.largest(land), [road.points, fence], uses, Kind.HAYFIELD),
    ]
