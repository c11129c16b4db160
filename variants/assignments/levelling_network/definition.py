"""The sheet: a grid of squares levelled from a closed loop. The class III network is in `network`."""

from translations import _
from variants.assignments.levelling_network.network import add_network
from variants.assignments.levelling_network.published import GRID, SETUPS, cross_side
from variants.sheet import Cell, Constant, Sheet, Slip, sqrt
from variants.sheet.quantities import HEIGHT_CM, HEIGHT_MM, READING, STAFF
from variants.sheet.slips import ROOT_LEFT_OUT
from variants.tables import earthworks, heights, levelling, textbook

ONE_STATION = Slip(_("Both readings are taken from one station"))
TIE_COUNTED = Slip(_("The tie to the benchmark is counted as a station of the loop"))


def define(sheet: Sheet) -> None:
    tied = _tie(sheet)
    journal = levelling.open_journal(sheet, "squares", _("Levelling of the squares"), SETUPS, first_row=True)
    _cross_sums(sheet, journal)
    h = levelling.add_differences(journal, station_controls=False)
    levelling.add_sums(journal)
    count = Constant(len(SETUPS), "n")
    slips = [ROOT_LEFT_OUT, TIE_COUNTED.by(10 * sqrt(count + 1))]
    misclosure, _theory = heights.add_misclosure(journal.table, h, None, 10 * sqrt(count), slips)
    sheet["squares.f_h_limit"].remark = _("n is the number of stations, without the tie")
    adjusted = heights.add_corrections(journal.table, h, -misclosure, correction_sum=False)
    start = heights.height_column(journal.table, HEIGHT_MM).add("c1", sheet["tie.known"] + tied / 1000, result=True)
    height = levelling.add_heights(journal, adjusted, h, start, start, from_both_ends=True, check_cell=True)
    plan = sheet.table("plan", _("Heights on the plan"), GRID.nodes, earthworks.NODE)
    plan.column("height", HEIGHT_CM, "H", heights.HEIGHT, GRID.nodes, height.__getitem__, result=True, was_result=False)
    add_network(sheet)
    textbook.use_its_terms(sheet)


def _tie(sheet: Sheet) -> Cell:
    table = sheet.table("tie", _("Tie from the benchmark to the node c1"))
    table.given("known", HEIGHT_MM, _("H_BM"), _("Height of the benchmark"))
    reading = {key: table.given(key, READING, *heading) for key, heading in levelling.READING_HEADINGS.items()}
    black, red = (
        table.value(
            f"h_{colour}",
            STAFF.signed,
            *heading,
            reading[f"back_{colour}"] - reading[f"fore_{colour}"],
            slips=[levelling.FORE_MINUS_BACK],
            remark=levelling.BACK_MINUS_FORE,
        )
        for colour, heading in levelling.DIFFERENCE_HEADINGS.items()
    )
    sheet.limit(red, 5, value=black - red)
    return table.value("h_mean", STAFF.signed, _("h_mean"), _("Mean height difference"), (black + red) / 2)


def _cross_sums(sheet: Sheet, journal: levelling.Journal) -> None:
    table = sheet.table("cross", _("Cross sums on the common sides"), map(cross_side, SETUPS), _("Side"))
    check = table.givens("check", READING, "n₂", _("Second node, from the next station"))
    first = table.column("first", STAFF, "m₁ + n₂", _("First cross sum"))
    second = table.column("second", STAFF, "m₂ + n₁", _("Second cross sum"))
    gap = table.column("diff", STAFF.signed, "Δ", _("Discrepancy"))
    for setup, following in zip(SETUPS, [*SETUPS[1:], SETUPS[0]], strict=True):
        side = cross_side(setup)
        m1, n1 = journal["fore_black"][setup.station], journal["side"][setup.sides[0]]
        m2, n2 = journal["back_black"][following.station], check[side]
        slips = [ONE_STATION.by(m1 + n1), ONE_STATION.by(m2 + n2)]
        difference = first.add(side, m1 + n2, slips=slips) - second.add(side, m2 + n1, slips=slips)
        sheet.limit(gap.add(side, difference, either_sign=True), 10)
