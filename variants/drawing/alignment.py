"""The band of a profile that shows the route's straights and curves."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from translations import _
from variants.drawing.bands import LAYER, Band, Strip
from variants.drawing.parts import fixed, shown
from variants.drawing.shapes import Line, Shape, Text
from variants.drawing.styles import DESIGN, THIN, Ink
from variants.sheet import Cell, Sheet

_STEP, _SIZE = 5, 2.1
_ELEMENTS = (("turn", "radius"), ("tangent", "arc"), ("domer", "bisector"))


def equation(cell: Cell) -> str:
    return f"{cell.symbol} = {shown(cell)}"


def plan_band(sheet: Sheet, turns: dict[str, int], length: float, bearings: Sequence[str] = ()) -> Band:
    """`turns` has the rows of the table `curve`: 1 for a turn to the right, −1 for one to the left."""
    ends = {row: [sheet[f"curve.{key}.{row}"].number for key in ("start", "end")] for row in turns}
    joints = [0, *(chainage for pair in ends.values() for chainage in pair), length]

    def content(strip: Strip) -> Iterator[Shape]:
        axis = [strip.at(0)]
        for row, (start, end) in ends.items():
            step = -_STEP * turns[row]  # the traveller's right is down the sheet
            axis += [strip.at(start), strip.at(start, step), strip.at(end, step), strip.at(end)]
            lines = ("  ".join(equation(sheet[f"curve.{key}.{row}"]) for key in keys) for keys in _ELEMENTS)
            size = min(_SIZE, (end - start) * strip.zoom / 15)
            yield Text(strip.at((start + end) / 2), "\n".join(lines), ink=Ink.RED, size=size, layer=LAYER)
        yield Line([*axis, strip.at(length)], DESIGN, layer=LAYER)
        for chainage in joints[1:-1]:
            yield from _between_pickets(strip, chainage)
        for index, (start, end) in enumerate(list(pairwise(joints))[::2]):
            yield from _straight(strip, start, end, bearings[index] if bearings else "")

    return Band(_("Elements of the plan"), 36, content)


def _between_pickets(strip: Strip, chainage: float) -> Iterator[Shape]:
    yield Line([strip.at(chainage), strip.at(chainage, strip.half)], THIN.inked(Ink.RED), layer=LAYER)
    for distance, right in ((chainage % 100, -1.5), (100 - chainage % 100, 1.5)):
        at = strip.at(chainage, strip.half - 1, right)
        yield Text(at, fixed(distance), "right", angle=90, slide=2, ink=Ink.RED, size=1.9, layer=LAYER)


def _straight(strip: Strip, start: float, end: float, bearing: str) -> Iterator[Shape]:
    """The length over the axis and the bearing under it, upright if the straight is short."""
    above, below = (strip.at((start + end) / 2, up) for up in (0.9, -0.9))
    if (end - start) * strip.zoom < 14:
        yield Text(above, fixed(end - start), "left", angle=90, ink=Ink.RED, size=_SIZE, layer=LAYER)
        yield Text(below, bearing, "right", angle=90, ink=Ink.RED, size=_SIZE, layer=LAYER)
    else:
        yield Text(above, fixed(end - start), valign="bottom", ink=Ink.RED, size=_SIZE, layer=LAYER)
        yield Text(below, bearing, valign="top", ink=Ink.RED, size=_SIZE, layer=LAYER)
