"""Whether a line runs where it should."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from computations.plane import Point
from grading.checking.marks import Verdict
from grading.drafts.courses import GAP, leads
from grading.drafts.marks import EARNING, Check
from grading.drafts.page import Page, points, positions
from translations import _
from variants.drafts import Draft, Run

TOO_MANY = _("Many lines are drawn here, and it cannot be told which one is meant. Leave one.")
# Millimetres.
_STEP = 1
_BARE_END = 2.5  # a line may stop at a point's sign
_ASTRAY = 8  # a line no farther off is this one, misplaced
_MOST_SAMPLES = 2000

_Segment = tuple[complex, complex]


def check_run(
    page: Page,
    run: Run,
    on_paper: Callable[[Point], complex],
    tolerance: float,
    zoom: float,
    others: Callable[[], shapely.Geometry],
) -> Check:
    """`zoom` is millimetres in a metre. `others` are lines that are known to be something else."""
    pieces = [[on_paper(point) for point in piece] for piece in run.pieces]
    segments = [(start, end) for piece in pieces for start, end in pairwise(piece) if abs(end - start) > _STEP]
    half = run.width * zoom / 2
    broken = [segment for segment in segments if not _is_drawn(page, segment, run.curved, tolerance, half)]
    if not broken:
        if segments and sum(_is_hatched(page, segment, tolerance) for segment in segments) > len(segments) / 2:
            return Check(run.kind, run.name, Verdict.UNREADABLE, TOO_MANY)
        return Check(run.kind, run.name, Verdict.RIGHT, _("The line is in its place."))
    spare, sound = page.without(others(), tolerance), 1 - len(broken) / len(segments)
    cosine = 0.94 if sound or run.curved else 0.99
    astray = [
        (samples[near], way)
        for samples, way in map(_samples, broken)
        if (near := _covered(spare, samples, way, _ASTRAY + half, cosine)).mean() > 0.6
    ]
    # Something runs beside one side of an absent building by chance.
    if len(astray) > (0 if sound else len(broken) / 2):
        place = _place(spare, *astray[0])
        return Check(run.kind, run.name, Verdict.WRONG, _("The line is not in its place."), place, sound=sound)
    message = _("A part of the line was not found.") if sound else _("The line was not found.")
    return Check(run.kind, run.name, Verdict.MISSING, message, sound=sound)


def absent_lines(draft: Draft, spots: list[Check], runs: list[Check]) -> tuple[list[Check], list[Check]]:
    """A line that is not drawn is one finding, though the points that are only its bends go with it."""
    for index, run in enumerate(draft.runs):
        bends = {at for piece in run.pieces for at in piece}
        own = [i for i, spot in enumerate(draft.spots) if spot.at in bends and not spot.named]
        lost = [i for i in own if spots[i].verdict not in EARNING]
        if runs[index].verdict is Verdict.MISSING and runs[index].sound < 0.5 and len(lost) > max(1, len(own) / 3):
            runs[index] = Check(run.kind, run.name, Verdict.MISSING, _("The line was not found."))
            for i in lost:
                missing = _("The point was not found.")
                spots[i] = replace(spots[i], verdict=Verdict.MISSING, message=missing, place=None, repeats=True)
    return spots, runs


def _is_drawn(page: Page, segment: _Segment, curved: bool, tolerance: float, half: float) -> bool:
    if curved:
        return leads(page, *segment, tolerance, half)
    samples, way = _samples(segment)
    length = abs(segment[1] - segment[0])
    covered = _covered(page, samples, way, tolerance, 0.9 if length > 5 else 0)
    excused = np.minimum(np.abs(samples - segment[0]), np.abs(samples - segment[1])) < _BARE_END
    excused[page.lettered.query(points(samples), "dwithin", 1)[0]] = True
    whole = np.flatnonzero(np.concatenate([[True], covered | excused, [True]]))
    longest = (np.diff(whole).max() - 1) * length / len(samples)
    return covered.mean() >= 0.3 and longest <= max(GAP, length / 20)


def _is_hatched(page: Page, segment: _Segment, tolerance: float) -> bool:
    """Lines so close that one of them would be right wherever the line was."""
    samples, way = _samples(segment)
    beside = [samples + 1j * way * tolerance * step for step in (-7, -5, -3, 3, 5, 7)]
    parallel, any_way = (
        sum(_covered(page, each, way, tolerance, cosine).mean() > 0.8 for each in beside) for cosine in (0.9995, 0.9)
    )
    return parallel >= 4 or any_way == len(beside)


def _samples(segment: _Segment) -> tuple[np.ndarray, complex]:
    start, end = segment
    count = int(np.clip(abs(end - start) / _STEP, 3, _MOST_SAMPLES))
    return start + (end - start) * (np.arange(count) + 0.5) / count, (end - start) / abs(end - start)


def _alongside(page: Page, samples: np.ndarray, way: complex, within: float, cosine: float) -> Sequence[np.ndarray]:
    """Pairs of a sample and a segment near it that runs about the same way."""
    sample, segment = page.segments.query(points(samples), "dwithin", within)
    steps = page.ends[segment] - page.starts[segment]
    along = np.abs((steps / way).real) >= cosine * np.abs(steps)
    return sample[along], segment[along]


def _covered(page: Page, samples: np.ndarray, way: complex, within: float, cosine: float) -> np.ndarray:
    return np.isin(np.arange(len(samples)), _alongside(page, samples, way, within, cosine)[0])


def _place(page: Page, samples: np.ndarray, way: complex) -> tuple[float, float] | None:
    """On the student's own line, where it strays most."""
    sample, segment = _alongside(page, samples, way, 2 * _ASTRAY, 0.94)
    links = shapely.shortest_line(page.segments.geometries[segment], points(samples[sample]))
    gaps = np.full(len(samples), np.inf)
    np.minimum.at(gaps, sample, shapely.length(links))
    own = np.flatnonzero(sample == gaps.argmax())
    return page.place(positions(links[own[shapely.length(links[own]).argmin()]])[0])
