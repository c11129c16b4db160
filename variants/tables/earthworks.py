"""What every earthworks sheet has: working marks, zero points, and the columns of volumes."""

from collections.abc import Iterable, Mapping, Sequence

from computations.earthworks import Grid, zero_distance
from translations import Words, _
from variants.sheet import Cell, Column, Quantity, Rule, Sheet, Slip, Table, Term
from variants.sheet.quantities import HEIGHT_CM
from variants.sheet.rules import PRODUCT
from variants.sheet.slips import negated

NODE = _("Node")
SQUARE = _("Square")
SQUARE_SIDE = _("Side of a square")
GROUND = _("Ground height")
DESIGN = _("Design height")
ZERO_POINTS = _("Points of zero work")
VOLUMES = _("Volumes of earthworks")
IMBALANCE = _("Imbalance")
DESIGN_LESS_GROUND = _("design minus ground: plus is fill, and minus is cut")
GROUND_MINUS_DESIGN = negated(_("The working mark is ground minus design, not the reverse"))
OTHER_END = Slip(_("The distance is counted from the other end"))
SIGNED_MARKS = Slip(_("The marks are added with their signs"))
PLAIN_MEAN = Slip(_("The plain mean of the heights is taken, without weights"))
NODES_FOR_SQUARES = Slip(_("The number of nodes is used instead of the number of squares"))

_WHERE_SIGN_CHANGES = _("only where the working mark changes sign; leave the other rows blank")
_SIDE = _("Side")
_DISTANCE = "{0} · |{1}| / (|{1}| + |{2}|)"


def node_table(sheet: Sheet, key: str, title: Words, plan: Mapping[tuple[str, str], str | None]) -> Table:
    """`plan` has the node, if there is one, for the names of each row and column of the grid."""
    table = sheet.table(key, title, filter(None, plan.values()), NODE)
    table.plan = plan
    return table


def working_column(table: Table) -> Column:
    return table.column("working", HEIGHT_CM.signed, _("h_work"), _("Working mark"))


def crossed(sides: Iterable[tuple[str, str]], working: Column) -> list[tuple[str, str]]:
    """The sides on which the reference's mark changes sign."""
    return [(first, second) for first, second in sides if working[first].number * working[second].number < 0]


def add_zero_points(
    sheet: Sheet,
    key: str,
    lengths: Mapping[tuple[str, str], Term],
    working: Column,
    quantity: Quantity,
    *,
    both_ends: bool,
    wrong_lengths: Sequence[tuple[Slip, float]] = (),
    row_heading: Words = _SIDE,
    coarse: Sequence[float] = (),
) -> Table:
    """Where the mark is zero on the sides in `lengths`: from the first point, and with `both_ends` from the second.

    Every side has its row, and those on which the mark keeps its sign are left blank.
    """
    table = sheet.table(key, ZERO_POINTS, map("-".join, lengths), row_heading)
    near = table.column("zero", quantity, "x₀", _("From the first point"))
    due = set(crossed(lengths, working))

    def from_end(own: Term, other: Term, length: Term, is_due: bool) -> tuple[Term, list[Slip]]:
        both = abs(own) + abs(other)
        if not is_due:
            return Rule(zero_distance, length, own, other, formula=_DISTANCE, binding=PRODUCT), []
        return length * abs(own) / both, [
            OTHER_END.by(length * abs(other) / both),
            *(SIGNED_MARKS.by(sign * length * own / (own + other)) for sign in (1, -1)),
            *(slip.by(wrong * abs(own) / both) for slip, wrong in wrong_lengths),
        ]

    for (first, second), length in lengths.items():
        side, ends, is_due = f"{first}-{second}", (working[first], working[second]), (first, second) in due
        changes_sign = Rule(lambda a, b: a * b < 0, *ends)
        rule, slips = from_end(*ends, length, is_due)
        x = near.add(
            side, rule, slips=slips, coarse=coarse, only_if=changes_sign, remark=_WHERE_SIGN_CHANGES, result=True
        )
        if both_ends:
            far = table.column("zero_rest", quantity, "y₀", _("From the second point"))
            rule, slips = from_end(*ends[::-1], length, is_due)
            y = far.add(
                side, rule, also=[on_zero_line(length - x, x)], slips=slips, coarse=coarse, only_if=changes_sign
            )
            check = table.column("zero_sum", quantity, "x₀ + y₀", _("Control"))
            check.add(side, x + y, control=on_zero_line(length, x), only_if=changes_sign)
    return table


def on_zero_line(term: Term, zero: Cell) -> Term:
    """`term` on the side of the zero point `zero`. Where the reference has none, only if the marks reach zero."""
    if not (zero.absent and zero.only_if):
        return term
    return Rule(lambda value, a, b: value if a * b <= 0 else 0, term, *zero.only_if.inputs, formula="{0}")


def volume_columns(table: Table, quantity: Quantity) -> tuple[Column, Column]:
    return (
        table.column("cut", quantity, _("V_cut"), _("Volume of cut")),
        table.column("fill", quantity, _("V_fill"), _("Volume of fill")),
    )


def has_saddle(grid: Grid, working: Column) -> bool:
    fills = ([working[node].number >= 0 for node in square] for square in grid.squares.values())
    return any(a == c != b == d for a, b, c, d in fills)
