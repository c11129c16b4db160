"""All the checks of a drawing whose place in the file is known."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
import shapely

from computations.plane import Point
from grading.checking.marks import Verdict
from grading.drafts.content import Content, Placement
from grading.drafts.contours import contour_checks
from grading.drafts.crossings import Ground
from grading.drafts.fitting import fit_parted
from grading.drafts.grids import grid_checks
from grading.drafts.marks import EARNING, Check, DrawingMarks, Tolerances, score
from grading.drafts.numbers import Wanted, check_numbers
from grading.drafts.page import Page, pairs
from grading.drafts.points import Plotted, find_points
from grading.drafts.profiles import is_at_other_heights, zero_checks
from grading.drafts.runs import absent_lines, check_run
from grading.drafts.scales import looseness, scale_checks
from grading.drafts.sides import side_checks
from translations import Words, _
from variants.drafts import Draft, Run, teacher

Versions = Sequence[tuple[Verdict, Draft]]  # the reference first; what agrees with each earns its verdict
_OnPaper = Callable[[Point], complex]

_FOLLOWS = _("This follows from a mistake that is counted elsewhere.")
_OF_ZERO = ("zero height", "zero distance")


class Judge:
    def __init__(self, content: Content, placement: Placement, versions: Versions, tolerances: Tolerances) -> None:
        self.versions, self.draft, self.tolerances = versions, versions[0][1], tolerances
        self.page = Page(content, placement, looseness(placement, self.draft))
        self.tolerance = tolerances.point * self.page.loose
        self.frame = list(scale_checks(placement, self.draft, content))
        self.miswritten: dict[tuple[str, Words], float] = {}
        self.figures: dict[tuple[str, Words], float] = {}
        self.lower = fit_parted(self.page, self.draft)

    def marks(self, carried_credit: float, space: int) -> DrawingMarks:
        draft, page = self.draft, self.page
        names = {each.label for each in self.plotted if each.label is not None}
        numbers, used = self._numbers(names)
        left = [*draft.left, *([teacher.CONTOURS] if draft.relief else []), teacher.MARGINS, teacher.LOOK]
        frame = [*self.frame, *self._widening()]
        if draft.grid and all(check.verdict is Verdict.RIGHT for check in frame if check.kind == "scale"):
            places = np.array([draft.on_paper(spot.at) for spot in draft.spots])
            frame += grid_checks(page, places, draft.scale, (self.tolerances.grid, self.tolerance), used)
        elif draft.grid:
            left.insert(0, _("The grid of coordinates, since the scale is wrong"))
        if not draft.section and page.placement.area > 0 and abs(np.angle(page.placement.right, deg=True)) > 1:
            left.insert(0, _("The drawing is turned: north is not at the top of the sheet"))
        verdicts = [each.check.verdict for each in self.plotted]
        if verdicts.count(Verdict.WRONG) > sum(verdict in EARNING for verdict in verdicts):
            frame = []  # the fit itself is in doubt
            left.insert(0, _("The scale, axes and grid: most points are out of place, as if of another variant"))
        at_places = {spot.at: each for spot, each in reversed(list(zip(draft.spots, self.plotted, strict=True)))}
        sides = side_checks(page, self.versions, at_places, self.tolerances.grid * page.loose)
        points, runs = absent_lines(draft, [each.check for each in self.plotted], self._best(self._runs))
        zeros, numbers = self._zeros(numbers)
        points += zeros
        if draft.section and is_at_other_heights(page, numbers, used):
            points, runs = ([_following(check) for check in part] for part in (points, runs))
            left.insert(0, _("The points and lines: nearly all the heights are wrong, as if of another variant"))
        parts = {
            "frame": frame,
            "points": points,
            "lines": [*sides, *runs],
            "numbers": numbers,
            "relief": self._best(lambda each, at: contour_checks(page, each, at, self.tolerances, used | names)),
        }
        checks = tuple(check for part in parts.values() for check in part)
        return DrawingMarks(score(parts, carried_credit), checks, tuple(left), space, self.figures)

    def on_paper(self, point: Point) -> complex:
        at = self.draft.on_paper(point)
        return complex(self.lower.drawn(at)) if point[0] < self.draft.parted else at

    @cached_property
    def plotted(self) -> list[Plotted]:
        spots, relief = self.draft.spots, self.draft.relief
        options = [[(v, self.on_paper(own.at)) for v, own in each] for each in self._across("spots")]
        # Students mark the points that they interpolate, and the corners of what they draw.
        lines = [
            *(relief.slopes if relief else ()),
            *(piece for run in self.draft.runs for piece in run.pieces if run.curved),
        ]
        others = shapely.MultiLineString([pairs(np.array([*map(self.on_paper, line)])) for line in lines])
        found = find_points(self.page, spots, options, self.tolerance, others)
        return [
            each._replace(check=self._excused(each.check, own))
            for each, own in zip(found, self._across("spots"), strict=True)
        ]

    def _across(self, part: str) -> list[list[tuple[Verdict, Any]]]:
        """For each thing of the reference, the same thing in every version that has it."""
        keyed = [(v, {(each.kind, each.name): each for each in getattr(draft, part)}) for v, draft in self.versions]
        keys = [(each.kind, each.name) for each in getattr(self.draft, part)]
        return [
            [(Verdict.RIGHT, first), *((verdict, own[key]) for verdict, own in keyed[1:] if key in own)]
            for key, first in zip(keys, getattr(self.draft, part), strict=True)
        ]

    def _excused(self, check: Check, own: Sequence[object]) -> Check:
        """What the student's own sheet does not have, they cannot draw."""
        if check.verdict in EARNING or len(own) == len(self.versions):
            return check
        return replace(check, verdict=Verdict.CARRIED, message=_FOLLOWS, place=None)

    def _as_drawn(self, draft: Draft) -> _OnPaper:
        """With each point where the student put it."""
        drawn = {(s.kind, s.name): each.at for s, each in zip(self.draft.spots, self.plotted, strict=True)}
        moved = {spot.at: at for spot in reversed(draft.spots) if (at := drawn.get((spot.kind, spot.name))) is not None}
        return lambda point: moved[point] if point in moved else self.on_paper(point)

    def _best(self, checks: Callable[[Draft, _OnPaper], Iterable[Check]]) -> list[Check]:
        """The reference's checks, each bettered by the first other version, or the points as drawn, that passes it."""
        found = list(checks(self.draft, self.on_paper))
        last, is_faultless = self.versions[-1][1], all(each.check.verdict is Verdict.RIGHT for each in self.plotted)
        ways: list[tuple[Verdict, Draft, _OnPaper]] = [(v, draft, self.on_paper) for v, draft in self.versions[1:]]
        ways += [(Verdict.RIGHT if is_faultless else Verdict.CARRIED, last, self._as_drawn(last))]
        ways += [(Verdict.CARRIED, each, self._as_drawn(last)) for each in self._as_written(last)]
        for verdict, draft, on_paper in ways:
            if all(check.verdict in EARNING for check in found):
                break
            passed = {(c.kind, c.name): c for c in checks(draft, on_paper) if c.verdict is Verdict.RIGHT}
            for index, check in enumerate(found):
                if check.verdict not in EARNING and (own := passed.get((check.kind, check.name))):
                    found[index] = (
                        own
                        if verdict is Verdict.RIGHT
                        else replace(own, verdict=verdict, message=_FOLLOWS, sound=check.sound)
                    )
        return found

    def _as_written(self, draft: Draft) -> Iterator[Draft]:
        """Contours that were interpolated from a wrongly written height."""
        if draft.relief and self.miswritten:
            own = {
                n.near[0]: self.miswritten[n.kind, n.name] for n in draft.numbers if (n.kind, n.name) in self.miswritten
            }
            heights = {at: own.get(at, height) for at, height in draft.relief.heights.items()}
            yield replace(draft, relief=replace(draft.relief, heights=heights))

    def _runs(self, draft: Draft, on_paper: _OnPaper) -> Iterator[Check]:
        lost = {s.at for s, each in zip(self.draft.spots, self.plotted, strict=True) if each.at is None}
        for run in draft.runs:
            check = check_run(
                self.page, run, on_paper, self.tolerance, 1000 / draft.scale, partial(self._lines_besides, run)
            )
            is_echo = check.verdict not in EARNING and any(at in lost for piece in run.pieces for at in piece)
            yield replace(check, repeats=is_echo)

    def _zeros(self, numbers: list[Check]) -> tuple[list[Check], list[Check]]:
        """A zero point that is absent or astray is one finding with its figures."""
        figured = {check.name for check in numbers if check.kind in _OF_ZERO and check.verdict in EARNING}
        zeros = self._best(lambda draft, at: zero_checks(self.page, draft, at, self.tolerance, figured))
        lost = {check.name for check in zeros if check.verdict not in EARNING}
        return zeros, [replace(c, repeats=True) if c.kind in _OF_ZERO and c.name in lost else c for c in numbers]

    def _lines_besides(self, run: Run) -> shapely.Geometry:
        others = [piece for each in self.draft.runs if each.name != run.name for piece in each.pieces]
        lines = [np.array([*map(self.on_paper, line)]) for line in (*others, *(s.ends for s in self.draft.sides))]
        return shapely.MultiLineString([*(pairs(line) for line in lines if len(line) > 1), *self._contours])

    @cached_property
    def _contours(self) -> list[shapely.LineString]:
        if not self.draft.relief:
            return []
        ground = Ground(self.page, self.draft.relief, self.on_paper, self.tolerances, self.draft.grid)
        return [each.line for each in ground.strands if each.is_sure]

    def _numbers(self, names: set[int]) -> tuple[list[Check], set[int]]:
        as_drawn, across = self._as_drawn(self.draft), self._across("numbers")
        labels = {s.at: each.label for s, each in zip(self.draft.spots, self.plotted, strict=True) if s.named}
        lost = {
            s.at
            for s, each in zip(self.draft.spots, self.plotted, strict=True)
            if each.check.verdict is Verdict.MISSING
        }
        wanted = []
        for own in across:
            near = own[0][1].near
            places = {tuple(map(self.on_paper, each.near)) for _verdict, each in own} | {tuple(map(as_drawn, near))}
            if (label := labels.get(near[0])) is not None and len(near) == 1:
                places.add((self.page.middles[label],))
            wanted.append(Wanted(own, list(places)))
        found, used, read_as = check_numbers(self.page, wanted, names)
        self.figures = {(across[index][0][1].kind, across[index][0][1].name): read for index, read in read_as.items()}
        wrong = [(check.kind, check.name) for check in found if check and check.verdict is Verdict.WRONG]
        self.miswritten = {key: self.figures[key] for key in wrong if key[0] == "height"}
        checks = [
            replace(self._excused(check, own), repeats=check.verdict is Verdict.MISSING and own[0][1].near[0] in lost)
            for check, own in zip(found, across, strict=True)
            if check
        ]
        return checks, used

    def _widening(self) -> Iterator[Check]:
        lower = [self.draft.on_paper(spot.at).real for spot in self.draft.spots if spot.at[0] < self.draft.parted]
        if lower:
            is_right = abs(self.lower.right.imag) * np.ptp(lower) <= self.tolerance
            message = _("No fault was found.") if is_right else _("The difference ΔL is not laid off as it should be.")
            yield Check("widening", "ΔL", Verdict.RIGHT if is_right else Verdict.WRONG, message)


def _following(check: Check) -> Check:
    return replace(check, verdict=Verdict.CARRIED, message=_FOLLOWS) if check.verdict is Verdict.RIGHT else check
