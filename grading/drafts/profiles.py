"""What only a profile is checked for: its zero points, and whether its lines stand at the right heights."""

from collections.abc import Callable, Collection, Iterator, Sequence

import numpy as np
import shapely

from computations.plane import Point
from grading.checking.marks import Verdict
from grading.drafts.marks import EARNING, Check
from grading.drafts.page import Page, pairs, points
from translations import _
from variants.drafts import Draft, Zero

_OnPaper = Callable[[Point], complex]
_BESIDE = 1.5  # mm from the grade line, of which an ordinate may stop short
_MESSAGES = {
    Verdict.RIGHT: _("The point is in its place."),
    Verdict.WRONG: _("The zero point is not in its place."),
    Verdict.MISSING: _("The zero point was not found."),
}


def zero_checks(
    page: Page, draft: Draft, on_paper: _OnPaper, tolerance: float, figured: Collection[object]
) -> Iterator[Check]:
    """A zero point is its sign or its ordinate, or else just its figures. `figured` names those with a right one."""
    marked = [_marked(page, on_paper(zero.between[0]), on_paper(zero.between[1]), tolerance) for zero in draft.zeros]
    is_habit = sum(len(own) > 0 for own in marked) > len(marked) / 2
    for zero, own in zip(draft.zeros, marked, strict=True):
        right = [at for at in own if _is_at(zero, at, on_paper, tolerance, draft.scale) or _is_crossing(page, at)]
        if right or (len(own) and is_habit):
            verdict, at = (Verdict.RIGHT, right[0]) if right else (Verdict.WRONG, own[0])
        else:
            verdict, at = Verdict.RIGHT if zero.name in figured else Verdict.MISSING, None
        yield Check("zero", zero.name, verdict, _MESSAGES[verdict], page.place(at))


def is_at_other_heights(page: Page, numbers: Sequence[Check], used: Collection[int]) -> bool:
    """Variants may differ by the benchmark's height alone, and then only the figures tell their profiles apart."""
    heights = [check for check in numbers if check.kind == "height"]
    failed = [check for check in heights if check.verdict not in EARNING]
    spare = sum(value.step < 0.05 and not value.angle and caption not in used for caption, value in page.values)
    written = spare + sum(check.verdict is Verdict.WRONG for check in failed)
    return written >= len(failed) > 0.75 * len(heights)


def _marked(page: Page, start: complex, end: complex, tolerance: float) -> np.ndarray:
    """The signs and ordinates on a stretch of the grade line, less those of its ends."""
    line = shapely.linestrings(pairs(np.array([start, end])))
    near = page.segments.query(line, "dwithin", _BESIDE)
    steps = (page.ends - page.starts)[near]
    ordinates = page.starts[near][np.abs(steps.real) < np.abs(steps.imag) / 100]
    along = np.append(page.signs.at[shapely.dwithin(line, points(page.signs.at), _BESIDE)], ordinates).real
    along = along[(along > start.real + tolerance) & (along < end.real - tolerance)]
    return start + (end - start) * (along - start.real) / (end - start).real


def _is_at(zero: Zero, at: complex, on_paper: _OnPaper, tolerance: float, scale: float) -> bool:
    return abs((at - on_paper(zero.at)).real) <= tolerance + zero.slack * 1000 / scale


def _is_crossing(page: Page, at: complex) -> bool:
    """Of the student's own two lines, which a small error of plotting moves far along them."""
    near = page.segments.query(points(at), "dwithin", 2 * _BESIDE)
    steps = (page.ends - page.starts)[near]
    lines = page.segments.geometries[near[np.abs(steps.real) > np.maximum(np.abs(steps.imag) / 10, _BESIDE)]]
    first, second = shapely.STRtree(lines).query(lines, "crosses")
    crossings = shapely.get_coordinates(shapely.intersection(lines[first], lines[second]))
    return bool((np.abs(crossings[:, 0] - at.real) <= 0.5).any())
