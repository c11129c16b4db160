"""The extra tables: the check of the reticle, and whether a level needs adjusting."""

from random import Random

from translations import _, in_context
from variants.assignment import Extras
from variants.fieldwork import drawn
from variants.sheet import Sheet
from variants.sheet.quantities import READING, SMALL_LENGTH, STAFF, choice
from variants.tables import conclusions

_STATE = choice(sound=in_context("level", "sound"), adjust=in_context("level", "adjust"))
_LEVELS = {number: _("No. {number}", number=number) for number in "123"}


def _define(sheet: Sheet, random: Random) -> None:
    for level in _LEVELS:
        left, apart = drawn(random, 900, 1900, 1), conclusions.signed(random, drawn(random, 0, 3, 1))
        readings = {"plumb": drawn(random, 0.1, 1, 0.1), "left": left, "right": left + apart}
        sheet.supply("reticle", {f"{key}.{level}": reading for key, reading in readings.items()})
    table = sheet.table("reticle", _("Checking the reticles of three levels"), _LEVELS, _("Instrument"), _LEVELS)
    plumb = table.givens("plumb", SMALL_LENGTH, "e", _("End of the upright hair off the plumb line"))
    table.column("by_plumb", _STATE, "", _("By the plumb line")).fill(
        _LEVELS,
        lambda level: conclusions.compared(plumb[level], 0.5, _STATE),
        remark=_("adjust if e is over 0.5 mm"),
        result=True,
    )
    on_left = table.givens("left", READING, "a₁", _("Staff at the left of the field"))
    on_right = table.givens("right", READING, "a₂", _("Staff at the right of the field"))
    gap = table.column("diff", STAFF.signed.within(0), "Δa", _("Discrepancy"))
    gap.fill(_LEVELS, lambda level: on_left[level] - on_right[level], either_sign=True, remark="a₁ − a₂")
    table.column("by_staff", _STATE, "", _("By the staff")).fill(
        _LEVELS,
        lambda level: conclusions.compared(gap[level], 1, _STATE),
        remark=_("adjust if the readings differ by more than 1 mm"),
        result=True,
    )

    x = sheet["peg.x"]
    table = sheet.table(
        "main", _("Conclusion of the two-peg test"), ["x"], _("Check of the level"), {"x": _("Two-peg test")}
    )
    table.column("state", _STATE, "", conclusions.CONCLUSION).add(
        "x",
        conclusions.compared(x, 4, _STATE),
        remark=_("adjust if x of table {number}, without its sign, is over 4 mm", number=x.table.number),
        result=True,
    )


EXTRAS = Extras(
    summary=_("The check of the reticle, and whether the level needs adjusting after the two-peg test."),
    define=_define,
    task=[
        _("Check the reticles of three levels in both ways. Say whether the level of the two-peg test needs adjusting.")
    ],
    left_to_teacher=_("The check of the circular level, and the adjusting itself."),
)
