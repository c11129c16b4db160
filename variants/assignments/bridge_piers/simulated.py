"""New spans, newly scaled ends, and the two control points on the bank moved."""

import math
from random import Random

from variants.assignments.bridge_piers.definition import RAYS
from variants.assignments.bridge_piers.published import CONTROL, SIDE_SPAN, bridge
from variants.fieldwork import drawn
from variants.sheet import Givens, Sheet


def draw(random: Random) -> Givens:
    number, b = random.randint(1, 31), random.uniform(30, 45)
    a = math.dist(CONTROL["a"], CONTROL["b"]) - 2 * SIDE_SPAN - (41.5 + 0.5 * number) - b
    moved = {
        f"control.{axis}.{point}": drawn(random, value - 15, value + 15, 0.001)
        for point in ("vednoe", "mary")
        for axis, value in zip("xy", CONTROL[point], strict=True)
    }
    return {**bridge(number, random.gauss(a, 0.3), random.gauss(b, 0.3)), **moved}


def acceptable(sheet: Sheet) -> bool:
    return all(abs(sheet[f"ray.{key}.{ray}"].number) >= 0.05 for key in ("dx", "dy") for ray in RAYS)
