"""Grids of squares and their volumes. A working mark is design minus ground: positive is fill."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto


@dataclass(frozen=True)
class Grid:
    nodes: Mapping[str, tuple[int, int]]  # row and column
    squares: Mapping[str, tuple[str, ...]]  # named after the first of its four nodes, which go round it
    sides: Sequence[tuple[str, str]]  # from the earlier row or column to the later

    def shared_by(self, count: int) -> list[str]:
        """The nodes that belong to exactly `count` squares."""
        uses = Counter(node for square in self.squares.values() for node in square)
        return [node for node in self.nodes if uses[node] == count]


def grid_of(nodes: Mapping[str, tuple[int, int]]) -> Grid:
    at = {place: name for name, place in nodes.items()}
    squares = {}
    for name, (i, j) in nodes.items():
        corners = ((i, j), (i, j + 1), (i + 1, j + 1), (i + 1, j))
        if all(corner in at for corner in corners):
            squares[name] = tuple(at[corner] for corner in corners)
    edges = {edge for a, b, c, d in squares.values() for edge in ((a, b), (b, c), (d, c), (a, d))}
    return Grid(nodes, squares, sorted(edges, key=lambda edge: (nodes[edge[0]], nodes[edge[1]])))


class Case(Enum):
    """How the signs lie round a square, with the marks numbered r1 to r4."""

    WHOLE = auto()  # all alike
    HALVES = auto()  # r1 and r2 fill, r3 and r4 cut
    CORNER = auto()  # r4 alone
    SADDLE = auto()  # r1 and r3 fill, r2 and r4 cut


def numbered(marks: Sequence[float]) -> tuple[Case, tuple[float, ...]]:
    """The case, and the marks turned to fit it. Zero counts as fill."""
    patterns = {"++--": Case.HALVES, "+++-": Case.CORNER, "---+": Case.CORNER, "+-+-": Case.SADDLE}
    for turn in range(4):
        turned = (*marks[turn:], *marks[:turn])
        if case := patterns.get("".join("+" if mark >= 0 else "-" for mark in turned)):
            return case, turned
    return Case.WHOLE, tuple(marks)


def corner_share(mark: float, before: float, after: float) -> float:
    """k: the triangle that the zero line cuts off at a corner has the area k·C²/2."""
    return mark**2 / ((mark - before) * (mark - after))


def zero_distance(length: float, mark: float, other: float) -> float:
    """From the end of a side that has `mark` to its zero point; 0 if both ends are in cut or both in fill."""
    return length * abs(mark) / (abs(mark) + abs(other)) if mark and mark * other <= 0 else 0


def square_volumes(marks: Sequence[float], side: float, *, fill_in_corners: bool = False) -> tuple[float, float]:
    """Fill and cut (negative) in m³. On a saddle the cut lies in the two corners, unless told otherwise."""
    case, (r1, r2, r3, r4) = numbered(marks)
    area = side**2
    whole = area * (r1 + r2 + r3 + r4) / 4
    if case is Case.WHOLE:
        return (whole, 0) if r1 >= 0 else (0, whole)
    if case is Case.HALVES:
        return (
            area * (r1 + r2) * (r1 / (r1 - r4) + r2 / (r2 - r3)) / 8,
            area * (r3 + r4) * (r4 / (r4 - r1) + r3 / (r3 - r2)) / 8,
        )
    if case is Case.CORNER:
        triangle = area * corner_share(r4, r3, r1) * r4 / 6
        return (triangle, whole - triangle) if r4 >= 0 else (whole - triangle, triangle)
    if fill_in_corners:
        r1, r2, r3, r4 = r2, r3, r4, r1
    k2, k4 = corner_share(r2, r1, r3), corner_share(r4, r3, r1)
    band, corners = area * (r1 + r3) * (2 - k2 - k4) / 8, area * (k2 * r2 + k4 * r4) / 6
    return (corners, band) if fill_in_corners else (band, corners)
