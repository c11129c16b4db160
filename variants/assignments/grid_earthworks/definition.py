"""The sheet: the grid, the design level, the working marks, the zero points and the volumes."""

from translations import _, in_context
from variants.assignments.grid_earthworks import fieldbook
from variants.assignments.grid_earthworks.fieldbook import COLUMN, DESIGN, GROUND, IMBALANCE, ROW, SIDE
from variants.fieldbook import add_settings, given_column, show_as_typed
from variants.sheet import Sheet
from variants.tables import earthworks, level_site


def define(sheet: Sheet) -> None:
    given = add_settings(sheet, [SIDE, IMBALANCE, DESIGN])
    grid = fieldbook.grid(sheet.givens)
    show_as_typed(sheet, [*sheet.rows(ROW.id), *sheet.rows(COLUMN.id), *grid.nodes])
    given_column(sheet.table("grid", _("Rows of the grid"), sheet.rows(ROW.id), in_context("grid", "Row")), ROW)
    given_column(sheet.table("grid", _("Columns of the grid"), sheet.rows(COLUMN.id), _("Column")), COLUMN)
    rows, columns = (fieldbook.axis(sheet.givens, field) for field in (ROW, COLUMN))
    at = {place: node for node, place in grid.nodes.items()}
    plan = {(row, column): at.get((i, j)) for i, row in enumerate(rows) for j, column in enumerate(columns)}
    ground = given_column(earthworks.node_table(sheet, "earth", _("Ground heights"), plan), GROUND)
    level = given.get(DESIGN.key) or level_site.add_balanced_level(sheet, grid, ground, ground.quantity)

    table = earthworks.node_table(sheet, "earth", _("Working marks"), plan)
    design = table.column("design", level.quantity, _("H_des"), earthworks.DESIGN)
    design.fill(grid.nodes, lambda node: level, coarse=level.coarse)
    working = earthworks.working_column(table).fill(
        grid.nodes,
        lambda node: design[node] - ground[node],
        slips=[earthworks.GROUND_MINUS_DESIGN],
        remark=earthworks.DESIGN_LESS_GROUND,
        result=True,
    )
    imbalance = level_site.add_volumes(sheet, grid, given[SIDE.key], working)
    if IMBALANCE.key in given:
        sheet.limit(imbalance, given[IMBALANCE.key])
