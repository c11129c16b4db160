"""Names of points as a teacher typed them, and the row ids that stand for them."""

import re
from collections.abc import Iterable

from variants.sheet import Sheet

_PLAIN = re.compile(r"[a-z0-9_+]+")
_ESCAPE = re.compile(r"_([1-9a-f][0-9a-f]{1,4})_")
_JOINER = "\u2060"  # unseen; after `_` it keeps the rest of a name from being set as a subscript


def row_id(name: str) -> str:
    """Any other character is spelt by its code, so the id holds the whole name: `Рп1` is `_420__43f_1`."""
    if _PLAIN.fullmatch(name) and not _ESCAPE.search(name):
        return name
    return re.sub(r"[^a-z0-9+]", lambda found: f"_{ord(found[0]):x}_", name)


def name_of(row: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), row)


def show_as_typed(sheet: Sheet, rows: Iterable[str]) -> None:
    sheet.labels |= {row: name_of(row).replace("_", f"_{_JOINER}") for row in rows}
