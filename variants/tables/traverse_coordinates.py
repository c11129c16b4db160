"""The second half of a coordinate sheet: increments, their misclosures, and coordinates."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from computations import rounding
from translations import _
from variants.fieldwork import sides_of
from variants.sheet import Cell, Column, Constant, Position, Quantity, Rule, Slip, Table, Term, hypot, total
from variants.sheet.quantities import CENTIMETRES, RELATIVE
from variants.sheet.slips import END_AND_START_SWAPPED, THEORY_MINUS_MEASURED
from variants.sheet.tables import CONTROL_LINE, MISCLOSURE_LINE, SUM_LINE, THEORY_LINE
from variants.tables import directions
from variants.tables.traverse import FULL, HORIZONTAL_LENGTH, SUM_MINUS_THEORY, Layout

UNADJUSTED_INCREMENT = Slip(_("The computed increment is used instead of the adjusted one"))
EQUAL_SHARES = Slip(_("The misclosure is spread equally instead of by length"))
THEORY_AS_ZERO = Slip(_("The theoretical sum is taken as zero, as in a closed traverse"), 0)
BASE_IN_LENGTH = Slip(_("The base line is added to the length of the traverse"))
BASE_LEFT_OUT = Slip(_("The increment of the base line is left out"))
_WITH_BASE = _("the sum of the increments, with that of the base line")
_ANGLES = ("angle", "angle_corr", "angle_adj", "azimuth", "quadrant", "bearing")
_ORDER = (*_ANGLES, "distance", "dx", "dx_corr", "dy", "dy_corr", "dx_adj", "dy_adj", "x", "y")


@dataclass(frozen=True)
class Base:
    """A known side that closes a polygon. It takes no correction."""

    dx: Term
    dy: Term
    distance: Term


def adjust_coordinates(
    table: Table,
    points: Sequence[str],
    lengths: Mapping[str, Term],
    start: Position,
    end: Position,
    length: Quantity,
    layout: Layout = FULL,
    *,
    base: Base | None = None,
    worst: float | None = 2000,
    increment_slips: Sequence[Slip] = (),
) -> Cell:
    """Coordinates of `points`, from `start` at the first to `end` at the last. Returns f_abs.

    `worst` is the N of the poorest relative misclosure allowed, 1:N.
    """
    sides = sides_of(points)
    lengths = {side: lengths[side] for side in sides}
    distance = table.column("distance", CENTIMETRES, "d", HORIZONTAL_LENGTH)
    for side in sides:
        distance.echo(side, lengths[side])
    perimeter = table.value(
        "length",
        distance.quantity,
        "P",
        _("Length of the traverse"),
        total(lengths.values()),
        under=(SUM_LINE, distance),
        slips=[BASE_IN_LENGTH.by(total([*lengths.values(), base.distance]))] if base else [],
    )
    increments = directions.add_increments(table, lengths, length, increment_slips)
    is_polygon = base is not None or points[0] == points[-1]
    closings: Sequence[Term | None] = (base.dx, base.dy) if base else (None, None)
    axes = [
        _Axis(table, name, computed, first, last, closing, is_polygon)
        for name, computed, first, last, closing in zip("xy", increments, start, end, closings, strict=True)
    ]
    misclosures = [axis.misclosure(layout) for axis in axes]
    linear = table.value(
        "f_abs", length, _("f_abs"), _("Linear misclosure"), hypot(*(f for f, _t in misclosures)), result=True
    )
    relative = _relative_misclosure(table, perimeter, linear)
    if worst:
        table.sheet.minimum(relative, worst)
    coordinates = directions.coordinate_columns(table, length)
    for axis, (misclosure, theory), column in zip(axes, misclosures, coordinates, strict=True):
        adjusted = axis.adjusted(misclosure, theory, lengths, perimeter, layout)
        axis.carry(column, points, adjusted, layout)
    table.arrange(*_ORDER)
    return linear


def add_linear_limit(linear: Cell, allowed: Term) -> None:
    table = linear.table
    limit = table.value("f_abs_limit", linear.quantity, _("f_abs.lim"), _("Limit of the linear misclosure"), allowed)
    table.sheet.limit(linear, limit)


def _relative_misclosure(table: Table, perimeter: Cell, linear: Cell) -> Cell:
    """1:N. A traverse that closes exactly is given the N of one unit, or left blank."""
    unit = linear.quantity.resolution

    def ratio(divisor: Callable[[float], float], misclosure: Term = linear) -> Rule:
        return Rule(lambda p, f: p / divisor(f), perimeter, misclosure, formula="1 : ({0} / {1})")

    rule = ratio(lambda f: f if rounding.round_to(f, unit) else unit)
    unrounded = ratio(float, linear.rules[0])  # the root stays in the calculator, though f_x and f_y were rounded
    return table.value(
        "f_rel",
        RELATIVE,
        _("f_rel"),
        _("Relative misclosure"),
        rule,
        also=[ratio(float), unrounded, *(Rule(rounding.floor_to, n, 100) for n in (rule, unrounded))],
        coarse=(10, 100),
        blank_if_zero=linear,
        result=True,
    )


@dataclass(frozen=True)
class _Axis:
    """The x or the y half of the sheet."""

    table: Table
    name: str
    computed: Column
    start: Term
    end: Term
    closing: Term | None  # the increment of a base line
    is_polygon: bool

    def misclosure(self, layout: Layout) -> tuple[Cell, Term]:
        """f, and the theoretical sum of the increments."""
        name, computed, quantity = self.name, self.computed, self.computed.quantity
        theory: Term = Constant(0) if self.is_polygon else self.end - self.start
        rule: Term = self._with_base(computed)
        slips = [BASE_LEFT_OUT.by(total(computed.values()))] if self.closing else []
        if layout.increment_sums:
            summed = self.table.total(f"d{name}_sum", computed)
            theory = self.table.value(
                f"d{name}_sum_theory",
                quantity,
                _("ΣΔ{axis}_theor", axis=name),
                _("Theoretical sum of Δ{axis}", axis=name),
                theory,
                under=(THEORY_LINE, computed),
                slips=[THEORY_AS_ZERO, END_AND_START_SWAPPED],
            )
            rule = summed - theory
        misclosure = self.table.value(
            f"f{name}",
            quantity,
            f"f_{name}",
            _("Misclosure in {axis}", axis=name),
            rule,
            under=(MISCLOSURE_LINE, computed),
            slips=[THEORY_MINUS_MEASURED, *slips],
            result=True,
            remark=_WITH_BASE if self.closing else SUM_MINUS_THEORY,
        )
        return misclosure, theory

    def adjusted(
        self, misclosure: Cell, theory: Term, lengths: Mapping[str, Term], perimeter: Cell, layout: Layout
    ) -> Column:
        name, table, quantity = self.name, self.table, self.computed.quantity
        sides = list(lengths)
        correction = table.spread(
            f"d{name}_corr",
            quantity,
            f"δ_{name}",
            _("Correction to Δ{axis}", axis=name),
            sides,
            -misclosure,
            lengths,
            perimeter,
            slips=[EQUAL_SHARES.by(-misclosure / len(sides))],
        )
        if layout.correction_sums:
            table.total(f"d{name}_corr_sum", correction, control=-misclosure)
        adjusted = table.column(f"d{name}_adj", quantity, _("Δ{axis}_adj", axis=name), _("Adjusted Δ{axis}", axis=name))
        adjusted.fill(sides, lambda side: self.computed[side] + correction[side])
        table.total(
            f"d{name}_adj_sum",
            adjusted,
            self._with_base(adjusted),
            control=theory,
            remark=_WITH_BASE if self.closing else "",
        )
        return adjusted

    def carry(self, column: Column, points: Sequence[str], adjusted: Column, layout: Layout) -> None:
        column.echo(points[0], self.start)
        previous = self.start
        for back, point in pairwise(points):
            side = f"{back}-{point}"
            step = previous + adjusted[side]
            slips = [UNADJUSTED_INCREMENT.by(previous + self.computed[side])]
            known = self.end if point == points[-1] else None
            if known and layout.check_cells:
                column.echo(point, known)
                self.table.value(
                    f"{self.name}_check",
                    column.quantity,
                    self.name,
                    _("Control of {axis}", axis=self.name),
                    step,
                    under=(CONTROL_LINE, column),
                    control=known,
                    slips=slips,
                )
            else:
                previous = column.add(point, step, control=known, slips=slips, result=not known)

    def _with_base(self, column: Column) -> Term:
        summed = total(column.values())
        return summed + self.closing if self.closing else summed
