"""A column that is one unit off the same way in row after row. Each entry is within tolerance, but their sum is not."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace

from grading.checking.marks import Mark, Policy, Verdict
from translations import _
from variants.sheet import Cell, Sheet

BIASED = _("The last digit is one off, the same way in row after row: no rounding gives that")

_LEAST_ROWS = 3


def leaning_cells(sheet: Sheet, marks: Mapping[str, Mark], policy: Policy) -> set[str]:
    """The ids of the columns in which most entries differ the same way from what their own inputs give."""
    columns: dict[tuple[str, str], dict[str, int]] = {}
    for key, mark in marks.items():
        cell = sheet[key]
        if mark.entered is not None and cell.row and _has_the_usual_tolerance(cell, policy):
            off = cell.quantity.difference(float(mark.entered), float(mark.follows or 0)) / cell.quantity.resolution
            columns.setdefault((cell.table.key, cell.column), {})[key] = round(off)
    leaning: set[str] = set()
    for column in columns.values():
        counts = Counter(column.values())
        way = max(1, -1, key=counts.__getitem__)
        if counts[way] >= _LEAST_ROWS and 2 * counts[way] > len(column):
            leaning.update(key for key, off in column.items() if off == way and marks[key].verdict is not Verdict.WRONG)
    return leaning


def is_bias(leaning: Collection[str], strictly: Mapping[str, Mark]) -> bool:
    """Hidden digits can make a column lean too, and then its entries stand even when they are judged strictly."""
    return sum(strictly[key].verdict is Verdict.WRONG for key in leaning if key in strictly) >= _LEAST_ROWS


def named_bias(mark: Mark) -> Mark:
    return replace(mark, slip=BIASED) if mark.verdict is Verdict.WRONG else mark


def _has_the_usual_tolerance(cell: Cell, policy: Policy) -> bool:
    """Corrections are left out: their leftovers may all go one way, and a control holds their sum."""
    quantity = cell.quantity
    return quantity.tolerance == 1 == policy.tolerances.get(quantity.kind, 1) and not cell.share
