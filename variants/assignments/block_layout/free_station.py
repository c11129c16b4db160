"""A free station P by resection from 95, 96 and 97, its accuracy, and the third building set out from it."""

from collections.abc import Callable, Mapping

from computations.angles import SECOND
from translations import Words, _
from variants.sheet import (
    Cell,
    Position,
    Quantity,
    Sheet,
    Slip,
    Table,
    Term,
    arccos,
    arctan,
    cos,
    degrees,
    hypot,
    sin,
    sqrt,
)
from variants.sheet.quantities import CENTIMETRES, MILLIMETRES, SECONDS, SMALL_LENGTH, Kind
from variants.sheet.rules import RHO, ROUND_RHOS
from variants.sheet.slips import NOT_HALVED, TRIGONOMETRY
from variants.tables import directions, setting_out

GAMMAS_SWAPPED = Slip(_("γ₁ and γ₂ are swapped"))
OTHER_SIDE = Slip(_("The manual's formula suits a station on the other side of the control line"))
SINE_SQUARED = Slip(_("The divisor is sin β₁, not its square"))
ANGLE_FOR_AZIMUTH = Slip(_("The angle β₁ is subtracted instead of the azimuth α₁"))

_QUARTER, _HALF = degrees(90), degrees(180)


def add_free_station(sheet: Sheet, points: Mapping[str, Position], base: Table, allowed: Cell) -> None:
    table = sheet.table("station", _("The free station P"))
    beta1 = table.given("beta1", SECONDS, "β₁", _("Angle 95–P–96"))
    beta2 = table.given("beta2", SECONDS, "β₂", _("Angle 96–P–97"))
    table.given("m_s", SMALL_LENGTH.to(1), "m_s", _("Error of a distance"))
    table.given("m_beta", SECONDS.small, "m_β", setting_out.ANGLE_ERROR)
    azimuths, distances = _resection(table, base, beta1, beta2)
    place = []
    for axis, project, origin in zip("xy", (cos, sin), points["96"], strict=True):
        rule, *also = (distance * project(azimuth) for azimuth in azimuths for distance in distances)
        label = _("Δ{axis} from 96", axis=axis)
        step = table.value(f"d{axis}", MILLIMETRES.signed, f"Δ{axis}", label, rule, also=also, slips=TRIGONOMETRY)
        label = _("{axis} of the station", axis=axis)
        place.append(table.value(axis, MILLIMETRES, f"{axis}_P", label, origin + step, coarse=[0.01], result=True))
    points = {**points, "p": Position(*place)}

    sights = sheet.table("sight", _("Sights from the station"), ["p-95", "p-96", "p-97"], directions.LINE)
    directions.add_inverse(sights, directions.ends_of(sights.rows, points), MILLIMETRES)
    _accuracy(sheet, sights, beta1, base.columns["distance"]["95-96"], allowed)

    table = sheet.table(
        "reduction", _("From the station to the corners"), [f"p-{c}" for c in range(9, 13)], directions.LINE
    )
    directions.add_inverse(table, directions.ends_of(table.rows, points), CENTIMETRES, staked=table.rows)
    azimuth = table.columns["azimuth"]
    table.column("beta", SECONDS.azimuth, "β", _("Angle clockwise from 96")).fill(
        table.rows,
        lambda line: azimuth[line] - (azimuths[0] - _HALF),
        also=[
            lambda line: azimuth[line] - (azimuths[1] - _HALF),
            lambda line: azimuth[line] - sights.columns["azimuth"]["p-96"],
        ],
        slips=[directions.NOT_REVERSED, setting_out.OTHER_WAY_ROUND],
        result=True,
    )


def _resection(table: Table, base: Table, beta1: Cell, beta2: Cell) -> tuple[list[Cell], list[Cell]]:
    """The azimuth and the distance from 96 to P, each with its control."""
    (alpha0, alpha2), (d1, d2) = (base.columns[key].values() for key in ("azimuth", "distance"))
    turn = SECONDS.azimuth
    alpha1 = table.value(
        "azimuth_back", turn, "α₁", _("Azimuth of 96–95"), alpha0 + _HALF, slips=[directions.NOT_REVERSED]
    )
    omega = table.value(
        "omega",
        turn,
        "ω",
        _("Angle 95–96–97"),
        alpha2 - alpha1,
        slips=[setting_out.OTHER_WAY_ROUND],
        remark="α₂ − α₁ (+ 360°)",
    )
    gamma = table.value(
        "gamma", SECONDS, "γ", _("Angle between the radii"), omega + beta1 + beta2 - _HALF, remark="ω + β₁ + β₂ − 180°"
    )
    r1, r2 = (
        table.value(
            f"r{i}",
            MILLIMETRES,
            f"r_{i}",
            _("Radius {number}", number=i),
            d / (2 * sin(beta)),
            slips=[NOT_HALVED],
            remark=_("d / (2 sin β_{number}), where d is the side {side}", number=i, side=side),
        )
        for i, d, beta, side in ((1, d1, beta1, "95–96"), (2, d2, beta2, "96–97"))
    )

    def parts(suffix: str, label: Callable[[int], Words], rules: tuple[Term, Term], formula: str) -> list[Cell]:
        return [
            table.value(
                f"gamma{i}{suffix}",
                SECONDS,
                f"γ_{i}",
                label(i),
                rule,
                slips=[GAMMAS_SWAPPED.by(other)],
                remark=formula.format(own=i, other=3 - i),
            )
            for i, rule, other in ((1, *rules), (2, *rules[::-1]))
        ]

    by_tangent = (arctan((r1 / r2 - cos(gamma)) / sin(gamma)), arctan((r2 / r1 - cos(gamma)) / sin(gamma)))
    gamma1, gamma2 = parts(
        "", lambda i: _("Part {number} of γ", number=i), by_tangent, "arctg((r_{own} / r_{other} − cos γ) / sin γ)"
    )
    apart = table.value(
        "l",
        MILLIMETRES,
        "L",
        _("Between the centres of the circles"),
        sqrt(r1**2 + r2**2 - 2 * r1 * r2 * cos(gamma)),
        remark="√(r_1² + r_2² − 2·r_1·r_2·cos γ)",
    )
    k = table.value(
        "k", Quantity(Kind.OTHER, "1/m", 0.000001), "K", _("Coefficient"), sin(gamma) / apart, remark="sin γ / L"
    )
    check1, check2 = parts(
        "_check",
        lambda i: _("Part {number} of γ, control", number=i),
        (arccos(k * r2), arccos(k * r1)),
        "arccos(K·r_{other})",
    )
    summed = table.value("gamma_check", SECONDS, "γ′", _("Sum of the control parts"), check1 + check2)
    misclosure = table.value("f_gamma", SECONDS.small.signed, "f_γ", _("Misclosure"), summed - gamma, either_sign=True)
    table.sheet.limit(misclosure, 30 * SECOND)

    by_first, by_second = alpha1 + _QUARTER - beta1, alpha2 - _QUARTER + beta2
    azimuths = [
        table.value(
            "azimuth",
            turn,
            "α",
            _("Azimuth of 96–P"),
            by_first + gamma1,
            also=[by_first + check1],
            slips=[OTHER_SIDE.by(alpha1 + 90 + beta1 - gamma1)],
            was_result=True,
        ),
        table.value(
            "azimuth_check",
            turn,
            "α",
            _("Azimuth of 96–P, control"),
            by_second - gamma2,
            also=[by_second - check2],
            slips=[OTHER_SIDE.by(alpha2 + 90 - beta2 + gamma2)],
        ),
    ]
    distances = [
        table.value(
            "s",
            CENTIMETRES,
            "S",
            _("Distance 96–P"),
            2 * r1 * cos(gamma1),
            also=[2 * r1 * cos(check1)],
            was_result=True,
            remark="2·r_1·cos γ_1",
        ),
        table.value(
            "s_check",
            CENTIMETRES,
            "S",
            _("Distance 96–P, control"),
            2 * r2 * cos(gamma2),
            also=[2 * r2 * cos(check2)],
            remark="2·r_2·cos γ_2",
        ),
    ]
    table.sheet.agree(azimuths[1], azimuths[0], 2 * SECOND)
    table.sheet.agree(distances[1], distances[0], 0.01)
    return azimuths, distances


def _accuracy(sheet: Sheet, sights: Table, beta: Cell, base: Cell, allowed: Cell) -> None:
    table = sheet.table("station_acc", _("Accuracy of the station"))
    m_s, m_beta = sheet["station.m_s"], sheet["station.m_beta"]
    (a1, a2, _a3), (s1, s2, _s3) = (sights.columns[key].values() for key in ("azimuth", "distance"))
    linear = {}
    for axis, project in (("x", sin), ("y", cos)):
        rule = m_s / sin(beta) * hypot(project(a1), project(a2))
        label, slips = _("Error in {axis} by the distances", axis=axis), [SINE_SQUARED.by(rule / sin(beta))]
        formula = "m_s·√({0}²A₁ + {0}²A₂) / sin β₁".format("sin" if axis == "x" else "cos")
        remark = _("{formula}, where A₁ and A₂ are the azimuths of P–95 and P–96", formula=formula)
        linear[axis] = table.value(
            f"m{axis}_linear", SMALL_LENGTH, f"m′_{axis}", label, rule, slips=slips, remark=remark
        )
    rule, *also = (1000 * s1 * s2 * m_beta / (base * rho) for rho in (RHO, *ROUND_RHOS))
    angular = table.value(
        "m_angular",
        SMALL_LENGTH,
        "m″_P",
        _("Error by the angle"),
        rule,
        also=also,
        remark=_(
            "S₁·S₂·m_β / (d·ρ), where S₁, S₂ and d are the lengths P–95, P–96 and 95–96, m_β is "
            "that of the station, and ρ = 206 265″"
        ),
    )
    rule = a1 + a2 + _QUARTER - sheet["station.azimuth_back"]
    slips = [ANGLE_FOR_AZIMUTH.by(a1 + a2 + 90 - beta + half) for half in (0, 180)]
    direction = table.value(
        "azimuth_r",
        SECONDS.azimuth,
        "α_R",
        _("Direction of that error"),
        rule,
        also=[rule + 180],
        slips=slips,
        remark="A₁ + A₂ + 90° − α₁",
    )
    combined = []
    for axis, project in (("x", cos), ("y", sin)):
        label = _("Error in {axis} by the angle", axis=axis)
        part = table.value(
            f"m{axis}_angular",
            SMALL_LENGTH,
            f"m″_{axis}",
            label,
            abs(angular * project(direction)),
            either_sign=True,
            remark="m″_P·cos α_R" if axis == "x" else "m″_P·sin α_R",
        )
        rule = linear[axis] * part / hypot(linear[axis], part)
        combined.append(
            table.value(
                f"m_{axis}",
                SMALL_LENGTH,
                f"m_{axis}",
                _("Error in {axis}", axis=axis),
                rule,
                remark="m′·m″ / √(m′² + m″²)",
            )
        )
    table.value(
        "m_p",
        SMALL_LENGTH,
        "m_P",
        setting_out.POSITION_ERROR,
        hypot(*combined),
        result=True,
        was_result=False,
        remark="√(m_x² + m_y²)",
    )
    across = sin(direction - a1) ** 2 + sin(direction - a2) ** 2
    rule = m_s * sqrt((2 * angular**2 + m_s**2) / (angular**2 * sin(beta) ** 2 + m_s**2 * across))
    label = _("Error of position by least squares")
    remark = _("by the formula in the task, where m″ is m″_P")
    sheet.limit(
        table.value("m_p_strict", SMALL_LENGTH, "m_P", label, rule, result=True, was_result=False, remark=remark),
        allowed,
    )
