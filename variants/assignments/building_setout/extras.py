"""The extra tables: the control of the staked building by its sides and right angles. The limits are ours."""

from random import Random

from computations.angles import SECOND
from computations.rounding import round_to
from translations import _
from variants.assignment import Extras
from variants.sheet import Sheet, degrees, minutes
from variants.sheet.quantities import MILLIMETRES, SECONDS
from variants.sheet.slips import negated
from variants.tables.conclusions import CONCLUSION, VERDICT, compared, either_side, signed

DESIGN_MINUS_MEASURED = negated(_("The discrepancy is design minus measured, not the reverse"))

_SIDES = {"a1-a2": "length", "a2-b2": "width", "b2-b1": "length", "b1-a1": "width"}
_CORNERS = ("a1", "a2", "b2", "b1")
_LESS_DESIGN = _("measured minus design")


def _define(sheet: Sheet, random: Random) -> None:
    design = {side: sheet[f"design.{size}"] for side, size in _SIDES.items()}
    taped = {side: size.number * (1 + signed(random, either_side(random)) / 2000) for side, size in design.items()}
    sheet.supply("sides.measured", {side: round_to(length, 0.001) for side, length in taped.items()})
    table = sheet.table("sides", _("Control by the sides"), _SIDES, _("Side"))
    length = table.givens("measured", MILLIMETRES, "d′", _("Measured on the ground"))
    gap = table.column("diff", MILLIMETRES.signed, "Δd", _("Discrepancy"))
    gap.fill(_SIDES, lambda side: length[side] - design[side], slips=[DESIGN_MINUS_MEASURED], remark=_LESS_DESIGN)
    allowed = table.column("diff_limit", MILLIMETRES, _("Δd_lim"), _("Limit"))
    allowed.fill(_SIDES, lambda side: design[side] / 2000, remark=_("1:2000 of the design length"))
    table.column("conclusion", VERDICT, "", CONCLUSION, _SIDES, lambda s: compared(gap[s], allowed[s]), result=True)

    # Opposite errors keep the sum of the angles at 360°.
    first, second = (signed(random, round(60 * either_side(random))) for _pair in range(2))
    errors = zip(_CORNERS, (first, second, -second, -first), strict=True)
    sheet.supply("corners.measured", {corner: round_to(90 + error * SECOND, SECOND) for corner, error in errors})
    table = sheet.table("corners", _("Control by the right angles"), _CORNERS)
    angle = table.givens("measured", SECONDS, "β′", _("Measured on the ground"))
    off = table.column("diff", SECONDS.small.signed, "Δβ", _("Discrepancy"))
    off.fill(_CORNERS, lambda corner: angle[corner] - degrees(90), slips=[DESIGN_MINUS_MEASURED], remark=_LESS_DESIGN)
    table.column("conclusion", VERDICT, "", CONCLUSION).fill(
        _CORNERS, lambda corner: compared(off[corner], minutes(1)), remark=_("the limit is ±1′"), result=True
    )


EXTRAS = Extras(
    summary=_("The control of the staked building by its sides and right angles."),
    define=_define,
    task=[_("The staked building was measured. Say whether each side and each right angle is within its limit.")],
    left_to_teacher=_("The explanatory note, and the defence."),
)
