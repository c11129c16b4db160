"""Fresh field work: trigonometric levelling over rolling ground."""

from itertools import pairwise
from random import Random
from typing import Any

from variants.assignments.height_line.fieldbook import BOOK
from variants.fieldwork import drawn, measured, sides_of
from variants.sheet import Givens, Sheet


def draw(random: Random) -> Givens:
    return BOOK.givens(survey(random, random.randint(5, 7), random.random() < 0.5, random.choice(["length", "equal"])))


def acceptable(sheet: Sheet) -> bool:
    return abs(sheet["heights.f_h"].number) >= 0.03


def survey(random: Random, count: int, closed: bool, spread: str) -> dict[str, Any]:
    """The assignment's JSON."""
    points = [str(number) for number in range(1, count + 1)]
    level = random.uniform(60, 240)
    true = {point: drawn(random, level - 3, level + 3, 0.01) for point in points}
    route = [*points, points[0]] if closed else points
    lengths = {side: drawn(random, 100, 300, 1) for side in sides_of(route)}
    rises = dict(zip(lengths, (true[end] - true[start] for start, end in pairwise(route)), strict=True))
    # An error that both runs share shows in the misclosure and not in their discrepancy.
    rises = {side: random.gauss(rise, 0.02) for side, rise in rises.items()}

    def run(sign: int) -> dict[str, float]:
        return {side: measured(random, sign * rise, lengths[side] / 15_000, 0.01) for side, rise in rises.items()}

    return {
        "points": points,
        "closed": closed,
        "spread": spread,
        "start": true[points[0]],
        **({} if closed else {"end": true[points[-1]]}),
        "forward": run(1),
        "back": run(-1),
        "lengths": lengths,
    }
