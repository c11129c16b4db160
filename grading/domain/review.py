"""What a group would get, for the teacher to see before it is issued. Nothing here saves anything."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol, TypeVar

from grading.domain.issuing import SIMULATED
from grading.domain.retakes import Past
from grading.domain.stock import Stock, stock_of
from grading.models import IssuedAssignment, Student
from translations import Text, UserError, language
from variants.assignment import Assignment
from variants.audit import audit
from variants.models import Variant
from variants.problems import Problem

UNUSED = "unused"  # the wish for any variant that nobody has and that the audit passes

Holder = TypeVar("Holder")

_REMEMBERED = 2000
_audits: dict[tuple, tuple[list[Text], list[Text]]] = {}


class Numbered(Protocol):
    """A problem or a stored variant."""

    @property
    def number(self) -> int | None: ...
    @property
    def fingerprint(self) -> str: ...


@dataclass(frozen=True)
class Line:
    student: Student
    wish: str = ""  # "", UNUSED or SIMULATED
    problem: Problem | None = None  # None for a simulated variant, which is drawn within every limit
    obstacle: Text | None = None
    twins: Sequence[Student] = ()
    warnings: Sequence[Text] = ()
    corrections: Sequence[Text] = ()
    retake: bool = False  # the rule's variant is one that the student has had

    @property
    def notable(self) -> bool:
        simulated = self.retake and self.problem is None
        return bool(self.wish or self.obstacle or self.twins or self.warnings or self.corrections or simulated)


@dataclass
class Review:
    """Dealing is quick. Only `lines` runs the audit on every variant."""

    assignment: Assignment
    dealt: list[Line]
    has_unused: bool = False

    @property
    def variants(self) -> dict[int, Variant]:
        """Unsaved, by the student's id: what was shown is what is issued."""
        return {
            line.student.pk: Variant.of(line.problem) if line.problem else Variant.simulated(self.assignment)
            for line in self.dealt
            if not line.obstacle
        }

    @property
    def digest(self) -> str:
        """Equal for two reviews that give the same students the same variants."""
        given = [(line.student.pk, line.problem and line.problem.fingerprint, line.obstacle) for line in self.dealt]
        return hashlib.sha256(repr(given).encode()).hexdigest()[:16]

    @cached_property
    def lines(self) -> list[Line]:
        held = {line.student: line.problem for line in self.dealt if line.problem}
        same = twins(held)
        lines = []
        for line in self.dealt:
            warnings, corrections = _audited(line.problem) if line.problem else ((), ())
            lines.append(replace(line, twins=same.get(line.student, ()), warnings=warnings, corrections=corrections))
        return lines

    @property
    def notable(self) -> list[Line]:
        return [line for line in self.lines if line.notable]

    @property
    def retakes(self) -> int:
        return sum(line.retake for line in self.dealt)

    @property
    def troubled(self) -> bool:
        return any(line.obstacle or line.twins or line.warnings or line.corrections for line in self.lines)


def review(issued: IssuedAssignment, wishes: Mapping[int, str]) -> Review:
    """`issued` is unsaved, and `wishes` are by the student's id. One for an unused variant lapses if none is left."""
    stock, students = stock_of(issued), list(issued.group.students.filter(active=True))
    if stock is None:
        return Review(issued.assignment, [Line(student) for student in students])
    lines = [Line(s, SIMULATED) if wishes.get(s.pk) == SIMULATED else _by_rule(stock, s) for s in students]
    past = Past(issued, students)
    others = past.replacements(stock, {line.student: line.problem for line in lines if line.problem})
    lines = [Line(x.student, problem=others[x.student], retake=True) if x.student in others else x for x in lines]
    taken = {line.problem.number for line in lines if line.problem}
    # From the end, since students who join later get the next numbers of a list.
    free = [number for number in reversed(stock.numbers) if number not in taken]
    for index, line in enumerate(lines):
        if wishes.get(line.student.pk) == UNUSED and (problem := _take_sound(stock, free, line.student, past)):
            lines[index] = Line(line.student, UNUSED, problem)
    return Review(issued.assignment, lines, has_unused=bool(free))


def twins(held: Mapping[Holder, Numbered]) -> dict[Holder, list[Holder]]:
    """For each holder, the others with the same number or the same givens.

    Where the name enters the givens, one number still means mostly the same answers.
    """

    def marks(variant: Numbered) -> list[int | str]:
        return [mark for mark in (variant.number, variant.fingerprint) if mark not in (None, "")]

    holders = defaultdict(list)
    for holder, variant in held.items():
        for mark in marks(variant):
            holders[mark].append(holder)
    return {
        holder: list(dict.fromkeys(other for mark in marks(variant) for other in holders[mark] if other is not holder))
        for holder, variant in held.items()
    }


def _audited(problem: Problem) -> tuple[Sequence[Text], Sequence[Text]]:
    """Warnings and mended misprints. They are remembered, since every choice on the page reviews the group again."""
    key = (problem.fingerprint, problem.errata, language())
    if (known := _audits.get(key)) is None:
        if len(_audits) >= _REMEMBERED:
            _audits.clear()
        found = audit(replace(problem))  # a copy, so that a large group's solved sheets do not stay in memory
        known = _audits[key] = found.warnings, found.corrections
    return known


def _by_rule(stock: Stock, student: Student) -> Line:
    try:
        return Line(student, problem=stock.problem(stock.number_of(student), student))
    except UserError as error:
        return Line(student, obstacle=error.text)


def _take_sound(stock: Stock, free: list[int], student: Student, past: Past) -> Problem | None:
    """Takes numbers off `free` until one breaks no limit. Those that the student has had are left for others."""
    for number in list(free):
        try:
            problem = stock.problem(number, student)
        except UserError:  # the student's name is what is lacking, so no other number would do
            return None
        if past.has(student, problem):
            continue
        free.remove(number)
        warnings, _corrections = _audited(problem)
        if not warnings:
            return problem
    return None
