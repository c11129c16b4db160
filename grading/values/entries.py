"""One cell, or a few neighbouring ones, as an entry for the checker."""

import math
import re
from collections.abc import Sequence

from grading.checking.marks import Entry, Reading
from grading.files.book import Holds, Raw
from grading.values import angles, numbers, recovery
from grading.values.choices import read_choice
from grading.values.pairs import LONGEST, split_bearing
from grading.values.quadrants import read_quadrant
from grading.values.spelling import BLANKS, LEFT_AS_TEXT, STRAY_END, Unreadable, decimal, is_formula, plain, split_sign
from translations import _
from variants.sheet import Quantity
from variants.sheet.quantities import Notation

Typed = Raw | str | float | None

_ONE_CELL = Raw | str | float | int | None
_TOO_LONG = _("This is too long to be one value.")
_NOT_FINITE = _("This is not a finite number.")
_SEVERAL = _("There are several values here. Leave one.")
_NO_RESULT = _("The formula has no saved result and could not be calculated. Open the file, recalculate and save it.")
_LAST_DIGIT = _("Read in units of the last digit.")
_LEAD_IN = re.compile(r"^(?:[^<>≤≥]*[=≈]|['~]) ?")  # `fx = 0,12`, or the apostrophe that keeps a cell text
_LARGEST = 1e15


def read_value(
    raws: Typed | Sequence[Typed],
    quantity: Quantity,
    *,
    address: str | None = None,
    bare_degrees: bool = False,
    correction: bool = False,
) -> Entry:
    """The plausible readings, likeliest first; or the problem; or neither, for a blank.

    A sequence is one value split over neighbouring cells, with None for a blank one. With `bare_degrees`
    a bare number for any angle is decimal degrees. A `correction` may be in units of its last digit.
    """
    cells = [Raw.of(raws)] if isinstance(raws, _ONE_CELL) else [*map(Raw.of, raws)]
    if len(cells) == 1 and not correction and (plain_reading := _as_printed(cells[0], quantity)):
        return Entry(cells[0].text, (plain_reading,), None, address)
    filled = [raw for raw in cells if raw.holds is not Holds.TEXT or raw.text.strip(BLANKS)]
    typed = cells[0].text if len(cells) == 1 else " ".join(raw.text for raw in cells if raw.text)
    if not filled:
        return Entry(typed[:LONGEST], address=address)
    is_name = quantity.notation is Notation.TEXT and filled[0].holds not in (Holds.ERROR, Holds.FORMULA)
    if is_name and not is_formula(typed):
        return Entry(typed, (Reading(typed),), address=address)
    try:
        _check(filled, typed)
        readings = _one(cells[0], quantity, bare_degrees) if len(cells) == 1 else _split(cells, quantity, bare_degrees)
        if quantity.notation is not Notation.RELATIVE and quantity.is_numeric:
            if not abs(float(readings[0].value)) < _LARGEST:
                raise Unreadable(_NOT_FINITE)
        elif quantity.is_numeric and not float(readings[0].value) > -math.inf:  # 1:∞ is a value
            raise Unreadable(_NOT_FINITE)
    except Unreadable as error:
        return Entry(typed[:LONGEST], problem=error.why, address=address)
    if correction and not (bare_degrees and quantity.is_angle):
        readings += _in_last_digits(typed, quantity, readings[0])
    return Entry(typed, tuple(readings), address=address)


def _as_printed(raw: Raw, quantity: Quantity) -> Reading | None:
    """Most cells hold a decimal number, or an angle in the form's own notation, and need none of the guessing."""
    if raw.holds is Holds.TEXT:
        return angles.as_printed(raw.text) if quantity.is_angle else None
    is_decimal = raw.holds is Holds.NUMBER and abs(raw.number) < _LARGEST and not raw.number.is_integer()
    return Reading(raw.number) if is_decimal and quantity.unit == "m" and not raw.text.endswith("%") else None


def _check(filled: list[Raw], typed: str) -> None:
    for raw in filled:
        if raw.holds is Holds.ERROR:
            raise Unreadable(_("The cell shows the spreadsheet error {error}.", error=raw.text[:LONGEST]))
        if raw.holds is Holds.FORMULA:
            raise Unreadable(_NO_RESULT)
        if is_formula(raw.text):
            raise Unreadable(LEFT_AS_TEXT)
        if not math.isfinite(raw.number):
            raise Unreadable(_NOT_FINITE)
    if len(typed) > LONGEST:
        raise Unreadable(_TOO_LONG)


def _one(raw: Raw, quantity: Quantity, bare_degrees: bool) -> list[Reading]:
    if raw.holds is Holds.TEXT or raw.text.endswith("%") or not quantity.is_numeric:
        return _text(raw.text, quantity, bare_degrees)
    if raw.holds is Holds.TIME:
        return recovery.from_time(raw.number, quantity)
    readings = _number(raw.number, quantity, bare_degrees)
    if raw.holds is Holds.DATE and recovery.is_typed_date(raw):
        return recovery.from_date(raw, quantity) + readings
    if raw.holds is Holds.DATE:
        return readings + recovery.from_day_and_time(raw.number, quantity)
    return readings + recovery.from_serial(raw.number, quantity)


def _number(number: float, quantity: Quantity, bare_degrees: bool) -> list[Reading]:
    if quantity.is_angle:
        return angles.bare_angle(number, quantity, bare_degrees)
    if quantity.notation is Notation.RELATIVE:
        return numbers.bare_relative(number)
    return numbers.bare_number(number, quantity)


def _text(typed: str, quantity: Quantity, bare_degrees: bool) -> list[Reading]:
    text = STRAY_END.sub("", _LEAD_IN.sub("", plain(typed))).rstrip()
    if quantity.options:
        return read_choice(text, quantity)
    if quantity.notation is Notation.QUADRANT:
        return read_quadrant((split_bearing(text) or [text])[0])
    # A quadrant before an azimuth would change its meaning; before a bearing it only repeats another cell.
    if quantity.notation is Notation.ANGLE and not quantity.circular and (pair := split_bearing(text)):
        text = pair[1]
    if quantity.is_angle:
        return angles.read_angle(text, quantity, bare_degrees)
    if "\n" in typed and all(re.search(r"\d", line) for line in typed.split("\n", 1)):
        raise Unreadable(_SEVERAL)
    if quantity.notation is Notation.CHAINAGE:
        return numbers.read_chainage(text, quantity)
    if quantity.notation is Notation.RELATIVE:
        return numbers.read_relative(text)
    return numbers.read_number(text, quantity)


def _split(cells: list[Raw], quantity: Quantity, bare_degrees: bool) -> list[Reading]:
    texts = [plain(raw.text) for raw in cells]
    most = 3 if quantity.has_seconds else 2
    sign = ""
    if texts[0] in ("+", "-") or (not texts[0] and (len(cells) > most or not quantity.is_angle)):
        sign, cells, texts = texts[0], cells[1:], texts[1:]
    texts = [text if text.strip("- ") else "" for text in texts]
    filled = [index for index, text in enumerate(texts) if text]
    if not filled:
        raise Unreadable(numbers.NOT_A_NUMBER)
    first = filled[0]
    is_part = quantity.is_angle and len(cells) > 1 and decimal(split_sign(texts[first])[1]) is not None
    if len(filled) == 1 and not (is_part and (first or quantity.notation is Notation.SMALL_ANGLE)):
        readings = _one(cells[first], quantity, bare_degrees)
    elif quantity.is_angle:
        readings = angles.read_parts([_part(raw, text) for raw, text in zip(cells, texts, strict=True)], quantity)
    else:
        readings = _text(_joined([texts[index] for index in filled], quantity), quantity, bare_degrees)
    if sign == "-" and quantity.is_numeric:
        return [Reading(-abs(float(reading.value)), reading.note) for reading in readings]
    return readings


def _part(raw: Raw, text: str) -> str:
    """A formula leaves noise such as 2e-13 in a cell of seconds, and 10.5 minutes may have become a date."""
    if raw.holds is Holds.DATE and recovery.is_typed_date(raw):
        return ".".join(part.lstrip("0") for part in raw.text.split(".")[:2])
    return f"{round(raw.number, 6) + 0:.6f}" if raw.holds in (Holds.NUMBER, Holds.DATE) else text


def _joined(texts: list[str], quantity: Quantity) -> str:
    if len(texts) == 2 and all(re.search(r"\d$", text) for text in texts) and re.match(r"[\d+.,-]", texts[1]):
        if quantity.notation is Notation.CHAINAGE:
            return f"{texts[0]}+{texts[1].removeprefix('+')}"
        if quantity.notation is Notation.RELATIVE:
            return ":".join(texts)
    if quantity.notation is Notation.NUMBER and sum(bool(re.match(r"[+-]? ?\d", text)) for text in texts) > 1:
        raise Unreadable(_SEVERAL)
    return " ".join(texts)


def _in_last_digits(typed: str, quantity: Quantity, first: Reading) -> list[Reading]:
    """+5 written over a column of centimetres is +0.05."""
    sign, digits = split_sign(STRAY_END.sub("", plain(typed)))
    if not (digits.isdecimal() and quantity.is_numeric):
        return []
    value = round(sign * int(digits) * quantity.resolution, 12)
    return [Reading(value, _LAST_DIGIT)] if abs(value) < abs(float(first.value)) / 2 else []
