"""What the plan of the traverse is checked for."""

from translations import _
from variants.assignments.traverse import fieldbook
from variants.assignments.traverse.drawings import drawings
from variants.drafts import Describe, Draft, Run, Side, Spot
from variants.drawing.plans import position
from variants.fieldwork import sides_of
from variants.sheet import Sheet


def drafts(reference: Sheet) -> dict[str, Describe]:
    def plan(sheet: Sheet) -> Draft:
        model, points = drawings(reference)[0], fieldbook.route(sheet.givens)
        places = {point: position(sheet, "traverse", point) for point in points[1:] if point != points[0]}
        places = {points[0]: (sheet[fieldbook.START_X.id].number, sheet[fieldbook.START_Y.id].number)} | places
        sides = [
            Side(sheet.row_words(side), (places[start], places[end]), sheet[f"traverse.distance.{side}"].number)
            for side, start, end in zip(sides_of(points), points, points[1:], strict=False)
        ]
        return Draft(
            title=model.title,
            scale=model.scale or 1,
            paper="A2",
            grid=True,
            spots=[Spot("station", sheet.row_words(point), at) for point, at in places.items()],
            sides=sides,
            runs=[Run("line", _("Sides of the traverse"), [[places[point] for point in points]])],
        )

    return {"plan": plan}
