"""Coordinates of the detail, by each of the five ways of fixing a point."""

from collections.abc import Mapping

from translations import _
from variants.sheet import Cell, Position, Sheet, Slip, Table, Term, arccos, cos, degrees, hypot, sin
from variants.sheet.quantities import CENTIMETRES, DECIMETRES, MINUTES, TEXT
from variants.sheet.slips import TRIGONOMETRY
from variants.tables import directions

CIRCLE_SUBTRACTED = Slip(_("The circle reading is subtracted instead of added"))
WRONG_SIDE = Slip(_("The point is put to the left of side 2–3"))
ANGLES_SWAPPED = Slip(_("The two angles of the intersection are swapped"))


def add_detail(sheet: Sheet, stations: Mapping[str, Position], azimuths: Mapping[str, Cell]) -> None:
    _polar(sheet, stations, azimuths)
    _offsets(sheet, stations["2"], azimuths["2-3"])
    _angular_intersection(sheet, stations["2"], azimuths["2-3"])
    _linear_intersection(sheet, stations["2"], azimuths["2-3"])
    _alignment(sheet, stations, azimuths)


def _lay_off(table: Table, point: str, origin: Position, azimuth: Term, distance: Term) -> Position:
    x, y = directions.coordinate_columns(table, DECIMETRES)
    return Position(
        x.add(point, origin.x + distance * cos(azimuth), slips=TRIGONOMETRY, result=True),
        y.add(point, origin.y + distance * sin(azimuth), slips=TRIGONOMETRY, result=True),
    )


def _polar(sheet: Sheet, stations: Mapping[str, Position], azimuths: Mapping[str, Cell]) -> None:
    setups = sheet.table("polar", _("Polar method: stations"), sheet.rows("polar.zero_on"), _("Station"))
    zero_on = setups.givens("zero_on", TEXT, "0°", _("Circle zeroed on the point"))
    orientation = setups.column("orientation", MINUTES.azimuth, "α₀", _("Azimuth of the zero"))
    for name, target in zero_on.items():
        if forward := azimuths.get(f"{name}-{target.value}"):
            orientation.add(name, forward)
        else:
            back = azimuths[f"{target.value}-{name}"]
            orientation.add(name, back + degrees(180), slips=[directions.NOT_REVERSED])

    table = sheet.table("polar", _("Polar method: points"), sheet.rows("polar.circle"))
    station = table.givens("station", TEXT, _("St."), _("Station"))
    circle = table.givens("circle", MINUTES, "β", _("Horizontal circle"))
    distance = table.givens("distance", DECIMETRES, "d", _("Distance"))
    azimuth = directions.azimuth_column(table, MINUTES)
    for point in table.rows:
        name = str(station[point].value)
        slips = [CIRCLE_SUBTRACTED.by(orientation[name] - circle[point])]
        alpha = azimuth.add(point, orientation[name] + circle[point], slips=slips)
        _lay_off(table, point, stations[name], alpha, distance[point])


def _offsets(sheet: Sheet, origin: Position, alpha: Cell) -> None:
    table = sheet.table("offset", _("Offsets from side 2–3"), sheet.rows("offset.along"))
    along = table.givens("along", CENTIMETRES, "s", _("Along the side from 2"))
    across = table.givens("across", CENTIMETRES, "o", _("Offset to the right"))
    x, y = directions.coordinate_columns(table, DECIMETRES)
    for point in table.rows:
        s, o = along[point], across[point]
        for column, foot, shift in (
            (x, origin.x + s * cos(alpha), -(o * sin(alpha))),
            (y, origin.y + s * sin(alpha), o * cos(alpha)),
        ):
            slips = [WRONG_SIDE.by(foot - shift), *TRIGONOMETRY]
            column.add(point, foot + shift, slips=slips, result=True)


def _angular_intersection(sheet: Sheet, origin: Position, alpha: Cell) -> None:
    table = sheet.table("angular", _("Angular intersection from side 2–3"), ["q"])
    near = table.givens("at_start", MINUTES, "β₂", _("Angle at 2"))["q"]
    far = table.givens("at_end", MINUTES, "β₃", _("Angle at 3"))["q"]
    side = sheet["closed.distance.2-3"]
    distance = table.column("distance", DECIMETRES, "d", _("Distance from 2")).add(
        "q",
        side * sin(far) / sin(near + far),
        slips=[ANGLES_SWAPPED.by(side * sin(near) / sin(near + far)), *TRIGONOMETRY],
    )
    azimuth = directions.azimuth_column(table, MINUTES).add(
        "q", alpha + near, slips=[WRONG_SIDE.by(alpha - near), ANGLES_SWAPPED.by(alpha + far)]
    )
    _lay_off(table, "q", origin, azimuth, distance)


def _linear_intersection(sheet: Sheet, origin: Position, alpha: Cell) -> None:
    table = sheet.table("linear", _("Linear intersection from side 2–3"), ["r"])
    mark = table.givens("mark", CENTIMETRES, "c", _("From 2 to the mark on the side"))["r"]
    near = table.givens("from_start", CENTIMETRES, "a", _("Distance from 2"))["r"]
    far = table.givens("from_mark", CENTIMETRES, "b", _("Distance from the mark"))["r"]
    angle = table.column("angle", MINUTES, "β₂", _("Angle at 2")).add(
        "r", arccos((near**2 + mark**2 - far**2) / (2 * near * mark))
    )
    azimuth = directions.azimuth_column(table, MINUTES).add("r", alpha + angle, slips=[WRONG_SIDE.by(alpha - angle)])
    _lay_off(table, "r", origin, azimuth, near)


def _alignment(sheet: Sheet, stations: Mapping[str, Position], azimuths: Mapping[str, Cell]) -> None:
    table = sheet.table("align", _("Alignment m–n"), sheet.rows("align.along"))
    along = table.givens("along", DECIMETRES, "s", _("Measured distance"))
    m = _lay_off(table, "m", stations["5"], azimuths["5-6"], along["m"])
    n = _lay_off(table, "n", stations["3"], azimuths["3-4"], along["n"])
    length = table.value("distance.m-n", DECIMETRES, "MN", _("Length of the alignment"), hypot(n.x - m.x, n.y - m.y))
    between = [point for point in table.rows if point not in ("m", "n")]
    x, y = directions.coordinate_columns(table, DECIMETRES)
    x.fill(between, lambda point: m.x + (n.x - m.x) * along[point] / length, result=True)
    y.fill(between, lambda point: m.y + (n.y - m.y) * along[point] / length, result=True)
