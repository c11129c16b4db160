"""The findings of `grading.similarity` as tables of figures. They hold expected values, so they are for teachers."""

from collections.abc import Sequence
from dataclasses import dataclass

from grading.similarity import Paper
from translations import Words
from variants.sheet import Sheet, Value
from variants.sheet.notation import show


@dataclass(frozen=True)
class Evidence:
    id: str
    name: str
    table: Words
    figures: list[str]


def evidence(paper: Paper, cell_ids: Sequence[str], other: Sheet | None = None) -> list[Evidence]:
    """What was entered and what is right; then what is right in `other`, or else what the student's figures give."""
    rows = []
    for cell_id in cell_ids:
        cell, mark = paper.sheet[cell_id], paper.judgement.marks[cell_id]
        values: list[Value | None] = [mark.entered, cell.value, other[cell_id].value if other else mark.follows]
        figures = ["" if value is None else show(value, cell.quantity) for value in values]
        rows.append(Evidence(cell_id, cell.name, cell.table.title, figures))
    return rows
