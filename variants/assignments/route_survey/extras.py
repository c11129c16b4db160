"""The extra tables: the conclusion on the levelling, and the datum and ordinates for plotting the profile."""

from random import Random

from computations.rounding import ceil_to, floor_to
from translations import _
from variants.assignment import Extras
from variants.assignments.route_survey.published import CHAINAGES
from variants.sheet import Rule, Sheet, Slip, least
from variants.sheet.quantities import HEIGHT_CM, SMALL_LENGTH, WHOLE_METRES
from variants.sheet.slips import scaled
from variants.tables import conclusions

ROUNDED_UP = Slip(_("The datum is rounded up, as in the manual's example, which leaves less than 4 cm"))
NO_ROOM = Slip(_("The 4 cm under the profile, which are 20 m, are left out"))
OTHER_SCALE = scaled(_("The ordinate is in centimetres, or at the horizontal scale of 1:5000"), 0.1)


def _define(sheet: Sheet, random: Random) -> None:
    conclusions.add_misclosures(sheet, random, ["journal.f_h"])
    table = sheet.table("plotting", _("Ordinates for plotting the profile"), CHAINAGES)
    ground = {point: sheet[f"profile.ground.{point}"] for point in CHAINAGES}
    lowest = table.value("lowest", HEIGHT_CM, "H_min", _("Lowest ground of the profile"), least(ground.values()))
    datum = table.value(
        "datum",
        WHOLE_METRES,
        _("H_datum"),
        _("Datum of the profile"),
        Rule(floor_to, lowest - 20, 5, formula="5 · ⌊({0}) / 5⌋", enclosing=True),
        slips=[ROUNDED_UP.by(Rule(ceil_to, lowest - 20, 5)), NO_ROOM.by(Rule(floor_to, lowest, 5))],
        remark=_("the highest multiple of 5 m that lies at least 4 cm, at 1:500, below the lowest ground"),
        result=True,
    )
    above = table.column("above", HEIGHT_CM, _("H_prof"), _("Height above the datum"))
    above.fill(CHAINAGES, lambda point: ground[point] - datum, remark=_("of the ground"))
    table.column("ordinate", SMALL_LENGTH, "l", _("Ordinate on paper")).fill(
        CHAINAGES, lambda point: 1000 * above[point] / 500, slips=[OTHER_SCALE], remark=_("at 1:500"), result=True
    )


EXTRAS = Extras(
    summary=_("The conclusion on the levelling, the datum of the profile and its ordinates on paper."),
    define=_define,
    task=[conclusions.TASK, _("Choose the datum of the profile, and find the ordinates that you will plot from it.")],
    left_to_teacher=_("The picket book, the explanatory note, and the defence."),
)
