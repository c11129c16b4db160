"""What the height plan and the earthworks chart are checked for."""

from variants.assignments.grid_earthworks import fieldbook
from variants.assignments.grid_earthworks.drawings import contour_interval, site_of
from variants.drafts import Describe, Draft, squares
from variants.sheet import Sheet

_GROUND = {"height": fieldbook.GROUND.id}


def drafts(reference: Sheet) -> dict[str, Describe]:
    def plan(sheet: Sheet) -> Draft:
        nodes = squares.node_plan(site_of(sheet), squares.HEIGHT_PLAN, _GROUND)
        return squares.with_contours(nodes, site_of(sheet), fieldbook.GROUND.id, contour_interval(site_of(reference)))

    def chart(sheet: Sheet) -> Draft:
        return squares.cartogram(site_of(sheet), _GROUND | {"design height": "earth.design"})

    return {"plan": plan, "earthworks": chart}
