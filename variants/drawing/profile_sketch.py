"""A student's own profile, from their entries alone."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from computations.plane import Point
from translations import Words, _
from variants.drawing.bands import spread
from variants.drawing.profiles import GROUND, short, working_mark
from variants.drawing.shapes import Drawing, Line, Mark, Shape, Text, off
from variants.drawing.styles import DESIGN, HAIR, Ink, Pen, Symbol

_WIDTH, _RELIEF, _FOOT = 150, 55, 14  # mm: the line, its rise and fall, and the lowest ordinate
_LETTERING = 2.7


@dataclass(frozen=True)
class Entered:
    """A point of the axis, with None for what the student left blank."""

    name: str
    chainage: float
    ground: float | None
    design: float | None = None
    working: float | None = None


def profile_sketch(points: Sequence[Entered], zeros: Sequence[Point] = ()) -> Drawing | None:
    """Points go in the order of their chainages. The vertical scale gives way to a wild height."""
    length = points[-1].chainage - points[0].chainage
    if sum(point.ground is not None for point in points) < 2 or length <= 0:
        return None
    heights = [h for point in points for h in (point.ground, point.design) if h is not None] + [h for h, _at in zeros]
    width = max(_WIDTH, 3.6 * len(points))
    zoom, upward = width / length, _RELIEF / max(max(heights) - min(heights), 3)
    datum = min(heights) - _FOOT / upward

    shapes: list[Shape] = []
    for point, shift in zip(points, spread([point.chainage * zoom for point in points], 3.4), strict=True):
        foot = (datum, point.chainage)
        top = datum if point.ground is None else point.ground
        shapes.append(Line([(top, point.chainage), foot, off(foot, -2, shift)], HAIR))
        shapes.append(Text(off(foot, -2.5, shift), short(point.name), "right", angle=90))
        if point.ground is not None:
            shapes.append(Mark((point.ground, point.chainage), symbol=Symbol.DOT, diameter=0.8))
        if point.design is not None and point.working is not None:
            shapes.append(working_mark((point.design, point.chainage), point.working, 90))
    shapes += _joined([(point.ground, point.chainage) for point in points], GROUND)
    design = list(_joined([(point.design, point.chainage) for point in points], DESIGN))
    shapes += [*design, *(Mark(zero, ink=Ink.BLUE) for zero in zeros)]

    legend: list[tuple[Pen | Symbol, Words]] = [(GROUND, _("Ground line"))]
    legend += [(DESIGN, _("Grade line"))] if design else []
    legend += [(Symbol.CIRCLE, _("Point of zero work"))] if zeros else []
    title, box = _("Profile from the entered heights"), (width, 2 * (_RELIEF + _FOOT))
    return Drawing("sketch", title, shapes, stretch=upward / zoom, box=box, lettering=_LETTERING, legend=legend)


def _joined(points: Sequence[tuple[float | None, float]], pen: Pen) -> Iterator[Line]:
    """Dashed where it passes over a blank."""
    known = [(index, (height, chainage)) for index, (height, chainage) in enumerate(points) if height is not None]
    for (before, start), (index, end) in pairwise(known):
        yield Line([start, end], pen if index == before + 1 else replace(pen, dash=(2, 1.5)))
