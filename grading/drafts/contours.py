"""Contours are judged by rules, since no two people draw the same curve between the slope lines."""

from collections.abc import Callable, Collection, Iterator

import numpy as np
import shapely

from computations.plane import Point
from grading.checking.marks import Verdict
from grading.drafts.crossings import Ground
from grading.drafts.marks import Check, Tolerances
from grading.drafts.page import Page, points, positions
from grading.drafts.strands import Strand
from translations import Text, _
from variants.drafts import Draft

# Millimetres.
_BESIDE = 12  # from a point to a contour that bounds it
_LABEL = 4
_MOST_LEVELS = 300


def contour_checks(
    page: Page, draft: Draft, on_paper: Callable[[Point], complex], tolerances: Tolerances, used: Collection[int]
) -> list[Check]:
    """`used` are the captions that are known to be no labels of contours."""
    relief = draft.relief
    if not relief or np.ptp(list(relief.heights.values())) > _MOST_LEVELS * relief.interval:
        return []
    ground = Ground(page, relief, on_paper, tolerances, draft.grid)
    levels = list(ground.levels())
    missing = [check.verdict is Verdict.MISSING for check in levels]
    if not levels:
        return []
    # A river bank keeps to one height too, and may pass for a contour or two.
    is_few = sum(check.verdict is Verdict.RIGHT for check in levels) < len(levels) / 3
    if is_few and not any(each.is_sure for each in ground.strands):
        return [Check("contours", _("Contours"), Verdict.MISSING, _("No contours were found."))]

    def rule(name: Text, faults: Iterator[complex], message: Text) -> Check:
        for at in faults:
            return Check("contours", name, Verdict.WRONG, message, page.place(at))
        return Check("contours", name, Verdict.RIGHT, _("No fault was found."))

    strays = (cut.at for _strand, cut in ground.strays())
    checks = [
        *levels,
        rule(_("Points between contours"), _on_wrong_side(ground), _("The point lies on the wrong side of a contour.")),
        rule(_("Contours apart"), _meetings(ground), _("Contours cross each other.")),
        rule(_("Contour interval"), strays, _("This contour is at no height that the interval gives.")),
    ]
    name, labels = _("Labels of contours"), list(_labels(ground, used))
    if labels:
        wrong = (at for at, is_right in labels if not is_right)
        checks.append(rule(name, wrong, _("The label is not the height of its contour.")))
    elif relief.labelled:  # the only label may have gone with a missing contour
        message = _("No contour is labelled with its height.")
        checks.append(Check("contours", name, Verdict.MISSING, message, repeats=any(missing)))
    return checks


def _on_wrong_side(ground: Ground) -> Iterator[complex]:
    """Each point lies on the side of its nearest contour that its height says."""
    strands = [each for each in ground.strands if each.is_sure]
    tree = shapely.STRtree([each.line for each in strands])
    for at, height in ground.heights.items():
        for strand in (strands[index] for index in tree.query_nearest(points(at), _BESIDE)):
            hand, way = _uphill(ground, strand) * _hand(strand.line, at), shapely.shortest_line(strand.line, points(at))
            is_clear = way.length > 0.5 and not ground.barred.intersects(way) and strand not in ground.blamed
            if is_clear and strand.level is not None and hand * (strand.level - height) > ground.share:
                ground.blamed.add(strand)
                yield at


def _meetings(ground: Ground) -> Iterator[complex]:
    """Lines that only graze each other are a slip of the pen."""
    strands = [each for each in ground.unblamed() if each.line.length > 8]
    lines = np.array([each.line for each in strands], object)
    for first, second in shapely.STRtree(lines).query(lines, "crosses").T:
        if strands[first].level != strands[second].level:
            parts = shapely.get_parts(lines[first].difference(lines[second]))
            depths = [shapely.distance(points(positions(part.segmentize(0.5))), lines[second]).max() for part in parts]
            # The parts lie by turns on one side of the other line and on the other.
            if len(depths) > 1 and min(max(depths[::2]), max(depths[1::2])) > 0.3:
                crossed = positions(lines[first].intersection(lines[second]))
                yield from (at for at in crossed if not _is_in_doubt(ground, at, strands[first], strands[second]))


def _is_in_doubt(ground: Ground, at: complex, *strands: Strand) -> bool:
    """Under a label it is we who joined the line up, and by a road or a building it may be their edge."""
    unsure = [ground.barred, *(each.doubtful for each in strands)]
    is_lettered = len(ground.page.lettered.query(points(at), "dwithin", 0.5)) > 0
    return is_lettered or bool(shapely.dwithin(unsure, points(at), 0.01).any())


def _labels(ground: Ground, used: Collection[int]) -> Iterator[tuple[complex, bool]]:
    """Where each is, and whether it is right."""
    strands, page = ground.strands, ground.page
    tree = shapely.STRtree([each.line for each in strands])
    low, high = ground.slopes.low.min(), ground.slopes.high.max()
    for caption, value in page.values:
        level, box, middle = value.number / ground.interval, page.boxes[caption], page.middles[caption]
        if caption in used or abs(level - round(level)) > 1e-6 or not low - 25 < level < high + 25:
            continue
        near = [strands[index] for index in tree.query(box, "dwithin", _LABEL)]
        under = [each for each in near if each.line.distance(points(middle)) < _LABEL / 2]
        # A label beside a line, or at its end, counts for the student but never against them.
        own = [each for each in near if each in under or not under or each.line.boundary.distance(box) < _LABEL]
        is_known = under and ground.blamed.isdisjoint(near) and all(each.is_sure and each.fitting for each in own)
        if any(each.level == round(level) for each in own):
            yield middle, True
        elif is_known and not _has_loose_end(ground, box, under[0]):
            yield middle, False


def _has_loose_end(ground: Ground, box: shapely.Geometry, like: Strand) -> bool:
    """Then the label may be that of a piece whose height is unknown."""
    page = ground.page
    lines = (page.lines[owner] for owner in set(page.owners[page.segments.query(box, "dwithin", _LABEL)]))
    ends = points(
        np.array([line.points[end] for line in lines if line.style == like.style for end in (0, -1)], complex)
    )
    known = shapely.MultiLineString([each.line for each in ground.strands])
    return bool((shapely.dwithin(box, ends, _LABEL) & ~shapely.dwithin(known, ends, 0.01)).any())


def _uphill(ground: Ground, strand: Strand) -> int:
    """1 if the higher ground is on its left, −1 if on its right, and 0 if the slope lines disagree."""
    rises = ground.slopes.tops - ground.slopes.feet
    hands = {np.sign((rises[cut.slope] / _heading(strand.line, cut.at)).imag) for cut in strand.cuts if cut.is_firm}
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
