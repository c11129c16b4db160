"""The sheet: the conditions, the known heights and one table of heights."""

from translations import _
from variants.assignments.height_line import fieldbook
from variants.assignments.height_line.fieldbook import BACK, FORWARD, LENGTH, LIMIT_RULE, SPREAD
from variants.fieldbook import add_settings, given_column, show_as_typed
from variants.fieldbook.lines import is_closed
from variants.sheet import Cell, Column, Constant, Sheet, Table, Term, sqrt
from variants.sheet.quantities import HEIGHT_CM
from variants.sheet.slips import ROOT_LEFT_OUT
from variants.tables import heights, traverse
from variants.tables.traverse_coordinates import EQUAL_SHARES


def define(sheet: Sheet) -> None:
    given = add_settings(sheet, fieldbook.SETTINGS)
    closed, route = is_closed(sheet.givens), fieldbook.route(sheet.givens)
    show_as_typed(sheet, route)
    rows = traverse.alternating(route)
    table = traverse.coordinate_sheet(
        sheet, "heights", _("Heights of the points"), [*rows[1:], rows[0]] if closed else rows
    )
    metres = HEIGHT_CM.to(given["resolution"].number)
    length = given_column(table, LENGTH)
    forward, back = (given_column(table, field, metres.resolution) for field in (FORWARD, BACK))
    perimeter = table.total("length", length) if length else None
    if perimeter:
        perimeter.symbol, perimeter.label = "P", _("Length of the line")
    _discrepancies(table, forward, back, length, given.get("pair_limit"))
    means = heights.add_means(table, forward, back, metres)

    start, end = given["start"], given.get("end")
    limit = _limit(str(sheet.givens[LIMIT_RULE.id]), given["limit"], Constant(len(means), "n"), perimeter)
    misclosure, theory = heights.add_misclosure(table, means, end - start if end else None, limit, [ROOT_LEFT_OUT])
    by_length = sheet.givens[SPREAD.id] == "length"
    weights = (length, perimeter) if by_length else (None, None)
    adjusted = heights.add_corrections(table, means, -misclosure, *weights, adjusted_sum=theory)
    for correction in table.columns["h_corr"].values() if by_length else ():
        correction.add_slips(EQUAL_SHARES.by(-misclosure / len(means)))
    height = heights.height_column(table, metres)
    heights.add_heights(height, route[1:], adjusted, means, start, end or start)
    height.echo(route[0], start)


def _discrepancies(table: Table, forward: Column, back: Column, length: Column, allowance: Cell | None) -> None:
    """By the sum, so that a back difference typed with the forward sign breaks the limit."""
    quantity = min(forward.quantity, back.quantity, key=lambda each: each.resolution).unsigned
    gap = table.column("h_diff", quantity, "Δh", _("Discrepancy"))
    gap.fill(forward, lambda side: abs(forward[side] + back[side]), either_sign=True)
    if allowance:
        allowed = table.column("h_diff_limit", quantity, _("Δh_lim"), _("Limit of the discrepancy"))
        for side in forward:
            table.sheet.limit(gap[side], allowed.add(side, allowance * length[side] / 100, remark="k_Δ·d / 100"))


def _limit(rule: str, factor: Cell, count: Constant, perimeter: Cell | None) -> Term:
    if rule == "count" or perimeter is None:
        return factor * sqrt(count)
    return factor * sqrt(perimeter / 1000) if rule == "length" else factor * perimeter / (100 * sqrt(count))
