"""What a rule gives on a student's own work, when parts of it are blank, rounded or wrong."""

import itertools
import math
import operator
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from grading.checking.rounding import coarse_step, rounded_range
from variants.sheet import Cell, Quantity, Rule, Term, Value
from variants.sheet.rules import add_up, same

_MOST_COMBINATIONS = 16
_MOST_CAUSES = 32
_NOISE = 1e-6  # of floats, in units of resolution
_ADDING = (add_up, operator.add, operator.sub, same)

Causes = frozenset[int]  # wrong cells, by their places in the order of computing
_NO_CAUSES = Causes()


def joined(causes: Sequence[Causes]) -> Causes:
    """Only the earliest are kept, or a sheet of junk would cost time and space by the square of its cells."""
    union = Causes().union(*causes)
    return union if len(union) <= _MOST_CAUSES else frozenset(sorted(union)[:_MOST_CAUSES])


class Outcome(NamedTuple):
    """One value that a cell may have had in the student's hands."""

    written: Value  # from the entries as they stand
    unrounded: Value  # from the unrounded values behind them
    below: float = 0  # how far blank cells behind it can move it down
    above: float = 0
    causes: Causes = frozenset()  # the wrong cells it was computed from

    def miss(self, value: Value, quantity: Quantity) -> float:
        """How far `value` lies outside the range that this outcome spans."""
        if isinstance(value, str):
            return 0 if value in (self.written, self.unrounded) else math.inf
        offset = quantity.difference(value, float(self.written))
        if not offset:
            return 0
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
        values, hidden, causes, has_play = {}, {}, _NO_CAUSES, False
        for cell_id, outcome in zip(ids, choice, strict=True):
            values[cell_id], hidden[cell_id], below, above, blamed = outcome
            has_play = has_play or bool(below or above)
            causes = joined([causes, blamed]) if blamed else causes
        written = rule.attempt(values)
        unrounded = written if hidden == values else rule.attempt(hidden)
        if written is None or unrounded is None:
            written = unrounded = unrounded if written is None else written
        if written is None or unrounded is None:
            continue
        if quantity.circular:
            written = quantity.wrap(float(written))
            unrounded = written + quantity.difference(float(unrounded), written)
        if not has_play:
            yield Outcome(written, unrounded, 0, 0, causes)
            continue
        inputs = dict(zip(ids, choice, strict=True))
        if isinstance(written, str):
            moved = (rule.attempt({**values, key: end}) for key, o in inputs.items() for end in _ends(o))
            for option in filter(None, dict.fromkeys([written, unrounded, *moved])):
                yield Outcome(option, option, 0, 0, causes)
        else:
            yield Outcome(written, unrounded, *_play(rule, quantity, values, inputs), causes)


def loose_outcomes(rule: Term, quantity: Quantity, work: Work) -> Iterator[Outcome]:
    """With any digits at all behind the rounded entries, for someone who keeps some results in memory and not others.

    That matters only where a rule magnifies them. A sum does not, and a long one would hide real slips.
    """
    if not is_sum(rule):
        yield from outcomes(rule, quantity, {cell.id: loosened(cell, work) for cell in rule.inputs})


def loosened(cell: Cell, work: Work) -> Sequence[Outcome]:
    """What a cell passes on, with room for any digits that rounding it may have hidden."""

    def with_room(outcome: Outcome) -> Outcome:
        half = max(cell.quantity.resolution * cell.quantity.tolerance, coarse_step(cell, float(outcome.written))) / 2
        low, high = outcome.span(cell.quantity)
        return outcome._replace(unrounded=outcome.written, below=max(-low, half), above=max(high, half))

    return list(map(with_room, work[cell.id])) if _hides_digits(cell, work) else work[cell.id]


def stand_ins(cell: Cell, found: Sequence[Outcome]) -> list[Outcome]:
    """What a cell with no usable entry passes on: its rules' values, and what honest rounding makes of them.

    Right formulas that rest on the same slips are merged into one range, since a sum of many
    such cells cannot be tried in every combination.
    """
    quantity = cell.quantity
    if not quantity.is_numeric:
        return list(dict.fromkeys(found))
    merged: dict[Causes, Outcome] = {}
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
    return [_with_rounding(cell, outcome) for outcome in kept]


def passed_on(
    cell: Cell, value: Value, own: Outcome | None, causes: Causes, found: Sequence[Outcome], allowed: float
) -> list[Outcome]:
    """What an entry that agrees hands to later cells: itself, and the digits that may be hidden behind it."""
    if isinstance(value, str):
        return [Outcome(value, value, causes=frozenset() if value == cell.value else causes)]
    quantity = cell.quantity
    half, noise = max(quantity.resolution, coarse_step(cell, value)) * 0.501, quantity.resolution * _NOISE
    hidden = quantity.difference(float(own.unrounded), value) if own else 0
    hidden = hidden if abs(hidden) <= allowed else 0

    def with_hidden_digits(blame: Causes) -> Outcome | None:
        """A spreadsheet shows `value` for anything within half a unit that a rule with this blame gives."""
        ends, middles = [], []
        for other in found:
            if other.causes == blame:
                middle = quantity.difference(float(other.unrounded), value)
                low, high = max(middle - other.below, -half), min(middle + other.above, half)
                if low <= high:
                    ends += [low, high]
                    middles.append(min(max(middle, low), high))
        if not ends:
            return None
        offset = middles[0]
        below, above = (play if play > noise else 0 for play in (offset - min(ends), max(ends) - offset))
        return Outcome(value, value + offset, below, above, blame)

    blame = own.causes if own else causes
    plain = with_hidden_digits(blame) or Outcome(value, value + hidden)
    # A slip that left no trace in this cell is not blamed for what follows from the entry,
    # though it may live on in the hidden digits.
    untouched = abs(quantity.difference(value, cell.number)) < quantity.resolution / 100
    passed = plain._replace(causes=frozenset() if untouched else causes)
    if found and found[0].causes > passed.causes:
        as_written = with_hidden_digits(found[0].causes)
        return [as_written, passed] if as_written else [passed]
    return [passed]


def _with_rounding(cell: Cell, outcome: Outcome) -> Outcome:
    below = above = 0.0
    for centre in {float(outcome.written), float(outcome.unrounded)}:
        low, high = rounded_range(cell, centre - outcome.below, centre + outcome.above)
        below, above = max(below, centre - low), max(above, high - centre)
    noise = cell.quantity.resolution * _NOISE
    return outcome._replace(below=below if below > noise else 0, above=above if above > noise else 0)


def _hides_digits(cell: Cell, work: Work, depth: int = 3) -> bool:
    """Whether the entry is a rounding of what its rule gives, on written or unrounded values, or a sum of such."""
    if cell.given or not cell.quantity.is_numeric:
        return False
    passed, rule = work[cell.id][0], cell.rules[0]
    exact = rule.attempt({source.id: work[source.id][0].written for source in rule.inputs})
    ends = (*passed.span(cell.quantity), cell.quantity.difference(float(exact or 0), float(passed.written)))
    if max(map(abs, ends)) > cell.quantity.resolution * _NOISE:
        return True
    return depth > 0 and is_sum(rule) and any(_hides_digits(source, work, depth - 1) for source in rule.inputs)


def is_sum(term: Term) -> bool:
    return not isinstance(term, Rule) or (term.function in _ADDING and all(map(is_sum, term.arguments)))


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
    if isinstance(term, Rule) and term.function in _ADDING:
        parts = [_play(argument, quantity, values, inputs) for argument in term.arguments]
        if term.function is operator.sub:
            parts[1] = parts[1][::-1]
        return sum(part[0] for part in parts), sum(part[1] for part in parts)
    centre = term.attempt(values)
    if centre is None:
        return 0, 0

    def shift(moved: Mapping[str, Value]) -> float:
        value = term.attempt({**values, **moved})
        return 0 if value is None else quantity.difference(float(value), float(centre))

    effects = {
        cell.id: sorted([(0.0, values[cell.id]), *((shift({cell.id: end}), end) for end in ends)])
        for cell in term.inputs
        if (ends := _ends(inputs[cell.id]))
    }
    low, high = (sum(effect[side][0] for effect in effects.values()) for side in (0, -1))
    if len(effects) > 1:  # in a product or a ratio, they can do more together than the sum of each alone
        low = min(low, shift({cell_id: effect[0][1] for cell_id, effect in effects.items()}))
        high = max(high, shift({cell_id: effect[-1][1] for cell_id, effect in effects.items()}))
    return -low, high


def _ends(outcome: Outcome) -> tuple[float, ...]:
    """The ends of a value's play, and a place next to zero if it lies between: roots and squares turn there."""
    if not (outcome.below or outcome.above):
        return ()
    centre = float(outcome.written)
    low, high = centre - outcome.below, centre + outcome.above
    return (low, high, centre * 1e-6) if low <= 0 <= high else (low, high)
