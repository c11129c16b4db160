"""Small figures of one measurement, for the margin of a scheme. They are sized in millimetres."""

import textwrap
from collections.abc import Iterator

from translations import Words, _
from variants.drawing.shapes import Along, Angle, Dimension, Line, Mark, Offset, Shape, Text, off
from variants.drawing.styles import DASHED, HAIR, PLAIN, THICK, THIN, Ink, Symbol


def spot(up: float, right: float) -> Offset:
    return off((0, 0), up, right)


def heading(text: Words, letters: int = 15) -> Text:
    return Text(spot(31, 0), textwrap.fill(str(text), letters), "left", "top", size=2.9)


def polar_sight(distance: Words) -> Iterator[Shape]:
    """A point by the circle reading, clockwise from the zero direction, and a distance."""
    station, zero, point = spot(0, 3), spot(20, 12), spot(4, 28)
    yield heading(_("Polar method"))
    yield Line([station, zero], PLAIN, arrow=1)
    yield Text(off(zero, right=1.5), "0°", "left")
    yield Line([station, point], DASHED)
    yield Angle(station, zero, point, "β", radius=8, arrow=True)
    yield Along(station, point, distance, at=0.65)
    yield Mark(station, _("St."), towards=180)
    yield Mark(point, symbol=Symbol.DOT, diameter=1.2)


def stadia_sight(target: Words) -> Iterator[Shape]:
    """From the side: the instrument, the staff, and what is read and found between them."""
    station, eye, level = spot(0, 6), spot(10, 6), spot(10, 56)
    foot, aim = spot(12, 56), spot(22, 56)
    yield heading(_("Sight to the staff"), 30)
    yield Line([spot(-0.5, 0), station, spot(2, 22), spot(8, 42), foot, spot(12.5, 59)], PLAIN.inked(Ink.BROWN))
    yield Line([spot(0, 3.5), eye, spot(0.3, 8.5)], PLAIN)
    yield Line([foot, off(aim, 4)], THICK)
    yield Line([eye, aim], DASHED)
    yield Line([eye, off(level, right=-22)], THIN)
    yield Line([station, spot(0, 56), foot], HAIR)
    yield Angle(eye, aim, level, "ν", radius=20)
    yield Along(eye, aim, "L", at=0.6)
    yield Along(station, spot(0, 56), "d", below=True)
    yield Dimension(station, eye, "i", 5)
    yield Dimension(foot, aim, target, -6)
    yield Dimension(spot(0, 56), foot, "h", -6)
    yield Mark(eye, symbol=Symbol.DOT, diameter=1.2)
