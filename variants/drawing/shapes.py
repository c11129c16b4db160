"""What a drawing is made of.

A point is (x, y) in ground metres: x runs up the sheet and y to the right, so a point of a profile
is (height, chainage). Every other size is in millimetres on paper. Azimuths run clockwise from the top.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from computations import plane
from computations.plane import Point
from translations import Words
from variants.drawing.styles import PLAIN, THIN, Ink, Pen, Symbol, Tint

Align = Literal["left", "centre", "right"]
VerticalAlign = Literal["bottom", "middle", "top"]
Sample = Pen | Tint | Symbol | tuple[Pen, Pen]  # in a legend; two pens are the edges of a road
PLAIN_UNDERSCORE = "＿"  # is lettered as `_`, and starts no subscript


@dataclass(frozen=True)
class Offset:
    """A place so many millimetres from a ground point, whatever the scale turns out to be."""

    point: Point
    up: float
    right: float


Place = Point | Offset


def off(place: Place, up: float = 0, right: float = 0) -> Offset:
    if isinstance(place, Offset):
        return Offset(place.point, place.up + up, place.right + right)
    return Offset(place, up, right)


def toward(place: Place, azimuth: float, millimetres: float) -> Offset:
    return off(place, *plane.polar((0, 0), azimuth, millimetres))


def verbatim(text: Words) -> str:
    """A name that somebody typed, in which `_` is no subscript."""
    return str(text).replace("_", PLAIN_UNDERSCORE)


@dataclass(frozen=True)
class Line:
    points: Sequence[Place]
    pen: Pen = PLAIN
    _: KW_ONLY
    closed: bool = False
    arrow: float | None = None  # the share of the length at which an arrowhead points onwards
    layer: str = "LINES"


@dataclass(frozen=True)
class Area:
    """A tint, under all lines. It has no outline."""

    points: Sequence[Place]
    tint: Tint | Ink
    _: KW_ONLY
    layer: str = "AREAS"


@dataclass(frozen=True)
class Contour:
    """Higher ground lies on the left hand. It gets ticks, and `text` with its top uphill."""

    points: Sequence[Point]
    height: float
    pen: Pen
    text: str = ""
    layer: str = "CONTOURS"


@dataclass(frozen=True, kw_only=True)
class Lettered:
    """Text may have several lines, and subscripts as in `f_β`."""

    ink: Ink = Ink.BLACK
    size: float | None = None  # of the font; by default the drawing's
    layer: str = "TEXT"


@dataclass(frozen=True)
class Mark(Lettered):
    """A point's symbol, with `text` (over a rule, if there is text `under` it) wherever there is room."""

    at: Place
    text: Words = ""
    under: Words = ""
    _: KW_ONLY
    symbol: Symbol = Symbol.CIRCLE
    diameter: float = 1.5
    towards: float = 70  # the azimuth at which the text is best put
    height: float = 0  # Z in CAD
    layer: str = "POINTS"


@dataclass(frozen=True)
class Label(Lettered):
    """Text near a place, within `spread` degrees of the azimuth `towards`; on it if that is None."""

    at: Place
    text: Words
    _: KW_ONLY
    towards: float | None = 70
    spread: float = 180
    angle: float = 0  # anticlockwise
    ring: bool = False


@dataclass(frozen=True)
class Text(Lettered):
    """Text exactly here. It may `slide` up to so far left or right on the sheet to clear other text."""

    at: Place
    text: Words
    align: Align = "centre"
    valign: VerticalAlign = "middle"
    _: KW_ONLY
    angle: float = 0  # anticlockwise; the alignments turn with the text
    slide: float = 0


@dataclass(frozen=True)
class Along(Lettered):
    """Text along a line that is drawn separately, best at the share `at` of its length."""

    start: Place
    end: Place
    text: Words
    _: KW_ONLY
    below: bool = False
    at: float = 0.5


@dataclass(frozen=True)
class Angle(Lettered):
    """An arc clockwise from the direction to `start` to the direction to `end`."""

    vertex: Place
    start: Place
    end: Place
    text: Words = ""
    _: KW_ONLY
    radius: float = 5
    arrow: bool = False
    layer: str = "ANGLES"


@dataclass(frozen=True)
class Dimension(Lettered):
    """A dimension line, `offset` to the left of start→end (negative: to the right)."""

    start: Place
    end: Place
    text: Words
    offset: float = 0
    _: KW_ONLY
    pen: Pen = THIN
    layer: str = "DIMENSIONS"


Shape = Line | Area | Contour | Mark | Label | Text | Along | Angle | Dimension


@dataclass(frozen=True)
class Drawing:
    key: str  # names its file and its address: lower-case Latin letters, digits and hyphens
    title: Words
    shapes: Sequence[Shape]
    _: KW_ONLY
    scale: float | None = None  # 1000 for 1:1000, from left to right; None: fitted into `box`
    stretch: float = 1  # how many times larger the scale is up the sheet
    papers: Sequence[str] = ("A4", "A3", "A2", "A1")  # the first that fits; then a smaller scale
    box: tuple[float, float] = (140, 100)  # width and height
    lettering: float | None = None  # the font size: 2.5 to scale, 3.2 otherwise
    north: bool = False  # an arrow
    notes: Sequence[Words] = ()
    legend: Sequence[tuple[Sample, Words]] = ()
    insets: Sequence[Sequence[Shape]] = ()  # figures for the margin, at the same scale, each with any origin
    beneath: Sequence[Shape] = ()  # drawn pale, without text and hairlines, under the rest
    map_margins: bool = False  # the sheet is lettered as a map is, with no engineering frame
    from_above: bool = False  # a stretched drawing is a plan, whose scales are along and across
    italic: bool = False


@dataclass(frozen=True)
class Stamp:
    """Whose drawing it is, for the title block."""

    assignment: Words = ""
    variant: Words = ""
    student: str = ""
    group: str = ""
