"""Contours are judged by rules, since no two people draw the same curve between the slope lines."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

import numpy as np
import shapely

from computations.plane import Point
from grading.checking.marks import Verdict
from grading.drafts.marks import Check, Tolerances
from grading.drafts.page import Page, pairs, points, positions
from grading.drafts.strands import Cut, Slopes, Strand, find_strands
from translations import Text, _
from variants.drafts import Draft

# Millimetres.
_CLEAR = 2.5  # of a picket's sign, or of what contours are not drawn over
_ALONE = 60
_BESIDE = 12
_MOST_LEVELS = 300


class _Crossing(NamedTuple):
    slope: int
    level: int
    at: complex
    is_due: bool  # otherwise the contour may as well pass the slope line by


def contour_checks(
    page: Page, draft: Draft, on_paper: Callable[[Point], complex], tolerances: Tolerances, used: Collection[int]
) -> list[Check]:
    """`used` are the captions that are known to be no labels of contours."""
    assert draft.relief
    heights = np.array(list(draft.relief.heights.values()))
    if np.ptp(heights) > _MOST_LEVELS * draft.relief.interval:
        return []
    rules = _Rules(page, draft, on_paper, tolerances)
    levels = list(rules.levels())
    if not levels:
        return []
    if all(check.verdict is Verdict.MISSING for check in levels) and not any(each.is_sure for each in rules.strands):
        return [Check("contours", _("Contours"), Verdict.MISSING, _("No contours were found."))]
    return [*levels, rules.pickets(), rules.apart(), rules.extra(), *rules.labels(used)]


class _Rules:
    def __init__(self, page: Page, draft: Draft, on_paper: Callable[[Point], complex], tolerances: Tolerances) -> None:
        assert draft.relief
        self.page, self.relief, self.share = page, draft.relief, tolerances.contour
        self.heights = {on_paper(at): height / self.relief.interval for at, height in self.relief.heights.items()}
        ends = [sorted(map(on_paper, ends), key=self.heights.__getitem__) for ends in self.relief.slopes]
        feet, tops = np.array([pair for pair in ends if pair[0] != pair[1]]).T
        low, high = (np.array([self.heights[at] for at in each]) for each in (feet, tops))
        room = np.maximum(self.share, tolerances.point * page.loose * (high - low) / np.abs(tops - feet)) + 1e-6
        self.slopes = Slopes(feet, tops, low, high, room)
        outlines = [shapely.Polygon(pairs(np.array([*map(on_paper, each)]))) for each in self.relief.barred]
        self.barred = shapely.union_all(shapely.buffer(np.array(outlines, object), _CLEAR))
        others = [np.array([*map(on_paper, line)]) for line in self.relief.other_lines]
        self.strands = find_strands(page, self.slopes, others, draft.grid)
        self.cuts: dict[int, list[tuple[Strand, Cut]]] = defaultdict(list)
        for strand in self.strands:
            for cut in strand.cuts:
                self.cuts[cut.slope].append((strand, cut))
        self.blamed: set[Strand] = set()  # a contour that is found wrong is held against the student once

    def levels(self) -> Iterator[Check]:
        """Each contour crosses the slope lines where interpolation puts it, and nowhere else."""
        by_level = defaultdict(list)
        for crossing in self._crossings():
            by_level[crossing.level].append(crossing)
        due = {level: [each for each in own if self._is_due(each, own)] for level, own in sorted(by_level.items())}
        missed = {level: [each for each in own if not self._serving(each)] for level, own in due.items() if own}
        culprits = {level: list(filter(None, map(self._culprit, own))) for level, own in missed.items()}
        self.blamed |= {strand for own in culprits.values() for strand, _cut in own}
        for level in missed:
            name = f"{level * self.relief.interval:g}"
            strays = [
                (s, cut)
                for s in self._sure()
                if s.level == level and s.fitting
                for cut in s.cuts
                if self._is_stray(s, cut)
            ]
            if culprits[level] or strays:
                self.blamed |= {strand for strand, _cut in strays}
                worst = max(culprits[level] or strays, key=lambda each: abs(each[1].height - level))[1]
                message = _("The contour does not cross a slope line where interpolation puts it.")
                yield Check("contour", name, Verdict.WRONG, message, self.page.place(worst.at))
            elif missed[level]:
                is_whole = len(missed[level]) == len(due[level])
                message = _("The contour was not found.") if is_whole else _("A part of the contour was not found.")
                yield Check("contour", name, Verdict.MISSING, message)
            elif sum(map(self._is_doubled, due[level])) > len(due[level]) / 2:
                message = _("Many lines are drawn here, and it cannot be told which one is meant. Leave one.")
                yield Check("contour", name, Verdict.UNREADABLE, message)
            else:
                yield Check("contour", name, Verdict.RIGHT, _("The contour crosses the slope lines where it should."))

    def pickets(self) -> Check:
        """Each point lies on the side of its nearest contour that its height says."""
        strands = [each for each in self.strands if each.is_sure]
        tree, fault = shapely.STRtree([each.line for each in strands]), None
        for at, height in self.heights.items():
            for strand in (strands[i] for i in tree.query_nearest(points(at), _BESIDE)):
                hand = self._uphill(strand) * _hand(strand.line, at)
                way = shapely.shortest_line(strand.line, points(at))
                is_clear = way.length > 0.5 and not self.barred.intersects(way) and strand not in self.blamed
                if is_clear and strand.level is not None and hand * (strand.level - height) > self.share:
                    fault = at
                    self.blamed.add(strand)
        return self._rule(_("Points between contours"), fault, _("The point lies on the wrong side of a contour."))

    def apart(self) -> Check:
        strands = self._sure()
        lines = np.array([each.line for each in strands], object)
        for first, second in shapely.STRtree(lines).query(lines, "crosses").T:
            if strands[first].level != strands[second].level and min(lines[first].length, lines[second].length) > 8:
                at = positions(lines[first].intersection(lines[second]))[0]
                return self._rule(_("Contours apart"), at, _("Contours cross each other."))
        return self._rule(_("Contours apart"), None, _("Contours cross each other."))

    def extra(self) -> Check:
        at = next((cut.at for s in self._sure() for cut in s.cuts if self._is_stray(s, cut)), None)
        return self._rule(_("Contour interval"), at, _("This contour is at no height that the interval gives."))

    def labels(self, used: Collection[int]) -> Iterator[Check]:
        strands, page = self.strands, self.page
        tree = shapely.STRtree([each.line for each in strands])
        low, high = self.slopes.low.min(), self.slopes.high.max()
        right, wrong = False, None
        for caption, value in page.values:
            level, box = value.number / self.relief.interval, page.boxes[caption]
            if caption in used or abs(level - round(level)) > 1e-6 or not low - 25 < level < high + 25:
                continue
            near = [strands[index] for index in tree.query(box, "dwithin", 4)]
            under = [each for each in near if each.line.distance(points(page.middles[caption])) < 2]
            # A label beside a line, or at its end, counts for the student but never against them.
            own = [each for each in near if each in under or not under or each.line.boundary.distance(box) < 4]
            if any(each.level == round(level) for each in own):
                right = True
            elif under and self.blamed.isdisjoint(near) and all(each.is_sure and each.fitting for each in own):
                wrong = page.middles[caption]
        name = _("Labels of contours")
        if right or wrong is not None:
            yield self._rule(name, wrong, _("The label is not the height of its contour."))
        elif self.relief.labelled:
            yield Check("contours", name, Verdict.MISSING, _("No contour is labelled with its height."))

    def _rule(self, name: Text, fault: complex | None, message: Text) -> Check:
        if fault is None:
            return Check("contours", name, Verdict.RIGHT, _("No fault was found."))
        return Check("contours", name, Verdict.WRONG, message, self.page.place(fault))

    def _crossings(self) -> Iterator[_Crossing]:
        for slope, (foot, top, low, high, room) in enumerate(zip(*self.slopes, strict=True)):
            for level in range(int(np.floor(low)) + 1, int(np.ceil(high))):
                start, at, end = (foot + (top - foot) * (level + way * room - low) / (high - low) for way in (-1, 0, 1))
                is_clear = low < level - room and level + room < high and min(abs(at - foot), abs(at - top)) > _CLEAR
                is_open = not self.barred.intersects(shapely.linestrings(pairs(np.array([start, end]))))
                yield _Crossing(slope, level, at, is_clear and is_open)

    def _is_due(self, crossing: _Crossing, others: list[_Crossing]) -> bool:
        """One point makes no line."""
        return crossing.is_due and any(0 < abs(other.at - crossing.at) < _ALONE for other in others)

    def _serving(self, crossing: _Crossing) -> list[tuple[Strand, Cut]]:
        room = self.slopes.room[crossing.slope]
        cuts = self.cuts[crossing.slope]
        return [(s, cut) for s, cut in cuts if s.level == crossing.level and abs(cut.height - crossing.level) <= room]

    def _culprit(self, crossing: _Crossing) -> tuple[Strand, Cut] | None:
        """The contour that was meant to cross there."""
        astray = [(s, cut) for s, cut in self.cuts[crossing.slope] if s.is_sure and self._misses(s, cut)]
        astray = [(s, cut) for s, cut in astray if s.level == crossing.level or abs(cut.height - crossing.level) < 1]
        return min(astray, key=lambda each: abs(each[1].height - crossing.level), default=None)

    def _is_doubled(self, crossing: _Crossing) -> bool:
        serving = {strand for strand, _cut in self._serving(crossing)}
        sure = [cut.at for strand, cut in self._serving(crossing) if strand.is_sure and strand not in self.blamed]
        return len(serving) >= 5 or (
            sum(each.is_sure for each in serving) > 1 and any(abs(at - sure[0]) > 0.7 for at in sure)
        )

    def _misses(self, strand: Strand, cut: Cut) -> bool:
        return strand.level is not None and abs(cut.height - strand.level) > self.slopes.room[cut.slope]

    def _is_stray(self, strand: Strand, cut: Cut) -> bool:
        return cut.is_firm and self._misses(strand, cut) and not self.barred.intersects(points(cut.at))

    def _sure(self) -> list[Strand]:
        return [each for each in self.strands if each.is_sure and each not in self.blamed]

    def _uphill(self, strand: Strand) -> int:
        """1 if the higher ground is on its left, −1 if on its right, and 0 if the slope lines disagree."""
        hands = {
            np.sign(((self.slopes.tops - self.slopes.feet)[cut.slope] / _heading(strand.line, cut.at)).imag)
            for cut in strand.cuts
            if cut.is_firm
        }
        return int(hands.pop()) if len(hands) == 1 else 0


def _heading(line: shapely.LineString, at: complex) -> complex:
    along = line.project(points(at))
    before, after = positions(shapely.line_interpolate_point(line, [max(along - 0.05, 0), along + 0.05]))
    return complex(after - before) or 1


def _hand(line: shapely.LineString, at: complex) -> int:
    """1 on the left of the line, −1 on its right, and 0 beyond its ends."""
    along = line.project(points(at))
    foot = positions(line.interpolate(along))[0]
    return int(np.sign(((at - foot) / _heading(line, foot)).imag)) if 1 < along < line.length - 1 else 0
