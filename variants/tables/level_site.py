"""Grading to a horizontal plane: the balanced level, and volumes as area times mean working mark."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from computations.earthworks import Grid
from translations import _
from variants.sheet import Cell, Column, Constant, Rule, Sheet, Slip, Table, Term, mean, total
from variants.sheet.quantities import CENTIMETRES, CUBIC_METRES, HEIGHT_CM, PER_CENT, SQUARE_METRES, Quantity
from variants.sheet.slips import NOT_HALVED, scaled
from variants.tables import earthworks

WEIGHT_LEFT_OUT = Slip(_("The sum is not multiplied by the number of squares that share the node"))
ZEROS_NOT_COUNTED = Slip(_("The points of zero work are not counted among the vertices"))
ALWAYS_FOUR = Slip(_("The sum is divided by 4, whatever the number of vertices"))
ONE_VOLUME = Slip(_("The difference is divided by one volume, not by the sum of both"))
NOT_PER_CENT = scaled(_("The ratio is not multiplied by 100"), 0.01)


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
                    _("Nodes shared by {count} of the squares", count=count),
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
    return table.value("design", quantity, _("H_des"), earthworks.DESIGN, rule, coarse=coarse, slips=slips, result=True)


def add_volumes(
    sheet: Sheet, grid: Grid, side: Cell, working: Column, wrong_sides: Sequence[tuple[Slip, float]] = ()
) -> Cell:
    """Zero points, then each square's figures as the reference's marks shape them. Returns the imbalance."""
    crossed = earthworks.crossed(grid.sides, working)
    zeros = earthworks.add_zero_points(
        sheet, "earth", dict.fromkeys(crossed, side), working, CENTIMETRES, both_ends=True, wrong_lengths=wrong_sides
    )
    legs: dict[tuple[str, str], Term] = {}
    for first, second in crossed:
        legs[first, second], legs[second, first] = (
            zeros.columns[k][f"{first}-{second}"] for k in ("zero", "zero_rest")
        )

    table = sheet.table("earth", earthworks.VOLUMES, grid.squares, earthworks.SQUARE)
    parts = [
        _Part(table, "cut", -1, working, side, legs, wrong_sides),
        _Part(table, "fill", 1, working, side, legs, wrong_sides),
    ]
    for name, nodes in grid.squares.items():
        # The smaller figure first, so that the other can be the rest of the square.
        other = None
        for part in sorted(parts, key=lambda part: part.size(nodes)):
            other = part.add_figure(name, nodes, other)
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
class _Part:
    """The cut (`sign` is −1) or the fill of every square."""

    table: Table
    key: str
    sign: int
    working: Column
    side: Cell
    legs: Mapping[tuple[str, str], Term]  # from a node to the zero point on the way to its neighbour
    wrong_sides: Sequence[tuple[Slip, float]]

    def size(self, nodes: Sequence[str]) -> tuple[int, float]:
        inside = self._inside(nodes)
        return len(inside), sum(abs(self.working[node].number) for node in inside)

    def add_figure(self, square: str, nodes: Sequence[str], other: Cell | None) -> Cell | None:
        """Returns the figure's area, if the square has such a figure. `other` is that of the other one."""
        is_cut = self.sign < 0
        volume = earthworks.volume_columns(self.table, CUBIC_METRES.to(0.01))[not is_cut]
        inside = self._inside(nodes)
        if not inside:
            volume.add(square, 0, blank_if_zero=True, result=True)
            return None
        around = {node: (nodes[index - 1], nodes[(index + 1) % 4]) for index, node in enumerate(nodes)}
        # Nodes on the zero line are vertices of a figure that fills the square, or that has a side leading to them.
        zeros = [node for node in nodes if self.working[node].number == 0]
        on_line = [n for n in zeros if len(inside) + len(zeros) == 4 or set(around[n]) & set(inside)]
        zero_points = sum((node, near) in self.legs for node in inside for near in around[node])
        marks = [self.working[node] for node in inside]
        rules, slips, mean_mark = self._area(inside, around, other)
        slips += [slip.by(rules[0] * (wrong / self.side) ** 2) for slip, wrong in self.wrong_sides]
        symbol, label = (_("S_cut"), _("Area of cut")) if is_cut else (_("S_fill"), _("Area of fill"))
        area = self.table.column(f"{self.key}_area", SQUARE_METRES.to(0.01), symbol, label).add(
            square, rules[0], also=rules[1:], slips=slips
        )
        symbol, label = (_("h_cut"), _("Mean mark of cut")) if is_cut else (_("h_fill"), _("Mean mark of fill"))
        depth = self.table.column(f"{self.key}_mean", HEIGHT_CM.signed, symbol, label).add(
            square,
            mean_mark or total(marks) / (len(inside) + len(on_line) + zero_points),
            slips=[ZEROS_NOT_COUNTED.by(mean(marks)), ALWAYS_FOUR.by(total(marks) / 4)],
        )
        volume.add(square, area * abs(depth), either_sign=is_cut, result=True)
        return area

    def _inside(self, nodes: Sequence[str]) -> list[str]:
        return [node for node in nodes if self.working[node].number * self.sign > 0]

    def _area(
        self, inside: Sequence[str], around: Mapping[str, tuple[str, str]], other: Cell | None
    ) -> tuple[list[Term], list[Slip], Term | None]:
        """The right formulas, the wrong ones, and the mean mark where it is not the plain one."""
        whole = self.side**2

        def legs(node: str) -> list[Term]:
            return [self.legs.get((node, near), self.side) for near in around[node] if near not in inside]

        if not any(self.working[node].number * self.sign < 0 for node in around):
            return [whole], [], None
        if len(inside) == 2 and inside[1] in around[inside[0]]:
            trapezoid = self.side * (legs(inside[0])[0] + legs(inside[1])[0]) / 2
            return [trapezoid, *([whole - other] if other else [])], [NOT_HALVED], None
        if other and len(inside) > 1:
            return [whole - other], [], None
        triangles = [legs(node)[0] * legs(node)[1] / 2 for node in inside]
        if len(triangles) == 1:
            return [triangles[0]], [NOT_HALVED], None
        # Two corners of a saddle: each is a pyramid.
        pyramids = total(area * self.working[node] / 3 for area, node in zip(triangles, inside, strict=True))
        return [total(triangles)], [NOT_HALVED], pyramids / total(triangles)
