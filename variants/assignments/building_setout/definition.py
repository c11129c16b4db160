"""The sheet: the corners of the building, the inverse problems, and the polar angles."""

from translations import _, in_context
from variants.assignments.building_setout.published import CONTROL
from variants.sheet import Constant, Position, Sheet, Slip, cos, degrees, sin
from variants.sheet.quantities import CENTIMETRES, COUNT, MINUTES, SECONDS
from variants.sheet.slips import KEYED_AS_DECIMAL
from variants.tables import directions, setting_out

MIRRORED = Slip(_("The short side is turned to the right, which mirrors the building"))
SIZES_SWAPPED = Slip(_("The length and the width are swapped"))
BEARINGS_SUBTRACTED = Slip(_("Bearings are subtracted instead of azimuths"))

CORNERS = ("a1", "a2", "b1", "b2")
# Each line that is set out by an angle, and the line from its station that the circle is zeroed on.
ZERO_LINES = {"7-a2": "7-1", "7-b2": "7-1", "2-b1": "2-3", "2-a1": "2-3", "1-a1": "1-7"}
LINES = ("7-1", "2-3", *ZERO_LINES, "3-b2")


def define(sheet: Sheet) -> None:
    sheet.labels |= {"a1": _("A/1"), "a2": _("A/2"), "b1": _("B/1"), "b2": _("B/2")}
    points = directions.given_positions(sheet.table("control", _("Control points"), CONTROL), CENTIMETRES)
    points |= _corners(sheet)

    table = sheet.table("inverse", _("Inverse problems"), [LINES[0], "1-7", *LINES[1:]], directions.LINE)
    table.short_title = in_context("tab", "Inverse problems")
    directions.add_inverse(table, directions.ends_of(LINES, points), CENTIMETRES, staked=LINES[2:])
    azimuth, bearing = table.columns["azimuth"], table.columns["bearing"]
    azimuth.add("1-7", azimuth["7-1"] + degrees(180), slips=[directions.NOT_REVERSED])

    table = sheet.table("polar", _("Polar angles, clockwise"), ZERO_LINES, directions.LINE)
    angle = table.column("angle", SECONDS.azimuth, "β", setting_out.POLAR_ANGLE)
    for line, zero in ZERO_LINES.items():
        by_bearings = abs(bearing[line] - bearing.get(zero, bearing["7-1"]))
        slips = [setting_out.OTHER_WAY_ROUND, directions.NOT_REVERSED, BEARINGS_SUBTRACTED.by(by_bearings)]
        angle.add(line, azimuth[line] - azimuth[zero], slips=slips, result=True)


def _corners(sheet: Sheet) -> dict[str, Position]:
    task = sheet.table("task", _("Your variant"))
    number = task.given("number", COUNT, "N", _("Number"))
    x0 = task.given("x0", CENTIMETRES, "x₀", _("x of the corner A/1 for N = 0"))
    y0 = task.given("y0", CENTIMETRES, "y₀", _("y of the corner A/1 for N = 0"))
    length0 = task.given("length0", CENTIMETRES, "l₀", _("Length for N = 0"))
    width0 = task.given("width0", CENTIMETRES, "b₀", _("Width for N = 0"))
    azimuth0 = task.given("azimuth0", MINUTES, "α₀", _("Azimuth of the long side for N = 0"))

    rows = ["a1", "a1-a2", "a2", "a1-b1", "b1", "a2-b2", "b2"]
    table = sheet.table("design", _("Corners of the building"), rows, _("Point, side"))
    length = table.value("length", CENTIMETRES, "l", _("Length of the building"), length0 + 3 * number)
    width = table.value("width", CENTIMETRES, "b", _("Width of the building"), width0 + 4 * number)
    azimuth = directions.azimuth_column(table, MINUTES)
    along = azimuth.add(
        "a1-a2", azimuth0 + Constant(1.25, "1°15′") * number, slips=[KEYED_AS_DECIMAL.by(azimuth0 + 1.15 * number)]
    )
    across = azimuth.add("a2-b2", along - degrees(90), slips=[MIRRORED.by(along + 90)])
    azimuth.add("a1-b1", across, also=[along - 90], slips=[MIRRORED.by(along + 90)])
    sizes = {"a1-a2": length, "a1-b1": width, "a2-b2": width}
    increments = directions.add_increments(table, sizes, CENTIMETRES)
    origins = (x0 + 1.11 * number, y0 + 1.2 * number)
    coordinates = directions.coordinate_columns(table, CENTIMETRES)
    for column, origin, increment, project in zip(coordinates, origins, increments, (cos, sin), strict=True):
        for side, size in sizes.items():
            increment[side].add_slips(SIZES_SWAPPED.by((width if size is length else length) * project(azimuth[side])))
        a1 = column.add("a1", origin, result=True)
        a2 = column.add("a2", a1 + increment["a1-a2"], result=True)
        b1 = column.add("b1", a1 + increment["a1-b1"], result=True)
        column.add("b2", a2 + increment["a2-b2"], also=[b1 + increment["a1-a2"]], result=True)
    return {corner: directions.position(table, corner) for corner in CORNERS}
