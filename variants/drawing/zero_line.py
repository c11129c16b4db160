"""Where the zero line crosses a grid, and the figures of cut and fill into which it parts the squares."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from computations.plane import Point
from variants.drawing.squares import Site

Side = tuple[str, str]
_Item = TypeVar("_Item")


class Vertex(NamedTuple):
    at: Point
    mark: float


@dataclass(frozen=True)
class Figure:
    square: str
    is_fill: bool
    pieces: Sequence[Sequence[Vertex]]  # two where it is the opposite corners of a saddle


def zero_shares(site: Site, marks: Mapping[str, float]) -> dict[Side, float]:
    """For each side on which the mark changes sign, how far along it the mark is zero."""
    return {
        (start, end): marks[start] / (marks[start] - marks[end])
        for start, end in site.grid.sides
        if marks.get(start, 0) * marks.get(end, 0) < 0
    }


def figures(site: Site, marks: Mapping[str, float], shares: Mapping[Side, float], cut_corners: bool) -> list[Figure]:
    """Square by square, cut before fill. A square that lacks a mark has none.

    The corners of a saddle hold the cut with `cut_corners`, and otherwise whichever has the smaller marks.
    """
    zeros = {frozenset(side): site.along(side, share) for side, share in shares.items()}
    found = []
    for square, nodes in site.grid.squares.items():
        if not all(node in marks for node in nodes):
            continue
        ring = []
        for node, following in _round(nodes):
            ring.append(Vertex(site.at(node), marks[node]))
            if zero := zeros.get(frozenset((node, following))):
                ring.append(Vertex(zero, 0))
        in_corners = -1 if cut_corners or sum(marks[node] for node in nodes) >= 0 else 1
        for sign in (-1, 1):
            if any(vertex.mark * sign > 0 for vertex in ring):
                found.append(Figure(square, sign > 0, _pieces(ring, sign, len(ring) == 8 and sign == in_corners)))
    return found


def zero_segments(parts: Sequence[Figure]) -> list[tuple[Point, Point]]:
    """The edges of the figures that have no work at either end, each once."""
    edges = (edge for figure in parts for piece in figure.pieces for edge in _round(piece))
    return sorted({(min(a.at, b.at), max(a.at, b.at)) for a, b in edges if a.mark == b.mark == 0})


def _pieces(ring: Sequence[Vertex], sign: int, in_corners: bool) -> list[Sequence[Vertex]]:
    if all(vertex.mark * sign >= 0 for vertex in ring):
        return [ring]
    threes = [(ring[index - 1], vertex, following) for index, (vertex, following) in enumerate(_round(ring))]
    if in_corners:
        return [three for three in threes if three[1].mark * sign > 0]
    return [[three[1] for three in threes if three[1].mark * sign >= 0 and any(v.mark * sign > 0 for v in three)]]


def _round(ring: Sequence[_Item]) -> Iterator[tuple[_Item, _Item]]:
    return zip(ring, [*ring[1:], ring[0]], strict=True)
