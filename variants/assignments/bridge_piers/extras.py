"""The extra tables: the conclusion on the scaled lengths, and the choice of an instrument."""

from random import Random

from translations import _
from variants.assignment import Extras
from variants.assignments.bridge_piers.definition import PIERS
from variants.sheet import Sheet
from variants.tables import conclusions, instruments


def _define(sheet: Sheet, random: Random) -> None:
    conclusions.add_misclosures(sheet, random, ["axis.f_s"])
    instruments.add_choice(sheet, random, {"piers": [sheet[f"accuracy.m_beta_limit.{pier}"] for pier in PIERS]})


EXTRAS = Extras(
    summary=_("The conclusion on the scaled lengths, and the choice of an instrument."),
    define=_define,
    task=[conclusions.TASK, instruments.TASK],
    left_to_teacher=_("The description of the setting-out and of its control measurements."),
)
