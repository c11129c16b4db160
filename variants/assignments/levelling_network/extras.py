"""The extra tables: conclusions on the loop and the routes."""

from random import Random

from translations import _
from variants.assignment import Extras
from variants.sheet import Sheet
from variants.tables import conclusions


def _define(sheet: Sheet, random: Random) -> None:
    conclusions.add_misclosures(
        sheet, random, ["squares.f_h", *(cell.id for cell in sheet.computed if cell.id.startswith("routes.f_h."))]
    )


EXTRAS = Extras(
    summary=conclusions.OF_MISCLOSURES,
    define=_define,
    task=[conclusions.TASK],
    left_to_teacher=_("Levelling a surface by parallel lines, by main lines, or square by square."),
)
