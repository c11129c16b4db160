"""In Russian, the textbook of levelling has another word for the instrument than the manuals have."""

from translations import Words, _, in_context
from variants.sheet import Cell, Column, Sheet

_TERMS: dict[Words, Words] = {
    _("HI"): in_context("textbook", "HI"),
    _("HI′"): in_context("textbook", "HI′"),
    _("HI″"): in_context("textbook", "HI″"),
    _("Horizon of the instrument"): in_context("textbook", "Horizon of the instrument"),
}


def use_its_terms(sheet: Sheet) -> None:
    named: list[Cell | Column] = [*sheet.computed, *(c for table in sheet.tables for c in table.columns.values())]
    for each in named:
        each.symbol, each.label = _TERMS.get(each.symbol, each.symbol), _TERMS.get(each.label, each.label)
