"""What was typed before the spreadsheet took it for a date or a time."""

from computations import angles
from grading.checking.marks import Reading
from grading.files.book import Raw
from grading.files.display import as_date
from grading.values.angles import FROM_TIME, bare_angle
from grading.values.spelling import Unreadable, places
from translations import _
from variants.sheet import Quantity
from variants.sheet.quantities import Notation

_FROM_DATE = _("The spreadsheet turned this into a date; it was read back as it was typed.")
_DATE = _("The spreadsheet turned this into a date. Format the cell as text and type the value again.")
_TIME = _("The spreadsheet turned this into a time. Format the cell as text and type the value again.")

_RECENT = range(43_831, 54_789)  # the serials of 2020 to 2049: a typed day and month get the current year
_EARLIEST_TYPED = 10_959  # 1930, the first year that two digits can mean


def is_typed_date(raw: Raw) -> bool:
    """As against an ordinary number in a cell that kept a date format."""
    return raw.number.is_integer() and raw.number >= _EARLIEST_TYPED


def from_date(raw: Raw, quantity: Quantity) -> list[Reading]:
    day, month, year = map(int, raw.text.split("."))
    values: list[float] = []
    if quantity.notation is Notation.RELATIVE:
        values = [year] if (day, month) == (1, 1) else []  # 1/2958 is January 2958
    elif quantity.is_numeric:
        # 1.05 and 1.5 are both the first of May, and so is 5.67 in the year 1967.
        numbers = [float(f"{day}.{month:02}"), float(f"{day}.{month}")]
        if day == 1:
            by_year = float(f"{month}.{year % 100:02}" if 1930 <= year < 2050 else f"{month}.{year}")
            numbers = [*numbers, by_year] if 2020 <= year < 2050 else [by_year]
        if not quantity.is_angle:
            values = numbers if quantity.unit else [*numbers, day / month]
        else:
            if quantity.notation is Notation.ANGLE:  # 12.10.15 and 12-10
                values = [angles.dms(day, month, year % 100), angles.dms(day, month)]
            values += [float(reading.value) for each in numbers for reading in bare_angle(each, quantity, False)]
    if not values:
        raise Unreadable(_DATE)
    return [Reading(value, _FROM_DATE) for value in dict.fromkeys(values)]


def from_time(days: float, quantity: Quantity) -> list[Reading]:
    hours = round(days * 86_400_000) / 3_600_000
    if quantity.notation is Notation.RELATIVE and hours > 1:
        return [Reading(round(hours * 60 - 60, 3), FROM_TIME)]  # 1:2958 is an hour and 2958 minutes
    if not quantity.is_angle:
        raise Unreadable(_TIME)
    values = [hours]
    if quantity.notation is Notation.SMALL_ANGLE and places(hours * 60) == 0:
        values.insert(0 if quantity.has_seconds or abs(hours) >= 1 else 1, hours / 60)  # 1:42 for 1′42″
    elif not quantity.has_seconds and places(round(hours * 3600, 3)):
        values.insert(0, hours * 60)  # 123:45,5 is taken for minutes and seconds
    return [Reading(value, FROM_TIME) for value in values]


def from_day_and_time(days: float, quantity: Quantity) -> list[Reading]:
    """A time past 24 hours may be shown as a day of 1900 with the hours left over."""
    is_time = 0 < days < 366 and not days.is_integer() and places(round(days * 86_400, 4)) <= 1
    return from_time(days, quantity) if is_time and quantity.notation is Notation.ANGLE else []


def from_serial(number: float, quantity: Quantity) -> list[Reading]:
    """In a cell formatted as a number, a typed date or time leaves nothing but its serial."""
    if quantity.notation is Notation.RELATIVE:
        is_minutes = 1 < number < 100 and places(number) > 4 and places(round(number * 1440, 5)) == 0
        return from_time(number, quantity) if is_minutes else []
    if number.is_integer():
        return from_date(as_date(number), quantity) if int(number) in _RECENT else []
    if quantity.notation is not Notation.ANGLE or abs(number) > 15:
        return []
    is_time = places(number) > 4 and places(round(number * 86_400, 4)) <= 1
    return from_time(number, quantity) if is_time else []
