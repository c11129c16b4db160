"""What the profile and the cross-section are checked for."""

from collections.abc import Mapping

from computations.plane import Point
from translations import Words, _
from variants.assignments.route_levelling.published import AXIS, BREAKS, CROSS_OFFSETS
from variants.drafts import Describe, Draft, sections
from variants.drawing.profiles import TITLE
from variants.fieldwork import chainage, sides_of
from variants.sheet import Sheet


def drafts(sheet: Sheet) -> dict[str, Describe]:
    return {"profile": _profile, "cross-section": _section}


def _profile(sheet: Sheet) -> Draft:
    chainages = {point: chainage(point) for point in AXIS}
    grades = [sheet[f"profile.grade.{side}"] for side in sides_of(BREAKS)]
    return sections.graded(
        sections.section(TITLE, _ground(sheet, chainages), 2000, 10), sheet, chainages, BREAKS, grades
    )


def _section(sheet: Sheet) -> Draft:
    title = _("Cross-section at {picket}", picket=sheet.row_words("pk3+45"))
    return sections.section(title, _ground(sheet, {**CROSS_OFFSETS, "pk3+45": 0}), 200, 1)


def _ground(sheet: Sheet, places: Mapping[str, float]) -> dict[Words, Point]:
    datum = sheet["profile.datum"].number
    return {sheet.row_words(p): (datum + sheet[f"profile.ordinate.{p}"].number, at) for p, at in places.items()}
