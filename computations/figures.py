"""The figure of fill in a square, for volumes as area times mean mark. For the cut, turn the marks' signs.

The four marks go round the square. `legs` holds, side by side in that order, the distances to the zero point from
the side's first and second node. Where it has none, they are found from the marks.
"""

import math
from collections.abc import Sequence
from enum import Enum, auto

from computations.earthworks import zero_distance


class Shape(Enum):
    NONE = auto()
    SQUARE = auto()
    TRIANGLE = auto()
    TRAPEZOID = auto()
    CORNERS = auto()  # two opposite triangles of a saddle
    REST = auto()  # what a triangle or two corners leave of the square


def shape_of(marks: Sequence[float], *, wins_tie: bool) -> Shape:
    """Of a saddle, the figure with the smaller sum of marks lies in the corners."""
    inside, outside = _inside(marks), _inside([-mark for mark in marks])
    if not (inside and outside):
        return Shape.SQUARE if inside else Shape.NONE
    if len(inside) == 1:
        return Shape.TRIANGLE
    if len(inside) == 2 and sum(inside) % 2:
        return Shape.TRAPEZOID
    own, other = (sum(abs(marks[node]) for node in nodes) for nodes in (inside, outside))
    is_smaller = own < other or (own == other and wins_tie)
    return Shape.CORNERS if len(outside) == 2 and is_smaller else Shape.REST


def area(shape: Shape, side: float, marks: Sequence[float], legs: Sequence[float]) -> float:
    if shape is Shape.REST:
        return side**2 - area(Shape.CORNERS, side, [-mark for mark in marks], legs)
    if shape is Shape.TRAPEZOID:
        return side * sum(leg for node in _inside(marks) for leg in _legs(node, side, marks, legs)) / 2
    if shape is Shape.SQUARE:
        return side**2
    return sum(_triangles(side, marks, legs).values())


def mean_mark(shape: Shape, side: float, marks: Sequence[float], legs: Sequence[float]) -> float:
    """Over all the vertices, zero points included. Two corners are two pyramids, and are averaged by area."""
    inside = _inside(marks)
    if shape is Shape.CORNERS:
        triangles = _triangles(side, marks, legs)
        return sum(size * marks[node] / 3 for node, size in triangles.items()) / sum(triangles.values())
    if shape is Shape.SQUARE:
        return sum(marks) / 4
    beside = [near for node in inside for near in _around(node)]
    zeros = sum(marks[near] < 0 for near in beside) + len({near for near in beside if marks[near] == 0})
    return sum(marks[node] for node in inside) / (len(inside) + zeros) if inside else 0


def _inside(marks: Sequence[float]) -> list[int]:
    return [node for node, mark in enumerate(marks) if mark > 0]


def _around(node: int) -> tuple[int, int]:
    return (node - 1) % 4, (node + 1) % 4


def _legs(node: int, side: float, marks: Sequence[float], legs: Sequence[float]) -> list[float]:
    """From a node to the zero line, along each of its sides that meets the line."""
    before, after = _around(node)
    known = {before: legs[2 * before : 2 * before + 2][::-1], after: legs[2 * node : 2 * node + 2]}
    return [
        ends[0] if marks[near] and any(ends) else zero_distance(side, marks[node], marks[near])
        for near, ends in known.items()
        if marks[near] <= 0
    ]


def _triangles(side: float, marks: Sequence[float], legs: Sequence[float]) -> dict[int, float]:
    return {node: math.prod(_legs(node, side, marks, legs)) / 2 for node in _inside(marks)}
