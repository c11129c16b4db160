"""Finds the drawing in a file, and judges it. This runs in the contained process."""

from traceback import format_exc
from typing import Any

from grading.drafts.checks import Judge, Versions
from grading.drafts.fitting import Fit, fit
from grading.drafts.marks import DrawingMarks, Tolerances
from grading.drafts.reading import read
from translations import UserError, _
from variants.drafts import Draft

NOT_FOUND = _(
    "The drawing was not recognised: too few of its points were found by their names and figures. "
    "Check that it is the right drawing and variant, and that the points are labelled with text."
)


def judge_file(data: bytes, versions: Versions, tolerances: Tolerances, carried_credit: float) -> DrawingMarks:
    spaces = read(data)
    fits = [
        (each, index) for index, space in enumerate(spaces) for _v, draft in versions if (each := fit(space, draft))
    ]
    fits = [(each, index) for each, index in fits if _is_enough(each, versions[0][1])]
    if not fits:
        raise UserError(NOT_FOUND)
    # A student's own sheet may shift or turn the whole figure, so every version's fit is tried.
    best = max(each.merit for each, _index in fits)
    tried = dict.fromkeys((each.placement, index) for each, index in fits if each.merit > 0.9 * best)
    marks = [Judge(spaces[i], placement, versions, tolerances).marks(carried_credit, i) for placement, i in tried]
    return min(marks, key=lambda each: (len(each.findings), -each.score))


def guarded(*arguments: Any) -> DrawingMarks | str:
    """`judge_file`, or the traceback of a fault of ours, which must not be taken for a fault of the file."""
    try:
        return judge_file(*arguments)
    except (UserError, MemoryError):
        raise
    except Exception:
        return format_exc()


def _is_enough(found: Fit, draft: Draft) -> bool:
    """Two points fit anything, and a few do by chance."""
    count = sum(spot.at[0] > draft.parted for spot in draft.spots)
    if found.agreeing >= max(3, 0.8 * count) or (count <= 4 and found.agreeing >= 2):
        return True
    return found.labels >= 2.5 and (found.agreeing >= 2 + (count > 8) or found.labels >= max(3.5, count / 2))
