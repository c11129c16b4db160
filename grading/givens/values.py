"""One given, from a cell or from JSON. With no solution to compare it with, a doubtful one is refused."""

import math
from typing import Any

from grading.files import Holds, Raw
from grading.givens.sets import LAST_NUMBER
from grading.givens.words import folded, glossary
from grading.values import quadrant_of_bearing, read_value
from grading.values.angles import MINUTES_SECONDS, ZERO_FOR_MARK
from grading.values.spelling import BLANKS, STRAY_END, decimal, plain
from translations import Text, UserError, _
from variants.fieldbook import Field, fitted
from variants.sheet import Quantity, Value
from variants.sheet.notation import show
from variants.sheet.quantities import Notation

_LARGEST = 1e12
_MOST_MINUTES = 10  # no limit or step of rounding is as many, so a larger bare number is seconds
_NOT_A_VALUE = _("One number or one text is needed here.")


def is_dash(raw: Raw) -> bool:
    return raw.holds is Holds.TEXT and not raw.text.strip(BLANKS)


def read_given(raw: Any, quantity: Quantity) -> Value | None:
    """`raw` is a `Raw`, or a value of JSON, where a number for an angle is in degrees."""
    if not isinstance(raw, Raw):
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise UserError(_NOT_A_VALUE)
        if not isinstance(raw, str) and not abs(raw) < _LARGEST:
            raise UserError(_("This is not a finite number."))
        if not isinstance(raw, str) and quantity.is_numeric:
            return raw
        raw = Raw.of(raw)
    entry = read_value(raw, quantity)
    if entry.problem:
        raise UserError(entry.problem)
    # These second readings are for an answer, which has a solution to agree with.
    doubted = [each for each in entry.readings[1:] if each.note not in (ZERO_FOR_MARK, MINUTES_SECONDS)]
    values = [reading.value for reading in (*entry.readings[:1], *doubted)]
    if raw.holds is Holds.NUMBER and not quantity.is_angle:
        del values[1:]  # a coordinate of 45 000 m is no date, whatever day has that serial
    if not values or isinstance(values[0], str):
        return values[0] if values else None
    numbers = list(dict.fromkeys(round(float(value), 9) for value in values))
    if not all(map(math.isfinite, numbers)):
        raise UserError(_("This is not a finite number."))
    if len(numbers) > 1:
        raise UserError(_doubt(raw, numbers, quantity))
    return float(values[0])


def read_field(raw: Any, field: Field) -> Value | None:
    if field.quantity.is_angle and isinstance(raw, Raw | str):
        _check_angle(Raw.of(raw), field.quantity)
    if not field.choices:
        # Under a heading in metres, 1,250 is no thousand, however coarse the usual resolution.
        return read_given(raw, field.quantity.to(0.001) if field.quantity.unit in ("m", "km") else field.quantity)
    if isinstance(raw, bool) and field.key in ("closed", "hanging"):
        return raw
    known = glossary(pair for key, choice in field.choices.items() for pair in ((key, key), (choice.word, key)))
    typed = read_given(raw, field.quantity) if not isinstance(raw, bool) else str(raw)
    if typed is not None and folded(str(typed)) not in known:
        words = (choice.word for choice in field.choices.values()) if isinstance(raw, Raw) else field.choices
        raise UserError(_("Choose from: {choices}.", choices="; ".join(map(str, words))))
    return None if typed is None else known[folded(str(typed))]


def read_number(raw: Raw | None) -> int | None:
    """A variant's number, if that is what the cell holds."""
    text = raw.text.strip("№# ") if raw else ""
    return int(text) if text.isdecimal() and len(text) <= len(str(LAST_NUMBER)) else None


def _check_angle(raw: Raw, quantity: Quantity) -> None:
    if quadrant_of_bearing(raw) not in (None, "NE"):  # in the north-east a bearing equals its azimuth
        raise UserError(_("{typed} is a bearing. Type an angle from 0° to 360°, with no quadrant.", typed=raw.text))
    typed = STRAY_END.sub("", plain(raw.text))
    if quantity.notation is Notation.SMALL_ANGLE and 0 < (decimal(typed.lstrip("+")) or 0) < _MOST_MINUTES:
        one, other = f"{typed}′", f"{typed}″"
        raise UserError(_("{typed} may be {one} or {other}. Type the one you mean.", typed=typed, one=one, other=other))


def _doubt(raw: Raw, numbers: list[float], quantity: Quantity) -> Text:
    if raw.holds in (Holds.DATE, Holds.TIME):
        return _("The spreadsheet turned this into a date. Format the cell as text and type the value again.")
    one, other = (show(number, fitted(quantity, [number])) for number in numbers[:2])
    if quantity.is_angle:
        return _(
            "{typed} may be {one} or {other}. Type it with spaces or marks: 50 21 34.",
            typed=raw.text,
            one=one,
            other=other,
        )
    return _("{typed} may be {one} or {other}. Type the one you mean.", typed=raw.text, one=one, other=other)
