"""The sheet: the journal of a line levelled forward and back, its profile, and one curve with offsets."""

from itertools import pairwise

from computations.rounding import floor_to
from translations import _
from variants.assignments.route_levelling.published import AXIS, BREAKS, CROSS_OFFSETS, SETUPS
from variants.fieldwork import chainage, sides_of
from variants.sheet import Column, Constant, Rule, Sheet, Slip, cos, degrees, least, rounded, sin, sqrt
from variants.sheet.quantities import (
    CENTIMETRES,
    CHAINAGE,
    HEIGHT_CM,
    HEIGHT_MM,
    KILOMETRES,
    MINUTES,
    PER_MILLE,
    STAFF,
    TENTH_MINUTES,
    WHOLE_METRES,
)
from variants.sheet.slips import CALCULATOR, SIGN_OF_MISCLOSURE, scaled
from variants.tables import curves, earthworks, heights, levelling, textbook
from variants.tables.levelling import picket_distance

RUNS_SUBTRACTED = Slip(_("The back run is subtracted instead of added"))
ONE_RUN = Slip(_("The length of one run is used instead of both"))
WHOLE_MISCLOSURE = scaled(_("The whole misclosure is put on the forward run"), 2)
FROM_ROUTE_START = Slip(_("The distance is counted from PK0, not from the start of the section"))
FROM_CURVE_START = Slip(_("The arc is counted from the start of the curve, not from its nearer end"))
OFFSETS_SWAPPED = Slip(_("x and y are swapped"))


def define(sheet: Sheet) -> None:
    sheet.labels |= {point: levelling.cross_point(offset) for point, offset in CROSS_OFFSETS.items()}
    _profile(sheet, _journal(sheet))
    _curve(sheet)
    textbook.use_its_terms(sheet)


def _journal(sheet: Sheet) -> Column:
    journal = levelling.open_journal(sheet, "journal", levelling.TITLE, SETUPS)
    table = journal.table
    start = table.givens("height", HEIGHT_MM, "H", heights.HEIGHT)["pk0"]
    means = levelling.add_differences(journal, station_controls=False)
    levelling.add_sums(journal)
    by_readings = (sheet["journal.back_sum"] - sheet["journal.fore_sum"]) / 2
    halves = [
        table.value("readings_half", STAFF.signed, "(Σa − Σb)/2", _("Half the difference of the sums"), by_readings),
        table.value(
            "h_both_half", STAFF.signed, "Σh/2", _("Half the sum of the differences"), sheet["journal.h_both_sum"] / 2
        ),
    ]

    run = sheet.table("reverse", _("The back run"), journal.stations, _("Station"))
    back = run.givens("h", STAFF.signed, _("h_back"), _("Back height difference"))
    length = run.given("length", KILOMETRES, "L", _("Length of both runs"))
    gap = run.column("diff", STAFF.signed, "Δh", _("Discrepancy"), back, lambda k: means[k] + back[k], either_sign=True)
    for cell in gap.values():
        sheet.limit(cell, 10)
    back_sum = run.total("h_sum", back)

    count = Constant(2 * len(SETUPS), "n")
    slips = [ONE_RUN.by(50 * sqrt(length / 2))]
    misclosure, theory = heights.add_misclosure(table, means, -back_sum, 50 * sqrt(length), slips)
    theory.remark = _("the sum of the back run, with the opposite sign")
    sheet["journal.f_h_limit"].remark = _("L is the length of both runs, in km")
    summed = sheet["journal.h_sum"]
    misclosure.add_slips(RUNS_SUBTRACTED.by(summed - back_sum))
    for half in halves:
        sheet.limit(half, 2, value=half - summed)
    slips = [SIGN_OF_MISCLOSURE, WHOLE_MISCLOSURE]
    table.value(
        "corr_unit",
        STAFF.to(0.1).signed,
        "δ",
        _("Correction for one station"),
        -misclosure / count,
        slips=slips,
        remark=_("−f_h over the number of stations of both runs"),
    )
    share = table.value(
        "corr_sum", STAFF.signed, "Σδ_h", _("Share of the forward run"), -misclosure / 2, slips=slips, remark="−f_h / 2"
    )
    adjusted = heights.add_corrections(table, means, share, correction_sum=False)
    return levelling.add_heights(journal, adjusted, means, start, None, from_both_ends=True)


def _profile(sheet: Sheet, height: Column) -> None:
    across = AXIS.index("pk3+45") + 1
    table = sheet.table("profile", _("Longitudinal profile"), [*AXIS[:across], *CROSS_OFFSETS, *AXIS[across:]])
    lowest = least(height[point] for point in AXIS)
    rule = Rule(lambda h: floor_to(h - 10, 10), lowest, formula=_("the highest multiple of 10 m under H_min − 10"))
    datum = table.value("datum", WHOLE_METRES, _("H_datum"), _("Datum of the profile"), rule)
    sheet.minimum(datum, 10, value=lowest - datum)
    sheet.limit(datum, 14, value=lowest - datum)
    table.column(
        "ordinate", HEIGHT_CM, _("H_prof"), _("Height above the datum"), table.rows, lambda p: height[p] - datum
    )

    design = table.givens("design", HEIGHT_CM, _("H_des"), earthworks.DESIGN)
    grades = sheet.table("profile", _("Grades of the design line"), sides_of(BREAKS), _("Section of the line"))
    for first, last in pairwise(BREAKS):
        rule = 1000 * (design[last] - design[first]) / picket_distance(first, last)
        grade = grades.column("grade", PER_MILLE.signed, "i", _("Grade")).add(
            f"{first}-{last}", rule, result=True, remark=_("a rise is positive")
        )
        sheet.limit(grade, 30)
        for previous, point in pairwise(AXIS[AXIS.index(first) : AXIS.index(last)]):
            design.add(
                point,
                design[first] + grade * picket_distance(first, point) / 1000,
                also=[design[previous] + grade * picket_distance(previous, point) / 1000],
                slips=[FROM_ROUTE_START.by(design[first] + grade * chainage(point) / 1000)],
                result=True,
            )
    earthworks.working_column(table).fill(
        AXIS,
        lambda point: design[point] - height[point],
        also=[lambda point: design[point] - rounded(height[point], 0.01)],
        slips=[earthworks.GROUND_MINUS_DESIGN],
        result=True,
    )


def _curve(sheet: Sheet) -> None:
    curve = sheet.table("curve", _("Circular curve, turning left"), ["1"], _("Curve"))
    vertex = curve.givens("vertex", CHAINAGE, curves.VERTEX, curves.VERTEX_CHAINAGE)["1"]
    angle = curve.givens("angle", MINUTES, "β", _("Right-hand angle"))["1"]
    radius = curve.givens("radius", CENTIMETRES.to(1), "R", curves.RADIUS)["1"]
    turn = curve.column("turn", MINUTES, "φ", curves.TURN).add("1", angle - degrees(180), remark="β − 180°")
    curves.add_curve(curve, "1", turn, radius, vertex, middle_check=False)
    start, length, end = (curve.columns[key]["1"] for key in ("start", "arc", "end"))

    table = sheet.table("offsets", _("Moving the pickets onto the curve"), ["pk2", "pk3"], _("Picket"))
    along = table.column("from_start", CENTIMETRES, "l", _("From the start of the curve"))
    along.fill(table.rows, lambda picket: chainage(picket) - start)
    arc = table.column("arc", CENTIMETRES, "l′", _("Arc from the nearer end"))
    arc.add("pk2", along["pk2"])
    arc.add("pk3", length - along["pk3"], also=[end - chainage("pk3")], slips=[FROM_CURVE_START.by(along["pk3"])])
    for picket in table.rows:
        rule = degrees(180) * arc[picket] / (curves.PI * radius)
        centre = table.column("angle", TENTH_MINUTES, "ε", _("Central angle")).add(picket, rule)
        x, y = radius * sin(centre), radius * (1 - cos(centre))
        table.column("x", CENTIMETRES, "x", _("Along the tangent")).add(
            picket, x, slips=[OFFSETS_SWAPPED.by(y), *CALCULATOR], result=True
        )
        table.column("y", CENTIMETRES, "y", _("Towards the centre")).add(
            picket, y, slips=[OFFSETS_SWAPPED.by(x), *CALCULATOR], result=True
        )
