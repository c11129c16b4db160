"""What a set-out drawing is checked for. Its values may stand on the figure or in a table beside it."""

import math
from collections.abc import Iterable, Iterator, Mapping

from computations.plane import Point
from translations import Words
from variants.drafts.targets import Number, Spot, written
from variants.drawing.setting_out import name_of
from variants.sheet import Sheet


def spots(sheet: Sheet, kind: str, places: Mapping[str, Point]) -> list[Spot]:
    return [Spot(kind, _name(sheet, point), at, also=[point]) for point, at in places.items()]


def stated(sheet: Sheet, kind: str, name: Words, cell_id: str, *near: Point) -> Number:
    """Lengths may be rounded to a centimetre."""
    cell = sheet[cell_id]
    step = cell.quantity.resolution if cell.quantity.is_angle else max(cell.quantity.resolution, 0.01)
    return written(kind, name, cell, *near, step=step, reach=math.inf, signed=False)


def along_rays(
    sheet: Sheet, kind: str, column: str, rays: Iterable[str], places: Mapping[str, Point]
) -> Iterator[Number]:
    for ray in rays:
        yield stated(sheet, kind, sheet.row_words(ray), f"{column}.{ray}", *(places[end] for end in ray.split("-")))


def coordinates(sheet: Sheet, table: str, places: Mapping[str, Point]) -> Iterator[Number]:
    for point, at in places.items():
        yield from (stated(sheet, axis, _name(sheet, point), f"{table}.{axis}.{point}", at) for axis in "xy")


def _name(sheet: Sheet, point: str) -> Words:
    return sheet.labels.get(point) or name_of(sheet, point)
