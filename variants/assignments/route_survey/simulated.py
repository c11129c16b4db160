"""Fresh field work: the manual's route with new curves, levelled anew over changed ground."""

from random import Random

from computations import plane
from computations.angles import MINUTE
from computations.rounding import round_to
from variants.assignments.route_survey import published
from variants.assignments.route_survey.published import CHAINAGES, CURVES, SETUPS
from variants.fieldwork import drawn
from variants.problems import EXAMPLE_NAME
from variants.sheet import Givens, Sheet, keyed
from variants.tables import staff_readings

_PRINTED = published.givens(0, EXAMPLE_NAME)


def draw(random: Random) -> Givens | None:
    start = drawn(random, 100, 200, 0.001)
    relief = staff_readings.relief(_PRINTED, SETUPS)
    # The river bed and some stations use up the whole staff, so the ground is also flattened a little.
    true = {point: start + 0.85 * rise + random.uniform(-0.2, 0.2) for point, rise in relief.items()} | {"rp1": start}
    readings = staff_readings.simulated_readings(random, SETUPS, true, heel=4687, sigma=1)
    if readings is None:
        return None
    error = random.choice([-1, 1]) * random.uniform(0.008, 0.037)
    return {
        **_PRINTED,
        **keyed("route", {"quadrant": random.choice(plane.QUADRANTS), "bearing": drawn(random, 2, 88, MINUTE)}),
        **keyed("curve.vertex", [drawn(random, at - 30, at + 30, 0.01) for at in (230.63, 718.70)], CURVES),
        **keyed("curve.turn", [drawn(random, 15, 30, MINUTE) for _curve in CURVES], CURVES),
        **keyed("curve.radius", [drawn(random, 500, 1000, 10) for _curve in CURVES], CURVES),
        **keyed("benchmark.height", {"rp1": start, "rp2": round_to(true["rp2"] + error, 0.001)}),
        **keyed("problem1", {"back": random.randint(500, 2900), "fore": random.randint(500, 2900)}),
        **readings,
    }


def acceptable(sheet: Sheet) -> bool:
    plan, grades = sheet["sheet.turn_diff"].table.columns, sheet["grade.target.pk7"].table.columns
    return (
        all(cell.number >= 20 for cell in plan["straight"].values())
        and all(plane.off_axis(cell.number) > 1 for cell in plan["azimuth"].values())
        and all(abs(sheet[f"profile.working.{point}"].number) >= 0.05 for point in CHAINAGES)
        and all(abs(cell.number * 1000 % 1 - 0.5) > 0.1 for cell in grades["trial"].values())
    )
