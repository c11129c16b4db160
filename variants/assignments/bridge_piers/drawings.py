"""The plan and the set-out drawing, their scheme, and the student's own piers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import shapely

from computations import plane
from computations.plane import Point
from translations import Words, _
from variants.assignments.bridge_piers.definition import PIERS, RAYS
from variants.assignments.bridge_piers.published import CONTROL
from variants.drawing import (
    AXIS,
    THIN,
    Angle,
    Area,
    Drawing,
    Ink,
    Line,
    Pen,
    Shape,
    Symbol,
    Tint,
    between,
    features,
    landscape,
    plans,
    shown,
    smooth,
)
from variants.drawing import setting_out as parts
from variants.drawing.setting_out import Sight
from variants.drawing.staking_sketch import entered_points, staking_sketch
from variants.drawing.traverses import NOT_ORIENTED
from variants.sheet import Sheet, Value

BRIDGE_AXIS = replace(AXIS, width=0.35, ink=Ink.RED)
LEGEND: list[tuple[Pen | Symbol, Words]] = [
    (Symbol.TRIANGLE, _("Control point")),
    (Symbol.DOT, _("Centre of a pier")),
    (BRIDGE_AXIS, _("Axis of the bridge")),
    (parts.BASE, _("Base line")),
]
ALONG_AXIS = ("a", *PIERS, "b")
# Each station, with the point that its angles are counted from, whether clockwise, and the ink of its rays.
_STATIONS = {"vednoe": ("mary", False, Ink.BLUE), "mary": ("vednoe", True, Ink.GREEN)}


def drawings(sheet: Sheet) -> list[Drawing]:
    places = parts.positions(sheet, "control", CONTROL) | parts.positions(sheet, "pier", PIERS)
    return [_plan(sheet, places), _set_out(sheet, places)]


def scheme(sheet: Sheet) -> Drawing:
    places: dict[str, Point] = {"a": (8, 0), "b": (118, 0), "vednoe": (0, 84), "mary": (126, 90)}
    places |= {pier: (10 + 22 * int(pier), 0) for pier in PIERS}
    shapes = [*_bridge(sheet, places), *_chain(places, ["a", "l", _("l_c"), "l", "b"], 11)]
    for number, (station, (zero, clockwise, ink)) in enumerate(_STATIONS.items(), start=1):
        for pier in PIERS:
            text = f"S_{number}" if pier == "2" else ""
            pen = Pen(0.4 if text else 0.12, ink)
            shapes += parts.ray(places[station], places[pier], text, pen=pen)
        target = [(places["2"], f"β_{number}")]
        shapes += parts.fan(places[station], places[zero], target, 18, clockwise=clockwise, ink=ink)
    shapes.append(Angle(places["2"], places["mary"], places["vednoe"], "γ", radius=6))
    notes = [NOT_ORIENTED, _("The angles and distances are lettered for one pier. The others have the same.")]
    return Drawing("scheme", parts.SCHEME, shapes, box=(90, 126), notes=notes, legend=LEGEND)


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    sights = [
        Sight(station, zero, pier, f"ray.beta.{station}-{pier}", f"ray.distance.{station}-{pier}", clockwise)
        for station, (zero, clockwise, _ink) in _STATIONS.items()
        for pier in PIERS
    ]
    control, piers = parts.positions(sheet, "control", CONTROL), entered_points(values, "pier", PIERS)
    return staking_sketch(sheet, values, control, piers, [ALONG_AXIS], sights)


def _plan(sheet: Sheet, places: Mapping[str, Point]) -> Drawing:
    network = (("a", "vednoe"), ("a", "mary"), ("b", "vednoe"), ("b", "mary"))
    shapes = [
        *_river(places, plans.border(places.values(), 200)),
        *plans.grid(places.values(), 200),
        *(Line([places[start], places[end]], THIN, layer="NETWORK") for start, end in network),
        *_bridge(sheet, places),
        *_chain(places, _spans(sheet), 8),
    ]
    notes = [parts.METRES, _("The banks of the river are schematic.")]
    title, legend = _("Plan of the bridge triangulation"), [*LEGEND, (THIN, _("Side of the triangulation"))]
    return Drawing("plan", title, shapes, scale=2000, north=True, notes=notes, legend=legend)


def _river(places: Mapping[str, Point], frame: tuple[Point, Point]) -> Iterator[Shape]:
    """Square to the bridge, with each bank halfway between an end of the axis and the nearest pier."""
    course, sheet = plane.azimuth_between(places["a"], places["b"]) + 90, shapely.box(*frame[0], *frame[1])
    banks = []
    for end, pier in (("a", PIERS[0]), ("b", PIERS[-1])):
        middle = between(places[end], places[pier])
        reach = [plane.polar(middle, course, way) for way in (-20, 20)]
        banks.append(smooth(landscape.run_on(reach, 480, wind=0.6), 16))
    water = landscape.polygon([*banks[0], *reversed(banks[1])]) & sheet
    yield Area(list(landscape.largest(water).exterior.coords), Tint.WATER, layer="WATER")
    for bank in banks:
        for line in landscape.lines_of(shapely.LineString(bank) & sheet):
            yield Line(line, features.BANK, layer="WATER")


def _set_out(sheet: Sheet, places: Mapping[str, Point]) -> Drawing:
    shapes = [*_bridge(sheet, places, *_elements(sheet, "base", "vednoe-mary")), *_chain(places, _spans(sheet), 10)]
    for ray in RAYS:
        station, pier = ray.split("-")
        pen = Pen(0.2, _STATIONS[station][2])
        shapes += parts.ray(places[station], places[pier], *_elements(sheet, "ray", ray), pen, at=0.41)
    for station, (zero, clockwise, ink) in _STATIONS.items():
        targets = [(places[pier], shown(sheet[f"ray.beta.{station}-{pier}"])) for pier in PIERS]
        shapes += parts.fan(places[station], places[zero], targets, 40, 6, clockwise=clockwise, ink=ink)
    return Drawing(
        "set-out",
        parts.TITLE,
        shapes,
        scale=1000,
        north=True,
        notes=[parts.METRES],
        legend=LEGEND,
        insets=[parts.coordinate_table(sheet, {"control": CONTROL, "pier": PIERS})],
    )


def _elements(sheet: Sheet, source: str, line: str) -> tuple[str, str]:
    return parts.stated(sheet, f"{source}.azimuth.{line}", "α"), parts.stated(sheet, f"{source}.distance.{line}", "S")


def _bridge(sheet: Sheet, places: Mapping[str, Point], azimuth: str = "", length: str = "") -> Iterator[Shape]:
    """The axis, the base line with these texts, and every point."""
    yield Line([places["a"], places["b"]], BRIDGE_AXIS, layer="AXES")
    yield from parts.ray(places["vednoe"], places["mary"], azimuth, length, parts.BASE)
    towards = {"a": 180, "b": 0, "vednoe": 180, "mary": 0}
    for point, at in places.items():
        if point in PIERS:
            yield replace(parts.design_point(sheet, at, point, 300), size=3.2)
        else:
            yield replace(parts.control_point(sheet, at, point, towards=towards[point]), size=3.2)


def _spans(sheet: Sheet) -> list[str]:
    ids = ("axis.adj.a", "task.side_span", "axis.central_span", "task.side_span", "axis.adj.b")
    return [shown(sheet[cell_id]) for cell_id in ids]


def _chain(places: Mapping[str, Point], texts: Sequence[Words], offset: float) -> Sequence[Shape]:
    return parts.chain([places[point] for point in ALONG_AXIS], texts, offset)
