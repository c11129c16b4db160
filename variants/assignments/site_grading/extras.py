"""The extra tables: conclusions on the levelling and the balance."""

from random import Random

from translations import _
from variants.assignment import Extras
from variants.sheet import Sheet
from variants.tables import conclusions


def _define(sheet: Sheet, random: Random) -> None:
    conclusions.add_misclosures(sheet, random, ["journal.f_h", "earth.imbalance"])


EXTRAS = Extras(
    summary=conclusions.OF_MISCLOSURES,
    define=_define,
    task=[conclusions.TASK],
    left_to_teacher=_("The explanatory note, and the defence."),
)
