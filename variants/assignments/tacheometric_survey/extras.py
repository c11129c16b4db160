"""The extra tables: conclusions on both traverses and their heights."""

from random import Random

from translations import _
from variants.assignment import Extras
from variants.sheet import Sheet
from variants.tables import conclusions


def _define(sheet: Sheet, random: Random) -> None:
    conclusions.add_misclosures(
        sheet,
        random,
        ["closed.f_angle", "closed.f_rel", "diagonal.f_angle", "diagonal.f_abs", "closed_h.f_h", "diagonal_h.f_h"],
    )


EXTRAS = Extras(
    summary=conclusions.OF_MISCLOSURES,
    define=_define,
    task=[conclusions.TASK],
    left_to_teacher=_("The explanatory note, and the questions for self-checking."),
)
