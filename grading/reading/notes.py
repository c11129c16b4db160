"""Tells the student what was found in the file, and what was not."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import reduce

from openpyxl.utils import get_column_letter

from grading.checking import Entry
from grading.reading.grid import Finding
from translations import Text, Words, _
from variants.sheet import Cell, Sheet, Table
from variants.sheet.notation import worded

_MOST_LISTED = 12


def found_note(finding: Finding) -> Text:
    table = finding.table
    if not finding.legend:
        return _("Table {number}, “{table}”: {place}.", number=table.number, table=table.title, place=finding.place)
    columns = [
        _("{letter} — {heading}", letter=get_column_letter(place), heading=column.label)
        for place, column in sorted(finding.legend.items())
    ]
    return _(
        "Table {number}, “{table}”: {place}, with the columns {columns}.",
        number=table.number,
        table=table.title,
        place=finding.place,
        columns=_listed(columns),
    )


def second_copy_warning(finding: Finding) -> Text:
    return _(
        "“{table}” is filled in at {place} too. That copy was not read; delete the one you do not mean.",
        table=finding.table.title,
        place=finding.place,
    )


def absence_warnings(sheet: Sheet, entries: Mapping[str, Entry], asked: Collection[str] | None) -> Iterator[Text]:
    wanted: dict[Table, list[Cell]] = {table: [] for table in sheet.tables}
    for cell in sheet.offered(asked):
        if cell.id in entries or not cell.absent:
            wanted[cell.table].append(cell)
    for table, cells in wanted.items():
        absent = [cell for cell in cells if cell.id not in entries]
        if absent and len(absent) == len(cells):
            yield _("Table {number}, “{table}”, was not found.", number=table.number, table=table.title)
        elif absent := [cell for cell in absent if not cell.only_if]:  # to name those would tell which are due
            parts = _absent_parts(table, absent, [cell for cell in cells if cell.id in entries])
            listed = _listed(parts if len(parts) <= _MOST_LISTED else [*parts[:_MOST_LISTED], "…"])
            yield _(
                "Not found in table {number}, “{table}”: {parts}.", number=table.number, table=table.title, parts=listed
            )


def changed_given_warning(cell: Cell, entry: Entry) -> Text:
    return _(
        "{address}: the given “{cell}” reads {typed}, but yours is {value}. The work is checked against yours.",
        address=entry.address or "",
        cell=cell.words,
        typed=entry.typed,
        value=worded(cell.value, cell.quantity),
    )


def _absent_parts(table: Table, absent: list[Cell], present: list[Cell]) -> list[Words]:
    columns, rows = {cell.column for cell in present}, {cell.row for cell in present}
    parts: list[Words] = []
    for cell in absent:
        if cell.row is None or cell.column not in columns:
            parts.append(cell.label)
        elif cell.row not in rows:
            parts.append(_("row {row}", row=table.row_words(cell.row)))
        else:
            parts.append(cell.words)
    return list(dict.fromkeys(parts))


def _listed(parts: Sequence[Words]) -> Words:
    return reduce(lambda before, part: _("{before}; {after}", before=before, after=part), parts)
