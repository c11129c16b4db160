"""The earthworks chart of a sheet made by `variants.tables.earthworks`, and a student's own zero line."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import shapely

from computations import plane
from translations import Words, _
from variants.drawing.parts import centre_of, entry, fixed, shown, table
from variants.drawing.shapes import Along, Area, Drawing, Label, Line, Mark, Shape, Text, off, toward
from variants.drawing.squares import Site, noted
from variants.drawing.styles import THIN, Ink, Pen, Symbol, Tint
from variants.drawing.zero_line import Figure, Side, Vertex, figures, zero_segments, zero_shares
from variants.sheet import Value
from variants.sheet.notation import show_unit

ZERO_LINE = Pen(0.45, Ink.BLUE)
LEGEND: list[tuple[Pen | Tint | Symbol, Words]] = [
    (Tint.FILL, _("Fill")),
    (Tint.CUT, _("Cut")),
    (ZERO_LINE, _("Line of zero work")),
]
_VISIBLE = 0.03  # of a side; a zero point that is out by less would hide under the line
_RINGED = 3  # letters; a longer name is read at the square's node
_LEADER, _SHORT_LEG = 9, 7  # mm


def numbered_chart(site: Site, **heights: Mapping[str, float]) -> Drawing:
    """The cartogram of a level site with volumes by mean marks (`level_site`)."""
    level = (
        _("Design level: {height} m.", height=shown(site.sheet["level.design"]))
        if "level.design" in site.sheet.cells
        else ""
    )
    return noted(cartogram(site, cut_corners=False, **heights), *filter(None, [level]))


def cartogram(site: Site, *, cut_corners: bool = True, **heights: Mapping[str, float]) -> Drawing:
    """Each figure has its volume, and each square the name of its row in the table.

    `cut_corners` is for the formulas of `sloped_site`; see `figures`.
    """
    parts, chart = _chart(site, cut_corners, heights)
    labels: list[Shape] = []
    for figure in parts:
        cell = site.sheet["earth.{}.{}".format("fill" if figure.is_fill else "cut", figure.square)]
        volume = fixed(math.copysign(cell.number, figure.is_fill - 0.5), cell.quantity.resolution, plus=True)
        labels += _lettered(site, figure, max(figure.pieces, key=lambda piece: _polygon(piece).area), volume)
    zeros = shapely.MultiLineString(zero_segments(parts))
    for square, nodes in site.grid.squares.items():
        if len(name := site.name(square)) <= _RINGED:
            x, y = centre_of(map(site.at, nodes))
            places = ((x + way * site.side / 4, y) for way in (1, -1))
            at = max(places, key=lambda place: min(site.side / 4, zeros.distance(shapely.Point(place))))
            labels.append(Label(at, name, towards=None, ring=True, layer="SQUARES"))
    notes = [*chart.notes, _("Volumes are in cubic metres. A square is named as in the table of volumes.")]
    if any(len(figure.pieces) > 1 for figure in parts):
        notes.append(_("Two opposite corners of a square have one volume, written at the larger."))
    return replace(chart, shapes=[*chart.shapes, *labels], notes=notes)


def zero_line(site: Site) -> list[Line]:
    marks = site.numbers("earth.working")
    segments = zero_segments(figures(site, marks, zero_shares(site, marks), cut_corners=True))
    return [Line(segment, replace(ZERO_LINE, yields=True), layer="ZERO_LINE") for segment in segments]


def zero_line_sketch(site: Site, values: Mapping[str, Value], *, cut_corners: bool = True) -> Drawing | None:
    """The line follows from the entered marks. An entered zero point is added where it lies off that line."""
    entered = {node: entry(values, f"earth.working.{node}") for node in site.grid.nodes}
    marks = {node: mark for node, mark in entered.items() if mark is not None}
    shares = zero_shares(site, marks)
    parts = figures(site, marks, shares, cut_corners)
    if not parts:
        return None
    strays = [
        Mark(site.along(side, own), symbol=Symbol.CROSS, diameter=2, ink=Ink.RED)
        for side, own in _entered_shares(site, values, shares).items()
        if abs(own - shares[side]) > _VISIBLE
    ]
    written = [
        Text(off(site.at(node), 1.2, -1.2), fixed(marks[node], plus=True), "right", "bottom", ink=Ink.RED)
        for node in site.spaced(14)
        if abs(marks.get(node, math.inf)) < 1000
    ]
    picture = site.picture("sketch", _("The zero line as entered"), [*_parted(parts, ZERO_LINE), *strays, *written])
    stray = [(Symbol.CROSS, _("An entered zero point that disagrees with the working marks"))] if strays else []
    return replace(picture, legend=[*LEGEND, *stray], notes=[_("Drawn from the entered working marks.")])


def _chart(site: Site, cut_corners: bool, heights: Mapping[str, Mapping[str, float]]) -> tuple[list[Figure], Drawing]:
    marks = site.numbers("earth.working")
    shares = zero_shares(site, marks)
    shares |= _entered_shares(site, site.sheet.values, shares)
    parts = figures(site, marks, shares, cut_corners)
    shapes = list(_parted(parts, replace(ZERO_LINE, yields=True)))
    shapes += [shape for side, share in shares.items() for shape in _zero_point(site, side, share)]
    chart = site.plan("earthworks", _("Earthworks chart"), shapes, **heights, working=marks)
    cells = (site.sheet[f"earth.{key}"] for key in ("fill_sum", "cut_sum", "imbalance"))
    headings = (_("Fill"), _("Cut"), _("Imbalance"))
    rows: list[list[Words]] = [
        [heading, f"{shown(cell)} {show_unit(cell.quantity)}"] for heading, cell in zip(headings, cells, strict=True)
    ]
    return parts, replace(chart, legend=LEGEND, insets=[*chart.insets, list(table(rows, (28, 28), height=5))])


def _entered_shares(site: Site, values: Mapping[str, Value], sides: Mapping[Side, float]) -> dict[Side, float]:
    """One farther than a side's length beyond its side would shrink the picture."""
    distances = {side: entry(values, "earth.zero.{}-{}".format(*side)) for side in sides}
    return {side: d / site.side for side, d in distances.items() if d is not None and -1 <= d / site.side <= 2}


def _parted(parts: Sequence[Figure], pen: Pen) -> Iterator[Shape]:
    for figure in parts:
        tint, layer = (Tint.FILL, "FILL") if figure.is_fill else (Tint.CUT, "CUT")
        yield from (Area([vertex.at for vertex in piece], tint, layer=layer) for piece in figure.pieces)
    yield from (Line(segment, pen, layer="ZERO_LINE") for segment in zero_segments(parts))


def _zero_point(site: Site, side: Side, share: float) -> Iterator[Shape]:
    start, end = map(site.at, side)
    zero = site.along(side, share)
    yield Mark(zero, symbol=Symbol.DOT, diameter=1, ink=Ink.BLUE, layer="ZERO_POINTS")
    first, rest = (site.sheet.cells.get("earth.{}.{}-{}".format(column, *side)) for column in ("zero", "zero_rest"))
    for cell, node, part in ((first, start, share), (rest, end, 1 - share)):
        # Of two legs, one too short for its figure goes without: the figure would hide the line.
        if cell and (not rest or part * site.on_paper > _SHORT_LEG):
            yield Along(node, zero, shown(cell), below=True, ink=Ink.BLUE, size=2, layer="ZERO_POINTS_TEXT")


def _lettered(site: Site, figure: Figure, piece: Sequence[Vertex], text: str) -> Iterator[Shape]:
    """In the figure, or on a leader if the figure is too small to hold it."""
    polygon = _polygon(piece)
    centre = (polygon.centroid.x, polygon.centroid.y)
    width = 4 * polygon.area / (polygon.length or 1) * site.on_paper / site.side
    if width > 10:
        yield Label(centre, text, towards=None, size=2.8, layer="FIGURES")
        return
    inwards = plane.azimuth_between(centre, centre_of(map(site.at, site.grid.squares[figure.square])))
    tip = toward(centre, inwards, _LEADER * site.on_paper / 40)
    yield Line([centre, tip], THIN, layer="FIGURES")
    yield Label(tip, text, towards=inwards, spread=90, size=2.8, layer="FIGURES")


def _polygon(piece: Sequence[Vertex]) -> shapely.Polygon:
    return shapely.Polygon([vertex.at for vertex in piece])
