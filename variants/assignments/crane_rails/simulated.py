"""A new track: each rail bows to one side and wanders about that."""

import math
from random import Random

from variants.assignments.crane_rails.published import track
from variants.fieldwork import measured
from variants.sheet import Givens


def draw(random: Random) -> Givens:
    spans = random.randint(7, 13)

    def rail() -> list[float]:
        bow = random.uniform(-15, 15)
        return [0, *(measured(random, bow * math.sin(math.pi * i / spans), 4, 1) for i in range(1, spans)), 0]

    gauge = random.choice([16500, 22500, 28500])
    return track(gauge, random.randint(-10, 10), random.randint(-10, 10), rail(), rail())
