"""The sheet: levelling forward and from the middle, curvature, the two-peg test and a class III station."""

from translations import _
from variants.assignments.level_checks.budget import add_budget
from variants.assignments.level_checks.published import SIGHTS, STAFFS
from variants.sheet import Cell, Constant, Sheet, Slip, Table, mean
from variants.sheet.quantities import DECIMETRES, HEIGHT_MM, READING, SECONDS, STAFF
from variants.sheet.rules import RHO
from variants.sheet.slips import NOT_HALVED, scaled
from variants.tables import heights, levelling, textbook

READING_SUBTRACTED = Slip(_("The reading is subtracted from the height instead of added"))
REFRACTION_ADDED = Slip(_("Refraction is added to curvature instead of subtracted"))
CORRECTION_REVERSED = Slip(_("The correction is applied with the opposite sign"))
FIRST_READING = Slip(_("The reading from the first end is corrected instead of the second"))
TEN_TIMES = scaled(_("The distance is ten times too large"), 10)
HALF_INTERVAL = Slip(_("The middle hair is used instead of an outer one"))
RAW_RED = Slip(_("The red height difference is not reduced for the zeros of the staves"))

TENTHS = STAFF.to(0.1)
HUNDREDTHS = STAFF.to(0.01)


def define(sheet: Sheet) -> None:
    table = sheet.table("forward", _("Forward levelling"))
    known = table.given("known", HEIGHT_MM, "H_A", _("Height of A"))
    instrument = table.given("instrument", STAFF, "i", _("Height of the instrument"))
    forward, _horizon = _one_station(
        table, known, instrument, table.given("reading", READING, "b", _("Reading on B")), "height"
    )

    table = sheet.table("middle", _("Levelling from the middle, from the same point A"))
    back, fore = table.given("a", READING, "a", _("Reading on A")), table.given("b", READING, "b", _("Reading on B"))
    side = table.given("c", READING, "c", _("Reading on C")) / 1000
    middle, horizon = _one_station(table, known, back, fore, "height.b")
    slips = [levelling.READING_ADDED.by(horizon + side)]
    table.value("height.c", HEIGHT_MM, "H_C", _("Height of C"), horizon - side, slips=slips, result=True)

    _curvature(sheet, forward, middle)
    _two_pegs(sheet)
    add_budget(sheet)
    _class_three_station(sheet)
    textbook.use_its_terms(sheet)


def _one_station(table: Table, known: Cell, back: Cell, fore: Cell, height_key: str) -> tuple[Cell, Cell]:
    """The height of B in two ways. Returns h and the horizon."""
    h = table.value("h", STAFF.signed, "h", heights.HEIGHT_DIFFERENCE, back - fore, slips=[levelling.FORE_MINUS_BACK])
    table.value(height_key, HEIGHT_MM, "H_B", _("Height of B"), known + h / 1000, result=True)
    slips = [READING_SUBTRACTED.by(known - back / 1000), levelling.OTHER_STAFF.by(known + fore / 1000)]
    horizon = table.value(
        "horizon", HEIGHT_MM, levelling.HORIZON, levelling.HORIZON_NAME, known + back / 1000, slips=slips
    )
    slips = [levelling.READING_ADDED.by(horizon + fore / 1000)]
    table.value(
        "height_check", HEIGHT_MM, "H_B", _("Height of B through the horizon"), horizon - fore / 1000, slips=slips
    )
    return h, horizon


def _curvature(sheet: Sheet, forward: Cell, middle: Cell) -> None:
    labels = {"forward": _("Forward levelling"), "back": _("From the middle, back"), "fore": _("From the middle, fore")}
    table = sheet.table("curvature", _("Curvature of the Earth and refraction"), SIGHTS, _("Sight"), labels)
    d = table.givens("distance", DECIMETRES.to(1), "d", _("Length of the sight"))
    radius = Constant(6371, "R")  # in km, so that m²/km comes out in mm
    earth = table.column("earth", HUNDREDTHS, "k", _("Curvature"))
    earth.fill(SIGHTS, lambda sight: d[sight] ** 2 / (2 * radius), slips=[NOT_HALVED])
    refraction = table.column(
        "refraction", HUNDREDTHS, "r", _("Refraction"), SIGHTS, lambda s: d[s] ** 2 / (14 * radius)
    )
    joint = table.column("joint", HUNDREDTHS, "f", _("Joint correction")).fill(
        SIGHTS,
        lambda sight: earth[sight] - refraction[sight],
        also=[lambda sight: 0.43 * d[sight] ** 2 / radius],
        slips=[REFRACTION_ADDED.by(lambda sight: earth[sight] + refraction[sight])],
        remark=_("k − r, both taken as positive"),
    )
    f = joint["forward"]
    slips = [CORRECTION_REVERSED.by(forward - f)]
    table.value(
        "h_forward",
        TENTHS.signed,
        "h′",
        _("Corrected h of forward levelling"),
        forward + f,
        slips=slips,
        result=True,
        remark="h + f",
    )
    gap = table.value(
        "joint_diff",
        HUNDREDTHS.signed,
        "Δf",
        _("f back minus f fore"),
        joint["back"] - joint["fore"],
        remark=_("the level did not stand quite midway, so the two sights differ"),
    )
    slips = [CORRECTION_REVERSED.by(middle + gap)]
    table.value(
        "h_middle",
        TENTHS.signed,
        "h′",
        _("Corrected h from the middle"),
        middle - gap,
        slips=slips,
        result=True,
        remark="h − Δf",
    )


def _two_pegs(sheet: Sheet) -> None:
    table = sheet.table("peg", _("Two-peg test"), ["1", "2"], _("Station"))
    i = table.givens("instrument", STAFF, "i", _("Height of the instrument"))
    b = table.givens("reading", READING, "b", _("Reading on the far staff"))
    distance = table.given("distance", DECIMETRES.to(1), "d", _("Length of the line"))
    reading = table.value("reading_mean", TENTHS, _("b_mean"), _("Mean reading"), mean(b.values()))
    height = table.value("instrument_mean", TENTHS, _("i_mean"), _("Mean height of the instrument"), mean(i.values()))
    x = table.value(
        "x",
        TENTHS.signed,
        "x",
        _("Error of the reading"),
        reading - height,
        slips=[NOT_HALVED],
        result=True,
        remark=_("b_mean − i_mean"),
    )
    h = table.column("h", TENTHS.signed, "h", _("Height difference from 1 to 2"))
    remark = _("from 1 to 2 in both rows, with the readings freed of x")
    h.add("1", i["1"] - (b["1"] - x), result=True, was_result=False, remark=remark)
    h.add("2", b["2"] - x - i["2"], remark=remark)
    table.value(
        "angle",
        SECONDS.small.signed,
        "ν",
        _("Tilt of the line of sight"),
        x * RHO / (1000 * distance),
        result=True,
        remark="x·ρ / d, ρ = 206 265″",
    )
    slips = [CORRECTION_REVERSED.by(b["2"] + x), FIRST_READING.by(b["1"] - x)]
    table.value("reading_true", STAFF, "b₂′", _("Reading to set when adjusting"), b["2"] - x, slips=slips, result=True)


def _class_three_station(sheet: Sheet) -> None:
    labels = {"back": _("Back staff"), "fore": _("Fore staff")}
    table = sheet.table("station", _("A station of class III levelling"), STAFFS, _("Staff"), labels)
    rope = table.given("rope", DECIMETRES.to(1), "D", _("Length of both sights, by rope"))
    zero = table.givens("zero", STAFF, "K", _("Zero of the red side"))
    black = table.givens("black", READING, _("a_bl"), _("Middle hair, black"))
    far = table.givens("far_hair", READING, "a′", _("First stadia hair"))
    near = table.givens("near_hair", READING, "a″", _("Second stadia hair"))
    red = table.givens("red", READING, _("a_red"), _("Middle hair, red"))
    distance = table.column("distance", DECIMETRES, "d", _("Stadia distance"))
    for staff in STAFFS:
        halves = (far[staff] - black[staff], black[staff] - near[staff])
        slips = [TEN_TIMES, *(HALF_INTERVAL.by(half / 10) for half in halves)]
        distance.add(staff, 100 * (far[staff] - near[staff]) / 1000, slips=slips, remark="100·(a′ − a″)")
    table.column(
        "rope_diff",
        DECIMETRES.signed,
        "d − D",
        _("Against the rope"),
        STAFFS,
        lambda s: distance[s] - rope,
        either_sign=True,
    )
    hairs = table.column(
        "stadia_mean", TENTHS, _("a_mean"), _("Mean of the stadia hairs"), STAFFS, lambda s: (far[s] + near[s]) / 2
    )
    off = table.column(
        "stadia_diff",
        TENTHS.signed,
        "Δa",
        _("Against the middle hair"),
        STAFFS,
        lambda s: hairs[s] - black[s],
        either_sign=True,
    )
    table.column("heel", STAFF, "K′", _("Heel"), STAFFS, lambda s: red[s] - black[s], remark=levelling.RED_MINUS_BLACK)
    for staff in STAFFS:
        sheet.limit(distance[staff], 75)
        sheet.limit(off[staff], 3)
    sheet.limit(
        table.value(
            "inequality",
            DECIMETRES.signed,
            "Δd",
            _("Inequality of the sights"),
            distance["back"] - distance["fore"],
            either_sign=True,
        ),
        2,
    )

    slips = [levelling.FORE_MINUS_BACK]
    by_black = table.value(
        "h_black",
        STAFF.signed,
        _("h_bl"),
        _("Height difference, black"),
        black["back"] - black["fore"],
        slips=slips,
        remark=levelling.BACK_MINUS_FORE,
    )
    by_red = table.value(
        "h_red",
        STAFF.signed,
        _("h_red"),
        _("Height difference, red"),
        red["back"] - red["fore"],
        slips=slips,
        remark=levelling.BACK_MINUS_FORE,
    )
    shift = zero["back"] - zero["fore"]
    slips = [CORRECTION_REVERSED.by(by_red + shift)]
    reduced = table.value(
        "h_red_reduced",
        STAFF.signed,
        _("h_red′"),
        _("Red, reduced for the zeros"),
        by_red - shift,
        slips=slips,
        remark=_("h_red − (K of the back staff − K of the fore)"),
    )
    sheet.limit(table.value("h_diff", STAFF.signed, "Δh", _("Discrepancy"), by_black - reduced, either_sign=True), 3)
    rule, slips = (by_black + reduced) / 2, [RAW_RED.by((by_black + by_red) / 2)]
    table.value(
        "h_mean", TENTHS.signed, _("h_mean"), _("Mean height difference"), rule, coarse=[1], slips=slips, result=True
    )
