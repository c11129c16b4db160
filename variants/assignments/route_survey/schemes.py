"""The figures without a scale: the scheme of the task, and the two small problems."""

import math
from collections.abc import Iterator, Sequence

from computations import plane
from translations import Words, _
from variants.assignments.route_survey.published import SETUPS
from variants.drawing import (
    DASHED,
    DESIGN,
    THIN,
    Along,
    Angle,
    Drawing,
    Label,
    Line,
    Mark,
    Shape,
    Symbol,
    Text,
    arc,
    off,
    setups,
    shown,
)
from variants.drawing.alignment import equation
from variants.sheet import Sheet

TURNS = {"1": 1, "2": -1}  # to the right, then to the left
_BOX = (setups.WIDTH, 250)


def scheme(sheet: Sheet) -> Drawing:
    shapes = [*_route(sheet), *setups.levelling_line(SETUPS, sheet.row_label, ["rp1", "rp2"], top=-12)]
    return Drawing("scheme", _("Scheme of the route and its levelling"), shapes, box=_BOX, legend=setups.LINE_LEGEND)


def small_problems(sheet: Sheet) -> Drawing:
    h, height_b, horizon = sheet["problem1.h"], sheet["problem1.height"], sheet["problem2.horizon"]
    known = "H_A = " + shown(sheet["benchmark.height.rp1"])
    results = [known, equation(height_b)], [equation(height_b), equation(sheet["problem2.height"])]
    a, b = (equation(sheet[f"problem1.{staff}"]) for staff in ("back", "fore"))
    shapes = list(_problems(0, h.number >= 0, a, b, equation(h), results, equation(horizon)))
    notes = [_("Readings and height differences are in millimetres, heights in metres.")]
    return Drawing("small-problems", _("Levelling at one station"), shapes, box=_BOX, notes=notes)


def _problems(
    floor: float, rising: bool, a: str, b: str, h: str, results: Sequence[Sequence[str]], horizon: Words
) -> Iterator[Shape]:
    first, second = (setups.Station((floor, left), rising) for left in (0, setups.WIDTH - setups.STATION_WIDTH))
    titles = _("By the height difference"), _("Through the horizon")
    for station, title, lines in zip((first, second), titles, results, strict=True):
        yield from station.scene(title)
        yield from station.staff(10, "A", a)
        yield from station.staff(60, "B", b)
        yield Text(station.at(-7, 35), "\n".join(lines), valign="top", size=2.8)
    yield from first.rise(h)
    yield Text(off(second.sight(35), 2), horizon, valign="bottom", size=2.8)


def _route(sheet: Sheet) -> Iterator[Shape]:
    corners = [(6.0, 0.0), (28.0, 50.0), (2.0, 104.0), (24.0, 154.0)]
    yield Line(corners, THIN)
    for name, at, towards in zip(("nt", "vu1", "vu2", "kt"), corners, (180, 330, 210, 180), strict=True):
        yield Mark(at, sheet.row_label(name), towards=towards)
    north = off(corners[0], 20)
    yield Line([corners[0], north], THIN, arrow=1)
    yield Angle(corners[0], north, corners[1], "α", radius=8, arrow=True)

    axis = [corners[0]]
    for index, (row, side) in enumerate(TURNS.items(), start=1):
        before, vertex, after = corners[index - 1 : index + 2]
        coming, going = plane.azimuth_between(before, vertex), plane.azimuth_between(vertex, after)
        start, onward = (plane.polar(vertex, coming, distance) for distance in (-19, 18))
        radius = 19 / math.tan(math.radians(abs(going - coming) / 2))
        curve = arc(plane.polar(start, coming + 90 * side, radius), radius, coming - 90 * side, going - coming)
        axis += curve
        yield Line([vertex, onward], DASHED)
        first, last = (onward, after)[::side]
        yield Angle(vertex, first, last, f"φ_{row}", radius=11)
        yield Along(start, vertex, sheet[f"curve.tangent.{row}"].symbol, below=side < 0, at=0.35)
        for key, at in (("start", curve[0]), ("middle", curve[len(curve) // 2]), ("end", curve[-1])):
            yield Mark(at, symbol=Symbol.DOT, diameter=1.2)
            yield Label(at, sheet[f"curve.{key}.{row}"].symbol, towards=90 + 90 * side, spread=45, size=2.8)
    yield Line([*axis, corners[-1]], DESIGN)
