"""A line of height differences: its misclosure, the corrections, and the heights of its points."""

from collections.abc import Mapping, Sequence

from translations import _
from variants.sheet import Cell, Column, Constant, Quantity, Slip, Table, Term
from variants.sheet.slips import END_AND_START_SWAPPED, THEORY_MINUS_MEASURED, negated
from variants.sheet.tables import CONTROL_LINE, LIMIT_LINE, MISCLOSURE_LINE, THEORY_LINE
from variants.tables.traverse import SUM_MINUS_THEORY

HEIGHT = _("Height")
HEIGHT_DIFFERENCE = _("Height difference")
SIDES_COUNTED = _("n is the number of sides")
UNADJUSTED_DIFFERENCE = Slip(_("The mean height difference is used instead of the adjusted one"))
RUNS_ADDED = Slip(_("Forward and back were averaged with their signs, which cancel"))
SIGN_OF_BACK_RUN = negated(_("The mean has the sign of the back measurement"))


def mean_column(table: Table, quantity: Quantity) -> Column:
    return table.column("h_mean", quantity.signed, _("h_mean"), _("Mean height difference"))


def height_column(table: Table, quantity: Quantity) -> Column:
    return table.column("height", quantity, "H", HEIGHT)


def add_means(
    table: Table, forward: Mapping[str, Term], back: Mapping[str, Term], quantity: Quantity, slips: Sequence[Slip] = ()
) -> Column:
    """Half the difference of the two runs, which holds even where both have one sign."""
    return mean_column(table, quantity).fill(
        forward,
        lambda side: (forward[side] - back[side]) / 2,
        slips=[RUNS_ADDED.by(lambda s: (forward[s] + back[s]) / 2), SIGN_OF_BACK_RUN, *slips],
        remark=_("with the sign of the forward one"),
    )


def add_misclosure(
    table: Table, means: Column, theory: Term | None, limit: Term, limit_slips: Sequence[Slip] = ()
) -> tuple[Cell, Cell]:
    """Returns f_h and the theoretical sum, which is zero in a closed line (`theory` is None)."""
    quantity = means.quantity
    summed = table.total("h_sum", means)
    expected = table.value(
        "h_sum_theory",
        quantity,
        _("Σh_theor"),
        _("Theoretical sum of height differences"),
        theory or Constant(0),
        under=(THEORY_LINE, means),
        slips=[END_AND_START_SWAPPED] if theory else [],
    )
    misclosure = table.value(
        "f_h",
        quantity,
        "f_h",
        _("Height misclosure"),
        summed - expected,
        under=(MISCLOSURE_LINE, means),
        slips=[THEORY_MINUS_MEASURED],
        remark=SUM_MINUS_THEORY,
        result=True,
    )
    allowed = table.value(
        "f_h_limit",
        quantity.unsigned,
        _("f_h.lim"),
        _("Limit of the height misclosure"),
        limit,
        under=(LIMIT_LINE, means),
        slips=limit_slips,
    )
    table.sheet.limit(misclosure, allowed)
    return misclosure, expected


def add_corrections(
    table: Table,
    means: Column,
    amount: Term,
    lengths: Mapping[str, Term] | None = None,
    whole: Term | None = None,
    *,
    correction_sum: bool = True,
    adjusted_sum: Term | None = None,
) -> Column:
    """Spreads `amount`, equally or by `lengths` whose sum is `whole`, and returns the adjusted differences.

    Their sum is a cell where `adjusted_sum` says what it must come to.
    """
    quantity, rows = means.quantity, list(means)
    correction = table.spread("h_corr", quantity, "δ_h", _("Correction to h"), rows, amount, lengths, whole)
    if correction_sum:
        table.total("h_corr_sum", correction, control=amount)
    adjusted = table.column("h_adj", quantity, _("h_adj"), _("Adjusted height difference"))
    adjusted.fill(rows, lambda row: means[row] + correction[row])
    if adjusted_sum:
        table.total("h_adj_sum", adjusted, control=adjusted_sum)
    return adjusted


def add_heights(
    height: Column,
    points: Sequence[str],
    adjusted: Column,
    means: Column,
    start: Term,
    end: Term | None,
    check_cell: bool = False,
) -> None:
    """Carries `start` onto `points`, one for each difference. The last must meet `end`, if any.

    With `check_cell` that control is `height_check` under the column, not the last point's row.
    """
    previous = start
    for index, (row, point) in enumerate(zip(adjusted, points, strict=True), start=1):
        step = previous + in_metres(adjusted[row])
        slips = [UNADJUSTED_DIFFERENCE.by(previous + in_metres(means[row]))]
        known = end if index == len(points) else None
        if known and check_cell:
            height.table.value(
                "height_check",
                height.quantity,
                "H",
                _("Control of the heights"),
                step,
                under=(CONTROL_LINE, height),
                control=known,
                slips=slips,
                remark=_("the height of the last point, computed like those before it"),
            )
        else:
            previous = height.add(point, step, control=known, slips=slips, result=not known)


def in_metres(cell: Cell) -> Term:
    return cell / 1000 if cell.quantity.unit == "mm" else cell
