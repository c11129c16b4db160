"""The sheet: the conditions, the starting data and one coordinate sheet."""

from translations import _
from variants.assignments.traverse import fieldbook
from variants.assignments.traverse.fieldbook import ANGLE, ANGLE_STEP, HAND, LENGTH
from variants.fieldbook import add_settings, given_column, show_as_typed
from variants.fieldbook.lines import is_closed
from variants.fieldwork import sides_of
from variants.sheet import Position, Sheet
from variants.sheet.quantities import CENTIMETRES, SECONDS
from variants.tables import directions, traverse
from variants.tables.traverse_angles import adjust_angles
from variants.tables.traverse_coordinates import add_linear_limit, adjust_coordinates


def define(sheet: Sheet) -> None:
    given = add_settings(sheet, fieldbook.SETTINGS)
    closed, route = is_closed(sheet.givens), fieldbook.route(sheet.givens)
    show_as_typed(sheet, route)
    sides = sides_of(route)
    arriving, leaving = fieldbook.known_sides(route)
    if closed:
        # The first point has the last row: its angle closes the azimuths, and its coordinates are the control.
        rows = [*traverse.alternating(route)[1:], route[0]]
    else:
        rows = [arriving, *traverse.alternating(route), leaving]
        sheet.labels |= {arriving: _("Starting side"), leaving: _("Closing side")}
    table = traverse.coordinate_sheet(sheet, "traverse", _("Coordinate sheet"), rows)

    angle = SECONDS.to(given[ANGLE_STEP.key].number)
    given[ANGLE_STEP.key].quantity = angle.small
    printed = fieldbook.printed_to(angle, [float(sheet.givens[f"{ANGLE.id}.{point}"]) for point in route])
    measured, length = table.givens("angle", printed, ANGLE.symbol, ANGLE.label), given_column(table, LENGTH)
    allowance, left = given["angle_limit"], sheet.givens[HAND.id] == "left"
    start = end = Position(given["start.0"], given["start.1"])
    if closed:
        first = table.givens("azimuth", angle.azimuth, "α", directions.AZIMUTH)[sides[0]]
        in_turn = {point: measured[point] for point in route[1:]}
        layout = traverse.Layout(check_cells=True)
        adjust_angles(table, in_turn, [*sides[1:], sides[0]], first, None, allowance, layout, left, route[:-1], angle)
        known = [first]
    else:
        first, last = given["start_azimuth"], given["end_azimuth"]
        known = [first, last]
        adjust_angles(table, measured, [*sides, leaving], first, last, allowance, left=left, angle=angle).echo(
            arriving, first
        )
        end = Position(given["end.0"], given["end.1"])
    for cell in known:
        cell.quantity = fieldbook.printed_to(angle, [cell.number]).azimuth
    metres = CENTIMETRES.to(given["resolution"].number)
    linear = adjust_coordinates(table, route, length, start, end, metres, worst=None)
    add_linear_limit(linear, sheet["traverse.length"] / given["relative_limit"])
