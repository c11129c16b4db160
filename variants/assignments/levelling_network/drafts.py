"""What the plan of the levelled site is checked for."""

from translations import _
from variants.assignments.levelling_network.published import GRID
from variants.drafts import Describe, Draft, squares
from variants.drawing.squares import Site
from variants.sheet import Sheet


def drafts(sheet: Sheet) -> dict[str, Describe]:
    return {"plan": _plan}


def _plan(sheet: Sheet) -> Draft:
    site = Site(sheet, GRID, 20, southwards=True)
    nodes = squares.node_plan(site, _("Plan of the levelled site"), {"height": "plan.height"})
    return squares.with_contours(nodes, site, "plan.height", 0.25)
