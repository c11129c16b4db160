"""Fresh field work: a rough slope."""

from random import Random
from typing import Any

from computations import plane
from variants.assignments.grid_earthworks import fieldbook
from variants.fieldwork import measured
from variants.sheet import Givens, Sheet
from variants.tables import earthworks


def draw(random: Random) -> Givens:
    return fieldbook.BOOK.givens(survey(random, 3, 3))


def acceptable(sheet: Sheet) -> bool:
    working = sheet["earth.working.11"].table.columns["working"]
    return all(abs(mark.number) >= 0.04 for mark in working.values()) and not earthworks.has_saddle(
        fieldbook.grid(sheet.givens), working
    )


def survey(random: Random, rows: int, columns: int) -> dict[str, Any]:
    """The assignment's JSON."""
    level, side = random.uniform(60, 240), random.choice([10, 20, 40])
    down, across = plane.polar((0, 0), random.uniform(0, 360), random.uniform(0.4, 0.8))
    heights = [
        [measured(random, level + down * i + across * j, 0.15, 0.01) for j in range(columns)] for i in range(rows)
    ]
    return {"side": side, "heights": heights}
