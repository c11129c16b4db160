"""What the set-out drawing is checked for."""

from functools import partial

from translations import _
from variants.assignments.building_setout.definition import CORNERS, ZERO_LINES
from variants.assignments.building_setout.drawings import OUTLINE
from variants.assignments.building_setout.published import CONTROL
from variants.drafts import Describe, Draft, Run, stakes, teacher
from variants.drawing.setting_out import TITLE, positions
from variants.sheet import Sheet

_ROOM = (220, 320)  # metres that A1 holds at 1:500, with the margins and tables


def drafts(sheet: Sheet) -> dict[str, Describe]:
    places = positions(sheet, "control", CONTROL) | positions(sheet, "design", CORNERS)
    spans = sorted(max(values) - min(values) for values in zip(*places.values(), strict=True))
    return {"set-out": partial(_set_out, all(span <= room for span, room in zip(spans, _ROOM, strict=True)))}


def _set_out(fits: bool, sheet: Sheet) -> Draft:
    control, corners = positions(sheet, "control", CONTROL), positions(sheet, "design", CORNERS)
    places = control | corners
    sizes = (("design.length", "a1", "a2"), ("design.width", "a1", "b1"))
    return Draft(
        title=TITLE,
        scale=500 if fits else 1000,
        other_scales=[(1000 if fits else 500, 1)],
        paper="A1",
        spots=[*stakes.spots(sheet, "control", control), *stakes.spots(sheet, "corner", corners)],
        runs=[
            Run("line", _("Building"), [[places[corner] for corner in OUTLINE]]),
            *(Run("ray", sheet.row_words(ray), [[places[end] for end in ray.split("-")]]) for ray in ZERO_LINES),
        ],
        numbers=[
            *stakes.along_rays(sheet, "angle", "polar.angle", ZERO_LINES, places),
            *stakes.along_rays(sheet, "distance", "inverse.distance", ZERO_LINES, places),
            *stakes.along_rays(sheet, "azimuth", "inverse.azimuth", ZERO_LINES, places),
            *(stakes.stated(sheet, "size", sheet[key].label, key, places[a], places[b]) for key, a, b in sizes),
            *stakes.coordinates(sheet, "control", control),
            *stakes.coordinates(sheet, "design", corners),
        ],
        left=[teacher.DIMENSIONS],
    )
