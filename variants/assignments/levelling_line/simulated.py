"""Fresh field work: a line levelled from the middle, with intermediate points at some stations."""

from itertools import pairwise
from random import Random
from typing import Any

from computations.rounding import round_to
from variants.assignments.levelling_line.fieldbook import BOOK
from variants.fieldwork import drawn
from variants.sheet import Givens, Sheet
from variants.tables import staff_readings
from variants.tables.staff_readings import Setup


def draw(random: Random) -> Givens:
    return BOOK.givens(survey(random, random.randint(4, 5), 3, random.random() < 0.5))


def acceptable(sheet: Sheet) -> bool:
    return abs(sheet["journal.f_h"].number) >= 4


def survey(random: Random, ties: int, intermediates: int, closed: bool, two_sided: bool = True) -> dict[str, Any]:
    """The assignment's JSON."""
    points = ["rp1", *(f"t{number}" for number in range(1, ties - (not closed))), *([] if closed else ["rp2"])]
    ends = list(pairwise([*points, points[0]] if closed else points))
    seen_from = {f"p{n}": k for n, k in enumerate(sorted(random.choices(range(len(ends)), k=intermediates)), 1)}
    setups = [
        Setup(f"{back}-{fore}", back, fore, tuple(point for point, k in seen_from.items() if k == index))
        for index, (back, fore) in enumerate(ends)
    ]
    level = random.uniform(60, 240)
    true = {point: drawn(random, level - 1.2, level + 1.2, 0.001) for point in (*points, *seen_from)}
    readings = staff_readings.simulated_readings(random, setups, true, 4687 if two_sided else None, sigma=0.7)
    assert readings  # a 3 m staff spans this ground
    data: dict[str, Any] = {"points": points, "closed": closed, "start": true[points[0]], "intermediate": {}}
    if not closed:
        data["end"] = round_to(true[points[-1]], 0.001)
    for setup in setups:
        settling = round(random.gauss(0, 4))  # of the level, between the back and the fore sight
        for key in staff_readings.READINGS[:: 1 if two_sided else 2]:
            reading = float(readings[f"journal.{key}.{setup.station}"])
            data.setdefault(key, {})[setup.station] = reading + settling * key.startswith("fore")
        data["intermediate"][setup.station] = {point: readings[f"journal.side.{point}"] for point in setup.sides}
    return data
