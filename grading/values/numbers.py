"""Numbers with their units, chainages and relative errors."""

import math
import re

from grading.checking.marks import Reading
from grading.values.spelling import Unreadable, decimal, grouped, split_sign
from translations import _
from variants.sheet import Quantity

NOT_A_NUMBER = _("This is not a number. Type one value, such as 12.35.")
_NOT_A_CHAINAGE = _("This is not a chainage. Type it like PK2+30.63, or in metres.")
_NOT_RELATIVE = _("This is not a relative error. Type it like 1:2000.")
_OTHER_UNIT = _("The unit after the number does not suit this value. Use the unit in the heading.")
_CONVERTED = _("Converted to the unit in the heading.")
_THOUSANDS = _("Read as a whole number with a thousands separator.")
_NEGATIVE = _("Read as a negative number.")
_FRACTION = _("Read as a decimal fraction and converted.")

# Each unit's spellings, with spaces and points taken out; what it measures; its size.
_UNITS = {
    spelling: (dimension, size)
    for spellings, dimension, size in (
        ("mm мм", "length", 0.001),
        ("cm см", "length", 0.01),
        ("dm дм", "length", 0.1),
        ("m м метр метра метров метри метрів", "length", 1),
        ("km км", "length", 1000),
        ("mm2 мм2 квмм", "area", 1e-6),
        ("cm2 см2 квсм", "area", 1e-4),
        ("m2 м2 квм мкв sqm", "area", 1),
        ("ha га", "area", 1e4),
        ("km2 км2 квкм", "area", 1e6),
        ("m3 м3 кубм мкуб", "volume", 1),
        ("%", "ratio", 0.01),
        ("‰ %o %о %0 промилле проміле", "ratio", 0.001),
    )
    for spelling in spellings.split()
}
_UNIT_SPELLING = str.maketrans("²³", "23", " .^")
_WITH_UNIT = re.compile(r"(.*?[\d.,]) ?((?:[^\W\d]|[%‰])(?:\D*|\D*[023]\.?))")
_CHAINAGE = re.compile(r"(?P<picket>[пpрn][кk]\.? ?)?(\d+)(?: ?([+-]) ?([\d., ]+?))?(?: ?[mм]\.?)?")
# A book-keeper's negatives, (0,12) and 0,12-. A small whole number in brackets is a column's or a step's.
_BOOKED = re.compile(r"\((?! ?\d\d? ?\)) ?([\d., ]+?) ?\)|([\d., ]+?) ?-")
_INFINITY = ("∞", "inf", "infinity")


def read_number(text: str, quantity: Quantity) -> list[Reading]:
    sign, body = split_sign(text)
    size = decimal(body)
    if size is not None:
        readings = bare_number(sign * size, quantity)
        # Where thousandths are not asked for, 1,234 may be an English spreadsheet's 1234.
        if quantity.resolution >= 0.1 and (whole := grouped(body)) and whole != size:
            readings.append(Reading(sign * whole, _THOUSANDS))
        return readings
    if (parts := _ratio(body)) and parts[1] and not quantity.unit:
        return [Reading(sign * parts[0] / parts[1])]
    found = _WITH_UNIT.fullmatch(body)
    if found and (size := decimal(found[1])) is not None:
        return [_converted(sign * size, found[2], quantity)]
    if quantity.unit == "m" and (chainage := _CHAINAGE.fullmatch(body)) and chainage["picket"]:
        return read_chainage(text, quantity)
    if (found := _BOOKED.fullmatch(text)) and (size := decimal(found[1] or found[2])) is not None:
        return [Reading(-size, _NEGATIVE)]
    raise Unreadable(NOT_A_NUMBER)


def bare_number(number: float, quantity: Quantity) -> list[Reading]:
    if quantity.unit == "‰" and 0 < abs(number) < 1:
        return [Reading(number), Reading(number * 1000, _FRACTION)]
    return [Reading(number)]


def read_chainage(text: str, quantity: Quantity) -> list[Reading]:
    sign, body = split_sign(text)
    found = _CHAINAGE.fullmatch(body)
    if found and (found["picket"] or found[3] == "+") and (plus := decimal(found[4] or "0")) is not None:
        return [Reading(sign * round(int(found[2]) * 100 + (-plus if found[3] == "-" else plus), 9))]
    try:
        if not (found and found["picket"]):
            return read_number(text, quantity)
    except Unreadable:
        pass
    raise Unreadable(_NOT_A_CHAINAGE)


def read_relative(text: str) -> list[Reading]:
    """The N of 1:N. A comparison with the limit may follow, as in 1/2958 < 1/2000."""
    sign, body = split_sign(re.split("[<>≤≥]", text)[0].strip())
    if body.removeprefix("1").lstrip(" :/") in _INFINITY:
        return [Reading(math.inf)]
    if parts := _ratio(re.sub("([:/] ?)[+-]", r"\1", body)):
        sign *= -1 if "-" in body else 1
        return [Reading(sign * parts[1] / parts[0] if parts[0] else math.inf)]
    size = decimal(body)
    if size is None:
        raise Unreadable(_NOT_RELATIVE)
    return bare_relative(sign * size)


def bare_relative(number: float) -> list[Reading]:
    return [Reading(number) if abs(number) >= 1 else Reading(1 / number if number else math.inf, _FRACTION)]


def _ratio(text: str) -> tuple[float, float] | None:
    parts = re.split(" ?[:/] ?", text)
    if len(parts) != 2:
        return None
    above, below = map(decimal, parts)
    return None if above is None or below is None else (above, below)


def _converted(number: float, unit: str, quantity: Quantity) -> Reading:
    typed = _UNITS.get(unit.translate(_UNIT_SPELLING))
    asked = _UNITS.get(quantity.unit.translate(_UNIT_SPELLING)) if quantity.unit else ("ratio", 1)
    if typed and asked and typed[0] == asked[0]:
        return Reading(number) if typed == asked else Reading(float(f"{number * typed[1] / asked[1]:.14g}"), _CONVERTED)
    # Divisions, squares and the like have no other unit to be mistaken for.
    if not asked and not any(map(str.isdigit, re.sub("[мm][2²]", "", unit))):
        return Reading(number)
    raise Unreadable(_OTHER_UNIT if typed else NOT_A_NUMBER)
