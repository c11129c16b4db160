"""Fresh readings for all six problems."""

from random import Random

from computations.angles import SECOND, tan
from variants.assignments.level_checks.published import SIGHTS, STAFFS, budget
from variants.fieldwork import drawn, measured
from variants.sheet import Givens, Value, keyed


def draw(random: Random) -> Givens:
    pick = random.randint
    i1, i2, rise, line = pick(1300, 1600), pick(1300, 1600), pick(-700, 700), pick(41, 59)
    error = 1000 * line * tan(random.uniform(-60, 60) * SECOND)
    return {
        "forward.known": drawn(random, 100, 250, 0.001),
        **keyed("forward", {"instrument": pick(1300, 1600), "reading": pick(400, 2700)}),
        **keyed("middle", {point: pick(400, 2700) for point in "abc"}),
        **keyed("curvature.distance", (pick(90, 150), pick(45, 75), pick(115, 145)), SIGHTS),
        **keyed("peg.instrument", (i1, i2), "12"),
        **keyed("peg.reading", [measured(random, true + error, 0.5, 1) for true in (i1 - rise, i2 + rise)], "12"),
        "peg.distance": line,
        **budget(pick(0, 10), pick(-1, 1), pick(-3, 3), pick(-2, 2), pick(-15, 15)),
        **_class_three_station(random),
    }


def _class_three_station(random: Random) -> dict[str, Value]:
    rope = random.randint(49, 66)
    found: dict[str, Value] = {"station.rope": rope}
    for staff, zero in zip(STAFFS, random.sample([4687, 4787], 2), strict=True):
        middle, half = random.uniform(800, 2400), 5 * (rope + random.uniform(-0.8, 0.8))
        hairs = {"black": middle, "far_hair": middle + half, "near_hair": middle - half, "red": middle + zero}
        found[f"station.zero.{staff}"] = zero
        found |= {f"station.{hair}.{staff}": measured(random, true, 0.7, 1) for hair, true in hairs.items()}
    return found
