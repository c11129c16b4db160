"""Where a strand's values stand one after another, judged by the numbers alone."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from grading.reading.own.figures import Figure, Figures
from grading.reading.own.frames import Frame
from grading.reading.own.lanes import Lane, Unit, with_signs
from grading.reading.own.ledger import NEAR, TELLING, Ledger, Read, bits
from grading.reading.own.strands import Strand
from variants.sheet import Cell

_MOST_LANES = 8  # that are traced for one strand
_LOOK_BACK = 12  # matches before this one that it may follow on from
_LONGEST_GAP = 60  # rows
_MOST_SKIPPED = 6  # values between two of a run, where its step is broken
_BROKEN_STEP, _WRAPPED = 2, 5  # what they cost, in bits


class Chain(NamedTuple):
    lane: Lane
    rows: dict[int, int]  # by the cell's place in the strand
    worth: float


class _Match(NamedTuple):
    row: int
    stop: int  # how many values the lane has above it
    member: int
    read: Read


def sightings(cell: Cell, figures: Figures, ledger: Ledger) -> set[tuple[Figure, Unit | None]]:
    """The figures that may be this cell, if its value is telling enough to be looked up."""
    found: set[tuple[Figure, Unit | None]] = set()
    quantity = cell.quantity
    step = quantity.resolution
    for due in ledger.dues(cell):
        if isinstance(due, str) or bits(cell, due) < TELLING - 2 or abs(due) < 2**TELLING * step / 2:
            continue
        due = quantity.wrap(due)
        found.update(figures.near(due, NEAR * step if abs(due) > 30 * step else step, quantity))
        for coarse in () if quantity.is_angle else (*cell.coarse, step * 10, step * 100):
            if abs(due) > coarse * 20:
                found.update(figures.near(round(due / coarse) * coarse, step / 100, quantity))
    return found


def chains(strand: Strand, figures: Figures, ledger: Ledger, frames: Sequence[Frame]) -> list[Chain]:
    """The likeliest few. What stands by the rest of its table is heard even if it tells less."""
    seen: dict[Lane, set[tuple[int, int]]] = {}
    for member, cell in enumerate(strand.cells):
        for figure, unit in sightings(cell, figures, ledger):
            for turned in (False, True):
                lane, row = figures.lane(figure, unit, turned)
                seen.setdefault(lane, set()).add((row, member))
    homes = [(frame, min(frame.rows.values()) - 3, max(frame.rows.values()) + 3) for frame in frames if frame.of_values]

    def is_home(lane: Lane, rows: Collection[int]) -> bool:
        reaching = ((top, end) for frame, top, end in homes if frame.reaches(lane.plane, lane.column))
        return any(top <= row <= end for top, end in reaching for row in rows)

    counts = {lane: _crowd(pairs) for lane, pairs in seen.items()}
    # After a slip near the top, a chained column has little that can be looked up.
    least = 1 if strand.is_chained or len(strand.cells) < 4 else 2
    most = max(counts.values(), default=0)
    lanes = [
        lane
        for lane, count in counts.items()
        if count >= least and (count * 2 >= most or is_home(lane, [row for row, _member in seen[lane]]))
    ]
    lanes.sort(key=lambda lane: (-counts[lane], *_order(lane)))
    found = [chain for lane in lanes[: 2 * _MOST_LANES] for chain in _chains(strand, lane, seen, ledger)]
    found.sort(key=lambda chain: (-round(chain.worth, 6), *_order(chain.lane)))
    heard = (
        c for c in found if c.worth * 2.5 > found[0].worth or (strand.is_chained and is_home(c.lane, c.rows.values()))
    )
    return list(islice(heard, _MOST_LANES))


def _crowd(pairs: set[tuple[int, int]]) -> int:
    """How many cells are seen close together in a lane. In a long list of numbers, any is seen somewhere."""
    groups: list[set[int]] = []
    last = -_LONGEST_GAP
    for row, member in sorted(pairs):
        if row - last > _LONGEST_GAP // 3:
            groups.append(set())
        groups[-1].add(member)
        last = row
    return max(map(len, groups))


def _order(lane: Lane) -> tuple:
    return lane.plane.turned, lane.plane.grid.name, lane.unit is not None, -lane.width, lane.column, lane.piece


def _chains(strand: Strand, plain: Lane, seen: dict[Lane, set[tuple[int, int]]], ledger: Ledger) -> Iterator[Chain]:
    for lane in with_signs(plain, sorted({row for row, _member in seen[plain]})):
        if lane.minus and not strand.has_negatives:
            continue
        columns = {lane.column, lane.minus or lane.column}
        pairs = sorted({pair for column in columns for pair in seen.get(plain._replace(column=column), ())})
        stops = lane.stops
        reads = ((row, member, ledger.read(strand.cells[member], lane, row)) for row, member in pairs)
        matches = [
            _Match(row, bisect_left(stops, row), member, read) for row, member, read in reads if read and read.agrees
        ]
        # A column may hold the strand twice: a draft, and the work under it.
        for _copy in range(2):
            if matches:
                chain = _longest(lane, matches, len(strand.cells))
                yield chain._replace(worth=chain.worth - 0.5 * (lane.minus is not None))
                used = set(chain.rows.values())
                matches = [match for match in matches if match.row not in used] if len(used) > 1 else []


def _longest(lane: Lane, matches: list[_Match], count: int) -> Chain:
    """The most telling sequence of matches in the strand's order. A polygon may begin at any of its points."""
    step, stride = _rhythm(matches)
    best: list[tuple[float, int, int | None]] = []  # its worth, how many cells it covers, and the match before
    for index, match in enumerate(matches):
        gain = bits(match.read.cell, match.read.value) * match.read.grade
        options: list[tuple[float, int, int | None]] = [(gain, 0, None)]
        for earlier in range(max(index - _LOOK_BACK, 0), index):
            before, (worth, covered, _link) = matches[earlier], best[earlier]
            cells, rows, stops = (
                (match.member - before.member) % count,
                match.row - before.row,
                match.stop - before.stop,
            )
            if not cells or covered + cells >= count or not 0 < rows <= _LONGEST_GAP:
                continue
            skipped = abs(stops - cells * stride)
            cost = 0 if rows == cells * step else 0.5 if not skipped else _BROKEN_STEP + skipped
            if rows == cells * step or stops - cells * stride <= _MOST_SKIPPED:
                options.append(
                    (worth + gain - cost - _WRAPPED * (match.member < before.member), covered + cells, earlier)
                )
        best.append(max(options, key=lambda option: option[0]))
    last = max(range(len(best)), key=lambda index: best[index][0])
    found: dict[int, int] = {}
    link: int | None = last
    while link is not None:
        found[matches[link].member] = matches[link].row
        link = best[link][2]
    return Chain(lane, found, best[last][0])


def _rhythm(matches: list[_Match]) -> tuple[int, int]:
    """The usual step from one cell to the next, in rows and in values."""
    by_member: dict[int, list[_Match]] = {}
    for match in matches:
        by_member.setdefault(match.member, []).append(match)
    steps: Counter[int] = Counter()
    strides: Counter[int] = Counter()
    for first, second in pairwise(sorted(by_member)):
        for before in by_member[first][:4]:
            for after in by_member[second][:4]:
                weight = round(100 * before.read.grade * after.read.grade)
                for votes, gap in ((steps, after.row - before.row), (strides, after.stop - before.stop)):
                    if gap > 0 and not gap % (second - first):
                        votes[gap // (second - first)] += weight
    step, stride = (min(votes, key=lambda gap: (-votes[gap], gap), default=1) for votes in (steps, strides))
    return step, stride
