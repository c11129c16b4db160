"""The route in plan: two curves, and the sheet of straights and curves."""

from translations import Words, _, in_context
from variants.assignments.route_survey.published import CURVES
from variants.sheet import Cell, Sheet, Slip, Table
from variants.sheet.quantities import CENTIMETRES, CHAINAGE, MINUTES, QUADRANT
from variants.tables import curves, directions

LEGS = ("nt-vu1", "vu1-vu2", "vu2-kt")
DOMER_SUBTRACTED = Slip(_("The domer D is subtracted instead of added"))
TURNED_OTHER_WAY = Slip(_("The turn is taken to the other side"))
TRAVERSE_RULE = Slip(_("The rule for a traverse's angles is used for an angle of turn"))


def add_plan(sheet: Sheet) -> Cell:
    """Returns the length of the route."""
    route = sheet.table("route", _("The route"))
    quadrant = route.given("quadrant", QUADRANT, _("Quad."), _("Quadrant of the first straight"))
    bearing = route.given("bearing", MINUTES, "r", _("Bearing of the first straight"))
    length = route.given("end", CHAINAGE, in_context("route", "End"), _("Chainage of the end"))

    labels = {"1": _("1, to the right"), "2": _("2, to the left")}
    curve = sheet.table("curve", _("Circular curves"), CURVES, _("Curve"), labels)
    vertex = curve.givens("vertex", CHAINAGE, curves.VERTEX, curves.VERTEX_CHAINAGE)
    turn = curve.givens("turn", MINUTES, "φ", curves.TURN)
    radius = curve.givens("radius", CENTIMETRES.to(1), "R", curves.RADIUS)
    for row in CURVES:
        curves.add_curve(curve, row, turn[row], radius[row], vertex[row], middle_check=True)

    table = sheet.table("sheet", _("Straights and curves"), LEGS, directions.LINE)
    _lengths(table, curve, length)
    azimuth = directions.azimuth_column(table, MINUTES)
    first = directions.azimuth_from_bearing(quadrant, bearing)
    previous = azimuth.add(LEGS[0], first, slips=directions.azimuth_slips(bearing), result=True)
    for leg, change in zip(LEGS[1:], (turn["1"], -turn["2"]), strict=True):
        slips = [TURNED_OTHER_WAY.by(previous - change), TRAVERSE_RULE.by(previous + 180 - abs(change))]
        previous = azimuth.add(leg, previous + change, slips=slips, result=True)
    directions.add_bearings(table, LEGS)
    turned = table.value("turn_diff", MINUTES.signed, "Δφ", _("Right turns minus left turns"), turn["1"] - turn["2"])
    rule = previous - azimuth[LEGS[0]]
    swing = table.value(
        "azimuth_diff", MINUTES.signed.azimuth, "Δα", _("Last azimuth minus first"), rule, control=turned
    )
    sheet.agree(swing, turned, 0)
    return length


def _lengths(table: Table, curve: Table, length: Cell) -> None:
    vertex, tangent, domer, start, end = (curve.columns[k] for k in ("vertex", "tangent", "domer", "start", "end"))
    straight = table.column("straight", CENTIMETRES, _("P_str"), _("Straight"))
    for leg, rule in zip(LEGS, (start["1"], start["2"] - end["1"], length - end["2"]), strict=True):
        table.sheet.minimum(straight.add(leg, rule, result=True), 0)

    distance = table.column("distance", CENTIMETRES, "S", _("Between the vertices"))
    distance.add(LEGS[0], vertex["1"], result=True, was_result=False)
    for leg, plain, row in ((LEGS[1], vertex["2"] - vertex["1"], "1"), (LEGS[2], length - vertex["2"], "2")):
        slips = [curves.DOMER_FORGOTTEN.by(plain), DOMER_SUBTRACTED.by(plain - domer[row])]
        distance.add(leg, plain + domer[row], slips=slips, result=True, was_result=False)
    check = table.column("distance_check", CENTIMETRES, "S", _("Between the vertices, control"))
    check.add(LEGS[0], straight[LEGS[0]] + tangent["1"], remark=_("the straight and the tangents at its ends"))
    check.add(LEGS[1], tangent["1"] + straight[LEGS[1]] + tangent["2"])
    check.add(LEGS[2], tangent["2"] + straight[LEGS[2]])

    def both_curves(key: str, label: Words) -> Cell:
        column = curve.columns[key]
        symbol = _("Σ{symbol}", symbol=column.symbol)
        return table.value(f"{key}_sum", CENTIMETRES, symbol, label, column["1"] + column["2"])

    by_straights = table.total("straight_sum", straight) + both_curves("arc", _("Sum of the curves"))
    by_distances = table.total("distance_sum", distance) - both_curves("domer", _("Sum of the domers"))
    for key, label, rule in (
        ("length_by_straights", _("Length by straights and curves"), by_straights),
        ("length_by_distances", _("Length by distances and domers"), by_distances),
    ):
        found = table.value(key, CENTIMETRES, "L", label, rule, control=length, control_within=0.01)
        table.sheet.agree(found, length, 0.02)
