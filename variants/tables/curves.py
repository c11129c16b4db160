"""A circular curve: its elements, and the chainages of its main points."""

import math

from computations import angles
from translations import _
from variants.sheet import Constant, Rule, Slip, Table, Term, cos, degrees, tan
from variants.sheet.quantities import CENTIMETRES, CHAINAGE
from variants.sheet.slips import CALCULATOR, KEYED_AS_DECIMAL

PI = Constant(math.pi, "π")
TURN = _("Angle of turn")
RADIUS = _("Radius")
VERTEX = _("PI")
VERTEX_CHAINAGE = _("Chainage of the vertex")
WHOLE_TURN = Slip(_("The whole angle of turn is used instead of its half"))
MIDDLE_ORDINATE = Slip(_("R(1 − cos(φ/2)) is the middle ordinate, not the bisector"))
DOMER_FORGOTTEN = Slip(_("The domer D is left out"))
VERTEX_AS_MIDDLE = Slip(_("The chainage of the vertex is taken for the middle of the curve"))


def add_curve(table: Table, row: str, turn: Term, radius: Term, vertex: Term, *, middle_check: bool) -> None:
    half = turn / 2
    # The calculator's slips befall the angle as it is keyed in, before it is halved.
    keyed = Rule(angles.packed, turn)
    tangent = table.column("tangent", CENTIMETRES, _("T"), _("Tangent")).add(
        row,
        radius * tan(half),
        slips=[WHOLE_TURN.by(radius * tan(turn)), KEYED_AS_DECIMAL.by(radius * tan(keyed / 2)), *CALCULATOR],
        result=True,
    )
    arc = table.column("arc", CENTIMETRES, _("K"), _("Length of the curve")).add(
        row, PI * radius * turn / degrees(180), slips=[KEYED_AS_DECIMAL.by(PI * radius * keyed / 180)], result=True
    )
    domer = table.column("domer", CENTIMETRES, _("D"), _("Domer")).add(row, 2 * tangent - arc, result=True)
    table.column("bisector", CENTIMETRES, _("B"), _("Bisector")).add(
        row,
        radius * (1 / cos(half) - 1),
        slips=[
            MIDDLE_ORDINATE.by(radius * (1 - cos(half))),
            WHOLE_TURN.by(radius * (1 / cos(turn) - 1)),
            KEYED_AS_DECIMAL.by(radius * (1 / cos(keyed / 2) - 1)),
            *CALCULATOR,
        ],
        result=True,
    )
    start = table.column("start", CHAINAGE, _("PC"), _("Start of the curve")).add(row, vertex - tangent, result=True)
    middle = table.column("middle", CHAINAGE, _("MC"), _("Middle of the curve")).add(
        row, start + arc / 2, slips=[VERTEX_AS_MIDDLE.by(vertex)], result=True
    )
    no_domer = [DOMER_FORGOTTEN.by(vertex + tangent)]
    end = table.column("end", CHAINAGE, _("PT"), _("End of the curve")).add(
        row, start + arc, slips=no_domer, result=True
    )
    check = table.column("end_check", CHAINAGE, _("PT"), _("End of the curve, control"))
    table.sheet.agree(check.add(row, vertex + tangent - domer, slips=no_domer), end, 0.02)
    if middle_check:
        check = table.column("middle_check", CHAINAGE, _("MC"), _("Middle of the curve, control"))
        table.sheet.agree(check.add(row, vertex - domer / 2), middle, 0.02)
