"""The first half of a coordinate sheet: adjusted angles, azimuths and bearings."""

from collections.abc import Mapping, Sequence

from computations import angles
from computations.rounding import from_units
from translations import _
from variants.sheet import Cell, Column, Constant, Quantity, Rule, Slip, Table, Term, degrees, rounded, sqrt, total
from variants.sheet.quantities import TENTH_MINUTES
from variants.sheet.rules import ATOM
from variants.sheet.slips import END_AND_START_SWAPPED, THEORY_MINUS_MEASURED
from variants.sheet.tables import CONTROL_LINE, LIMIT_LINE, MISCLOSURE_LINE, THEORY_LINE
from variants.tables import directions
from variants.tables.traverse import FULL, MEASURED_ANGLE, SUM_MINUS_THEORY, Layout

HALF_TURN = degrees(180)
LEFT_HAND_RULE = Slip(_("The rule for left-hand angles is used"))
RIGHT_HAND_RULE = Slip(_("The rule for right-hand angles is used"))
UNADJUSTED_ANGLE = Slip(_("The measured angle is used instead of the adjusted one"))
HALF_TURNS_MISCOUNTED = Slip(_("180° is taken the wrong number of times"))
WHOLE_TURN_OFF = Slip(_("The sum is 360° off: take the turn nearest to the measured sum"))
POLYGON_FORMULA = Slip(_("The formula for a closed polygon is used in an open traverse"))


def adjust_angles(
    table: Table,
    angles_at: Mapping[str, Cell],
    sides: Sequence[str],
    start: Term,
    end: Term | None,
    allowance: Term,
    layout: Layout = FULL,
    left: bool = False,
    leftovers_to: Sequence[str] = (),
    angle: Quantity | None = None,
) -> Column:
    """Adjusts the angles and carries the azimuth `start` through them onto `sides`.

    There is a side after each angle; the last is a known one, with the azimuth `end`, or `start`
    again in a polygon (`end` is None). The limit is `allowance` · √n. `leftovers_to` is the
    order in which the points take leftover corrections, where it is not that of `angles_at`.
    `angle` is what to round to, where the measured angles have more digits.
    """
    points = list(angles_at)
    angle = angle or angles_at[points[0]].quantity
    measured = table.column("angle", angle, "β", MEASURED_ANGLE)
    for point, cell in angles_at.items():
        measured.echo(point, cell)
    small = angle.small.signed
    count = Constant(len(points), "n")
    taken, *others = _roundings(measured, points, angle)
    remark = _("the angles may be rounded first, or summed as they are") if others else ""
    also = [total(other.values()) for other in others]
    summed = table.total("angle_sum", measured, total(taken.values()), also=also, remark=remark)
    summed.quantity = angle
    rule, slips = _angle_theory(summed, count, start, end, left)
    theory = table.value(
        "angle_sum_theory",
        angle,
        _("Σβ_theor"),
        _("Theoretical sum of the angles"),
        rule,
        under=(THEORY_LINE, measured),
        slips=slips,
        remark=_("add or subtract 360° to come nearest to the measured sum") if end else "",
    )
    misclosure = table.value(
        "f_angle",
        small,
        "f_β",
        _("Angular misclosure"),
        summed - theory,
        under=(MISCLOSURE_LINE, measured),
        slips=[THEORY_MINUS_MEASURED],
        remark=SUM_MINUS_THEORY,
        result=True,
    )
    limit = table.value(
        "f_angle_limit",
        angle.small if allowance.on(table.sheet.values) < angles.MINUTE / 2 else TENTH_MINUTES.small,
        _("f_β.lim"),
        _("Limit of the angular misclosure"),
        allowance * sqrt(count),
        under=(LIMIT_LINE, measured),
        remark=_("n is the number of angles"),
    )
    table.sheet.limit(misclosure, limit)

    corrected = leftovers_to or points
    correction = table.spread("angle_corr", small, "δ_β", _("Correction to the angle"), corrected, -misclosure)
    if layout.correction_sums:
        table.total("angle_corr_sum", correction, control=-misclosure)
    adjusted = table.column("angle_adj", angle, _("β_adj"), _("Adjusted angle"))
    for point in points:
        adjusted.add(point, taken[point] + correction[point], also=[each[point] + correction[point] for each in others])
    table.total("angle_adj_sum", adjusted, control=theory)

    azimuth = directions.azimuth_column(table, angle)
    previous = start
    for point, side in zip(points, sides, strict=True):
        step = _next_azimuth(previous, adjusted[point], left)
        other_hand = RIGHT_HAND_RULE if left else LEFT_HAND_RULE
        slips = [
            other_hand.by(_next_azimuth(previous, adjusted[point], not left)),
            UNADJUSTED_ANGLE.by(_next_azimuth(previous, measured[point], left)),
        ]
        known = (end or start) if point == points[-1] else None
        if known and layout.check_cells:
            table.value(
                "azimuth_check",
                azimuth.quantity,
                "α",
                _("Control of the azimuths"),
                step,
                under=(CONTROL_LINE, azimuth),
                control=known,
                slips=slips,
            )
        else:
            previous = azimuth.add(side, step, control=known, slips=slips, was_result=True)
    directions.add_bearings(table, azimuth)
    return azimuth


def _roundings(measured: Column, points: Sequence[str], angle: Quantity) -> list[dict[str, Term]]:
    """The ways to go on from angles finer than the sheet. Halves go to even first, or quarters would all go up."""
    step = angle.resolution
    exact: dict[str, Term] = {point: measured[point] for point in measured.cells or points}
    if measured.quantity.resolution >= step:
        return [exact]

    def to_even(value: float) -> float:
        return from_units(round(round(value / step, 6)), step)

    return [
        {point: Rule(to_even, cell, formula="{0}", binding=ATOM) for point, cell in exact.items()},
        {point: rounded(cell, step) for point, cell in exact.items()},
        exact,
    ]


def _next_azimuth(previous: Term, angle: Term, left: bool) -> Rule:
    return previous - HALF_TURN + angle if left else previous + HALF_TURN - angle


def _angle_theory(summed: Cell, count: Constant, start: Term, end: Term | None, left: bool) -> tuple[Term, list[Slip]]:
    polygon = HALF_TURN * (count - 2)
    if end is None:
        outer = summed.number > 180 * float(count.value)
        rule = HALF_TURN * (count + 2) if outer else polygon
        wrong = (HALF_TURN * count, rule - HALF_TURN, rule + HALF_TURN)
        return rule, [HALF_TURNS_MISCOUNTED.by(formula) for formula in wrong]

    def on_nearest_turn(first: Term, second: Term) -> Rule:
        plain = first - second + HALF_TURN * count
        return Rule(angles.nearest_turn, plain, summed, formula="{0} (± 360°)")

    first, second = (end, start) if left else (start, end)
    rule = on_nearest_turn(first, second)
    return rule, [
        END_AND_START_SWAPPED.by(on_nearest_turn(second, first)),
        END_AND_START_SWAPPED.by(second - first + HALF_TURN * count),
        POLYGON_FORMULA.by(polygon),
        *(WHOLE_TURN_OFF.by(rule + turn) for turn in (360, -360)),
        *(HALF_TURNS_MISCOUNTED.by(rule + half) for half in (180, -180)),
    ]
