"""Whether one line really leads from a point to the next, however it bends between them."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import shapely

from grading.drafts.page import Page, pairs, points, positions

# Millimetres.
GAP = 4  # between dashes, or short of a point's sign or a road's edge
_LABEL_GAP = 24
_SWAY = 0.15  # sideways, for each millimetre of a gap


class _Piece(NamedTuple):
    first: complex
    last: complex
    produced: shapely.LineString  # straight on at both ends


def leads(page: Page, start: complex, end: complex, tolerance: float, half: float) -> bool:
    """Through both points, or as two edges `half` away on either side of them."""
    way = (end - start) / abs(end - start)
    pieces = _pieces(page, start, end, tolerance + half + abs(end - start) / 4)

    def is_bridged(one: complex, other: complex) -> bool:
        gap = shapely.linestrings(pairs(np.array([one, other])))
        if ((other - one) / way).real <= GAP:
            return True
        letters = page.boxes[page.lettered.query(gap, "dwithin", 1)]
        return gap.difference(shapely.union_all(shapely.buffer(letters, 1))).length <= GAP

    def passes(piece: _Piece, at: complex, offset: float) -> bool:
        foot = (positions(shapely.shortest_line(piece.produced, points(at)))[0] - at) / way
        return abs(np.copysign(abs(foot), foot.imag) - offset) <= tolerance

    def goes_on(piece: _Piece, other: _Piece) -> bool:
        """Each points at the other, which a stroke that merely meets the line does not."""
        ahead = ((other.first - piece.last) / way).real
        room = tolerance + _SWAY * max(ahead, 0)
        return (
            ahead <= _LABEL_GAP
            and piece.produced.distance(points(other.first)) <= room
            and other.produced.distance(points(piece.last)) <= room
            and is_bridged(piece.last, other.first)
        )

    def runs_at(offset: float) -> bool:
        first = [each for each in pieces if passes(each, start, offset) and is_bridged(start, each.first)]
        return any(passes(each, end, offset) and is_bridged(each.last, end) for each in _chain(first, pieces, goes_on))

    return runs_at(0) or (half > 0 and runs_at(half) and runs_at(-half))


def _chain(first: list[_Piece], pieces: list[_Piece], goes_on: Callable[[_Piece, _Piece], bool]) -> list[_Piece]:
    reached, rest = list(first), set(pieces).difference(first)
    for piece in reached:
        following = [other for other in rest if goes_on(piece, other)]
        reached += following
        rest.difference_update(following)
    return reached


def _pieces(page: Page, start: complex, end: complex, width: float) -> list[_Piece]:
    """What is drawn in the strip between the points and does not run across it, each turned towards the end."""
    strip = shapely.linestrings(pairs(np.array([start, end]))).buffer(width, cap_style="flat")
    near = page.segments.query(strip, "intersects")
    steps = (page.ends - page.starts)[near] / (end - start)
    along = page.segments.geometries[near[np.abs(steps.real) > 0.3 * np.abs(steps)]]
    lines = shapely.get_parts(shapely.line_merge(shapely.MultiLineString(list(along))))
    pieces = []
    for line in shapely.get_parts(shapely.intersection(lines, strip)):
        if line.length > 0.1:
            at = positions(line)
            inner = positions(shapely.line_interpolate_point(line, [0.5, -0.5]))
            outwards = at[[0, -1]] - inner
            tips = at[[0, -1]] + _LABEL_GAP * outwards / np.abs(outwards).clip(1e-9)
            first, last = sorted(at[[0, -1]], key=lambda tip: (tip / (end - start)).real)
            pieces.append(_Piece(first, last, shapely.linestrings(pairs(np.array([tips[0], *at, tips[1]])))))
    return pieces
