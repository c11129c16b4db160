"""What the ground heights, the cartogram and the set-out sheet are checked for."""

from translations import _
from variants.assignments import lab_site
from variants.drafts import Describe, squares
from variants.drawing.squares import Site
from variants.sheet import Sheet

_GROUND, _DESIGN = {"height": "fit.ground"}, {"design height": "earth.design"}


def drafts(reference: Sheet) -> dict[str, Describe]:
    def site(sheet: Sheet) -> Site:
        return Site(sheet, lab_site.grid(sheet.rows("fit.ground")), sheet["site.side"].number)

    return {
        "ground": lambda sheet: squares.node_plan(site(sheet), _("Ground heights"), _GROUND),
        "earthworks": lambda sheet: squares.cartogram(site(sheet), _GROUND | _DESIGN),
        "set-out": lambda sheet: squares.node_plan(site(sheet), _("Set-out drawing"), _DESIGN, _GROUND),
    }
