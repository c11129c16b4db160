"""The sheet: the building line and the corners. Setting them out is in `methods` and `free_station`."""

from translations import _
from variants.assignments.block_layout import free_station, methods
from variants.assignments.block_layout.published import CONTROL, ENDS
from variants.fieldwork import sides_of
from variants.sheet import Cell, Constant, Position, Sheet, Slip, Table, degrees, sqrt
from variants.sheet.quantities import CENTIMETRES, MILLIMETRES, NUMBER, SECONDS, SMALL_LENGTH
from variants.sheet.slips import scaled
from variants.tables import directions, setting_out

SHRINKAGE_IGNORED = Slip(_("The shrinkage of the paper is ignored"))
MILLIMETRES_AS_METRES = scaled(_("0.8 is millimetres on the plan, not metres"), 1000)
TURNED_RIGHT = Slip(_("The side is turned by +90° instead of −90°"))

_AS_CONTROL = _("a control, from the previous corner of the table before; it may differ from that table by 0.02 m")

HOUSES = (("1", "2", "3", "4"), ("5", "6", "7", "8"), ("9", "10", "11", "12"))


def define(sheet: Sheet) -> None:
    sheet.labels |= {"m1": "M1", "m2": "M2", "p": "P"}
    points = directions.given_positions(sheet.table("control", _("Control points"), CONTROL), MILLIMETRES)
    block = sheet.table("block", _("The block"))
    metres = CENTIMETRES.to(1)
    width = block.given("width", metres, "b", _("Width of the building"))
    length = block.given("length", metres, "l", _("Length of the building"))
    gaps = [block.given(f"gap{i}", metres, f"g_{i}", _("Gap {number}", number=i)) for i in (1, 2)]
    required = methods.Required(
        block.given("m_p", SMALL_LENGTH.to(1), "m_P", setting_out.ALLOWED_ERROR),
        block.given("v", NUMBER, "v", _("Ratio of the errors of measuring and of marking")),
        block.given("m_beta", SECONDS.small, "m_β", setting_out.ANGLE_ERROR),
    )
    corners, azimuth = _building_line(sheet, width, gaps)
    _houses(sheet, corners, azimuth, width, length)
    points |= {corner: directions.position(corners, corner) for house in HOUSES for corner in house}

    base = sheet.table("base", _("Inverse problems for the control lines"), sides_of(CONTROL), directions.LINE)
    directions.add_inverse(base, directions.ends_of(base.rows, points), CENTIMETRES)
    methods.add_offsets_and_polar(sheet, points, base, required)
    free_station.add_free_station(sheet, points, base, required.position)


def _scaled_ends(sheet: Sheet) -> dict[str, Position]:
    table = sheet.table("scaled", _("Coordinates scaled off the plan"), ENDS)
    for axis, column in zip("xy", directions.coordinate_columns(table, CENTIMETRES), strict=True):
        grid = table.givens(f"{axis}0", CENTIMETRES.to(1), f"{axis}₀", _("Grid line in {axis}", axis=axis))
        a = table.givens(f"{axis}_a", SMALL_LENGTH, f"a_{axis}", _("From that line"))
        b = table.givens(f"{axis}_b", SMALL_LENGTH, f"b_{axis}", _("To the next line"))
        for end in ENDS:
            both = a[end] + b[end]
            slips = [
                SHRINKAGE_IGNORED.by(grid[end] + 2 * a[end]),
                setting_out.ENDS_SWAPPED.by(grid[end] + 200 * b[end] / both),
            ]
            column.add(end, grid[end] + 200 * a[end] / both, slips=slips, remark=f"{axis}₀ + 200·a / (a + b)")
    table.arrange("x0", "x_a", "x_b", "x", "y0", "y_a", "y_b", "y")
    return {end: directions.position(table, end) for end in ENDS}


def _building_line(sheet: Sheet, width: Cell, gaps: list[Cell]) -> tuple[Table, Cell]:
    """Returns the table of corners, with those on the line computed, and the line's azimuth."""
    lines = directions.ends_of(["m1-m2"], _scaled_ends(sheet))
    line = sheet.table("line", _("The building line"), lines, directions.LINE)
    directions.add_inverse(line, lines, CENTIMETRES)
    azimuth, distance = (line.columns[key]["m1-m2"] for key in ("azimuth", "distance"))
    ends, misclosure = setting_out.fit_scaled_ends(sheet, "line", 3 * width + gaps[0] + gaps[1], distance)
    rule = 0.0008 * Constant(2000, "M") * sqrt(Constant(2, "n"))
    allowed = ends.table.value(
        "f_s_limit",
        CENTIMETRES,
        _("f_s.lim"),
        _("Limit"),
        rule,
        slips=[MILLIMETRES_AS_METRES],
        remark=_("0.8 mm on the plan, times √2"),
    )
    sheet.limit(misclosure, allowed)

    table = sheet.table("corner", _("Coordinates of the corners"), [*(c for house in HOUSES for c in house), "m2"])
    on_line = [*(corner for house in HOUSES for corner in house[:2]), "m2"]
    steps = (ends["a"], width, gaps[0], width, gaps[1], width, ends["b"])
    setting_out.lay_along(table, list(zip(on_line, steps, strict=True)), ends, lines["m1-m2"], azimuth, within=0.02)
    table.columns["s"]["1"].remark = _(
        "from M1: the adjusted a, then the widths and the gaps by turns, then the adjusted b"
    )
    return table, azimuth


def _houses(sheet: Sheet, corners: Table, line_azimuth: Cell, width: Cell, length: Cell) -> None:
    """Each building is walked round from its first corner; those on the line come again as controls."""
    rounds = [sides_of([*house, house[0]]) for house in HOUSES]
    rows = [row for sides in rounds for side in sides for row in (side, side.partition("-")[2])]
    table = sheet.table("house", _("Round each building"), rows, _("Point, side"))
    azimuth = directions.azimuth_column(table, SECONDS)
    for house, sides in zip(HOUSES, rounds, strict=True):
        previous = azimuth.add(sides[0], line_azimuth)
        for side in sides[1:]:
            previous = azimuth.add(side, previous - degrees(90), slips=[TURNED_RIGHT.by(previous + 90)])
        increments = directions.add_increments(table, dict(zip(sides, (width, length) * 2, strict=True)), CENTIMETRES)
        for check, increment in zip(directions.coordinate_columns(table, CENTIMETRES), increments, strict=True):
            corner = corners.columns[check.key]
            for side in sides:
                start, end = side.split("-")
                rule = corner[start] + increment[side]
                if end in house[2:]:
                    check.echo(end, corner.add(end, rule, result=True))
                else:
                    check.add(end, rule, control=corner[end], control_within=0.02, remark=_AS_CONTROL)
                    sheet.agree(check[end], corner[end], 0.02)
