"""What the plan is checked for."""

from translations import _
from variants.assignments.tacheometric_survey import situation
from variants.drafts import Describe
from variants.drafts.surveys import survey_plan
from variants.sheet import Sheet


def drafts(sheet: Sheet) -> dict[str, Describe]:
    title, sides = _("Plan of the tacheometric survey"), ["closed_journal.distance", "diagonal_journal.distance"]
    return {"plan": survey_plan(title, sheet, situation.site, situation.surveyed, sides)}
