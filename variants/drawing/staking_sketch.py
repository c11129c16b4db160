"""A student's own design points, and where their angles and distances would put the stakes."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from computations import plane
from computations.plane import Point
from translations import Words, _
from variants.drawing.parts import entry
from variants.drawing.setting_out import RAY, Sight, away, control_point, design_point, name_of
from variants.drawing.shapes import Drawing, Line, Mark, Shape
from variants.drawing.styles import THICK, Ink, Pen, Symbol
from variants.sheet import Sheet, Value

_VISIBLE = 0.01  # of the size of the control network; a smaller disagreement could not be seen


def entered_points(values: Mapping[str, Value], table: str, points: Iterable[str]) -> dict[str, Point]:
    pairs = {point: [entry(values, f"{table}.{axis}.{point}") for axis in "xy"] for point in points}
    return {point: (x, y) for point, (x, y) in pairs.items() if x is not None and y is not None}


def staking_sketch(
    sheet: Sheet,
    values: Mapping[str, Value],
    control: Mapping[str, Point],
    points: Mapping[str, Point],
    outlines: Iterable[Sequence[str]],
    sights: Iterable[Sight],
) -> Drawing | None:
    """`control` is given, and `points` are as entered. A side of an outline that lacks an end is left out."""
    if not points:
        return None
    places = {**control, **points}
    visible = _VISIBLE * max(math.dist(one, other) for one in control.values() for other in control.values())
    sides = [
        Line([places[start], places[end]], THICK)
        for outline in outlines
        for start, end in pairwise(outline)
        if start in places and end in places
    ]
    rays, strays = [], []
    for sight in sights:
        if stake := _stake(sight, values, places):
            rays.append(Line([places[sight.station], stake], RAY))
            if sight.target not in places or math.dist(stake, places[sight.target]) > visible:
                strays.append(Mark(stake, name_of(sheet, sight.target), symbol=Symbol.CROSS, diameter=2, ink=Ink.RED))
    keys: list[tuple[Sequence[Shape], Pen | Symbol, Words]] = [
        ([control_point(sheet, at, name, towards=away(at, places)) for name, at in control.items()],
         Symbol.TRIANGLE, _("Control point")),
        ([design_point(sheet, at, name, away(at, places)) for name, at in points.items()],
         Symbol.DOT, _("A point by its entered coordinates")),
        (rays, RAY, _("A ray by the entered angle and distance")),
        (strays, Symbol.CROSS, _("A ray ends here, away from its point")),
    ]  # fmt: skip
    return Drawing(
        "sketch",
        _("The setting out as entered"),
        [*(shape for drawn, _sample, _text in keys for shape in drawn), *sides],
        box=(140, 140),
        north=True,
        legend=[(sample, text) for drawn, sample, text in keys if drawn],
    )


def _stake(sight: Sight, values: Mapping[str, Value], places: Mapping[str, Point]) -> Point | None:
    angle, distance = entry(values, sight.angle), entry(values, sight.distance)
    if angle is None or distance is None or sight.station not in places:
        return None
    zero = plane.azimuth_between(places[sight.station], places[sight.zero])
    return plane.polar(places[sight.station], zero + angle if sight.clockwise else zero - angle, distance)
