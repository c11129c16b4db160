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
_LABEL_GAP, _DASH_GAP = 24, 2.5
_TOUCH = 1  # a contour that ends so near a slope line has reached it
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
    is_sure: bool = False  # only a line that is surely a contour is held against the student


def find_strands(page: Page, slopes: Slopes, others: Sequence[np.ndarray], has_grid: bool) -> list[Strand]:
    """Those that are or may be contours. `others` are the lines that the drawing has besides."""
    sloping = shapely.STRtree(slopes.lines)
    ground = shapely.multilinestrings(slopes.lines).convex_hull.buffer(5)
    known = [np.column_stack([line[:-1], line[1:]]) for line in others]
    known_lines = shapely.STRtree(
        [*slopes.lines, *(shapely.linestrings(pairs(np.concatenate(known))) if known else ())]
    )
    by_style, mixed = defaultdict(list), set()
    for stroke in page.lines:
        line = shapely.linestrings(pairs(stroke.points))
        if stroke.filled or not line.length or not ground.intersects(line):
            continue
        steps = np.diff(stroke.points)
        is_ruled = (
            has_grid
            and line.length > 5
            and np.minimum(abs(steps.real), abs(steps.imag)).max() < 0.3 < abs(steps).min() / 15
        )
        if is_ruled or (line.length > _TICK and _share_along(line, known_lines, ground, 0.6) > 0.9):
            mixed.add(stroke.style)
            if not _NAMED.search(stroke.style.layer):
                continue
        by_style[stroke.style].append(stroke.points)
    groups = {style: list(_joined(page, style, lines, slopes, sloping)) for style, lines in by_style.items()}
    pure = {style for style, strands in groups.items() if _are_contours(style, strands, style in mixed)}
    found = []
    for style, strands in groups.items():
        for strand in strands:
            fits = strand.fitting >= 0.6 * len(strand.cuts) > 0
            if style in pure:
                strand.is_sure = (
                    strand.line.length > _TICK and _share_along(strand.line, known_lines, ground, 0.6) < 0.9
                )
            elif fits and strand.fitting >= 3:
                strand.is_sure = _share_along(strand.line, known_lines, ground, 3) < 0.6
            # Where contours have a layer or a colour of their own, a stray line of another kind stands in for none.
            if style in pure or strand.is_sure or (fits and not (pure and style in mixed)):
                found.append(strand)
    return found


def _are_contours(style: Style, strands: Sequence[Strand], is_mixed: bool) -> bool:
    if _NAMED.search(style.layer):
        return True
    cuts, fitting = sum(len(each.cuts) for each in strands), sum(each.fitting for each in strands if each.fitting > 1)
    return (
        not is_mixed
        and fitting >= max(8, 0.75 * cuts)
        and all(each.fitting > len(each.cuts) / 2 - 2 for each in strands)
    )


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
        if line.length > _TICK or len({cut.slope for cut in cuts}) > 1:
            yield _levelled(Strand(line, style, cuts), slopes)


def _levelled(strand: Strand, slopes: Slopes) -> Strand:
    if strand.cuts:
        heights, room = np.array([cut.height for cut in strand.cuts]), slopes.room[[cut.slope for cut in strand.cuts]]
        strand.level = int(
            min(np.unique(heights.round()), key=lambda level: np.abs(heights - level).clip(0, 0.7).sum())
        )
        strand.fitting = int((np.abs(heights - strand.level) <= room).sum())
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
    used: set[int] = set()
    for index in likely[np.argsort(np.abs(steps[likely]) * (0.3 + bends[likely]))]:
        if used.isdisjoint(ends := (first[index], second[index])):
            used.update(ends)
            yield shapely.linestrings(pairs(tips[list(ends)]))
