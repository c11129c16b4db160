"""The realignment plan. The track runs from left to right, so an offset to the right goes down the sheet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from computations.plane import Point
from translations import Words, _
from variants.drawing import (
    AXIS,
    DESIGN,
    HAIR,
    THICK,
    THIN,
    Dimension,
    Drawing,
    Ink,
    Label,
    Line,
    Mark,
    Pen,
    Shape,
    Symbol,
    Text,
    between,
    off,
    shown,
    table,
)
from variants.drawing.alignment import equation
from variants.sheet import Sheet

_SPAN = 6  # m between the columns
_SCALE = 250
_APART = 0.085  # m between the sight lines at the first point, as drawn
_LEGEND: list[tuple[Pen, Words]] = [(AXIS, _("Sight line")), (THICK, _("Rail as surveyed")), (DESIGN, _("Fitted line"))]


def drawings(sheet: Sheet) -> list[Drawing]:
    points, widening = sheet.rows("rail.a1"), sheet["rail.delta_l"].number / 1000
    length = _SPAN * (len(points) - 1)
    left, right = [(0.0, 0.0), (0.0, length)], [(-_APART, 0.0), (-_APART - widening, length)]
    shapes = [*_rail(sheet, 1, left), *_rail(sheet, 2, right)]
    for index, point in enumerate(points):
        upper, lower = (between(start, end, index / (len(points) - 1)) for start, end in (left, right))
        shapes += [
            Line([upper, lower], HAIR, layer="COLUMNS"),
            Label(between(upper, lower), point, towards=None, ring=True),
        ]
    shapes += [
        Dimension(left[0], right[0], equation(sheet["track.first"]), -18),
        Dimension(left[1], right[1], equation(sheet["track.last"]), 18),
    ]
    notes: list[Words] = [
        _("All figures are in millimetres. Black: offsets. Red: shifts; a plus moves the rail to the right."),
        _("The distance between the sight lines is not to scale, but its change is."),
        _("The task gives no distance between the points; they are drawn {metres} m apart.", metres=_SPAN),
        "; ".join(equation(sheet[cell]) for cell in ("track.gauge", "rail.delta_l")),
    ]
    title = _("Realignment plan of the rails")
    rows: list[list[Words]] = [[_("Point"), *points]]
    for number, key in product((1, 2), "ayv"):
        rows.append([f"{key}_{number}", *(shown(sheet[f"rail.{key}{number}.{point}"]) for point in points)])
    figures = list(table(rows, [14] * len(rows[0]), height=4.5))
    plan = Drawing("plan", title, shapes, scale=_SCALE, stretch=_SCALE, notes=notes, legend=_LEGEND, insets=[figures])
    return [replace(plan, from_above=True)]


def _rail(sheet: Sheet, number: int, sight: Sequence[Point]) -> Iterator[Shape]:
    offsets, ordinates, shifts = (sheet[f"rail.{key}{number}.1"].table.columns[f"{key}{number}"] for key in "ayv")
    rail, fitted = [], []
    for index, point in enumerate(offsets):
        up, along = between(sight[0], sight[1], index / (len(offsets) - 1))
        rail.append((up - offsets[point].number / 1000, along))
        fitted.append((up - ordinates[point].number / 1000, along))
        away = 180 if shifts[point].number < 0 else 0  # from the fitted line
        arrow = 1 if abs(shifts[point].number) > 3 else None
        yield Line([rail[-1], fitted[-1]], THIN.inked(Ink.RED), arrow=arrow, layer="SHIFTS")
        yield Mark(rail[-1], shown(offsets[point]), symbol=Symbol.DOT, diameter=1, towards=away, layer="RAILS")
        yield Label(fitted[-1], shown(shifts[point]), towards=180 - away, spread=70, ink=Ink.RED, layer="SHIFTS")
    yield Line(sight, AXIS, layer="SIGHT_LINES")
    yield Line(rail, THICK, layer="RAILS")
    yield Line([fitted[0], fitted[-1]], DESIGN, layer="DESIGN")


def scheme(sheet: Sheet) -> Drawing:
    """An invented track, in millimetres."""
    shapes: list[Shape] = []
    rails = ((_("Left rail"), 0, (0, -4, 6, 14, 8, 0)), (_("Right rail"), -42, (0, 6, 10, 15, -3, 0)))
    for number, (name, up, offsets) in enumerate(rails, start=1):
        rail = [(up - offset, 26 * index) for index, offset in enumerate(offsets)]
        start, end = (up - 3, 0), (up - 7, 130)
        foot, fitted = (up, rail[3][1]), between(start, end, 0.6)
        shapes += [
            Line([(up, 0), (up, 130)], AXIS),
            Line(rail, THICK),
            Line([start, end], DESIGN),
            *(Mark(point, symbol=Symbol.DOT, diameter=1.2) for point in rail),
            Text((up + 6, 52), name),
            Dimension(foot, rail[3], f"a_{number}", -3),
            Line([rail[3], fitted], THIN.inked(Ink.RED), arrow=1),
            Label(between(rail[3], fitted, 0.6), f"v_{number}", towards=90, spread=25, ink=Ink.RED),
            Dimension((up, 130), end, "", 2, ink=Ink.RED),
            Text(off(between((up, 130), end), right=3.5), f"y_{number}", "left", ink=Ink.RED),
        ]
    shapes += [Text((-27, 26 * index), name) for index, name in enumerate(("1", "2", "3", "…", "n − 1", "n"))]
    shapes += [
        Dimension((0, 0), (-42, 0), sheet["track.first"].symbol, -8),
        Dimension((0, 130), (-42, 130), sheet["track.last"].symbol, 16),
        Dimension((-3.4, 13), (-45.4, 13), sheet["track.gauge"].symbol, ink=Ink.RED),
    ]
    notes = [_("Offsets, ordinates and shifts are positive to the right, looking from point 1 along the track.")]
    return Drawing("scheme", _("Scheme of the crane track"), shapes, box=(130, 100), notes=notes, legend=_LEGEND)
