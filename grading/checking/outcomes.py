"""What a rule gives on a student's own work, when parts of it are blank, rounded or wrong."""

import itertools
import math
import operator
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from variants.sheet import Cell, Quantity, Rule, Term, Value
from variants.sheet.rules import add_up, same

_MOST_COMBINATIONS = 16


class Outcome(NamedTuple):
    """One value that a cell may have had in the student's hands."""

    written: Value  # from the entries as they stand
    unrounded: Value  # from the unrounded values behind them
    below: float = 0  # how far blank cells behind it can move it down
    above: float = 0
    causes: frozenset[str] = frozenset()  # the wrong cells it was computed from

    def miss(self, value: Value, quantity: Quantity) -> float:
        """How far `value` lies outside the range that this outcome spans."""
        if isinstance(value, str):
            return 0 if value in (self.written, self.unrounded) else math.inf
        offset = quantity.difference(value, float(self.written))
        low, high = self.span(quantity)
        return max(low - offset, offset - high, 0)

    def distance(self, value: Value, quantity: Quantity) -> float:
        if isinstance(value, str):
            return self.miss(value, quantity)
        ends = (self.written, self.unrounded)
        return min(abs(quantity.difference(value, float(end))) for end in ends)

    def span(self, quantity: Quantity) -> tuple[float, float]:
        """The range, counted from `written`."""
        gap = quantity.difference(float(self.unrounded), float(self.written))
        return min(gap, 0) - self.below, max(gap, 0) + self.above


# By cell id. A wrong cell has several outcomes: as written, and as it may have been meant.
Work = Mapping[str, Sequence[Outcome]]


def outcomes(rule: Term, quantity: Quantity, work: Work) -> Iterator[Outcome]:
    """The first is the plain one; the rest suppose that slips of the pen were not carried on."""
    ids = [cell.id for cell in rule.inputs]
    for choice in _choices([work[cell_id] for cell_id in ids]):
        inputs = dict(zip(ids, choice, strict=True))
        values = {cell_id: outcome.written for cell_id, outcome in inputs.items()}
        written = rule.attempt(values)
        unrounded = rule.attempt({cell_id: o.unrounded for cell_id, o in inputs.items()})
        if written is None or unrounded is None:
            written = unrounded = unrounded if written is None else written
        if written is None or unrounded is None:
            continue
        causes = frozenset[str]().union(*[outcome.causes for outcome in choice])
        if not any(outcome.below or outcome.above for outcome in choice):
            yield Outcome(written, unrounded, 0, 0, causes)
        elif isinstance(written, str):
            moved = (value for cell in rule.inputs for value in _moved(rule, cell, values, inputs))
            for option in dict.fromkeys([written, unrounded, *moved]):
                yield Outcome(option, option, 0, 0, causes)
        else:
            yield Outcome(written, unrounded, *_play(rule, quantity, values, inputs), causes)


def stand_ins(cell: Cell, found: Sequence[Outcome], play: float) -> list[Outcome]:
    """What a cell with no usable entry passes on: its rules' values, give or take `play`.

    Right formulas that rest on the same slips are merged into one range, since a sum of many
    such cells cannot be tried in every combination.
    """
    quantity = cell.quantity
    if not quantity.is_numeric:
        return list(dict.fromkeys(found))
    merged: dict[frozenset[str], Outcome] = {}
    for outcome in found:
        first = merged.setdefault(outcome.causes, outcome)
        if outcome is not first:
            shift = quantity.difference(float(outcome.written), float(first.written))
            low, high = outcome.span(quantity)
            merged[outcome.causes] = first._replace(
                below=max(first.below, -shift - low), above=max(first.above, shift + high)
            )
    kept = list(merged.values())
    if len(kept) > 3:
        kept[2:-1] = []
    return [o._replace(below=o.below + play, above=o.above + play) for o in kept]


def _choices(options: Sequence[Sequence[Outcome]]) -> Iterator[Sequence[Outcome]]:
    if math.prod(map(len, options)) <= _MOST_COMBINATIONS:
        yield from itertools.product(*options)
        return
    as_written = [option[0] for option in options]
    yield as_written
    doubtful = [index for index, option in enumerate(options) if len(option) > 1]
    for index in doubtful[:_MOST_COMBINATIONS]:
        yield [*as_written[:index], options[index][-1], *as_written[index + 1 :]]
    yield [option[-1] for option in options]


def _play(
    term: Term, quantity: Quantity, values: dict[str, Value], inputs: Mapping[str, Outcome]
) -> tuple[float, float]:
    """How far down and up the play in its inputs can move a term."""
    if isinstance(term, Cell):
        return inputs[term.id].below, inputs[term.id].above
    # Sums are taken apart, so that a long column costs one pass and not one for each row.
    if isinstance(term, Rule) and term.function in (add_up, operator.add, operator.sub, same):
        parts = [_play(argument, quantity, values, inputs) for argument in term.arguments]
        if term.function is operator.sub:
            parts[1] = parts[1][::-1]
        return sum(part[0] for part in parts), sum(part[1] for part in parts)
    centre = term.attempt(values)
    below = above = 0.0
    for cell in term.inputs if centre is not None else ():
        moved = _moved(term, cell, values, inputs)
        shifts = [0, *(quantity.difference(float(v), float(centre or 0)) for v in moved)]
        below, above = below - min(shifts), above + max(shifts)
    return below, above


def _moved(term: Term, cell: Cell, values: dict[str, Value], inputs: Mapping[str, Outcome]) -> list[Value]:
    """The term's values with one input at each end of its play."""
    outcome = inputs[cell.id]
    found = []
    for shift in filter(None, (-outcome.below, outcome.above)):
        values[cell.id] = float(outcome.written) + shift
        found.append(term.attempt(values))
    values[cell.id] = outcome.written
    return [value for value in found if value is not None]
