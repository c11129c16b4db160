"""Which of a drawing's lines are its contours, whatever their layers, and what height each has."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from grading.drafts.content import Style
from grading.drafts.page import Page, pairs, points, positions

# Millimetres.
_TICK = 3.5
_RING = 40  # no longer is the outline of a point's sign
_LABEL_GAP, _DASH_GAP = 24, 2.5
_TOUCH = 1  # a contour that ends so near a slope line has reached it
_STEADY = 0.35  # of the interval
_MIXED = 0.1  # of a style's length; so much of a contour may run along other lines by chance
_NAMED = re.compile(r"(?i)contour|relief|isol|izol|[gh]ori[sz]|гориз|рель[еє]ф|[иі]зол[иі]")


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
    is_firm: bool  # a true crossing, clear of the slope's ends and of the line's gaps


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


def find_strands(page: Page, slopes: Slopes, others: Sequence[np.ndarray], has_grid: bool) -> list[Strand]:
    """Those that are or may be contours. `others` are the lines that the drawing has besides."""
    sloping = shapely.STRtree(slopes.lines)
    ground = shapely.multilinestrings(slopes.lines).convex_hull.buffer(5)
    known = [np.column_stack([line[:-1], line[1:]]) for line in others]
    known_lines = shapely.STRtree(
        [*slopes.lines, *(shapely.linestrings(pairs(np.concatenate(known))) if known else ())]
    )
    by_style, mixed = _sorted_out(page, known_lines, ground, has_grid)
    groups = {style: list(_joined(page, style, lines, slopes, sloping)) for style, lines in by_style.items()}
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
            # Where contours have a layer or a colour of their own, a stray line of another kind stands in for none.
            if style in pure or strand.is_sure or (is_level and not (pure and style in mixed)):
                found.append(strand)
    return found


def _sorted_out(
    page: Page, known: shapely.STRtree, ground: shapely.Geometry, has_grid: bool
) -> tuple[dict[Style, list[np.ndarray]], set[Style]]:
    """The lines on the ground by their styles, and the styles that are used for known lines too, less those lines."""
    lines = defaultdict(list)
    for stroke in page.lines:
        line, steps = shapely.linestrings(pairs(stroke.points)), np.diff(stroke.points)
        if not stroke.filled and line.length and ground.intersects(line):
            is_ruled = has_grid and abs(steps).min() > 5 and np.minimum(abs(steps.real), abs(steps.imag)).max() < 0.3
            is_known = is_ruled or (line.length > _TICK and _share_along(line, known, ground, 0.6) > 0.9)
            lines[stroke.style].append((stroke.points, line.length, is_known))
    mixed = {
        style
        for style, own in lines.items()
        if sum(length * (is_known - _MIXED) for _at, length, is_known in own) > 0 and not _NAMED.search(style.layer)
    }
    kept = {
        style: [at for at, _l, is_known in own if not (is_known and style in mixed)] for style, own in lines.items()
    }
    return {style: own for style, own in kept.items() if own}, mixed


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
    page: Page, style: Style, lines: list[np.ndarray], slopes: Slopes, tree: shapely.STRtree
) -> Iterator[Strand]:
    pieces = shapely.get_parts(_merged([shapely.linestrings(pairs(line.round(3))) for line in lines]))
    bridges = list(_bridges(page, [piece for piece in pieces if piece.length > 1.6 and not piece.is_closed]))
    gaps = shapely.MultiLineString(bridges)
    for line in shapely.get_parts(_merged([*pieces, *bridges])):
        cuts = []
        for slope in tree.query(line, "dwithin", _TOUCH):
            own, ends = tree.geometries[slope], np.array([slopes.feet[slope], slopes.tops[slope]])
            crossings = positions(line.intersection(own))
            tips = positions(line)[[0, -1]]
            touches = [at for at in tips if own.distance(points(at)) <= _TOUCH and not (abs(crossings - at) < 3).any()]
            for at in [*crossings, *touches]:
                is_firm = (
                    at in crossings and abs(ends - at).min() > _TOUCH and not shapely.dwithin(gaps, points(at), 0.01)
                )
                cuts.append(Cut(int(slope), complex(at), slopes.height(slope, at), is_firm))
        centre = positions(line.centroid)[0]
        is_sign = line.is_closed and line.length < _RING and abs(np.append(slopes.feet, slopes.tops) - centre).min() < 1
        if not is_sign and (line.length > _TICK or len({cut.slope for cut in cuts}) > 1):
            yield _levelled(Strand(line, style, cuts), slopes)


def _levelled(strand: Strand, slopes: Slopes) -> Strand:
    if strand.cuts:
        heights, room = np.array([cut.height for cut in strand.cuts]), slopes.room[[cut.slope for cut in strand.cuts]]
        strand.level = int(
            min(np.unique(heights.round()), key=lambda level: np.abs(heights - level).clip(0, 0.7).sum())
        )
        strand.fitting = int((np.abs(heights - strand.level) <= room).sum())
        strand.steady = int((np.abs(heights - np.median(heights)) <= np.maximum(room, _STEADY)).sum())
    return strand


def _merged(lines: Sequence[shapely.Geometry]) -> shapely.Geometry:
    return shapely.line_merge(shapely.MultiLineString([line for line in lines if line.length]))


def _bridges(page: Page, pieces: Sequence[shapely.LineString]) -> Iterator[shapely.LineString]:
    """Between ends that face each other across a label, or across the gap of a dash."""
    if not pieces:
        return
    tips = np.concatenate([positions(piece)[[0, -1]] for piece in pieces])
    behind = positions(shapely.line_interpolate_point(np.repeat(pieces, 2), np.tile([1, -1], len(pieces))))
    first, second = shapely.STRtree(points(tips)).query(points(tips), "dwithin", _LABEL_GAP)
    kept = (first < second) & (tips[first] != tips[second]) & (tips != behind)[first] & (tips != behind)[second]
    first, second = first[kept], second[kept]
    steps = tips[second] - tips[first]
    bends = np.abs(np.angle(steps / (tips - behind)[first])) + np.abs(np.angle(-steps / (tips - behind)[second]))
    lettered = np.isin(np.arange(len(steps)), page.lettered.query(points(tips[first] + steps / 2), "dwithin", 0.5)[0])
    likely = np.flatnonzero((bends < 1.2) & (lettered | (np.abs(steps) < _DASH_GAP)))
    # Where lines run all but together, it cannot be told which goes on as which.
    crowded = np.bincount(shapely.STRtree(pieces).query(points(tips), "dwithin", 0.4)[0], minlength=len(tips)) > 1
    likely = likely[(np.abs(steps[likely]) < 0.4) | ~(crowded[first[likely]] | crowded[second[likely]])]
    used: set[int] = set()
    for index in likely[np.argsort(np.abs(steps[likely]) * (0.3 + bends[likely]))]:
        if used.isdisjoint(ends := (first[index], second[index])):
            used.update(ends)
            yield shapely.linestrings(pairs(tips[list(ends)]))
