"""Where a drawing exactly lies in a file: the placement on which most of its points agree.

A misplaced point is outvoted, and so moves nothing.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from computations.plane import Point
from grading.drafts.anchoring import chosen, pinned, rough_placements, stacked
from grading.drafts.content import Content, Placement
from grading.drafts.labels import names_of
from grading.drafts.page import Page, together
from grading.drafts.scales import usual_placements
from variants.drafts import Draft, Spot

_AGREES = 0.7  # mm
_VOTERS, _POOL, _PAIRS = 24, 40, 8


class Fit(NamedTuple):
    merit: float
    agreeing: int  # points
    labels: float
    placement: Placement


class Pool(NamedTuple):
    """For each point, a row of what may be it."""

    wanted: np.ndarray
    found: np.ndarray
    weight: np.ndarray  # 0 where a row is padded

    def votes(self, tried: Placement) -> np.ndarray:
        some = np.unique(np.linspace(0, len(self.wanted) - 1, _VOTERS).astype(int))
        votes = np.zeros(len(tried.origin))
        for row in some:
            used = self.weight[row] > 0
            misses = Placement(*(part[:, None] for part in tried)).on_paper(self.found[row, used]) - self.wanted[row]
            votes += (self.weight[row, used] * (1 - np.abs(misses) ** 2 / 2).clip(0)).max(axis=1, initial=0)
        return votes

    def matched(self, placement: Placement) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The points that agree, what they agree with, and its weight."""
        misses = np.abs(placement.on_paper(self.found) - self.wanted[:, None])
        merits = np.where(misses <= _AGREES, self.weight * (1 - misses / 4), 0)
        rows = np.flatnonzero(merits.max(axis=1) > 0)
        columns = merits[rows].argmax(axis=1)
        return self.wanted[rows], self.found[rows, columns], self.weight[rows, columns]


def fit(content: Content, draft: Draft) -> Fit | None:
    usual = usual_placements(draft, content.in_centimetres)
    fits = []
    with np.errstate(all="ignore"):
        for labels, rough in rough_placements(content, draft, usual):
            page = Page(content, rough)
            pool = _pool(page, draft, _voters(page, draft))
            told = labels * len(pool.wanted) / (len(draft.spots) + len(draft.numbers))  # worth the points at most
            free = stacked(list(_through_pairs(pool, rough, draft)))
            # Two points agree with any placement that is drawn through them, so a usual one needs a point less.
            for tried, is_usual in ((_at_usual_scales(pool, rough, usual, free, draft), True), (free, False)):
                if len(tried.origin):
                    placement = _settled(pool, chosen(tried, pool.votes(tried).argmax()), is_usual, draft.section)
                    weights = pool.matched(placement)[2]
                    merit = weights.sum() * (1 + 0.1 * is_usual) + is_usual * weights.max(initial=0) + told
                    fits.append(
                        Fit(merit - 0.1 * (placement.area < 0), len(weights) - (not is_usual), labels, placement)
                    )
    return max(fits, key=lambda each: each.merit, default=None)


def _voters(page: Page, draft: Draft) -> list[Point]:
    """A point that should have its name beside it has no say without it."""

    def is_labelled(spot: Spot) -> bool:
        labels = [label for name in names_of(spot) for label in page.names.get(name, ())]
        return bool((page.gaps(draft.on_paper(spot.at), labels) < 30).any())

    spots = [spot for spot in draft.spots if spot.at[0] > draft.parted]
    labelled = [spot for spot in spots if not spot.named or is_labelled(spot)]
    return [spot.at for spot in (labelled if len(labelled) > 2 else spots)]


def _pool(page: Page, draft: Draft, places: list[Point]) -> Pool:
    wanted = np.array([draft.on_paper(at) for at in places])
    meet = not draft.section and not all(spot.named for spot in draft.spots)
    at, weight, _looks = together(page.signs, page.corners, *([page.meetings] if meet else []))
    if draft.section:  # the bands are ruled straight, and the ground is not
        steps = page.ends - page.starts
        sloping = (np.abs(steps.real) > 1) & (np.abs(steps.imag) > 1e-3)
        ends = np.concatenate([page.starts[sloping], page.ends[sloping]]).round(1)
        weight = np.where((weight == 1) | np.isin(at.round(1), ends), weight, weight * 0.6)
    found, weights = np.zeros((len(wanted), _POOL), complex), np.zeros((len(wanted), _POOL))
    for row, place in enumerate(wanted):
        gaps = np.abs((at - place).real) * 2.5 if draft.section else np.abs(at - place)
        near = np.flatnonzero(gaps < 28)
        near = near[np.argsort(gaps[near] - 40 * weight[near], kind="stable")[:_POOL]]
        found[row, : len(near)], weights[row, : len(near)] = page.placement.drawn(at[near]), weight[near]
    return Pool(wanted, found, weights)


def _at_usual_scales(pool: Pool, rough: Placement, usual: list[Placement], free: Placement, draft: Draft) -> Placement:
    rows, columns = np.nonzero(pool.weight[:: 1 + len(pool.wanted) // 12])
    rows *= 1 + len(pool.wanted) // 12
    turn = rough.right / abs(rough.right) if draft.section else 1
    tried = [
        pinned(each.right * turn, each.up * turn * hand, pool.wanted[rows], pool.found[rows, columns])
        for each in usual
        for hand in ((1, -1) if draft.section else (1,))
        if abs(each.right * turn / rough.right - 1) < 0.3 and (draft.section or each.area * rough.area > 0)
    ]
    if draft.free == "along":
        sizes = np.abs(free.up)
        kept = chosen(free, np.abs(sizes - 1) < 0.3)
        middle = pool.wanted.mean()
        tried.append(pinned(kept.right, kept.up / np.abs(kept.up), middle, kept.drawn(middle)))
    return stacked([Placement(*np.empty((3, 0), complex)), *tried])


def _through_pairs(pool: Pool, rough: Placement, draft: Draft) -> Iterator[Placement]:
    def spread(pair: tuple[int, int]) -> float:
        span = pool.wanted[pair[0]] - pool.wanted[pair[1]]
        return abs(span.real * span.imag) if draft.section else abs(span)

    yield Placement(*np.empty((3, 0), complex))
    rows = np.flatnonzero(pool.weight.any(axis=1))
    uses = np.zeros(len(pool.wanted), int)
    for one, other in sorted(combinations(rows[:: 1 + len(rows) // 40], 2), key=spread, reverse=True):
        if uses.sum() >= 2 * _PAIRS or max(uses[one], uses[other]) > 1 + (len(rows) < 6) or not spread((one, other)):
            continue
        uses[[one, other]] += 1
        starts, ends = (pool.found[row, pool.weight[row] > 0][: 30 if draft.section else 16] for row in (one, other))
        starts, ends = (each.ravel() for each in np.meshgrid(starts, ends))
        span, drawn = pool.wanted[other] - pool.wanted[one], ends - starts
        if draft.section:
            turn = rough.right / abs(rough.right)
            right, up = turn * (drawn / turn).real / span.real, 1j * turn * (drawn / turn).imag / span.imag
        else:
            right = drawn / (span if rough.area > 0 else span.conjugate())
            up = right * (1j if rough.area > 0 else -1j)
        stretch = np.abs(up / right)
        likely = (np.abs(right / rough.right - 1) < 0.3) & (stretch > 1 / 300) & (stretch < 12)
        yield chosen(pinned(right, up, pool.wanted[one], starts), likely)


def _settled(pool: Pool, placement: Placement, is_usual: bool, section: bool) -> Placement:
    for _round in range(3):
        wanted, found, _weights = pool.matched(placement)
        if len(wanted) < 2:
            break
        if not is_usual:
            placement = _least_squares(wanted, found, placement, section)
        misses = placement.on_paper(found) - wanted
        middle = complex(np.median(misses.real), np.median(misses.imag))
        # The mean is the better centre of mere noise, and the median tells which points are more than that.
        close = np.abs(misses - middle) <= 3 * np.median(np.abs(misses - middle)) + 1e-9
        placement = placement._replace(origin=placement.drawn(misses[close].mean()))
    return placement


def _least_squares(wanted: np.ndarray, found: np.ndarray, placement: Placement, section: bool) -> Placement:
    misses = np.abs(placement.on_paper(found) - wanted)
    close = misses <= max(3 * np.median(misses), 0.3)
    wanted, found = wanted[close], found[close]
    span, drawn = wanted - wanted.mean(), placement.on_paper(found) - placement.on_paper(found).mean()
    if section:
        right, up = (a @ b / (a @ a) * way for a, b, way in ((span.real, drawn.real, 1), (span.imag, drawn.imag, 1j)))
    else:
        right = np.vdot(span, drawn) / np.vdot(span, span)
        up = 1j * right
    if not abs(right * up) > 1e-3:
        return placement
    axes = placement._replace(origin=0)
    return pinned(axes.drawn(right), axes.drawn(up), wanted.mean(), found.mean())


def fit_parted(page: Page, draft: Draft) -> Placement:
    """Where, on the page, lies the part that is drawn at any distance from the rest. It may also be slanted."""
    places = [spot.at for spot in draft.spots if spot.at[0] < draft.parted]
    level = Placement(0j, 1 + 0j, 1j)
    if not places:
        return level
    pool = _pool(page, draft, places)
    pool = pool._replace(found=page.placement.on_paper(pool.found))
    rows, columns = np.nonzero(pool.weight * (np.abs(pool.found.real - pool.wanted.real[:, None]) < _AGREES))
    wanted, drops = pool.wanted[rows].real, (pool.found[rows, columns] - pool.wanted[rows]).imag
    first, second = np.nonzero(wanted[:, None] < wanted - np.ptp(pool.wanted.real) / 2)
    some = slice(None, None, 1 + len(first) // 20000)
    first, second = first[some], second[some]
    slants = (drops[second] - drops[first]) / (wanted[second] - wanted[first])
    upright = stacked([Placement(1j * drops, 1 + 0j, 1j)])
    slanted = stacked([Placement(1j * (drops[first] - slants * wanted[first]), 1 + 1j * slants, 1j)])
    best = [chosen(each, pool.votes(each).argmax()) for each in (upright, slanted) if len(each.origin)]
    best = [_settled(pool, each, True, True) for each in best]
    return max(best, key=lambda each: len(pool.matched(each)[0]) + 1.5 * (each.right == 1), default=level)
