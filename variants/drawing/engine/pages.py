"""Chooses the scale and the paper, and arranges the figure with its margins."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from variants.drawing import shapes
from variants.drawing.engine import margins
from variants.drawing.engine.paper import Figure, bounds
from variants.drawing.engine.plotting import Plotter
from variants.drawing.shapes import Drawing, Stamp

PAPERS = {"A4": (210, 297), "A3": (297, 420), "A2": (420, 594), "A1": (594, 841), "A0": (841, 1189)}
_GAP = 5
_BORDER = margins.FRAME_LOW + margins.FRAME_HIGH + 1j * margins.TITLE_BLOCK.imag + 4 + 4j
_RETREATS = 4  # smaller scales tried once the ground itself fits


@dataclass(frozen=True)
class Page:
    figure: Figure
    size: complex
    title: str
    origin: complex  # where the ground's (0, 0) falls
    zoom: float  # millimetres in a ground metre, from left to right
    italic: bool = False


def cropped(drawing: Drawing) -> Page:
    """The figure without a frame, for a screen."""
    body, zoom, scale, _paper, beside = _fit(drawing)
    figure, origin = _arrange(drawing, body, zoom, scale, beside, titled=scale is not None or drawing.italic)
    return Page(figure.moved(3 + 3j), figure.size + 6 + 6j, str(drawing.title), origin + 3 + 3j, zoom, drawing.italic)


def framed(drawing: Drawing, stamp: Stamp) -> Page:
    body, zoom, scale, paper, beside = _fit(drawing)
    figure, origin = _arrange(drawing, body, zoom, scale, beside)
    shift = margins.FRAME_LOW + 1j * margins.TITLE_BLOCK.imag + 2 + 2j + (paper - _BORDER - figure.size) / 2
    if drawing.map_margins:
        around = margins.signatures(shift, figure.size.real, stamp)
    else:
        around = margins.frame(paper, drawing, scale, stamp)
    items = [*figure.moved(shift).items, *around]
    return Page(Figure(items), paper, str(drawing.title), origin + shift, zoom, drawing.italic)


def _fit(drawing: Drawing) -> tuple[Figure, float, float | None, complex, bool]:
    """The figure, its zoom and scale, the paper, and whether the margin stands beside the figure or below."""
    papers = [complex(*PAPERS[name][::way]) for name in drawing.papers for way in (1, -1)]
    outsized = []
    for zoom, scale in _zooms(drawing, papers):
        body = _plotter(drawing, zoom).figure(drawing.shapes, drawing.beneath)
        sizes = {beside: _arrange(drawing, body, zoom, scale, beside)[0].size for beside in (False, True)}
        for paper in papers:
            for beside, size in sizes.items():
                if _within(size, paper - _BORDER):
                    return body, zoom, scale, paper, beside
        own_paper = complex(max(sizes[False].real, margins.TITLE_BLOCK.real), sizes[False].imag) + _BORDER
        outsized.append((body, zoom, scale, own_paper, False))
    # What is sized in millimetres outgrows the paper at any scale, so the paper gives way.
    return outsized[0]


def _zooms(drawing: Drawing, papers: Sequence[complex]) -> Iterator[tuple[float, float | None]]:
    plotter = _plotter(drawing, 1)
    places = (place for shape in [*drawing.shapes, *drawing.beneath] for place in _places(shape))
    low, high = bounds(plotter.at(place.point if isinstance(place, shapes.Offset) else place) for place in places)
    ground = high - low
    if drawing.scale is None:
        yield 1 / (max(ground.real / drawing.box[0], ground.imag / drawing.box[1], 1e-6)), None
        return
    scales = (s for s in _round_scales(drawing.scale) if any(_within(ground * 1000 / s, p - _BORDER) for p in papers))
    for scale, _retreat in zip(scales, range(_RETREATS), strict=False):
        yield 1000 / scale, scale


def _round_scales(first: float) -> Iterator[float]:
    yield first
    for power in count(math.floor(math.log10(first))):
        yield from (scale for step in (1, 2, 2.5, 5) if (scale := step * 10**power) > first)


def _places(shape: shapes.Shape) -> Sequence[shapes.Place]:
    match shape:
        case shapes.Line() | shapes.Area() | shapes.Contour():
            return shape.points
        case shapes.Along() | shapes.Dimension():
            return shape.start, shape.end
        case shapes.Angle():
            return [shape.vertex]
    return [shape.at]


def _within(size: complex, room: complex) -> bool:
    return size.real <= room.real and size.imag <= room.imag


def _plotter(drawing: Drawing, zoom: float) -> Plotter:
    return Plotter(zoom, drawing.stretch, drawing.lettering or (2.5 if drawing.scale else 3.2))


def _arrange(
    drawing: Drawing, body: Figure, zoom: float, scale: float | None, beside: bool, titled: bool = True
) -> tuple[Figure, complex]:
    """Everything but the frame, with its bottom left corner at 0, and where the ground's origin falls."""
    plotter = _plotter(drawing, zoom)
    low, high = body.bounds()
    figure = Figure(list(body.items))
    width = max((high - low).real, 110)
    blocks = [margins.north_arrow(plotter.lettering)] if drawing.north else []
    if blocks and not beside:
        _put(figure, blocks.pop(), high + 3)
    if scale and drawing.map_margins:  # a map has its scale and systems under the middle of its frame
        under = margins.map_scale(scale, drawing.notes)
        _put(figure, under, complex((low + high - under.size).real / 2, low.imag - _GAP))
    elif scale:
        blocks.append(margins.scale_bar(scale, drawing.stretch, drawing.from_above))
    if drawing.notes and not drawing.map_margins:
        blocks.append(margins.paragraphs(drawing.notes, plotter.lettering, 70 if beside else width))
    if drawing.legend:
        columns = 2 if drawing.map_margins and not beside else 1
        blocks.append(margins.legend(drawing.legend, plotter.lettering, columns))
    insets = [plotter.figure(inset) for inset in drawing.insets]
    corner = high + _GAP if beside else low - 1j * _GAP
    if drawing.map_margins and not beside:
        corner -= 1j * (under.size.imag + _GAP) * any(2 * b.size.real + under.size.real + 10 > width for b in blocks)
    if drawing.map_margins:  # its slope scale stands at the bottom right
        for inset in insets:
            at = complex(high.real + _GAP, low.imag + inset.size.imag)
            _put(figure, inset, at if beside else complex(high.real - inset.size.real, low.imag - _GAP))
        insets = []
    used, tallest = 0.0, 0.0
    for index, block in enumerate(blocks + insets):
        size = block.size
        starts_row = beside or (index == len(blocks) and len(insets) > 1)
        if used and (starts_row or used + size.real > width):
            corner, used, tallest = corner - 1j * (tallest + _GAP), 0, 0
        _put(figure, block, corner + used)
        used, tallest = used + size.real + 1.5 * _GAP, max(tallest, size.imag)
    if titled:
        title = margins.title(drawing.title, width)
        _put(figure, title, complex((low + high - title.size).real / 2, high.imag + 4 + title.size.imag))
    origin = -figure.bounds()[0]
    return figure.moved(origin), origin


def _put(figure: Figure, block: Figure, top_left: complex) -> None:
    low, high = block.bounds()
    figure.items += block.moved(top_left - complex(low.real, high.imag)).items
