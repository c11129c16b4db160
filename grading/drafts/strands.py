"""Which of a drawing's lines are its contours, whatever their layers, and what height each has."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple

import numpy as np
import shapely

from grading.drafts.bridges import find_bridges
from grading.drafts.content import Style
from grading.drafts.page import Page, pairs, points, positions

# Millimetres.
_TICK = 3.5
_RING = 40  # no longer is the outline of a point's sign
_SQUARE = 40  # a line of the grid turns no sooner
_TOUCH = 1  # a contour that ends so near a slope line has reached it
_STEADY = 0.35  # of the interval
_MIXED = 0.1  # of a style's length; so much of a contour may run along other lines by chance
_NOWHERE = shapely.MultiLineString()
_NAMED = re.compile(r"(?i)contour|relief|isol|izol|[gh]ori[sz]|гориз|рель[еє]ф|[иі]зол[иі]")

_Lines = list[shapely.LineString]


class Slopes(NamedTuple):
    """The lines of interpolation on paper, as arrays."""

    feet: np.ndarray
    tops: np.ndarray
    low: np.ndarray  # heights, in intervals
    high: np.ndarray
    room: np.ndarray  # by which a contour may miss its height on each

    @property
    def lines(self) -> np.ndarray:
        return shapely.linestrings(pairs(np.column_stack([self.feet, self.tops])))

    def height(self, slope: int, at: complex) -> float:
        share = ((at - self.feet[slope]) / (self.tops[slope] - self.feet[slope])).real
        return self.low[slope] + share * (self.high[slope] - self.low[slope])


class Cut(NamedTuple):
    """Where a line meets a slope line."""

    slope: int
    at: complex
    height: float
    is_firm: bool  # a true crossing, clear of the slope's ends, of the line's gaps and of its doubtful stretches
    is_end: bool  # the line only comes near


@dataclass(eq=False)
class Strand:
    """A line joined up across its gaps."""

    line: shapely.LineString
    style: Style
    cuts: list[Cut]
    level: int | None = None  # in intervals
    fitting: int = 0  # how many of its cuts are at that level
    steady: int = 0  # and how many are at about one height, right or wrong
    is_sure: bool = False  # only a line that is surely a contour is held against the student
    doubtful: shapely.Geometry = _NOWHERE  # where it may be a line of the grid or of the situation


def find_strands(page: Page, slopes: Slopes, others: Sequence[np.ndarray], has_grid: bool) -> list[Strand]:
    """Those that are or may be contours. `others` are the lines that the drawing has besides."""
    sloping = shapely.STRtree(slopes.lines)
    ground = shapely.multilinestrings(slopes.lines).convex_hull.buffer(5)
    known = [np.column_stack([line[:-1], line[1:]]) for line in others]
    known_lines = shapely.STRtree(
        [*slopes.lines, *(shapely.linestrings(pairs(np.concatenate(known))) if known else ())]
    )
    is_known = partial(_is_known, known_lines, ground, has_grid)
    by_style, mixed = _sorted_out(page, ground, is_known)
    groups = {}
    for style, lines in by_style.items():
        aside = mixed.get(style, [])
        lines = [*lines, *_stretches(lines, aside, is_known, slopes, sloping)]
        groups[style] = list(_joined(page, style, lines, aside, slopes, sloping))
    pure = {style for style, strands in groups.items() if _are_contours(style, strands, style in mixed)}
    found = []
    for style, strands in groups.items():
        for strand in strands:
            is_level = max(strand.fitting, strand.steady) >= 0.7 * len(strand.cuts) > 0
            if style in pure:
                is_long = strand.line.length > _TICK
                strand.is_sure = (
                    is_long and _share_along(strand.line, known_lines, ground, 0.6 if is_level else 3) < 0.7
                )
            elif is_level and (strand.fitting >= 3 or (strand.steady >= 5 and not pure)):
                strand.is_sure = _share_along(strand.line, known_lines, ground, 3) < 0.6
            # It is we who take an end for a crossing, so one that is at another height disproves nothing.
            may_be = is_level or strand.fitting >= 0.7 * sum(not cut.is_end for cut in strand.cuts) > 0
            # Where contours have a layer or a colour of their own, a stray line of another kind stands in for none.
            if style in pure or strand.is_sure or (may_be and not (pure and style in mixed)):
                found.append(strand)
    return found


def _is_known(known: shapely.STRtree, ground: shapely.Geometry, has_grid: bool, line: shapely.LineString) -> bool:
    steps = np.diff(positions(line))
    shortest = _SQUARE if len(set(abs(steps.real) > abs(steps.imag))) > 1 else 5
    is_ruled = has_grid and abs(steps).min() > shortest and np.minimum(abs(steps.real), abs(steps.imag)).max() < 0.3
    return is_ruled or (line.length > _TICK and _share_along(line, known, ground, 0.6) > 0.9)


def _sorted_out(
    page: Page, ground: shapely.Geometry, is_known: Callable[[shapely.LineString], bool]
) -> tuple[dict[Style, _Lines], dict[Style, _Lines]]:
    """The lines on the ground by their styles. Of a style that is used for known lines too, those are set aside."""
    lines = defaultdict(list)
    for stroke in page.lines:
        line = shapely.linestrings(pairs(stroke.points.round(3)))
        if not stroke.filled and line.length and ground.intersects(line):
            lines[stroke.style].append((line, is_known(line)))
    mixed = {
        style: [line for line, known in own if known]
        for style, own in lines.items()
        if sum(line.length * (known - _MIXED) for line, known in own) > 0 and not _NAMED.search(style.layer)
    }
    return {
        style: [line for line, known in own if not (known and style in mixed)] for style, own in lines.items()
    }, mixed


def _stretches(
    lines: _Lines, aside: _Lines, is_known: Callable[[shapely.LineString], bool], slopes: Slopes, tree: shapely.STRtree
) -> Iterator[shapely.LineString]:
    """Those set aside that are parts of a line at one height: a piece of a contour may lie along anything by chance."""
    parts = shapely.STRtree(aside)
    for whole in shapely.get_parts(_merged([*lines, *aside])) if aside else ():
        own = parts.geometries[parts.query(whole, "covers")]
        if len(own) and not is_known(whole):
            cuts = [cut for cut in _cuts(whole, [], slopes, tree) if not cut.is_end]
            if not cuts or _steady(cuts, slopes) >= 0.7 * len(cuts):
                yield from own


def _are_contours(style: Style, strands: Sequence[Strand], is_mixed: bool) -> bool:
    """By the name of their layer, or because nearly all of them keep to one height each."""
    if _NAMED.search(style.layer):
        return True
    steady = sum(each.steady for each in strands if each.steady > 1)
    levels = {each.level for each in strands if each.fitting > 1}
    return not is_mixed and len(levels) > 1 and steady >= max(8, 0.85 * sum(len(each.cuts) for each in strands))


def _share_along(line: shapely.LineString, known: shapely.STRtree, ground: shapely.Geometry, within: float) -> float:
    samples = shapely.line_interpolate_point(line, np.linspace(0.02, 0.98, 40), normalized=True)
    samples = samples[shapely.intersects(ground, samples)]
    return len(np.unique(known.query(samples, "dwithin", within)[0])) / max(len(samples), 1)


def _joined(
    page: Page, style: Style, lines: _Lines, aside: _Lines, slopes: Slopes, tree: shapely.STRtree
) -> Iterator[Strand]:
    pieces, parts = shapely.get_parts(_merged(lines)), shapely.STRtree(aside)

    @cache
    def level(piece: shapely.LineString) -> int | None:
        own = _levelled(Strand(piece, style, list(_cuts(piece, [], slopes, tree))), slopes)
        return own.level if own.fitting >= max(2, 0.7 * len(own.cuts)) else None

    bridges = list(
        find_bridges(page, [piece for piece in pieces if piece.length > 1.6 and not piece.is_closed], aside, level)
    )
    gaps = shapely.MultiLineString(bridges)
    for line in shapely.get_parts(_merged([*pieces, *bridges])):
        doubtful = shapely.multilinestrings(parts.geometries[parts.query(line, "covers")]) or _NOWHERE
        cuts = list(_cuts(line, [gaps, doubtful], slopes, tree))
        centre = positions(line.centroid)[0]
        is_sign = line.is_closed and line.length < _RING and abs(np.append(slopes.feet, slopes.tops) - centre).min() < 1
        if not is_sign and (line.length > _TICK or len({cut.slope for cut in cuts}) > 1):
            yield _levelled(Strand(line, style, cuts, doubtful=doubtful), slopes)


def _cuts(
    line: shapely.LineString, unsure: Sequence[shapely.Geometry], slopes: Slopes, tree: shapely.STRtree
) -> Iterator[Cut]:
    for slope in tree.query(line, "dwithin", _TOUCH):
        own, ends = tree.geometries[slope], np.array([slopes.feet[slope], slopes.tops[slope]])
        crossings = positions(line.intersection(own))
        tips = positions(line)[[0, -1]]
        touches = [at for at in tips if own.distance(points(at)) <= _TOUCH and not (abs(crossings - at) < 3).any()]
        for at in [*crossings, *touches]:
            is_firm = (
                at in crossings
                and abs(ends - at).min() > _TOUCH
                and not any(shapely.dwithin(each, points(at), 0.01) for each in unsure)
            )
            yield Cut(int(slope), complex(at), slopes.height(slope, at), is_firm, at in touches)


def _steady(cuts: Sequence[Cut], slopes: Slopes) -> int:
    heights, room = np.array([cut.height for cut in cuts]), slopes.room[[cut.slope for cut in cuts]]
    return int((np.abs(heights - np.median(heights)) <= np.maximum(room, _STEADY)).sum())


def _levelled(strand: Strand, slopes: Slopes) -> Strand:
    if strand.cuts:
        heights, room = np.array([cut.height for cut in strand.cuts]), slopes.room[[cut.slope for cut in strand.cuts]]
        weights = [0.4 if cut.is_end else 1 for cut in strand.cuts]  # one crossing outweighs both ends
        strand.level = int(
            min(np.unique(heights.round()), key=lambda level: np.abs(heights - level).clip(0, 0.7) @ weights)
        )
        strand.fitting = int((np.abs(heights - strand.level) <= room).sum())
        strand.steady = _steady(strand.cuts, slopes)
    return strand


def _merged(lines: Sequence[shapely.Geometry]) -> shapely.Geometry:
    return shapely.line_merge(shapely.MultiLineString([line for line in lines if line.length]))
