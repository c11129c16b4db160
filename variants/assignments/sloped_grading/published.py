"""The numbered variants. The manual's map is lost, so the ground and the rules are ours."""

from variants.assignment import Name
from variants.assignments import lab_site
from variants.sheet import Givens, keyed


def givens(number: int, name: Name) -> Givens:
    ground = lab_site.published_ground(number)
    n = number or 3  # the example has its own ground, and all else of variant 3
    return {
        **keyed("site", {"side": lab_site.SIDE, "slope": (10 + n) / 1000, "azimuth": (319 - 72 * n) % 360}),
        "site.interval": 0.2 if n % 2 else 0.25,
        **{f"earth.{key}.{row['node']}": float(row[key]) for key in ("lower", "a", "d") for row in ground},
    }
