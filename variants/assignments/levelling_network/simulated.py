"""Fresh field work: a new slope under the grid, and a new network levelled both ways."""

import math
from random import Random

from computations.rounding import round_to
from variants.assignments.levelling_network.published import BENCHMARKS, GRID, JUNCTIONS, LINES, NEAR, grid_readings
from variants.fieldwork import drawn, measured
from variants.sheet import Givens, Sheet, keyed


def draw(random: Random) -> Givens:
    south, east = (20 * random.choice([-1, 1]) * random.uniform(4, 15) for _axis in "xy")  # mm a square
    ground = {node: random.gauss(south * r + east * c, 30) for node, (r, c) in GRID.nodes.items()}
    horizon = {station: ground[node] + random.uniform(1400, 1600) for station, node in NEAR.items()}
    found = grid_readings(lambda station, node, role: measured(random, horizon[station] - ground[node], 2, 1))
    found["tie.known"] = drawn(random, 120, 200, 0.001)
    for staff in ("back", "fore"):
        true = random.uniform(900, 2100)
        found |= {
            f"tie.{staff}_black": measured(random, true, 1, 1),
            f"tie.{staff}_red": measured(random, true + 4687, 1, 1),
        }

    level = random.uniform(120, 200)
    height = {point: drawn(random, level, level + 15, 0.001) for point in (*BENCHMARKS, *JUNCTIONS)}
    found |= keyed("benchmark.height", {point: height[point] for point in BENCHMARKS})
    for line in LINES:
        start, end = line.split("-")
        length, rise = round_to(random.uniform(3, 8), 0.1), 1000 * (height[end] - height[start])
        found[f"lines.length.{line}"] = length
        found[f"lines.forward.{line}"] = measured(random, rise, 4 * math.sqrt(length), 1)
        found[f"lines.back.{line}"] = measured(random, -rise, 4 * math.sqrt(length), 1)
    return found


def acceptable(sheet: Sheet) -> bool:
    return sheet["network.unit_error"].number >= 1 and sheet["squares.f_h"].value != 0
