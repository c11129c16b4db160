"""Written values that differ from the reference's only by honest rounding on the way to them."""

import math
from collections.abc import Mapping
from dataclasses import replace

from grading.checking import Entry, Reading, Verdict, judge
from grading.drafts.marks import DrawingMarks
from variants.drafts import Draft, Number
from variants.sheet import Sheet, Value

_MOST = 30  # values that are judged alone; a drawing with more wrong is no matter of rounding


def right_cells(sheet: Sheet, values: Mapping[str, Value]) -> set[str]:
    marks = judge(sheet, {key: Entry(str(value), (Reading(value),)) for key, value in values.items()}).marks
    return {key for key in values if key in marks and marks[key].verdict is Verdict.RIGHT}


def with_honest_values(draft: Draft, sheet: Sheet, marks: DrawingMarks) -> Draft:
    """It also accepts what was called wrong, if the sheet's checker accepts it alone or among the other figures."""
    wrong = {(check.kind, check.name) for check in marks.checks if check.verdict is Verdict.WRONG}
    read = {
        index: (cell, figure if number.signed else math.copysign(figure, number.value))
        for index, number in enumerate(draft.numbers)
        if (figure := marks.figures.get((number.kind, number.name))) is not None and (cell := _cell(sheet, number))
    }
    doubted = [index for index in read if (draft.numbers[index].kind, draft.numbers[index].name) in wrong]
    together = right_cells(sheet, dict(read.values())) if doubted else set()
    numbers = list(draft.numbers)
    for index in doubted:
        cell, value = read[index]
        if cell in together or (len(doubted) <= _MOST and right_cells(sheet, {cell: value})):
            numbers[index] = replace(numbers[index], also=[*numbers[index].also, value])
    return draft if numbers == list(draft.numbers) else replace(draft, numbers=numbers)


def _cell(sheet: Sheet, number: Number) -> str | None:
    """A site's points do not know their cells, but a height is long enough to be known by its value."""
    if number.cell or number.kind != "height":
        return number.cell
    return next((cell.id for cell in reversed(list(sheet.computed)) if cell.value == number.value), None)
