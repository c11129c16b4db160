"""The sheet: the base line, two traverses and the area. The detail is in `detail`."""

from dataclasses import replace

from translations import _, in_context
from variants.assignments.horizontal_survey.detail import add_detail
from variants.assignments.horizontal_survey.published import CLOSED, OPEN
from variants.fieldwork import sides_of
from variants.sheet import Position, Sheet, Slip, Table, cos, minutes, sin, total
from variants.sheet.quantities import CENTIMETRES, MILLIMETRES, SECONDS, SQUARE_METRES
from variants.sheet.slips import NOT_HALVED, negated
from variants.tables import directions, traverse
from variants.tables.plan_grid import add_plan_grid
from variants.tables.traverse_angles import adjust_angles
from variants.tables.traverse_coordinates import UNADJUSTED_INCREMENT, Base, adjust_coordinates

MISPRINTED_SIDE = Slip(_("Side a–b is taken as 73.05 from the manual's printed sheet"))
SIDE_MISSED = Slip(_("A side of the polygon is missed"))
SPAN_REVERSED = negated(_("The neighbouring points are taken in the reverse order"))

BASE = "83-84"
RING = ("83", *CLOSED[:-1])
# The manual prints its sheets in millimetres, and in one section asks for centimetres.
_METRES = replace(MILLIMETRES, coarser=0.01)
_PRODUCT = SQUARE_METRES.to(0.001)


def define(sheet: Sheet) -> None:
    known = directions.given_positions(sheet.table("control", _("Control points"), ["83", "84"]), _METRES)
    base = _base_line(sheet, known)
    closed = _closed_traverse(sheet, known, base)
    across = _open_traverse(sheet, closed)
    ring = {point: directions.position(closed, point) for point in RING} | known
    add_plan_grid(sheet, list(ring.values()))
    _area_by_increments(sheet, ring, closed)
    _area_by_coordinates(sheet, ring)
    stations = {point: directions.position(across, point) for point in OPEN} | ring
    add_detail(sheet, stations, {**across.columns["azimuth"], **closed.columns["azimuth"]})


def _base_line(sheet: Sheet, known: dict[str, Position]) -> Base:
    table = sheet.table("base", _("Inverse problem for the base line"), [BASE], directions.LINE)
    table.short_title = _("Inverse problem")
    directions.add_inverse(table, {BASE: (known["83"], known["84"])}, _METRES)
    dx, dy, azimuth, distance = (table.columns[key][BASE] for key in ("dx", "dy", "azimuth", "distance"))
    table.value("distance_by_dx", CENTIMETRES, "d", _("Control by Δx"), dx / cos(azimuth), remark="Δx / cos α")
    table.value("distance_by_dy", CENTIMETRES, "d", _("Control by Δy"), dy / sin(azimuth), remark="Δy / sin α")
    return Base(dx, dy, distance)


def _closed_traverse(sheet: Sheet, known: dict[str, Position], base: Base) -> Table:
    rows = [*traverse.alternating(CLOSED), BASE]
    table = traverse.coordinate_sheet(sheet, "closed", in_context("coordinate sheet", "Closed traverse"), rows)
    table.short_title = _("Closed traverse")
    angle = table.givens("angle", SECONDS, "β", traverse.MEASURED_ANGLE)
    length = table.givens("distance", CENTIMETRES, "d", traverse.HORIZONTAL_LENGTH)
    sides = [*sides_of(CLOSED), BASE]
    adjust_angles(table, angle, sides, sheet[f"base.azimuth.{BASE}"], None, minutes(1))
    layout = traverse.Layout(increment_sums=False)
    adjust_coordinates(table, CLOSED, length, known["84"], known["83"], _METRES, layout, base=base)
    for key, increment in (("dx", base.dx), ("dy", base.dy)):
        table.columns[key].echo(BASE, increment)
        table.columns[f"{key}_adj"].echo(BASE, increment)
    return table


def _open_traverse(sheet: Sheet, closed: Table) -> Table:
    rows = ["84-1", *traverse.alternating(OPEN), "6-7"]
    table = traverse.coordinate_sheet(sheet, "open", in_context("coordinate sheet", "Open traverse"), rows)
    table.short_title = _("Open traverse")
    angle = table.givens("angle", SECONDS, "β", traverse.MEASURED_ANGLE)
    length = table.givens("distance", CENTIMETRES, "d", traverse.HORIZONTAL_LENGTH)
    first, last = (closed.columns["azimuth"][side] for side in ("84-1", "6-7"))
    azimuth = adjust_angles(table, angle, [*sides_of(OPEN), "6-7"], first, last, minutes(1))
    azimuth.echo("84-1", first)
    start, end = (directions.position(closed, point) for point in ("1", "6"))
    adjust_coordinates(table, OPEN, length, start, end, _METRES)
    if length["a-b"].value == 73.02:
        for key in ("dx", "dy"):
            cell = table.columns[key]["a-b"]
            cell.add_slips(MISPRINTED_SIDE.by(cell.rules[0] * 73.05 / 73.02))
        sheet["open.length"].add_slips(MISPRINTED_SIDE.by(total(length.values()) + 0.03))
    return table


def _area_by_increments(sheet: Sheet, ring: dict[str, Position], closed: Table) -> None:
    sides = sides_of([*RING, RING[0]])
    table = sheet.table("area", _("Area by increments"), sides, directions.LINE)
    x_sum = table.column("x_sum", _METRES, "(x_i + x_i+1)", _("Sum of the abscissas"))
    x_sum.fill(sides, lambda side: total(ring[point].x for point in side.split("-")))
    dy = table.column("dy", _METRES.signed, "Δy", _("Increment of y"))
    dy.fill(
        sides,
        lambda side: ring[side.split("-")[1]].y - ring[side.split("-")[0]].y,
        also=[lambda side: closed.columns["dy_adj"][side]],
        slips=[UNADJUSTED_INCREMENT.by(lambda side: closed.columns["dy"][side])],
        remark=directions.END_MINUS_START,
    )
    product = table.column("product", _PRODUCT, "Π", _("Product"))
    product.fill(sides, lambda side: x_sum[side] * dy[side], coarse=[0.01], remark="(x_i + x_i+1)·Δy")
    missed = [SIDE_MISSED.by(total(product.values()) - product[side]) for side in ("7-83", BASE)]
    double = table.value(
        "double", product.quantity, "2S", _("Double area"), total(product.values()), coarse=[0.01], slips=missed
    )
    area = SQUARE_METRES.to(0.01)
    table.value("area", area, "S", _("Area"), double / 2, slips=[NOT_HALVED], result=True)


def _area_by_coordinates(sheet: Sheet, ring: dict[str, Position]) -> None:
    table = sheet.table("area", _("Area by coordinates"), RING)
    before = {point: ring[RING[index - 1]] for index, point in enumerate(RING)}
    after = {point: ring[RING[(index + 1) % len(RING)]] for index, point in enumerate(RING)}
    y_span = table.column("y_span", _METRES.signed, "δy", _("y next − y previous"))
    y_span.fill(RING, lambda point: after[point].y - before[point].y, slips=[SPAN_REVERSED])
    x_span = table.column("x_span", _METRES.signed, "δx", _("x previous − x next"))
    x_span.fill(RING, lambda point: before[point].x - after[point].x, slips=[SPAN_REVERSED])
    x_term = table.column("x_term", _PRODUCT, "x·δy", _("Product with x"))
    x_term.fill(RING, lambda point: ring[point].x * y_span[point], coarse=[0.01])
    y_term = table.column("y_term", _PRODUCT, "y·δx", _("Product with y"))
    y_term.fill(RING, lambda point: ring[point].y * x_span[point], coarse=[0.01])
    table.total("double_by_x", x_term, coarse=[0.01])
    table.total("double_by_y", y_term, coarse=[0.01])
