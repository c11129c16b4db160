"""The extra tables: the track against the three limits of the building code."""

from random import Random

from translations import _
from variants.assignment import Extras
from variants.fieldwork import drawn
from variants.sheet import Sheet, Slip, largest
from variants.sheet.quantities import READING, SMALL_LENGTH, STAFF
from variants.sheet.slips import negated
from variants.tables.conclusions import VERDICT, compared, either_side, signed

SIGHT_LINES_IGNORED = Slip(_("The distance between the sight lines is taken as the design gauge"))
READINGS_AS_HEIGHTS = negated(_("The higher head has the smaller reading, so the difference is b₁ − b₂"))


def _define(sheet: Sheet, random: Random) -> None:
    rail = sheet["rail.a_sum"].table
    points = rail.rows
    a1, a2, v1, v2, beta = (rail.columns[key] for key in ("a1", "a2", "v1", "v2", "beta"))
    table = sheet.table("plan", _("The track in plan against the limits"), points)
    table.column("straight", VERDICT, "", _("Straightness")).fill(
        points,
        lambda point: compared(largest([abs(a1[point]), abs(a2[point])]), 15),
        remark=_("within the limit if neither a₁ nor a₂ is beyond ±15 mm"),
        result=True,
    )
    excess, widening = sheet["track.first"] - sheet["track.gauge"], sheet["rail.delta_l"]
    gauge = table.column("gauge_diff", SMALL_LENGTH.signed, "δ", _("Error of the gauge")).fill(
        points,
        lambda point: excess + beta[point] * widening + a2[point] - a1[point],
        also=[lambda point: v1[point] - v2[point]],
        coarse=[1],
        slips=[SIGHT_LINES_IGNORED.by(lambda point: a2[point] - a1[point])],
        remark=_("before realigning, actual minus design: L₁ + β·ΔL + a₂ − a₁ − L₀"),
        result=True,
    )
    table.column("gauge", VERDICT, "", _("Gauge")).fill(
        points, lambda point: compared(gauge[point], 10), remark=_("the limit is ±{limit} mm", limit=10), result=True
    )

    level = drawn(random, 900, 1500, 1)
    for point in points:
        on_left = level + drawn(random, -8, 8, 1)
        on_right = on_left + signed(random, round(20 * either_side(random)))
        sheet.supply("heads", {f"left.{point}": on_left, f"right.{point}": on_right})
    table = sheet.table("heads", _("Levelling of the rail heads from one station"), points)
    left = table.givens("left", READING, "b₁", _("Reading on the left rail"))
    right = table.givens("right", READING, "b₂", _("Reading on the right rail"))
    h = table.column("h", STAFF.signed, "h", _("Height difference")).fill(
        points,
        lambda point: left[point] - right[point],
        slips=[READINGS_AS_HEIGHTS],
        remark=_("positive where the right rail is higher"),
    )
    table.column("level", VERDICT, "", _("Heights of the heads")).fill(
        points, lambda point: compared(h[point], 20), remark=_("the limit is ±{limit} mm", limit=20), result=True
    )


EXTRAS = Extras(
    summary=_("The track against ±15, ±10 and ±20 mm, with a levelling of the rail heads."),
    define=_define,
    task=[_("At each point, judge the straightness of the rails, the gauge, and the heights of the rail heads.")],
    left_to_teacher=_("The defence."),
)
