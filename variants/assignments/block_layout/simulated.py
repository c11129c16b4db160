"""A new building line scaled off a shrunken plan, and new angles at the free station."""

from random import Random

from computations import plane
from computations.angles import SECOND
from computations.rounding import floor_to, round_to
from variants.assignments.block_layout import published
from variants.assignments.block_layout.published import CONTROL, ENDS, GAPS, WIDTH
from variants.fieldwork import drawn, measured
from variants.problems import EXAMPLE_NAME
from variants.sheet import Givens, Sheet, keyed

_FIRST_CORNER = 54.33  # along 95–96


def draw(random: Random) -> Givens:
    road = plane.azimuth_between(CONTROL["95"], CONTROL["96"])
    offset, along = random.uniform(8.58, 23.58), (random.uniform(14, 24), random.uniform(250, 256))
    last_corner = _FIRST_CORNER + 3 * WIDTH + sum(GAPS)
    found = {
        **published.givens(0, EXAMPLE_NAME),
        **keyed(
            "line.scaled",
            [measured(random, d, 0.3, 0.1) for d in (_FIRST_CORNER - along[0], along[1] - last_corner)],
            "ab",
        ),
        "block.length": random.randrange(48, 97, 12),
        **keyed("station", {"beta1": drawn(random, 34, 40, SECOND), "beta2": drawn(random, 100, 106, SECOND)}),
    }
    paper = {axis: drawn(random, 99.2, 99.8, 0.1) for axis in "xy"}
    for end, distance in zip(ENDS, along, strict=True):
        place = plane.polar(plane.polar(CONTROL["95"], road, distance), road - 90, offset)
        for axis, value in zip("xy", place, strict=True):
            grid = floor_to(value, 200)
            a = round_to(paper[axis] * (value - grid) / 200, 0.1)
            readings = {"0": grid, "_a": a, "_b": round_to(paper[axis] - a, 0.1)}
            found |= {f"scaled.{axis}{part}.{end}": reading for part, reading in readings.items()}
    return found


def acceptable(sheet: Sheet) -> bool:
    return all(abs(cell.number) >= 0.05 for cell in sheet.computed if cell.column in ("dx", "dy"))
