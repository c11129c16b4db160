"""Fresh field work: a ring or a winding line, measured with a 30″ theodolite and a tape."""

from random import Random
from typing import Any

from computations import plane, traverses
from computations.angles import SECOND
from computations.rounding import round_to
from variants.assignments.traverse.fieldbook import BOOK
from variants.fieldwork import drawn, measured, sides_of
from variants.sheet import Givens, Sheet
from variants.tables.traverse import is_instructive


def draw(random: Random) -> Givens:
    return BOOK.givens(survey(random, random.randint(5, 6), random.random() < 0.6, random.choice(["left", "right"])))


def acceptable(sheet: Sheet) -> bool:
    return is_instructive(sheet, "traverse")


def survey(random: Random, count: int, closed: bool, hand: str, outer: bool = False) -> dict[str, Any]:
    """The assignment's JSON."""
    heading = random.uniform(0, 360)
    if closed:
        step, radius = (360 if (hand == "right") != outer else -360) / count, 25 * count
        ring = [
            plane.polar((0, 0), heading + step * (index + random.uniform(-0.2, 0.2)), radius + random.uniform(-35, 35))
            for index in range(count)
        ]
        chain = [ring[-1], *ring, ring[0]]
    else:
        chain = [(0.0, 0.0)]
        for index in range(count + 1):
            chain.append(
                plane.polar(chain[-1], heading + random.uniform(5, 50) * (-1) ** index, random.uniform(90, 220))
            )
    points = [str(number) for number in range(1, count + 1)]
    sides = sides_of([*points, points[0]] if closed else points)
    angles = [angle if hand == "right" else 360 - angle for angle in traverses.right_angles(chain)]
    lengths = [measured(random, d, d / 5000, 0.01) for d in traverses.side_lengths(chain[1:])]
    start = [drawn(random, 1000, 9000, 0.01) for _axis in "xy"]

    def azimuth(index: int) -> float:
        return round_to(plane.azimuth_between(chain[index], chain[index + 1]), SECOND)

    end = [
        round_to(origin + last - first, 0.01) for origin, first, last in zip(start, chain[1], chain[-2], strict=True)
    ]
    return {
        "points": points,
        "closed": closed,
        "angles_on": hand,
        "angles": {p: measured(random, a, 25 * SECOND, 15 * SECOND) for p, a in zip(points, angles, strict=True)},
        "lengths": dict(zip(sides, lengths, strict=False)),
        "angle_resolution": SECOND,
        "start": start,
        "start_azimuth": azimuth(1 if closed else 0),
        **({} if closed else {"end": end, "end_azimuth": azimuth(count)}),
    }
