"""Inks, pens, tints and point symbols. Sizes are millimetres on paper."""

from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto


class Ink(StrEnum):
    BLACK = "#000000"
    RED = "#d01818"  # what is designed
    BROWN = "#a5571c"  # relief
    BLUE = "#1560b8"  # water, zero points
    GREEN = "#17803d"
    GREY = "#8c8c8c"
    PALE = "#c8c8c8"


class Tint(StrEnum):
    FILL = "#fbdad5"
    CUT = "#fdf1b8"
    WATER = "#d6ebf8"
    GREEN = "#dff0d8"
    GREY = "#e6e6e6"
    ROAD = "#f7ecd6"
    BUILDING = "#f3c9a5"
    GARDEN = "#ecebe0"
    WHITE = "#ffffff"


class Symbol(Enum):
    CIRCLE = auto()
    DOT = auto()
    TRIANGLE = auto()  # a control point
    SQUARE = auto()
    CROSS = auto()
    HALF = auto()  # a half-filled circle: a kilometre post
    BENCHMARK = auto()
    TICK = auto()
    POLE = auto()
    GRASS = auto()
    PASTURE = auto()
    SHRUB = auto()
    TREE = auto()
    FRUIT_TREE = auto()
    MARSH = auto()
    LAMP = auto()
    WELL = auto()
    PICKET = auto()  # this and the next two are samples for a legend
    BRIDGE = auto()
    WIRES = auto()


@dataclass(frozen=True)
class Pen:
    width: float = 0.25
    ink: Ink = Ink.BLACK
    dash: tuple[float, ...] = ()  # on, off, on, off…
    beads: Symbol | None = None  # repeated along the line, as on a fence
    yields: bool = False  # the line is broken where text stands on it

    def inked(self, ink: Ink) -> "Pen":
        return replace(self, ink=ink)


SIGN_INKS = {
    **dict.fromkeys((Symbol.GRASS, Symbol.PASTURE, Symbol.SHRUB, Symbol.TREE, Symbol.FRUIT_TREE), Ink.GREEN),
    **dict.fromkeys((Symbol.MARSH, Symbol.WELL), Ink.BLUE),
}
HAIR = Pen(0.1, yields=True)
THIN = Pen(0.15)
PLAIN = Pen()
THICK = Pen(0.5)
DASHED = Pen(0.2, dash=(2, 1))
AXIS = Pen(0.2, dash=(6, 1, 0.5, 1))
DESIGN = THICK.inked(Ink.RED)
REFERENCE = Pen(1.2, Ink.PALE)
