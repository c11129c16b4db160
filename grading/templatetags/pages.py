"""Filters that every template has without loading them."""

from datetime import datetime

from django import template
from django.utils import formats, timezone
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from translations import Words
from variants.sheet.notation import show_number, subscripts

register = template.Library()


@register.filter
def symbols(text: Words) -> SafeString:
    """`f_β` with its subscript."""
    runs = (format_html("<sub>{}</sub>", run) if low else run for run, low in subscripts(str(text)))
    return format_html_join("", "{}", ((run,) for run in runs))


@register.filter
def score(value: float | None) -> str:
    """Exactly as it is stored, so that a page and an export never differ."""
    return "—" if value is None else show_number(value)


@register.filter
def moment(value: datetime | None) -> str:
    """In the active time zone, which is the course's."""
    return formats.date_format(timezone.localtime(value), "j E Y, H:i") if value else "—"
