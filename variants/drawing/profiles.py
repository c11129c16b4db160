"""Longitudinal profiles and cross-sections. A point is (height, chainage)."""

import math
from collections.abc import Iterator, Mapping, Sequence

from computations.plane import Point
from computations.rounding import floor_to
from translations import Words, _
from variants.drawing import bands
from variants.drawing.parts import fixed
from variants.drawing.shapes import Drawing, Label, Line, Mark, Shape, Text, off, verbatim
from variants.drawing.styles import DESIGN, HAIR, PLAIN, Ink, Pen, Symbol
from variants.sheet.notation import show_number

GROUND = Pen(0.35)
TITLE = _("Longitudinal profile")
_ZERO_ORDINATE = Pen(0.15, Ink.BLUE, dash=(1.5, 0.8), yields=True)
_SCALES = [step * 10**power for power in range(1, 10) for step in (1, 2, 5)]
_LONGEST_NAME = 24


def profile(
    ground: Sequence[Point], datum: float, rows: Sequence[bands.Band], scale: float, headings: float = 65
) -> Iterator[Shape]:
    """The ground line on its ordinates, over the bands."""
    yield from bands.stack(rows, datum, (ground[0][1], ground[-1][1]), scale, headings)
    text = _("Datum {height} m", height=show_number(datum))
    yield Text(off((datum, ground[0][1]), 1, -5), text, "right", "bottom", layer=bands.LAYER)
    yield Line(ground, GROUND, layer="GROUND")
    for point in ground:
        yield Line([(datum, point[1]), point], HAIR, layer="ORDINATES")
        yield Mark(point, symbol=Symbol.DOT, diameter=0.5, height=point[0], layer="GROUND")


def grade_line(design: Sequence[Point], working: Sequence[float], angle: float = 0) -> Iterator[Shape]:
    yield Line(design, DESIGN, layer="DESIGN")
    for point, mark in zip(design, working, strict=True):
        yield working_mark(point, mark, angle)


def working_mark(on_design: Point, mark: float, angle: float = 0) -> Label:
    """A fill stands above the grade line and a cut below it, without a sign."""
    towards = 180 if mark < 0 else 0
    return Label(on_design, fixed(abs(mark)), towards=towards, spread=25, angle=angle, ink=Ink.RED, layer="WORKING")


def zero_points(zeros: Sequence[tuple[Point, float, float]], datum: float) -> Iterator[Shape]:
    """Each point with its distances from the points before and after. Neighbours are lettered at different levels."""
    for index, (point, before, after) in enumerate(zeros):
        foot, lift = (datum, point[1]), 1 + 9 * (index % 2)
        yield Line([foot, point], _ZERO_ORDINATE, layer="ZERO_POINTS")
        yield Mark(point, diameter=1, ink=Ink.BLUE, height=point[0], layer="ZERO_POINTS")
        for number, up, right in ((before, lift, -1.6), (after, lift, 1.6), (point[0], lift + 18, -1.6)):
            yield Text(off(foot, up, right), fixed(number), "left", angle=90, ink=Ink.BLUE, size=2.1, layer="ZERO_TEXT")


def benchmark_flag(ground: Point, name: str, height: float, side: int) -> Iterator[Shape]:
    """1 cm above the ground line; the flag flies to the right if `side` is 1, and to the left if −1."""
    yield Line([off(ground, 10), off(ground, 20), off(ground, 20, 14 * side)], PLAIN, layer="BENCHMARKS")
    yield Text(off(ground, 20.6, 7 * side), name, valign="bottom", layer="BENCHMARKS")
    yield Text(off(ground, 19.2, 7 * side), fixed(height, 0.001), valign="top", layer="BENCHMARKS")


def cross_section(
    key: str, picket: str, points: Mapping[float, tuple[str, float]], scale: float, stretch: float
) -> Drawing:
    """`points` has the name and the height at each offset; left of the axis is negative."""
    offsets = sorted(points)
    ground = [(points[offset][1], offset) for offset in offsets]
    datum = math.floor(min(ground)[0] - 0.03 * scale / stretch)
    rows = [
        bands.ground_heights(offsets, [fixed(height) for height, _offset in ground]),
        bands.distances(offsets),
        bands.figures(_("Points"), offsets, [points[offset][0] for offset in offsets]),
    ]
    title, notes = _("Cross-section at {picket}", picket=picket), [_("Seen in the direction of the chainage.")]
    return Drawing(key, title, list(profile(ground, datum, rows, scale, 35)), scale=scale, stretch=stretch, notes=notes)


def line_profile(names: Sequence[str], ground: Sequence[Point], step: float = 0.01, title: Words = TITLE) -> Drawing:
    """Any line of 2 to 200 points in the order of their chainages, at round scales that suit it."""
    heights, chainages = zip(*ground, strict=True)
    length, relief = chainages[-1] - chainages[0], max(heights) - min(heights)
    scale = _round_scale(length, min(1000, max(300, 12 * len(ground))))
    upward = _round_scale(max(relief, 1), 100)
    datum = round(floor_to(min(heights) - 0.02 * upward, upward / 100), 6)
    rows = [
        bands.ground_heights(chainages, [fixed(height, step) for height in heights]),
        bands.distances(chainages),
        bands.figures(_("Points"), chainages, [short(name) for name in names]),
    ]
    shapes = list(profile(ground, datum, rows, scale, 35))
    return Drawing("profile", title, shapes, scale=scale, stretch=scale / upward, papers=("A4", "A3", "A2", "A1", "A0"))


def short(name: str, letters: int = _LONGEST_NAME) -> str:
    """A typed name on one line. A long one loses its middle, since names often differ only at the end."""
    name, head = " ".join(name.split()), letters // 2
    return verbatim(name if len(name) <= letters else f"{name[:head]}…{name[head + 1 - letters :]}")


def _round_scale(metres: float, millimetres: float) -> float:
    return next((scale for scale in _SCALES if metres * 1000 / scale <= millimetres), _SCALES[-1])
