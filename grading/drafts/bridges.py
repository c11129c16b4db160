"""Which pieces of a broken line go on as which."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np
import shapely

from grading.drafts.page import Page, pairs, points, positions

_LABEL_GAP, _DASH_GAP = 24, 2.5  # millimetres


def find_bridges(
    page: Page,
    pieces: Sequence[shapely.LineString],
    aside: Sequence[shapely.LineString],
    level: Callable[[shapely.LineString], int | None],
) -> Iterator[shapely.LineString]:
    """Between ends that face each other across a label, or across the gap of a dash, but never between two levels."""
    if not pieces:
        return
    tips = np.concatenate([positions(piece)[[0, -1]] for piece in pieces])
    behind = positions(shapely.line_interpolate_point(np.repeat(pieces, 2), np.tile([1, -1], len(pieces))))
    first, second = shapely.STRtree(points(tips)).query(points(tips), "dwithin", _LABEL_GAP)
    kept = (first < second) & (tips[first] != tips[second]) & (tips != behind)[first] & (tips != behind)[second]
    is_loose = ~np.isin(tips, positions(aside))  # a line that goes on as one set aside has no gap there
    kept &= is_loose[first] & is_loose[second]
    first, second = first[kept], second[kept]
    steps = tips[second] - tips[first]
    bends = np.abs(np.angle(steps / (tips - behind)[first])) + np.abs(np.angle(-steps / (tips - behind)[second]))
    lettered = np.isin(np.arange(len(steps)), page.lettered.query(points(tips[first] + steps / 2), "dwithin", 0.5)[0])
    likely = np.flatnonzero((bends < 1.2) & (lettered | (np.abs(steps) < _DASH_GAP)))
    # Where lines run all but together, it cannot be told which goes on as which.
    crowded = np.bincount(shapely.STRtree(pieces).query(points(tips), "dwithin", 0.4)[0], minlength=len(tips)) > 1
    likely = likely[(np.abs(steps[likely]) < 0.4) | ~(crowded[first[likely]] | crowded[second[likely]])]
    used: set[int] = set()
    far = np.arange(len(tips)) ^ 1  # the other end of what is joined so far
    levels = {end: level(pieces[end // 2]) for end in {*first[likely], *second[likely]}}
    for index in likely[np.argsort(np.abs(steps[likely]) * (0.3 + bends[likely]))]:
        ends = [first[index], second[index]]
        known = {levels[end] for end in ends} - {None}
        if used.isdisjoint(ends) and len(known) < 2:
            used.update(ends)
            one, other = far[ends]
            far[one], far[other] = other, one
            levels[one] = levels[other] = next(iter(known), None)
            yield shapely.linestrings(pairs(tips[ends]))
