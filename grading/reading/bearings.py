"""A quadrant that is typed in a bearing's cell is an answer too."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from grading.checking import Entry, Reading
from grading.reading.grid import is_filled
from grading.values import quadrant_of_bearing
from translations import _
from variants.sheet import Sheet

_TWO_QUADRANTS = _("The quadrant typed with this bearing is not the one in the quadrant's cell. Correct or remove it.")


def by_their_quadrants(entries: Mapping[str, Entry], sheet: Sheet) -> Iterator[tuple[str, Entry]]:
    """The entries that change. A wrong quadrant is counted once, in its own cell if it stands there."""
    for cell_id, entry in entries.items():
        own_id = cell_id.replace("bearing", "quadrant")
        if own_id == cell_id or own_id not in sheet.cells or not (typed := quadrant_of_bearing(entry.typed)):
            continue
        own = entries.get(own_id, Entry(address=entry.address))
        if not is_filled(own) and not sheet[own_id].given:
            yield own_id, replace(own, typed=entry.typed, readings=(Reading(typed),))
        elif typed not in (sheet[own_id].value, *(reading.value for reading in own.readings)):
            yield cell_id, replace(entry, readings=(), problem=_TWO_QUADRANTS)
