"""A quadrant in a bearing's cell is never dropped without a word."""

import pytest

from grading.reading import read_work
from tests.own_data import TRIANGLE, own

PROBLEM = own("traverse", TRIANGLE)
QUADRANT = next(cell for cell in PROBLEM.sheet.computed if cell.column == "quadrant")
BEARING = QUADRANT.id.replace("quadrant", "bearing")
RIGHT = QUADRANT.value
WRONG, OTHER = [name for name in ("NE", "SE", "SW", "NW") if name != RIGHT][:2]


def read(quadrant, with_bearing):
    return read_work(f"{QUADRANT.id};{quadrant}\n{BEARING};{with_bearing} 51°54′46″".encode(), PROBLEM).entries


@pytest.mark.parametrize("quadrant", [RIGHT, OTHER])
def test_a_bearing_whose_quadrant_agrees_with_nothing_is_not_read(quadrant):
    entry = read(quadrant, WRONG)[BEARING]
    assert (entry.readings, "quadrant" in str(entry.problem)) == ((), True)


@pytest.mark.parametrize(("quadrant", "with_bearing"), [(WRONG, WRONG), (WRONG, RIGHT), ("", WRONG)])
def test_one_wrong_quadrant_stands_in_its_own_cell_alone(quadrant, with_bearing):
    entries = read(quadrant, with_bearing)
    assert (entries[QUADRANT.id].readings[0].value, entries[BEARING].problem) == (WRONG, None)
