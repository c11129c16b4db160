"""The topographic plan, the scheme of the task, and the student's own traverse."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from computations import angles, plane
from computations.plane import Point
from translations import _
from variants.assignments.site_survey.definition import GRADES
from variants.assignments.site_survey.published import JOURNAL, POINTS
from variants.drawing import (
    PLAIN,
    THIN,
    Along,
    Angle,
    Drawing,
    Ink,
    Line,
    Shape,
    Symbol,
    Text,
    between,
    features,
    off,
    plans,
    sights,
    smooth,
    traverses,
)
from variants.drawing.relief import triangle_contours
from variants.drawing.traverse_sketch import traverse_sketch
from variants.sheet import Sheet, Value

ROUTE = traverses.Route("open", POINTS, back="85", fore="82")
FEATURES = {row["point"]: row["feature"] for row in JOURNAL}
NEAR_BANK = ("8", "7", "6", "5", "4", "3", "31", "32")
FENCES = (("5", "12"), ("23", "27", "30"))
UNSURVEYED_BANK = replace(features.BANK, dash=(2, 1))


def drawings(sheet: Sheet) -> list[Drawing]:
    stations = {name: plans.position(sheet, "start" if name in ("84", "83") else "open", name) for name in POINTS}
    levels = {name: sheet[f"heights.{'known' if name in ('84', '83') else 'height'}.{name}"].number for name in POINTS}
    points = {name: _staff_point(sheet, stations, name) for name in sheet.rows("tacheo.stadia")}
    heights = {name: sheet[f"tacheo.height.{name}"].number for name in sheet.rows("tacheo.vertical")}
    # Point 2 is across the river, so no slope runs from it to the others.
    ground = {stations[name]: levels[name] for name in POINTS} | {points[n]: h for n, h in heights.items() if n != "2"}
    ground |= _crossings(sheet, points)
    # The features are known by the numbers of the manual's points, and a teacher's own journal may have others.
    drawn, barred = _features(stations, points) if points.keys() == FEATURES.keys() else ([], [])
    shapes = [
        *plans.grid([*stations.values(), *points.values()], 100),
        *triangle_contours(list(ground), list(ground.values()), 1, 5, avoid=barred),
        *drawn,
        *(plans.station(at, name, levels[name]) for name, at in stations.items()),
        *(features.detail_point(at, name, FEATURES.get(name, ""), heights.get(name)) for name, at in points.items()),
    ]
    plan = Drawing(
        "plan",
        _("Topographic plan of the building site"),
        shapes,
        scale=1000,
        north=True,
        notes=[plans.interval_note(1), plans.LOCAL_COORDINATES, plans.LOCAL_HEIGHTS],
        legend=[
            features.LEGEND_BANK,
            (UNSURVEYED_BANK, _("Far bank, approximate")),
            features.LEGEND_ROAD,
            features.LEGEND_FENCE,
            features.LEGEND_POLE,
            (Symbol.GRASS, _("Hayfield")),
            (Symbol.PASTURE, _("Pasture")),
        ],
        insets=[list(_slope_scale(sheet))],
    )
    return [plan]


def scheme(sheet: Sheet) -> Drawing:
    places: dict[str, Point] = {
        **{"85": (22, 0), "84": (28, 30), "1": (52, 56), "6": (72, 112)},
        **{"7": (44, 136), "83": (18, 108), "82": (-6, 90)},
    }
    shapes = [
        *(Line([places[a], places[b]], traverses.KNOWN_SIDE) for a, b in (("85", "84"), ("84", "83"), ("83", "82"))),
        *traverses.lettered(sheet, ROUTE, places),
        Angle(places["84"], places["83"], places["85"], "β", radius=12, ink=Ink.BLUE),
        Angle(places["83"], places["82"], places["84"], "β", radius=16, ink=Ink.BLUE),
        Along(places["84"], places["83"], "d", ink=Ink.BLUE),
        *traverses.point_marks(sheet, places, ("85", "84", "83", "82")),
    ]
    return Drawing(
        "scheme",
        _("Scheme of the traverse"),
        shapes,
        notes=[traverses.NOT_ORIENTED],
        legend=[*traverses.LEGEND, (THIN.inked(Ink.BLUE), _("Angles and the side of the starting data"))],
        insets=[list(sights.polar_sight("L")), list(sights.stadia_sight("l"))],
    )


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return traverse_sketch(sheet, values, [ROUTE])


def _staff_point(sheet: Sheet, stations: Mapping[str, Point], name: str) -> Point:
    station = str(sheet.values[f"tacheo.station.{name}"])
    zero = plane.azimuth_between(stations[station], stations[str(sheet.values[f"stations.zero_on.{station}"])])
    distance = sheet.cells.get(f"tacheo.distance.{name}") or sheet[f"tacheo.stadia.{name}"]
    return plane.polar(stations[station], zero + sheet[f"tacheo.circle.{name}"].number, distance.number)


def _crossings(sheet: Sheet, points: Mapping[str, Point]) -> dict[Point, float]:
    """Where the sheet interpolates a contour. As corners of the triangles, these points hold the contour to them."""
    crossings = {}
    for line in sheet.rows("contour.length"):
        low, high = line.split("-")
        if low in points and high in points:
            share = sheet[f"contour.rise.{line}"].number / sheet[f"contour.h.{line}"].number
            crossings[between(points[low], points[high], share)] = sheet[f"contour.level.{line}"].number
    return crossings


def _features(stations: Mapping[str, Point], points: Mapping[str, Point]) -> tuple[list[Shape], list[list[Point]]]:
    """Their shapes, and the outlines that contours keep out of."""
    near, far = _banks(stations, points)
    road = [points["14"], points["16"]]
    water = [*smooth(near), *(_shifted(point, points["7"], points["2"], 3) for point in reversed(near))]
    taken = [*stations.values(), *points.values()]
    shapes = [
        *features.river(near, far, UNSURVEYED_BANK),
        features.river_name(between(near[2], far[1]), between(near[3], far[2])),
        *features.road(road),
        *features.bridge(features.deck(points["1"], points["3"])),
        *(Line([points[name] for name in fence], features.FENCE, layer="FENCES") for fence in FENCES),
        *features.cover(_land(points, "hayfield"), Symbol.GRASS, taken),
        *features.cover(_land(points, "pasture"), Symbol.PASTURE, taken),
    ]
    return shapes, [water, features.strip(road)]


def _banks(stations: Mapping[str, Point], points: Mapping[str, Point]) -> tuple[list[Point], list[Point]]:
    """The far bank has two surveyed points, 2 opposite 7 and 1 opposite 3. Between them it follows the near one."""
    azimuth = plane.azimuth_between(stations["6"], stations["1"])

    def chainage(point: Point) -> float:
        return point[0] * angles.cos(azimuth) + point[1] * angles.sin(azimuth)

    near = sorted((points[name] for name in NEAR_BANK), key=chainage)
    first, last = chainage(points["7"]), chainage(points["3"])
    far = [
        between(_shifted(point, points["7"], points["2"]), _shifted(point, points["3"], points["1"]), share)
        for point in near
        if 0 <= (share := (chainage(point) - first) / (last - first)) <= 1
    ]
    return near, far


def _shifted(point: Point, start: Point, end: Point, times: float = 1) -> Point:
    return point[0] + times * (end[0] - start[0]), point[1] + times * (end[1] - start[1])


def _land(points: Mapping[str, Point], feature: str) -> list[Point]:
    return features.hull([at for name, at in points.items() if FEATURES.get(name) == feature])


def _slope_scale(sheet: Sheet) -> Iterator[Shape]:
    """Grades across, a centimetre apart; runs up, at the scale of the plan."""
    tops = [(sheet[f"scale.by_grade.{grade}"].number, grade) for grade in GRADES]
    yield Text(off(tops[0], 3), _("Slope scale"), "left", "bottom", size=2.8, layer="MARGINS")
    yield Line(smooth(tops), PLAIN, layer="MARGINS")
    yield Line([(0, GRADES[0]), (0, GRADES[-1])], PLAIN, layer="MARGINS")
    for run, grade in tops:
        yield Line([(0, grade), (run, grade)], THIN, layer="MARGINS")
        yield Text(off((0, grade), -1.5), str(grade), valign="top", layer="MARGINS")
    yield Text(off((0, GRADES[-1]), -1.5, 3), "‰", "left", "top", layer="MARGINS")
