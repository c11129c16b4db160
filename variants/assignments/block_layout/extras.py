"""The extra tables: the setback, the choice of instruments, and the method of moving a mark to its place."""

from random import Random

from computations import plane
from computations.rounding import round_to
from translations import _, in_context
from variants.assignment import Extras
from variants.assignments.block_layout.published import CONTROL, ROAD
from variants.fieldwork import drawn
from variants.sheet import Sheet, Slip, hypot
from variants.sheet.quantities import CENTIMETRES, COUNT, MILLIMETRES, SMALL_LENGTH, choice
from variants.sheet.slips import MILLIMETRES_FOR_METRES, ROOT_LEFT_OUT, negated
from variants.tables import conclusions, instruments

OFFSET_SIGNED = Slip(_("The offset is added with its minus, though the road is on the other side of the line"))
ACTUAL_MINUS_DESIGN = negated(_("The reduction is actual minus design, not the reverse"))

_METHOD = choice(rectangular=in_context("method", "rectangular"), polar=in_context("method", "polar"))
_MARKS = {f"t{number}": f"T{number}" for number in (1, 2, 3)}


def _define(sheet: Sheet, random: Random) -> None:
    conclusions.add_misclosures(sheet, random, ["line.f_s"])
    _setback(sheet)
    required = {key: sheet[f"{key}_acc.m_beta.3"].table.columns["m_beta"].values() for key in ("rect", "polar")}
    instruments.add_choice(sheet, random, required)
    _reductions(sheet, random)


def _setback(sheet: Sheet) -> None:
    """N is read back from the building line, so that a simulated variant has one too."""
    offset = sheet["rect.y.1"]
    sheet.supply("setback", {"number": max(round(2 * (ROAD - offset.number - 30)), 0), "road": ROAD})
    table = sheet.table("setback", _("The setback from the road"))
    number = table.given("number", COUNT, "N", _("Number"))
    road = table.given("road", CENTIMETRES, "e", _("From the line 95–96 to the road's axis, on its right"))
    design = table.value(
        "design", CENTIMETRES, "l", _("Required setback"), 30 + 0.5 * number, remark="30 + N / 2", result=True
    )
    actual = table.value(
        "actual",
        CENTIMETRES,
        "l′",
        _("Setback of corner 1"),
        road - offset,
        slips=[OFFSET_SIGNED.by(road + offset)],
        remark=_("from the road's axis, by e and the offset Y of table {number}", number=offset.table.number),
        result=True,
    )
    table.value("diff", CENTIMETRES.signed, "Δl", _("Discrepancy"), actual - design, either_sign=True, remark="l′ − l")


def _reductions(sheet: Sheet, random: Random) -> None:
    for mark in _MARKS:
        x, y = (drawn(random, start + 10, start + 60, 0.01) for start in CONTROL["96"])
        actual = plane.polar((x, y), random.uniform(0, 360), 0.2 * conclusions.either_side(random))
        places = {"x": x, "y": y, "x_actual": round_to(actual[0], 0.001), "y_actual": round_to(actual[1], 0.001)}
        sheet.supply("marks", {f"{key}.{mark}": value for key, value in places.items()})
    table = sheet.table("marks", _("Moving marks to their design places"), _MARKS, labels=_MARKS)
    millimetres = SMALL_LENGTH.to(1)
    parts = []
    for axis in "xy":
        design = table.givens(axis, MILLIMETRES, axis, _("Design {axis}", axis=axis))
        actual_place = table.givens(f"{axis}_actual", MILLIMETRES, f"{axis}′", _("Actual {axis}", axis=axis))
        parts.append(table.column(f"r_{axis}", millimetres.signed, f"r_{axis}", _("Reduction in {axis}", axis=axis)))
        for mark in _MARKS:
            rule, slips = 1000 * (design[mark] - actual_place[mark]), [ACTUAL_MINUS_DESIGN, MILLIMETRES_FOR_METRES]
            parts[-1].add(mark, rule, slips=slips, remark=_("design minus actual"))
    whole = table.column("r", millimetres, "r", _("Whole reduction"))
    whole.fill(_MARKS, lambda mark: hypot(parts[0][mark], parts[1][mark]), slips=[ROOT_LEFT_OUT], result=True)
    table.column("method", _METHOD, "", _("Method")).fill(
        _MARKS,
        lambda mark: conclusions.compared(whole[mark], 200, _METHOD),
        remark=_("rectangular coordinates if r is up to 200 mm, and polar ones if it is more"),
        result=True,
    )


EXTRAS = Extras(
    summary=_("The conclusion on the scaled lengths, the setback, and the choice of instruments and of a method."),
    define=_define,
    task=[
        conclusions.TASK,
        _("Find the setback that your number requires, and compare that of corner 1 with it."),
        instruments.TASK,
        _("Three marks were staked roughly. Find their reductions, and choose the method of moving each."),
    ],
    left_to_teacher=_("The student's own layout on the map, and the description of the setting-out."),
)
