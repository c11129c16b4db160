"""The height plan and the earthworks chart, the scheme of the grid, and the student's own zero line."""

from collections.abc import Mapping

from variants.assignments.grid_earthworks import fieldbook
from variants.drawing import Drawing
from variants.drawing.earthworks import numbered_chart, zero_line_sketch
from variants.drawing.squares import Site, grid_scheme, height_plan
from variants.sheet import Sheet, Value

_INTERVALS = (0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500)


def drawings(sheet: Sheet) -> list[Drawing]:
    site = site_of(sheet)
    ground, design = site.numbers(fieldbook.GROUND.id), site.numbers("earth.design")
    return [height_plan(site, ground, contour_interval(site)), numbered_chart(site, ground=ground, design=design)]


def scheme(sheet: Sheet) -> Drawing:
    return grid_scheme(site_of(sheet))


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return zero_line_sketch(site_of(sheet), values, cut_corners=False)


def site_of(sheet: Sheet) -> Site:
    return Site(sheet, fieldbook.grid(sheet.givens), sheet[fieldbook.SIDE.id].number, southwards=True)


def contour_interval(site: Site) -> float:
    ground = site.numbers(fieldbook.GROUND.id)
    relief, most_contours = max(ground.values()) - min(ground.values()), 4 + 2 * max(site.size)
    return next((step for step in _INTERVALS if relief / step <= most_contours), _INTERVALS[-1])
