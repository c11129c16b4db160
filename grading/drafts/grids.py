"""The grid of coordinates, drawn as lines or as crosses, and its labels."""

from collections.abc import Collection, Iterator
from itertools import product

import numpy as np
import shapely

from grading.checking.marks import Verdict
from grading.drafts import limits
from grading.drafts.marks import Check
from grading.drafts.page import Page
from translations import Text, UserError, _

_SQUARE = 100  # mm
_SEARCH = 4
_Nodes = dict[complex, complex]  # where each should be, and where it is


def grid_checks(
    page: Page, places: np.ndarray, scale: float, tolerances: tuple[float, float], used: Collection[int]
) -> Iterator[Check]:
    """`places` are the points of the plan. The tolerances are for a square, and for the grid against the points."""
    drawn, framing = _crossings(page)
    phases = [complex(*phase) for phase in product((0, _SQUARE / 2), repeat=2)]
    nodes = max((_nodes(drawn, framing, places, phase) for phase in phases), key=len)
    if nodes:
        fault, at = _fault(nodes, places, *tolerances)
        verdict = Verdict.WRONG if fault else Verdict.RIGHT
        yield Check("grid", _("Coordinate grid"), verdict, fault or _("The grid is right."), page.place(at))
        yield _labels(page, np.array(list(nodes)), scale, used)
        return
    corners = set(drawn.round())
    corner = next((at for at in corners if {at + _SQUARE, at + _SQUARE * 1j} <= corners), None)
    if corner is None:
        yield Check("grid", _("Coordinate grid"), Verdict.MISSING, _("No grid of 10 cm squares was found."))
        yield Check("grid", _("Labels of the grid"), Verdict.MISSING, _UNLABELLED, repeats=True)
    else:
        yield Check("grid", _("Coordinate grid"), Verdict.WRONG, _SHIFTED, page.place(corner))


_SHIFTED = _("The points are all shifted against the grid.")
_UNLABELLED = _("The lines of the grid are not labelled with their coordinates.")


def _crossings(page: Page) -> tuple[np.ndarray, np.ndarray]:
    """Of level and upright lines, and whether each is on a closed outline, which may be just a frame."""
    steps = page.ends - page.starts
    level, upright = (
        np.flatnonzero((abs(a) > 1.9) & (abs(b) < abs(a) / 30))
        for a, b in ((steps.real, steps.imag), (steps.imag, steps.real))
    )
    if len(level) * len(upright) > 100 * limits.MAX_VERTICES:
        raise UserError(limits.TOO_COMPLEX)
    lines = page.segments.geometries
    first, second = shapely.STRtree(lines[upright]).query(lines[level], "dwithin", 0.3)
    a, b = level[first], upright[second]
    shares = ((page.starts[b] - page.starts[a]) / steps[b]).imag / (steps[a] / steps[b]).imag
    closed = np.array([abs(line.points[0] - line.points[-1]) < 1e-6 for line in page.lines], bool)[page.owners]
    return page.starts[a] + steps[a] * shares, closed[a] | closed[b]


def _nodes(drawn: np.ndarray, framing: np.ndarray, places: np.ndarray, phase: complex) -> _Nodes:
    """Those of the squares that hold the points."""
    wanted = ((drawn - phase) / _SQUARE).round() * _SQUARE + phase
    beyond = np.max(
        [
            np.maximum(part(places).min() - part(wanted), part(wanted) - part(places).max())
            for part in (np.real, np.imag)
        ],
        0,
    )
    misses = np.abs(drawn - wanted)
    kept = np.flatnonzero((beyond < _SQUARE + 20) & (misses < np.where(framing & (beyond > 0), 0.5, _SEARCH)))
    nodes = {complex(wanted[index]): complex(drawn[index]) for index in kept[np.argsort(-misses[kept])]}
    # A lone crossing off its place belongs to something else, such as a table.
    return {
        at: own
        for at, own in nodes.items()
        if (abs(own - at) < 0.5 and not phase) or sum(at + _SQUARE * 1j**turn in nodes for turn in range(4)) >= 2
    }


def _fault(nodes: _Nodes, places: np.ndarray, square: float, shift: float) -> tuple[Text | None, complex | None]:
    wanted, misses = np.array(list(nodes)), np.array([own - at for at, own in nodes.items()])
    middle = complex(np.median(misses.real), np.median(misses.imag))
    untrue = [
        end
        for at in nodes
        for step in (_SQUARE * way for way in (1, 1j, 1 + 1j, 1 - 1j))
        if at + step in nodes and abs(abs(nodes[at + step] - nodes[at]) - abs(step)) > square + 1e-6
        for end in (at, at + step)
    ]
    if untrue:
        worst = max(untrue, key=lambda at: abs(nodes[at] - at - middle))
        return _("A side or a diagonal of a square is out by more than 0.2 mm."), nodes[worst]
    if abs(middle) > shift:
        return _SHIFTED, next(iter(nodes.values()))
    for part in (np.real, np.imag):
        lines = part(wanted)
        inner = np.arange(np.ceil((part(places).min() - lines[0]) / _SQUARE), (part(places).max() - lines[0]) / _SQUARE)
        if not np.isin(lines[0] + inner * _SQUARE, lines).all():
            return _("A line of the grid is missing or out of its place."), None
    return None, None


def _labels(page: Page, nodes: np.ndarray, scale: float, used: Collection[int]) -> Check:
    """In metres or kilometres, whole or by the last figures."""
    spare = [(page.middles[caption], value.number) for caption, value in page.values if caption not in used]
    at, numbers = np.array([at for at, _n in spare], complex), np.abs([number for _at, number in spare])
    right = {}
    for turn in (1, 1j):
        for line in np.unique((nodes / turn).real):
            metres = abs(line) * scale / 1000
            ways = [
                size / unit for size in (metres, metres % 1000, metres % 10000, metres % 100000) for unit in (1, 1000)
            ]
            near = np.abs((at / turn).real - line) < 12
            right[turn, line] = near & np.isclose(numbers[:, None], ways, rtol=0, atol=1e-6).any(axis=1)
    name, explained = _("Labels of the grid"), np.any(list(right.values()), axis=0)
    for (turn, line), own in right.items():
        row = (at[np.any([each for (way, _line), each in right.items() if way == turn], axis=0)] / turn).imag
        if not len(row):
            return Check("grid", name, Verdict.MISSING, _UNLABELLED)
        in_row = (np.abs((at / turn).imag[:, None] - row) < 1.5).any(axis=1)
        wrong = in_row & ~explained & (np.abs((at / turn).real - line) < 8)
        if wrong.any() and not own.any():
            return Check(
                "grid", name, Verdict.WRONG, _("A line of the grid has a wrong label."), page.place(at[wrong][0])
            )
    return Check("grid", name, Verdict.RIGHT, _("The grid is labelled."))
