"""The sheet: starting data, the traverse and its heights, the journal, and the plan's figures."""

from computations import rounding
from computations.angles import MINUTE, SECOND
from translations import _
from variants import letters
from variants.assignments.site_survey.published import POINTS, SIDES
from variants.sheet import Cell, Column, Constant, Rule, Sheet, Slip, Table, Term, minutes, sqrt, tan
from variants.sheet.quantities import (
    CENTIMETRES,
    COUNT,
    DECIMETRES,
    HEIGHT_CM,
    HEIGHT_MM,
    MINUTES,
    SECONDS,
    SMALL_LENGTH,
    TEXT,
    WHOLE_METRES,
)
from variants.sheet.slips import CALCULATOR, ROOT_LEFT_OUT
from variants.tables import directions, heights, tacheometry, traverse
from variants.tables.plan_grid import add_plan_grid
from variants.tables.traverse_angles import HALF_TURN, LEFT_HAND_RULE, adjust_angles
from variants.tables.traverse_coordinates import adjust_coordinates

COUNTS_SWAPPED = Slip(_("The counts of letters in the surname and the given name are swapped"))
ADDEND_FORGOTTEN = Slip(_("The 15′ or the 30″ is not added"))
MARKS_COUNTED = Slip(_("A hyphen or an apostrophe is counted as a letter"))
TERM_DROPPED = Slip(_("A small term of the formula is dropped"))
FROM_UPPER_END = Slip(_("The distance is measured from the upper end"))

GRADES = range(10, 80, 10)
SLOPES = (30, *range(60, 540, 60))  # minutes


def define(sheet: Sheet) -> None:
    start = _starting_data(sheet)
    rows = ["85-84", *traverse.alternating(POINTS), "83-82"]
    table = traverse.coordinate_sheet(sheet, "open", _("Coordinate sheet"), rows)
    angle = table.givens("angle", SECONDS, "β", traverse.MEASURED_ANGLE)
    length = table.givens("distance", CENTIMETRES, "d", traverse.HORIZONTAL_LENGTH)
    first, last = (start.columns["azimuth"][side] for side in ("85-84", "83-82"))
    adjust_angles(table, angle, [*SIDES, "83-82"], first, last, minutes(1)).echo("85-84", first)
    known = [directions.position(start, point) for point in ("84", "83")]
    adjust_coordinates(table, POINTS, length, known[0], known[1], CENTIMETRES)

    height = _heights(sheet, length, start.columns["height"])
    _journal(sheet, height)
    reached = [directions.position(table, point) for point in POINTS]
    add_plan_grid(sheet, reached, [*reached[:-1], known[1]])
    _contours(sheet)
    _slope_scales(sheet)


def _starting_data(sheet: Sheet) -> Table:
    task = sheet.table("task", _("Your variant"))
    number = task.given("number", COUNT, "N", _("Number"))
    surname, given_name = letters.counts(task, "S", "G")
    x0 = task.given("x0", CENTIMETRES, "x₀", _("x of point 84 for N = 0"))
    y0 = task.given("y0", CENTIMETRES, "y₀", _("y of point 84 for N = 0"))
    height0 = task.given("height0", HEIGHT_MM, "H₀", _("Height of point 84 for N = 0"))
    rise0 = task.given("rise0", HEIGHT_MM, "h₀", _("Rise from 84 to 83 for N = 0"))

    rows = ["85-84", "84", "84-83", "83", "83-82"]
    table = traverse.coordinate_sheet(sheet, "start", _("Starting data"), rows)
    angle = table.givens("angle", SECONDS, "β", _("Right-hand angle"))
    azimuth = directions.azimuth_column(table, SECONDS)

    def first_azimuth(s: Term, g: Term, extra_minutes: int = 15, extra_seconds: int = 30) -> Rule:
        return number + (extra_minutes + s) * MINUTE + (extra_seconds + g) * SECOND

    s, g = surname.letters, given_name.letters
    previous = azimuth.add(
        "85-84",
        first_azimuth(s, g).written("N° + (15 + S)′ + (30 + G)″"),
        slips=[
            COUNTS_SWAPPED.by(first_azimuth(g, s)),
            *(ADDEND_FORGOTTEN.by(first_azimuth(s, g, *a)) for a in ((0, 30), (15, 0), (0, 0))),
            MARKS_COUNTED.by(first_azimuth(surname.characters, given_name.characters)),
        ],
        was_result=True,
    )
    for point, side in (("84", "84-83"), ("83", "83-82")):
        slips = [LEFT_HAND_RULE.by(previous - HALF_TURN + angle[point])]
        previous = azimuth.add(side, previous + HALF_TURN - angle[point], slips=slips, was_result=True)
    directions.add_bearings(table, ["85-84", "84-83"])

    base = table.givens("distance", CENTIMETRES, "d", traverse.HORIZONTAL_LENGTH)
    increments = directions.add_increments(table, base, CENTIMETRES)
    coordinates = directions.coordinate_columns(table, CENTIMETRES)
    origins = (x0 + 10.15 * number, y0 + 15.25 * number)
    for column, origin, increment in zip(coordinates, origins, increments, strict=True):
        column.add("83", column.add("84", origin, result=True) + increment["84-83"], result=True)

    height = heights.height_column(table, HEIGHT_MM)
    dropped = (Rule(rounding.floor_to, height0, 1) + 1.001 * number, height0 + number)
    lower = height.add("84", height0 + 1.001 * number, slips=list(map(TERM_DROPPED.by, dropped)), result=True)
    upper = lower + rise0
    height.add("83", upper + 0.001 * number, slips=[TERM_DROPPED.by(upper)], result=True)
    return table


def _heights(sheet: Sheet, length: Column, start: Column) -> Column:
    rows = traverse.alternating(POINTS)
    table = traverse.coordinate_sheet(sheet, "heights", _("Heights of the stations"), rows)
    forward = table.givens("forward", HEIGHT_CM.signed, _("h_fwd"), _("Forward height difference"))
    back = table.givens("back", HEIGHT_CM.signed, _("h_back"), _("Back height difference"))
    gap = table.column("h_diff", HEIGHT_CM, "Δh", _("Discrepancy"))
    gap.fill(SIDES, lambda side: abs(abs(forward[side]) - abs(back[side])), either_sign=True)
    gap_limit = table.column("h_diff_limit", HEIGHT_CM, _("Δh_lim"), _("Limit of the discrepancy"))
    gap_limit.fill(
        SIDES, lambda side: 0.04 * length[side] / 100, remark=_("0.04·d / 100, where d is the side's length")
    )
    for side in SIDES:
        sheet.limit(gap[side], gap_limit[side])
    means = heights.add_means(table, forward, back, HEIGHT_CM)

    known = table.column("known", HEIGHT_CM, _("H_known"), _("Starting height, rounded"))
    known.fill(["84", "83"], lambda point: start[point])
    perimeter, count = sheet["open.length"], Constant(len(SIDES), "n")
    misclosure, theory = heights.add_misclosure(
        table, means, known["83"] - known["84"], 0.05 * perimeter / (100 * sqrt(count)), [ROOT_LEFT_OUT]
    )
    sheet["heights.f_h_limit"].remark = _("P is the length of the traverse in metres, n the number of its sides")
    adjusted = heights.add_corrections(table, means, -misclosure, correction_sum=False, adjusted_sum=theory)
    table.arrange("forward", "back", "h_diff", "h_diff_limit", "h_mean", "h_corr", "h_adj")
    height = heights.height_column(table, HEIGHT_CM)
    heights.add_heights(height, POINTS[1:], adjusted, means, known["84"], known["83"])
    return height


def _journal(sheet: Sheet, height: Column) -> None:
    setups = sheet.table("stations", _("Stations"), sheet.rows("stations.mo"), _("Station"))
    setups.givens("zero_on", TEXT, "0°", _("Circle zeroed on the point"))
    instrument = setups.givens("instrument", HEIGHT_CM, "i", _("Height of the instrument"))
    mo = setups.givens("mo", MINUTES.signed, tacheometry.INDEX_ERROR, _("Index error"))
    stations = {name: tacheometry.Station(height[name], mo[name], instrument[name]) for name in mo}

    table = sheet.table("tacheo", _("Tacheometric journal"), sheet.rows("tacheo.stadia"))
    sighted, stadia, vertical = tacheometry.given_readings(table, MINUTES, stations)
    target = table.givens("target", HEIGHT_CM, "l", _("Height of the target"))
    tacheometry.reduce_journal(table, sighted, stadia, vertical, MINUTES, CENTIMETRES, target, flat_below=3)


def _contours(sheet: Sheet) -> None:
    lines = sheet.rows("contour.length")
    table = sheet.table("contour", _("Interpolating contours"), lines, directions.LINE)
    length = table.givens("length", SMALL_LENGTH.to(1), "a", _("Length on the plan"))
    first = table.givens("first", HEIGHT_CM, "H₁", _("Height of the first point"))
    second = table.givens("second", HEIGHT_CM, "H₂", _("Height of the second point"))
    for line in lines:
        for column, point in zip((first, second), line.split("-"), strict=True):
            if line not in column:
                column.echo(line, sheet[f"tacheo.height.{point}"])

    def next_contour(height: Cell) -> Rule:
        formula = _("the first whole metre above {0}")
        return Rule(lambda h: rounding.floor_to(h, 1) + 1, height, formula=formula)

    h = table.column("h", HEIGHT_CM, "Δh", heights.HEIGHT_DIFFERENCE)
    h.fill(lines, lambda line: second[line] - first[line], remark="H₂ − H₁")
    level = table.column("level", WHOLE_METRES, _("H_c"), _("Height of the contour"))
    level.fill(lines, lambda line: next_contour(first[line]), remark=_("the first whole metre above the lower end"))
    rise = table.column("rise", HEIGHT_CM, _("Δh_c"), _("Rise to the contour"))
    rise.fill(lines, lambda line: level[line] - first[line])
    table.column("distance", SMALL_LENGTH, _("d_c"), _("Distance to the contour")).fill(
        lines,
        lambda line: length[line] * rise[line] / h[line],
        slips=[FROM_UPPER_END.by(lambda line: length[line] * (1 - rise[line] / h[line]))],
        result=True,
        was_result=False,
    )


def _slope_scales(sheet: Sheet) -> None:
    interval, run = Constant(1, "h"), _("Run between contours 1 m apart")
    remark = _("on the ground, not on the plan")
    grades = {str(grade): f"{grade} ‰" for grade in GRADES}
    table = sheet.table("scale", _("Slope scale by grade"), grades, _("Grade"), grades)
    table.column("by_grade", DECIMETRES, "d", run).fill(
        grades, lambda grade: interval / Constant(int(grade) / 1000, "i"), result=True, was_result=False, remark=remark
    )
    slopes = {str(slope): f"{slope // 60}°{slope % 60:02}′" for slope in SLOPES}
    table = sheet.table("scale", _("Slope scale by angle"), slopes, tacheometry.SLOPE, slopes)
    table.column("by_angle", DECIMETRES, "d", run).fill(
        slopes,
        lambda slope: interval / tan(Constant(int(slope) * MINUTE, "ν")),
        slips=CALCULATOR,
        result=True,
        was_result=False,
        remark=remark,
    )
