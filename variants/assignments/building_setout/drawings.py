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
from variants.drawing.setting_out import Sight
from variants.drawing.staking_sketch import entered_points, staking_sketch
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
_AXIS = replace(AXIS, yields=True)
_PENS = {"7-1": parts.BASE, "2-3": parts.BASE, "1-a1": CHECK, "3-b2": CHECK}
_SIGHTS = [
    Sight(line[0], zero[2:], line[2:], f"polar.angle.{line}", f"inverse.distance.{line}")
    for line, zero in ZERO_LINES.items()
]
_NUMBERS = {"7-a2": 1, "7-b2": 2, "1-a1": 3, "2-b1": 4, "2-a1": 5}  # of the angles, in the manual


def drawings(sheet: Sheet) -> list[Drawing]:
    places = parts.positions(sheet, "control", CONTROL) | parts.positions(sheet, "design", CORNERS)
    shapes = [
        *_building(sheet, places, shown(sheet["design.length"]), shown(sheet["design.width"])),
        *_angles(places, {line: shown(sheet[f"polar.angle.{line}"]) for line in ZERO_LINES}, 38, 9),
        *_marks(sheet, places),
    ]
    for line in LINES:
        # Two rays from a station may all but coincide, so their texts name them and are staggered.
        (start, end), name = line.split("-"), sheet.row_label(line)
        azimuth = parts.stated(sheet, f"inverse.azimuth.{line}", f"α({name})")
        distance = parts.stated(sheet, f"inverse.distance.{line}", f"d({name})")
        pen = _PENS.get(line, parts.RAY)
        at = 0.72 if pen is parts.RAY and end.startswith("a") else 0.5
        shapes += parts.ray(places[start], places[end], azimuth, distance, pen, at)
    tables = [
        parts.coordinate_table(sheet, {"control": CONTROL, "design": CORNERS}),
        parts.element_table(sheet, _SIGHTS, "d"),
    ]
    drawing = Drawing("set-out", parts.TITLE, shapes, scale=500, lettering=3, north=True, notes=[parts.METRES])
    return [replace(drawing, legend=LEGEND, insets=tables)]


def scheme(sheet: Sheet) -> Drawing:
    places: dict[str, Point] = {
        **{"1": (0, 28), "2": (116, 0), "3": (112, 118), "7": (0, 140)},
        **{"a1": (48, 44), "a2": (48, 92), "b1": (70, 44), "b2": (70, 92)},
    }
    shapes = [
        *_building(sheet, places, "l", "b"),
        *_angles(places, {line: f"β_{number}" for line, number in _NUMBERS.items()}, 14, 8),
        *_marks(sheet, places),
    ]
    for line in LINES:
        start, end = line.split("-")
        shapes += parts.ray(places[start], places[end], pen=_PENS.get(line, parts.RAY))
    clockwise = _(
        "Every angle is counted clockwise from its zero direction. "
        "Your building may lie on the other side of it, and the angle is then over 180°."
    )
    return Drawing("scheme", parts.SCHEME, shapes, box=(140, 116), notes=[NOT_ORIENTED, clockwise], legend=LEGEND)


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    control, corners = parts.positions(sheet, "control", CONTROL), entered_points(values, "design", CORNERS)
    return staking_sketch(sheet, values, control, corners, [OUTLINE], _SIGHTS)


def _marks(sheet: Sheet, places: Mapping[str, Point]) -> Iterator[Mark]:
    corners = {corner: places[corner] for corner in CORNERS}
    for corner, at in corners.items():
        yield parts.design_point(sheet, at, corner, parts.away(at, corners))
    for point in CONTROL:
        yield parts.control_point(sheet, places[point], point, Symbol.CIRCLE, parts.away(places[point], places))


def _building(sheet: Sheet, places: Mapping[str, Point], length: str, width: str) -> Iterator[Shape]:
    yield Line([places[corner] for corner in OUTLINE], DESIGN, layer="BUILDINGS")
    # A corner is named after its two axes. The circles and the dimensions keep to different sides.
    for start, end, part in (("a2", "a1", 0), ("b2", "b1", 0), ("b1", "a1", 1), ("b2", "a2", 1)):
        azimuth = plane.azimuth_between(places[start], places[end])
        for near, turn, reach in ((start, 180, 10), (end, 0, 12)):
            yield Line([places[near], toward(places[near], azimuth + turn, reach)], _AXIS, layer="AXES")
        name = sheet.row_label(end).split("/")[part]
        yield Label(toward(places[end], azimuth, 14.6), name, towards=None, ring=True, layer="AXES")
    yield Dimension(places["b1"], places["b2"], length, 8)
    yield Dimension(places["b2"], places["a2"], width, 8)


def _angles(places: Mapping[str, Point], texts: Mapping[str, str], radius: float, step: float) -> Iterator[Shape]:
    for zero in dict.fromkeys(ZERO_LINES.values()):
        station, far = zero.split("-")
        targets = [(places[line.split("-")[1]], texts[line]) for line, own in ZERO_LINES.items() if own == zero]
        wide = all(plane.right_angle_at(at, places[station], places[far]) > 120 for at, _text in targets)
        yield from parts.fan(places[station], places[far], targets, radius / 2 if wide else radius, step)
