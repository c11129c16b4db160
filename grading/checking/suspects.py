"""A wrong entry whose slip is to be named, and how well a name fits it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grading.checking.agreement import reference, tolerance
from grading.checking.outcomes import Outcome
from grading.checking.trail import Trail
from translations import Text
from variants.sheet import Cell, Value

_ODDS = 10  # an error must be this many times the span of the values that would get its name


class Fit(NamedTuple):
    name: Text
    sure: bool  # too close to be chance, without the help of other cells
    distance: int = 0  # in units


@dataclass(frozen=True)
class Suspect:
    cell: Cell
    value: Value
    work: Trail

    @cached_property
    def due(self) -> list[Outcome]:
        """What the cell might rightly have held."""
        return [*self.work.of_rules(self.cell), reference(self.cell)]

    @cached_property
    def allowed(self) -> float:
        return max(tolerance(self.cell, self.value, self.work.policy), self.unit / 2)

    @cached_property
    def error(self) -> float:
        return self.miss(self.value)

    @property
    def unit(self) -> float:
        return self.cell.quantity.resolution

    def miss(self, value: Value) -> float:
        return min(outcome.miss(value, self.cell.quantity) for outcome in self.due)

    def is_beyond_chance(self, span: float) -> bool:
        return self.error >= _ODDS * span

    def fits(self, name: Text, found: Iterable[Outcome], tries: int = 0) -> Iterator[Fit]:
        """For the outcomes of a wrong formula. `tries` counts formulas that are tried on the off chance.

        One that the definition knows for this very cell needs only to give the entry to the last digit.
        """
        quantity = self.cell.quantity
        for outcome in found:
            miss = outcome.miss(self.value, quantity)
            if miss > self.allowed or miss >= self.error:
                continue
            distance = outcome.distance(self.value, quantity)
            if distance <= self.unit * 0.501:
                yield Fit(name, self.is_beyond_chance(tries * self.unit))
            else:
                low, high = outcome.span(quantity)
                span = high - low + 2 * self.allowed
                yield Fit(name, self.is_beyond_chance(max(tries, 1) * span), round(distance / self.unit))
