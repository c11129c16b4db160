"""The sheet: ground heights, the centre of gravity and its height, the tilted plane, and the volumes."""

from computations.earthworks import Grid
from computations.rounding import floor_to
from translations import _
from variants.assignments import lab_site
from variants.sheet import Cell, Column, Constant, Position, Rule, Sheet, Slip, cos, hypot, mean, sin, total
from variants.sheet.quantities import CENTIMETRES, HEIGHT_CM, MINUTES, NUMBER, SMALL_LENGTH, SQUARE_METRES, WHOLE_METRES
from variants.sheet.slips import TRIGONOMETRY
from variants.tables import earthworks, sloped_site

FROM_UPPER_CONTOUR = Slip(_("The height is counted down from the upper contour"))
PARTS_SWAPPED = Slip(_("d₁ and d₂ are swapped"))
CORNER_MISWEIGHTED = Slip(_("The node of the inner corner belongs to three squares"))
PLANE_FALLS = Slip(_("The plane is made to fall along α instead of rise"))


def define(sheet: Sheet) -> None:
    site = sheet.table("site", _("The site"))
    side = site.given("side", CENTIMETRES.to(1), "C", earthworks.SQUARE_SIDE)
    slope = site.given("slope", NUMBER.to(0.001), "I", _("Design slope"))
    azimuth = site.given("azimuth", MINUTES, "α", _("Azimuth along which the plane rises"))
    interval = site.given("interval", HEIGHT_CM, "h₀", _("Interval of the design contours"))

    grid = lab_site.grid(sheet.rows("earth.lower"))
    table = sheet.table("earth", _("Ground heights"), grid.nodes, earthworks.NODE)
    lower = table.givens("lower", WHOLE_METRES, _("H_c"), _("Lower contour"))
    a = table.givens("a", SMALL_LENGTH, "a", _("From the lower contour"))
    d = table.givens("d", SMALL_LENGTH.to(1), "d", _("Between the contours"))
    ground = table.column("ground", HEIGHT_CM, "H", earthworks.GROUND).fill(
        grid.nodes,
        lambda n: lower[n] + a[n] / d[n],
        slips=[FROM_UPPER_CONTOUR.by(lambda n: lower[n] + 1 - a[n] / d[n])],
        remark=_("{height} + a / d", height=lower.symbol),
    )
    centre = _centre(sheet, grid, side)
    level = _height_of_centre(sheet, grid, ground)
    _contours(sheet, level, slope, interval)

    table = sheet.table("earth", _("Working marks"), grid.nodes, earthworks.NODE)
    along = table.column("along", CENTIMETRES.signed, "s", _("From the centre along the slope"))
    uphill = _("(x − x_O)·cos α + (y − y_O)·sin α, positive uphill")
    for node, (i, j) in grid.nodes.items():
        x, y = (i * side).written("x"), (j * side).written("y")
        along.add(
            node, (x - centre.x) * cos(azimuth) + (y - centre.y) * sin(azimuth), slips=TRIGONOMETRY, remark=uphill
        )
    # Read off the drawn contours, as the manual does it, a design height may be 0.02 m out.
    design = table.column("design", HEIGHT_CM.within(2), "Z", earthworks.DESIGN).fill(
        grid.nodes,
        lambda n: level + slope * along[n],
        slips=[PLANE_FALLS.by(lambda n: level - slope * along[n])],
        remark="Z₀ + I·s",
        result=True,
    )
    sloped_site.add_volumes(sheet, grid, side, design, ground)


def _centre(sheet: Sheet, grid: Grid, side: Cell) -> Position:
    """Part 1 is the two southern rows of squares, and part 2 the rest of the third."""
    table = sheet.table("centre", _("Centre of gravity of the site"))
    width = len(grid.squares) - 8
    first = table.value("area.1", SQUARE_METRES, "F₁", _("Area of part {number}", number=1), 8 * side**2)
    second = table.value(
        "area.2", SQUARE_METRES, "F₂", _("Area of part {number}", number=2), Constant(width, "w") * side**2
    )
    south = Position(side.written("x₁"), (2 * side).written("y₁"))
    north = Position((2.5 * side).written("x₂"), (width * side / 2).written("y₂"))
    apart = table.value(
        "d0", CENTIMETRES, "d₀", _("Between the centres of the parts"), hypot(north.x - south.x, north.y - south.y)
    )
    to_first, to_second = (apart * area / (first + second) for area in (second, first))
    near = table.value(
        "d1",
        CENTIMETRES,
        "d₁",
        _("From the common centre to that of part {number}", number=1),
        to_first,
        slips=[PARTS_SWAPPED.by(to_second)],
    )
    table.value(
        "d2",
        CENTIMETRES,
        "d₂",
        _("From the common centre to that of part {number}", number=2),
        to_second,
        slips=[PARTS_SWAPPED.by(to_first)],
    )
    x, y = (
        table.value(
            axis,
            CENTIMETRES,
            f"{axis}_O",
            _("{axis} of the centre", axis=axis),
            start + (end - start) * near / apart,
            also=[(start * first + end * second) / (first + second)],
            result=True,
        )
        for axis, start, end in zip("xy", south, north, strict=True)
    )
    return Position(x, y)


def _height_of_centre(sheet: Sheet, grid: Grid, ground: Column) -> Cell:
    table = sheet.table("centre", _("Design height of the centre"), "1234", _("Squares at the node"))
    datum = sloped_site.add_datum(table, ground)
    h = ground.table.column("h", HEIGHT_CM, "h", _("Height above the datum"), grid.nodes, lambda n: ground[n] - datum)
    sums = table.column("sum", HEIGHT_CM, "Σh", _("Sum over the nodes"))
    for count in range(1, 5):
        nodes = grid.shared_by(count)
        corner = total(h[node] for node in grid.shared_by(3))
        rule = total(h[node] for node in nodes)
        sums.add(
            str(count), rule, slips=[CORNER_MISWEIGHTED.by(rule + corner)] if count % 2 == 0 else [], blank_if_zero=True
        )
    terms = table.column("term", HEIGHT_CM, "KΣh", _("Weighted sum"))
    remark = _("K is the number of squares at the node; where there are no such nodes, write 0")
    terms.fill(sums, lambda count: int(count) * sums[count], blank_if_zero=True, remark=remark)
    terms["3"].add_slips(CORNER_MISWEIGHTED.by(2 * sums["3"]), CORNER_MISWEIGHTED.by(4 * sums["3"]))
    weighted = total(terms.values())
    slips = [
        earthworks.PLAIN_MEAN.by(mean(ground.values())),
        earthworks.NODES_FOR_SQUARES.by(datum + weighted / (4 * len(grid.nodes))),
    ]
    rule = datum + weighted / (4 * Constant(len(grid.squares), "n"))
    remark = _("Z′₀ plus the total of the weighted sums, divided by four times the number of squares")
    return table.value(
        "height", HEIGHT_CM, "Z₀", _("Design height of the centre"), rule, slips=slips, remark=remark, result=True
    )


def _contours(sheet: Sheet, level: Cell, slope: Cell, interval: Cell) -> None:
    table = sheet.table("contour", _("Design contours"))
    rule = Rule(floor_to, level, interval, formula=_("the multiple of {1} at or below {0}"))
    lower = table.value(
        "lower",
        HEIGHT_CM,
        _("Z_low"),
        _("Contour below the centre"),
        rule,
        remark=_("the nearest multiple of h₀ at or below Z₀"),
    )
    upper = table.value("upper", HEIGHT_CM, _("Z_high"), _("Contour above the centre"), lower + interval)
    down, up, spacing = (
        table.value(key, CENTIMETRES, symbol, label, rise / slope, remark=remark, result=True, was_result=False)
        for key, symbol, label, rise, remark in (
            ("a", "a", _("From the centre downhill"), level - lower, _("the distance to the lower contour")),
            ("b", "b", _("From the centre uphill"), upper - level, _("the distance to the upper contour")),
            ("spacing", "l", _("Between the contours"), interval, ""),
        )
    )
    check = table.value("spacing_check", CENTIMETRES, "a + b", _("Control"), down + up, control=spacing)
    sheet.agree(check, spacing, 0.01)
