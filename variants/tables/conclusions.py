"""Conclusions against limits, for the extra tables."""

from collections.abc import Sequence
from random import Random

from translations import Text, Words, _, in_context
from variants.sheet import Operand, Quantity, Rule, Sheet, Term
from variants.sheet.notation import worded
from variants.sheet.quantities import choice
from variants.sheet.sheets import Limit

VERDICT = choice(within=in_context("conclusion", "within"), over=in_context("conclusion", "over"))
CONCLUSION = _("Conclusion")
TASK = _("Say whether each misclosure is within its limit: your own, and those of another crew on the same job.")
OF_MISCLOSURES = _("Conclusions on the misclosures, the student's own and another crew's.")

_BY_SIZE = _("compare the size, without its sign, with the limit of that table; a value on the limit is within it")
_RELATIVE = _("1:N is within the limit when N is no less than the limit's")
_UNITS: dict[str, Words] = {"m": in_context("unit", "m"), "%": "%"}
_NOISE = 1 + 1e-6  # limits are inclusive, and floats are not exact


def compared(value: Term, bound: Operand, words: Quantity = VERDICT, *, at_least: bool = False) -> Rule:
    """The first of the two `words` if the size of `value` meets `bound`, and otherwise the second."""
    (met, _met), (missed, _missed) = words.options

    def conclude(size: float, limit: float) -> str:
        return met if (limit <= abs(size) * _NOISE if at_least else abs(size) <= limit * _NOISE) else missed

    return Rule(conclude, value, bound, formula="{0} ≥ {1}" if at_least else "|{0}| ≤ {1}", enclosing=True)


def either_side(random: Random) -> float:
    """A share of a limit, clearly under it or clearly over, so that no rounding decides the conclusion."""
    return random.uniform(0.3, 0.75) if random.random() < 0.5 else random.uniform(1.3, 1.9)


def signed(random: Random, size: float) -> float:
    return size if random.random() < 0.5 else -size


def add_misclosures(sheet: Sheet, random: Random, cell_ids: Sequence[str]) -> None:
    """A variant's own misclosures are nearly always within their limits, so another crew's are judged too."""
    by_id = {limit.cell.id: limit for limit in sheet.limits}
    limits = {cell_id.replace(".", "_"): by_id[cell_id] for cell_id in cell_ids}
    labels = {row: _named(limit) for row, limit in limits.items()}
    crew = sheet.table("crew", _("Misclosures of another crew"))
    table = sheet.table("conclusion", _("Conclusions against the limits"), limits, _("Misclosure"), labels)
    own = table.column("own", VERDICT, "", _("Your work"))
    other = table.column("crew", VERDICT, "", _("The other crew"))
    for row, limit in limits.items():
        cell, bound, share = limit.cell, limit.bound.on(sheet.values), either_side(random)
        size = bound / share if limit.at_least else bound * share
        sheet.supply("crew", {row: cell.quantity.round(signed(random, size) if cell.quantity.plus else size)})
        theirs = crew.given(row, cell.quantity, cell.symbol, labels[row])
        remark = _RELATIVE if limit.at_least else _BY_SIZE
        own.add(row, compared(cell, limit.bound, at_least=limit.at_least), remark=remark)
        other.add(row, compared(theirs, limit.bound, at_least=limit.at_least), remark=remark, result=True)


def _named(limit: Limit) -> Text:
    """With the limit itself, where the sheet has no cell for it."""
    cell = limit.cell
    name = _("{name} (table {number})", name=cell.words, number=cell.table.number)
    if limit.bound.inputs:
        return name
    bound = worded(limit.bound.on({}), cell.quantity.unsigned)
    if unit := _UNITS.get(cell.quantity.unit):
        return _("{name}, limit {limit} {unit}", name=name, limit=bound, unit=unit)
    return _("{name}, limit {limit}", name=name, limit=bound)
