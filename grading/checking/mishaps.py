"""Slips that can befall any cell, whatever its assignment. Each function gives the names that fit one wrong entry."""

import math
import operator
from collections.abc import Callable, Iterator
from functools import partial

from computations import angles
from computations.rounding import round_to
from grading.checking.outcomes import Outcome, is_sum, outcomes
from grading.checking.suspects import Fit, Suspect
from translations import _
from variants.sheet import Cell, Quantity, Rule, Value
from variants.sheet.notation import show
from variants.sheet.quantities import Notation
from variants.sheet.rules import add_up
from variants.sheet.slips import MILLIMETRES_FOR_METRES, SHORT_PI, TRIGONOMETRY

TOO_COARSE = _("Right, but rounded too coarsely: keep as many digits as the heading asks for")
TRANSPOSED = _("Two neighbouring digits are swapped")
WRONG_QUADRANT = _("The quadrant is misnamed: NE is 0°–90°, SE is 90°–180°, SW is 180°–270°, NW is 270°–360°")
HUNDRED_MINUTES = _("A degree is counted as 100 minutes, or a minute as 100 seconds, instead of 60")
HALF_TURN_FORGOTTEN = _("180° is forgotten")
ROWS_SWAPPED = _("The values of two rows are swapped")
AXES_SWAPPED = _("x and y are swapped")
NEIGHBOUR_COPIED = _("The value is copied from a neighbouring column")
ROW_LEFT_OUT = _("One row is left out of the sum")
POINT_MISPLACED = _("The decimal separator is in the wrong place: check the unit in the heading")
ON_ONE_STATION = _("The whole misclosure is put in one row instead of being spread")
NOT_SPREAD = _("The misclosure is not spread")
# These look only at digits, which a wrong formula can give by chance.
BY_DIGITS = (TOO_COARSE, TRANSPOSED)

_COARSE_ANGLES = (*(angles.SECOND * n for n in (1, 6, 10)), *(angles.MINUTE * n for n in (1, 10)), 1)
_ROWS_APART = 12  # as far as a row is looked for that was swapped
_OTHER_AXIS = str.maketrans("xy", "yx")


def not_spread(suspect: Suspect) -> Iterator[Fit]:
    cell, work = suspect.cell, suspect.work
    if cell.share:
        column = cell.table.columns[cell.column].values()
        taken = [value for other in column if (value := work.entered.get(other.id))]
        if not taken:
            yield Fit(NOT_SPREAD, sure=True)
        elif len(taken) == 1:
            amount = math.fsum(float(other.rules[0].attempt(work.written) or 0) for other in column)
            if abs(float(taken[0]) - amount) <= suspect.unit / 2:
                yield Fit(ON_ONE_STATION, sure=True)


def half_turn_forgotten(suspect: Suspect) -> Iterator[Fit]:
    if suspect.cell.quantity.notation is Notation.ANGLE:
        yield from suspect.fits(HALF_TURN_FORGOTTEN, _shifted(suspect, 180), tries=2)


def hundred_minutes(suspect: Suspect) -> Iterator[Fit]:
    """One carry that is 40 off, or a whole sum done as if its angles were decimal numbers."""
    cell = suspect.cell
    if not cell.quantity.is_angle or not all(source.quantity.is_angle for source in cell.rules[0].inputs):
        return
    has_seconds = cell.quantity.has_seconds

    def packed(angle: float) -> float:
        return angles.packed(angle) if has_seconds else int(angle) + (angle - int(angle)) * 0.6

    def unpacked(number: float) -> float:
        number = round(number, 8)
        return angles.unpacked(number) if has_seconds else int(number) + (number - int(number)) / 0.6

    found = _shifted(suspect, 40 * angles.MINUTE) + (_shifted(suspect, 40 * angles.SECOND) if has_seconds else [])
    if isinstance(rule := cell.rules[0], Rule) and is_sum(rule):
        written = {source.id: packed(float(suspect.work.written[source.id])) for source in rule.inputs}
        value = unpacked(rule.on(written))
        found.append(Outcome(value, value))
    yield from suspect.fits(HUNDRED_MINUTES, found, tries=3)


def miskeyed(suspect: Suspect) -> Iterator[Fit]:
    cell, work = suspect.cell, suspect.work
    right = [rule.attempt(work.written) for rule in cell.rules]
    for slip in (*TRIGONOMETRY, SHORT_PI, MILLIMETRES_FOR_METRES):
        for formula in slip.formulas(cell):
            if formula.attempt(work.written) not in right:
                yield from suspect.fits(slip.name, outcomes(formula, cell.quantity, work), tries=1)


def row_left_out(suspect: Suspect) -> Iterator[Fit]:
    def without(row: int, *values: float) -> float:
        return math.fsum(values) - (values[row] if len(values) > max(row, 2) else 0)

    rule = suspect.cell.rules[0]
    count = len(rule.inputs)
    if not isinstance(rule, Rule) or count < 3:
        return
    # A range is most often short at an end. Each row in between is one more chance of a coincidence.
    for row in (0, -1, *(range(1, count - 1) if count <= 40 else ())):
        value = rule.rewritten({add_up: partial(without, row)}).attempt(suspect.work.written)
        if value is not None:
            yield from suspect.fits(ROW_LEFT_OUT, [Outcome(value, value)], tries=count if row > 0 else 1)


def axes_swapped(suspect: Suspect) -> Iterator[Fit]:
    """In the entry itself, or in what went into it."""
    cell, work = suspect.cell, suspect.work
    if (twin := _on_other_axis(cell)) and _have_changed_places(suspect, twin):
        yield Fit(AXES_SWAPPED, suspect.is_beyond_chance(suspect.unit))
    rule = cell.rules[0]
    inputs = {source.id: work[source.id] for source in rule.inputs}
    twins = {source.id: work[twin.id] for source in rule.inputs if (twin := _on_other_axis(source))}
    for swapped in (twins, *({key: twins[key]} for key in list(twins)[:4])) if twins else ():
        yield from suspect.fits(AXES_SWAPPED, outcomes(rule, cell.quantity, inputs | swapped), len(twins))


def rows_swapped(suspect: Suspect) -> Iterator[Fit]:
    cell = suspect.cell
    column = list(cell.table.columns[cell.column].values()) if cell.row else [cell]
    place = column.index(cell)
    near = column[max(place - _ROWS_APART, 0) : place + _ROWS_APART + 1]
    if any(other is not cell and _have_changed_places(suspect, other) for other in near):
        yield Fit(ROWS_SWAPPED, suspect.is_beyond_chance(suspect.unit))


def neighbour_copied(suspect: Suspect) -> Iterator[Fit]:
    cell, work = suspect.cell, suspect.work
    if cell.row is None or not suspect.value:
        return
    columns = [column for column in cell.table.columns.values() if column.get(cell.row)]
    place = [column.key for column in columns].index(cell.column)
    for other in (column[cell.row] for column in columns[max(place - 2, 0) : place + 3]):
        value = other.value if other.given else work.entered.get(other.id)
        if other is not cell and isinstance(value, float | int) and math.isclose(value, float(suspect.value)):
            yield Fit(NEIGHBOUR_COPIED, suspect.is_beyond_chance(suspect.unit))


def in_another_unit(suspect: Suspect) -> Iterator[Fit]:
    value, quantity, unit = float(suspect.value), suspect.cell.quantity, suspect.unit
    if quantity.is_angle or not value:
        return
    for power in (3, -3, 1, -1, 2, -2, 4, -4):
        # An entry that is too small may have lost its last digits to rounding.
        lost = unit / 2 * 10**power if math.isclose(round_to(value, unit), value) else 0
        meant, allowed = value * 10**power, max(suspect.allowed, lost)
        if abs(meant) >= 2 * allowed and (miss := suspect.miss(meant)) <= allowed:
            is_metric = abs(power) == 3 and quantity.unit in ("m", "mm")
            sure = abs(meant) >= 30 * allowed or (is_metric and miss <= unit / 2)
            yield Fit(MILLIMETRES_FOR_METRES.name if is_metric else POINT_MISPLACED, sure)


def too_coarse(suspect: Suspect) -> Iterator[Fit]:
    cell, value, unit = suspect.cell, float(suspect.value), suspect.unit
    distance = min(outcome.distance(value, cell.quantity) for outcome in suspect.due)
    steps = _COARSE_ANGLES if cell.quantity.is_angle else (unit * 10, unit * 100, unit * 1000)
    for step in steps if cell.quantity.tolerance else ():
        is_round = step > unit * 1.5 and math.isclose(round_to(value, step), value)
        if is_round and distance <= (step if cell.share else (step + unit) / 2):
            # Of a value that is rounded to one digit or none, too little is left to call it right.
            yield Fit(TOO_COARSE, sure=abs(value) >= (10 * step if step > 10.5 * unit else step / 2))


def digits_transposed(suspect: Suspect) -> Iterator[Fit]:
    quantity = suspect.cell.quantity
    typed = _digits(suspect.value, quantity)
    for due in {_digits(end, quantity) for outcome in suspect.due for end in outcome[:2]}:
        places = [place for place, same in enumerate(map(operator.eq, due, typed)) if not same]
        if (
            len(due) == len(typed)
            and len(places) == 2
            and due[places[0] : places[1] + 1] == typed[places[1]] + typed[places[0]]
        ):
            yield Fit(TRANSPOSED, sure=True)


def _shifted(suspect: Suspect, by: float) -> list[Outcome]:
    return [
        outcome._replace(written=float(outcome.written) + shift, unrounded=float(outcome.unrounded) + shift)
        for outcome in suspect.due
        for shift in (by, -by)
    ]


def _on_other_axis(cell: Cell) -> Cell | None:
    twin = cell.table.sheet.cells.get(cell.id.replace(f".{cell.column}", f".{cell.column.translate(_OTHER_AXIS)}", 1))
    return None if twin is cell else twin


def _have_changed_places(suspect: Suspect, other: Cell) -> bool:
    theirs = suspect.work.entered.get(other.id)
    if theirs is None or suspect.miss(theirs) > suspect.allowed:
        return False
    return Suspect(other, theirs, suspect.work).miss(suspect.value) <= suspect.allowed


def _digits(value: Value, quantity: Quantity) -> str:
    return "".join(sign for sign in show(value, quantity) if sign.isdigit() or sign == "−")


# Where two fit equally, the earlier is said.
MISHAPS: tuple[Callable[[Suspect], Iterator[Fit]], ...] = (
    not_spread,
    half_turn_forgotten,
    miskeyed,
    neighbour_copied,
    axes_swapped,
    rows_swapped,
    row_left_out,
    hundred_minutes,
    in_another_unit,
    too_coarse,
    digits_transposed,
)
