"""A teacher's set of variants, and what there is to say about it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from translations import Text, _
from variants import problems
from variants.assignment import Assignment
from variants.audit import audit
from variants.blunders import Finding
from variants.problems import Problem

MOST_VARIANTS = 200
LAST_NUMBER = 9999


@dataclass(frozen=True)
class Remark:
    text: Text
    variant: int | None = None
    addresses: tuple[str, ...] = ()  # like Sheet!C7, or paths in JSON

    @property
    def message(self) -> Text:
        text = self.text
        if self.addresses:
            text = _("{text} See {places}.", text=text, places=", ".join(self.addresses))
        return text if self.variant is None else _("Variant {number}. {text}", number=self.variant, text=text)


@dataclass(frozen=True)
class OwnVariant:
    problem: Problem
    addresses: Mapping[str, str] = field(default_factory=dict)  # of the givens in the teacher's file, by id

    def places(self, finding: Finding) -> tuple[str, ...]:
        return tuple(self.addresses[cell.id] for cell in finding.givens if cell.id in self.addresses)


@dataclass(frozen=True)
class GivensSet:
    variants: list[OwnVariant]  # none at all if there is any fault
    faults: list[Remark]


def pattern(assignment: Assignment) -> Problem:
    """The filled variant that a teacher starts from."""
    if assignment.manual:
        givens = problems.published(assignment, max(assignment.manual.numbers[0], 1), problems.EXAMPLE_NAME).givens
    else:
        givens = problems.simulated(assignment, "pattern").givens
    return Problem(assignment, givens, 1)


def audit_set(variants: Iterable[OwnVariant]) -> list[Remark]:
    return [
        Remark(finding.text, variant.problem.number, variant.places(finding))
        for variant in variants
        for finding in audit(variant.problem).findings
    ]
