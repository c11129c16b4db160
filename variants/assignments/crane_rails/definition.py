"""The sheet: two parallel lines at the design gauge that need the least shifting of the rails."""

from translations import _
from variants.sheet import Cell, Column, Constant, Sheet, Slip, Table
from variants.sheet.quantities import NUMBER, SMALL_LENGTH
from variants.sheet.slips import negated

POINT_OVER_COUNT = Slip(_("β is taken as i / n instead of (i − 1) / (n − 1)"))
NOT_THE_SUM = Slip(_("a is the sum of the two offsets, not their difference or mean"))
FACTORS_SWAPPED = Slip(_("C₁ and C₃ are swapped"))
HALF_LEFT_OUT = Slip(_("The half is left out of (L − L₀) / 2"))
GAUGE_REVERSED = Slip(_("L and L₀ are swapped in the difference"))
GAUGE_IN_METRES = Slip(_("L is taken in metres"))
SAME_AS_LEFT = Slip(_("The right rail is given the ordinate of the left one, as the manual misprints it"))
SHIFT_REVERSED = negated(_("The shift is a − y instead of y − a"))

_WHOLE = SMALL_LENGTH.to(1).signed
_TENTHS = SMALL_LENGTH.signed


def define(sheet: Sheet) -> None:
    track = sheet.table("track", _("The track"))
    gauge = track.given("gauge", _WHOLE.unsigned, "L₀", _("Design gauge"))
    first = track.given("first", _WHOLE.unsigned, "L₁", _("Between the sight lines at the first point"))
    last = track.given("last", _WHOLE.unsigned, "L_n", _("Between the sight lines at the last point"))

    points = sheet.rows("rail.a1")
    table = sheet.table("rail", _("Offsets, ordinates and shifts of the rails"), points)
    left = table.givens("a1", _WHOLE, "a₁", _("Offset of the left rail"))
    right = table.givens("a2", _WHOLE, "a₂", _("Offset of the right rail"))
    count = Constant(len(points), "n")
    beta = table.column("beta", NUMBER.to(0.001), "β", _("Share of the length")).fill(
        points,
        lambda point: (Constant(int(point), "i") - 1) / (count - 1),
        coarse=[0.01],
        slips=[POINT_OVER_COUNT.by(lambda point: int(point) / count)],
    )
    slips = [NOT_THE_SUM.by(lambda p: left[p] - right[p]), NOT_THE_SUM.by(lambda p: (left[p] + right[p]) / 2)]
    both = table.column("a", _WHOLE, "a", _("Sum of the offsets"), points, lambda p: left[p] + right[p], slips=slips)
    table.column("beta_a", _TENTHS, "βa", _("Product"), points, lambda point: beta[point] * both[point])
    for key in ("a1", "a2", "a", "beta_a"):
        table.total(f"{key}_sum", table.columns[key])

    lines = _fitted_lines(table, count, gauge, first, last)
    sums = []
    for number, offset, line in zip((1, 2), (left, right), lines, strict=True):
        label = _("Shift of the left rail") if number == 1 else _("Shift of the right rail")
        shift = table.column(f"v{number}", _TENTHS, f"v_{number}", label)
        for point in points:
            shift.add(point, line[point] - offset[point], coarse=[1], slips=[SHIFT_REVERSED], result=True)
        sums.append(table.total(f"v{number}_sum", shift, coarse=[1]))
    sheet.limit(
        table.value("v_sum", _TENTHS, "Σv", _("Control: the sum of all shifts"), sums[0] + sums[1], coarse=[1]), 1
    )


def _fitted_lines(table: Table, n: Constant, gauge: Cell, first: Cell, last: Cell) -> tuple[Column, Column]:
    sheet, beta = table.sheet, table.columns["beta"]
    numerators = {1: 2 * n - 1, 2: 3 * (n - 1), 3: n - 2}
    c = {
        i: table.value(
            f"c{i}",
            NUMBER.to(0.0001),
            f"C_{i}",
            _("Coefficient {number}", number=i),
            numerator / (n * (n + 1)),
            slips=[FACTORS_SWAPPED.by(numerators[4 - i] / (n * (n + 1)))],
        )
        for i, numerator in numerators.items()
    }
    widening = table.value("delta_l", _WHOLE, "ΔL", _("Widening of the sight lines"), last - first, remark="L_n − L₁")
    a, beta_a = sheet["rail.a_sum"], sheet["rail.beta_a_sum"]
    left = table.column("y1", _TENTHS, "y₁", _("Ordinate of the left line"))
    right = table.column("y2", _TENTHS, "y₂", _("Ordinate of the right line"))
    start, *inner, end = table.rows
    for point, apart, one, other in ((start, first, 1, 3), (end, last, 3, 1)):
        fit, swapped = (
            (c[i] * a - c[2] * beta_a if point == start else c[2] * beta_a - c[i] * a) for i in (one, other)
        )
        excess = apart - gauge
        slips = [
            HALF_LEFT_OUT.by(fit + excess),
            GAUGE_REVERSED.by(fit - excess / 2),
            GAUGE_IN_METRES.by(fit + excess / 2000),
            FACTORS_SWAPPED.by(swapped + excess / 2),
        ]
        y = left.add(
            point, fit + excess / 2, coarse=[1], slips=slips, remark=_("[a] and [βa] are the sums of those columns")
        )
        right.add(
            point,
            y + gauge - apart,
            coarse=[1],
            slips=[SAME_AS_LEFT.by(y), GAUGE_REVERSED.by(y + excess)],
            remark=_("L is L₁ at the first point and L_n at the last"),
        )
    left.fill(inner, lambda point: left[start] + beta[point] * (left[end] - left[start]), coarse=[1])
    right.fill(
        inner,
        lambda point: right[start] + beta[point] * (right[end] - right[start]),
        also=[lambda point: left[point] + gauge - (first + beta[point] * widening)],
        coarse=[1],
    )
    return left, right
