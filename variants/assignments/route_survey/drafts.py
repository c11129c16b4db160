"""What the profile and the cross-sections are checked for."""

from dataclasses import replace
from functools import partial

from translations import _
from variants.assignments.route_survey.published import CHAINAGES, CROSS_POINTS
from variants.drafts import Describe, Draft, sections
from variants.drawing.profiles import TITLE
from variants.sheet import Sheet

_BREAKS = ("pk0", "pk3+10", "pk4", "pk7", "pk10")
_GRADES = ("grade.adopted.pk0-pk3+10", None, "grade.adopted.pk4-pk7", "brief.last_grade")


def drafts(sheet: Sheet) -> dict[str, Describe]:
    return {"profile": _profile} | {f"cross-section-{picket}": partial(_section, picket) for picket in ("pk7", "pk9")}


def _profile(sheet: Sheet) -> Draft:
    ground = {sheet.row_words(point): (sheet[f"profile.ground.{point}"].number, at) for point, at in CHAINAGES.items()}
    grades = [sheet[cell_id] if cell_id else None for cell_id in _GRADES]
    draft = sections.graded(sections.section(TITLE, ground, 5000, 10), sheet, CHAINAGES, _BREAKS, grades)
    return sections.with_zeros(draft, sheet, CHAINAGES)


def _section(picket: str, sheet: Sheet) -> Draft:
    ground = {sheet.row_words(picket): (sheet[f"profile.ground.{picket}"].number, 0.0)}
    for point, row in CROSS_POINTS.items():
        if point.startswith(picket):
            ground[sheet.row_words(point)] = sheet[f"cross.ground.{point}"].number, float(row["offset"])
    title = _("Cross-section at {picket}", picket=sheet.row_words(picket))
    return replace(sections.section(title, ground, 1000, 10), paper="A4")
