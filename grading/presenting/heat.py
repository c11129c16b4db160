"""A sheet with, in place of its values, the number of students who first went wrong in each cell."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from grading.presenting.sheets import Paint, ShownTable, lay_out
from translations import _
from variants.sheet import Cell, Sheet
from variants.sheet.forms import Box

LEVELS = 3


@dataclass(frozen=True)
class HeatMap:
    hot: list[ShownTable]
    elsewhere: list[ShownTable]  # of other variants, for the cells that the first sheet lacks
    cold: list[ShownTable]


def heat_map(sheets: Sequence[Sheet], counts: Mapping[str, int]) -> HeatMap:
    """Each count is drawn once, on the first sheet that has its cell."""
    found = HeatMap([], [], [])
    most, remaining = max(counts.values(), default=0), dict(counts)
    for sheet in sheets:
        here = {key: remaining.pop(key) for key in list(remaining) if key in sheet.cells}
        for table in lay_out(sheet, None, partial(_paint, here, most)):
            boxes = [*(box for row in table.rows for box in row.boxes if box), *(box for _h, box in table.singles)]
            if any(box.sign for box in boxes):
                (found.hot if sheet is sheets[0] else found.elsewhere).append(_without_givens(table))
            elif sheet is sheets[0] and any(box.style == "answer" for box in boxes):
                found.cold.append(_without_givens(table))
    return found


def find_cell(sheets: Sequence[Sheet], cell_id: str) -> Cell | None:
    """None for a cell that the definition has since dropped."""
    return next((sheet[cell_id] for sheet in sheets if cell_id in sheet.cells), None)


def _paint(counts: Mapping[str, int], most: int, box: Box) -> Paint:
    if box.echo:
        return Paint()
    count = counts.get(box.cell.id)
    if not count:
        return Paint("·", "answer")
    level = math.ceil(LEVELS * count / most)
    meaning = _("Students who first went wrong here: {count}", count=count)
    return Paint(str(count), f"heat-{level}", "●" * level, meaning, anchor=f"cell-{box.cell.id}")


def _without_givens(table: ShownTable) -> ShownTable:
    """They are one variant's, and would be taken for counts."""

    def blank(box: Paint) -> Paint:
        return Paint() if box.style == "given" else box

    rows = [replace(row, boxes=[box and blank(box) for box in row.boxes]) for row in table.rows]
    return replace(table, rows=rows, singles=[single for single in table.singles if single[1].style != "given"])
