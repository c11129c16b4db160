"""The extra tables: the conclusion on the levelling, and slope corrections in chaining."""

from random import Random

from computations.angles import MINUTE
from translations import _, in_context
from variants.assignment import Extras
from variants.fieldwork import drawn, sides_of
from variants.sheet import Constant, Rule, Sheet, Slip, Term, cos, degrees
from variants.sheet.quantities import CENTIMETRES, MINUTES, choice
from variants.sheet.slips import CALCULATOR
from variants.tables import conclusions

SUBTRACTED = Slip(_("The correction is subtracted, though a slope is longer than its horizontal distance"))
GENTLE_SLOPE = Slip(_("A slope of 3° or less takes no correction"))

_SIDES = sides_of(f"pk{number}" for number in range(5, 11))
_NEEDED = choice(needless=in_context("correction", "not needed"), needed=in_context("correction", "needed"))
_PICKET = Constant(100)


def _define(sheet: Sheet, random: Random) -> None:
    conclusions.add_misclosures(sheet, random, ["journal.f_h"])
    slopes = [drawn(random, *span, 10 * MINUTE) for span in [(1.5, 2.7), (1.5, 2.7), *[(3.3, 8)] * 3]]
    slopes = sorted(slopes, key=lambda _slope: random.random())
    sheet.supply(
        "chaining.slope", {side: conclusions.signed(random, v) for side, v in zip(_SIDES, slopes, strict=True)}
    )
    table = sheet.table("chaining", _("Chaining on slopes"), _SIDES, _("Section of the line"))
    slope = table.givens("slope", MINUTES.signed, "ν", _("Slope angle"))
    table.column("needed", _NEEDED, "", _("Is a correction needed?")).fill(
        _SIDES,
        lambda side: conclusions.compared(slope[side], degrees(3), _NEEDED),
        remark=_("only where the slope, up or down, is steeper than 3°"),
    )
    correction = table.column("correction", CENTIMETRES.signed, "ΔD", _("Correction for the slope"))
    length = table.column("length", CENTIMETRES, "D", _("Length to lay off"))
    for side in _SIDES:
        exact, usual = _PICKET / cos(slope[side]) - _PICKET, _PICKET - _PICKET * cos(slope[side])
        added = correction.add(
            side,
            _if_steep(slope[side], exact),
            also=[_if_steep(slope[side], usual)],
            slips=[GENTLE_SLOPE.by(exact), *CALCULATOR],
            blank_if_zero=True,
            remark=_("100 / cos ν − 100, with a plus; 0 where none is needed"),
        )
        length.add(side, _PICKET + added, slips=[SUBTRACTED.by(_PICKET - added)], result=True)


def _if_steep(slope: Term, correction: Term) -> Rule:
    return Rule(
        lambda v, size: size if abs(v) > 3 else 0.0, slope, correction, formula="{1}, |{0}| > 3°", enclosing=True
    )


EXTRAS = Extras(
    summary=_("The conclusion on the levelling, and slope corrections in chaining."),
    define=_define,
    task=[
        conclusions.TASK,
        _("The route goes on from PK5 to PK10. Find the length to lay off along the ground for each picket of 100 m."),
    ],
    left_to_teacher=_(
        "The picket book, levelling with two levels, and choosing a design line for the least earthwork."
    ),
)
