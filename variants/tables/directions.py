"""Directions and increments: the columns that traverses and inverse problems have in common."""

from collections.abc import Collection, Iterable, Mapping

from computations import angles, plane
from translations import Text, _
from variants.sheet import Cell, Column, Position, Quantity, Rule, Slip, Table, Term, cos, hypot, sin
from variants.sheet.quantities import QUADRANT, SECONDS
from variants.sheet.slips import DECIMALS_AS_MINUTES, END_AND_START_SWAPPED, TRIGONOMETRY

AZIMUTH = _("Azimuth")
LINE = _("Line")
END_MINUS_START = _("the end minus the start")
BEARING_AS_AZIMUTH = Slip(_("The bearing is written as the azimuth"))
NOT_REVERSED = Slip(_("The azimuth is not reversed by 180°"), rewrite=lambda rule: rule + 180)
DIRECTION_REVERSED = Slip(_("This is the azimuth of the opposite direction"), rewrite=lambda rule: rule + 180)
OTHER_QUADRANT = Slip(_("The rule of another quadrant is used"))
RATIO_INVERTED = Slip(_("The ratio is upside down: Δx / Δy instead of Δy / Δx"))


def azimuth_column(table: Table, angle: Quantity) -> Column:
    return table.column("azimuth", angle.azimuth, "α", AZIMUTH)


def bearing_columns(table: Table, angle: Quantity) -> tuple[Column, Column]:
    return (
        table.column("quadrant", QUADRANT, _("Quad."), _("Quadrant")),
        table.column("bearing", angle, "r", _("Bearing")),
    )


def increment_columns(table: Table, length: Quantity) -> tuple[Column, Column]:
    dx = table.column("dx", length.signed, "Δx", _("Increment of x"))
    dy = table.column("dy", length.signed, "Δy", _("Increment of y"))
    dx.naming = dy.naming = _of_side
    return dx, dy


def coordinate_columns(table: Table, length: Quantity) -> tuple[Column, Column]:
    x, y = table.column("x", length, "x", _("Coordinate x")), table.column("y", length, "y", _("Coordinate y"))
    x.naming = y.naming = _of_point
    return x, y


def _of_side(cell: Cell) -> Text | None:
    row = cell.row or ""
    is_side = "-" in row and cell.table.row_heading != LINE
    return _("{label}, side {row}", label=cell.label, row=cell.table.row_words(row)) if is_side else None


def _of_point(cell: Cell) -> Text:
    return _("{label} of point {row}", label=cell.label, row=cell.table.row_words(cell.row or ""))


def given_positions(table: Table, length: Quantity) -> dict[str, Position]:
    """The points of this table whose coordinates are given."""
    x, y = (table.givens(c.key, length, c.symbol, c.label) for c in coordinate_columns(table, length))
    return {point: Position(x[point], y[point]) for point in x}


def position(table: Table, point: str) -> Position:
    return Position(table.columns["x"][point], table.columns["y"][point])


def ends_of(lines: Iterable[str], points: Mapping[str, Position]) -> dict[str, tuple[Position, Position]]:
    return {line: (points[line.partition("-")[0]], points[line.partition("-")[2]]) for line in lines}


def add_bearings(table: Table, rows: Iterable[str]) -> None:
    """The quadrant and the bearing of each row's azimuth. On an axis both quadrants are right."""
    azimuth = table.columns["azimuth"]
    quadrant, bearing = bearing_columns(table, SECONDS.to(azimuth.quantity.resolution))
    hair = azimuth.quantity.resolution / 2
    for row in rows:
        alpha = azimuth[row]
        quadrant.add(
            row,
            Rule(plane.quadrant, alpha, formula=_("the quarter in which {0} lies")),
            also=[Rule(plane.quadrant, alpha - hair), Rule(plane.quadrant, alpha + hair)],
        )
        bearing.add(
            row,
            Rule(plane.bearing, alpha, formula="{0}; 180° − {0}; {0} − 180°; 360° − {0}"),
            slips=[OTHER_QUADRANT.by(90 - Rule(plane.bearing, alpha))],
        )


def add_increments(
    table: Table, lengths: Mapping[str, Term], length: Quantity, slips: Iterable[Slip] = ()
) -> tuple[Column, Column]:
    """d cos α and d sin α; or, where the table has bearings, from those with the quadrant's sign."""
    azimuth = table.columns["azimuth"]
    dx, dy = increment_columns(table, length)
    for column, project, sign in ((dx, cos, plane.north_sign), (dy, sin, plane.east_sign)):
        for side, distance in lengths.items():
            also = []
            if side in table.columns.get("bearing", ()):
                size = distance * project(table.columns["bearing"][side])
                also.append(Rule(sign, table.columns["quadrant"][side]) * size)
            rule = distance * project(azimuth[side])
            column.add(side, rule, also=also, slips=[*TRIGONOMETRY, *slips])
    return dx, dy


def add_inverse(
    table: Table,
    lines: Mapping[str, tuple[Position, Position]],
    length: Quantity,
    angle: Quantity = SECONDS,
    *,
    staked: Collection[str] = (),
) -> None:
    """The inverse problem: the direction and length of each line. The lengths of `staked` lines are results."""
    dx, dy = increment_columns(table, length)
    quadrant, bearing = bearing_columns(table, angle)
    azimuth = azimuth_column(table, angle)
    distance = table.column("distance", length, "d", _("Distance"))
    for line, (start, end) in lines.items():
        north = dx.add(line, end.x - start.x, slips=[END_AND_START_SWAPPED], remark=END_MINUS_START)
        east = dy.add(line, end.y - start.y, slips=[END_AND_START_SWAPPED], remark=END_MINUS_START)
        rule, also = quadrant_rules(north, east)
        quarter = quadrant.add(line, rule, also=also)
        rule, slips = bearing_rule(north, east)
        acute = bearing.add(line, rule, slips=slips)
        alpha = azimuth.add(
            line,
            azimuth_from_bearing(quarter, acute),
            also=[Rule(plane.azimuth, north, east)],
            slips=azimuth_slips(acute),
            was_result=True,
        )
        distance.add(
            line, hypot(north, east), also=[_by_projection(north, east, alpha)], result=line in staked, was_result=True
        )


def quadrant_rules(dx: Cell, dy: Cell) -> tuple[Rule, list[Rule]]:
    """The rule, and the others that make both quadrants right where an increment is zero."""
    hair = dx.quantity.resolution / 2
    rule = Rule(plane.quadrant_of_increments, dx, dy, formula=_("by the signs of {0} and {1}"))
    return rule, [Rule(plane.quadrant_of_increments, dx - hair, dy - hair)]


def bearing_rule(dx: Cell, dy: Cell) -> tuple[Rule, list[Slip]]:
    slips = [RATIO_INVERTED.by(Rule(plane.bearing_of_increments, dy, dx)), DECIMALS_AS_MINUTES]
    return Rule(plane.bearing_of_increments, dx, dy, formula="arctg |{1} / {0}|"), slips


def azimuth_from_bearing(quadrant: Term, bearing: Term) -> Rule:
    formula = "{1}; 180° − {1}; 180° + {1}; 360° − {1}"
    return Rule(plane.azimuth_of_bearing, quadrant, bearing, formula=formula)


def azimuth_slips(bearing: Cell) -> list[Slip]:
    others = (Rule(plane.azimuth_of_bearing, name, bearing) for name in plane.QUADRANTS[1:])
    return [BEARING_AS_AZIMUTH.by(bearing), DIRECTION_REVERSED, *map(OTHER_QUADRANT.by, others)]


def _by_projection(dx: Cell, dy: Cell, azimuth: Cell) -> Rule:
    """Δx / cos α or Δy / sin α, whichever is far from dividing by zero."""
    along_x = abs(angles.cos(azimuth.number)) > 0.5
    return dx / cos(azimuth) if along_x else dy / sin(azimuth)
