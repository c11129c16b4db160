"""Volumes under a sloping design plane, square by square from the four working marks. Cut is negative."""

from collections.abc import Callable, Sequence

from computations.earthworks import Case, Grid, corner_share, numbered, square_volumes
from computations.rounding import floor_to
from translations import _
from variants.sheet import Cell, Column, Rule, Sheet, Slip, Table, least
from variants.sheet.quantities import CUBIC_METRES, DECIMETRES, HEIGHT_CM, PER_CENT, WHOLE_METRES
from variants.tables import earthworks

Volumes = Callable[[Sequence[float], float], tuple[float, float]]

_BY_SIGNS = _("the task's formula for the signs of the square's four marks")  # to print it would give them away
_UNROUNDED = _("in fill and cut alike, do not round k or the fractions on the way")
VOLUMES_STEP = _(
    "On each side where the working mark changes sign, find the zero point from the side's first node, and leave the "
    "other sides blank. Find the fill and cut of every square. Cut is negative, or may go without its sign; where "
    "there is no cut or no fill, write 0 or leave the cell blank."
)
FORMULAS_STEP = _(
    "Number a square's marks r₁ to r₄ round it, keeping their signs. All of one sign: V = C²·Σr / 4. With r₁ and r₂ "
    "against r₃ and r₄: C²·(r₁ + r₂)·(r₁ / (r₁ − r₄) + r₂ / (r₂ − r₃)) / 8, and likewise for the other pair. With r₄ "
    "alone: C²·k₄·r₄ / 6 for its corner, and C²·Σr / 4 less that for the rest. Here k = r² / ((r − r′)·(r − r″)), "
    "where r′ and r″ are the two marks next to r. With alternating signs and r₂, r₄ in cut, the cut is "
    "C²·(k₂·r₂ + k₄·r₄) / 6."
)
BALANCE_STEP = _(
    "The balance ΔV is the fill less the size of the cut, and the total V is the sum of their sizes. The imbalance "
    "is 100·ΔV / V, and may reach 5 %. Both ΔV and the imbalance may have either sign."
)
SADDLE_NOTE = _(
    "The manual misprints the fill of a square whose signs alternate. With r₁ and r₃ in fill, it is "
    "C²·(r₁ + r₃)·(2 − k₂ − k₄) / 8."
)
CUT_ADDED = Slip(_("The cut is added to the fill instead of subtracted"))


def add_datum(table: Table, ground: Column) -> Cell:
    rule = Rule(floor_to, least(ground.values()), 1, formula="⌊H_min⌋")
    return table.value("datum", WHOLE_METRES, "Z′₀", _("Datum: the lowest height, rounded down"), rule)


def add_volumes(sheet: Sheet, grid: Grid, side: Cell, design: Column, ground: Column) -> Column:
    """Working marks beside the `design` heights, zero points and volumes. Returns the marks."""
    working = design.table.column("working", HEIGHT_CM.signed, "r", _("Working mark")).fill(
        grid.nodes,
        lambda node: design[node] - ground[node],
        slips=[earthworks.GROUND_MINUS_DESIGN],
        remark=earthworks.DESIGN_LESS_GROUND,
        result=True,
    )
    earthworks.add_zero_points(sheet, "earth", dict.fromkeys(grid.sides, side), working, DECIMETRES, both_ends=False)
    table = sheet.table("earth", earthworks.VOLUMES, grid.squares, earthworks.SQUARE)
    cut, fill = earthworks.volume_columns(table, CUBIC_METRES)
    for name, nodes in grid.squares.items():
        marks = [working[node] for node in nodes]
        for part, column in enumerate((fill, cut)):
            column.add(
                name,
                _volume(square_volumes, part, side, marks).written(_BY_SIGNS),
                also=[_volume(_fill_in_corners, part, side, marks)],
                slips=[slip.by(_volume(wrong, part, side, marks)) for wrong, slip in _SLIPS.items()],
                either_sign=column is cut,
                blank_if_zero=True,
                remark=_UNROUNDED if column is fill else "",
                only_if=Rule((_has_fill, _has_cut)[part], *marks),
                result=True,
            )
    table.arrange("fill")
    fills = table.total("fill_sum", fill, result=True)
    cuts = abs(table.total("cut_sum", cut, either_sign=True, result=True))
    balance = table.value(
        "balance",
        CUBIC_METRES.signed,
        "ΔV",
        _("Balance"),
        fills - cuts,
        slips=[CUT_ADDED.by(fills + cuts)],
        either_sign=True,
    )
    whole = table.value("total", CUBIC_METRES, "V", _("Total volume"), fills + cuts)
    rule = 100 * balance / whole
    per_cent = PER_CENT.to(0.01).signed
    sheet.limit(table.value("imbalance", per_cent, "Δ", earthworks.IMBALANCE, rule, either_sign=True, result=True), 5)
    return working


def is_clear(sheet: Sheet, least_mark: float) -> bool:
    """Whether a simulated site balances, and no rounding could move a square into another case."""
    columns = sheet["earth.fill_sum"].table.columns
    marks = sheet["earth.working.a1"].table.columns["working"].values()
    return (
        all(abs(mark.number) >= least_mark for mark in marks)
        and all(cell.number >= 0 for cell in columns["fill"].values())
        and all(cell.number <= 0 for cell in columns["cut"].values())
        and abs(sheet["earth.imbalance"].number) <= 4
    )


def _has_fill(*marks: float) -> bool:
    return max(marks) > 0


def _has_cut(*marks: float) -> bool:
    return min(marks) < 0


def _volume(volumes: Volumes, part: int, side: Cell, marks: Sequence[Cell]) -> Rule:
    return Rule(lambda c, *r: volumes(r, c)[part], side, *marks)


def _fill_in_corners(marks: Sequence[float], side: float) -> tuple[float, float]:
    return square_volumes(marks, side, fill_in_corners=True)


def _as_one_prism(marks: Sequence[float], side: float) -> tuple[float, float]:
    whole = side**2 * sum(marks) / 4
    return max(whole, 0), min(whole, 0)


def _unsigned(marks: Sequence[float], side: float) -> tuple[float, float]:
    case, (r1, r2, r3, r4) = numbered(marks)
    if case is Case.HALVES:
        fill = side**2 * (r1 + r2) * (r1 / (r1 + r4) + r2 / (r2 + r3)) / 8
        cut = side**2 * (r3 + r4) * (r4 / (r4 + r1) + r3 / (r3 + r2)) / 8
        return abs(fill), -abs(cut)
    if case is Case.CORNER:
        triangle = abs(side**2 * corner_share(r4, -r3, -r1) * r4 / 6)
        return triangle, -triangle
    return square_volumes(marks, side)


def _triangle_added(marks: Sequence[float], side: float) -> tuple[float, float]:
    case, (_r1, _r2, _r3, r4) = numbered(marks)
    fill, cut = square_volumes(marks, side)
    if case is not Case.CORNER:
        return fill, cut
    return (fill, -abs(cut + 2 * fill)) if r4 >= 0 else (abs(fill + 2 * cut), cut)


def _saddle_as_printed(marks: Sequence[float], side: float) -> tuple[float, float]:
    case, (r1, r2, r3, _r4) = numbered(marks)
    fill, cut = square_volumes(marks, side)
    return (fill * (r1 + r2) / (r1 + r3) if case is Case.SADDLE else fill), cut


_SLIPS: dict[Volumes, Slip] = {
    _as_one_prism: Slip(_("The formula for a square of one sign is used on a mixed square")),
    _unsigned: Slip(_("The marks in a denominator are taken without their signs")),
    _triangle_added: Slip(_("The triangle is added instead of subtracted")),
    _saddle_as_printed: Slip(_("The manual misprints this formula: it needs r₁ + r₃, not r₁ + r₂")),
}
