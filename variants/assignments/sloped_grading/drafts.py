"""What the working sheet and the cartogram are checked for."""

from dataclasses import replace

from computations import plane
from translations import _
from variants.assignments import lab_site
from variants.drafts import Describe, Draft, Run, Spot, squares
from variants.drawing.squares import Site
from variants.sheet import Sheet

_HEIGHTS = {"height": "earth.ground", "design height": "earth.design"}


def drafts(reference: Sheet) -> dict[str, Describe]:
    return {"working": _working_sheet, "earthworks": lambda sheet: squares.cartogram(_site(sheet), _HEIGHTS)}


def _working_sheet(sheet: Sheet) -> Draft:
    site, centre = _site(sheet), (sheet["centre.x"].number, sheet["centre.y"].number)
    draft = squares.node_plan(site, _("Working sheet"), _HEIGHTS | {"working mark": "earth.working"})
    draft = squares.with_zero_line(draft, site)
    ends = [plane.polar(centre, sheet["site.azimuth"].number, way * site.side / 2) for way in (-1, 1)]
    draft = replace(
        draft,
        spots=[*draft.spots, Spot("centre", "O", centre, named=False)],
        runs=[*draft.runs, Run("line", _("Line of greatest slope"), [ends])],
    )
    draft = squares.with_contours(draft, site, "earth.design", sheet["site.interval"].number)
    return replace(draft, relief=draft.relief and replace(draft.relief, labelled=False))


def _site(sheet: Sheet) -> Site:
    return Site(sheet, lab_site.grid(sheet.rows("earth.lower")), sheet["site.side"].number)
