"""Reading the environment. A value that makes no sense stops the start, and the message names it."""

import os
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from django.core.exceptions import ImproperlyConfigured


def text(name: str, default: str = "") -> str:
    return os.environ.get(name) or default


def listed(name: str, default: str = "") -> list[str]:
    return text(name, default).replace(",", " ").split()


def number(name: str, default: int, least: int = 1) -> int:
    value = text(name, str(default))
    if not value.isdecimal() or int(value) < least:
        raise ImproperlyConfigured(f"{name} must be a whole number, {least} or more, not {value!r}.")
    return int(value)


def choice(name: str, default: str, *others: str) -> str:
    value = text(name, default)
    if value not in (default, *others):
        raise ImproperlyConfigured(f"{name} must be one of {', '.join([default, *others])}, not {value!r}.")
    return value


def flag(name: str) -> bool:
    return choice(name, "0", "1") == "1"


def time_zone(name: str) -> str:
    value = text(name, "UTC")
    try:
        return ZoneInfo(value).key
    except (ZoneInfoNotFoundError, ValueError, OSError) as error:
        raise ImproperlyConfigured(f"{name} must be a time zone such as Europe/Kyiv, not {value!r}.") from error


def require_for_production() -> None:
    faults = []
    key = text("MISCLOSURE_SECRET_KEY")
    if len(key) < 50 or len(set(key)) < 5:
        faults.append("MISCLOSURE_SECRET_KEY must hold 50 or more random characters (openssl rand -hex 32).")
    hosts = listed("MISCLOSURE_ALLOWED_HOSTS")
    if not hosts or "*" in hosts:
        faults.append("MISCLOSURE_ALLOWED_HOSTS must list the names that the site is reached by, and not *.")
    if flag("MISCLOSURE_DEBUG"):
        faults.append("MISCLOSURE_DEBUG must be off.")
    if faults:
        raise ImproperlyConfigured("\n".join(["In production:", *faults]))
