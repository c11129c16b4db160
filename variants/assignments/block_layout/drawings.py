"""The plan of the block and the set-out drawing, their scheme, and the student's own buildings."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from computations import plane
from computations.plane import Point
from translations import Words, _
from variants.assignments.block_layout.definition import HOUSES
from variants.assignments.block_layout.published import CONTROL, ENDS, ROAD
from variants.drawing import (
    AXIS,
    DASHED,
    PLAIN,
    Ink,
    Pen,
    Symbol,
    Tint,
    centre_of,
    entry,
    fixed,
    landscape,
    plans,
    shown,
)
from variants.drawing import setting_out as parts
from variants.drawing.setting_out import Sight
from variants.drawing.shapes import Along, Angle, Area, Dimension, Drawing, Label, Line, Mark, Place, Shape, off
from variants.drawing.staking_sketch import entered_points, staking_sketch
from variants.drawing.traverses import NOT_ORIENTED
from variants.sheet import Sheet, Value

CORNERS = [corner for house in HOUSES for corner in house]
ON_LINE = ("m1", *(corner for house in HOUSES for corner in house[:2]), "m2")
BUILDING_LINE = PLAIN.inked(Ink.RED)
OFFSET, FREE, SIGHT = PLAIN.inked(Ink.BROWN), PLAIN.inked(Ink.GREEN), DASHED.inked(Ink.GREEN)
METHODS: list[tuple[Pen | Symbol, Words]] = [
    (Symbol.TRIANGLE, _("Control point")),
    (OFFSET, _("Rectangular offsets from the line 95–96")),
    (parts.RAY, _("Polar method from point 96")),
    (SIGHT, _("Sights from the station")),
    (FREE, _("From the station to the corners")),
]


class _Polar(NamedTuple):
    table: str
    station: str
    zero: str
    corners: Sequence[str]
    clockwise: bool
    symbol: str  # of a distance
    pen: Pen
    arcs: tuple[float, float]  # the first radius and the step, in millimetres

    @property
    def sights(self) -> list[Sight]:
        beta, distance = (f"{self.table}.{column}.{self.station}" for column in ("beta", "distance"))
        return [
            Sight(self.station, self.zero, c, f"{beta}-{c}", f"{distance}-{c}", self.clockwise) for c in self.corners
        ]


_POLAR_METHODS = (
    _Polar("polar", "96", "97", ("3", "5", "6", "7", "8", "10"), False, "S", parts.RAY, (7, 1.8)),
    _Polar("reduction", "p", "96", HOUSES[2], True, "r", FREE, (4.5, 1.8)),
)


def drawings(sheet: Sheet) -> list[Drawing]:
    places = parts.positions(sheet, "control", CONTROL) | parts.positions(sheet, "corner", CORNERS)
    return [_plan(sheet, places | parts.positions(sheet, "scaled", ENDS)), _set_out(sheet, places)]


def scheme(sheet: Sheet) -> Drawing:
    places: dict[str, Point] = {
        "95": (0, 0),
        "96": (0, 74),
        "97": (0, 170),
        "p": (12, 124),
        "m1": (26, 6),
        "m2": (26, 168),
    }
    for (first, second, third, fourth), y in zip(HOUSES, (26, 88, 134), strict=True):
        places |= {first: (26, y), second: (26, y + 16), third: (62, y + 16), fourth: (62, y)}
    gaps = [sheet[f"block.gap{number}"].symbol for number in (1, 2)]
    width = shown(sheet["block.width"])  # its symbol is that of the last stretch, b
    shapes = [
        *_houses(sheet, places),
        *_control(sheet, places),
        *_line(sheet, places),
        *parts.chain([places[point] for point in ON_LINE], ["a", width, gaps[0], width, gaps[1], width, "b"], 45),
        Dimension(places["1"], places["4"], parts.stated(sheet, "block.length", "l"), 7),
        *parts.ray((0, 26), places["1"], "Y", pen=OFFSET),
        Dimension(places["95"], (0, 26), "X", -6, ink=Ink.BROWN),
        *parts.ray(places["96"], places["5"], "S", at=0.7),
        *parts.fan(places["96"], places["97"], [(places["5"], "β")], 13, clockwise=False),
        *parts.ray(places["p"], places["9"], "r", pen=FREE),
        *parts.fan(places["p"], places["96"], [(places["9"], "β")], 6, ink=Ink.GREEN),
        Line([places["p"], places["96"]], SIGHT),
        _station(places["p"]),
    ]
    return Drawing(
        "scheme",
        parts.SCHEME,
        shapes,
        box=(170, 62),
        notes=[NOT_ORIENTED, _("Each method is lettered for one corner.")],
        legend=[(BUILDING_LINE, _("The building line")), *METHODS],
        insets=[list(_resection())],
    )


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    points = entered_points(values, "corner", CORNERS)
    x, y = entry(values, "station.x"), entry(values, "station.y")
    points |= {} if x is None or y is None else {"p": (x, y)}
    sights = [sight for method in _POLAR_METHODS for sight in method.sights]
    outlines = [[*house, house[0]] for house in HOUSES]
    return staking_sketch(sheet, values, parts.positions(sheet, "control", CONTROL), points, outlines, sights)


def _plan(sheet: Sheet, places: Mapping[str, Point]) -> Drawing:
    along = sheet["base.azimuth.95-96"].number
    start = plane.polar(places["95"], along + 90, ROAD)
    road = [start, plane.polar(start, along, sum(sheet[f"base.distance.{line}"].number for line in ("95-96", "96-97")))]
    a, b = (parts.stated(sheet, f"line.adj.{end}", end) for end in "ab")
    steps = [shown(sheet[f"block.{key}"]) for key in ("width", "gap1", "width", "gap2", "width")]
    # The setback, as it is scaled off the plan.
    setbacks = [landscape.nearest(road, places[end]) for end in ENDS]
    setback = sum(math.dist(places[end], foot) for end, foot in zip(ENDS, setbacks, strict=True)) / 2
    shapes = [
        Dimension(places["m1"], setbacks[0], fixed(setback, 0.5), -5, ink=Ink.RED),
        *plans.grid([*places.values(), *road], 200),
        Line(road, AXIS, layer="ROADS"),
        *_houses(sheet, places),
        *_line(sheet, places),
        *(parts.control_point(sheet, places[point], point, towards=along + 90) for point in CONTROL),
        *parts.chain([places[point] for point in ON_LINE], [a, *steps, b], -7),
        Dimension(places["1"], places["4"], shown(sheet["block.length"]), 7),
    ]
    notes = [parts.METRES, _("The building line is {metres} m from the road's axis.", metres=fixed(setback, 0.5))]
    legend = [(AXIS, _("Axis of the road")), (BUILDING_LINE, _("The building line")), METHODS[0]]
    return Drawing("plan", _("Plan of the block"), shapes, scale=2000, north=True, notes=notes, legend=legend)


def _set_out(sheet: Sheet, known: Mapping[str, Point]) -> Drawing:
    """The angles would not fit between so many rays, so each stands along its ray, under the distance."""
    places = {**known, "p": (sheet["station.x"].number, sheet["station.y"].number)}
    shapes = [
        *_houses(sheet, places),
        *_control(sheet, places),
        *_offsets(sheet, places),
        *(shape for method in _POLAR_METHODS for shape in _polar(sheet, places, method)),
        *(Line([places["p"], places[point]], SIGHT, layer="RAYS") for point in CONTROL),
        Angle(places["p"], places["96"], places["95"], "β_1", radius=13, ink=Ink.GREEN),
        Angle(places["p"], places["97"], places["96"], "β_2", radius=14.5, ink=Ink.GREEN),
        _station(places["p"]),
    ]
    symbols = {"x": "x_P", "y": "y_P", "beta1": "β_1", "beta2": "β_2"}
    notes: list[Words] = [parts.METRES, *(parts.stated(sheet, f"station.{key}", s) for key, s in symbols.items())]
    tables = [parts.coordinate_table(sheet, {"control": CONTROL})]
    return Drawing(
        "set-out", parts.TITLE, shapes, scale=500, lettering=2.8, north=True, notes=notes, legend=METHODS, insets=tables
    )


def _offsets(sheet: Sheet, places: Mapping[str, Point]) -> Iterator[Shape]:
    """Two corners stand on each perpendicular."""
    along = sheet["base.azimuth.95-96"].number
    for index, corners in enumerate((("1", "4"), ("2", "3"))):
        way = 1 if index == 0 else -1
        for row, corner in enumerate(corners):
            x, y = (sheet[f"rect.{axis}.{corner}"] for axis in "xy")
            foot = plane.polar(places["95"], along, x.number)
            yield Line([foot, places[corner]], OFFSET, layer="OFFSETS")
            yield Dimension(foot, places[corner], f"Y_{corner} = {shown(y)}", way * (8 + 8 * row), ink=Ink.BROWN)
            text = f"X_{corner} = {shown(x)}"
            yield Dimension(places["95"], foot, text, -8 - 7 * (2 * index + row), ink=Ink.BROWN)


def _polar(sheet: Sheet, places: Mapping[str, Point], method: _Polar) -> Iterator[Shape]:
    station, zero = places[method.station], places[method.zero]
    for sight in method.sights:
        distance = parts.stated(sheet, sight.distance, f"{method.symbol}_{sight.target}")
        angle, target = parts.stated(sheet, sight.angle, f"β_{sight.target}"), places[sight.target]
        yield Line([station, target], method.pen, layer="RAYS")
        # As far out as the text allows, where the rays are farthest apart.
        at = max(0.6, 1 - 11 / math.dist(station, target))
        for text, below in ((distance, False), (angle, True)):
            yield Along(station, target, text, below=below, at=at, ink=method.pen.ink, size=2.4, layer="RAYS_TEXT")
    targets = [(places[corner], "") for corner in method.corners]
    yield from parts.fan(station, zero, targets, *method.arcs, clockwise=method.clockwise, ink=method.pen.ink)


def _houses(sheet: Sheet, places: Mapping[str, Point]) -> Iterator[Shape]:
    for number, house in zip(("I", "II", "III"), HOUSES, strict=True):
        corners = {corner: places[corner] for corner in house}
        outline, middle = list(corners.values()), centre_of(corners.values())
        yield Area(outline, Tint.GREY, layer="BUILDINGS")
        yield Line(outline, Pen(0.4), closed=True, layer="BUILDINGS")
        yield Label(middle, number, towards=None, size=3.2, layer="BUILDINGS")
        for corner, at in corners.items():
            yield replace(parts.design_point(sheet, at, corner, parts.away(at, corners)), diameter=1)


def _line(sheet: Sheet, places: Mapping[str, Point]) -> Iterator[Shape]:
    ends = {end: places[end] for end in ENDS}
    yield Line(list(ends.values()), BUILDING_LINE, layer="BUILDING_LINE")
    for end, at in ends.items():
        yield Mark(at, sheet.row_label(end), towards=parts.away(at, ends), ink=Ink.RED, layer="BUILDING_LINE")


def _control(sheet: Sheet, places: Mapping[str, Point]) -> Iterator[Shape]:
    yield Line([places[point] for point in CONTROL], parts.BASE, layer="CONTROL")
    outside = plane.azimuth_between(places["95"], places["96"]) + 90
    for point in CONTROL:
        yield parts.control_point(sheet, places[point], point, towards=outside)


def _station(at: Place) -> Mark:
    return Mark(at, "P", symbol=Symbol.SQUARE, diameter=2, towards=0, ink=Ink.GREEN, layer="STATIONS")


def _resection() -> Iterator[Shape]:
    station = off((0, 0), 22, 34)
    points = {point: off((0, 0), right=right) for point, right in zip(CONTROL, (0, 28, 62), strict=True)}
    yield Line(list(points.values()), parts.BASE)
    yield _station(station)
    for point, at in points.items():
        yield Line([station, at], SIGHT)
        yield Mark(at, point, symbol=Symbol.TRIANGLE, diameter=2.6, towards=180)
    yield Angle(station, points["96"], points["95"], "β_1", radius=9, ink=Ink.GREEN)
    yield Angle(station, points["97"], points["96"], "β_2", radius=7, ink=Ink.GREEN)
