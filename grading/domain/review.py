"""What a group would get, for the teacher to see before it is issued. Nothing here saves anything."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Protocol, TypeVar

from grading.domain.issuing import SIMULATED, Pick
from grading.domain.stock import Stock, stock_of
from grading.models import IssuedAssignment, Student
from translations import Text, UserError
from variants.audit import audit
from variants.problems import Problem

UNUSED = "unused"  # the wish for any variant that nobody has and that the audit passes

Holder = TypeVar("Holder")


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

    @property
    def notable(self) -> bool:
        return bool(self.wish or self.obstacle or self.twins or self.warnings or self.corrections)


@dataclass
class Review:
    """Dealing is quick. Only `lines` runs the audit on every variant."""

    stock: Stock | None
    dealt: list[Line] = field(default_factory=list)
    has_unused: bool = False

    @property
    def picks(self) -> dict[int, Pick]:
        wished = (line for line in self.dealt if line.wish)
        return {line.student.pk: _pick(line.problem) for line in wished}

    @property
    def digest(self) -> str:
        """Equal for two reviews that give the same students the same variants."""
        given = [(line.student.pk, line.problem and line.problem.fingerprint, line.obstacle) for line in self.dealt]
        return hashlib.sha256(repr(given).encode()).hexdigest()[:16]

    @cached_property
    def lines(self) -> list[Line]:
        held = {line.student: line.problem for line in self.dealt if line.problem}
        same = twins(held)
        # A copy, so that a large group's solved sheets do not all stay in memory.
        distinct = {problem.fingerprint: problem for problem in held.values()}
        audits = ((key, audit(replace(problem))) for key, problem in distinct.items())
        found = {key: {"warnings": each.warnings, "corrections": each.corrections} for key, each in audits}
        return [
            replace(line, twins=same[line.student], **found[line.problem.fingerprint]) if line.problem else line  # type: ignore[arg-type]
            for line in self.dealt
        ]

    @property
    def notable(self) -> list[Line]:
        return [line for line in self.lines if line.notable]

    @property
    def troubled(self) -> bool:
        return any(line.obstacle or line.twins or line.warnings or line.corrections for line in self.lines)


def review(issued: IssuedAssignment, wishes: Mapping[int, str]) -> Review:
    """`issued` is unsaved, and `wishes` are by the student's id. One for an unused variant lapses if none is left."""
    stock, students = stock_of(issued), list(issued.group.students.filter(active=True))
    if stock is None:
        return Review(None, [Line(student) for student in students])
    lines = [Line(s, SIMULATED) if wishes.get(s.pk) == SIMULATED else _by_rule(stock, s) for s in students]
    taken = {line.problem.number for line in lines if line.problem}
    # From the end, since students who join later get the next numbers of a list.
    free = [number for number in reversed(stock.numbers) if number not in taken]
    for index, line in enumerate(lines):
        if wishes.get(line.student.pk) == UNUSED and (problem := _take_sound(stock, free, line.student)):
            lines[index] = Line(line.student, UNUSED, problem)
    return Review(stock, lines, has_unused=bool(free))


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


def _pick(problem: Problem | None) -> Pick:
    return SIMULATED if problem is None or problem.number is None else problem.number


def _by_rule(stock: Stock, student: Student) -> Line:
    try:
        return Line(student, problem=stock.problem(stock.number_of(student), student))
    except UserError as error:
        return Line(student, obstacle=error.text)


def _take_sound(stock: Stock, free: list[int], student: Student) -> Problem | None:
    """Takes numbers off `free` until one breaks no limit."""
    while free:
        try:
            problem = stock.problem(free[0], student)
        except UserError:  # the student's name is what is lacking, so no other number would do
            return None
        del free[0]
        if not audit(problem).broken:
            return problem
    return None
