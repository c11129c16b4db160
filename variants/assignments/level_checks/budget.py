"""The error of one sight, and the limit for a line that follows from it."""

from computations.angles import SECOND
from translations import _
from variants.sheet import Constant, Sheet, Slip, seconds, sqrt, total
from variants.sheet.quantities import DECIMETRES, KILOMETRES, NUMBER, SECONDS, STAFF
from variants.sheet.rules import RHO
from variants.sheet.slips import NOT_HALVED, ROOT_LEFT_OUT, scaled

PRINTED_FACTOR = scaled(_("0.4τ is a misprint in the manual: the error of the bubble is 0.1τ"), 4)
PLAIN_SUM = Slip(_("The errors are added plainly instead of by their squares"))

_ERROR = STAFF.to(0.1)


def add_budget(sheet: Sheet) -> None:
    table = sheet.table("budget", _("Error of a sight, and the limit of a line"))
    d = table.given("distance", DECIMETRES.to(1), "d", _("Length of the sight"))
    division = table.given("division", SECONDS.small, "τ", _("Division of the bubble"))
    power = table.given("magnification", NUMBER, "Γ", _("Magnification"))
    staff = table.given("staff_division", STAFF, "t", _("Division of the staff"))
    graduation = table.given("graduation", _ERROR, _("m_grad"), _("Error of graduation"))
    line = table.given("line", KILOMETRES, "L", _("Length of the line"))

    setting = SECONDS.to(SECOND / 10).small
    bubble = table.value(
        "bubble", setting, _("m_set"), _("Error of centring the bubble"), 0.1 * division, slips=[PRINTED_FACTOR]
    )
    errors = [
        table.value(
            "level",
            _ERROR,
            _("m_lev"),
            _("Error from the bubble"),
            bubble * 1000 * d / RHO,
            remark=_("m_set·d / ρ, ρ = 206 265″"),
        ),
        table.value(
            "reading",
            _ERROR,
            _("m_read"),
            _("Error of reading the staff"),
            0.156 * d / power + 0.04 * staff,
            remark=_("in the formula d is in metres and t in millimetres"),
        ),
        table.value(
            "resolving",
            _ERROR,
            _("m_res"),
            _("Error from resolving power"),
            seconds(60) * 1000 * d / (power * RHO),
            remark="60″·d / (Γ·ρ)",
        ),
        graduation,
    ]
    rule = sqrt(total(error**2 for error in errors))
    sight = table.value(
        "sight",
        _ERROR,
        _("m_sight"),
        _("Error of a sight"),
        rule,
        slips=[PLAIN_SUM.by(total(errors))],
        result=True,
        remark=_("the root of the sum of the four squares"),
    )
    station = table.value(
        "station",
        _ERROR,
        "m_h",
        _("Error of a station"),
        sight * sqrt(Constant(2)),
        slips=[ROOT_LEFT_OUT],
        remark=_("m_sight·√2"),
    )
    count = table.value(
        "stations",
        NUMBER.to(0.1),
        "n",
        _("Stations in a kilometre"),
        1000 / (2 * d),
        slips=[NOT_HALVED],
        remark="1000 / 2d",
    )
    per_km = table.value(
        "km",
        _ERROR,
        _("m_km"),
        _("Error of a kilometre"),
        station * sqrt(count),
        slips=[ROOT_LEFT_OUT],
        remark="m_h·√n",
    )
    limit = table.value("limit_km", STAFF, _("f_km"), _("Limit for a kilometre"), 3 * per_km, result=True)
    table.value(
        "limit_line",
        STAFF,
        "f_h",
        _("Limit for the line"),
        limit * sqrt(line),
        slips=[ROOT_LEFT_OUT],
        result=True,
        remark=_("f_km·√L"),
    )
    table.value(
        "limit_class4",
        STAFF,
        _("f_h.lim"),
        _("Class IV limit for the line"),
        20 * sqrt(line),
        slips=[ROOT_LEFT_OUT],
        remark="20·√L",
    )
    sheet.limit(limit, 20)
