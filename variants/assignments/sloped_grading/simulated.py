"""A new site and slope, with the readings that its contours would give on the plan."""

from random import Random

from computations.rounding import round_to
from variants.assignments import lab_site
from variants.sheet import Givens, Sheet, Value, keyed
from variants.tables import sloped_site


def draw(random: Random) -> Givens:
    found: dict[str, Value] = {
        **keyed("site", {"side": lab_site.SIDE, "slope": random.randint(11, 40) / 1000}),
        **keyed("site", {"azimuth": random.randrange(360), "interval": random.choice([0.2, 0.25])}),
    }
    for node, height in lab_site.simulated_ground(random).items():
        (metres, centimetres), spacing = divmod(height, 100), random.randint(10, 20)
        readings = {"lower": metres, "a": round_to(spacing * centimetres / 100, 0.1), "d": spacing}
        found |= {f"earth.{key}.{node}": value for key, value in readings.items()}
    return found


def acceptable(sheet: Sheet) -> bool:
    level = sheet["centre.height"].number
    clear_of_contours = all(abs(level - sheet[f"contour.{key}"].number) >= 0.02 for key in ("lower", "upper"))
    return clear_of_contours and sloped_site.is_clear(sheet, 0.02)
