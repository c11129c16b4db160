"""Grading to a horizontal plane: the balanced level, and volumes as area times mean working mark."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from computations import figures
from computations.earthworks import Grid
from computations.figures import Shape
from translations import Words, _
from variants.sheet import Cell, Column, Constant, Rule, Sheet, Slip, Table, Term, mean, total
from variants.sheet.quantities import CENTIMETRES, CUBIC_METRES, HEIGHT_CM, PER_CENT, SQUARE_METRES, Quantity
from variants.sheet.slips import NOT_HALVED, scaled
from variants.tables import earthworks

WEIGHT_LEFT_OUT = Slip(_("The sum is not multiplied by the number of squares that share the node"))
ZEROS_NOT_COUNTED = Slip(_("The points of zero work are not counted among the vertices"))
ALWAYS_FOUR = Slip(_("The sum is divided by 4, whatever the number of vertices"))
ONE_VOLUME = Slip(_("The difference is divided by one volume, not by the sum of both"))
NOT_PER_CENT = scaled(_("The ratio is not multiplied by 100"), 0.01)

FIGURES_STEP = _(
    "The zero line divides a square into figures. For each find the area, the mean working mark over all its "
    "vertices, zero points included, and the volume, which is their product. Where a square has no cut or no "
    "fill, leave those cells blank or write 0."
)
SADDLE_STEP = _(
    "If the signs alternate round a square, the two corners with the smaller sum of marks are triangles (the cut, "
    "if the sums are equal). Write their total area, and their mean marks averaged by area."
)

_TERMS = {
    1: _("Sum of the heights of the nodes that belong to one square"),
    2: _("Twice the sum for the nodes shared by two squares"),
    3: _("Three times the sum for the nodes shared by three squares"),
    4: _("Four times the sum for the nodes shared by four squares"),
}
_LEVEL = _("the sum of the lines above, divided by four times the number of squares")
# One wording for every shape, which a formula would give away.
_AREA = _(
    "{0}² for a whole square, a · b / 2 for a triangle, {0} · (a + b) / 2 for a trapezoid, or the rest of the square"
)
_MEAN = _("the sum of the figure's marks / the number of its vertices")


def add_balanced_level(
    sheet: Sheet, grid: Grid, ground: Mapping[str, Term], quantity: Quantity, plan: Mapping[str, Term] | None = None
) -> Cell:
    """The level at which cut equals fill. The rounded heights on the `plan` will do as well."""
    table = sheet.table("level", _("Design level"))
    terms = []
    for count in range(1, 5):
        if nodes := grid.shared_by(count):
            summed = total(ground[node] for node in nodes)
            symbol = f"{count}ΣH_{count}".removeprefix("1")
            terms.append(
                table.value(
                    f"term.{count}",
                    quantity,
                    symbol,
                    _TERMS[count],
                    count * summed if count > 1 else summed,
                    also=[count * total(plan[node] for node in nodes)] if plan else [],
                    slips=[WEIGHT_LEFT_OUT.by(summed)],
                )
            )
    slips = [
        earthworks.PLAIN_MEAN.by(mean(ground[node] for node in grid.nodes)),
        earthworks.NODES_FOR_SQUARES.by(total(terms) / (4 * len(grid.nodes))),
    ]
    rule = total(terms) / (4 * Constant(len(grid.squares), "n"))
    coarse = [0.01] if quantity.resolution < 0.01 else []
    return table.value(
        "design", quantity, _("H_des"), earthworks.DESIGN, rule, coarse=coarse, slips=slips, remark=_LEVEL, result=True
    )


def add_volumes(
    sheet: Sheet, grid: Grid, side: Cell, working: Column, wrong_sides: Sequence[tuple[Slip, float]] = ()
) -> Cell:
    """Zero points, then each square's figures as its four marks shape them. Returns the imbalance."""
    # A decimetre is 0.2 mm on the plan that the zero points are set off on.
    zeros = earthworks.add_zero_points(
        sheet,
        "earth",
        dict.fromkeys(grid.sides, side),
        working,
        CENTIMETRES,
        both_ends=True,
        wrong_lengths=wrong_sides,
        coarse=[0.1],
    )
    legs = {ends: [zeros.columns[key]["-".join(ends)] for key in ("zero", "zero_rest")] for ends in grid.sides}
    legs |= {(second, first): pair[::-1] for (first, second), pair in legs.items()}

    table = sheet.table("earth", earthworks.VOLUMES, grid.squares, earthworks.SQUARE)
    for name, nodes in grid.squares.items():
        marks = [working[node] for node in nodes]
        round_it = [leg for ends in pairwise([*nodes, nodes[0]]) for leg in legs[ends]]
        both = (_Figure(name, sign, side, marks, round_it) for sign in (-1, 1))
        # The smaller figure first, so that the other can be the rest of the square.
        smaller, larger = sorted(both, key=lambda figure: figure.size)
        larger.add(table, wrong_sides, smaller.add(table, wrong_sides))
    table.arrange("cut_area", "cut_mean", "cut", "fill_area", "fill_mean", "fill")
    cut = table.total("cut_sum", table.columns["cut"], either_sign=True, result=True)
    fill = table.total("fill_sum", table.columns["fill"], result=True)
    slips = [NOT_PER_CENT, *(ONE_VOLUME.by(100 * (cut - fill) / one) for one in (cut, fill, (cut + fill) / 2))]
    rule = 100 * (cut - fill) / (cut + fill)
    if not cut.number + fill.number:  # the site is level already
        rule = Rule(
            lambda c, f: 100 * (c - f) / (c + f) if c + f else 0, cut, fill, formula="100 · ({0} − {1}) / ({0} + {1})"
        )
    return table.value(
        "imbalance", PER_CENT, "Δ", earthworks.IMBALANCE, rule, either_sign=True, coarse=[1], slips=slips, result=True
    )


@dataclass(frozen=True)
class _Figure:
    """The cut (`sign` is −1) or the fill of a square. Its rules find its shape from the marks they are given."""

    square: str
    sign: int
    side: Cell
    marks: Sequence[Cell]
    legs: Sequence[Cell]  # as `computations.figures` takes them

    @property
    def inside(self) -> list[Cell]:
        return [mark for mark in self.marks if mark.number * self.sign > 0]

    @property
    def size(self) -> tuple[int, float]:
        return len(self.inside), sum(abs(mark.number) for mark in self.inside)

    def add(self, table: Table, wrong_sides: Sequence[tuple[Slip, float]], other: Cell | None = None) -> Cell:
        """Returns the figure's area. `other` is that of the square's other figure."""
        is_cut, inside = self.sign < 0, self.inside
        shape = self._shape([mark.number for mark in self.marks])
        exists = Rule(lambda *marks: self._shape(marks) is not Shape.NONE, *self.marks)

        rules = [self._rule(figures.area, self.legs, _AREA)]
        if other:
            rules = [self._rest(rules[0], other, Shape.REST), self._rest(rules[0], other, Shape.TRAPEZOID)]
        slips = [NOT_HALVED] if shape in (Shape.TRIANGLE, Shape.TRAPEZOID, Shape.CORNERS) else []
        slips += [slip.by(rules[0] * (wrong / self.side) ** 2) for slip, wrong in wrong_sides]
        symbol, label = (_("S_cut"), _("Area of cut")) if is_cut else (_("S_fill"), _("Area of fill"))
        area = table.column("cut_area" if is_cut else "fill_area", SQUARE_METRES.to(0.01), symbol, label).add(
            self.square, rules[0], also=rules[1:], slips=slips, only_if=exists
        )

        # Only the corners of a saddle need the legs, and elsewhere a wrong leg must not be blamed.
        rule = self._rule(figures.mean_mark, self.legs if shape is Shape.CORNERS else (), _MEAN, self.sign)
        slips = [ZEROS_NOT_COUNTED.by(mean(inside)), ALWAYS_FOUR.by(total(inside) / 4)] if inside else []
        symbol, label = (_("h_cut"), _("Mean mark of cut")) if is_cut else (_("h_fill"), _("Mean mark of fill"))
        depth = table.column("cut_mean" if is_cut else "fill_mean", HEIGHT_CM.signed, symbol, label).add(
            self.square, rule, slips=slips, either_sign=is_cut, only_if=exists
        )
        volume = earthworks.volume_columns(table, CUBIC_METRES.to(0.01))[not is_cut]
        volume.add(self.square, area * abs(depth), either_sign=is_cut, blank_if_zero=True, only_if=exists, result=True)
        return area

    def _shape(self, marks: Sequence[float]) -> Shape:
        return figures.shape_of([self.sign * mark for mark in marks], wins_tie=self.sign < 0)

    def _rule(self, measure: Callable[..., float], legs: Sequence[Cell], formula: Words, sign: int = 1) -> Rule:
        def of_figure(side: float, *values: float) -> float:
            marks = values[:4]
            return sign * measure(self._shape(marks), side, [self.sign * mark for mark in marks], values[4:])

        return Rule(of_figure, self.side, *self.marks, *legs, formula=formula)

    def _rest(self, area: Rule, other: Cell, shape: Shape) -> Rule:
        """What the `other` figure leaves of the square, if this one has that `shape`; otherwise `area`."""

        def rest(side: float, plain: float, taken: float, *marks: float) -> float:
            return side**2 - taken if self._shape(marks) is shape else plain

        return Rule(rest, self.side, area, other, *self.marks, formula=_AREA)
