"""The journal as the teacher keeps it, a row for each point, and as the sheet has it, by stations."""

from collections import defaultdict
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from translations import _
from variants.assignments.levelling_line import fields
from variants.assignments.levelling_line.fields import BACK_POINT, BACKS, FORE_POINT, FORES, READINGS, SEEN_FROM, SIDE
from variants.fieldbook import FieldBook, Noted, Notes, Row, Transcript, documents, lines, name_of, row_id
from variants.fieldbook.transcript import tidied
from variants.sheet import Givens
from variants.tables.staff_readings import Setup


def setups(givens: Givens) -> list[Setup]:
    seen = defaultdict(list)
    for point in documents.rows_of(givens, SEEN_FROM):
        seen[tidied(givens[f"{SEEN_FROM.id}.{point}"])].append(point)

    def ends(station: str) -> list[str]:
        return [row_id(tidied(givens.get(f"{field.id}.{station}"))) for field in (BACK_POINT, FORE_POINT)]

    stations = enumerate(documents.rows_of(givens, BACK_POINT), 1)
    return [Setup(k, ends(k)[0], ends(k)[1], tuple(seen[str(number)])) for number, k in stations]


def shift(givens: Givens, number: int) -> Givens:
    return lines.raised(givens, [fields.START.id, fields.END.id], number, 0.001)


def _transcribe(transcript: Transcript) -> None:
    rows, settings = transcript.notes.rows, transcript.settings
    closed = settings.get(lines.CLOSED.key) == "closed"
    if closed and rows and tidied(rows[-1].name.raw) != tidied(rows[0].name.raw):
        transcript.fault(rows[-1].name.place, _("A closed line ends with its first point, written once more."))
        return
    points = transcript.points(2, lines.MOST_POINTS, rows[:-1] if closed else rows)
    if points is None or lines.CLOSED.key not in settings:
        return
    points += points[:1] if closed else []
    last = len(rows) - 1

    def is_tie(index: int) -> bool:
        return index in (0, last) or any(transcript.has(field, rows[index]) for field in READINGS)

    ties = list(filter(is_tie, range(len(rows))))
    sides = 2 if any(transcript.has(red, row) for red in (BACKS[1], FORES[1]) for row in rows) else 1
    # Stations and points share the rows of one table, and points are often numbered too.
    prefix = ""
    while not set(points).isdisjoint(f"{prefix}{number}" for number in range(1, len(ties))):
        prefix += "st"
    for number, (back, fore) in enumerate(pairwise(ties), 1):
        for index, end, readings in ((back, BACK_POINT, BACKS), (fore, FORE_POINT, FORES)):
            name = transcript.givens[f"{end.id}.{prefix}{number}"] = name_of(points[index])
            for field in readings[:sides]:
                transcript.take(field, rows[index], f"{prefix}{number}", name)
        for index in range(back + 1, fore):
            transcript.givens[f"{SEEN_FROM.id}.{points[index]}"] = str(number)
            transcript.take(SIDE, rows[index], points[index], name_of(points[index]))
    for index in ties:
        transcript.refuse([SIDE], rows[index], _("A tie point has no intermediate reading."))
    transcript.refuse(FORES, rows[0], _("The first point has no fore reading."))
    transcript.refuse(BACKS, rows[-1], _("The last point has no back reading."))
    if settings.get(fields.HANGING.key) != "hanging":
        transcript.givens.setdefault(fields.LIMIT.id, _usual_limit(transcript.givens))


def _usual_limit(givens: Givens) -> float:
    usual = fields.CLASSES.get(str(givens.get(fields.CLASS.id)), fields.CLASSES["technical"])
    return usual.per_kilometre if fields.LENGTH.id in givens else usual.per_station


def _from_json(data: Mapping[str, Any]) -> Notes:
    """There a station goes by its two tie points, like a side."""
    document = documents.Document(data, fields.SETTINGS, ["points", *(field.key for field in (*READINGS, SIDE))])
    points, stations = document.line()
    columns = {field: document.column(field.key, stations) for field in (*READINGS, SIDE)}
    rows = []
    for index, point in enumerate([*points, *points[:1]][: len(stations) + 1]):
        cells = {field.key: columns[field][index - 1] for field in FORES if index}
        cells |= {field.key: columns[field][index] for field in BACKS if index < len(stations)}
        rows.append(Row(point, cells))
        for name, reading in document.mapped(*columns[SIDE][index]).items() if index < len(stations) else ():
            rows.append(Row(Noted(name, reading.place), {SIDE.key: reading}))
    return document.notes(rows, "points")


def _from_givens(givens: Givens) -> Notes:
    def row(point: str, cells: Mapping[str, str]) -> Row:
        return Row(
            Noted(name_of(point), point or BACK_POINT.id),
            {key: documents.noted(givens, at) for key, at in cells.items()},
        )

    rows, line = [], setups(givens)
    fore: dict[str, str] = {}
    for setup in line:
        rows.append(row(setup.back, fore | {field.key: f"{field.id}.{setup.station}" for field in BACKS}))
        rows += [row(point, {SIDE.key: f"{SIDE.id}.{point}"}) for point in setup.sides]
        fore = {field.key: f"{field.id}.{setup.station}" for field in FORES}
    rows += [row(setup.fore, fore) for setup in line[-1:]]
    return documents.notes_from_givens(
        givens, fields.SETTINGS, rows, BACK_POINT.id, {fields.LIMIT.id: _usual_limit(givens)}
    )


BOOK = FieldBook(
    fields.SETTINGS,
    (*READINGS, SIDE),
    lines.POINT,
    _(
        "Give each point a row, in the order of the line. A tie point has the fore reading from the station before "
        "it and the back reading from the station after it. An intermediate point stands between the tie points of "
        "its station. A closed line ends with its first point again. For one-sided staves leave the red columns blank."
    ),
    _transcribe,
    _from_json,
    _from_givens,
)
