"""Tells the student what was found in the file, and what was not."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import reduce

from grading.checking import Entry
from grading.reading.grid import Finding
from grading.reading.own import OwnLayout
from translations import Text, Words, _
from variants.sheet import Cell, Sheet, Table
from variants.sheet.notation import worded

FINISH_IN_THE_FORM = _(
    "Your own tables were read, but not in full. “How the file was read” tells where each column was found. "
    "“Download the marked workbook” gives the issued form with all that was read: fill in the rest and send it."
)
_MOST_LISTED = 12


def found_note(finding: Finding) -> Text:
    table = finding.table
    return _("Table {number}, “{table}”: {place}.", number=table.number, table=table.title, place=finding.place)


def own_notes(layout: OwnLayout, sheet: Sheet) -> Iterator[Text]:
    """Where each column and each single value of a student's own layout was found."""
    for table in sheet.tables:
        runs = sorted(
            (run for run in layout.runs if run.strand.table is table), key=lambda run: run.top.spots[0][1:3][::-1]
        )
        runs.sort(key=lambda run: run.name is not None)
        if places := [_("{heading} — {place}", heading=run.words, place=run.place) for run in runs]:
            yield _(
                "Table {number}, “{table}”: {place}.", number=table.number, table=table.title, place=_listed(places)
            )


def own_warnings(layout: OwnLayout) -> Iterator[Text]:
    for run in layout.not_understood:
        yield _(
            "Not understood: {place} looks like “{heading}”, but agrees with nothing in your work. "
            "It is not counted as wrong, and it earns nothing.",
            place=run.place,
            heading=run.words,
        )
    if layout.rivalled:
        yield _(
            "The file has several different answers for: {parts}. None of them was read. Leave one of each.",
            parts=_shortened(list(dict.fromkeys(run.words for run in layout.rivalled))),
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
            listed = _shortened(parts)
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


def _shortened(parts: Sequence[Words]) -> Words:
    return _listed(parts if len(parts) <= _MOST_LISTED else [*parts[:_MOST_LISTED], "…"])


def _listed(parts: Sequence[Words]) -> Words:
    return reduce(lambda before, part: _("{before}; {after}", before=before, after=part), parts)
