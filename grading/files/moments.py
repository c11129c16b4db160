"""Dates, times and durations as ISO 8601 text, which is how ods and strict xlsx hold them."""

import re
from datetime import date, datetime, timedelta

_DURATION = re.compile(r"(-?)P(?:0+Y)?(?:0+M(?=.*[DT]))?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?)S)?")
_CLOCK = re.compile(r"(-?)T?()(\d+):(\d\d)(?::(\d\d(?:\.\d*)?))?Z?")


def duration(iso: str) -> float | None:
    """In days, of `PT162H9M56S` or `12:30:15`."""
    found = _DURATION.fullmatch(iso) or _CLOCK.fullmatch(iso)
    if not found or not any(found.groups()[1:]):
        return None
    days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
    return (-1 if found[1] else 1) * (days + (hours * 3600 + minutes * 60 + seconds) / 86400)


def serial(iso: str, epoch: date) -> float:
    """Days since the epoch. Raises `ValueError` for anything but a date."""
    return (datetime.fromisoformat(iso).replace(tzinfo=None) - datetime.fromordinal(epoch.toordinal())) / timedelta(1)
