"""The extra tables: conclusions on both traverses, and a contour surveyed by going round it."""

import math
from itertools import pairwise
from random import Random

from computations import plane
from computations.angles import MINUTE
from computations.rounding import round_to
from translations import _
from variants.assignment import Extras
from variants.fieldwork import sides_of
from variants.sheet import Sheet, Slip, degrees, hypot
from variants.sheet.quantities import CENTIMETRES, MINUTES, RELATIVE
from variants.tables import conclusions, directions

LEFT_HAND = Slip(_("The angle is added to the azimuth, as if it were a left-hand one"))

_LIMIT = 300  # 1:N; ours, for a contour that is not firm


def _define(sheet: Sheet, random: Random) -> None:
    conclusions.add_misclosures(sheet, random, ["closed.f_angle", "closed.f_rel", "open.f_angle", "open.f_rel"])
    points = [f"k{number}" for number in range(1, 6)]
    sheet.labels |= {point: point.upper() for point in points}
    sides = sides_of([*points, points[0]])
    _survey(sheet, random, points, sides)
    rows = [row for pair in zip(points, sides, strict=True) for row in pair][1:]
    table = sheet.table("round", _("Going round a pond"), rows, _("Point, side"))
    beta = table.givens("angle", MINUTES, "β", _("Measured angle"))
    length = table.givens("distance", CENTIMETRES, "d", _("Horizontal distance"))
    azimuth = table.givens("azimuth", MINUTES.azimuth, "α", _("Azimuth"))
    for before, side, point in zip(sides, sides[1:], points[1:], strict=False):
        slips = [LEFT_HAND.by(azimuth[before] - 180 + beta[point])]
        azimuth.add(
            side, azimuth[before] + degrees(180) - beta[point], slips=slips, remark=_("the angles are right-hand")
        )
    dx, dy = directions.add_increments(table, length, CENTIMETRES)
    perimeter = table.total("distance_sum", length)
    rule = hypot(table.total("dx_sum", dx), table.total("dy_sum", dy))
    miss = table.value(
        "f_abs", CENTIMETRES, "f", _("Linear misclosure"), rule, result=True, remark="√((ΣΔx)² + (ΣΔy)²)"
    )
    relative = table.value("f_rel", RELATIVE, "f / Σd", _("Relative misclosure"), perimeter / miss, coarse=[10])
    table.value(
        "conclusion",
        conclusions.VERDICT,
        "",
        conclusions.CONCLUSION,
        conclusions.compared(relative, _LIMIT, at_least=True),
        remark=_("the limit is 1:300"),
        result=True,
    )


def _survey(sheet: Sheet, random: Random, points: list[str], sides: list[str]) -> None:
    """The last side is taped with an error that the limit allows, or does not."""
    turn = random.uniform(0, 360)
    ring = [plane.polar((0, 0), turn + 72 * i + random.uniform(-14, 14), random.uniform(35, 55)) for i in range(5)]
    lengths = [math.dist(*ends) for ends in pairwise([*ring, ring[0]])]
    lengths[-1] += conclusions.signed(random, conclusions.either_side(random) * sum(lengths) / _LIMIT)
    angles = {points[i]: plane.right_angle_at(ring[i - 1], ring[i], ring[(i + 1) % 5]) for i in range(1, 5)}
    sheet.supply("round.angle", {point: round_to(angle, MINUTE) for point, angle in angles.items()})
    sheet.supply("round.distance", {side: round_to(d, 0.01) for side, d in zip(sides, lengths, strict=True)})
    sheet.supply("round.azimuth", {sides[0]: round_to(plane.azimuth_between(*ring[:2]), MINUTE) % 360})


EXTRAS = Extras(
    summary=_("Conclusions on the misclosures, and a contour surveyed by going round it."),
    define=_define,
    task=[
        conclusions.TASK,
        _("A pond was surveyed by going round it. Find the increments without adjusting, and judge the misclosure."),
    ],
    left_to_teacher=_("Keeping the field sketches, and the defence."),
)
