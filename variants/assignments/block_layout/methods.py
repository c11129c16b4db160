"""Setting out the first building by rectangular offsets and the second by the polar method, with their accuracy."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from translations import _
from variants.sheet import Cell, Column, Constant, Position, Rule, Sheet, Slip, Table, Term, cos, hypot, sin, sqrt
from variants.sheet.quantities import CENTIMETRES, NUMBER, SECONDS, SMALL_LENGTH
from variants.sheet.rules import RHO, ROUND_RHOS
from variants.sheet.slips import TRIGONOMETRY
from variants.tables import directions, setting_out

MINUS_ONE = Slip(_("The formula needs 2v² + 1, not 2v² − 1"))
WHOLE_ERROR = Slip(_("The whole allowed error m_P is used instead of m, as the manual misprints it"))
RHO_LEFT_OUT = Slip(_("ρ is left out, as the manual misprints it"))

_MARKING = _("Error of marking a point")
_REQUIRED = _("Required error of an angle")


class Required(NamedTuple):
    position: Cell
    ratio: Cell
    instrument: Cell


def add_offsets_and_polar(sheet: Sheet, points: Mapping[str, Position], base: Table, required: Required) -> None:
    azimuth = base.columns["azimuth"]
    angles = _offsets_accuracy(sheet, _offsets(sheet, points, azimuth["95-96"]), required)
    polar = sheet.table(
        "polar", _("Polar method from point 96"), [f"96-{c}" for c in (3, 5, 6, 7, 8, 10)], directions.LINE
    )
    polar.short_title = _("Polar method")
    directions.add_inverse(polar, directions.ends_of(polar.rows, points), CENTIMETRES, staked=polar.rows)
    polar.column("beta", SECONDS.azimuth, "β", _("Angle anticlockwise from 97")).fill(
        polar.rows,
        lambda line: azimuth["96-97"] - polar.columns["azimuth"][line],
        slips=[setting_out.OTHER_WAY_ROUND],
        result=True,
    )
    more = _polar_accuracy(sheet, polar.columns["distance"], required)
    sets = sheet.table("setout", _("Setting out the angles"))
    setting_out.add_sets(sets, required.instrument, [*angles.values(), *more.values()])


def _add_with_rho(column: Column, row: str, rule: Callable[[Term], Term], *slips: Slip) -> Cell:
    without_rho = RHO_LEFT_OUT.by(rule(Constant(1 / 3600)))
    return column.add(
        row,
        rule(RHO),
        also=[rule(rho) for rho in ROUND_RHOS],
        slips=[*slips, without_rho],
        result=True,
        was_result=False,
        remark=setting_out.RHO_TAKEN,
    )


def _add_error(table: Table, corner: str, rules: list[Rule], formula: str) -> Cell:
    remark = _("{formula}, with the m_β of the instrument or the required m_β of this row", formula=formula)
    column = table.column("m_p", SMALL_LENGTH, "m_P", setting_out.POSITION_ERROR)
    return column.add(corner, rules[0], also=rules[1:], result=True, was_result=False, remark=remark)


def _offsets(sheet: Sheet, points: Mapping[str, Position], azimuth: Cell) -> Table:
    table = sheet.table("rect", _("Rectangular offsets from the line 95–96"), "1234")
    dx, dy = directions.increment_columns(table, CENTIMETRES)
    remark = _("the corner minus point 95")
    dx.fill(table.rows, lambda corner: points[corner].x - points["95"].x, remark=remark)
    dy.fill(table.rows, lambda corner: points[corner].y - points["95"].y, remark=remark)
    table.column("x", CENTIMETRES, "X", _("Along the line from 95")).fill(
        table.rows, lambda c: dx[c] * cos(azimuth) + dy[c] * sin(azimuth), slips=TRIGONOMETRY, result=True
    )
    table.column("y", CENTIMETRES.signed, "Y", _("Offset, minus to the left")).fill(
        table.rows, lambda c: dy[c] * cos(azimuth) - dx[c] * sin(azimuth), slips=TRIGONOMETRY, result=True
    )
    return table


def _offsets_accuracy(sheet: Sheet, offsets: Table, required: Required) -> Column:
    table = sheet.table("rect_acc", _("Accuracy of the offsets"), "143")
    allowed, v, instrument = required
    slips = [MINUS_ONE.by(v * allowed / sqrt(2 * v**2 - 1))]
    m = table.value("m", SMALL_LENGTH, "m", _("Error of measuring"), v * allowed / sqrt(2 * v**2 + 1), slips=slips)
    divisor = v * sqrt(Constant(6))
    marking = table.value("m_e", SMALL_LENGTH, "m_e", _MARKING, m / divisor, slips=[WHOLE_ERROR.by(allowed / divisor)])
    relative = table.column("t", NUMBER, "T", _("Lengths must hold to 1:T"))
    angle = table.column("m_beta", SECONDS.small, "m_β", _REQUIRED)

    def add_corner(corner: str, x: Cell, y: Cell) -> None:
        t = relative.add(corner, 1000 * hypot(x, y) / (2 * m), result=True, was_result=False)
        whole = WHOLE_ERROR.by(allowed * RHO / (1000 * abs(y)))
        needed = _add_with_rho(angle, corner, lambda rho: m * rho / (1000 * abs(y)), whole)
        m_x, m_y = (
            table.column(f"m_{axis.lower()}", SMALL_LENGTH, f"m_{axis}", _("Error in {axis}", axis=axis)).add(
                corner, 1000 * abs(size) / (2 * t), remark=f"|{axis}| / 2T"
            )
            for axis, size in (("X", x), ("Y", y))
        )
        rules = [
            sqrt(m_x**2 + m_y**2 + (1000 * y * m_beta / rho) ** 2 + 6 * marking**2)
            for m_beta in (instrument, needed)
            for rho in (RHO, *ROUND_RHOS)
        ]
        sheet.limit(_add_error(table, corner, rules, "√(m_X² + m_Y² + (Y·m_β / ρ)² + 6m_e²)"), allowed)

    for corner in table.rows:
        add_corner(corner, offsets.columns["x"][corner], offsets.columns["y"][corner])
    return angle


def _polar_accuracy(sheet: Sheet, distance: Column, required: Required) -> Column:
    table = sheet.table("polar_acc", _("Accuracy of the polar method"), "583")
    allowed = required.position
    linear = table.value("m_s", SMALL_LENGTH, "m_S", _("Error of a distance"), allowed / 1.5)
    marking = table.value("m_e", SMALL_LENGTH, "m_e", _MARKING, allowed / sqrt(Constant(27)))
    angle = table.column("m_beta", SECONDS.small, "m_β", _REQUIRED)

    def add_corner(corner: str, reach: Term) -> None:
        needed = _add_with_rho(angle, corner, lambda rho: allowed * rho / (1.5 * reach))
        rules = [
            sqrt(linear**2 + (reach * m_beta / rho) ** 2 + 3 * marking**2)
            for m_beta in (required.instrument, needed)
            for rho in (RHO, *ROUND_RHOS)
        ]
        sheet.limit(_add_error(table, corner, rules, "√(m_S² + (S·m_β / ρ)² + 3m_e²)"), allowed)

    for corner in table.rows:
        add_corner(corner, 1000 * distance[f"96-{corner}"])
    return angle
