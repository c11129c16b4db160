"""The student's entries on the issued form, each marked. It can be mended and sent again."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from grading.checking import Judgement, Mark, Verdict, mistakes, undisclosed
from grading.values import read_value
from translations import _
from variants.problems import Problem
from variants.sheet import Cell, Sheet
from variants.sheet.notation import show, show_number
from variants.sheet.quantities import Notation
from variants.workbook import build_workbook
from variants.workbook.contents import Content, blank, typing_format
from variants.workbook.cover import Point, Section
from variants.workbook.pen import ANSWER

# Each verdict has its own type and border too, so that it shows in black and white.
_LOOKS = {
    Verdict.RIGHT: replace(ANSWER, fill="DDF0DC"),
    Verdict.WRONG: replace(ANSWER, fill="F8C9C4", bold=True, border="medium", border_colour="B3261E"),
    Verdict.CARRIED: replace(ANSWER, fill="FFDFB0", italic=True),
    Verdict.UNREADABLE: replace(ANSWER, fill="E3D7F5", border="mediumDashed", border_colour="5B3E96"),
    Verdict.MISSING: ANSWER,
}
_SYMBOLS = dict(zip(_LOOKS, "✓✗→?○", strict=True))
_MEANINGS = {
    Verdict.RIGHT: _("Right."),
    Verdict.WRONG: _("Wrong."),
    Verdict.CARRIED: _("Worked rightly from a wrong value."),
    Verdict.UNREADABLE: _("Could not be read."),
    Verdict.MISSING: _("Not filled in."),
}
_PLAIN_NUMBER = re.compile(r"[-+−]?\d+(?:[.,](\d+))?")
_MOST_DECIMALS = 3  # that fit a text cell
_MOST_LISTED = 15


def marked_workbook(
    problem: Problem,
    judgement: Judgement,
    *,
    student: str = "",
    group: str = "",
    token: str = "",
    asked: Collection[str] | None = None,
    reveal: bool = False,
) -> bytes:
    """An xlsx file in the current language. It has expected values only if they are to be revealed."""
    withheld = set() if reveal else undisclosed(problem.sheet, judgement.marks)

    def answer(cell: Cell) -> Content:
        mark = judgement.marks.get(cell.id)
        if mark is None or cell.id in withheld:
            return blank(cell)
        is_plain = mark.verdict is Verdict.RIGHT and not mark.note
        comment = "" if is_plain else "\n".join(_remarks(cell, mark, reveal))
        return Content(_as_typed(cell, mark), _LOOKS[mark.verdict], typing_format(cell.quantity), comment)

    return build_workbook(
        problem,
        student=student,
        group=group,
        token=token,
        asked=asked,
        answer=answer,
        opening=lambda addresses: _summary(problem.sheet, judgement, addresses),
    )


def _as_typed(cell: Cell, mark: Mark) -> str | float | None:
    """A number stays a number, for formulas. What would not fit or would read otherwise is shown as it was read."""
    quantity, entered = cell.quantity, mark.entered
    plain = _PLAIN_NUMBER.fullmatch(mark.typed)
    if entered is None or isinstance(entered, str) or not math.isfinite(entered):
        return mark.typed or None
    if quantity.notation is Notation.NUMBER and plain and not mark.note:
        return float(mark.typed.replace(",", ".").replace("−", "-"))
    again = read_value(mark.typed, quantity).readings
    reads_alike = again and math.isclose(abs(float(again[0].value)), abs(entered), abs_tol=1e-9)
    if reads_alike and not (plain and len(plain[1] or "") > _MOST_DECIMALS):
        return mark.typed
    is_round = math.isclose(float(quantity.round(entered)), entered, abs_tol=quantity.resolution / 100)
    return show(entered, quantity if is_round else quantity.to(quantity.resolution / 100))


def _remarks(cell: Cell, mark: Mark, reveal: bool) -> Iterator[str]:
    yield f"{_SYMBOLS[mark.verdict]} {_MEANINGS[mark.verdict]}"
    if mark.note and mark.entered is not None:
        yield f"{_('Entered')}: {mark.typed}"
    yield from map(str, filter(None, (mark.slip, mark.note)))
    if mark.causes:
        sheet = cell.table.sheet
        names = "; ".join(sheet[cause].name for cause in mark.causes[:3] if cause in sheet.cells)
        yield str(_("Mend first: {cells}.", cells=names))
    if mark.verdict is not Verdict.RIGHT:
        yield cell.formula
        if reveal:
            yield str(_("Expected: {value}", value=cell.text if cell.absent else show(mark.expected, cell.quantity)))


def _summary(sheet: Sheet, judgement: Judgement, addresses: Mapping[str, str]) -> list[Section]:
    def point(verdict: Verdict, text: str) -> Point:
        return Point(_SYMBOLS[verdict], text, replace(_LOOKS[verdict], across="center"))

    counts = judgement.counts
    legend = [point(v, str(_("{meaning} Cells: {count}.", meaning=_MEANINGS[v], count=counts[v]))) for v in _LOOKS]
    advice = Point("", _("Point at a marked cell to read why. Mend the values and send this file again."))
    marks = {cell_id: mark for cell_id, mark in judgement.marks.items() if cell_id in addresses}
    unreadable = [[sheet[cell_id]] for cell_id, mark in marks.items() if mark.verdict is Verdict.UNREADABLE]
    to_mend = []
    for first, *others in mistakes(sheet, marks) + unreadable:
        mark, named = marks[first.id], f"{addresses[first.id]} — {first.name}"
        cells = _("{named}; and {count} more", named=named, count=len(others)) if others else named
        to_mend.append(point(mark.verdict, f"{cells}. {mark.slip or mark.note or ''}"))
    title = _("Checked: {score} out of 100", score=show_number(judgement.score))
    return [Section(title, [*legend, advice]), Section(_("What to mend first"), to_mend[:_MOST_LISTED])]
