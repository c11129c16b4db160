"""Longitudinal profiles and cross-sections. A point is (height, chainage)."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from computations.plane import Point
from computations.rounding import floor_to
from translations import Words, _
from variants.drawing import bands
from variants.drawing.parts import fixed
from variants.drawing.shapes import Area, Drawing, Label, Line, Mark, Shape, Text, off, verbatim
from variants.drawing.styles import AXIS, DESIGN, HAIR, PLAIN, THIN, Ink, Pen, Symbol
from variants.sheet.notation import show_number

GROUND = Pen(0.35)
TITLE = _("Longitudinal profile")
_ZERO_ORDINATE = Pen(0.15, Ink.BLUE, dash=(1.5, 0.8), yields=True)
_SCALES = [step * 10**power for power in range(1, 10) for step in (1, 2, 5)]
_LONGEST_NAME = 24

_Section = Mapping[float, tuple[str, float]]


def profile(
    ground: Sequence[Point],
    datum: float,
    rows: Sequence[bands.Band],
    scale: float,
    headings: float = 65,
    stretch: float = 0,
) -> Iterator[Shape]:
    """The ground line on its ordinates, over the bands. With its `stretch` it gets a scale of heights."""
    yield from bands.stack(rows, datum, (ground[0][1], ground[-1][1]), scale, headings)
    text = _("Datum {height} m", height=show_number(datum))
    yield Text(off((datum, ground[0][1]), 1, -6), text, "right", "bottom", layer=bands.LAYER)
    if stretch:
        yield from _height_scale((datum, ground[0][1]), max(ground)[0], scale / stretch / 100)
    yield Line(ground, GROUND, layer="GROUND")
    for point in ground:
        yield Line([(datum, point[1]), point], HAIR, layer="ORDINATES")
        yield Mark(point, symbol=Symbol.DOT, diameter=0.5, height=point[0], layer="GROUND")


def grade_line(design: Sequence[Point], working: Sequence[float], angle: float = 0, lift: float = 0) -> Iterator[Shape]:
    """Fills stand `lift` millimetres clear of the line."""
    yield Line(design, DESIGN, layer="DESIGN")
    for point, mark in zip(design, working, strict=True):
        label = working_mark(point, mark, angle)
        yield replace(label, at=off(point, lift)) if lift and mark >= 0 else label


def working_mark(on_design: Point, mark: float, angle: float = 0) -> Label:
    """A fill stands above the grade line and a cut below it, without a sign."""
    towards = 180 if mark < 0 else 0
    return Label(on_design, fixed(abs(mark)), towards=towards, spread=25, angle=angle, ink=Ink.RED, layer="WORKING")


def zero_points(zeros: Sequence[tuple[Point, float, float]], datum: float, scale: float = 5000) -> Iterator[Shape]:
    """Each point with its distances from the points before and after. Neighbours are lettered at different levels.

    Where an ordinate is too near, the figures stand in a gap of the point's own.
    """
    for index, (point, before, after) in enumerate(zeros):
        foot, lift = (datum, point[1]), 1 + 9 * (index % 2)
        yield Line([foot, point], _ZERO_ORDINATE, layer="ZERO_POINTS")
        yield Mark(point, diameter=1, ink=Ink.BLUE, height=point[0], layer="ZERO_POINTS")
        texts = [(fixed(before), lift, -1.6), (fixed(after), lift, 1.6), (fixed(point[0]), lift + 20, -1.6)]
        if min(before, after) * 1000 / scale < 3.1:
            texts = [(f"{fixed(before)} + {fixed(after)}", lift, 0), (fixed(point[0]), lift + 20, 0)]
        for text, up, right in texts:
            yield Text(off(foot, up, right), text, "left", angle=90, ink=Ink.BLUE, size=2.1, layer="ZERO_TEXT")


def benchmark_flag(ground: Point, name: str, height: float, side: int, tie: Sequence[Words] = ()) -> Iterator[Shape]:
    """1 cm above the ground line; the flag flies to the right if `side` is 1, and to the left if −1.

    The `tie`, a chainage and an offset, stands on either hand of the staff.
    """
    foot, top = off(ground, 10), off(ground, 28 if tie else 20)
    yield Line([foot, top, off(top, right=14 * side)], PLAIN, layer="BENCHMARKS")
    yield Text(off(top, 3.9 if tie else 0.6, 7 * side), name, valign="bottom", layer="BENCHMARKS")
    yield Text(off(top, 0.6 if tie else -3, 7 * side), fixed(height, 0.001), valign="bottom", layer="BENCHMARKS")
    for text, right in zip(tie, (-1.7, 1.7), strict=False):
        yield Text(off(foot, 0.5, right), text, "left", angle=90, size=2.2, layer="BENCHMARKS")


def cross_section(key: str, picket: str, points: _Section, scale: float, stretch: float) -> Drawing:
    """`points` has the name and the height at each offset; left of the axis is negative."""
    return cross_sections(key, {picket: points}, scale, stretch)


def cross_sections(key: str, sections: Mapping[str, _Section], scale: float, stretch: float) -> Drawing:
    """Side by side over one datum, by their pickets."""
    lowest = min(height for points in sections.values() for _name, height in points.values())
    datum, axis = math.floor(lowest - 0.03 * scale / stretch), 0.0
    shapes: list[Shape] = []
    for picket, points in sections.items():
        offsets = sorted(points)
        places = [axis + offset for offset in offsets]
        ground = [(points[offset][1], axis + offset) for offset in offsets]
        rows = [
            bands.ground_heights(places, [fixed(height) for height, _place in ground]),
            bands.distances(places),
            bands.figures(_("Points"), places, [points[offset][0] for offset in offsets]),
        ]
        top = off((max(ground)[0], axis), 10)
        shapes += profile(ground, datum, rows, scale, 35, stretch)
        shapes.append(Line([(points[0][1], axis), top], AXIS.inked(Ink.RED), layer="AXES"))
        shapes.append(Text(off(top, 1), _("Axis, {picket}", picket=picket), valign="bottom", ink=Ink.RED, layer="AXES"))
        axis += offsets[-1] - offsets[0] + 0.06 * scale
    named = ", ".join(sections)
    title = (
        _("Cross-sections at {pickets}", pickets=named)
        if len(sections) > 1
        else _("Cross-section at {picket}", picket=named)
    )
    notes = [_("Seen in the direction of the chainage.")]
    return Drawing(key, title, shapes, scale=scale, stretch=stretch, notes=notes)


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
    shapes = list(profile(ground, datum, rows, scale, 35, scale / upward))
    return Drawing("profile", title, shapes, scale=scale, stretch=scale / upward, papers=("A4", "A3", "A2", "A1", "A0"))


def short(name: str, letters: int = _LONGEST_NAME) -> str:
    """A typed name on one line. A long one loses its middle, since names often differ only at the end."""
    name, head = " ".join(name.split()), letters // 2
    return verbatim(name if len(name) <= letters else f"{name[:head]}…{name[head + 1 - letters :]}")


def _height_scale(foot: Point, highest: float, step: float) -> Iterator[Shape]:
    """A chequered bar left of the first ordinate, in parts of `step` metres."""
    for index in range(math.ceil((highest - foot[0]) / step)):
        low, high = ((foot[0] + step * part, foot[1]) for part in (index, index + 1))
        corners = [off(low, right=-5), off(high, right=-5), off(high, right=-4), off(low, right=-4)]
        yield Line(corners, THIN, closed=True, layer="HEIGHT_SCALE")
        if index % 2 == 0:
            yield Area(corners, Ink.BLACK, layer="HEIGHT_SCALE")
        yield Text(off(high, right=-6), show_number(round(high[0], 3)), "right", size=2.2, layer="HEIGHT_SCALE")


def _round_scale(metres: float, millimetres: float) -> float:
    return next((scale for scale in _SCALES if metres * 1000 / scale <= millimetres), _SCALES[-1])
