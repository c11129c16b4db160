"""The profile, the cross-section, the curve with its offsets, and the student's own profile."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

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
_RADIUS, _HALF_TURN = 78, 42
_PICKETS = ("pk2", "pk3")


def drawings(sheet: Sheet) -> list[Drawing]:
    cells = [sheet[f"curve.{key}.1"] for key in ("vertex", "start", "middle", "end", "arc", "domer")]
    elements = table([[cell.symbol for cell in cells], [shown(cell) for cell in cells]], [24] * len(cells))
    half_turn = sheet["curve.turn.1"].number / 2
    shares = [sheet[f"offsets.angle.{picket}"].number / half_turn for picket in _PICKETS]
    curve = Drawing(
        "curve",
        _("Curve with the offsets of its pickets"),
        list(_curve(sheet, equation, shares)),
        box=(160, 160),
        lettering=2.8,
        notes=[_("The turn is drawn sharper than it is. The pickets lie at their true shares of the curve.")],
        insets=[list(elements)],
    )
    return [_profile(sheet), _cross_section(sheet), curve]


def scheme(sheet: Sheet) -> Drawing:
    shapes = [
        *setups.levelling_line(SETUPS, sheet.row_label, ["pk0"], top=setups.ROW_HEIGHT + 4),
        *_curve(sheet, lambda cell: str(cell.symbol), (0.45, 0.45)),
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
        *profiles.profile(ground, sheet["profile.datum"].number, rows, _SCALE, headings=45, stretch=10),
        *profiles.grade_line(design, [sheet[f"profile.working.{point}"].number for point in AXIS]),
    ]
    return Drawing("profile", profiles.TITLE, shapes, scale=_SCALE, stretch=10, papers=("A3", "A2"))


def _cross_section(sheet: Sheet) -> Drawing:
    offsets = CROSS_OFFSETS | {"pk3+45": 0}
    points = {float(offset): (sheet.row_label(point), _height(sheet, point)) for point, offset in offsets.items()}
    return profiles.cross_section("cross-section", sheet.row_label("pk3+45"), points, 200, 1)


def _curve(sheet: Sheet, write: Callable[[Cell], str], shares: Sequence[float]) -> Iterator[Shape]:
    """A turn to the left, walked from left to right, under its centre. Each picket is at a share of its half."""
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
    for picket, foot, side, share in zip(_PICKETS, (start, end), (1, -1), shares, strict=True):
        yield from _offsets(sheet, write, picket, centre, foot, side, share * _HALF_TURN)


def _offsets(
    sheet: Sheet, write: Callable[[Cell], str], picket: str, centre: Point, end: Point, side: int, swept: float
) -> Iterator[Shape]:
    at = plane.polar(centre, 180 + side * (_HALF_TURN - swept), _RADIUS)
    foot = plane.polar(end, 180 - side * (90 - _HALF_TURN), _RADIUS * math.sin(math.radians(swept)))
    x, y, angle = (write(sheet[f"offsets.{key}.{picket}"]) for key in ("x", "y", "angle"))
    yield Line([centre, at], HAIR)
    first, last = (at, end)[::side]
    yield Angle(centre, first, last, angle, radius=42)
    yield Dimension(end, foot, x, -4 * side, ink=Ink.BLUE)
    yield Line([foot, at], PLAIN.inked(Ink.BLUE))
    # A symbol has room between the curve and the tangent, but a value has not.
    yield Label(between(foot, at), y, towards=180 - (70 if len(y) == 1 else 125) * side, spread=25, ink=Ink.BLUE)
    yield Mark(at, sheet.row_label(picket), symbol=Symbol.DOT, towards=-20 * side)
