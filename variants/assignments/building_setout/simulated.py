"""A new building with control points round it. Nothing is measured, so there is no noise."""

import math
from random import Random

from computations import plane
from computations.angles import MINUTE, arctan, signed
from computations.rounding import round_to
from variants.assignments.building_setout.definition import LINES, ZERO_LINES
from variants.assignments.building_setout.published import CONTROL
from variants.fieldwork import drawn
from variants.sheet import Givens, Sheet, keyed


def draw(random: Random) -> Givens:
    number, length, width = random.randint(1, 2), random.randint(36, 96), random.randint(12, 30)
    corner = (drawn(random, 1000, 3000, 0.01), drawn(random, 1000, 3000, 0.01))
    azimuth = drawn(random, 3, 359, MINUTE)
    diagonal, reach = azimuth - arctan(width / length), math.hypot(length, width) / 2
    centre = plane.polar(corner, diagonal, reach)
    # Clockwise round the building, the first facing A/1, and all at least 15 m clear of it.
    control = [
        plane.polar(
            centre, diagonal + 180 + 90 * index + random.uniform(-25, 25), random.uniform(max(60, reach + 15), 150)
        )
        for index in range(4)
    ]
    return {
        "task.number": number,
        **keyed(
            "task", {"x0": round_to(corner[0] - 1.11 * number, 0.01), "y0": round_to(corner[1] - 1.2 * number, 0.01)}
        ),
        **keyed("task", {"length0": length - 3 * number, "width0": width - 4 * number}),
        "task.azimuth0": round_to(azimuth - 1.25 * number, MINUTE),
        **keyed("control.x", [round_to(x, 0.01) for x, _y in control], CONTROL),
        **keyed("control.y", [round_to(y, 0.01) for _x, y in control], CONTROL),
    }


def acceptable(sheet: Sheet) -> bool:
    return all(abs(sheet[f"inverse.{key}.{line}"].number) >= 0.5 for key in ("dx", "dy") for line in LINES) and all(
        abs(signed(sheet[f"polar.angle.{line}"].number)) > 2 for line in ZERO_LINES
    )
