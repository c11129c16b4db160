"""The sheet: the piers on the axis, the angles and distances that set them out, and their accuracy."""

from collections.abc import Callable

from computations import plane
from translations import _
from variants.assignments.bridge_piers.published import CONTROL
from variants.sheet import Cell, Position, Rule, Sheet, Slip, Table, Term, cos, degrees, hypot, largest, rounded, sin
from variants.sheet.quantities import COUNT, MILLIMETRES, SECONDS, SMALL_LENGTH
from variants.sheet.rules import RHO, ROUND_RHOS
from variants.sheet.slips import scaled
from variants.tables import directions, setting_out

OWN_AZIMUTH = Slip(_("Each distance is paired with its own azimuth instead of the other ray's"))
ERRORS_SWAPPED = Slip(_("m_x and m_y are swapped"))
AS_PRINTED = Slip(_("The manual misprints this formula: its second term needs α₁"))
IN_METRES = scaled(_("The distances are left in metres"), 0.001)

PIERS = ("1", "2", "3", "4")
RAYS = [f"{station}-{pier}" for station in ("vednoe", "mary") for pier in PIERS]


def define(sheet: Sheet) -> None:
    sheet.labels |= {"vednoe": _("Vednoe"), "mary": _("Mary")}
    task = sheet.table("task", _("Your variant"))
    number = task.given("number", COUNT, "N", _("Number"))
    span = task.given("side_span", MILLIMETRES, "l", _("Side span"))
    allowed = task.given("m0", SMALL_LENGTH.to(1), "m₀", setting_out.ALLOWED_ERROR)
    instrument = task.given("m_beta", SECONDS.small, "m_β", setting_out.ANGLE_ERROR)
    ends = {"a": _("A, start of the axis"), "b": _("B, end of the axis")}
    points = directions.given_positions(sheet.table("control", _("Control points"), CONTROL, labels=ends), MILLIMETRES)
    piers = _piers(sheet, points["a"], points["b"], number, span)
    points |= {pier: directions.position(piers, pier) for pier in PIERS}
    rays = _rays(sheet, points)

    table = sheet.table("pier", _("Angles of intersection"), PIERS, _("Pier"))
    azimuth, beta = rays.columns["azimuth"], rays.columns["beta"]
    gamma = table.column("gamma", SECONDS.azimuth, "γ", _("Angle at the pier"))
    closure = table.column("angle_sum", SECONDS, "Σ", _("Sum of the triangle's angles"))
    for pier in PIERS:
        first, second = f"vednoe-{pier}", f"mary-{pier}"
        at_base = beta[first] + beta[second]
        gamma.add(pier, azimuth[first] - azimuth[second], also=[180 - at_base], slips=[setting_out.OTHER_WAY_ROUND])
        closure.add(pier, at_base + gamma[pier], control=180)
        sheet.agree(closure[pier], 180, 1 / 3600)
        sheet.minimum(gamma[pier], 30)
        sheet.limit(gamma[pier], 150)
    _accuracy(sheet, rays, table, allowed, instrument)


def _piers(sheet: Sheet, start: Position, end: Position, number: Cell, span: Cell) -> Table:
    axis = sheet.table("axis", _("Axis of the bridge"))
    central = axis.value("central_span", MILLIMETRES, _("l_c"), _("Central span"), 41.5 + 0.5 * number)
    dx, dy = end.x - start.x, end.y - start.y
    rule = Rule(plane.azimuth, dx, dy, formula="arctg (Δy / Δx)")
    azimuth = axis.value("azimuth", SECONDS.azimuth, "α", _("Azimuth of the axis"), rule)
    length = axis.value("distance", MILLIMETRES, "AB", _("Length of the axis"), hypot(dx, dy))
    ends, misclosure = setting_out.fit_scaled_ends(sheet, "axis", span + central + span, length)
    sheet.limit(misclosure, 2.26)

    table = sheet.table("pier", _("Coordinates of the piers"), [*PIERS, "b"], _("Pier"), {"b": _("B, end of the axis")})
    steps = list(zip(table.rows, (ends["a"], span, central, span, ends["b"]), strict=True))
    setting_out.lay_along(table, steps, ends, (start, end), azimuth, within=0.001)
    return table


def _rays(sheet: Sheet, points: dict[str, Position]) -> Table:
    base = sheet.table("base", _("Inverse problem for the base line"), ["vednoe-mary", "mary-vednoe"], directions.LINE)
    directions.add_inverse(base, directions.ends_of(["vednoe-mary"], points), MILLIMETRES)
    forward = base.columns["azimuth"]["vednoe-mary"]
    back = base.columns["azimuth"].add("mary-vednoe", forward + degrees(180), slips=[directions.NOT_REVERSED])

    table = sheet.table("ray", _("Rays to the piers"), RAYS, directions.LINE)
    directions.add_inverse(table, directions.ends_of(RAYS, points), MILLIMETRES, staked=RAYS)
    azimuth = table.columns["azimuth"]
    table.column("beta", SECONDS.azimuth, "β", setting_out.POLAR_ANGLE).fill(
        RAYS,
        lambda ray: forward - azimuth[ray] if ray.startswith("vednoe") else azimuth[ray] - back,
        slips=[setting_out.OTHER_WAY_ROUND, directions.NOT_REVERSED],
        result=True,
        remark=_("the inner angle of the triangle, between the base line and the ray"),
    )
    return table


def _accuracy(sheet: Sheet, rays: Table, angles: Table, allowed: Cell, instrument: Cell) -> None:
    table = sheet.table("accuracy", _("Accuracy of the intersection"), PIERS, _("Pier"))
    for pier in PIERS:
        _errors_of_pier(table, pier, rays, angles.columns["gamma"][pier], allowed, instrument)
    longest = 1000 * largest(rays.columns["distance"].values())
    rule, *also = (allowed * rho / longest for rho in (RHO, *ROUND_RHOS))
    table.value(
        "m_beta_rough",
        SECONDS.small,
        "m_β",
        _("Required error, by the longest ray alone"),
        rule,
        also=also,
        remark="m₀·ρ / S_max",
    )
    setting_out.add_sets(table, instrument, table.columns["m_beta_limit"].values())


def _errors_of_pier(table: Table, pier: str, rays: Table, gamma: Cell, allowed: Cell, instrument: Cell) -> None:
    s1, s2 = (rays.columns["distance"][f"{station}-{pier}"] for station in ("vednoe", "mary"))
    a1, a2 = (rays.columns["azimuth"][f"{station}-{pier}"] for station in ("vednoe", "mary"))

    def error(project: Callable[[Term], Term], first: Term, second: Term, rho: Term = RHO, at: Term = gamma) -> Term:
        return 1000 * instrument / (rho * sin(at)) * hypot(s1 * project(second), s2 * project(first))

    errors = []
    for axis, project, other in (("x", cos, sin), ("y", sin, cos)):
        # The manual's example works with ρ = 200 000″ and whole degrees.
        also = [error(project, a1, a2, rho) for rho in ROUND_RHOS]
        also.append(error(project, rounded(a1, 1), rounded(a2, 1), ROUND_RHOS[-1], rounded(gamma, 1)))
        slips = [OWN_AZIMUTH.by(error(project, a2, a1)), ERRORS_SWAPPED.by(error(other, a1, a2)), IN_METRES]
        slips += [AS_PRINTED.by(error(sin, a2, a2))] if axis == "y" else []
        column = table.column(f"m_{axis}", SMALL_LENGTH, f"m_{axis}", _("Error in {axis}", axis=axis))
        errors.append(
            column.add(
                pier,
                error(project, a1, a2),
                also=also,
                slips=slips,
                remark=_("m_β is that of the instrument, and ρ = 206 265″"),
            )
        )
    position = table.column("m_p", SMALL_LENGTH, "m_P", setting_out.POSITION_ERROR)
    table.sheet.limit(position.add(pier, hypot(*errors), result=True, remark="√(m_x² + m_y²)"), allowed)
    rule, *by_round_rho = (allowed * rho * sin(gamma) / (1000 * hypot(s1, s2)) for rho in (RHO, *ROUND_RHOS))
    table.column("m_beta_limit", SECONDS.to(0.1 / 3600).small, "m_β", _("Required error of an angle")).add(
        pier, rule, also=by_round_rho, result=True, was_result=False
    )
