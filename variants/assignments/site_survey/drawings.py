"""The topographic plan, the scheme of the task, and the student's own traverse."""

from collections.abc import Mapping
from dataclasses import replace

from computations.plane import Point
from translations import _
from variants.assignments.site_survey import situation
from variants.assignments.site_survey.definition import GRADES
from variants.assignments.site_survey.published import POINTS
from variants.drawing import (
    THIN,
    Along,
    Angle,
    Drawing,
    Ink,
    Line,
    features,
    field_sketches,
    sights,
    topography,
    traverses,
)
from variants.drawing.traverse_sketch import traverse_sketch
from variants.sheet import Sheet, Value

ROUTE = traverses.Route("open", POINTS, back="85", fore="82")
FEATURES = situation.FEATURES
NEAR_BANK = situation.NEAR_BANK
FENCES = situation.FENCES
UNSURVEYED_BANK = replace(features.BANK, dash=(2, 1))
site = situation.site


def drawings(sheet: Sheet) -> list[Drawing]:
    return [topography.plan(site(sheet), _("Topographic plan of the building site"), index=5, grades=GRADES)]


def field_sketch(sheet: Sheet) -> Drawing:
    return field_sketches.field_sketch(site(sheet), ("1", "6"), (165, 105))


def scheme(sheet: Sheet) -> Drawing:
    places: dict[str, Point] = {
        **{"85": (64, -4), "84": (56, 24), "1": (62, 62), "6": (84, 132)},
        **{"7": (36, 132), "83": (12, 92), "82": (-10, 68)},
    }
    shapes = [
        *(Line([places[a], places[b]], traverses.KNOWN_SIDE) for a, b in (("85", "84"), ("84", "83"), ("83", "82"))),
        *traverses.lettered(sheet, ROUTE, places),
        Angle(places["84"], places["83"], places["85"], "β′_84", radius=12, ink=Ink.BLUE),
        Angle(places["83"], places["82"], places["84"], "β′_83", radius=14, ink=Ink.BLUE),
        Along(places["84"], places["83"], "d", ink=Ink.BLUE),
        *traverses.point_marks(sheet, places, ("85", "84", "83", "82")),
    ]
    return Drawing(
        "scheme",
        _("Scheme of the traverse"),
        shapes,
        notes=[traverses.NOT_ORIENTED],
        legend=[*traverses.LEGEND, (THIN.inked(Ink.BLUE), _("Angles and the side of the starting data"))],
        insets=[list(sights.polar_sight("L")), list(sights.stadia_sight("l"))],
    )


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return traverse_sketch(sheet, values, [ROUTE])
