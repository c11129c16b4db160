"""Whether a line runs where it should."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np
import shapely

from computations.plane import Point
from grading.checking.marks import Verdict
from grading.drafts.marks import Check
from grading.drafts.page import Page, points, positions
from translations import _
from variants.drafts import Run

TOO_MANY = _("Many lines are drawn here, and it cannot be told which one is meant. Leave one.")
# Millimetres.
_STEP = 1
_BARE_END = 2.5  # a line may stop at a point's sign
_GAP = 4  # between dashes
_ASTRAY = 8  # a line no farther off is this one, misplaced
_MOST_SAMPLES = 2000

_Segment = tuple[complex, complex]


def check_run(page: Page, run: Run, on_paper: Callable[[Point], complex], tolerance: float, zoom: float) -> Check:
    """`zoom` is millimetres in a metre."""
    pieces = [[on_paper(point) for point in piece] for piece in run.pieces]
    segments = [(start, end) for piece in pieces for start, end in pairwise(piece) if abs(end - start) > _STEP]
    half = run.width * zoom / 2
    broken = [segment for segment in segments if not _is_drawn(page, segment, run.curved, tolerance, half)]
    if not broken:
        if segments and sum(_is_hatched(page, segment, tolerance) for segment in segments) > len(segments) / 2:
            return Check(run.kind, run.name, Verdict.UNREADABLE, TOO_MANY)
        return Check(run.kind, run.name, Verdict.RIGHT, _("The line is in its place."))
    for segment in broken:
        samples, way = _samples(segment)
        near = _covered(page, samples, way, _ASTRAY + half, 0.94)
        if near.mean() > 0.6:
            return Check(
                run.kind, run.name, Verdict.WRONG, _("The line is not in its place."), _place(page, samples[near], way)
            )
    message = _("The line was not found.") if len(broken) == len(segments) else _("A part of the line was not found.")
    return Check(run.kind, run.name, Verdict.MISSING, message)


def _is_drawn(page: Page, segment: _Segment, curved: bool, tolerance: float, half: float) -> bool:
    samples, way = _samples(segment)
    length = abs(segment[1] - segment[0])
    if curved:
        between = _covered(page, samples, way, tolerance + half + length / 4, 0.6).mean() >= 0.5
        return between and all(_passes(page, end, way, tolerance, half) for end in segment)
    covered = _covered(page, samples, way, tolerance, 0.9 if length > 5 else 0)
    excused = np.minimum(np.abs(samples - segment[0]), np.abs(samples - segment[1])) < _BARE_END
    excused[page.lettered.query(points(samples), "dwithin", 1)[0]] = True
    whole = np.flatnonzero(np.concatenate([[True], covered | excused, [True]]))
    longest = (np.diff(whole).max() - 1) * length / len(samples)
    return covered.mean() >= 0.3 and longest <= max(_GAP, length / 20)


def _passes(page: Page, at: complex, way: complex, tolerance: float, half: float) -> bool:
    """Through the point, or as two edges on either side of it. A line may stop at the point's sign."""
    near = page.segments.query(points(at), "dwithin", half + tolerance + 1)
    starts, steps = page.starts[near], (page.ends - page.starts)[near]
    along = np.abs((steps / way).real) > 0.3 * np.abs(steps)
    starts, steps = starts[along], steps[along]
    reach = 1 / np.abs(steps).clip(1)
    feet = (starts + steps * ((at - starts) / steps).real.clip(-reach, 1 + reach) - at) / way
    edges = feet[np.abs(np.abs(feet) - half) <= tolerance].imag
    return bool((np.abs(feet) <= tolerance).any() or (half and (edges > 0).any() and (edges < 0).any()))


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
