"""Affine arithmetic: a value as a centre plus multiples of small unknown errors.

Unlike a plain range it remembers which errors two values share, so a rounding that goes into a
misclosure cancels again in the corrections.
"""

import itertools
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from variants.sheet import Value
from variants.sheet.rules import LARGEST, add_up, same

_MOST_UNCERTAIN = 5  # arguments of one function; its corners double with each
_NEARLY_STRAIGHT = 0.02  # of a function's range
_OFF_CENTRE = 0.382  # a probe that a staircase is unlikely to share with its ends


@dataclass(eq=False)
class Error:
    low: float
    high: float
    column: list["Error"] | None = None  # errors that add up to nothing, as those of spread corrections do


@dataclass(frozen=True)
class Affine:
    centre: float
    errors: dict[Error, float] = field(default_factory=dict)

    def plus(self, error: Error) -> "Affine":
        return Affine(self.centre, {**self.errors, error: 1.0}) if error.low or error.high else self

    def bounds(self) -> tuple[float, float]:
        return self.centre - self._furthest(-1), self.centre + self._furthest(1)

    def _furthest(self, sign: int) -> float:
        free, columns = 0.0, {}
        for error, factor in self.errors.items():
            if error.column:
                columns[id(error.column)] = error.column
            else:
                free += sign * factor * (error.high if sign * factor > 0 else error.low)
        return free + sum(self._furthest_within(column, sign) for column in columns.values())

    def _furthest_within(self, column: list[Error], sign: int) -> float:
        """Every error starts at its least, and what they then lack goes to those that count most."""
        lacking, furthest = -sum(error.low for error in column), 0.0
        for error in sorted(column, key=lambda error: -sign * self.errors.get(error, 0)):
            taken = min(lacking, error.high - error.low)
            lacking -= taken
            furthest += sign * self.errors.get(error, 0) * (error.low + taken)
        return furthest


# A name is certain or unknown. None is a value that cannot be bounded.
Bounded = Affine | str | None


def combined(centre: float, parts: Sequence[tuple[float, Affine]]) -> Affine:
    errors: dict[Error, float] = {}
    for slope, part in parts:
        for error, factor in part.errors.items():
            errors[error] = errors.get(error, 0) + slope * factor
    return Affine(centre, errors)


def applied(function: Callable[..., Any], arguments: Sequence[Bounded]) -> Bounded:
    if None in arguments:
        return None
    centres = [a.centre if isinstance(a, Affine) else a for a in arguments]
    uncertain = {index: a for index, a in enumerate(arguments) if isinstance(a, Affine) and a.errors}

    def at(moved: dict[int, float]) -> Value:
        value = function(*(moved.get(index, centre) for index, centre in enumerate(centres)))
        if not isinstance(value, str) and not abs(value) < LARGEST:
            raise OverflowError
        return value

    try:
        centre = at({})
        if function in (add_up, operator.add, operator.sub, same) and not isinstance(centre, str):
            signs = {1: -1} if function is operator.sub else {}
            return combined(centre, [(signs.get(index, 1), a) for index, a in uncertain.items()])
        return _probed(at, centre, uncertain) if len(uncertain) <= _MOST_UNCERTAIN else None
    except (ArithmeticError, ValueError):
        return None


def _probed(at: Callable[[dict[int, float]], Any], centre: Value, uncertain: dict[int, Affine]) -> Bounded:
    """A function is taken as straight where it nearly is, and otherwise as anything between its extremes."""
    ends = {index: a.bounds() for index, a in uncertain.items()}
    ends = {index: (low, high) for index, (low, high) in ends.items() if low < high}
    # Roots, sizes and ratios turn at zero.
    turns = [(low, high, 0.0) if low < 0 < high else (low, high) for low, high in ends.values()]
    probes = [dict(zip(ends, corner, strict=True)) for corner in itertools.product(*turns)]
    probes += [{index: low + _OFF_CENTRE * (high - low)} for index, (low, high) in ends.items()]
    values = [at(probe) for probe in probes]
    if isinstance(centre, str):
        return centre if set(values) == {centre} else None
    slopes = {index: (at({index: high}) - at({index: low})) / (high - low) for index, (low, high) in ends.items()}
    bend = max(
        abs(value - centre - sum(slopes[index] * (moved - uncertain[index].centre) for index, moved in probe.items()))
        for probe, value in zip(probes, values, strict=True)
    )
    low, high = min(centre, *values), max(centre, *values)
    if bend > _NEARLY_STRAIGHT * (high - low):
        return Affine(centre).plus(Error(low - centre, high - centre))
    return combined(centre, [(slope, uncertain[index]) for index, slope in slopes.items()]).plus(Error(-bend, bend))
