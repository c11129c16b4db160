"""The profile of the line where its lengths are known, its scheme, and the student's own profile."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import accumulate

from translations import _
from variants.assignments.height_line import fieldbook
from variants.drawing import Along, Angle, Drawing, entry
from variants.drawing.profile_sketch import Entered, profile_sketch
from variants.drawing.profiles import line_profile
from variants.drawing.traverses import Route, traverse_scheme
from variants.fieldbook.lines import RESOLUTION
from variants.fieldwork import sides_of
from variants.sheet import Sheet, Value


def drawings(sheet: Sheet) -> list[Drawing]:
    if not sheet.rows(fieldbook.LENGTH.id):
        return []
    names, chainages, heights = zip(*_points(sheet), strict=True)
    ground = [(sheet[height].number, chainage) for height, chainage in zip(heights, chainages, strict=True)]
    return [line_profile(names, ground, sheet[RESOLUTION.id].number)]


def scheme(sheet: Sheet) -> Drawing:
    points = fieldbook.route(sheet.givens)
    drawing = traverse_scheme(sheet, Route("heights", points), {points[0], points[-1]})
    shapes = [replace(s, text="h") if isinstance(s, Along) else s for s in drawing.shapes if not isinstance(s, Angle)]
    return replace(drawing, shapes=shapes, notes=[*drawing.notes, _("The arrows show the forward direction.")])


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return profile_sketch([Entered(name, chainage, entry(values, height)) for name, chainage, height in _points(sheet)])


def _points(sheet: Sheet) -> list[tuple[str, float, str]]:
    """The name, the chainage and the id of the height. Without lengths the points are evenly spaced."""
    points = fieldbook.route(sheet.givens)
    lengths = (float(sheet.givens.get(f"{fieldbook.LENGTH.id}.{side}", 1)) for side in sides_of(points))
    heights = [fieldbook.START.id, *(f"heights.height.{point}" for point in points[1:])]
    return list(zip(map(sheet.row_label, points), accumulate(lengths, initial=0), heights, strict=True))
