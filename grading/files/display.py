"""A stored number and its format, as the cell that a person sees."""

import math
import re
from collections.abc import Callable
from datetime import date, timedelta
from functools import lru_cache, partial

from grading.files.book import Holds, Raw

Display = Callable[[float], Raw]

EPOCH = date(1899, 12, 30)
EPOCH_1904 = date(1904, 1, 1)

# Formats that a file names by number alone.
_BUILT_IN = {9: "0%", 10: "0%"} | dict.fromkeys([18, 19, 20, 21, 45, 46, 47], "h:mm")
_BUILT_IN |= dict.fromkeys([14, 15, 16, 17, 22, *range(27, 37), *range(50, 59)], "d.m.y")
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]|general')
_MARKED_DIGITS = re.compile(r"[0#]+ ?[°º˚] ?[0#]{2}(?P<tenths>\.0+)? ?['′’](?P<seconds> ?[0#]{2})?")
_LONGEST_FORMAT = 255


def display_for(format_id: int, code: str | None, epoch: date) -> Display:
    return _display((code or _BUILT_IN.get(format_id, ""))[:_LONGEST_FORMAT].lower(), epoch)


def as_number(number: float) -> Raw:
    return Raw(f"{number:.15g}", Holds.NUMBER, number)


def as_per_cent(number: float) -> Raw:
    return Raw(f"{number * 100:.13g}%", Holds.NUMBER, number)


def as_time(days: float) -> Raw:
    if not abs(days) < 1e9:
        return as_number(days)
    minutes, milliseconds = divmod(round(abs(days) * 86_400_000), 60_000)
    seconds = f"{milliseconds / 1000:06.3f}".rstrip("0").rstrip(".")
    return Raw(f"{'-' if days < 0 else ''}{minutes // 60}:{minutes % 60:02}:{seconds}", Holds.TIME, days)


def as_date(serial: float, epoch: date = EPOCH) -> Raw:
    try:
        day = epoch + timedelta(math.floor(serial))
    except (OverflowError, ValueError):
        return as_number(serial)
    return Raw(f"{day.day:02}.{day.month:02}.{day.year:04}", Holds.DATE, serial)


@lru_cache(maxsize=256)
def _display(code: str, epoch: date) -> Display:
    bare = _LITERALS.sub("", code).partition(";")[0]
    if re.search("[dy]", bare) or re.fullmatch("m+", bare):
        return partial(as_date, epoch=epoch)
    if re.search("[hs]", bare):
        return as_time
    if "%" in bare:
        return as_per_cent
    if marked := _MARKED_DIGITS.search(re.sub(r'["\\]', "", code)):
        return partial(_as_marked_digits, seconds=bool(marked["seconds"]))
    if re.fullmatch("00+", bare):
        return partial(_as_padded, width=len(bare))
    return as_number


def _as_padded(number: float, width: int) -> Raw:
    """Record books and staff readings keep their leading zeros this way."""
    return Raw(f"{number:0{width}.15g}", Holds.NUMBER, number)


def _as_marked_digits(number: float, seconds: bool) -> Raw:
    """The format 0°00′00″ shows 502134 as 50°21′34″."""
    whole, point, fraction = f"{abs(number):011.4f}".rstrip("0").rstrip(".").partition(".")
    degrees, rest = (whole[:-4], f"{whole[-4:-2]}′{whole[-2:]}") if seconds else (whole[:-2], whole[-2:])
    return Raw(
        f"{'-' if number < 0 else ''}{degrees.lstrip('0') or 0}°{rest}{point}{fraction}{'″' if seconds else '′'}"
    )
