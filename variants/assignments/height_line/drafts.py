"""What the profile of the line is checked for, where its lengths are known."""

from dataclasses import replace
from itertools import accumulate

from variants.assignments.height_line import fieldbook
from variants.assignments.height_line.drawings import drawings
from variants.drafts import Describe, Draft, sections
from variants.fieldbook.lines import RESOLUTION
from variants.fieldwork import sides_of
from variants.sheet import Sheet


def drafts(reference: Sheet) -> dict[str, Describe]:
    def profile(sheet: Sheet) -> Draft:
        model, points = drawings(reference)[0], fieldbook.route(sheet.givens)
        chainages = accumulate((sheet[f"{fieldbook.LENGTH.id}.{side}"].number for side in sides_of(points)), initial=0)
        heights = [fieldbook.START.id, *(f"heights.height.{point}" for point in points[1:])]
        names = [sheet.row_words(point) for point in points]
        if points[0] == points[-1]:
            names[-1] = f"{names[-1]}′"
        ground = {name: (sheet[key].number, at) for name, key, at in zip(names, heights, chainages, strict=True)}
        step = max(sheet[RESOLUTION.id].number, 0.01)
        return replace(sections.section(model.title, ground, model.scale or 1, model.stretch, step), free="both")

    return {"profile": profile} if reference.rows(fieldbook.LENGTH.id) else {}
