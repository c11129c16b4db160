"""Filters that every template has without loading them."""

import re
from collections.abc import Iterable
from datetime import datetime
from html import escape

from django import template
from django.utils import formats, timezone
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from grading.presenting.sheets import Paint
from translations import Words, _
from variants.sheet.notation import show_number, subscripts

register = template.Library()


@register.filter
def symbols(text: Words) -> SafeString:
    """`f_β` with its subscript."""
    runs = (format_html("<sub>{}</sub>", run) if low else run for run, low in subscripts(str(text)))
    return format_html_join("", "{}", ((run,) for run in runs))


@register.filter
def cells(boxes: Iterable[Paint | None]) -> SafeString:
    """Not a loop in the template, which for a thousand cells took longer than checking them."""
    return SafeString("".join(map(cell, boxes)))


@register.filter
def cell(box: Paint | None) -> SafeString:
    if box is None:
        return SafeString("<td></td>")
    meaning, inside = escape(str(box.meaning)), escape(str(box.text))
    named = {"class": escape(box.style), "id": escape(box.anchor), "title": meaning}
    if box.link:
        inside = f'<a href="{escape(box.link)}">{inside}</a>'
    if box.sign:
        inside += f'<span class="sign" role="img" aria-label="{meaning}">{escape(box.sign)}</span>'
    if box.under:
        inside += f"<small>{escape(str(box.under))}</small>"
    attributes = "".join(f' {name}="{value}"' for name, value in named.items() if value)
    return SafeString(f"<td{attributes}>{inside}</td>")


@register.filter
def place(address: str) -> Words:
    """`Sheet!B11` in words. A line of a text file has no sheet, and stays as it is."""
    found = re.fullmatch(r"(.+)!([A-Z]+\d+)(:[A-Z]+\d+)?", address)
    if not found:
        return address
    if found[3]:
        return _("sheet “{sheet}”, cells {cells}", sheet=found[1], cells=found[2] + found[3])
    return _("sheet “{sheet}”, cell {cell}", sheet=found[1], cell=found[2])


@register.filter
def score(value: float | None) -> str:
    """Exactly as it is stored, so that a page and an export never differ."""
    return "—" if value is None else show_number(value)


@register.filter
def moment(value: datetime | None) -> str:
    """In the active time zone, which is the course's."""
    return formats.date_format(timezone.localtime(value), "j E Y, H:i") if value else "—"
