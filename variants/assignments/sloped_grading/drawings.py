"""The working sheet and the cartogram, the scheme of the site, and the student's own zero line."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from computations import plane
from translations import _
from variants.assignments import lab_site
from variants.drawing import PLAIN, THIN, Ink, Pen, Symbol, Tint, shown
from variants.drawing.design_plane import DESIGN_CONTOUR, FALL, RISE, SLOPE_LINE, design_contours, slope_line
from variants.drawing.earthworks import LEGEND, cartogram, zero_line, zero_line_sketch
from variants.drawing.shapes import Angle, Area, Dimension, Drawing, Label, Line, Mark, Shape, off, toward
from variants.drawing.squares import Site, axes, grid_scheme, noted
from variants.sheet import Sheet, Value


def drawings(sheet: Sheet) -> list[Drawing]:
    site = _site(sheet)
    return [replace(drawing, north=True) for drawing in (_working_sheet(site), cartogram(site))]


def scheme(sheet: Sheet) -> Drawing:
    site = _site(sheet)
    parts = [
        Area([site.at(node) for node in nodes], Tint.GREEN if square.startswith("c") else Tint.GREY)
        for square, nodes in site.grid.squares.items()
    ]
    return replace(
        grid_scheme(site, [*parts, *axes(site)]),
        legend=[(tint, _("Part {number}", number=number)) for number, tint in ((1, Tint.GREY), (2, Tint.GREEN))],
        insets=[list(_reading()), list(_direction())],
    )


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return zero_line_sketch(_site(sheet), values)


def _site(sheet: Sheet) -> Site:
    return Site(sheet, lab_site.grid(sheet.rows("earth.lower")), sheet["site.side"].number)


def _working_sheet(site: Site) -> Drawing:
    sheet = site.sheet
    slope, azimuth, interval = (sheet[f"site.{key}"] for key in ("slope", "azimuth", "interval"))
    centre, height = (sheet["centre.x"].number, sheet["centre.y"].number), sheet["centre.height"]
    shapes = [
        *design_contours(site, centre, height.number, slope.number, azimuth.number, interval.number),
        *zero_line(site),
        *slope_line(site, centre, azimuth.number, f"I = {shown(slope)}\nα = {shown(azimuth)}"),
        Mark(centre, "O", diameter=1.4, size=3.5, towards=azimuth.number - 90, height=height.number, layer="CENTRE"),
    ]
    for key, way in (("a", -1), ("b", 1)):
        contour = plane.polar(centre, azimuth.number, way * sheet[f"contour.{key}"].number)
        shapes.append(Dimension(centre, contour, key, -5 * way, ink=Ink.GREEN, size=3))
    columns = {key: site.numbers(f"earth.{key}") for key in ("ground", "design", "working")}
    a, b, spacing = (shown(sheet[f"contour.{key}"]) for key in ("a", "b", "spacing"))
    x, y = (shown(sheet[f"centre.{axis}"]) for axis in "xy")
    drawing = noted(
        site.plan("working", _("Working sheet"), shapes, **columns),
        _("Centre of gravity O:\nx = {x} m, y = {y} m, Z₀ = {z} m.", x=x, y=y, z=shown(height)),
        _("Design contours:\na = {a} m, b = {b} m, l = {spacing} m.", a=a, b=b, spacing=spacing),
    )
    return replace(drawing, legend=[(DESIGN_CONTOUR, _("Design contours")), (SLOPE_LINE, FALL), LEGEND[-1]])


def _reading() -> Iterator[Shape]:
    """A node between two contours."""
    lower, node, upper = (off((0, 0), right=right) for right in (0, 13, 32))
    for at in (lower, upper):
        yield Line([off(at, -9), off(at, 8)], Pen(0.3, Ink.BROWN))
    yield Label(off(lower, 8), _("H_c"), towards=0, ink=Ink.BROWN)
    yield Label(off(upper, 8), _("{height} + 1 m", height=_("H_c")), towards=0, ink=Ink.BROWN)
    yield Mark(node, "H", symbol=Symbol.DOT)
    yield Dimension(lower, node, "a")
    yield Dimension(off(lower, -7), off(upper, -7), "d")


def _direction() -> Iterator[Shape]:
    origin = (0, 0)
    north, uphill = off(origin, 17), toward(origin, 65, 22)
    yield Line([origin, north], THIN, arrow=1)
    yield Line([origin, uphill], PLAIN, arrow=1)
    yield Label(north, "x", towards=0)
    yield Label(uphill, RISE, towards=90)
    yield Angle(origin, north, uphill, "α", radius=7, arrow=True)
