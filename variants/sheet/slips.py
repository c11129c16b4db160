"""Known wrong formulas, by the names a student is told. Those here fit any rule."""

import math
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from computations import angles, plane
from translations import Text, _
from variants.sheet.rules import Operand, Rule, Term, as_term

if TYPE_CHECKING:
    from variants.sheet.cells import Cell


@dataclass(frozen=True)
class Slip:
    """`formula` is the wrong one, or gives it for a row (None for a row that it cannot befall).

    Without a formula, `rewrite` makes the wrong one out of each right one.
    """

    name: Text
    formula: Operand | Callable[[str], Operand | None] | None = None
    rewrite: Callable[[Term], Term] | None = None

    def by(self, formula: Operand | Callable[[str], Operand | None]) -> "Slip":
        """The same slip, where it takes this form."""
        return Slip(self.name, formula)

    def formulas(self, cell: "Cell") -> Iterator[Term]:
        if self.rewrite:
            yield from map(self.rewrite, cell.rules)
            return
        formula = self.formula(cell.row or "") if callable(self.formula) else self.formula
        if formula is not None:
            yield as_term(formula)


def replacing(name: Text, functions: dict[Callable[..., Any], Callable[..., Any]]) -> Slip:
    return Slip(name, rewrite=lambda r: r.rewritten(functions) if isinstance(r, Rule) else r)


def negated(name: Text) -> Slip:
    return Slip(name, rewrite=lambda rule: -rule)


def scaled(name: Text, factor: float) -> Slip:
    return Slip(name, rewrite=lambda rule: rule * factor)


def _keyed(misread: Callable[[float], float]) -> Slip:
    def of_misread(function: Callable[[float], float]) -> Callable[[float], float]:
        return lambda angle: function(misread(angle))

    return replacing(KEYED_AS_DECIMAL.name, {f: of_misread(f) for f in (angles.sin, angles.cos, angles.tan)})


SINE_FOR_COSINE = replacing(_("Sine and cosine are swapped"), {angles.sin: angles.cos, angles.cos: angles.sin})
IN_RADIANS = replacing(
    _("The calculator was set to radians"), {angles.sin: math.sin, angles.cos: math.cos, angles.tan: math.tan}
)
KEYED_AS_DECIMAL = Slip(_("Minutes and seconds were keyed in as decimals of a degree"))
DECIMALS_AS_MINUTES = Slip(
    _("Decimals of a degree were written down as minutes and seconds"), rewrite=lambda rule: Rule(angles.unpacked, rule)
)
SIGN_LOST = Slip(_("The minus sign is lost"), rewrite=abs)
SIGN_REVERSED = negated(_("The sign is reversed"))
NOT_HALVED = scaled(_("The value was not divided by two"), 2)
THEORY_MINUS_MEASURED = negated(_("The misclosure is theory minus measured, not the reverse"))
SIGN_OF_MISCLOSURE = negated(_("The correction has the sign of the misclosure, not the opposite"))
END_AND_START_SWAPPED = negated(_("The start and the end are swapped in the difference"))
ROOT_LEFT_OUT = replacing(_("The square root is left out"), {math.sqrt: float})
# 27°33′14″ as 27.3314, 79°29.5′ as 79.295, and radians.
CALCULATOR = (_keyed(angles.packed), _keyed(lambda angle: int(angle) + (angle - int(angle)) * 0.6), IN_RADIANS)
TRIGONOMETRY = (SINE_FOR_COSINE, *CALCULATOR)


def _with_short_pi() -> Slip:
    """Both in a formula and on the way to radians and back."""
    ratio = 3.14 / math.pi

    def of_angle(function: Callable[[float], float]) -> Callable[[float], float]:
        return lambda angle: function(angle * ratio)

    def to_angle(function: Callable[..., float]) -> Callable[..., float]:
        return lambda *arguments: function(*arguments) / ratio

    return replacing(
        _("π is taken as 3.14, which is too few digits"),
        {
            **{f: of_angle(f) for f in (angles.sin, angles.cos, angles.tan)},
            **{f: to_angle(f) for f in (angles.arccos, angles.arctan, plane.bearing_of_increments)},
            operator.mul: lambda a, b: a * b * (ratio if math.pi in (a, b) else 1),
        },
    )


SHORT_PI = _with_short_pi()
MILLIMETRES_FOR_METRES = replacing(
    _("Millimetres and metres are mixed up"),
    {
        operator.truediv: lambda a, b: a if b == 1000 else a / b,
        operator.mul: lambda a, b: a * b / (1000 if 1000 in (a, b) else 1),
    },
)
