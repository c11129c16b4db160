"""The sheet: the plan of the route, two small problems and the journal. The profile is in `profile`."""

from translations import _, in_context
from variants.assignments.route_survey.plan import add_plan
from variants.assignments.route_survey.profile import add_profile
from variants.assignments.route_survey.published import CROSS_POINTS, SETUPS, STATIONS
from variants.sheet import Cell, Column, Sheet, Table, sqrt, total
from variants.sheet.quantities import HEIGHT_MM, READING, STAFF
from variants.tables import heights, levelling


def define(sheet: Sheet) -> None:
    sheet.labels |= {
        "nt": in_context("route", "Start"),
        "kt": in_context("route", "End"),
        "vu1": _("PI1"),
        "vu2": _("PI2"),
    }
    for point, row in CROSS_POINTS.items():
        sheet.labels[point] = levelling.cross_point(int(row["offset"]), point[2])
    length = add_plan(sheet)
    known = levelling.benchmarks(sheet)
    _small_problems(sheet, known["rp1"])
    add_profile(sheet, _journal(sheet, known, length))


def _small_problems(sheet: Sheet, height_a: Cell) -> None:
    table = sheet.table("problem1", _("The height of B from that of A, which equals BM1"))
    table.short_title = _("Two small problems")
    back = table.given("back", READING, "a", _("Reading on A"))
    fore = table.given("fore", READING, "b", _("Reading on B"))
    h = table.value("h", STAFF.signed, "h", heights.HEIGHT_DIFFERENCE, back - fore, slips=[levelling.FORE_MINUS_BACK])
    height_b = table.value("height", HEIGHT_MM, "H_B", _("Height of B"), height_a + h / 1000, result=True)

    table = sheet.table("problem2", _("The height of A from that of B, through the horizon"))
    horizon = table.value(
        "horizon",
        HEIGHT_MM,
        levelling.HORIZON,
        levelling.HORIZON_NAME,
        height_b + fore / 1000,
        slips=[levelling.OTHER_STAFF.by(height_b + back / 1000)],
        remark=_("with the readings of the table before"),
    )
    slips = [levelling.READING_ADDED.by(horizon + back / 1000)]
    table.value("height", HEIGHT_MM, "H_A", _("Height of A"), horizon - back / 1000, slips=slips, result=True)


def _journal(sheet: Sheet, known: Column, length: Cell) -> Column:
    journal = levelling.open_journal(sheet, "journal", levelling.TITLE, SETUPS)
    means = levelling.add_differences(journal, station_controls=True)
    levelling.add_sums(journal, _page_controls(sheet, journal, means))
    theory, limit = (known["rp2"] - known["rp1"]) * 1000, 50 * sqrt((length / 1000).written("L"))
    misclosure, expected = heights.add_misclosure(journal.table, means, theory, limit)
    sheet["journal.f_h_limit"].remark = _("L is the length of the route, in km")
    adjusted = heights.add_corrections(journal.table, means, -misclosure, adjusted_sum=expected)
    return levelling.add_heights(journal, adjusted, means, known["rp1"], known["rp2"])


def _page_controls(sheet: Sheet, journal: levelling.Journal, means: Column) -> Table:
    pages = {row["page"]: [s["station"] for s in STATIONS if s["page"] == row["page"]] for row in STATIONS}
    labels = {page: f"{page} ({on_page[0]}–{on_page[-1]})" for page, on_page in pages.items()}
    table = sheet.table("page", _("Page controls"), pages, _("Page (stations)"), labels)
    back = table.column("back_sum", STAFF, "Σa", _("Sum of back readings"))
    fore = table.column("fore_sum", STAFF, "Σb", _("Sum of fore readings"))
    for page, stations in pages.items():
        for column, staff in ((back, "back"), (fore, "fore")):
            rule, slips = levelling.sum_of_readings(journal, staff, stations)
            column.add(page, rule, slips=slips)
    difference = table.column("diff", STAFF.signed, "Σa − Σb", _("Difference of the sums"))
    difference.fill(pages, lambda page: back[page] - fore[page], slips=[levelling.FORE_MINUS_BACK])
    both = table.column("h_both_sum", STAFF.signed, "Σh", _("Sum of black and red differences"))
    both.fill(pages, lambda page: levelling.sum_of_differences(journal, pages[page]))
    half = table.column("half", STAFF.signed, "Σh/2", _("Half of that sum"))
    half.fill(pages, lambda page: both[page] / 2, also=[lambda page: difference[page] / 2])
    summed = table.column("h_sum", STAFF.signed, _("Σ{symbol}", symbol=means.symbol), _("Sum of the means"))
    summed.fill(pages, lambda page: total(means[station] for station in pages[page]))
    for page in pages:
        sheet.agree(difference[page], both[page], 0)
        sheet.agree(summed[page], half[page], (len(pages[page]) + 1) / 2)
    return table
