"""Angles: with marks, in unmarked parts, or as one bare number."""

import re
from collections.abc import Sequence

from computations import angles
from grading.checking.marks import Reading
from grading.values.spelling import LEFT_AS_TEXT, Unreadable, decimal, places, split_sign
from translations import _
from variants.sheet import Quantity
from variants.sheet.quantities import Notation

NOT_AN_ANGLE = _("This is not an angle. Type degrees, minutes and seconds with spaces between them: 50 21 34.")
_OVER_SIXTY = _("Minutes and seconds cannot be more than 60.")
_DECIMAL_DEGREES = _("Read as decimal degrees.")
_PACKED = _("Read as degrees, with minutes and seconds after the decimal mark (DD.MMSS).")
_PACKED_MINUTES = _("Read as degrees, with minutes and their tenths after the decimal mark.")
ZERO_FOR_MARK = _("The zero before the minutes was read as a degree sign.")
_DEGREES_MINUTES = _("Read as degrees and minutes.")
MINUTES_SECONDS = _("Read as minutes and seconds.")
_RUN_TOGETHER = _("Read as degrees, minutes and seconds written without spaces.")
_SIGN_UNCLEAR = _("It is not clear whether the angle is negative. Put its sign in front, and no dashes inside.")
FROM_TIME = _("The spreadsheet turned this into a time; it was read back as it was typed.")

_MARKS = (
    r"°|\*|\^|~|град[а-яі]*|гр?|deg(?:rees?)?|d|[oо]",
    r"'|мин[а-я]*|хв[а-я]*|м|min(?:utes?)?|m",
    r'"|сек[а-я]*|с|sec(?:onds?)?|s|c',
)
_PART = re.compile(r"(\d+(?:[.,]\d+)?|[.,]\d+)(?: ?(?:({})|({})|({}))\.?)?(?:,? |[-:;/_])*".format(*_MARKS))
_MARK_BEFORE_FRACTION = re.compile(r"""(?<=\d)([°'"])([.,]\d+)$""")  # 29′,5 as geodesy books print it
_PRINTED = re.compile(r"([+−]?)(?:([0-9]{1,3})°)?([0-5]?[0-9])(?:[.,]([0-9])′|′(?:([0-5][0-9])″)?)")
_DOTTED = re.compile(r"(\d{1,3})([.,])(\d\d?)\2(\d\d?(?:[.,]\d+)?)")
# A raised zero that has lost its font: before two digits of minutes, or before one.
_ZERO_AS_MARK = [
    re.compile(rf"(\d{{{least},3}})0({minutes}(?:[.,]\d+)?'.*)") for least, minutes in ((1, r"\d\d"), (2, r"\d"))
]
_ZERO_AND_SPACE = re.compile(r"(\d{1,3})0 (\d\d?(?:[.,]\d+)?'.*)")
_RAISED_MARKS = re.compile(r"(?<=\d)(?:(¹¹|²)|¹)(?![¹²³⁴-⁹])")  # ² is the Symbol font's mark of seconds
_ARITHMETIC = re.compile(r"([\d.,]+) ?([*/^]) ?([\d.,]+)")
_INNER_SIGN = re.compile(r"""((?:0+(?:[°'] ?| ))+)-(\d.*)""")


def as_printed(typed: str) -> Reading | None:
    found = _PRINTED.fullmatch(typed)
    if not found:
        return None
    minutes = float(f"{found[3]}.{found[4] or 0}")
    size = angles.dms(int(found[2] or 0), minutes, int(found[5] or 0))
    return Reading(-size if found[1] == "−" else size)


def read_angle(text: str, quantity: Quantity, bare_degrees: bool) -> list[Reading]:
    sign, body = split_sign(text)
    if _is_arithmetic(body, quantity):
        raise Unreadable(LEFT_AS_TEXT)
    if "°" in body or "'" in body:
        body = _RAISED_MARKS.sub(lambda mark: '"' if mark[1] else "'", body)
    if inner := _INNER_SIGN.fullmatch(body):
        if sign > 0 and re.search("[°']-", inner[2]):  # the dashes of 0°-01′-42″ may only part it
            raise Unreadable(_SIGN_UNCLEAR)
        sign, body = -1, inner[1] + inner[2]
    if dotted := _DOTTED.fullmatch(body):
        body = " ".join(dotted.group(1, 3, 4))
    elif " " not in body and "'" not in body and (size := decimal(body)) is not None:
        return bare_angle(sign * size, quantity, bare_degrees)
    if quantity.notation is not Notation.ANGLE:
        return _marked(sign, body, quantity)
    if zeros := [found for pattern in _ZERO_AS_MARK if (found := pattern.fullmatch(body))]:
        return [_with_zero_as_mark(sign, found) for found in zeros]
    spaced = _ZERO_AND_SPACE.fullmatch(body)
    return _marked(sign, body, quantity) + ([_with_zero_as_mark(sign, spaced)] if spaced else [])


def bare_angle(number: float, quantity: Quantity, bare_degrees: bool) -> list[Reading]:
    """A second reading needs the digits of its notation, so that a wrong value seldom has one."""
    if bare_degrees:
        return [Reading(number)]
    digits = places(number)
    if quantity.notation is Notation.SMALL_ANGLE:
        headed = Reading(number / (3600 if quantity.has_seconds else 60))
        if digits < 2:
            return [headed]
        readings = [Reading(number, _DECIMAL_DEGREES), *(_packed(number, quantity) if abs(number) < 0.1 else [])]
        # Nobody writes a hundredth of the least unit, so that is more likely a formula's degrees.
        return [*readings, headed] if abs(float(headed.value)) < quantity.resolution / 2 else [headed, *readings]
    plain = Reading(number, _DECIMAL_DEGREES if digits else None)
    if 10_000 <= abs(number) < 1e8 and digits <= 2 and abs(number) % 10_000 < 6000 and abs(number) % 100 < 60:
        together = Reading(angles.unpacked(number / 10_000), _RUN_TOGETHER)
        return [together] if abs(number) >= 100_000 else [plain, together]  # five digits may as well be a date
    return [plain, *_packed(number, quantity)]


def _packed(number: float, quantity: Quantity) -> list[Reading]:
    readings, digits = [], places(number)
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


def _is_arithmetic(body: str, quantity: Quantity) -> bool:
    """A star or a slash may stand for the degree sign, but not in 180*7 or −120/9."""
    found = _ARITHMETIC.fullmatch(body)
    if not found:
        return False
    return quantity.notation is Notation.SMALL_ANGLE or len(found[3]) == 1 or found.group(1, 2) == ("180", "*")


def _with_zero_as_mark(sign: int, found: re.Match[str]) -> Reading:
    return Reading(sign * _total(_parts(_MARK_BEFORE_FRACTION.sub(r"\2\1", f"{found[1]}°{found[2]}"))), ZERO_FOR_MARK)


def _marked(sign: int, body: str, quantity: Quantity) -> list[Reading]:
    parts = _parts(_MARK_BEFORE_FRACTION.sub(r"\2\1", body))
    small = quantity.notation is Notation.SMALL_ANGLE
    size = sign * _total(parts)
    if not small or [unit for _size, unit in parts] != [None, None]:
        return [Reading(size)]
    # Where tenths of a minute are asked for, 0 02 and 1 02,5 begin with degrees; 2 14 does not.
    if quantity.has_seconds or (parts[0][0] and parts[1][0].is_integer()):
        return [Reading(size / 60, None if quantity.has_seconds else MINUTES_SECONDS), Reading(size, _DEGREES_MINUTES)]
    return [Reading(size), Reading(size / 60, MINUTES_SECONDS)]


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
