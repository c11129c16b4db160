"""Whether judged work passes: it reaches the pass mark, and every result that is asked is right."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from grading.checking.judge import CONTROL_MISSED
from grading.checking.marks import Judgement, Verdict
from translations import Text, Words, _
from variants.sheet import Cell, Sheet
from variants.sheet.notation import show_number

PASS_MARK = 90  # unless the teacher sets another

_MOST_NAMED = 6  # columns in one sentence


def unmet_results(sheet: Sheet, judgement: Judgement) -> list[str]:
    """The ids of the asked results that are wrong, carried, blank or unreadable, in the order of computing.

    A control that is missed is among them: it answers for results that are each within tolerance, and do not close.
    """
    marked = ((cell, judgement.marks[cell.id]) for cell in sheet.offered() if cell.id in judgement.marks)
    return [
        c.id for c, mark in marked if (c.result and mark.verdict is not Verdict.RIGHT) or mark.slip == CONTROL_MISSED
    ]


def passes(score: float, unmet: Collection[str], pass_mark: float = PASS_MARK) -> bool:
    return score >= pass_mark and not unmet


def why_not_passed(sheet: Sheet, score: float, unmet: Collection[str], pass_mark: float = PASS_MARK) -> Text | None:
    """One sentence, in the current language. It holds no expected value, so a student may see it."""
    if passes(score, unmet, pass_mark):
        return None
    figures = {"score": show_number(score), "mark": show_number(pass_mark)}
    if not unmet:
        return _("Not passed: the score of {score} is below the pass mark of {mark}.", **figures)
    results = _by_column(sheet[cell_id] for cell_id in unmet if cell_id in sheet.cells)
    if score >= pass_mark:
        return _("Not passed: the score is enough, but these results are not right yet: {results}.", results=results)
    return _(
        "Not passed: the score of {score} is below the pass mark of {mark}, "
        "and these results are not right yet: {results}.",
        results=results,
        **figures,
    )


def _by_column(cells: Iterable[Cell]) -> Words:
    """Like: Coordinate x (cells: 4), Coordinate y (cells: 4) in “Closed traverse”."""
    columns: dict[tuple[str, str], list[Cell]] = defaultdict(list)
    for cell in cells:
        columns[str(cell.table.title), str(cell.label)].append(cell)
    tables: dict[str, list[str]] = defaultdict(list)
    for (title, label), same in list(columns.items())[:_MOST_NAMED]:
        several = _("{column} (cells: {count})", column=label, count=len(same))
        tables[title].append(str(several) if len(same) > 1 else same[0].name)
    named = "; ".join(
        str(_("{columns} in “{table}”", columns=", ".join(names), table=title)) for title, names in tables.items()
    )
    rest = sum(map(len, list(columns.values())[_MOST_NAMED:]))
    return _("{named}; and {count} more", named=named, count=rest) if rest else named
