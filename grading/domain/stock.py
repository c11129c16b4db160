"""The variants that an issued assignment draws on."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from grading.givens import pattern
from grading.models import IssuedAssignment, Student, VariantSet
from variants import catalogue, problems
from variants.assignment import Assignment, Name
from variants.problems import Problem

Source = IssuedAssignment.Source


@dataclass(frozen=True)
class Stock:
    numbers: Sequence[int]
    number_of: Callable[[Student], int]  # by the rule; it and `problem` raise UserError for a student it cannot serve
    problem: Callable[[int, Student], Problem]


def stock_of(issued: IssuedAssignment) -> Stock | None:
    """None for simulated variants, which have no numbers. It remembers its problems, so keep it for a group."""
    if issued.source == Source.SIMULATED:
        return None
    if issued.source == Source.PUBLISHED:
        return _published(issued.assignment)
    assert issued.variant_set
    return _shifted(issued.variant_set) if issued.source == Source.SHIFTED else _own(issued.variant_set)


@cache
def sample(slug: str) -> Problem:
    """The variant that stands for the assignment in its preview and its forms."""
    return pattern(catalogue.get(slug))


def _published(assignment: Assignment) -> Stock:
    manual = problems.manual_of(assignment)

    @cache
    def problem(number: int, name: Name | None) -> Problem:
        return problems.published(assignment, number, name)

    return Stock(
        manual.numbers,
        lambda student: problems.student_number(manual, student.place, student.record_book),
        lambda number, student: problem(
            number, Name(student.surname, student.given_name) if manual.uses_name else None
        ),
    )


def _own(variants: VariantSet) -> Stock:
    """By the place in the list, which goes round again if it is longer than the set."""
    numbers, problem = variants.numbers, cache(variants.problem)
    return Stock(
        numbers, lambda student: numbers[(student.place - 1) % len(numbers)], lambda number, student: problem(number)
    )


def _shifted(measurements: VariantSet) -> Stock:
    """The starting data move by the place in the list. Several measurements are taken in turn."""
    assignment, givens = measurements.assignment, measurements.givens

    def problem(number: int, student: Student) -> Problem:
        assert assignment.shift
        return Problem(assignment, assignment.shift(givens[(number - 1) % len(givens)], number), number)

    return Stock(range(1, 100), lambda student: student.place, problem)
