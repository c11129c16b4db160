"""Cells that a form offers everywhere, and that are filled in only where other cells call for them."""

from collections.abc import Mapping
from dataclasses import replace

from grading.checking.marks import Mark, Verdict
from grading.checking.outcomes import Causes, Work, outcomes
from translations import _
from variants.sheet import Cell, Sheet
from variants.sheet.quantities import COUNT

NOTHING_DUE = _("Nothing belongs in this cell: it should be left blank")


def excuse(cell: Cell, work: Work) -> Causes | None:
    """The wrong cells by which the student's own work does not call for a cell that the reference fills."""
    if cell.only_if is None or not cell.only_if.on(cell.table.sheet.values):
        return None
    unmet = (o.causes for o in outcomes(cell.only_if, COUNT, work) if not (o.written and o.unrounded))
    return min(unmet, key=len, default=None)


def stays_absent(cell: Cell, work: Work) -> bool:
    """No reading of the student's work calls for it either, so it is exactly nothing and passes no blame on."""
    if not (cell.absent and cell.only_if):
        return False
    return not any(o.written or o.unrounded or o.above for o in outcomes(cell.only_if, COUNT, work))


def counted(cell: Cell, mark: Mark, accepted: bool) -> Mark | None:
    """A cell that the reference leaves empty counts only against someone who has written in it."""
    if not cell.absent or accepted:
        return mark
    if mark.verdict in (Verdict.RIGHT, Verdict.MISSING):
        return None
    return replace(mark, slip=NOTHING_DUE) if mark.verdict is Verdict.WRONG and not mark.follows else mark


def undisclosed(sheet: Sheet, marks: Mapping[str, Mark]) -> set[str]:
    """The blanks whose verdicts would tell which cells are called for, before the student's own work shows it."""
    right = {key for key, mark in marks.items() if mark.verdict is Verdict.RIGHT}
    return {
        cell.id
        for cell in sheet.computed
        if cell.only_if and (mark := marks.get(cell.id)) and not mark.typed
        if mark.verdict in (Verdict.RIGHT, Verdict.MISSING)
        if not all(source.id in right for source in cell.only_if.inputs)
    }
