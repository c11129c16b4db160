"""A student's drawing laid on the sheet that was asked for, in its millimetres."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from copy import copy
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely

from grading.drafts import limits
from grading.drafts.content import Content, Placement, Stroke
from grading.drafts.labels import Value, names_in, values_in
from translations import UserError

_SIGN = 6  # the largest radius of a point's sign
_SMALL = 4.5  # an outline that is no wider is a sign
_LONG = 20


class Candidates(NamedTuple):
    """Places that may be points, as arrays."""

    at: np.ndarray
    weight: np.ndarray  # how surely a point is meant
    look: np.ndarray  # equal for signs that are drawn alike


class Page:
    def __init__(self, content: Content, placement: Placement, loose: float = 1) -> None:
        """`loose` widens every tolerance, for a drawing made at too small a scale."""
        self.placement, self.loose, self.content = placement, loose, Content()
        self.content.add(content, placement.on_paper)
        self.captions = self.content.captions
        self.lines = [stroke for stroke in self.content.strokes if not _is_sign(stroke)]
        counts = [len(stroke.points) - 1 for stroke in self.lines]
        self.starts = _joined(stroke.points[:-1] for stroke in self.lines)
        self.ends = _joined(stroke.points[1:] for stroke in self.lines)
        self.owners = np.repeat(np.arange(len(counts)), counts)  # the line of each segment

    def place(self, at: complex | None) -> tuple[float, float] | None:
        """In the student's file."""
        drawn = None if at is None else complex(self.placement.drawn(at))
        return None if drawn is None else (round(drawn.real, 6), round(drawn.imag, 6))

    def without(self, known: shapely.Geometry, within: float) -> "Page":
        """Less the segments that lie along these lines."""
        shapely.prepare(known)
        along = [self.starts + (self.ends - self.starts) * share for share in (0.1, 0.5, 0.9)]
        kept = ~shapely.dwithin(known, points(np.array(along)), within).all(axis=0)
        rest = copy(self)
        rest.starts, rest.ends, rest.owners = self.starts[kept], self.ends[kept], self.owners[kept]
        rest.segments = shapely.STRtree(self.segments.geometries[kept])
        return rest

    @cached_property
    def boxes(self) -> np.ndarray:
        corners = [[c.start, c.start + c.along, c.start + c.along + c.up, c.start + c.up] for c in self.captions]
        return shapely.polygons(pairs(np.array(corners, complex).reshape(-1, 4)))

    @cached_property
    def lettered(self) -> shapely.STRtree:
        return shapely.STRtree(self.boxes)

    @cached_property
    def middles(self) -> np.ndarray:
        return np.array([caption.start + (caption.along + caption.up) / 2 for caption in self.captions], complex)

    @cached_property
    def names(self) -> dict[str, list[int]]:
        """The captions that hold each name."""
        found: dict[str, list[int]] = {}
        for index, caption in enumerate(self.captions):
            for name in names_in(caption.text):
                found.setdefault(name, []).append(index)
        return found

    @cached_property
    def values(self) -> list[tuple[int, Value]]:
        """Each with its caption."""
        return [(index, value) for index, caption in enumerate(self.captions) for value in values_in(caption.text)]

    @cached_property
    def segments(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.linestrings(pairs(np.column_stack([self.starts, self.ends]))))

    @cached_property
    def signs(self) -> Candidates:
        found = [(s.at, abs(s.radius), s.shape, s.style) for s in self.content.signs if abs(s.radius) <= _SIGN]
        found += self._outlines()
        lettered = shapely.STRtree(points(self.middles))
        looks: dict[Any, int] = {}
        kept: dict[complex, tuple[complex, int]] = {}
        for at, radius, shape, style in found:
            if radius < 1.7 or not len(lettered.query(points(at), "dwithin", radius / 2)):  # not a ringed number
                look = looks.setdefault((shape, round(radius, 1), style), len(looks))
                kept.setdefault(complex(round(at.real, 1), round(at.imag, 1)), (at, look))
        places, numbers = zip(*kept.values(), strict=True) if kept else ((), ())
        return Candidates(np.array(places, complex), np.ones(len(places)), np.array(numbers, int))

    @cached_property
    def corners(self) -> Candidates:
        """The vertices of a finely divided curve are none, and the loose end of a short line is a doubtful one."""
        places, weights = [], []
        for stroke in self.lines:
            steps = np.abs(np.diff(stroke.corners))
            own = stroke.corners[np.maximum(np.append(steps, 0), np.append(0, steps)) > 1.5]
            places.append(own)
            weights.append(np.full(len(own), 0.7 if len(own) > 2 else 0.6 if steps.sum() >= _LONG else 0.3))
        at, weight = _joined(places), _joined(weights).real
        _unique, first, group = np.unique(at.round(1), return_index=True, return_inverse=True)
        return Candidates(at[first], np.minimum(np.bincount(group, weight), 0.8), np.full(len(first), -1))

    @cached_property
    def meetings(self) -> Candidates:
        """Where long straight lines cross."""
        long = self.segments.geometries[np.abs(self.ends - self.starts) >= _LONG]
        if len(long) > 5000:
            raise UserError(limits.TOO_COMPLEX)
        first, second = shapely.STRtree(long).query(long, "crosses")
        if len(first) > limits.MAX_VERTICES:
            raise UserError(limits.TOO_COMPLEX)
        at = positions(shapely.intersection(long[first[first < second]], long[second[first < second]]))
        at = at[np.unique(at.round(1), return_index=True)[1]]
        return Candidates(at, np.full(len(at), 0.6), np.full(len(at), -1))

    def gaps(self, at: complex, captions: Any) -> np.ndarray:
        """From a place to the edge of each of these captions."""
        return shapely.distance(self.boxes[captions], points(at))

    def _outlines(self) -> Iterator[tuple[complex, float, str, Any]]:
        """Small closed figures, whole or of separate lines, and crosses of two strokes."""
        rings, loose = [], defaultdict(list)
        for stroke in self.content.strokes:
            at = stroke.points
            if _is_sign(stroke) or (len(at) <= 5 and _is_sign(stroke, 2 * _SIGN)):
                rings.append((at, stroke.style))
            elif len(at) == 2 and 0.01 < abs(at[1] - at[0]) <= 2 * _SIGN:
                loose[stroke.style].append(at.round(3))
        for style, lines in loose.items():
            ends = np.array(lines)
            joined = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(pairs(ends))))
            rings += [(positions(line), style) for line in joined if line.is_closed and len(line.coords) <= 5]
            middles = Counter(ends.mean(axis=1).round(2).tolist())
            yield from ((middle, 1, "cross", style) for middle, count in middles.items() if count > 1)
        for at, style in rings:
            centre = complex(at[:-1].mean())
            yield centre, abs(at[0] - centre), "outline", style
            if len(at) == 4:  # a triangle is as often set round its point by its height
                middle = complex(centre.real, (at.imag.min() + at.imag.max()) / 2)
                is_regular = np.ptp(np.abs(at - centre)) < 0.03 * abs(at[0] - centre)
                yield from [] if is_regular else [(middle, abs(at[0] - centre), "triangle", style)]


def _is_sign(stroke: Stroke, width: float = _SMALL) -> bool:
    at = stroke.points
    return len(at) > 3 and abs(at[0] - at[-1]) < 1e-3 and np.abs(at - at[0]).max() <= width


def _joined(arrays: Any) -> np.ndarray:
    return np.concatenate([np.empty(0, complex), *arrays])


def together(*groups: Candidates) -> Candidates:
    return Candidates(*map(np.concatenate, zip(*groups, strict=True)))


def pairs(at: Any) -> np.ndarray:
    return np.stack([np.real(at), np.imag(at)], axis=-1)


def points(at: Any) -> Any:
    return shapely.points(pairs(at))


def positions(geometry: Any) -> np.ndarray:
    return shapely.get_coordinates(geometry) @ np.array([1, 1j])
