"""A new polygon near the example's in shape, and new figures, counts and planimeter readings."""

import math
from random import Random

from computations import plane, traverses
from computations.angles import MINUTE
from computations.rounding import round_to
from variants.assignments.land_areas import published
from variants.assignments.land_areas.published import SHARES, SIDES
from variants.problems import EXAMPLE_NAME
from variants.sheet import Givens, Value, keyed

_PRINTED = published.givens(0, EXAMPLE_NAME)


def draw(random: Random) -> Givens:
    found = _polygon(random)
    area, per_division = float(found["polygon.known"]), random.uniform(38, 42)

    def traced(cell_id: str, square_metres: float) -> dict[str, Value]:
        steps = [round(square_metres / per_division) + random.randint(-1, 1) for _tracing in range(4)]
        return published.tracing(cell_id, random.randrange(3000), random.randrange(3000), steps)

    squares, parts = random.randint(30, 55), random.randint(9, 12)
    found |= {
        **published.figures(random.uniform(0, 25)),
        **published.plan_figures(random.uniform(0, 25), [random.uniform(-0.3, 0.3) for _triangle in "ab"]),
        **keyed("squares.whole", {"1": squares, "2": squares - 2}),
        **keyed("squares.parts", {"1": parts, "2": parts + random.randint(1, 3)}),
        **traced("constant.{}", 80_000),
        **published.whole(area, [random.uniform(-0.04, 0.04) for _measurement in range(3)]),
    }
    weights = {section: share * random.uniform(0.9, 1.15) for section, share in SHARES.items()}
    traced_area = area * random.uniform(0.999, 1.001)
    for section, weight in weights.items():
        found |= traced(f"sections.{{}}.{section}", traced_area * weight / sum(weights.values()))
    return found


def _polygon(random: Random) -> dict[str, Value]:
    """Exact sides and angles of a true figure, with its area by coordinates."""
    angles = [0, *(float(_PRINTED[f"polygon.angle.{point}"]) for point in "2345")]
    sides = [float(_PRINTED[f"polygon.distance.{side}"]) for side in SIDES]
    ring = traverses.walk((0, 0), 0, angles, sides[:5])
    pattern = dict(zip("123456", ring, strict=True))
    pattern["7"] = traverses.walk(
        ring[4], plane.azimuth_between(ring[5], ring[4]), [-float(_PRINTED["polygon.angle.5d"])], sides[7:]
    )[1]
    scale = random.uniform(1, 1.15)
    at = {
        name: (scale * x + random.uniform(-15, 15), scale * y + random.uniform(-15, 15))
        for name, (x, y) in pattern.items()
    }
    corners = ("612", "123", "234", "345", "456", "561", "275", "756")
    return published.polygon(
        round_to(plane.polygon_area([at[name] for name in "123456"]), 1),
        [round_to(math.dist(at[side[0]], at[side[-1]]), 0.01) for side in SIDES],
        [round_to(plane.right_angle_at(*(at[name] for name in corner)), MINUTE / 10) for corner in corners],
    )
