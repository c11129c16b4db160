"""What the height plan and the earthworks chart are checked for."""

from variants.assignments.site_grading.published import GRID
from variants.drafts import Describe, Draft, squares
from variants.drawing.squares import Site
from variants.sheet import Sheet

_GROUND = {"height": "plan.height"}


def drafts(reference: Sheet) -> dict[str, Describe]:
    return {"plan": _plan, "earthworks": lambda sheet: squares.cartogram(_site(sheet), _GROUND)}


def _plan(sheet: Sheet) -> Draft:
    site = _site(sheet)
    return squares.with_contours(squares.node_plan(site, squares.HEIGHT_PLAN, _GROUND), site, "plan.height", 0.5)


def _site(sheet: Sheet) -> Site:
    return Site(sheet, GRID, sheet["site.side"].number, southwards=True)
