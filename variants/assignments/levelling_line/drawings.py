"""The scheme of the stations and the student's own heights. A journal has no distances for a true profile."""

from collections.abc import Mapping
from dataclasses import replace

from translations import _
from variants.assignments.levelling_line import fieldbook, fields
from variants.drawing import Drawing, entry, setups
from variants.drawing.profile_sketch import Entered, profile_sketch
from variants.sheet import Sheet, Value


def drawings(sheet: Sheet) -> list[Drawing]:
    return []


def scheme(sheet: Sheet) -> Drawing:
    line = [replace(setup, station=str(number)) for number, setup in enumerate(fieldbook.setups(sheet.givens), 1)]
    known = {line[0].back, *([line[-1].fore] if fields.END.id in sheet.givens else [])}
    shapes = list(setups.levelling_line(line, sheet.row_label, known))
    return Drawing(
        "scheme", _("Scheme of the levelling line"), shapes, box=(setups.WIDTH, 250), legend=setups.LINE_LEGEND
    )


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    line = fieldbook.setups(sheet.givens)
    points = [(line[0].back, fields.START.id)]
    points += [(point, f"journal.height.{point}") for setup in line for point in (*setup.sides, setup.fore)]
    return profile_sketch([Entered(sheet.row_label(p), at, entry(values, key)) for at, (p, key) in enumerate(points)])
