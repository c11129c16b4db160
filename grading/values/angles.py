"""Angles: with marks, in unmarked parts, or as one bare number."""

import re
from collections.abc import Sequence

from computations import angles
from grading.checking.marks import Reading
from grading.values.spelling import Unreadable, decimal, places, split_sign
from translations import _
from variants.sheet import Quantity
from variants.sheet.quantities import Notation

NOT_AN_ANGLE = _("This is not an angle. Type degrees, minutes and seconds with spaces between them: 50 21 34.")
_OVER_SIXTY = _("Minutes and seconds cannot be more than 60.")
_DECIMAL_DEGREES = _("Read as decimal degrees.")
_PACKED = _("Read as degrees, with minutes and seconds after the decimal mark (DD.MMSS).")
_PACKED_MINUTES = _("Read as degrees, with minutes and their tenths after the decimal mark.")
_ZERO_FOR_MARK = _("The zero before the minutes was read as a degree sign.")
_DEGREES_MINUTES = _("Read as degrees and minutes.")
FROM_TIME = _("The spreadsheet turned this into a time; it was read back as it was typed.")

_MARKS = (
    r"°|\*|\^|град[а-яі]*|гр?|deg(?:rees?)?|d|[oо]",
    r"'|мин[а-я]*|хв[а-я]*|м|min(?:utes?)?|m",
    r'"|сек[а-я]*|с|sec(?:onds?)?|s|c',
)
_PART = re.compile(r"(\d+(?:[.,]\d+)?|[.,]\d+)(?: ?(?:({})|({})|({}))\.?)?(?:,? |[-:;/_])*".format(*_MARKS))
_MARK_BEFORE_FRACTION = re.compile(r"""(?<=\d)([°'"])([.,]\d+)$""")  # 29′,5 as geodesy books print it
_PRINTED = re.compile(r"([+−]?)(?:([0-9]{1,3})°)?([0-5]?[0-9])(?:[.,]([0-9])′|′(?:([0-5][0-9])″)?)")
_DOTTED = re.compile(r"(\d{1,3})([.,])(\d\d?)\2(\d\d?(?:[.,]\d+)?)")
_ZERO_AS_MARK = re.compile(r"(\d{1,3})0(?=\d\d(?:[.,]\d+)?')")


def as_printed(typed: str) -> Reading | None:
    found = _PRINTED.fullmatch(typed)
    if not found:
        return None
    minutes = float(f"{found[3]}.{found[4] or 0}")
    size = angles.dms(int(found[2] or 0), minutes, int(found[5] or 0))
    return Reading(-size if found[1] == "−" else size)


def read_angle(text: str, quantity: Quantity, bare_degrees: bool) -> list[Reading]:
    sign, body = split_sign(text)
    if dotted := _DOTTED.fullmatch(body):
        body = " ".join(dotted.group(1, 3, 4))
    elif " " not in body and "'" not in body and (size := decimal(body)) is not None:
        return bare_angle(sign * size, quantity, bare_degrees)
    if quantity.notation is Notation.ANGLE and (zero := _ZERO_AS_MARK.match(body)):
        [reading] = _marked(sign, f"{zero[1]}°{body[zero.end() :]}", quantity)
        return [Reading(reading.value, _ZERO_FOR_MARK)]
    return _marked(sign, body, quantity)


def bare_angle(number: float, quantity: Quantity, bare_degrees: bool) -> list[Reading]:
    """A second reading needs the digits of its notation, so that a wrong value seldom has one."""
    if bare_degrees:
        return [Reading(number)]
    digits = places(number)
    if quantity.notation is Notation.SMALL_ANGLE:
        headed = Reading(number / (3600 if quantity.has_seconds else 60))
        if digits < 2:
            return [headed]
        readings = [headed, Reading(number, _DECIMAL_DEGREES)]
        # Nobody writes a hundredth of the least unit, so that is more likely a formula's degrees.
        return readings[::-1] if abs(float(headed.value)) < quantity.resolution / 2 else readings
    readings = [Reading(number, _DECIMAL_DEGREES if digits else None)]
    if 0 < digits <= 6 and abs(number) < 1e6:
        degrees, rest = divmod(round(abs(number) * 1e6), 1_000_000)
        if rest < 600_000 and rest % 10_000 < 6000:
            readings.append(Reading(angles.unpacked(number), _PACKED))
        if rest < 600_000 and digits == 3 and not quantity.has_seconds:
            readings.append(Reading(angles.dms(degrees, rest / 10_000) * (-1 if number < 0 else 1), _PACKED_MINUTES))
    return readings


def read_parts(texts: Sequence[str], quantity: Quantity) -> list[Reading]:
    """Degrees, minutes and perhaps seconds, a cell each. A minus on any of them is the whole angle's."""
    signs, bodies = zip(*map(split_sign, texts), strict=True)
    if len(bodies) > 3 or not all(_PART.fullmatch(body) for body in bodies if body):
        raise Unreadable(NOT_AN_ANGLE)
    if all(decimal(body) is not None for body in bodies if body):
        bodies = tuple(body or "0" for body in bodies)
    return _marked(min(signs), " ".join(filter(None, bodies)), quantity)


def _marked(sign: int, body: str, quantity: Quantity) -> list[Reading]:
    parts = _parts(_MARK_BEFORE_FRACTION.sub(r"\2\1", body))
    small = quantity.notation is Notation.SMALL_ANGLE
    if small and quantity.has_seconds and [unit for _size, unit in parts] == [None, None]:
        readings = [Reading(sign * _total([(parts[0][0], 1), parts[1]]))]
        return [*readings, Reading(sign * _total(parts), _DEGREES_MINUTES)]
    return [Reading(sign * _total(parts))]


def _parts(body: str) -> list[tuple[float, int | None]]:
    """Each number with its mark: 0 for degrees, 1 for minutes, 2 for seconds."""
    parts, position = [], 0
    while found := _PART.match(body, position):
        unit = next((unit for unit in range(3) if found[unit + 2]), None)
        parts.append((float(found[1].replace(",", ".")), unit))
        position = found.end()
    if not parts or position < len(body):
        raise Unreadable(NOT_AN_ANGLE)
    return parts


def _total(parts: list[tuple[float, int | None]]) -> float:
    sizes, previous = [0.0, 0.0, 0.0], -1
    for index, (size, marked) in enumerate(parts):
        unit = previous + 1 if marked is None else marked
        if len(parts) == 3:  # three parts can only be these, whichever marks were to hand
            unit = index if marked is None or marked >= index - 1 else marked
        elif index == 0 and marked is None and len(parts) == 2 and parts[1][1] == 2:
            unit = 1  # 1 42″
        if not previous < unit <= 2 or (
            index < len(parts) - 1 and not size.is_integer() and any(s for s, _u in parts[index + 1 :])
        ):
            raise Unreadable(NOT_AN_ANGLE)
        if any(sizes) and size > 60:
            raise Unreadable(_OVER_SIXTY)
        sizes[unit], previous = size, unit
    return angles.dms(*sizes)
