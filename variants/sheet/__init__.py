"""The sheet model. A definition imports from here, and from `quantities` and `slips`."""

from variants.sheet.cells import Cell, Position
from variants.sheet.quantities import Quantity, Value
from variants.sheet.rules import (
    Constant,
    Operand,
    Rule,
    Term,
    arccos,
    arctan,
    cos,
    degrees,
    function,
    hypot,
    largest,
    least,
    mean,
    minutes,
    rounded,
    seconds,
    sin,
    sqrt,
    tan,
    total,
)
from variants.sheet.sheets import Givens, Sheet, keyed
from variants.sheet.slips import Slip
from variants.sheet.tables import Column, Table

__all__ = [
    "Cell", "Column", "Constant", "Givens", "Operand", "Position", "Quantity", "Rule", "Sheet",
    "Slip", "Table", "Term", "Value", "arccos", "arctan", "cos", "degrees", "function", "hypot",
    "keyed", "largest", "least", "mean", "minutes", "rounded", "seconds", "sin", "sqrt", "tan", "total",
]  # fmt: skip
