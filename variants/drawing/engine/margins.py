"""What stands around the figure: scale bar, legend, notes, north arrow, frame and title block."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace

from translations import Words, _, in_context
from variants.drawing.engine.lettering import Block
from variants.drawing.engine.paper import Figure, Fill, Item, Stroke, rectangle
from variants.drawing.engine.plotting import line
from variants.drawing.engine.symbols import symbol
from variants.drawing.shapes import Drawing, Stamp, verbatim
from variants.drawing.styles import PLAIN, THICK, THIN, Ink, Pen, Symbol, Tint
from variants.sheet.notation import show_number, show_unit
from variants.sheet.quantities import CENTIMETRES

# The frame and the width of the title block are those of GOST 2.301 and 21.101.
FRAME_LOW, FRAME_HIGH = 20 + 5j, 5 + 5j
TITLE_BLOCK = 185 + 24j
_LAYER = "MARGINS"


def scale_text(scale: float | None, stretch: float) -> str:
    if scale is None:
        return str(_("Not to scale"))
    if stretch == 1:
        return str(_("Scale 1:{scale}", scale=show_number(scale)))
    along, up = show_number(scale), show_number(scale / stretch)
    return "\n".join(map(str, (_("Horizontal scale 1:{scale}", scale=along), _("Vertical scale 1:{scale}", scale=up))))


def scale_bar(scale: float, stretch: float) -> Figure:
    """Three parts, each a round number of metres and 1 to 2 cm long."""
    power = 10 ** math.floor(math.log10(scale / 50))
    metres = max(step * power for step in (1, 2, 5) if step * power <= scale / 50)
    part = metres * 1000 / scale
    items: list[Item] = [Stroke(rectangle(0, 3 * part + 1.2j), THIN, _LAYER)]
    items += [Fill(rectangle(index * part, (index + 1) * part + 1.2j), Ink.BLACK, _LAYER) for index in (0, 2)]
    for index in range(4):
        text = show_number(index * metres) + (f" {show_unit(CENTIMETRES)}" if index == 3 else "")
        items += Block(text, 2.2, layer=_LAYER).set(index * part - 2j)
    heading = Block(scale_text(scale, stretch), 2.8, layer=_LAYER)
    return Figure([*items, *heading.set(1.5 * part + 1j * (2.7 + heading.half.imag))])


def legend(entries: Sequence[tuple[Pen | Tint | Symbol, Words]], size: float) -> Figure:
    items: list[Item] = []
    for index, (sample, text) in enumerate(entries):
        at = -1.7j * size * index
        if isinstance(sample, Pen):
            items += line([at, at + 10], sample, _LAYER)
        elif isinstance(sample, Symbol):
            items += symbol(sample, at + 5, 0.9, Ink.BLACK, _LAYER)
        else:
            patch = rectangle(at - 1.4j, at + 10 + 1.4j)
            items += [Fill(patch, sample, _LAYER), Stroke(patch, Pen(0.1), _LAYER)]
        block = Block(str(text), size, layer=_LAYER)
        items += block.set(at + 12.5 + block.half.real)
    return Figure(items)


def paragraphs(texts: Sequence[Words], size: float, width: float) -> Figure:
    letters = int(width / size / 0.62)
    lines = [textwrap.fill(part, letters) for text in texts for part in str(text).split("\n")]
    return Figure(list(Block("\n".join(lines), size, layer=_LAYER, align="left").set(0)))


def title(text: Words, width: float) -> Figure:
    return Figure(list(_squeezed(str(text), 5, width).set(0)))


def north_arrow(size: float) -> Figure:
    letter = Block(str(in_context("north", "N")), size * 1.2, layer=_LAYER)
    return Figure([*line([-14j, 0], PLAIN, _LAYER, arrow=1), *letter.set(1j * size)])


def frame(paper: complex, drawing: Drawing, scale: float | None, stamp: Stamp) -> Iterator[Item]:
    yield Stroke(rectangle(FRAME_LOW, paper - FRAME_HIGH), THICK, "FRAME")
    corner = complex(paper.real - FRAME_HIGH.real - TITLE_BLOCK.real, FRAME_LOW.imag)
    student = _("Student: {name}", name=verbatim(" ".join(stamp.student.split())))
    cells: list[tuple[complex, complex, Words, float]] = [
        (16j, 125 + 8j, verbatim(stamp.assignment), 3),
        (8j, 125 + 8j, drawing.title, 3.5),
        (0, 125 + 8j, student, 3),
        (125 + 16j, 60 + 8j, stamp.variant, 3),
        (125 + 8j, 60 + 8j, scale_text(scale, drawing.stretch), 3 if drawing.stretch == 1 else 2.4),
        (125, 60 + 8j, _("Reference solution") if drawing.key != "scheme" else "", 3),
    ]
    for low, size, text, lettering in cells:
        yield Stroke(rectangle(corner + low, corner + low + size), PLAIN, "FRAME")
        block = replace(_squeezed(str(text), lettering, size.real - 4), layer="FRAME")
        if block.text:
            yield from block.set(corner + low + 2 + block.half.real + 0.5j * size.imag)


def _squeezed(text: str, size: float, width: float) -> Block:
    block = Block(text, size, layer=_LAYER, align="left")
    return replace(block, size=size * width / max(2 * block.half.real, width))
