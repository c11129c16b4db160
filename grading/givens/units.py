"""Measurements that are plainly in another unit than their heading's, told by their size against the pattern's."""

import math
from collections.abc import Iterator, Mapping
from functools import cache
from statistics import median

from grading.givens.sets import pattern
from translations import Text, _
from variants.catalogue import get
from variants.fieldbook import Fault
from variants.fieldbook.transcript import about
from variants.sheet import Cell, Quantity, Value
from variants.sheet.notation import show_number, show_unit
from variants.sheet.quantities import Kind

LENGTHS = ("distance", "length", "stadia", "radius")

Sizes = dict[str, float]  # by the given's id, without signs and zeros


def other_unit(size: float, quantity: Quantity) -> Text:
    unit = "°" if quantity.is_angle else show_unit(quantity)
    return _("{value} seems to be in another unit. The unit here is: {unit}.", value=show_number(size), unit=unit)


def is_reading_in_metres(value: float, quantity: Quantity) -> bool:
    return _is_staff(quantity) and abs(value) < 10 and not float(value).is_integer()


def unit_faults(slug: str, givens: Mapping[str, Value], places: Mapping[str, str]) -> Iterator[Fault]:
    """One for a column, at its first value."""
    usual = _usual(slug)
    columns = {name: sizes for name, sizes in _columns(givens).items() if name in usual}
    staffs = [name for name in columns if _is_staff(usual[name][0].quantity) and median(usual[name][1]) > 500]
    # Uphill, every foresight is small. Only centimetres make the backsights small too.
    in_centimetres = sum(len(columns[name]) for name in staffs) >= 4 and all(
        max(columns[name].values()) < max(usual[name][1]) / 5 for name in staffs
    )
    for name, sizes in columns.items():
        like, typical = usual[name]
        whole = (in_centimetres and name in staffs) or _is_far_off(list(sizes.values()), median(typical), like)
        odd = (key for key in sizes if whole or (name in staffs and is_reading_in_metres(sizes[key], like.quantity)))
        if key := next(odd, None):
            yield Fault(places.get(key, key), about(like.label, other_unit(float(givens[key]), like.quantity)))


def _is_far_off(sizes: list[float], typical: float, like: Cell) -> bool:
    """Coordinates may be of any size, and heights may be small."""
    quantity, size = like.quantity, median(sizes)
    are_whole = all(each.is_integer() for each in sizes)
    if quantity.is_angle:  # in radians
        return like.column == "angle" and len(sizes) > 2 and typical > 60 and max(sizes) < math.tau
    is_measured = quantity.unit in ("mm", "km") or (quantity.unit == "m" and like.column in LENGTHS)
    if are_whole:
        is_height = quantity.unit == "m" and quantity.kind is Kind.HEIGHT
        return (is_measured or is_height) and size > max(100 * typical, 300)
    return is_measured and max(sizes) < typical / 200


def _is_staff(quantity: Quantity) -> bool:
    return quantity.unit == "mm" and quantity.kind is Kind.HEIGHT


def _columns(givens: Mapping[str, Value]) -> dict[str, Sizes]:
    columns: dict[str, Sizes] = {}
    for key, value in givens.items():
        if key.count(".") > 1 and value and not isinstance(value, str):
            columns.setdefault(".".join(key.split(".")[:2]), {})[key] = abs(float(value))
    return columns


@cache
def _usual(slug: str) -> dict[str, tuple[Cell, list[float]]]:
    """A cell of each column of the pattern, and the sizes in that column."""
    problem = pattern(get(slug))
    columns = _columns(problem.givens)
    return {name: (problem.sheet[next(iter(sizes))], [*sizes.values()]) for name, sizes in columns.items()}
