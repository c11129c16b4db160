"""The profile, the cross-section, the curve with its offsets, and the student's own profile."""

import math
from collections.abc import Callable, Iterator, Mapping

from computations import plane
from computations.plane import Point
from translations import _
from variants.assignments.route_levelling.published import AXIS, BREAKS, CROSS_OFFSETS, SETUPS
from variants.drawing import (
    DASHED,
    DESIGN,
    HAIR,
    PLAIN,
    THIN,
    Along,
    Angle,
    Dimension,
    Drawing,
    Ink,
    Label,
    Line,
    Mark,
    Shape,
    Symbol,
    arc,
    bands,
    between,
    entry,
    fixed,
    profiles,
    setups,
    shown,
    table,
)
from variants.drawing.alignment import equation, plan_band
from variants.drawing.profile_sketch import Entered, profile_sketch
from variants.fieldwork import chainage, sides_of
from variants.sheet import Cell, Sheet, Value

_SCALE = 2000
# The figure of the curve, in millimetres. Its turn is far sharper than the route's, so that the offsets can be seen.
_RADIUS, _HALF_TURN, _OFFSET_ANGLE = 62, 42, 29


def drawings(sheet: Sheet) -> list[Drawing]:
    cells = [sheet[f"curve.{key}.1"] for key in ("vertex", "start", "middle", "end", "arc", "domer")]
    elements = table([[cell.symbol for cell in cells], [shown(cell) for cell in cells]], [24] * len(cells))
    curve = Drawing(
        "curve",
        _("Curve with the offsets of its pickets"),
        list(_curve(sheet, equation)),
        box=(160, 160),
        lettering=2.8,
        insets=[list(elements)],
    )
    return [_profile(sheet), _cross_section(sheet), curve]


def scheme(sheet: Sheet) -> Drawing:
    shapes = [
        *setups.levelling_line(SETUPS, sheet.row_label, ["pk0"], top=setups.ROW_HEIGHT + 4),
        *_curve(sheet, lambda cell: str(cell.symbol)),
    ]
    title = _("Scheme of the route and its levelling")
    return Drawing("scheme", title, shapes, box=(setups.WIDTH, 250), legend=setups.LINE_LEGEND)


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    columns = ("journal.height", "profile.design", "profile.working")
    return profile_sketch(
        [
            Entered(sheet.row_label(p), chainage(p), *(entry(values, f"{column}.{p}") for column in columns))
            for p in AXIS
        ]
    )


def _height(sheet: Sheet, point: str) -> float:
    return sheet["profile.datum"].number + sheet[f"profile.ordinate.{point}"].number


def _profile(sheet: Sheet) -> Drawing:
    chainages = [chainage(point) for point in AXIS]
    ground = [(_height(sheet, point), chainage(point)) for point in AXIS]
    design = [(sheet[f"profile.design.{point}"].number, chainage(point)) for point in AXIS]
    grades = [sheet[f"profile.grade.{section}"].number for section in sides_of(BREAKS)]
    rows = [
        bands.grades([chainage(point) for point in BREAKS], grades),
        bands.design_heights(chainages, [shown(sheet[f"profile.design.{point}"]) for point in AXIS]),
        bands.ground_heights(chainages, [fixed(height) for height, _chainage in ground]),
        bands.distances(chainages),
        bands.pickets(chainages[-1]),
        plan_band(sheet, {"1": -1}, chainages[-1]),
    ]
    shapes = [
        *profiles.profile(ground, sheet["profile.datum"].number, rows, _SCALE, headings=45),
        *profiles.grade_line(design, [sheet[f"profile.working.{point}"].number for point in AXIS]),
    ]
    return Drawing("profile", profiles.TITLE, shapes, scale=_SCALE, stretch=10, papers=("A3", "A2"))


def _cross_section(sheet: Sheet) -> Drawing:
    offsets = CROSS_OFFSETS | {"pk3+45": 0}
    points = {float(offset): (sheet.row_label(point), _height(sheet, point)) for point, offset in offsets.items()}
    return profiles.cross_section("cross-section", sheet.row_label("pk3+45"), points, 200, 1)


def _curve(sheet: Sheet, write: Callable[[Cell], str]) -> Iterator[Shape]:
    """A turn to the left, walked from left to right, under its centre."""
    cell = {key: column["1"] for key, column in sheet["curve.turn.1"].table.columns.items()}
    centre = (0, setups.WIDTH / 2)
    vertex = plane.polar(centre, 180, _RADIUS / math.cos(math.radians(_HALF_TURN)))
    start, middle, end = (plane.polar(centre, 180 + side * _HALF_TURN, _RADIUS) for side in (1, 0, -1))
    coming, going = 90 + _HALF_TURN, 90 - _HALF_TURN
    onward = plane.polar(vertex, coming, 18)
    curve = arc(centre, _RADIUS, 180 + _HALF_TURN, -2 * _HALF_TURN)
    yield Line([plane.polar(start, coming, -12), *curve, plane.polar(end, going, 12)], DESIGN, arrow=1)
    yield Line([start, vertex, end], PLAIN)
    yield Line([start, centre, end], THIN)
    yield Line([vertex, onward], DASHED)
    yield Line([middle, vertex], THIN)
    yield Mark(centre, "O", towards=0)
    yield Along(start, centre, write(cell["radius"]))
    yield Along(middle, vertex, write(cell["bisector"]), at=0.4)
    yield Dimension(start, vertex, write(cell["tangent"]), -16)
    yield Angle(vertex, end, onward, write(cell["turn"]), radius=12)
    yield Angle(vertex, end, start, write(cell["angle"]), radius=8)
    for key, at, towards in (("start", start, 250), ("middle", middle, 0), ("end", end, 110), ("vertex", vertex, 180)):
        yield Mark(at, cell[key].symbol, towards=towards)
    for picket, foot, side in (("pk2", start, 1), ("pk3", end, -1)):
        yield from _offsets(sheet, write, picket, centre, foot, side)


def _offsets(
    sheet: Sheet, write: Callable[[Cell], str], picket: str, centre: Point, end: Point, side: int
) -> Iterator[Shape]:
    at = plane.polar(centre, 180 + side * (_HALF_TURN - _OFFSET_ANGLE), _RADIUS)
    foot = plane.polar(end, 180 - side * (90 - _HALF_TURN), _RADIUS * math.sin(math.radians(_OFFSET_ANGLE)))
    x, y, angle = (write(sheet[f"offsets.{key}.{picket}"]) for key in ("x", "y", "angle"))
    yield Line([centre, at], HAIR)
    first, last = (at, end)[::side]
    yield Angle(centre, first, last, angle, radius=26)
    yield Dimension(end, foot, x, -4 * side, ink=Ink.BLUE)
    yield Line([foot, at], PLAIN.inked(Ink.BLUE))
    yield Label(between(foot, at), y, towards=180 - 70 * side, spread=25, ink=Ink.BLUE)
    yield Mark(at, sheet.row_label(picket), symbol=Symbol.DOT, towards=-20 * side)
