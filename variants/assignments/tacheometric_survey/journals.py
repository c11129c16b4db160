"""From the readings at the stations to mean angles, horizontal lengths and height differences."""

from collections.abc import Mapping, Sequence

from computations.angles import MINUTE
from translations import Words, _
from variants.assignments.tacheometric_survey.published import SIDES, TARGET_HEIGHT
from variants.fieldwork import reverse, sides_of
from variants.sheet import Cell, Column, Constant, Rule, Sheet, Slip, Table, Term, cos, mean, tan
from variants.sheet.quantities import CENTIMETRES, HEIGHT_CM, TENTH_MINUTES
from variants.sheet.slips import CALCULATOR
from variants.tables import heights, levelling, tacheometry, traverse

OTHER_TRAVERSE = Slip(_("This is the angle of the other traverse"))
HUNDRED_MINUTES = Slip(_("A borrowed degree is counted as 100 minutes"))
COSINE_SQUARED = Slip(_("A taped length needs cos ν, not cos²ν"))
FORMULAS_SWAPPED = Slip(_("The formulas for the index error and the slope angle are swapped"))
ZERO_DEGREES_SIGN = Slip(_("The minus of a reading under one degree is lost"))
OTHER_INSTRUMENT = Slip(_("The instrument height of the other station is used"))

_FORKS = {"2": ("3", "7"), "5": ("4", "7")}  # where the two traverses part, and their neighbours there


def add_sights(sheet: Sheet) -> Table:
    table = sheet.table("sights", _("Readings at the stations"), sheet.rows("sights.length"), _("Station–target"))
    table.givens("hz_left", TENTH_MINUTES, _("FL"), _("Horizontal circle, face left"))
    table.givens("hz_right", TENTH_MINUTES, _("FR"), _("Horizontal circle, face right"))
    table.givens("length", CENTIMETRES, "D", _("Taped or stadia length"))
    table.givens("slope", TENTH_MINUTES, "ν", _("Slope of the ground"))
    table.givens("v_left", TENTH_MINUTES.signed, _("FL"), _("Vertical circle, face left"))
    table.givens("v_right", TENTH_MINUTES.signed, _("FR"), _("Vertical circle, face right"))
    return table


def add_journal(
    sheet: Sheet, key: str, title: Words, sights: Table, route: Sequence[str], points: Sequence[str], *, stadia: bool
) -> Table:
    """Angles at the inner points of `route`, and the sides between `points`."""
    table = traverse.coordinate_sheet(sheet, key, title, traverse.alternating(points))
    for index, station in enumerate(route[1:-1], start=1):
        _add_angle(table, sights, route[index - 1], station, route[index + 1])
    for side in sides_of(points):
        _add_side(table, sights, side, stadia)
    return table


def _add_angle(table: Table, sights: Table, back: str, station: str, fore: str) -> None:
    def half_set(key: str, symbol: Words, label: Words) -> Cell:
        def between(first: str, second: str) -> Term:
            circle = sights.columns[f"hz_{key}"]
            return circle[f"{station}-{first}"] - circle[f"{station}-{second}"]

        one, other = _FORKS.get(station, ("", ""))
        swap = {one: other, other: one}
        slips = [levelling.FORE_MINUS_BACK, HUNDRED_MINUTES.by(between(back, fore) + 40 * MINUTE)]
        slips += [OTHER_TRAVERSE.by(between(swap.get(back, back), swap.get(fore, fore)))] if one else []
        column = table.column(f"angle_{key}", TENTH_MINUTES.azimuth, symbol, label)
        return column.add(
            station,
            between(back, fore),
            slips=slips,
            remark=_("the reading on the previous point of the traverse minus that on the next"),
        )

    left = half_set("left", _("β_FL"), _("Angle, face left"))
    right = half_set("right", _("β_FR"), _("Angle, face right"))
    gap = table.column("angle_diff", TENTH_MINUTES.small.signed, "Δβ", _("Discrepancy of the half-sets"))
    table.sheet.limit(gap.add(station, left - right, either_sign=True), MINUTE)
    table.column("angle", TENTH_MINUTES, "β", _("Mean angle")).add(station, (left + right) / 2)


def _add_side(table: Table, sights: Table, side: str, stadia: bool) -> None:
    forward, back = (sights.columns["length"][sight] for sight in (side, reverse(side)))
    gap = table.column("length_diff", CENTIMETRES.signed, "ΔD", _("Discrepancy of the lengths"))
    length = table.column("length", CENTIMETRES, "D", _("Mean length")).add(side, (forward + back) / 2)
    allowed = table.column("length_diff_limit", CENTIMETRES, _("ΔD_lim"), _("Limit of the discrepancy"))
    table.sheet.limit(
        gap.add(side, forward - back, either_sign=True), allowed.add(side, length / (400 if stadia else 2000))
    )
    slopes = (sights.columns["slope"][sight] for sight in (side, reverse(side)))
    slope = table.column("slope", TENTH_MINUTES, "ν", tacheometry.SLOPE).add(
        side, mean(slopes), remark=_("the mean of the slopes of the ground from both ends")
    )
    by_tape, by_stadia = length * cos(slope), length * cos(slope) ** 2
    other = tacheometry.COSINE_NOT_SQUARED.by(by_tape) if stadia else COSINE_SQUARED.by(by_stadia)
    table.column("distance", CENTIMETRES, "d", tacheometry.HORIZONTAL_DISTANCE).add(
        side, by_stadia if stadia else by_tape, slips=[tacheometry.NOT_REDUCED.by(length), other]
    )


def add_trigonometric(sheet: Sheet, sights: Table, instrument: Column, distance: Mapping[str, Cell]) -> Table:
    rows = [sight for side in SIDES for sight in (side, reverse(side))]
    table = sheet.table("trig", _("Trigonometric levelling"), rows, _("Station–target"))
    table.short_title = _("Trig. levelling")
    mo = table.column("mo", TENTH_MINUTES.small.signed, tacheometry.INDEX_ERROR, _("Index error"))
    slope = table.column("slope", TENTH_MINUTES.signed, "ν", tacheometry.SLOPE)
    rise = table.column("h0", HEIGHT_CM.signed, "h₀", _("Rise of the line of sight"))
    h = table.column("h", HEIGHT_CM.signed, "h", heights.HEIGHT_DIFFERENCE)
    gap = table.column("h_diff", HEIGHT_CM.signed, "Δh", _("Discrepancy"))
    allowed = table.column("h_diff_limit", HEIGHT_CM, _("Δh_lim"), _("Limit of the discrepancy"))
    target = Constant(TARGET_HEIGHT, "V")
    for side in SIDES:
        for sight in (side, reverse(side)):
            left, right = sights.columns["v_left"][sight], sights.columns["v_right"][sight]
            bare_left, bare_right = (Rule(lambda v: abs(v) if v > -1 else v, face) for face in (left, right))
            slips = [FORMULAS_SWAPPED.by((left - right) / 2), ZERO_DEGREES_SIGN.by((bare_left + bare_right) / 2)]
            index_error = mo.add(sight, (left + right) / 2, slips=slips, remark=_("(FL + FR) / 2"))
            slips = [FORMULAS_SWAPPED.by((left + right) / 2), ZERO_DEGREES_SIGN.by((bare_left - bare_right) / 2)]
            nu = slope.add(
                sight,
                (left - right) / 2,
                also=[left - index_error, index_error - right],
                slips=[*slips, tacheometry.INDEX_ERROR_IGNORED.by(left)],
                remark=_("(FL − FR) / 2"),
            )
            h0 = rise.add(sight, distance[side] * tan(nu), slips=CALCULATOR, remark="d·tg ν")
            own, other = (instrument[station] for station in sight.split("-"))
            slips = [tacheometry.TARGET_IGNORED.by(h0), tacheometry.TARGET_REVERSED.by(h0 - own + target)]
            h.add(
                sight, h0 + own - target, slips=[*slips, OTHER_INSTRUMENT.by(h0 + other - target)], remark="h₀ + i − V"
            )
        discrepancy = gap.add(side, h[side] + h[reverse(side)], either_sign=True)
        sheet.limit(discrepancy, allowed.add(side, 0.0004 * distance[side]), unrounded=True)
    usual = mean(mo.values())
    for cell in mo.values():
        sheet.limit(cell, MINUTE, value=cell - usual)
    return table
