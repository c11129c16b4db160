"""The things that a drawing must show. A point is (x, y) in ground metres, x up the sheet, as in `variants.drawing`."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Literal

from computations.plane import Point
from translations import Text, Words
from variants.sheet import Cell


@dataclass(frozen=True)
class Spot:
    """A point. Like everything here, it is known by its kind and name."""

    kind: str
    name: Words
    at: Point
    _: KW_ONLY
    named: bool = True  # its name must stand by it; otherwise it may be just where lines meet
    also: Sequence[Words] = ()  # other ways to write the name
    on_line: bool = False  # a line may run through it without a bend
    joined: bool = False  # it is where its line has it, wherever its ordinate ends


@dataclass(frozen=True)
class Run:
    """A line in one or more pieces."""

    kind: str
    name: Words
    pieces: Sequence[Sequence[Point]]
    _: KW_ONLY
    curved: bool = False  # only its points are fixed, and it may bend between them
    width: float = 0  # of a road, whose two edges may be drawn in place of its axis


@dataclass(frozen=True)
class Number:
    """A value written near a point or a line, or inside an outline."""

    kind: str
    name: Words
    value: float
    near: Sequence[Point]
    _: KW_ONLY
    step: float = 0.01  # the coarsest rounding allowed
    slack: float = 0  # by which right work may differ before that rounding
    reach: float = 15  # mm; infinite for a value that may stand in a table
    column: bool = False  # anywhere above or below, as in the bands of a profile
    signed: bool = True  # otherwise the sign may be left out
    angle: bool = False
    also: Sequence[float] = ()  # other right values
    optional: bool = False  # not asked; it is listed so as not to be taken for another
    cell: str | None = None  # of the sheet, whose checker knows how far honest rounding may take the value


@dataclass(frozen=True)
class Zero:
    """A point of zero work on a profile."""

    name: Words
    at: Point
    between: tuple[Point, Point]  # on the grade line
    slack: float  # metres by which the rounding of the working marks may move it


@dataclass(frozen=True)
class Side:
    """A side of a traverse, whose length is checked between the plotted stations."""

    name: Words
    ends: tuple[Point, Point]
    measured: float


@dataclass(frozen=True)
class Relief:
    interval: float
    heights: Mapping[Point, float]
    slopes: Sequence[tuple[Point, Point]]  # the lines along which contours are interpolated
    barred: Sequence[Sequence[Point]] = ()  # outlines in which contours are not drawn
    other_lines: Sequence[Sequence[Point]] = ()  # of the situation, not to be taken for contours
    labelled: bool = True  # some of them must be


@dataclass(frozen=True, kw_only=True)
class Draft:
    title: Words
    scale: float
    spots: Sequence[Spot]
    stretch: float = 1
    section: bool = False  # its two axes have scales of their own, as on a profile
    other_scales: Sequence[tuple[float, float]] = ()  # also right: each a scale and its stretch
    free: Literal["", "along", "both"] = ""  # the scales that the student chooses
    parted: float = -math.inf  # what lies below this x is drawn at any distance from the rest
    paper: str = "A3"  # of the template
    grid: bool = False  # of coordinates, in squares of 10 cm
    sides: Sequence[Side] = ()
    runs: Sequence[Run] = ()
    numbers: Sequence[Number] = ()
    zeros: Sequence[Zero] = ()
    relief: Relief | None = None
    left: Sequence[Text] = ()  # to the teacher

    def on_paper(self, point: Point) -> complex:
        """Millimetres: right + up·j."""
        return complex(point[1], point[0] * self.stretch) * 1000 / self.scale


def written(kind: str, name: Words, cell: Cell, *near: Point, **options: Any) -> Number:
    """A cell's value, as exact as the sheet asks for it."""
    step = cell.quantity.resolution
    slack = step * cell.quantity.tolerance
    return replace(
        Number(kind, name, cell.number, near, step=step, slack=slack, angle=cell.quantity.is_angle, cell=cell.id),
        **options,
    )
