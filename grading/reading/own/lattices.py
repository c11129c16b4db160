"""Values written on the nodes, sides or squares of a grid, as they stand on the plan."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import combinations, product

from grading.reading.own.chains import sightings
from grading.reading.own.figures import Figures
from grading.reading.own.lanes import Lane
from grading.reading.own.ledger import Ledger
from grading.reading.own.runs import Run
from grading.reading.own.strands import Strand

_NODE = re.compile(r"([^\W\d])[-/]?(\d+)|(\d)(\d)|(\d+)/(\d+)")
_SAMPLE = 14  # cells that the lattice is fitted to
_LONGEST_STEP = 8  # cells of the file from one node to the next

Node = tuple[float, float]


def lattices(strand: Strand, figures: Figures, ledger: Ledger) -> Iterator[Run]:
    nodes = [node for row in strand.rows if (node := _middle(strand.table.row_label(row)))]
    if len(nodes) < max(len(strand.rows), 4):
        return
    seen: dict[Lane, list[tuple[Node, int, int]]] = {}
    for member in range(0, len(nodes), len(nodes) // _SAMPLE + 1):
        for (figure, unit), turned in product(sightings(strand.cells[member], figures, ledger), (False, True)):
            lane, row = figures.lane(figure, unit, turned)
            if figure.width == 1:
                seen.setdefault(lane._replace(column=0), []).append((nodes[member], row, lane.column))
    for lane, matches in seen.items():
        votes = Counter(filter(None, (_through(*pair) for pair in combinations(sorted(matches)[:150], 2))))
        for (top, down, left, across), _count in votes.most_common(3):
            places = [(top + down * i, left + across * j) for i, j in nodes]
            if all(row.is_integer() and column.is_integer() for row, column in places):
                reads = [
                    ledger.explained(read)
                    for cell, (row, column) in zip(strand.cells, places, strict=True)
                    if (read := ledger.read(cell, lane._replace(column=int(column)), int(row)))
                ]
                if (run := Run(strand, reads, on_grid=True)).own:
                    yield run


def _middle(row: str) -> Node | None:
    """Where a node such as `b3` or `23` stands, or the middle of a side between two."""
    ends = []
    for name in row.casefold().split("–"):
        found = _NODE.fullmatch(name)
        if not found:
            return None
        first, second = filter(None, found.groups())
        ends.append((int(first) if first.isdecimal() else ord(first), int(second)))
    return sum(end[0] for end in ends) / len(ends), sum(end[1] for end in ends) / len(ends)


def _through(one: tuple[Node, int, int], other: tuple[Node, int, int]) -> tuple[float, float, float, float] | None:
    """The origin and the step, in rows and in columns, of the lattice that has both matches on it."""
    (i, j), row, column = one
    (other_i, other_j), other_row, other_column = other
    if i == other_i or j == other_j:
        return None
    down, across = (other_row - row) / (other_i - i), (other_column - column) / (other_j - j)
    if all(step.is_integer() and 0 < abs(step) <= _LONGEST_STEP for step in (down, across)):
        return row - down * i, down, column - across * j, across
    return None
