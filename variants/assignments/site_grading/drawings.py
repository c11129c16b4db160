"""The height plan and the earthworks chart, the scheme of the levelling, and the student's own zero line."""

from collections.abc import Mapping
from dataclasses import replace

from translations import _
from variants.assignments.site_grading.published import GRID, SETUPS
from variants.drawing import DASHED, Drawing, Ink, Line, Mark, Shape, Symbol
from variants.drawing.earthworks import numbered_chart, zero_line_sketch
from variants.drawing.squares import Site, grid_scheme, height_plan, noted
from variants.sheet import Sheet, Value

SIGHT = replace(DASHED, ink=Ink.BLUE, yields=True)
# As rows and columns of the grid. The manual's figure is lost, and no cell depends on them.
_BENCHMARK, _STATIONS = (2.4, 0.2), ((1.45, 1.6), (1.35, 4.4), (3.5, 4.4), (3.55, 1.4))


def drawings(sheet: Sheet) -> list[Drawing]:
    site = _site(sheet)
    return [height_plan(site, site.numbers("plan.height"), 0.5), numbered_chart(site)]


def scheme(sheet: Sheet) -> Drawing:
    site = _site(sheet)
    benchmark, *stations = ((-row * site.side, column * site.side) for row, column in (_BENCHMARK, *_STATIONS))
    places = {node: site.at(node) for node in GRID.nodes} | {"rp": benchmark}
    shapes: list[Shape] = [Mark(benchmark, sheet.row_label("rp"), symbol=Symbol.BENCHMARK, diameter=3, towards=270)]
    for setup, at in zip(SETUPS, stations, strict=True):
        shapes += [
            Line([places[setup.back], at], SIGHT, arrow=0.55),
            Line([at, places[setup.fore]], SIGHT, arrow=0.55),
            Mark(at, setup.station, symbol=Symbol.TRIANGLE, diameter=2.6, towards=0, ink=Ink.BLUE),
        ]
    drawing = noted(grid_scheme(site, shapes), _("The places of the benchmark and the stations are schematic."))
    return replace(drawing, legend=[(Symbol.TRIANGLE, _("Station")), (SIGHT, _("The closed levelling line"))])


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return zero_line_sketch(_site(sheet), values, cut_corners=False)


def _site(sheet: Sheet) -> Site:
    return Site(sheet, GRID, sheet["site.side"].number, southwards=True)
