"""Which of the things drawn is each point, and whether it is in its place."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from grading.checking.marks import Verdict
from grading.drafts.labels import names_of
from grading.drafts.marks import EARNING, Check
from grading.drafts.page import Candidates, Page, pairs, points, together
from translations import Text, _
from variants.drafts import Spot

# Millimetres.
_REACH = 22  # from a point to its name, which may be on a leader
_BESIDE = 8
_AROUND = 6

Options = Sequence[tuple[Verdict, complex]]  # where a point may be, and the verdict if it is


class Plotted(NamedTuple):
    check: Check
    at: complex | None  # where the student has it
    label: int | None  # the caption with its name


class _Hit(NamedTuple):
    verdict: Verdict
    at: complex
    look: int  # negative for what is no sign


def find_points(
    page: Page, spots: Sequence[Spot], options: Sequence[Options], tolerance: float, others: shapely.Geometry
) -> list[Plotted]:
    """`others` is where a drawing may well have signs that are none of these points."""
    finder = _Finder(page, spots, options, tolerance, others)
    return [finder.judge(index) for index in range(len(spots))]


class _Finder:
    def __init__(
        self, page: Page, spots: Sequence[Spot], options: Sequence[Options], tolerance: float, others: shapely.Geometry
    ) -> None:
        self.page, self.spots, self.options, self.tolerance = page, spots, options, tolerance
        self.known = shapely.STRtree(points(np.array([at for own in options for _verdict, at in own])))
        self.strays, self.bends = (self._unexplained(group, others) for group in (page.signs, page.corners))
        self.hits = [self._hit(spot, own) for spot, own in zip(spots, options, strict=True)]
        self._drop_unjoined()
        self.looks = [hit.look for hit in self.hits if hit and hit.look >= 0]
        self.named = [sorted({i for name in names_of(spot) for i in page.names.get(name, ())}) for spot in spots]
        self.labels = self._labels()

    def judge(self, index: int) -> Plotted:
        spot, hit, label = self.spots[index], self.hits[index], self.labels.get(index)

        def plotted(verdict: Verdict, message: Text, at: complex | None) -> Plotted:
            return Plotted(Check(spot.kind, spot.name, verdict, message, self.page.place(at)), at, label)

        if spot.named and label is None:
            label = self._far_label(index)
            if hit and label is None:
                return plotted(Verdict.MISSING, _("The point has no name beside it."), hit.at)
            hit = None
        elif spot.named and hit and hit.look < 0 and self._sign_by(label, self.looks) is not None:
            hit = None  # a line runs to the right place, but the point itself is drawn elsewhere
        if hit and self._is_crowded(index, hit):
            # The circle goes round the name, since round the hit it would single that out.
            at = self.page.middles[label] if label is not None and spot.named else None
            message = _("Several points are drawn here, and it cannot be told which one is meant. Leave one.")
            return plotted(Verdict.UNREADABLE, message, at)._replace(at=None)
        if hit and label is not None and spot.named and self._is_exchanged(index):
            return plotted(Verdict.WRONG, _("The name stands at another point."), self.page.middles[label])._replace(
                at=hit.at
            )
        if hit:
            carried = _("The point is where your own sheet puts it, but the sheet has a mistake.")
            return plotted(
                hit.verdict, _("The point is in its place.") if hit.verdict is Verdict.RIGHT else carried, hit.at
            )
        at = self._by_label(label) if spot.named else self._by_neighbours(index)
        if at is None:
            return plotted(Verdict.MISSING, _("The point was not found."), None)
        return plotted(Verdict.WRONG, _("The point is not in its place."), at)

    def _unexplained(self, group: Candidates, others: shapely.Geometry) -> Candidates:
        kept = ~shapely.dwithin(others, points(group.at), self.tolerance)
        kept[self.known.query(points(group.at), "dwithin", self.tolerance)[0]] = False
        return Candidates(*(part[kept] for part in group))

    def _hit(self, spot: Spot, options: Options) -> _Hit | None:
        page = self.page
        for group in [page.signs, page.corners, *([] if spot.named else [page.meetings])]:
            for verdict, at in options:
                gaps = np.where(group.weight > 0.5 * spot.named, np.abs(group.at - at), np.inf)
                if gaps.min(initial=np.inf) <= self.tolerance:
                    return _Hit(verdict, group.at[gaps.argmin()], group.look[gaps.argmin()])
        for verdict, at in options if spot.on_line else ():
            if self._is_on_line(at, self.tolerance):
                return _Hit(verdict, at, -1)
        return None

    def _is_on_line(self, at: complex, within: float) -> bool:
        """Other than an ordinate."""
        steps = (self.page.ends - self.page.starts)[self.page.segments.query(points(at), "dwithin", within)]
        return bool((np.abs(steps.real) > np.abs(steps.imag) / 10).any())

    def _drop_unjoined(self) -> None:
        """A line that joins most of its points and passes one by has that one out of place. It may stop at a sign."""
        for kind in {spot.kind for spot in self.spots if spot.joined}:
            own = {i: hit for i, hit in enumerate(self.hits) if hit and self.spots[i].kind == kind}
            passed = [i for i, hit in own.items() if not self._is_on_line(hit.at, self.tolerance + (hit.look >= 0))]
            passed = passed if len(passed) < len(own) / 3 else []
            for index, hit in own.items():
                # Another line may run through the right place, while this one bends above or below it.
                kin = [other for other in own.values() if other is not hit]
                bends = self.bends.at[np.abs((self.bends.at - hit.at).real) <= self.tolerance][:30]
                if index in passed or (self._links(hit.at, kin) < 2 and any(self._links(at, kin) > 1 for at in bends)):
                    self.hits[index] = None

    def _links(self, place: complex, kin: Sequence[_Hit]) -> int:
        """To how many of these points a straight line leads from the place."""
        page, fellows = self.page, shapely.multipoints(pairs(np.array([hit.at for hit in kin], complex)))
        touching = page.segments.query(points(place), "dwithin", 0.1)
        ends = np.concatenate([page.starts[touching], page.ends[touching]])
        return len(np.unique(ends[shapely.dwithin(fellows, points(ends), self.tolerance)].round()))

    def _labels(self) -> dict[int, int]:
        """Nearest first, since a station and a picket may have one name."""
        offers = []
        for index, (hit, own) in enumerate(zip(self.hits, self.named, strict=True)):
            gaps = self.page.gaps(hit.at if hit else self.options[index][0][1], own)
            offers += [
                (gap, index, label) for gap, label in zip(gaps, own, strict=True) if gap <= _REACH * self.page.loose
            ]
        labels: dict[int, int] = {}
        taken = set()
        for _gap, index, label in sorted(offers):
            if index not in labels and label not in taken:
                labels[index] = label
                taken.add(label)
        return labels

    def _spare_labels(self, index: int) -> list[int]:
        taken = set(self.labels.values())
        return [label for label in self.named[index] if label not in taken]

    def _far_label(self, index: int) -> int | None:
        """The name beside some point that is nowhere near. A name in a table has no sign beside it."""
        group = self.page.signs if self.looks else self.page.corners
        usual = points(group.at[np.isin(group.look, self.looks or [-1]) & (group.weight > 0.5)])
        spare = [i for i in self._spare_labels(index)[:50] if shapely.dwithin(self.page.boxes[i], usual, _BESIDE).any()]
        return min(spare, key=lambda i: abs(self.page.middles[i] - self.options[index][0][1]), default=None)

    def _sign_by(self, label: int | None, looks: Sequence[int]) -> complex | None:
        return self._nearest(label, self.strays.at[np.isin(self.strays.look, looks)], _BESIDE)

    def _nearest(self, label: int | None, places: np.ndarray, within: float) -> complex | None:
        gaps = shapely.distance(self.page.boxes[label], points(places)) if label is not None else np.empty(0)
        return complex(places[gaps.argmin()]) if gaps.min(initial=np.inf) <= within * self.page.loose else None

    def _by_label(self, label: int | None) -> complex | None:
        if label is None:
            return None
        alike, bends = self.strays.at[np.isin(self.strays.look, self.looks)], self.bends.at[self.bends.weight > 0.5]
        groups = [(alike, _BESIDE), (self.strays.at, _BESIDE), (alike, _REACH), (bends, _BESIDE)]
        found = (self._nearest(label, *group) for group in [*groups, (self.page.signs.at, _BESIDE)])
        return next((at for at in found if at is not None), complex(self.page.middles[label]))

    def _by_neighbours(self, index: int) -> complex | None:
        """A point without a name is told by the lines that join it to others of its kind, or by its sign."""
        kind, wanted = self.spots[index].kind, self.options[index][0][1]
        kin = [hit for hit, spot in zip(self.hits, self.spots, strict=True) if hit and spot.kind == kind]
        at, _weights, looks = together(self.strays, self.bends)
        near = np.argsort(np.abs(at - wanted))[:60]
        best, found = 0.0, None
        for place, look in zip(at[near], looks[near], strict=True):
            alike = look >= 0 and any(hit.look == look for hit in kin)
            merit = min(self._links(place, kin), 2) + alike + 0.1 - abs(place - wanted) / 30
            if merit > best:
                best, found = merit, complex(place)
        return found

    def _is_crowded(self, index: int, hit: _Hit) -> bool:
        gaps = np.abs(self.strays.at - hit.at)
        if (gaps < _AROUND / 2).sum() >= 5 or (gaps < _AROUND).sum() >= 12:
            return True
        if hit.look < 0:
            # Shading ends in many loose lines along the sides of a square.
            weights = self.bends.weight[np.abs(self.bends.at - hit.at) < 4]
            return (weights > (0.5 if self.spots[index].named else 0.65)).sum() >= 8 or len(weights) >= 25
        alike = self.strays.look == hit.look
        # The signs of misplaced neighbours are strays too, but those have names of their own.
        lost = [self._sign_by(self.labels.get(i), [hit.look]) for i, other in enumerate(self.hits) if not other]
        alike &= ~np.isin(self.strays.at, [at for at in lost if at is not None])
        if (alike & (gaps < _AROUND)).sum() >= 2 or (alike & (gaps < 2 * _AROUND)).sum() >= 5:
            return True
        if not self.spots[index].named:
            return False
        rivals = self.strays.at[alike & (gaps < 40)]
        if any(self._nearest(label, rivals, _BESIDE / 2) is not None for label in self._spare_labels(index)):
            return True
        own_gap = self.page.gaps(hit.at, self.labels[index])
        return self._nearest(self.labels[index], rivals, (own_gap - 0.5) / self.page.loose) is not None

    def _is_exchanged(self, index: int) -> bool:
        """Each of two neighbours has its name much nearer to the other."""

        def strays_to(one: int, other: int) -> bool:
            own, theirs = (
                self.page.gaps(hit.at, self.labels[one]) for hit in (self.hits[one], self.hits[other]) if hit
            )
            return bool(own > _AROUND and theirs < own / 2)

        others = (i for i in self.labels if (hit := self.hits[i]) and hit.verdict in EARNING and self.spots[i].named)
        hit = self.hits[index]
        if not hit or self.page.gaps(hit.at, self.labels[index]) <= _AROUND:
            return False
        return any(strays_to(index, other) and strays_to(other, index) for other in others)
