"""The sheet: a closed levelling line over the grid, the balanced level, and the volumes."""

from translations import _
from variants.assignments.site_grading.published import GRID, INTERMEDIATE, SETUPS
from variants.sheet import Column, Constant, Sheet, Slip, rounded, sqrt
from variants.sheet.quantities import CENTIMETRES, HEIGHT_CM
from variants.tables import earthworks, heights, level_site, levelling

HEEL = 4603
SIDE_OF_40 = Slip(_("The side of a square is taken as 40 m"))
VARIANT_TERM = Slip(_("The manual's reading is not changed by 20·N, or is changed the wrong way"))

_PLAN = {(str(row), str(column)): node for node, (row, column) in GRID.nodes.items()}


def define(sheet: Sheet) -> None:
    site = sheet.table("site", _("The site"))
    side = site.given("side", CENTIMETRES.to(1), "d", earthworks.SQUARE_SIDE)
    height = _journal(sheet)
    table = earthworks.node_table(sheet, "plan", _("Heights on the plan"), _PLAN)
    plan = table.column("height", HEIGHT_CM, "H", heights.HEIGHT, GRID.nodes, height.__getitem__)
    level = level_site.add_balanced_level(sheet, GRID, height, height.quantity, plan)
    working = earthworks.working_column(earthworks.node_table(sheet, "earth", _("Working marks"), _PLAN)).fill(
        GRID.nodes,
        lambda node: level - height[node],
        also=[lambda node: level - plan[node], lambda node: rounded(level, 0.01) - plan[node]],
        slips=[earthworks.GROUND_MINUS_DESIGN],
        remark=earthworks.DESIGN_LESS_GROUND,
        result=True,
    )
    # The manual allows 3 %, but its own rule of mean marks gives up to 3.5 % on right work.
    sheet.limit(level_site.add_volumes(sheet, GRID, side, working, [(SIDE_OF_40, 40)]), 4)


def _journal(sheet: Sheet) -> Column:
    benchmark = levelling.benchmarks(sheet)["rp"]
    journal = levelling.open_journal(sheet, "journal", levelling.TITLE, SETUPS)
    means = levelling.add_differences(journal, station_controls=True)
    for heel in (*journal["heel_back"].values(), *journal["heel_fore"].values()):
        sheet.limit(heel, 5, value=heel - HEEL)
    levelling.add_sums(journal)
    misclosure, theory = heights.add_misclosure(journal.table, means, None, 10 * sqrt(Constant(len(SETUPS), "n")))
    adjusted = heights.add_corrections(journal.table, means, -misclosure, adjusted_sum=theory)
    height = levelling.add_heights(journal, adjusted, means, benchmark, benchmark)
    for row in INTERMEDIATE:
        if row["per_n"] != "0":
            horizon, printed = journal["horizon"][row["station"]], int(row["reading"])
            wrong = (Constant(printed), 2 * printed - journal["side"][row["point"]])
            height[row["point"]].add_slips(*(VARIANT_TERM.by(horizon - reading / 1000) for reading in wrong))
    return height
