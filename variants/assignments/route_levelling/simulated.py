"""Fresh field work: new ground along the same pickets, levelled both ways, with a new line and curve."""

from itertools import pairwise
from random import Random

from computations.angles import MINUTE
from computations.rounding import round_to
from variants.assignments.route_levelling.published import AXIS, BREAKS, SETUPS
from variants.fieldwork import chainage, drawn, measured
from variants.sheet import Givens, Sheet, keyed
from variants.tables import staff_readings


def draw(random: Random) -> Givens | None:
    true = {"pk0": 0.0}
    for setup in SETUPS:
        true[setup.fore] = true[setup.back] + random.choice([-1, 1]) * random.uniform(0.2, 2.1)
        between = (true[setup.back] + true[setup.fore]) / 2
        true |= {point: between + random.uniform(-0.7, 0.7) for point in setup.sides}
    lift = 10 * random.randint(11, 20) + random.uniform(1.2, 2.5) - min(true[point] for point in AXIS)
    true = {point: height + lift for point, height in true.items()}
    readings = staff_readings.simulated_readings(random, SETUPS, true, heel=4687, sigma=1.2)
    if readings is None:
        return None
    design = [drawn(random, true["pk0"] - 1, true["pk0"] + 1, 0.1)]
    for first, last in pairwise(BREAKS):
        length = chainage(last) - chainage(first)
        grade = round_to((true[last] - design[-1]) / length + random.uniform(-0.002, 0.002), 0.001)
        design.append(round_to(design[-1] + grade * length, 0.01))
    back_run = {s.station: measured(random, 1000 * (true[s.back] - true[s.fore]), 3, 1) for s in SETUPS}
    return {
        **readings,
        **keyed("reverse.h", back_run),
        **{"reverse.length": 1.0, "journal.height.pk0": round_to(true["pk0"], 0.001)},
        **keyed("profile.design", design, BREAKS),
        "curve.angle.1": drawn(random, 214, 223, MINUTE),
        "curve.radius.1": drawn(random, 200, 300, 25),
        "curve.vertex.1": drawn(random, 246, 258, 0.01),
    }


def acceptable(sheet: Sheet) -> bool:
    start, middle, end = (sheet[f"curve.{key}.1"].number for key in ("start", "middle", "end"))
    return (
        105 < start < 195
        and 205 < middle < 295
        and 305 < end < 395
        and abs(sheet["journal.f_h"].number) >= 4
        and all(abs(sheet[f"profile.working.{point}"].number) < 2.5 for point in AXIS)
    )
