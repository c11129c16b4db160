"""A new site."""

from random import Random

from variants.assignments import lab_site
from variants.sheet import Givens, Sheet, keyed
from variants.tables import sloped_site


def draw(random: Random) -> Givens:
    heights = {node: height / 100 for node, height in lab_site.simulated_ground(random).items()}
    return {"site.side": lab_site.SIDE, **keyed("fit.ground", heights)}


def acceptable(sheet: Sheet) -> bool:
    return all(abs(sheet[f"plane.{key}"].number) >= 0.0004 for key in ("ix", "iy")) and sloped_site.is_clear(
        sheet, 0.03
    )
