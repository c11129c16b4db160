"""How a variant's data stand against the limits of the method."""

from collections.abc import Mapping
from dataclasses import dataclass

from translations import Text, _
from variants.sheet import Cell, Sheet, Value
from variants.sheet.notation import worded
from variants.sheet.sheets import Limit

_EXACTLY_AT_THE_LIMIT = 1 + 1e-6  # limits are inclusive, and floats are not exact


@dataclass(frozen=True)
class Breach:
    cell: Cell
    value: float
    bound: float
    marginal: bool  # the limit is met, but only once the values are rounded
    derived: bool = False  # `value` is not the cell's own, but such as its distance from another

    @property
    def text(self) -> Text:
        quantity = self.cell.quantity
        if self.marginal:
            quantity = quantity.to(quantity.resolution / 10)
        details = {
            "table": self.cell.table.title,
            "cell": self.cell.words,
            "value": worded(self.value, quantity),
            "limit": worded(self.bound, quantity.unsigned),
        }
        if self.derived:
            return _("{table}: the control of “{cell}” gives {value} against a limit of {limit}.", **details)
        if self.marginal:
            return _(
                "{table}: “{cell}” is {value} against a limit of {limit}, and passes only when rounded.", **details
            )
        return _("{table}: “{cell}” is {value} against a limit of {limit}.", **details)


def breaches(sheet: Sheet) -> list[Breach]:
    exact = _unrounded(sheet)
    found = []
    for limit in sheet.limits:
        for values in (sheet.values, exact) if limit.unrounded else (sheet.values,):
            if _load(limit, values) > _EXACTLY_AT_THE_LIMIT:
                value, bound = limit.value.on(values), limit.bound.on(values)
                found.append(Breach(limit.cell, value, bound, values is exact, limit.value is not limit.cell))
                break
    return found


def has_margin(sheet: Sheet, share: float) -> bool:
    """Whether the data use up no more than `share` of any limit."""
    exact = _unrounded(sheet)
    return all(
        _load(limit, values) <= (_EXACTLY_AT_THE_LIMIT if limit.arithmetic else share)
        for limit in sheet.limits
        for values in ((sheet.values, exact) if limit.unrounded else (sheet.values,))
    )


def _load(limit: Limit, values: Mapping[str, Value]) -> float:
    value, bound = limit.value.on(values), limit.bound.on(values)
    used, allowed = (bound, value) if limit.at_least else (abs(value), bound)
    if allowed <= 0:
        return 0 if used <= allowed + 1e-9 else float("inf")
    return used / allowed


def _unrounded(sheet: Sheet) -> dict[str, Value]:
    """The solution carried through without rounding, if any limit asks for it."""
    values = dict(sheet.values)
    if any(limit.unrounded for limit in sheet.limits):
        for cell in sheet.computed:
            value = cell.rules[0].attempt(values)
            values[cell.id] = cell.quantity.wrap(value) if isinstance(value, float) else value or cell.value
    return values
