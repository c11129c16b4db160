"""Rules: formulas over cells, written with ordinary operators.

`length * cos(azimuth)` computes nothing. It builds a `Rule` that can be applied to the reference
values or to a student's, rewritten into a known wrong formula, and printed in symbols.
"""

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from computations import angles
from computations.rounding import round_to
from translations import Words
from variants.sheet.notation import show_number
from variants.sheet.quantities import Value

if TYPE_CHECKING:
    from variants.sheet.cells import Cell

# How tightly a printed formula holds together; a looser one inside it gets brackets.
SUM, PRODUCT, FUNCTION, ATOM = range(4)
LARGEST = 1e18  # past this a number is no measurement, and rounding it could overflow


class Term:
    """Anything that has a value once the cells have theirs: a cell, a constant or a rule."""

    inputs: "tuple[Cell, ...]" = ()
    binding = ATOM

    def on(self, values: Mapping[str, Any]) -> Any:
        raise NotImplementedError

    def symbols(self, row: str | None = None) -> str:
        """The formula as a person reads it. Cells of other rows than `row` name theirs."""
        raise NotImplementedError

    def attempt(self, values: Mapping[str, Any]) -> Value | None:
        """The value, or None where the numbers allow none: a zero divisor, a cosine above 1."""
        try:
            value = self.on(values)
        except (ArithmeticError, ValueError):
            return None
        return value if isinstance(value, str) else float(value) if abs(value) < LARGEST else None

    def written(self, formula: Words) -> "Rule":
        """The same term, printed as `formula`."""
        is_one_symbol = isinstance(formula, str) and " " not in formula
        return Rule(same, self, formula=formula, binding=ATOM if is_one_symbol else SUM, enclosing=True)

    def __add__(self, other: "Operand") -> "Rule":
        if isinstance(other, Rule) and other.function is operator.neg:
            return self - other.arguments[0]
        return Rule(operator.add, self, other, formula="{0} + {1}", binding=SUM)

    def __radd__(self, other: float) -> "Rule":
        return Constant(other) + self

    def __sub__(self, other: "Operand") -> "Rule":
        return Rule(operator.sub, self, other, formula="{0} − {1}", binding=SUM)

    def __rsub__(self, other: float) -> "Rule":
        return Constant(other) - self

    def __mul__(self, other: "Operand") -> "Rule":
        return Rule(operator.mul, self, other, formula="{0} · {1}", binding=PRODUCT)

    def __rmul__(self, other: float) -> "Rule":
        return Constant(other) * self

    def __truediv__(self, other: "Operand") -> "Rule":
        return Rule(operator.truediv, self, other, formula="{0} / {1}", binding=PRODUCT)

    def __rtruediv__(self, other: float) -> "Rule":
        return Constant(other) / self

    def __pow__(self, power: int) -> "Rule":
        formula = {2: "{0}²", 3: "{0}³"}[power]
        return Rule(math.pow, self, power, formula=formula, binding=ATOM)

    def __neg__(self) -> "Rule":
        return Rule(operator.neg, self, formula="−{0}", binding=PRODUCT)

    def __abs__(self) -> "Rule":
        return Rule(abs, self, formula="|{0}|", binding=ATOM, enclosing=True)


Operand = Term | float


class Constant(Term):
    def __init__(self, value: Value, symbol: Words = "") -> None:
        self.value = value
        self.symbol = symbol

    def on(self, values: Mapping[str, Any]) -> Value:
        return self.value

    def symbols(self, row: str | None = None) -> str:
        plain = self.value if isinstance(self.value, str) else show_number(self.value)
        return str(self.symbol) or plain


class Rule(Term):
    """`function` applied to `arguments`. In `formula`, {0} stands for the first of them."""

    _inputs: "tuple[Cell, ...] | None" = None

    def __init__(
        self,
        function: Callable[..., Any],
        *arguments: Operand | str,
        formula: Words = "",
        binding: int = SUM,
        enclosing: bool = False,
    ) -> None:
        self.function = function
        self.arguments = [a if isinstance(a, Term) else Constant(a) for a in arguments]
        self.formula = formula
        self.binding = binding
        self.enclosing = enclosing  # the formula brings its own brackets

    @property
    def inputs(self) -> "tuple[Cell, ...]":  # type: ignore[override]
        """Found on first need: most wrong formulas are never applied."""
        if self._inputs is None:
            self._inputs = tuple({cell: None for term in self.arguments for cell in term.inputs})
        return self._inputs

    def on(self, values: Mapping[str, Any]) -> Any:
        arguments = self.arguments
        if len(arguments) == 2:  # nearly all, and twice as fast without the list
            return self.function(arguments[0].on(values), arguments[1].on(values))
        return self.function(*[argument.on(values) for argument in arguments])

    def symbols(self, row: str | None = None) -> str:
        parts = [self._argument_symbols(index, row) for index in range(len(self.arguments))]
        return str(self.formula).format(*parts) if self.formula else f"ƒ({', '.join(parts)})"

    def rewritten(self, functions: Mapping[Callable[..., Any], Callable[..., Any]]) -> "Rule":
        """The rule with some of its functions replaced, at any depth."""
        arguments = (a.rewritten(functions) if isinstance(a, Rule) else a for a in self.arguments)
        return Rule(functions.get(self.function, self.function), *arguments)

    def _argument_symbols(self, index: int, row: str | None) -> str:
        argument = self.arguments[index]
        tighter = self.binding == FUNCTION or (index == 1 and self.function in (operator.sub, operator.truediv))
        loose = argument.binding < self.binding + tighter and not self.enclosing
        return f"({argument.symbols(row)})" if loose else argument.symbols(row)


def as_term(operand: Operand | str) -> Term:
    return operand if isinstance(operand, Term) else Constant(operand)


def same(value: Value) -> Value:
    return value


def add_up(*values: float) -> float:
    return math.fsum(values)


def total(terms: Iterable[Operand]) -> Rule:
    """Printed as Σ and the symbol when the terms are cells of one column."""
    return _Total(add_up, *terms)


class _Total(Rule):
    def symbols(self, row: str | None = None) -> str:
        names = {getattr(term, "symbol", "") for term in self.arguments}
        if len(self.arguments) > 2 and len(names) == 1 and all(names):
            return f"Σ{names.pop()}"
        return " + ".join(term.symbols(row) for term in self.arguments) or "0"


def mean(terms: Iterable[Operand]) -> Rule:
    summed = total(terms)
    return summed / len(summed.arguments)


def function(compute: Callable[..., Any], formula: Words) -> Callable[..., Rule]:
    """Makes a function of numbers usable on cells, like `sin` below."""
    return lambda *arguments: Rule(compute, *arguments, formula=formula, binding=FUNCTION)


sin = function(angles.sin, "sin {0}")
cos = function(angles.cos, "cos {0}")
tan = function(angles.tan, "tg {0}")
arccos = function(angles.arccos, "arccos {0}")
arctan = function(angles.arctan, "arctg {0}")
sqrt = function(math.sqrt, "√{0}")
hypot = function(math.hypot, "√({0}² + {1}²)")


def largest(terms: Iterable[Operand]) -> Rule:
    return _extreme(lambda *values: max(values), "max", terms)


def least(terms: Iterable[Operand]) -> Rule:
    return _extreme(lambda *values: min(values), "min", terms)


def _extreme(choose: Callable[..., float], name: str, terms: Iterable[Operand]) -> Rule:
    terms = list(terms)
    listed = "{0}, {1}" if len(terms) == 2 else "{0}, …"
    return Rule(choose, *terms, formula=f"{name}({listed})", binding=ATOM, enclosing=True)


# ρ in degrees, as angles are held: exact, then the round figures that the manuals also use.
RHO, *ROUND_RHOS = (Constant(value * angles.SECOND, "ρ") for value in (angles.RHO, 206_000, 200_000))


def rounded(term: Term, step: float) -> Rule:
    """For a method that goes on from a rounded value, even in a spreadsheet."""
    return Rule(round_to, term, step, formula="≈ {0}", enclosing=True)


def degrees(number: float) -> Constant:
    return Constant(number, f"{number:g}°")


def minutes(number: int) -> Constant:
    return Constant(number * angles.MINUTE, f"{number}′")


def seconds(number: int) -> Constant:
    return Constant(number * angles.SECOND, f"{number}″")
