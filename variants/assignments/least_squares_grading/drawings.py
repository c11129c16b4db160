"""The ground, the cartogram and the set-out sheet, the scheme of the site, and the student's own zero line."""

from collections.abc import Mapping
from dataclasses import replace

from translations import _
from variants.assignments import lab_site
from variants.drawing import Drawing, centre_of, shown
from variants.drawing.design_plane import FALL, SLOPE_LINE, slope_line
from variants.drawing.earthworks import cartogram, zero_line_sketch
from variants.drawing.squares import Site, axes, grid_scheme, noted
from variants.sheet import Sheet, Value


def drawings(sheet: Sheet) -> list[Drawing]:
    site = _site(sheet)
    ground, design = site.numbers("fit.ground"), site.numbers("earth.design")
    sheets = [
        site.plan("ground", _("Ground heights"), [], ground=ground),
        cartogram(site, ground=ground, design=design),
        _set_out(site, design),
    ]
    return [replace(drawing, north=True) for drawing in sheets]


def scheme(sheet: Sheet) -> Drawing:
    site = _site(sheet)
    return grid_scheme(site, axes(site))


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return zero_line_sketch(_site(sheet), values)


def _site(sheet: Sheet) -> Site:
    return Site(sheet, lab_site.grid(sheet.rows("fit.ground")), sheet["site.side"].number)


def _set_out(site: Site, design: Mapping[str, float]) -> Drawing:
    slope, azimuth, north, east = (site.sheet[f"plane.{key}"] for key in ("slope", "azimuth", "ix", "iy"))
    middle = centre_of(map(site.at, site.grid.nodes))
    line = slope_line(site, middle, azimuth.number, f"i = {shown(slope)}\nα = {shown(azimuth)}")
    drawing = site.plan("set-out", _("Set-out drawing"), line, design=design)
    return replace(noted(drawing, f"i_x = {shown(north)}; i_y = {shown(east)}"), legend=[(SLOPE_LINE, FALL)])
