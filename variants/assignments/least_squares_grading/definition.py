"""The sheet: the plane that fits the ground best, its working marks and slope, and the volumes."""

from collections.abc import Mapping

from computations import least_squares, plane
from computations.earthworks import Grid
from translations import _
from variants.assignments import lab_site
from variants.sheet import Cell, Constant, Rule, Sheet, Slip, Table, Term, hypot
from variants.sheet.quantities import CENTIMETRES, HEIGHT_CM, MINUTES, NUMBER, QUADRANT, SQUARE_METRES
from variants.sheet.slips import scaled
from variants.tables import directions, earthworks, sloped_site

AXES_SWAPPED = Slip(_("x and y are swapped"))
SQUARES_FOR_NODES = Slip(_("n is taken as the number of squares, not of nodes"))
SQUARE_OF_SUM = Slip(_("The sum is squared instead of the squares being summed"))
SHORT_FORMULAS = Slip(_("The short formulas hold only with the origin at the centre of a symmetric site"))
DATUM_LEFT_OUT = Slip(_("The datum Z′₀ is left out"))

_NOT_A_RATIO = [scaled(_("The slope is in per cent or per mille, not a plain ratio"), factor) for factor in (100, 1000)]
_SLOPE = NUMBER.to(0.0001)
_MOMENT = SQUARE_METRES.to(0.1)


def define(sheet: Sheet) -> None:
    side = sheet.table("site", _("The site")).given("side", CENTIMETRES.to(1), "C", earthworks.SQUARE_SIDE)
    grid = lab_site.grid(sheet.rows("fit.ground"))
    fit = _products(sheet, grid, side)
    x, y, ground = (fit.columns[key] for key in ("x", "y", "ground"))
    sums = {key: sheet[f"fit.{key}_sum"] for key in ("x", "y", "h", "xx", "yy", "xy", "xh", "yh")}
    level, north, east = _plane(sheet, grid, sums)

    table = sheet.table("fit", _("Rise of the plane at the nodes"), grid.nodes, earthworks.NODE)
    by_x = table.column("xix", HEIGHT_CM.signed, "x·i_x", _("Rise along {axis}", axis="x"), x, lambda n: x[n] * north)
    by_y = table.column("yiy", HEIGHT_CM.signed, "y·i_y", _("Rise along {axis}", axis="y"), y, lambda n: y[n] * east)
    nodes = sheet.table("earth", _("Working marks"), grid.nodes, earthworks.NODE)
    design = nodes.column("design", HEIGHT_CM, "Z", earthworks.DESIGN).fill(
        grid.nodes,
        lambda n: sheet["fit.datum"] + level + by_x[n] + by_y[n],
        slips=[DATUM_LEFT_OUT.by(lambda n: level + by_x[n] + by_y[n])],
        remark="Z′₀ + Z₀ + x·i_x + y·i_y",
        result=True,
    )
    table = sheet.table("fit", _("Controls of the fit"), grid.nodes, earthworks.NODE)
    working = sloped_site.add_volumes(sheet, grid, side, design, ground)

    marks = table.column("r", working.quantity, working.symbol, working.label)
    for node, cell in working.items():
        marks.echo(node, cell)
    sheet.limit(table.total("r_sum", marks), 0.01 * len(grid.nodes))
    for axis, arm in (("x", x), ("y", y)):
        moment = table.column(f"{axis}r", _MOMENT.signed, f"{axis}r", _("Product"))
        for node in grid.nodes:
            moment.add(node, arm[node] * working[node])
        sheet.limit(table.total(f"{axis}r_sum", moment), 0.01 * sums[axis])


def _products(sheet: Sheet, grid: Grid, side: Cell) -> Table:
    table = sheet.table("fit", _("Coefficients of the normal equations"), grid.nodes, earthworks.NODE)
    ground = table.givens("ground", HEIGHT_CM, "H", earthworks.GROUND)
    datum = sloped_site.add_datum(table, ground)
    x, y = directions.coordinate_columns(table, CENTIMETRES.to(1))
    for node, (i, j) in grid.nodes.items():
        north, east = Constant(i, "i") * side, Constant(j, "j") * side
        x.add(node, north, slips=[AXES_SWAPPED.by(east)])
        y.add(node, east, slips=[AXES_SWAPPED.by(north)])
    table.column("h", HEIGHT_CM, "h", _("Height above the datum"), grid.nodes, lambda node: ground[node] - datum)
    sums = {key: table.total(f"{key}_sum", table.columns[key]) for key in "xyh"}
    for key in ("xx", "yy", "xy", "xh", "yh"):
        first, second = (table.columns[factor] for factor in key)
        column = table.column(key, _MOMENT if "h" in key else SQUARE_METRES, key, _("Product"))
        for node in grid.nodes:
            column.add(node, first[node] * second[node])
        table.total(f"{key}_sum", column, slips=[SQUARE_OF_SUM.by(sums[key[0]] * sums[key[1]])])
    return table


def _plane(sheet: Sheet, grid: Grid, sums: Mapping[str, Cell]) -> tuple[Cell, Cell, Cell]:
    table = sheet.table("plane", _("The design plane"))

    def root(index: int, count: int) -> Term:
        known = [sums[key] for key in ("x", "y", "xx", "xy", "yy", "h", "xh", "yh")]
        formula = _("a root of the normal equations")
        return Rule(lambda *v: least_squares.solve(v[:6], v[6:])[index], count, *known, formula=formula)

    def slips(index: int, short: Term) -> list[Slip]:
        return [SQUARES_FOR_NODES.by(root(index, len(grid.squares))), SHORT_FORMULAS.by(short)]

    count = len(grid.nodes)
    north, east = (
        table.value(
            f"i{axis}",
            _SLOPE.signed,
            f"i_{axis}",
            _("Slope along {axis}", axis=axis),
            root(index, count),
            slips=[
                *slips(index, sums[f"{axis}h"] / sums[axis * 2]),
                AXES_SWAPPED.by(root(3 - index, count)),
                *_NOT_A_RATIO,
            ],
            remark=_("a plain ratio, positive where the plane rises along the axis"),
            result=True,
        )
        for index, axis in ((1, "x"), (2, "y"))
    )
    level = table.value(
        "z0",
        HEIGHT_CM,
        "Z₀",
        _("Height at the origin, above the datum"),
        root(0, count),
        also=[(sums["h"] - sums["x"] * north - sums["y"] * east) / count],
        slips=slips(0, sums["h"] / count),
        result=True,
    )
    table.value(
        "slope",
        _SLOPE,
        "i",
        _("Steepest slope"),
        hypot(north, east),
        slips=_NOT_A_RATIO,
        remark="√(i_x² + i_y²)",
        result=True,
    )
    rule, also = directions.quadrant_rules(north, east)
    quadrant = table.value("quadrant", QUADRANT, _("Quad."), _("Quadrant"), rule, also=also)
    rule, wrong = directions.bearing_rule(north, east)
    bearing = table.value(
        "bearing",
        MINUTES,
        "r",
        _("Bearing"),
        rule,
        slips=wrong,
        remark=_("of the steepest rise, with i_x and i_y taken for Δx and Δy"),
    )
    table.value(
        "azimuth",
        MINUTES.azimuth,
        "α",
        _("Azimuth of the steepest rise"),
        directions.azimuth_from_bearing(quadrant, bearing),
        also=[Rule(plane.azimuth, north, east)],
        slips=directions.azimuth_slips(bearing),
        result=True,
    )
    return level, north, east
