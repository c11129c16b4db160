"""The sheet: two traverses, their heights, the pickets and the area. The journals are in `journals`."""

from collections.abc import Sequence

from computations.angles import MINUTE
from translations import Words, _, in_context
from variants.assignments.tacheometric_survey import journals
from variants.assignments.tacheometric_survey.published import CLOSED, DIAGONAL, TARGET_HEIGHT, ZERO_ON
from variants.fieldwork import reverse, sides_of
from variants.sheet import Column, Constant, Sheet, Slip, Table, mean, minutes, sqrt
from variants.sheet.quantities import CENTIMETRES, DECIMETRES, HECTARES, HEIGHT_CM, SQUARE_METRES, TENTH_MINUTES, TEXT
from variants.sheet.slips import NOT_HALVED, scaled
from variants.tables import directions, heights, tacheometry, traverse
from variants.tables.traverse_angles import adjust_angles
from variants.tables.traverse_coordinates import UNADJUSTED_INCREMENT, add_linear_limit, adjust_coordinates

ROOT_MULTIPLIED = Slip(_("The value is multiplied by √n instead of divided"))
CENTIMETRES_AS_METRES = scaled(_("Centimetres are written as metres"), 100)
TARGET_ADDED = Slip(_("i − 3.00 is added, but the pickets are sighted at the height of the instrument"))


def define(sheet: Sheet) -> None:
    setups = sheet.table("stations", _("Stations"), ZERO_ON, _("Station"))
    instrument = setups.givens("instrument", HEIGHT_CM, "i", _("Height of the instrument"))
    setups.givens("zero_on", TEXT, "0°", _("Circle zeroed on the point"))
    sights = journals.add_sights(sheet)
    ring = journals.add_journal(
        sheet, "closed_journal", _("Journal of the closed traverse"), sights, [*CLOSED, "2"], CLOSED, stadia=False
    )
    across = journals.add_journal(
        sheet,
        "diagonal_journal",
        _("Journal of the diagonal traverse"),
        sights,
        ["1", *DIAGONAL, "6"],
        DIAGONAL,
        stadia=True,
    )
    closed = _closed_traverse(sheet, ring)
    _diagonal_traverse(sheet, across, closed)
    distance = {**ring.columns["distance"], **across.columns["distance"]}
    trig = journals.add_trigonometric(sheet, sights, instrument, distance)
    height = _heights(sheet, "closed", _("Heights of the closed traverse"), CLOSED, trig, None)
    diagonal = _heights(sheet, "diagonal", _("Heights of the diagonal traverse"), DIAGONAL, trig, height)
    _pickets(sheet, trig.columns["mo"], instrument, height, diagonal)
    _area(sheet, closed)


def _closed_traverse(sheet: Sheet, journal: Table) -> Table:
    table = traverse.coordinate_sheet(sheet, "closed", in_context("coordinate sheet", "Closed traverse"), journal.rows)
    table.short_title = _("Closed traverse")
    first = table.givens("azimuth", TENTH_MINUTES.azimuth, "α", directions.AZIMUTH)["1-2"]
    start = directions.given_positions(table, CENTIMETRES)["1"]
    layout = traverse.Layout(correction_sums=False, increment_sums=False, check_cells=True)
    adjust_angles(table, journal.columns["angle"], [*sides_of(CLOSED[1:]), "1-2"], first, None, minutes(1), layout)
    adjust_coordinates(table, CLOSED, journal.columns["distance"], start, start, CENTIMETRES, layout)
    return table


def _diagonal_traverse(sheet: Sheet, journal: Table, closed: Table) -> None:
    table = traverse.coordinate_sheet(
        sheet, "diagonal", in_context("coordinate sheet", "Diagonal traverse"), ["1-2", *journal.rows, "5-6"]
    )
    table.short_title = _("Diagonal traverse")
    first, last = (closed.columns["azimuth"][side] for side in ("1-2", "5-6"))
    layout = traverse.Layout(correction_sums=False, check_cells=True)
    azimuth = adjust_angles(
        table, journal.columns["angle"], [*sides_of(DIAGONAL), "5-6"], first, last, minutes(2), layout
    )
    azimuth.echo("1-2", first)
    azimuth.echo("5-6", last)
    start, end = directions.position(closed, "2"), directions.position(closed, "5")
    linear = adjust_coordinates(
        table, DIAGONAL, journal.columns["distance"], start, end, CENTIMETRES, layout, worst=None
    )
    add_linear_limit(linear, sheet["diagonal.length"] / (400 * sqrt(Constant(2, "n"))))
    sheet["diagonal.f_abs_limit"].remark = heights.SIDES_COUNTED


def _heights(sheet: Sheet, key: str, title: Words, points: Sequence[str], trig: Table, known: Column | None) -> Column:
    """A closed line from its given first height, or one between two `known` heights."""
    table = traverse.coordinate_sheet(sheet, f"{key}_h", title, traverse.alternating(points))
    sides, h = sides_of(points), trig.columns["h"]
    means = heights.add_means(table, {s: h[s] for s in sides}, {s: h[reverse(s)] for s in sides}, HEIGHT_CM)
    height = table.givens("height", HEIGHT_CM, "H", heights.HEIGHT)
    start, end = ((known or height)[point] for point in (points[0], points[-1]))
    allowance, root = 0.0004 * sheet[f"{key}.length"], sqrt(Constant(len(sides), "n"))
    slips = [ROOT_MULTIPLIED.by(allowance * root), CENTIMETRES_AS_METRES]
    misclosure, theory = heights.add_misclosure(table, means, end - start if known else None, allowance / root, slips)
    sheet[f"{key}_h.f_h_limit"].remark = heights.SIDES_COUNTED
    lengths = {side: sheet[f"{key}_journal.distance.{side}"] for side in sides}
    adjusted = heights.add_corrections(table, means, -misclosure, lengths, sheet[f"{key}.length"], adjusted_sum=theory)
    heights.add_heights(height, points[1:], adjusted, means, start, end, check_cell=True)
    height.echo(points[0], start)
    height.echo(points[-1], end)
    table.arrange("h_mean", "h_corr", "h_adj")
    return height


def _pickets(sheet: Sheet, index_errors: Column, instrument: Column, *station_heights: Column) -> None:
    labels = {f"st{name}": name for name in ZERO_ON}
    table = sheet.table("tacheo", _("Index errors of the stations"), labels, _("Station"), labels)
    mo = table.column("mo", TENTH_MINUTES.to(MINUTE / 2).small.signed, tacheometry.INDEX_ERROR, _("Index error"))
    height = {name: cell for column in station_heights for name, cell in column.items()}
    stations = {}
    for name in ZERO_ON:
        own = [cell for sight, cell in index_errors.items() if sight.startswith(f"{name}-")]
        stations[name] = tacheometry.Station(height[name], mo.add(f"st{name}", mean(own), also=own))

    table = sheet.table("tacheo", _("Tacheometric journal"), sheet.rows("tacheo.stadia"), _("Picket"))
    sighted, stadia, vertical = tacheometry.given_readings(table, TENTH_MINUTES, stations)
    tacheometry.reduce_journal(table, sighted, stadia, vertical, TENTH_MINUTES, DECIMETRES)
    for picket, cell in table.columns["h"].items():
        own_height = instrument[str(table.columns["station"][picket].value)]
        cell.add_slips(TARGET_ADDED.by(cell.rules[0] + own_height - TARGET_HEIGHT))


def _area(sheet: Sheet, closed: Table) -> None:
    sides = sides_of(CLOSED)
    table = sheet.table("area", _("Area by coordinates"), sides, _("Side"))
    x, dx, dy = (closed.columns[key] for key in ("x", "dx_adj", "dy_adj"))
    sums = []
    for key, symbol, label, factor in (
        ("x_dy", "x_i·Δy_i", _("With x of the first point"), {side: x[side.partition("-")[0]] for side in sides}),
        (
            "xnext_dy",
            "x_i+1·Δy_i",
            _("With x of the second point"),
            {side: x[side.partition("-")[2]] for side in sides},
        ),
        ("dx_dy", "Δx_i·Δy_i", _("Control"), dx),
    ):
        column = table.column(key, SQUARE_METRES, symbol, label)
        for side in sides:
            column.add(
                side,
                factor[side] * dy[side],
                slips=[UNADJUSTED_INCREMENT.by(factor[side] * closed.columns["dy"][side])],
            )
        sums.append(table.total(f"{key}_sum", column))
    double = table.value(
        "double", SQUARE_METRES, "2S", _("Double area"), sums[0] + sums[1], remark="Σx_i·Δy_i + Σx_i+1·Δy_i"
    )
    area = table.value("m2", SQUARE_METRES, "S", _("Area"), double / 2, slips=[NOT_HALVED], result=True)
    table.value("ha", HECTARES, "S", _("Area in hectares"), area / 10_000, result=True)
