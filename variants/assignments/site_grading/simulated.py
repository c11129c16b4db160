"""Fresh field work: the manual's grid and stations on a new, rough slope."""

from random import Random

from computations import plane
from variants.assignments.site_grading.definition import HEEL
from variants.assignments.site_grading.published import GRID, SETUPS
from variants.fieldwork import drawn
from variants.sheet import Givens, Sheet
from variants.tables import earthworks, staff_readings


def draw(random: Random) -> Givens | None:
    benchmark = drawn(random, 100, 200, 0.001)
    down, across = plane.polar((0, 0), random.uniform(0, 360), 20 * random.uniform(0.010, 0.025))
    centre = benchmark + random.uniform(-0.5, 0.5)
    true = {
        node: random.gauss(centre + down * (row - 2.5) + across * (column - 3), 0.15)
        for node, (row, column) in GRID.nodes.items()
    }
    readings = staff_readings.simulated_readings(random, SETUPS, true | {"rp": benchmark}, HEEL, sigma=1)
    if readings is None:
        return None
    for setup in SETUPS:
        settling = round(random.gauss(0, 3))
        for key in (f"journal.fore_{colour}.{setup.station}" for colour in ("black", "red")):
            readings[key] = float(readings[key]) + settling
    return {"site.side": 20, "benchmark.height.rp": benchmark, **readings}


def acceptable(sheet: Sheet) -> bool:
    working = sheet["earth.working.11"].table.columns["working"]
    return (
        all(abs(mark.number) >= 0.04 for mark in working.values())
        and not earthworks.has_saddle(GRID, working)
        and abs(sheet["earth.imbalance"].number) <= 2.5
        and sheet["journal.f_h"].value != 0
    )
