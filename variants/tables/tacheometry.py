"""A tacheometric journal: from stadia readings and vertical angles to distances and heights."""

from collections.abc import Mapping
from dataclasses import dataclass

from computations import angles
from translations import _
from variants.sheet import Column, Quantity, Rule, Slip, Table, Term, cos, sin, tan
from variants.sheet.quantities import DECIMETRES, HEIGHT_CM, TEXT
from variants.sheet.slips import CALCULATOR, IN_RADIANS
from variants.tables.heights import HEIGHT_DIFFERENCE, height_column

INDEX_ERROR = _("MO")
SLOPE = _("Slope angle")
HORIZONTAL_DISTANCE = _("Horizontal distance")
INDEX_ERROR_ADDED = Slip(_("The index error MO is added instead of subtracted"))
INDEX_ERROR_IGNORED = Slip(_("The index error MO is left out"))
COSINE_NOT_SQUARED = Slip(_("A stadia distance needs cos²ν, not cos ν"))
NOT_REDUCED = Slip(_("The distance is not reduced to the horizontal"))
TARGET_IGNORED = Slip(_("The heights of the instrument and the target are left out"))
TARGET_REVERSED = Slip(_("The heights of the instrument and the target are swapped"))
HALF_FORGOTTEN = Slip(_("The ½ in ½ L sin 2ν is left out"))
OTHER_STATION = Slip(_("The height of another station is used"))


@dataclass(frozen=True)
class Station:
    height: Term
    index_error: Term
    instrument: Term | None = None  # needed where the staff is not sighted at this height


def given_readings(
    table: Table, angle: Quantity, stations: Mapping[str, Station]
) -> tuple[dict[str, Station], Column, Column]:
    """The station of each point that has a vertical reading, the stadia distances, and those readings."""
    station = table.givens("station", TEXT, _("St."), _("Station"))
    table.givens("circle", angle, "β", _("Horizontal circle"))
    stadia = table.givens("stadia", DECIMETRES, "L", _("Stadia distance"))
    vertical = table.givens("vertical", angle.signed, _("FL"), _("Vertical circle"))
    return {point: stations[str(station[point].value)] for point in vertical}, stadia, vertical


def reduce_journal(
    table: Table,
    stations: Mapping[str, Station],
    stadia: Column,
    vertical: Column,
    angle: Quantity,
    length: Quantity,
    target: Column | None = None,
    flat_below: float = 0,
) -> None:
    """A row for each point in `stations`. Under `flat_below` degrees d = L is right too."""
    slope = table.column("slope", angle.signed, "ν", SLOPE)
    distance = table.column("distance", length, "d", HORIZONTAL_DISTANCE)
    h = table.column("h", HEIGHT_CM.signed, "h", HEIGHT_DIFFERENCE)
    height = height_column(table, HEIGHT_CM)
    heights = dict.fromkeys(station.height for station in stations.values())
    for point, station in stations.items():
        reading, mo, stadia_length = vertical[point], station.index_error, stadia[point]
        nu = slope.add(
            point,
            reading - mo,
            slips=[INDEX_ERROR_ADDED.by(reading + mo), INDEX_ERROR_IGNORED.by(reading)],
            remark=_("FL − MO"),
        )
        reduced = (stadia_length * cos(nu) ** 2).written("L · cos²ν")
        rules = [_unless_flat(stadia_length, nu, flat_below), reduced] if flat_below else [reduced]
        d = distance.add(
            point,
            rules[0],
            also=rules[1:],
            slips=[NOT_REDUCED.by(stadia_length), COSINE_NOT_SQUARED.by(stadia_length * cos(nu)), IN_RADIANS],
            result=True,
            was_result=False,
            remark="L·cos²ν",
        )
        rise, by_double_angle = d * tan(nu), stadia_length * sin(2 * nu) / 2
        slips, remark = [*CALCULATOR], "d·tg ν"
        if target and station.instrument:
            above = station.instrument - target[point]
            slips += [TARGET_IGNORED.by(rise), TARGET_REVERSED.by(rise - above)]
            rise, by_double_angle, remark = rise + above, by_double_angle + above, "d·tg ν + i − l"
        else:
            slips.append(HALF_FORGOTTEN.by(2 * by_double_angle))
        difference = h.add(point, rise, also=[by_double_angle], slips=slips, remark=remark)
        others = (other for other in heights if other is not station.height)
        height.add(
            point,
            station.height + difference,
            slips=[OTHER_STATION.by(other + difference) for other in others],
            result=True,
        )


def _unless_flat(stadia: Term, slope: Term, flat_below: float) -> Rule:
    def distance(length: float, nu: float) -> float:
        return length if abs(nu) < flat_below - 1e-9 else length * angles.cos(nu) ** 2

    return Rule(distance, stadia, slope, formula=f"{{0}} · cos²{{1}}; {{0}} (|{{1}}| < {flat_below}°)")
