"""The set-out drawing, its scheme, and the student's own building."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from computations import plane
from computations.plane import Point
from translations import Words, _
from variants.assignments.building_setout.definition import CORNERS, LINES, ZERO_LINES
from variants.assignments.building_setout.published import CONTROL
from variants.drawing import AXIS, DESIGN, Dimension, Drawing, Label, Line, Mark, Pen, Shape, Symbol, shown, toward
from variants.drawing import setting_out as parts
from variants.drawing.staking_sketch import Sight, entered_points, staking_sketch
from variants.drawing.traverses import NOT_ORIENTED
from variants.sheet import Sheet, Value

OUTLINE = ("a1", "a2", "b2", "b1", "a1")
CHECK = replace(parts.RAY, dash=(2, 1))
LEGEND: list[tuple[Pen | Symbol, Words]] = [
    (Symbol.CIRCLE, _("Control point")),
    (Symbol.DOT, _("Corner of the building")),
    (parts.BASE, _("Zero direction")),
    (parts.RAY, _("Ray that sets out a corner")),
    (CHECK, _("Ray that checks a corner")),
]
_PENS = {"7-1": parts.BASE, "2-3": parts.BASE, "1-a1": CHECK, "3-b2": CHECK}
_NUMBERS = {"7-a2": 1, "7-b2": 2, "1-a1": 3, "2-b1": 4, "2-a1": 5}  # of the angles, in the manual


def drawings(sheet: Sheet) -> list[Drawing]:
    places = parts.positions(sheet, "control", CONTROL) | parts.positions(sheet, "design", CORNERS)
    shapes = [
        *_building(sheet, places, shown(sheet["design.length"]), shown(sheet["design.width"])),
        *_angles(places, {line: shown(sheet[f"polar.angle.{line}"]) for line in ZERO_LINES}, 22),
    ]
    for line in LINES:
        start, end = line.split("-")
        over, under = (
            parts.stated(sheet, f"inverse.{key}.{line}", s) for key, s in (("azimuth", "α"), ("distance", "d"))
        )
        pen = _PENS.get(line, parts.RAY)
        shapes += parts.ray(places[start], places[end], over, under, pen)
    for point, mark in _marks(sheet, places).items():
        shapes.append(replace(mark, under=parts.coordinates(sheet, "control" if point in CONTROL else "design", point)))
    return [
        Drawing("set-out", parts.TITLE, shapes, scale=500, lettering=3, north=True, notes=[parts.METRES], legend=LEGEND)
    ]


def scheme(sheet: Sheet) -> Drawing:
    places: dict[str, Point] = {
        **{"1": (0, 28), "2": (116, 0), "3": (112, 118), "7": (0, 140)},
        **{"a1": (48, 44), "a2": (48, 92), "b1": (70, 44), "b2": (70, 92)},
    }
    shapes = [
        *_building(sheet, places, "l", "b"),
        *_angles(places, {line: f"β_{number}" for line, number in _NUMBERS.items()}, 14),
        *_marks(sheet, places).values(),
    ]
    for line in LINES:
        start, end = line.split("-")
        shapes += parts.ray(places[start], places[end], pen=_PENS.get(line, parts.RAY))
    return Drawing("scheme", parts.SCHEME, shapes, box=(140, 116), notes=[NOT_ORIENTED], legend=LEGEND)


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    sights = [
        Sight(line[0], zero[2:], line[2:], f"polar.angle.{line}", f"inverse.distance.{line}")
        for line, zero in ZERO_LINES.items()
    ]
    control, corners = parts.positions(sheet, "control", CONTROL), entered_points(values, "design", CORNERS)
    return staking_sketch(sheet, values, control, corners, [OUTLINE], sights)


def _marks(sheet: Sheet, places: Mapping[str, Point]) -> dict[str, Mark]:
    corners = {corner: places[corner] for corner in CORNERS}
    return {
        point: parts.design_point(sheet, at, point, parts.away(at, corners))
        if point in corners
        else parts.control_point(sheet, at, point, Symbol.CIRCLE, parts.away(at, places))
        for point, at in places.items()
    }


def _building(sheet: Sheet, places: Mapping[str, Point], length: str, width: str) -> Iterator[Shape]:
    yield Line([places[corner] for corner in OUTLINE], DESIGN, layer="BUILDINGS")
    # A corner is named after its two axes. The circles and the dimensions keep to different sides.
    for start, end, part in (("a2", "a1", 0), ("b2", "b1", 0), ("b1", "a1", 1), ("b2", "a2", 1)):
        azimuth = plane.azimuth_between(places[start], places[end])
        for near, turn, reach in ((start, 180, 10), (end, 0, 12)):
            yield Line([places[near], toward(places[near], azimuth + turn, reach)], AXIS, layer="AXES")
        name = sheet.row_label(end).split("/")[part]
        yield Label(toward(places[end], azimuth, 14.6), name, towards=None, ring=True, layer="AXES")
    yield Dimension(places["b1"], places["b2"], length, 8)
    yield Dimension(places["b2"], places["a2"], width, 8)


def _angles(places: Mapping[str, Point], texts: Mapping[str, str], radius: float) -> Iterator[Shape]:
    for zero in dict.fromkeys(ZERO_LINES.values()):
        station, far = zero.split("-")
        targets = [(places[line.split("-")[1]], texts[line]) for line, own in ZERO_LINES.items() if own == zero]
        yield from parts.fan(places[station], places[far], targets, radius, step=radius / 2)
