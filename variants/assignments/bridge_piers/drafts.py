"""What the plan and the set-out drawing are checked for."""

from dataclasses import replace

from translations import _
from variants.assignments.bridge_piers.definition import PIERS, RAYS
from variants.assignments.bridge_piers.published import CONTROL
from variants.drafts import Describe, Draft, Run, stakes, teacher
from variants.drawing.setting_out import TITLE, positions
from variants.sheet import Sheet


def drafts(sheet: Sheet) -> dict[str, Describe]:
    return {"plan": _plan, "set-out": _set_out}


def _plan(sheet: Sheet) -> Draft:
    control, piers = positions(sheet, "control", CONTROL), positions(sheet, "pier", PIERS)
    spans = (("task.side_span", "1", "2"), ("axis.central_span", "2", "3"))
    return Draft(
        title=_("Plan of the bridge triangulation"),
        scale=2000,
        paper="A1",
        spots=[*stakes.spots(sheet, "control", control), *stakes.spots(sheet, "pier", piers)],
        runs=[Run("line", _("Axis of the bridge"), [[control["a"], control["b"]]])],
        numbers=[stakes.stated(sheet, "size", sheet[key].label, key, piers[a], piers[b]) for key, a, b in spans],
        left=[teacher.DIMENSIONS],
    )


def _set_out(sheet: Sheet) -> Draft:
    plan, places = _plan(sheet), positions(sheet, "control", CONTROL) | positions(sheet, "pier", PIERS)
    rays = [Run("ray", sheet.row_words(ray), [[places[end] for end in ray.split("-")]]) for ray in RAYS]
    elements = (n for key in ("azimuth", "distance") for n in stakes.along_rays(sheet, key, f"ray.{key}", RAYS, places))
    return replace(
        plan, title=TITLE, scale=1000, free="both", runs=[*plan.runs, *rays], numbers=[*plan.numbers, *elements]
    )
