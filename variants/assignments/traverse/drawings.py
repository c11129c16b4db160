"""The plan of the traverse, its scheme, and the student's own walk of it."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from variants.assignments.traverse import fieldbook
from variants.drawing import Angle, Drawing, plans, shown
from variants.drawing.traverse_sketch import traverse_sketch
from variants.drawing.traverses import Route, traverse_scheme
from variants.fieldbook.lines import is_closed
from variants.fieldwork import sides_of
from variants.sheet import Sheet, Value


def drawings(sheet: Sheet) -> list[Drawing]:
    points = fieldbook.route(sheet.givens)
    places = {points[0]: (sheet[fieldbook.START_X.id].number, sheet[fieldbook.START_Y.id].number)}
    places |= {point: plans.position(sheet, "traverse", point) for point in points[1:]}
    sides = {}
    for ends, side in zip(pairwise(points), sides_of(points), strict=True):
        quadrant, bearing, length = (
            shown(sheet[f"traverse.{key}.{side}"]) for key in ("quadrant", "bearing", "distance")
        )
        sides[ends] = f"{quadrant} {bearing}", length
    return [plans.traverse_plan(sheet, places, [points], {points[0], points[-1]}, sides)]


def scheme(sheet: Sheet) -> Drawing:
    route = _route(sheet)
    known = {route.points[0], route.points[-1], *filter(None, (route.back, route.fore))}
    if sheet.givens.get(fieldbook.POLYGON.id) != "outer":
        return traverse_scheme(sheet, route, known)
    # Outer angles on one hand are what is left of the inner ones on the other.
    inner = traverse_scheme(sheet, replace(route, left=not route.left), known)
    return replace(
        inner, shapes=[replace(s, start=s.end, end=s.start) if isinstance(s, Angle) else s for s in inner.shapes]
    )


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return traverse_sketch(sheet, values, [_route(sheet)])


def _route(sheet: Sheet) -> Route:
    points = fieldbook.route(sheet.givens)
    back, fore = (None, None) if is_closed(sheet.givens) else fieldbook.known_sides(points)
    return Route("traverse", points, back, fore, sheet.givens[fieldbook.HAND.id] == "left")
