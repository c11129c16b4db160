"""The numbered variants: the sites of the lab on grading to a given slope, with their heights given."""

from variants.assignment import Name
from variants.assignments import lab_site
from variants.sheet import Givens, keyed


def givens(number: int, name: Name) -> Givens:
    heights = {row["node"]: float(row["height"]) for row in lab_site.published_ground(number)}
    return {"site.side": lab_site.SIDE, **keyed("fit.ground", heights)}
