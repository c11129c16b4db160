"""What a teacher may want to look into in a group's work. It is evidence, and changes no score.

Values are looked up in two indexes, of the variants' solutions and of the students' errors. A value that many
hold is passed over, so no two papers are ever compared and the work grows with the group, not with its square.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from grading.checking import Judgement, Mark, Verdict
from variants.sheet import Cell, Sheet

_MOST_VARIANTS = 12  # a right value that more variants hold points to none of them
_MOST_STUDENTS = 3  # a wrong value that more students hold is a common one
_ENOUGH_DIGITS = 4  # that must coincide, over and above those that the size of the group explains
_LEAST_JUMP = 5.5  # units; careless rounding can land on the reference from nearer than that

Key = tuple[str, int]  # a cell's id, and a value in units of its resolution


@dataclass(frozen=True, eq=False)
class Paper:
    """One checked attempt."""

    attempt: int
    student: int
    variant: str  # its fingerprint
    sheet: Sheet
    judgement: Judgement

    @cached_property
    def errors(self) -> dict[Key, Mark]:
        """The wrong and carried numbers that no named slip explains."""
        marks = self.judgement.marks
        return {
            _key(self.sheet[cell_id], mark.entered): mark
            for cell_id, mark in marks.items()
            if mark.verdict in (Verdict.WRONG, Verdict.CARRIED)
            and isinstance(mark.entered, int | float)
            and abs(mark.entered) < 1e12
            and cell_id in self.sheet.cells
            and not mark.slip
            and not (mark.causes and all(cause in marks and marks[cause].slip for cause in mark.causes))
        }

    def gap(self, key: Key) -> int:
        """How far a value is from this paper's reference, in units."""
        cell = self.sheet[key[0]]
        step = cell.quantity.resolution
        return abs(round(cell.quantity.difference(key[1] * step, cell.number) / step))


@dataclass(frozen=True)
class Fit:
    """Values that are not right in their own variant and are right in another."""

    paper: Paper
    variant: str
    cells: list[str]  # those that do not follow from the student's own figures come first


@dataclass(frozen=True)
class Match:
    """The same wrong values in the papers of two students, whose right values differ."""

    papers: tuple[Paper, Paper]
    cells: list[str]


def fits(papers: Sequence[Paper], variants: Mapping[str, Sheet]) -> list[Fit]:
    """For each student the best fit of any attempt, with every variant that fits as well."""
    holders = _solutions(variants)
    found: dict[int, list[Fit]] = defaultdict(list)
    for paper in papers:
        hits: dict[str, list[Key]] = defaultdict(list)
        for key in paper.errors:
            if len(near := _near(holders, key)) <= _MOST_VARIANTS and paper.variant not in near:
                for variant in near:
                    hits[variant].append(key)
        wrong = Counter(paper.sheet[key[0]].table for key, mark in paper.errors.items() if not mark.causes)
        for variant, keys in hits.items():
            own = [key for key in keys if not paper.errors[key].causes]
            # Among many errors a few fit anything, so only a table where half of them fit counts.
            fitting = Counter(paper.sheet[key[0]].table for key in own)
            telling = [key for key in own if 2 * fitting[table := paper.sheet[key[0]].table] >= wrong[table]]
            gaps = {paper.gap(key): paper.sheet[key[0]] for key in telling}  # one misread given is one coincidence
            if sum(_digits(gap, cell) for gap, cell in gaps.items()) >= _ENOUGH_DIGITS + math.log10(len(variants)):
                ordered = sorted(keys, key=lambda key: bool(paper.errors[key].causes))
                found[paper.student].append(Fit(paper, variant, [key[0] for key in ordered]))
    return [fit for of_student in found.values() for fit in _best(of_student)]


def matches(papers: Sequence[Paper], variants: Mapping[str, Sheet]) -> list[Match]:
    """The same data and the same wrong idea give the same wrong value, so a cell with one right value is left out."""
    solutions = _solutions(variants)
    holders: dict[Key, dict[int, Paper]] = defaultdict(dict)
    for paper in papers:
        on_the_sheet = {abs(value) for value in paper.sheet.values.values() if not isinstance(value, str)}
        for key, mark in paper.errors.items():
            if not _near(solutions, key) and abs(float(mark.entered or 0)) not in on_the_sheet:
                holders[key][paper.student] = paper
    shared: dict[tuple[Paper, Paper], list[Key]] = defaultdict(list)
    for key, by_student in holders.items():
        if len(by_student) <= _MOST_STUDENTS:
            for one, other in combinations([by_student[student] for student in sorted(by_student)], 2):
                if one.sheet[key[0]].value != other.sheet[key[0]].value:
                    shared[one, other].append(key)
    enough = _ENOUGH_DIGITS + 2 * math.log10(max(len({paper.student for paper in papers}), 1))
    best: dict[tuple[int, int], Match] = {}
    for (one, other), keys in sorted(shared.items(), key=lambda item: len(item[1])):
        digits = {
            abs(float(one.errors[key].entered or 0)): min(
                _digits(size, one.sheet[key[0]]) for size in (abs(key[1]), one.gap(key), other.gap(key))
            )
            for key in keys
            if not (one.errors[key].causes and other.errors[key].causes)
        }
        if sum(digits.values()) >= enough:
            best[one.student, other.student] = Match((one, other), [key[0] for key in keys])
    return list(best.values())


def forced(papers: Sequence[Paper], variants: Mapping[str, Sheet]) -> Iterator[tuple[Paper, list[str]]]:
    """A value that all variants share may just be remembered, unless it is a control that the work had to meet."""
    values: dict[str, set[object]] = defaultdict(set)
    for sheet in variants.values():
        for cell in sheet.computed:
            values[cell.id].add(cell.value)
    common = {cell_id for cell_id, seen in values.items() if len(seen) == 1 < len(variants)}

    def telling(cell: Cell, mark: Mark) -> bool:
        if cell.control or not (isinstance(mark.entered, int | float) and isinstance(mark.follows, int | float)):
            return bool(cell.control) or cell.id not in common
        jump = abs(cell.quantity.difference(mark.entered, mark.follows)) / cell.quantity.resolution
        return cell.id not in common and jump > _LEAST_JUMP

    for paper in papers:
        cells, marks = paper.sheet.cells, paper.judgement.marks
        if ids := [key for key, mark in marks.items() if mark.forced and key in cells and telling(cells[key], mark)]:
            yield paper, ids


def _key(cell: Cell, value: float) -> Key:
    return cell.id, round(cell.quantity.wrap(value) / cell.quantity.resolution)


def _solutions(variants: Mapping[str, Sheet]) -> dict[Key, list[str]]:
    holders: dict[Key, list[str]] = defaultdict(list)
    for variant, sheet in variants.items():
        for cell in sheet.computed:
            if cell.quantity.is_numeric:
                holders[_key(cell, cell.number)].append(variant)
    return holders


def _near(holders: Mapping[Key, list[str]], key: Key) -> list[str]:
    """Within a unit, since the work that was copied may be rounded otherwise than the reference."""
    lists = (holders.get((key[0], key[1] + step), []) for step in (-1, 0, 1))
    return [variant for variants in lists for variant in variants[: _MOST_VARIANTS + 1]]


def _digits(units: int, cell: Cell) -> float:
    """How unlikely it is to hit a figure of this size by chance. One misread digit leaves a round one."""
    sizes = [units + step for step in (-1, 0, 1)]
    if cell.quantity.is_angle:
        in_parts = (size * cell.quantity.resolution * parts for size in list(sizes) for parts in (1, 60))
        sizes += [round(size) for size in in_parts if size >= 1 and math.isclose(size, round(size))]
    significant = min(len(str(abs(size)).rstrip("0")) for size in sizes)
    return max(min(math.log10(max(units, 1) / 3), significant), 0)


def _best(found: list[Fit]) -> list[Fit]:
    best = max(found, key=lambda fit: len(fit.cells))
    return [fit for fit in found if fit.paper is best.paper and len(fit.cells) == len(best.cells)]
