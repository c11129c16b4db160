"""Choosing an instrument for a required error of an angle, for the extra tables."""

from collections.abc import Iterable, Mapping
from random import Random

from computations.angles import SECOND
from translations import Words, _
from variants.sheet import Cell, Rule, Sheet, least
from variants.sheet.quantities import SECONDS, choice
from variants.tables import setting_out

TASK = _("From the instruments in store, choose the least precise one that gives the required angles in one set.")

_STORE = {number: _("No. {number}", number=number) for number in "1234"}
_CLASSES = (1, 2, 3, 5, 7, 10, 15, 20, 30, 45)  # seconds
_RULE = _(
    "the one with the largest m_β that does not exceed the least required m_β of that table; "
    "if there is none, the most precise"
)


def add_choice(sheet: Sheet, random: Random, required: Mapping[str, Iterable[Cell]]) -> None:
    """`required` has the required errors of each job, by the row that it gets."""
    jobs = {row: list(cells) for row, cells in required.items()}
    needs = [min(cell.number for cell in cells) / SECOND for cells in jobs.values()]
    clear = [each for each in _CLASSES if all(abs(each - need) > 0.07 * need for need in needs)]
    nearest = sorted(clear, key=lambda each: max(each / min(needs), min(needs) / each))[:5]
    stock = sorted(nearest, key=lambda _each: random.random())
    sheet.supply("store.m_beta", {number: each * SECOND for number, each in zip(_STORE, stock, strict=False)})
    store = sheet.table("store", _("Instruments in store"), _STORE, _("Instrument"), _STORE)
    errors = store.givens("m_beta", SECONDS.small, "m_β", setting_out.ANGLE_ERROR)

    labels: dict[str, Words] = {
        row: _("{name} (table {number})", name=cells[0].table.title, number=cells[0].table.number)
        for row, cells in jobs.items()
    }
    table = sheet.table("instrument", _("Choice of the instrument"), jobs, _("Required errors"), labels)
    table.column("chosen", choice(**_STORE), "", _("Instrument")).fill(
        jobs,
        lambda row: Rule(_sufficient, least(jobs[row]), *errors.values(), formula="m_β ≤ {0}"),
        remark=_RULE,
        result=True,
    )


def _sufficient(required: float, *errors: float) -> str:
    enough = [error for error in errors if error <= required + 1e-9]
    return str(errors.index(max(enough, default=min(errors))) + 1)
