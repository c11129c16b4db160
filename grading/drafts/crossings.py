"""The first rule of contours: each crosses the slope lines where interpolation puts it, and nowhere else."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
import shapely

from computations.plane import Point
from grading.checking.marks import Verdict
from grading.drafts.marks import Check, Tolerances
from grading.drafts.page import Page, pairs, points
from grading.drafts.runs import TOO_MANY
from grading.drafts.strands import Cut, Slopes, Strand, find_strands
from translations import _
from variants.drafts import Relief

# Millimetres.
_CLEAR = 2.5  # of a picket's sign, or of what contours are not drawn over
_ALONE = 60  # one point so far from the next makes no line

_Found = tuple[Strand, Cut]


class _Crossing(NamedTuple):
    slope: int
    at: complex
    is_open: bool  # nothing keeps a contour from being drawn here
    is_due: bool  # otherwise the contour may as well pass the slope line by


class Ground:
    """The relief on paper, and the contours that were drawn on it. Heights are in intervals."""

    def __init__(
        self, page: Page, relief: Relief, on_paper: Callable[[Point], complex], tolerances: Tolerances, has_grid: bool
    ) -> None:
        self.page, self.interval, self.share = page, relief.interval, tolerances.contour
        self.heights = {on_paper(at): height / relief.interval for at, height in relief.heights.items()}
        ends = [sorted(map(on_paper, ends), key=self.heights.__getitem__) for ends in relief.slopes]
        feet, tops = np.array([pair for pair in ends if pair[0] != pair[1]], complex).reshape(-1, 2).T
        low, high = (np.array([self.heights[at] for at in each]) for each in (feet, tops))
        room = np.maximum(self.share, tolerances.point * page.loose * (high - low) / np.abs(tops - feet)) + 1e-6
        self.slopes = Slopes(feet, tops, low, high, room)
        outlines = [shapely.Polygon(pairs(np.array([*map(on_paper, each)]))) for each in relief.barred]
        self.barred = shapely.union_all(shapely.buffer(np.array(outlines, object), _CLEAR))
        others = [np.array([*map(on_paper, line)]) for line in relief.other_lines]
        self.strands = find_strands(page, self.slopes, others, has_grid)
        self.cuts: dict[int, list[_Found]] = defaultdict(list)
        for strand in self.strands:
            for cut in strand.cuts:
                self.cuts[cut.slope].append((strand, cut))
        self.blamed: set[Strand] = set()  # a contour that is found wrong is held against the student once

    def levels(self) -> Iterator[Check]:
        """A check for each height that must have a contour."""
        every = self._crossings()
        due = {level: [each for each in own if each.is_due] for level, own in every.items()}
        missed = {
            level: [each for each in due[level] if not self._serving(level, each)] or self._leaks(level, own)
            for level, own in every.items()
            if due[level] or self._leaks(level, own, drawn=False)
        }
        culprits = {level: self._culprits(level, own) for level, own in missed.items()}
        self.blamed |= {strand for own in culprits.values() for strand, _cut in own}
        for level in missed:
            astray = culprits[level] or [(s, cut) for s, cut in self.strays() if s.level == level and s.fitting]
            self.blamed |= {strand for strand, _cut in astray}
            verdict, message, at = Verdict.RIGHT, _("The contour crosses the slope lines where it should."), None
            if astray:
                verdict, at = Verdict.WRONG, max(astray, key=lambda each: abs(each[1].height - level))[1].at
                message = _("The contour does not cross a slope line where interpolation puts it.")
            elif missed[level]:
                verdict, is_begun = Verdict.MISSING, any(self._serving(level, each) for each in every[level])
                message = _("A part of the contour was not found.") if is_begun else _("The contour was not found.")
            elif np.mean([self._is_doubled(level, each) for each in due[level] or every[level]]) > 0.5:
                verdict, message = Verdict.UNREADABLE, TOO_MANY
            yield Check("contour", f"{level * self.interval:g}", verdict, message, self.page.place(at))

    def unblamed(self) -> list[Strand]:
        return [each for each in self.strands if each.is_sure and each not in self.blamed]

    def strays(self) -> Iterator[_Found]:
        for strand in self.unblamed():
            for cut in strand.cuts:
                if cut.is_firm and self._misses(strand, cut) and not self.barred.intersects(points(cut.at)):
                    yield strand, cut

    def _crossings(self) -> dict[int, list[_Crossing]]:
        found = defaultdict(list)
        for slope, (foot, top, low, high, room) in enumerate(zip(*self.slopes, strict=True)):
            for level in range(int(np.ceil(low - 1e-9)), int(np.floor(high + 1e-9)) + 1) if high > low else ():
                shares = (level + np.array([-room, 0, room]) - low) / (high - low)
                start, at, end = foot + (top - foot) * shares.clip(0, 1)
                is_open = not self.barred.intersects(shapely.linestrings(pairs(np.array([start, end]))))
                is_ringed = min(abs(at - foot), abs(at - top)) < _CLEAR
                is_open &= not (is_ringed and min(level - low, high - level) > self.share)
                found[level].append(
                    _Crossing(slope, at, is_open, is_open and not is_ringed and 0 < shares[0] < shares[2] < 1)
                )
        return {
            level: [
                each
                if any(0 < abs(other.at - each.at) < _ALONE for other in own)
                else _Crossing(*each[:2], False, False)
                for each in own
            ]
            for level, own in sorted(found.items())
        }

    def _leaks(self, level: int, crossings: list[_Crossing], drawn: bool = True) -> list[_Crossing]:
        """On gentle ground no one crossing is due, yet the contour must part what is above it from what is below."""
        closed = {each.slope for each in crossings if not each.is_open}
        closed |= {slope for slope, own in self.cuts.items() for s, cut in own if drawn and self._parts(level, s, cut)}
        neighbours = defaultdict(list)
        for slope, (foot, top) in enumerate(zip(self.slopes.feet, self.slopes.tops, strict=True)):
            if slope not in closed:
                neighbours[foot].append(top)
                neighbours[top].append(foot)
        reached = [at for at, height in self.heights.items() if height < level - self.share]
        for at in reached:
            reached += [other for other in neighbours.pop(at, ()) if other not in reached]
        if all(self.heights[at] <= level + self.share for at in reached):
            return []
        return [each for each in crossings if each.slope not in closed and self.slopes.feet[each.slope] in reached]

    def _parts(self, level: int, strand: Strand, cut: Cut) -> bool:
        return strand.level == level and not self._misses(strand, cut)

    def _serving(self, level: int, crossing: _Crossing) -> list[_Found]:
        return [(strand, cut) for strand, cut in self.cuts[crossing.slope] if self._parts(level, strand, cut)]

    def _culprits(self, level: int, missed: list[_Crossing]) -> list[_Found]:
        """What was meant for this contour: on the slope lines that it missed, or at a height between two right ones."""
        near = [
            each for crossing in missed for each in self.cuts[crossing.slope] if each[0].is_sure or each[0].steady > 2
        ]
        found = [
            (s, cut) for s, cut in near if self._misses(s, cut) and (s.level == level or abs(cut.height - level) < 1)
        ]
        between = [s for s in self.strands if missed and s.is_sure and s.fitting < s.steady / 2]
        return found + [(s, cut) for s in between for cut in s.cuts if abs(cut.height - level) < 0.7]

    def _is_doubled(self, level: int, crossing: _Crossing) -> bool:
        serving = dict(self._serving(level, crossing))
        sure = [cut.at for strand, cut in serving.items() if strand.is_sure and strand not in self.blamed]
        return len(serving) >= 5 or any(abs(at - sure[0]) > 0.7 for at in sure)

    def _misses(self, strand: Strand, cut: Cut) -> bool:
        return strand.level is not None and abs(cut.height - strand.level) > self.slopes.room[cut.slope]
