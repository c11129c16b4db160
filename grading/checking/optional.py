"""Cells that a form offers everywhere, and that are filled in only where other cells call for them."""

from collections.abc import Collection, Mapping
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


def counted(sheet: Sheet, marks: Mapping[str, Mark], accepted: Collection[str]) -> dict[str, Mark]:
    """A cell that the reference leaves empty counts only against someone who has written in it."""
    kept = dict(marks)
    for key, mark in marks.items():
        if not sheet[key].absent or key in accepted:
            continue
        if mark.verdict in (Verdict.RIGHT, Verdict.MISSING):
            del kept[key]
        elif mark.verdict is Verdict.WRONG and not mark.follows:
            kept[key] = replace(mark, slip=NOTHING_DUE if _is_decided(sheet[key], marks) else None)
    return kept


def undisclosed(sheet: Sheet, marks: Mapping[str, Mark]) -> set[str]:
    """The blanks whose verdicts would tell which cells are called for, before the student's own work shows it."""
    blanks = (key for key, m in marks.items() if not m.typed and m.verdict in (Verdict.RIGHT, Verdict.MISSING))
    return {key for key in blanks if key in sheet.cells and not _is_decided(sheet[key], marks)}


def _is_decided(cell: Cell, marks: Mapping[str, Mark]) -> bool:
    """Whether the student has got right all that says if the cell is called for."""
    sources = cell.only_if.inputs if cell.only_if else ()
    return all(source.id in marks and marks[source.id].verdict is Verdict.RIGHT for source in sources)
