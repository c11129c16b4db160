"""A two-column list of answers: a cell's id, and its value."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from grading.checking import Entry
from grading.files import Raw
from grading.reading.grid import Grid, is_filled, is_numeric, key
from grading.values import read_value
from translations import Text, _
from variants.sheet import Cell, Sheet

_ID = re.compile(r"([a-z][a-z0-9_]*\.[a-z][a-z0-9_]*(?:\.[a-z0-9_+.-]+)?)(?:[\s=:;,]+(.*))?", re.IGNORECASE | re.DOTALL)
_VALUE_HEADINGS = {"value", "answer", "значение", "значення", "ответ", "відповідь"}
_MOST_NOTED = 20


@dataclass
class Pairs:
    entries: dict[str, Entry] = field(default_factory=dict)
    warnings: list[Text] = field(default_factory=list)


def read_pairs(grid: Grid, sheet: Sheet, parted_by_commas: bool) -> Pairs:
    """No entries, if the page is not such a list."""
    lines = [(row, *found) for row, cells in grid.rows.items() if (found := _id_in(cells))]
    if not any(cell_id in sheet.cells for _row, _column, cell_id, _rest in lines):
        return Pairs()
    above = grid.between(0, lines[0][0])
    headings = grid.rows[above[-1]] if above else {}
    headed = next((column for column, raw in headings.items() if key(raw.text) in _VALUE_HEADINGS), None)
    is_leftward = not any(rest or max(grid.rows[row]) > column for row, column, _id, rest in lines)
    pairs = Pairs()
    for row, column, cell_id, rest in lines:
        address = grid.address(row, column)
        if cell_id not in sheet.cells:
            pairs.warnings.append(_("{address}: there is no cell “{id}” in this task.", address=address, id=cell_id))
            continue
        start = headed or (max(column - 1, 1) if is_leftward else column + 1)
        end = min((other for other in [*headings, column] if other > start), default=start + 4)
        raws = [grid.cells.get((row, part)) for part in range(start, end) if part != column]
        raws = [Raw.of(rest), *raws] if rest else raws
        entry = _read(raws, sheet[cell_id], address if rest else grid.address(row, start), parted_by_commas)
        earlier = pairs.entries.get(cell_id)
        if earlier and is_filled(earlier):
            entry = entry if is_filled(entry) else earlier
            message = _(
                "“{id}” is given more than once; the value at {address} was read.",
                id=cell_id,
                address=entry.address or "",
            )
            pairs.warnings.append(message)
        pairs.entries[cell_id] = entry
    if len(pairs.warnings) > _MOST_NOTED:
        more = _("Other lines like these: {count}.", count=len(pairs.warnings) - _MOST_NOTED)
        pairs.warnings[_MOST_NOTED:] = [more]
    return pairs


def _id_in(cells: dict[int, Raw]) -> tuple[int, str, str] | None:
    for column, raw in cells.items():
        if "." in raw.text and (found := _ID.fullmatch(raw.text[:200])):
            return column, found[1].lower(), found[2] or ""
    return None


def _read(raws: Sequence[Raw | None], cell: Cell, address: str, parted_by_commas: bool) -> Entry:
    """An unquoted decimal comma parts a value in two. Words after a value are the student's remark."""
    parts = list(raws[:1])
    for raw in raws[1:]:
        if raw is None or not is_numeric(raw):
            break
        parts.append(raw)
    texts = [raw.text if raw else "" for raw in parts]
    if parted_by_commas and len(texts) > 1:
        is_decimal = texts[0][-1:] in tuple("0123456789′'″\"") and texts[1][:1].isdigit() and "." not in texts[0]
        parts = [Raw.of(",".join(texts))] if is_decimal else parts
    return read_value(parts, cell.quantity, address=address, bare_degrees=True)
