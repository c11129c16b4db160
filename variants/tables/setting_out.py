"""What setting-out sheets share: fitting scaled lengths to a line, and the number of sets."""

from collections.abc import Iterable, Sequence

from computations import rounding
from translations import _
from variants.sheet import Cell, Column, Position, Rule, Sheet, Slip, Table, Term, cos, least, sin
from variants.sheet.quantities import COUNT
from variants.sheet.slips import THEORY_MINUS_MEASURED, TRIGONOMETRY
from variants.tables import directions

ALLOWED_ERROR = _("Allowed error of position")
ANGLE_ERROR = _("Error of an angle")
POSITION_ERROR = _("Error of position")
POLAR_ANGLE = _("Set-out angle")
RHO_TAKEN = "ρ = 206 265″"
OTHER_WAY_ROUND = Slip(_("The angle is counted the other way round: 360° − β"), rewrite=lambda rule: -rule)
ENDS_SWAPPED = Slip(_("The lengths a and b are swapped"))
NOT_CORRECTED = Slip(_("The scaled length is used without its correction"))


def fit_scaled_ends(sheet: Sheet, key: str, between: Term, length: Cell) -> tuple[Column, Cell]:
    """Corrects the scaled lengths a and b so that with `between` they make `length`. Returns them, and f_s."""
    quantity = length.quantity
    table = sheet.table(key, _("Adjusting the scaled lengths"), ["a", "b"], directions.LINE)
    scaled = table.givens("scaled", quantity, "l", _("Scaled off the plan"))
    summed = table.value(
        "length_sum",
        quantity,
        "Σl",
        _("Sum of the lengths"),
        scaled["a"] + between + scaled["b"],
        remark=_("a, b and all the designed lengths between them"),
    )
    misclosure = table.value(
        "f_s",
        quantity.signed,
        "f_s",
        _("Misclosure"),
        summed - length,
        slips=[THEORY_MINUS_MEASURED],
        result=True,
        remark=_("Σl minus the length from the coordinates"),
    )
    everywhere = Slip(_("The misclosure is spread over the designed lengths too"))
    slips = [everywhere.by(lambda end: -misclosure * scaled[end] / summed), everywhere.by(-misclosure / 5)]
    correction = table.spread("corr", quantity.signed, "δ", _("Correction"), ["a", "b"], -misclosure, slips=slips)
    adjusted = table.column("adj", quantity, _("l_adj"), _("Adjusted length"))
    adjusted.fill("ab", lambda end: scaled[end] + correction[end], slips=[NOT_CORRECTED.by(scaled.__getitem__)])
    return adjusted, misclosure


def lay_along(
    table: Table,
    steps: Sequence[tuple[str, Term]],
    ends: Column,
    line: tuple[Position, Position],
    azimuth: Term,
    within: float,
) -> None:
    """Points along a line, by running distance from its start or chained one from another. The last is a control."""
    quantity, (start, end) = ends.quantity, line
    along = table.column("s", quantity, "S", _("Distance from the start"))
    x, y = directions.coordinate_columns(table, quantity)
    previous = None
    for index, (point, step) in enumerate(steps, start=1):
        slips = [] if previous else [ENDS_SWAPPED.by(ends["b"])]
        s = along.add(point, along[previous] + step if previous else step, slips=slips)
        for column, origin, known, project in ((x, start.x, end.x, cos), (y, start.y, end.y, sin)):
            is_last = index == len(steps)
            column.add(
                point,
                origin + s * project(azimuth),
                also=[column[previous] + step * project(azimuth)] if previous else [],
                control=known if is_last else None,
                control_within=within,
                slips=TRIGONOMETRY,
                result=not is_last,
            )
            if is_last:
                table.sheet.agree(column[point], known, within)
        previous = point


def add_sets(table: Table, instrument: Term, required: Iterable[Term]) -> None:
    ratio = (instrument / least(required)) ** 2
    table.value(
        "sets",
        COUNT,
        "n",
        _("Number of sets"),
        Rule(rounding.ceil_to, ratio, 1, formula="⌈{0}⌉", enclosing=True),
        result=True,
    )
