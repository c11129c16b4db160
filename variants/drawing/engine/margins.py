"""What stands around the figure: scale bar, legend, notes, north arrow, frame and title block."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from translations import Words, _, in_context
from variants.drawing.engine.lettering import Block
from variants.drawing.engine.paper import Figure, Fill, Item, Stroke, rectangle
from variants.drawing.engine.plotting import line
from variants.drawing.engine.symbols import symbol
from variants.drawing.shapes import Drawing, Sample, Stamp, verbatim
from variants.drawing.styles import PLAIN, SIGN_INKS, THICK, THIN, Ink, Pen, Symbol
from variants.sheet.notation import show_number, show_unit
from variants.sheet.quantities import CENTIMETRES

# The frame and the width of the title block are those of GOST 2.301 and 21.101.
FRAME_LOW, FRAME_HIGH = 20 + 5j, 5 + 5j
TITLE_BLOCK = 185 + 24j
_LAYER = "MARGINS"
_FOR_STUDENTS = ("scheme", "field-sketch", "plan-to-measure")


def scale_text(scale: float | None, stretch: float, from_above: bool = False) -> str:
    if scale is None:
        return str(_("Not to scale"))
    if stretch == 1:
        return str(_("Scale 1:{scale}", scale=show_number(scale)))
    along, up = show_number(scale), show_number(scale / stretch)
    if from_above:
        names = in_context("of a plan", "Horizontal scale"), in_context("of a plan", "Vertical scale")
        return f"{names[0]} 1:{along}\n{names[1]} 1:{up}"
    return "\n".join(map(str, (_("Horizontal scale 1:{scale}", scale=along), _("Vertical scale 1:{scale}", scale=up))))


def scale_bar(scale: float, stretch: float, from_above: bool = False) -> Figure:
    """Three parts, each a round number of metres and 1 to 2 cm long."""
    power = 10 ** math.floor(math.log10(scale / 50))
    metres = max(step * power for step in (1, 2, 5) if step * power <= scale / 50)
    part = metres * 1000 / scale
    items: list[Item] = [Stroke(rectangle(0, 3 * part + 1.2j), THIN, _LAYER)]
    items += [Fill(rectangle(index * part, (index + 1) * part + 1.2j), Ink.BLACK, _LAYER) for index in (0, 2)]
    for index in range(4):
        text = show_number(index * metres) + (f" {show_unit(CENTIMETRES)}" if index == 3 else "")
        items += Block(text, 2.2, layer=_LAYER).set(index * part - 2j)
    heading = Block(scale_text(scale, stretch, from_above), 2.8, layer=_LAYER)
    return Figure([*items, *heading.set(1.5 * part + 1j * (2.7 + heading.half.imag))])


def map_scale(scale: float, notes: Sequence[Words]) -> Figure:
    bar, lines = scale_bar(scale, 1), Block("\n".join(map(str, notes)), 2.8, layer=_LAYER)
    low, high = bar.bounds()
    return Figure([*bar.items, *lines.set(complex((low + high).real / 2, low.imag - 3 - lines.half.imag))])


def legend(entries: Sequence[tuple[Sample, Words]], size: float, columns: int = 1) -> Figure:
    items: list[Item] = []
    rows, left = math.ceil(len(entries) / columns), 0.0
    for index, (sample, text) in enumerate(entries):
        if index and not index % rows:
            left = Figure(items).bounds()[1].real + 5
        at = left - 1.7j * size * (index % rows)
        if isinstance(sample, Pen):
            items += line([at, at + 10], sample, _LAYER)
        elif isinstance(sample, tuple):
            for pen, up in zip(sample, (0.9j, -0.9j), strict=True):
                items += line([at + up, at + up + 10], pen, _LAYER)
        elif isinstance(sample, Symbol):
            items += symbol(sample, at + 5, 0.9, SIGN_INKS.get(sample, Ink.BLACK), _LAYER)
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
    # From the bottom left: the corner, the size, the text and its lettering.
    cells: list[tuple[complex, complex, Words, float]] = [
        (76 + 16j, 69 + 8j, verbatim(stamp.assignment), 2.8),
        (76 + 6j, 69 + 10j, drawing.title, 3.5),
        (76, 69 + 6j, _("Institution:"), 2.2),
        (145 + 16j, 40 + 8j, stamp.variant, 2.8),
        (145 + 6j, 40 + 10j, scale_text(scale, drawing.stretch, drawing.from_above), 2.8),
        (145, 40 + 6j, _("Reference solution") if drawing.key not in _FOR_STUDENTS else "", 2.5),
        (0, 18 + 6j, _("Group"), 2.4),
        (18, 58 + 6j, verbatim(stamp.group), 2.5),
    ]
    people: list[Sequence[Words]] = [
        (_("Checked by"), "", "", ""),
        (_("Drawn by"), _name(stamp), "", ""),
        ("", _("Surname"), _("Signature"), _("Date")),
    ]
    for row, texts in enumerate(people, 1):
        for (left, right), text in zip(pairwise((0, 18, 51, 65, 76)), texts, strict=True):
            cells.append((left + 6j * row, right - left + 6j, text, 2.4))
    for low, size, text, lettering in cells:
        yield Stroke(rectangle(corner + low, corner + low + size), PLAIN, "FRAME")
        block = replace(_squeezed(str(text), lettering, size.real - 2), layer="FRAME")
        if block.text:
            yield from block.set(corner + low + 1 + block.half.real + 0.5j * size.imag)


def signatures(corner: complex, width: float, stamp: Stamp) -> Iterator[Item]:
    """What a map has in place of a title block, under the figure whose bottom left `corner` is given."""
    blank = verbatim("_" * 16)
    whose = [verbatim(stamp.assignment), stamp.variant, _("Reference solution"), f"{_('Institution:')} {blank}"]
    fields = {_("Drawn by"): _name(stamp), _("Group"): verbatim(stamp.group), _("Checked by"): "", _("Date"): ""}
    people = [f"{label}: {text or blank}" for label, text in fields.items()]
    for lines, right in ((whose, False), (people, True)):
        block = replace(_squeezed("\n".join(map(str, lines)), 3, width / 2 - 4), layer="FRAME")
        across = width - block.half.real if right else block.half.real
        yield from block.set(corner + complex(across, -6 - block.half.imag))


def _name(stamp: Stamp) -> str:
    return verbatim(" ".join(stamp.student.split()))


def _squeezed(text: str, size: float, width: float) -> Block:
    block = Block(text, size, layer=_LAYER, align="left")
    return replace(block, size=size * width / max(2 * block.half.real, width))
