"""The sheet: the conditions, the known heights, the stations and the journal."""

from collections.abc import Sequence
from statistics import median_low

from translations import _
from variants.assignments.levelling_line import fieldbook, fields
from variants.fieldbook import add_settings, fitted, given_column, show_as_typed
from variants.fieldbook.documents import rows_of
from variants.sheet import Cell, Constant, Sheet, sqrt
from variants.sheet.quantities import READING
from variants.sheet.slips import ROOT_LEFT_OUT
from variants.tables import heights, levelling
from variants.tables.staff_readings import Setup

_HEEL_PLAY = 10  # mm: the staves of a pair are not quite alike, and each reading has its error


def define(sheet: Sheet) -> None:
    given = add_settings(sheet, fields.SETTINGS)
    setups = fieldbook.setups(sheet.givens)
    show_as_typed(sheet, (point for setup in setups for point in (setup.back, *setup.sides, setup.fore)))
    journal = _journal(sheet, setups)
    heel_gap = given.get(fields.HEEL_GAP.key)
    allowed = fields.CLASSES[str(sheet.givens[fields.CLASS.id])].at_station
    means = levelling.add_differences(journal, station_controls=True, allowed=allowed, heel_gap=heel_gap)
    if journal["back_red"]:
        _limit_heels(sheet, [*journal["heel_back"].values(), *journal["heel_fore"].values()], heel_gap)
    levelling.add_sums(journal)

    start, end = given["start"], given.get("end")
    if sheet.givens.get(fields.HANGING.id) == "hanging":
        journal.table.total("h_sum", means)
        levelling.add_heights(journal, means, means, start, None)
        return
    limit = given["limit"] * sqrt(given.get("length") or Constant(len(setups), "n"))
    theory = (end - start) * 1000 if end else None
    misclosure, expected = heights.add_misclosure(journal.table, means, theory, limit, [ROOT_LEFT_OUT])
    adjusted = heights.add_corrections(journal.table, means, -misclosure, adjusted_sum=expected)
    levelling.add_heights(journal, adjusted, means, start, end or start)


def _journal(sheet: Sheet, setups: Sequence[Setup]) -> levelling.Journal:
    numbers = {setup.station: str(number) for number, setup in enumerate(setups, 1)}
    stations = sheet.table("stations", _("Stations"), numbers, _("Station"), numbers)
    for end in (fields.BACK_POINT, fields.FORE_POINT):
        given_column(stations, end)
    columns = (*fields.READINGS, fields.SIDE)
    readings = [sheet.givens[f"{field.id}.{row}"] for field in columns for row in rows_of(sheet.givens, field)]
    journal = levelling.open_journal(sheet, "journal", levelling.TITLE, setups, staff=fitted(READING, readings))
    journal.table.labels = {row: _("St. {number}", number=number) for row, number in numbers.items()}
    given_column(journal.table, fields.SEEN_FROM)
    return journal


def _limit_heels(sheet: Sheet, heels: Sequence[Cell], gap: Cell | None) -> None:
    """A heel unlike the others shows on which staff of a station the wrong reading was taken."""
    apart = gap.number if gap else 0
    usual = median_low(heel.number for heel in heels)
    for heel in heels if len(heels) > 2 else ():
        nearest = min((usual, usual - apart, usual + apart), key=lambda value: abs(heel.number - value))
        sheet.limit(heel, _HEEL_PLAY, value=heel - nearest)
